// Derives each task's blocking, and hands it to the test and the search. A job that is not preemptive really blocks for
// that long. A section may not, and a job may escape preemption inside its own. So with sections the equations only
// propose cases, and a witness is what the simulator makes of them.

#include "core/priority/priority_analysis.h"

#include "core/priority/arranger.h"
#include "core/response/priority_test.h"
#include "core/response/verdict.h"
#include "core/response/workers.h"
#include "core/search/priority_search.h"

#include <algorithm>

namespace stepbound {
namespace {

Analysis solveEquations(const TimedSet& set, const AnalysisOptions& options) {
    return options.method == Method::Exact
               ? prioritySearch(set, options.search)
               : priorityTest(set, {options.periodsIfApproximate(), options.proofOnly, options.search.stop});
}

class LockAnalysis {
public:
    LockAnalysis(const TimedSet& set, const AnalysisOptions& options)
        : m_set(set), m_options(options), m_arranger(set),
          m_equations(withDerivedBlocking(set, m_arranger.blocking())) {}

    Analysis run() {
        AnalysisOptions options = m_options;
        const auto end = later(std::chrono::steady_clock::now(), options.search.budget);
        if (options.method == Method::Exact) {
            options.search.budget = Budget(0);
            options.search.onProgress = nullptr;
            replay(solveEquations(m_equations, options));
            if (Analysis first = real(m_shown); options.search.goal == SearchOptions::Goal::Verdict &&
                                                first.verdict != Verdict::NotProven && !options.search.onlyTask) {
                first.outOfTime = false;
                return first;
            }
            options.search.budget = end - std::chrono::steady_clock::now();
            if (m_options.search.onProgress) {
                options.search.onProgress = [&](const SearchProgress& progress) {
                    m_options.search.onProgress(progressOf(real(progress.analysis)));
                };
            }
        }
        const Analysis solved = solveEquations(m_equations, options);
        replay(solved);
        Analysis analysis = real(solved);
        const SearchProgress progress = progressOf(solved);
        const bool mayProposeMore = solved.outOfTime && progress.decided < progress.frames;
        if (options.method == Method::Exact && solved.verdict == Verdict::Unschedulable && !mayProposeMore) {
            analysis.undecided = Undecided::BlockingBound;
        }
        return analysis;
    }

private:
    /// Simulates the proposed cases that could beat what has been shown, those that may miss first.
    void replay(const Analysis& proposed) {
        if (m_shown.tasks.empty()) {
            m_shown = proposed;
            m_shown.dropWitnesses();
        }
        const bool isExact = m_options.method == Method::Exact;
        const std::int64_t jobs = isExact ? jobsWithin(m_options.search.budget / 2) : 20'000;
        Effort effort(m_options.proofOnly && !isExact ? 0 : jobs, m_options.search.stop);
        const bool wantsValues = m_options.wantsValues();
        for (const bool mayMiss : {true, false}) {
            for (TaskIndex task = 0; task < proposed.tasks.size() && (mayMiss || wantsValues); ++task) {
                const bool bounded = m_arranger.blocking()[task].derived.has_value();
                for (FrameIndex frame = 0; frame < proposed.tasks[task].frames.size(); ++frame) {
                    const FrameResult& result = proposed.frame({task, frame});
                    const FrameResult& shown = m_shown.frame({task, frame});
                    if (result.witness &&
                        mayMiss == (!bounded || result.lower() > m_set.frame({task, frame}).deadline) &&
                        (!bounded || result.lower() > shown.lower()) && effort.spend(1)) {
                        show({task, frame}, result.witness, effort);
                    }
                }
            }
        }
    }

    void show(FrameRef frame, const std::shared_ptr<const Witness>& proposed, Effort& effort) {
        FrameResult& shown = m_shown.frame(frame);
        if (proposed->arrangement) {
            offerWitness(shown, proposed);
            return;
        }
        Arrangement arrangement = m_arranger.arrange(frame, proposed.get());
        offerWitness(shown, simulatedWitness(m_set, arrangement, effort));
        // A blocker may hold up a higher task instead, and so spare this one its work.
        if (!arrangement.headStarts.empty() && shown.lower() < proposed->response) {
            arrangement.headStarts.clear();
            offerWitness(shown, simulatedWitness(m_set, std::move(arrangement), effort));
        }
    }

    /// The bounds that hold, with the witnesses that have been shown.
    [[nodiscard]] Analysis real(Analysis analysis) const {
        analysis.nestingCycle = m_arranger.nestingCycle();
        for (TaskIndex task = 0; task < analysis.tasks.size(); ++task) {
            const Blocking& blocking = m_arranger.blocking()[task];
            for (FrameIndex frame = 0; FrameResult & result : analysis.tasks[task].frames) {
                result.witness = m_shown.frame({task, frame}).witness;
                result.capped = blocking.derived && (result.capped || blocking.capped);
                result.upper =
                    blocking.derived || m_set.frame({task, frame}).wcet == zeroTime ? result.upper : std::nullopt;
                ++frame;
            }
            if (!blocking.derived) {
                analysis.tasks[task].blocking.reset();
                analysis.obstacle = analysis.nestingCycle.empty() ? Obstacle::PlainLocks : Obstacle::Deadlock;
            }
        }
        analysis.obstacle = mixesLocksAndNonPreemption(m_set) ? Obstacle::NonPreemptiveWithProtocol : analysis.obstacle;
        passVerdicts(analysis, m_set);
        return analysis;
    }

    const TimedSet& m_set;
    const AnalysisOptions& m_options;
    Arranger m_arranger;
    TimedSet m_equations;
    Analysis m_shown;
};

} // namespace

Analysis analyseFixedPriorities(const TimedSet& set, const AnalysisOptions& options) {
    if (set.hasSections()) {
        return LockAnalysis(set, options).run();
    }
    return set.isPreemptive() ? solveEquations(set, options) : solveEquations(withDerivedBlocking(set), options);
}

} // namespace stepbound
