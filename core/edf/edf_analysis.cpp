// The demand test decides the set where it can, the response equation bounds each frame, and the simulator turns the
// releases behind either into witnesses.

#include "core/edf/edf_analysis.h"

#include "core/edf/cases.h"
#include "core/response/queued_runs.h"
#include "core/response/verdict.h"
#include "core/response/workers.h"

#include <algorithm>

namespace stepbound::edf {
namespace {

/// Tasks of one frame need nothing but an exact sweep. For the others it only prunes.
std::int64_t sweepEffortFor(const TimedSet& set) {
    return std::ranges::all_of(set.tasks, &TimedTask::hasOneScenario) ? effortForOneSet / 2 : effortForOneSet / 200;
}

Arrangement caseOfBound(Demand& demand, Responses& responses, FrameRef frame, const ResponseBound& bound,
                        Effort& effort) {
    const JobTerms terms = responses.termsOf(frame, bound.deadline);
    const std::optional<Time> finish = responses.finishOf(frame, terms, effort);
    return finish ? caseOfJob(demand, frame, terms, *finish) : plainCase(demand, frame);
}

class EdfAnalysis {
public:
    EdfAnalysis(const TimedSet& set, const AnalysisOptions& options)
        : m_set(set), m_options(options), m_isExact(options.method == Method::Exact),
          m_end(later(std::chrono::steady_clock::now(), options.search.budget)),
          m_demand(set, options.periodsIfApproximate()), m_frames(set.frames()),
          m_analysis(blankAnalysis(set, options.method)) {
        std::erase_if(m_frames, [&](FrameRef frame) { return set.frame(frame).wcet == zeroTime; });
    }

    Analysis run() && {
        m_analysis.obstacle = obstacleOf(m_set);
        const bool overloaded = m_demand.load().compare(1) > 0;
        if (overloaded) {
            markOverload();
        }
        try {
            const bool passes = !m_analysis.obstacle && !(overloaded && m_options.proofOnly) && testDemand(overloaded);
            const bool isSettled = passes || overloaded || (m_analysis.excess && demandIsExact(m_set));
            if (!overloaded && !m_analysis.obstacle && m_options.method != Method::Approximation && !m_frames.empty() &&
                !(m_options.proofOnly && isSettled)) {
                boundResponses(passes);
            }
            showLoneJobs();
            if (m_isExact && !(m_options.proofOnly && isSettled)) {
                findWitnesses();
                m_analysis.undecided = m_analysis.outOfTime ? std::nullopt : whyUndecided();
            }
        } catch (const TimeOverflow&) {
            // What has been established still holds.
            m_responses.reset();
        }
        passVerdicts(m_analysis, m_set);
        return std::move(m_analysis);
    }

private:
    [[nodiscard]] bool isOver() const {
        return m_options.search.stop.stop_requested() || std::chrono::steady_clock::now() >= m_end;
    }
    [[nodiscard]] Verdict verdictOn(FrameRef frame) const {
        return verdictOf(m_analysis.frame(frame), m_set.frame(frame).deadline);
    }

    /// Of an excess that no witness has borne out.
    [[nodiscard]] std::optional<Undecided> whyUndecided() const {
        if (!m_analysis.excess || demandIsExact(m_set)) {
            return std::nullopt;
        }
        return deadlinesAreInOrder(m_set) ? Undecided::BlockingBound : Undecided::DeadlinesOutOfOrder;
    }

    // A backlog of earlier deadlines can grow for as long as one likes before any job that may come after it.
    void markOverload() {
        for (TaskIndex index = 0; index < m_set.tasks.size(); ++index) {
            const TimedTask& task = m_set.tasks[index];
            const Bounds& bounds = m_demand.curveOf(index).requests().bounds();
            const bool othersOverload =
                m_demand.load().range().least - FixedRange::of(bounds.upper.slope).most > FixedRange::one;
            const bool all = task.anyOrder || othersOverload || bounds.steepestCycle.empty();
            for (const FrameIndex frame : all ? task.successors({}) : task.reachableFrom(bounds.steepestCycle)) {
                m_analysis.frame({index, frame}).overloaded = task.frames[frame].wcet > zeroTime;
            }
        }
    }

    bool testDemand(bool overloaded) {
        Effort effort((overloaded ? 0 : effortForOneSet) + static_cast<std::int64_t>(2000 * m_demand.costOfReading()),
                      m_options.search.stop);
        Demand::Outcome outcome = m_demand.test(effort);
        // An excess of upper lines is none of the demand.
        for (TaskIndex task = 0; outcome.excess && task < m_set.tasks.size(); ++task) {
            outcome.excess = m_demand.curveOf(task).cappedAt(outcome.excess->at) ? std::nullopt : outcome.excess;
        }
        m_analysis.excess = outcome.excess;
        for (const FrameRef frame : m_frames) {
            FrameResult& result = m_analysis.frame(frame);
            result.upper = outcome.passes ? std::optional(m_set.latestDeadline(frame)) : std::nullopt;
            result.meetsDeadline = outcome.passes;
            result.capped =
                !outcome.passes && !outcome.excess && !overloaded && m_options.method != Method::Approximation;
        }
        if (outcome.excess && !overloaded) {
            showExcess(*outcome.excess);
        }
        return outcome.passes;
    }

    void showExcess(const Excess& excess) {
        // The job that is due last and loses every tie ends with all of that work. Anything less plain is simulated.
        const bool speaksForItself = demandIsExact(m_set) && m_set.isPreemptive() && excess.at > zeroTime;
        Effort effort(jobsToSimulate(), m_options.search.stop);
        for (ExcessCase& each : casesOfExcess(m_demand, excess, m_options.proofOnly && speaksForItself ? 1 : 20)) {
            FrameResult& result = m_analysis.frame(each.frame);
            if (speaksForItself) {
                Witness witness{excess.demand - excess.at + m_set.frame(each.frame).deadline, {each.frame.frame}};
                if (each.arrangement) {
                    witness.ownJobs.resize(each.arrangement->job.job + 1, each.frame.frame);
                    std::ranges::copy(each.arrangement->scenarios[each.frame.task].frames, witness.ownJobs.begin());
                }
                witness.arrangement = std::move(each.arrangement);
                offerWitness(result, std::make_shared<const Witness>(std::move(witness)));
            } else if (each.arrangement) {
                offerWitness(result, simulatedWitness(m_set, std::move(*each.arrangement), effort));
            }
        }
    }

    /// Nothing in a large set, where one for every frame would not fit in memory.
    [[nodiscard]] std::optional<Arrangement> alone(FrameRef frame, Time response) const {
        constexpr std::size_t mostTasks = 100;
        if (m_set.tasks.size() > mostTasks) {
            return std::nullopt;
        }
        Arrangement arrangement{.scenarios = std::vector<Scenario>(m_set.tasks.size()),
                                .job = {frame.task, 0},
                                .until = response + oneTick};
        arrangement.scenarios[frame.task] = {{frame.frame}};
        return arrangement;
    }

    /// A job that is released as late as it may be misses all by itself.
    void showLoneJobs() {
        for (TaskIndex index = 0; index < m_set.tasks.size(); ++index) {
            const TimedTask& task = m_set.tasks[index];
            for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
                const Time response = task.frames[frame].wcet + task.jitter;
                const bool isAll = m_isExact && task.frames[frame].wcet == zeroTime;
                if (FrameResult& result = m_analysis.frame({index, frame});
                    !result.overloaded && (isAll || response > task.frames[frame].deadline)) {
                    offerWitness(result, std::make_shared<const Witness>(
                                             Witness{response, {frame}, {}, alone({index, frame}, response)}));
                }
            }
        }
    }

    void boundResponses(bool passes) {
        m_responses.emplace(m_demand, passes, sweepEffortFor(m_set), m_options.search.stop);
        for (const FrameRef frame : m_frames) {
            record(frame, m_responses->quickBound(frame));
        }
        // Frames whose verdict is open come first.
        std::ranges::stable_partition(m_frames, [&](FrameRef frame) { return verdictOn(frame) == Verdict::NotProven; });
        Effort shared(effortForOneSet, m_options.search.stop);
        for (const FrameRef frame : m_frames) {
            Effort own(effortForOneTask, m_options.search.stop);
            Effort& effort = shared.left() > 0 || !m_isExact || isOver() ? shared : own;
            if (effort.left() > 0 && !(m_options.proofOnly && verdictOn(frame) != Verdict::NotProven)) {
                record(frame, m_responses->refine(frame, effort));
            }
        }
    }

    void record(FrameRef frame, const ResponseBound& bound) {
        m_bounds[frame] = bound;
        m_analysis.frame(frame).upper = bound.response;
        m_analysis.frame(frame).capped = bound.capped;
    }

    [[nodiscard]] std::int64_t jobsToSimulate() const {
        return jobsWithin(m_isExact ? m_options.search.budget : Budget(0));
    }

    void findWitnesses() {
        if (const auto focus = std::ranges::find(m_frames, m_options.search.focus); focus != m_frames.end()) {
            std::rotate(m_frames.begin(), focus, focus + 1);
        }
        const bool wantsValues = m_options.wantsValues();
        // About 130 MB.
        std::int64_t framesToKeep = 16'000'000;
        for (const FrameRef frame : m_frames) {
            FrameResult& result = m_analysis.frame(frame);
            m_analysis.outOfTime = isOver();
            if (m_analysis.outOfTime || framesToKeep < 0) {
                return;
            }
            if (result.closed() || (!wantsValues && verdictOn(frame) != Verdict::NotProven) ||
                m_options.search.onlyTask.value_or(frame.task) != frame.task) {
                continue;
            }
            Effort effort(effortForOneTask, m_options.search.stop);
            Effort jobs(jobsToSimulate(), m_options.search.stop);
            Arrangement arrangement = m_responses ? caseOfBound(m_demand, *m_responses, frame, m_bounds[frame], effort)
                                                  : plainCase(m_demand, frame);
            for (const Scenario& scenario : arrangement.scenarios) {
                framesToKeep -=
                    static_cast<std::int64_t>(scenario.frames.size() + sizeof(Scenario) / sizeof(FrameIndex));
            }
            offerWitness(result, simulatedWitness(m_set, std::move(arrangement), jobs));
            if (!wantsValues && verdictOn(frame) == Verdict::Unschedulable) {
                return;
            }
        }
    }

    const TimedSet& m_set;
    const AnalysisOptions& m_options;
    bool m_isExact;
    std::chrono::steady_clock::time_point m_end;
    Demand m_demand;
    std::optional<Responses> m_responses;
    /// Those with work.
    std::vector<FrameRef> m_frames;
    std::map<FrameRef, ResponseBound> m_bounds;
    Analysis m_analysis;
};

} // namespace

std::optional<Obstacle> obstacleOf(const TimedSet& set) {
    const ProtocolRules protocol = rulesOf(set.protocol);
    if (!set.hasSections() || !protocol.preemptsSections) {
        return std::nullopt;
    }
    if (!protocol.blocksOnlyAtStart()) {
        return Obstacle::ProtocolUnderEdf;
    }
    return set.hasJitter() ? std::optional(Obstacle::CeilingWithJitter) : std::nullopt;
}

Analysis analyseSporadic(const TimedSet& set, const AnalysisOptions& options) {
    return EdfAnalysis(set, options).run();
}

std::optional<Responses> responsesOf(Demand& demand) {
    if (obstacleOf(demand.set()) || demand.load().compare(1) > 0) {
        return std::nullopt;
    }
    Effort effort(effortForOneSet);
    return Responses(demand, demand.test(effort, true).passes, sweepEffortFor(demand.set()), {});
}

Arrangement likelyWorstCase(const TimedSet& set, FrameRef frame) {
    Demand demand(set);
    std::optional<Responses> responses = set.frame(frame).wcet > zeroTime ? responsesOf(demand) : std::nullopt;
    if (!responses) {
        return plainCase(demand, frame);
    }
    Effort effort(effortForOneTask);
    const ResponseBound bound = responses->refine(frame, effort);
    effort = Effort(effortForOneTask);
    return caseOfBound(demand, *responses, frame, bound, effort);
}

} // namespace stepbound::edf
