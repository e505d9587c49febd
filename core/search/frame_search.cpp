#include "core/search/frame_search.h"

#include "core/search/combination.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace stepbound::exact {
namespace {

using namespace std::chrono_literals;

/// With no more above, branching usually closes a frame by itself.
constexpr std::int64_t fewTasks = 12;
constexpr int mostRenewals = 3;

/// A share of the gap that halves with each failure. Nothing once it is too fine for the sampled instants.
std::optional<Time> strideOf(Time gap, Time length, int failures) {
    constexpr int mostFailures = 4;
    const Time stride(((gap.ticks() / 8 * 3) >> std::min(failures, mostFailures)) + 1);
    return gap > zeroTime && failures < mostFailures && stride.ticks() > length.ticks() / 300 ? std::optional(stride)
                                                                                              : std::nullopt;
}

} // namespace

// The test again, but with the finishes that the search has bounded. Those also close runs that the test must follow.
WorstRun FrameSearch::updateBounds(Curves& curves, const std::stop_token& stop) {
    Ledger::FinishBounds known = m_ledger.finishBounds(m_frame.task);
    // Less work is served at least that much sooner.
    Time leastDelay = never;
    for (auto& [work, finish] : std::views::reverse(known)) {
        leastDelay = std::min(leastDelay, finish - work);
        finish = leastDelay;
    }
    Workload above = curves.mrbfsAbove(m_frame.task);
    Effort effort(effortForOneTask, stop);
    const WorstRuns runs = worstRuns(m_set.tasks[m_frame.task], above, effort, [&](Time work, Time atLeast) {
        const std::optional<Time> finish = above.finish(work, effort, atLeast);
        const auto delay = known.lower_bound(work);
        return finish && delay != known.end() ? std::min(*finish, work + delay->second) : finish;
    });
    for (FrameIndex frame = 0; runs.exhaustive && frame < runs.frames.size(); ++frame) {
        if (const auto response = runs.frames[frame].response) {
            m_ledger.offerUpper({m_frame.task, frame}, *response);
        }
    }
    return runs.frames[m_frame.frame];
}

FrameSearch::Question FrameSearch::questionAfter(std::vector<FrameIndex> queued, Time response) const {
    const TimedTask& task = m_set.tasks[m_frame.task];
    const Time safePart = safePartOf(task, m_frame.frame);
    Time work = task.blocking + m_set.frame(m_frame).wcet - safePart;
    Time arrival = zeroTime - task.jitter - safePart;
    for (std::size_t job = 0; job < queued.size(); ++job) {
        work += task.frames[queued[job]].wcet;
        arrival += *task.separation(queued[job], job + 1 < queued.size() ? queued[job + 1] : m_frame.frame);
    }
    return {std::move(queued), work, arrival, response + arrival};
}

std::optional<Time> FrameSearch::offer(const std::vector<Scenario>& scenarios, const Question& question,
                                       const std::stop_token& stop) {
    Combination combination(m_set, m_frame.task, scenarios);
    combination.startAtLastIdleInstant(question.queued, m_frame.frame);
    const WorstRuns runs = combination.worstRuns(stop);
    for (FrameIndex frame = 0; frame < runs.frames.size(); ++frame) {
        if (runs.frames[frame].reached > m_ledger.result({m_frame.task, frame}).lower()) {
            m_ledger.offerWitness({m_frame.task, frame}, combination.witness(runs.frames[frame], frame));
        }
    }
    return runs.frames[m_frame.frame].reached;
}

// First jobs come first, because bounding them makes whole families of runs close.
bool FrameSearch::weigh(Curves& curves, const Position& position, const Slice& slice) {
    const WorstRun& run = position.run;
    for (const Question& question :
         {questionAfter({}, *run.firstJobResponse), questionAfter(run.queued, *run.reached)}) {
        int& failures = m_failedProofs[question.work];
        const Time gap = question.bound - question.arrival - position.toBeat;
        const std::optional<Time> stride =
            position.decides && failures == 0 ? gap : strideOf(gap, question.bound, failures);
        if (stride <= zeroTime || question.bound <= *stride) {
            continue;
        }
        const SampledTasks& samples = curves.samplesAbove(m_frame.task, question.bound - *stride);
        WeightedBound& weighing = m_weighing ? *m_weighing : m_weighing.emplace(curves.goodWeights);
        if (const std::optional<Time> served = weighing.prove(curves, samples, question.work, patience(), slice)) {
            m_ledger.offerFinishBound(m_frame.task, *served, samples.instants.back());
            curves.goodWeights = weighing.weights();
        } else if (weighing.fruitlessTries() >= patience()) {
            ++failures;
        }
        return true;
    }
    return false;
}

bool FrameSearch::climb(Curves& curves, const Position& position, const Slice& slice) {
    const Witness& witness = *position.witness;
    const Time upper = *position.run.reached;
    for (const Question& question : {questionAfter({witness.ownJobs.begin(), witness.ownJobs.end() - 1}, upper),
                                     questionAfter(position.run.queued, upper)}) {
        int& failures = m_failedClimbs[question.work];
        const std::optional<Time> stride = strideOf(upper - witness.response, question.bound, failures);
        if (!stride) {
            continue;
        }
        if (!m_ascent || m_foothold != position.witness) {
            std::vector<Scenario> scenarios(m_frame.task);
            for (const auto& [task, scenario] : witness.above) {
                scenarios[task] = scenario;
            }
            m_ascent.emplace(std::move(scenarios), m_renewals);
            m_foothold = position.witness;
        }
        const Time response =
            std::min(witness.response + *stride,
                     position.decides ? position.toBeat + Time(position.toBeat.ticks() / 500) : never);
        const SampledTasks& samples = curves.samplesAbove(m_frame.task, std::max(response + question.arrival, oneTick));
        const int rounds = patience() / 2;
        if (m_ascent->climb(curves, samples, question.work, rounds, slice) || m_ascent->fruitlessRounds() >= rounds) {
            const Time gain = offer(m_ascent->scenarios(), question, slice.stop).value_or(zeroTime) - witness.response;
            failures += gain * 2 < response - witness.response || gain <= zeroTime ? 1 : 0;
        }
        return true;
    }
    return false;
}

// It asks in turn whether the witness can be beaten, and whether the bound can be neared.
bool FrameSearch::branch(Curves& curves, const Position& position, const Slice& slice) {
    const WorstRun& run = position.run;
    const Question first = questionAfter({}, *run.firstJobResponse);
    const Question worst = questionAfter(run.queued, *run.reached);
    std::erase_if(m_branchingsByWork,
                  [&](const auto& entry) { return entry.first != first.work && entry.first != worst.work; });
    const Question& question = run.firstJobResponse > position.toBeat && m_branchings / 2 % 2 == 0 ? first : worst;
    Branching& branching = m_branchingsByWork[question.work];
    branching.interfering =
        branching.interfering ? branching.interfering : curves.tasksAbove(m_frame.task, question.bound);
    if (!branching.interfering) {
        return false;
    }
    const Time target = position.toBeat + question.arrival;
    const bool probes = m_branchings % 2 == 1 && !position.decides;
    std::optional<OverrunSearch>& search = probes ? branching.probing : branching.closing;
    if (probes && (!search || search->target() >= question.bound)) {
        // The nearer to the truth, the harder to refute, so the bound comes down in steps.
        constexpr std::int64_t stepsPerGap = 4;
        search.emplace(branching.interfering, question.work,
                       question.bound - oneTick - Time((question.bound - target).ticks() / stepsPerGap));
    } else if (!probes && (!search || search->target() > target)) {
        search.emplace(branching.interfering, question.work, target);
    }
    search->raiseTarget(target);
    const OverrunSearch::Outcome outcome = search->advance(slice);
    if (outcome == OverrunSearch::Outcome::Found) {
        // If the witness does not hold, asking again is useless.
        return offer(search->found(), question, slice.stop) > search->target() - question.arrival;
    }
    m_branchings += outcome == OverrunSearch::Outcome::Paused ? 1 : 0;
    m_ledger.offerFinishBound(m_frame.task, question.work, search->upperBound());
    return true;
}

// The more tasks there are above, the less branching can do, and the longer it waits for the others.
std::optional<FrameSearch::Means> FrameSearch::nextMeans() const {
    const auto tasks = static_cast<std::int64_t>(m_frame.task);
    const auto turnOf = [&](Means means) {
        const auto index = static_cast<std::size_t>(means);
        const Clock::duration spent = m_spent.at(index);
        const Clock::duration turn = means != Means::Branching ? spent + 1ms
                                     : tasks <= fewTasks       ? spent / 4
                                                               : (spent + 1ms * tasks) * (tasks - fewTasks);
        return std::pair(m_isSpent.at(index), turn);
    };
    const Means means = std::ranges::min({Means::Branching, Means::Weights, Means::Ascent}, {}, turnOf);
    return turnOf(means).first ? std::nullopt : std::optional(means);
}

void FrameSearch::renew() {
    m_isSpent[static_cast<std::size_t>(Means::Ascent)] = m_isSpent[static_cast<std::size_t>(Means::Weights)] = false;
    m_failedProofs.clear();
    m_failedClimbs.clear();
    m_ascent.reset();
}

bool FrameSearch::advance(Curves& curves, const Slice& slice) {
    const bool wasOpen = m_ledger.result(m_frame).verdict == Verdict::NotProven;
    for (bool hasTime = true;; hasTime = !slice.isOver()) {
        const WorstRun run = updateBounds(curves, slice.stop);
        const FrameResult known = m_ledger.result(m_frame);
        const bool isOpen = known.verdict == Verdict::NotProven;
        if (known.closed() || !known.witness || run.reached <= known.lower()) {
            return false;
        }
        if (std::exchange(m_wasOpen, isOpen) != isOpen) {
            renew();
        }
        if (!hasTime || isOpen != wasOpen) {
            return true;
        }
        const auto [branchingIsSpent, ascentIsSpent, weightsAreSpent] = m_isSpent;
        const auto [branching, climbing, weighing] = m_spent;
        if (ascentIsSpent && weightsAreSpent && m_renewals < mostRenewals &&
            (branchingIsSpent ||
             branching * static_cast<std::int64_t>(m_frame.task) > (climbing + weighing) * fewTasks)) {
            ++m_renewals;
            renew();
        }
        const std::optional<Means> means = nextMeans();
        if (!means) {
            return false;
        }
        const Time deadline = m_set.frame(m_frame).deadline;
        const bool decides = isOpen && run.reached > deadline;
        const Position position{run, known.witness, decides ? deadline : *known.lower(), decides};
        constexpr std::array steps{&FrameSearch::branch, &FrameSearch::climb, &FrameSearch::weigh};
        const auto index = static_cast<std::size_t>(*means);
        const Clock::time_point start = Clock::now();
        m_isSpent.at(index) = !(this->*steps.at(index))(curves, position, slice);
        m_spent.at(index) += Clock::now() - start;
    }
}

std::size_t FrameSearch::size() const {
    // Weights, stress and scenarios.
    constexpr std::size_t sizeOfEstimates = 2000;
    std::size_t steps = m_weighing || m_ascent ? sizeOfEstimates : 0;
    for (const auto& [work, branching] : m_branchingsByWork) {
        steps +=
            (branching.closing ? branching.closing->size() : 0) + (branching.probing ? branching.probing->size() : 0);
    }
    return steps;
}

void FrameSearch::forget() {
    m_branchingsByWork.clear();
    m_weighing.reset();
    m_ascent.reset();
}

} // namespace stepbound::exact
