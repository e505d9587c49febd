#include "core/search/frame_search.h"

#include "core/search/combination.h"

#include <ranges>

namespace stepbound::exact {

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

// First jobs get every other pair of turns, because bounding them makes whole families of runs close.
FrameSearch::Question FrameSearch::nextQuestion(const WorstRun& run, Time toBeat) {
    const TimedTask& task = m_set.tasks[m_frame.task];
    const Time safePart = safePartOf(task, m_frame.frame);
    const Time firstWork = task.blocking + m_set.frame(m_frame).wcet - safePart;
    const Time firstArrival = zeroTime - task.jitter - safePart;
    const Time worstWork = firstWork + run.queuedWork;
    std::erase_if(m_pursuits, [&](const auto& entry) { return entry.first != firstWork && entry.first != worstWork; });
    if (run.firstJobResponse > toBeat && m_turns / 2 % 2 == 0) {
        return {{}, firstWork, firstArrival, *run.firstJobResponse + firstArrival};
    }
    const Time arrival = firstArrival + run.length;
    return {run.queued, worstWork, arrival, *run.reached + arrival};
}

bool FrameSearch::offer(const OverrunSearch& search, const Question& question, const std::stop_token& stop) {
    Combination combination(m_set, m_frame.task, search.found());
    combination.startAtLastIdleInstant(question.queued, m_frame.frame);
    const WorstRuns runs = combination.worstRuns(stop);
    for (FrameIndex frame = 0; frame < runs.frames.size(); ++frame) {
        if (runs.frames[frame].reached > m_ledger.result({m_frame.task, frame}).lower()) {
            m_ledger.offerWitness({m_frame.task, frame}, combination.witness(runs.frames[frame], frame));
        }
    }
    return runs.frames[m_frame.frame].reached > search.target() - question.arrival;
}

/// False if weights can do no more.
bool FrameSearch::weigh(Pursuit& pursuit, const Question& question, Time target, const Slice& slice) {
    WeightedBound& weighing =
        pursuit.weighing ? *pursuit.weighing : pursuit.weighing.emplace(pursuit.contest, question.work, question.bound);
    if (weighing.isExhausted()) {
        return false;
    }
    do {
        weighing.improve();
    } while (!weighing.isExhausted() && weighing.bound() > target && !slice.isOver());
    m_ledger.offerFinishBound(m_frame.task, question.work, weighing.bound());
    return true;
}

/// False if a witness that was found does not hold, so that asking again would be useless.
bool FrameSearch::pursue(Pursuit& pursuit, const Question& question, Time target, bool probes, const Slice& slice) {
    std::optional<OverrunSearch>& search = probes ? pursuit.probing : pursuit.closing;
    if (probes && (!search || search->target() >= question.bound)) {
        // The nearer to the truth, the harder to refute, so the bound comes down in steps.
        constexpr std::int64_t stepsPerGap = 4;
        search.emplace(pursuit.contest, question.work,
                       question.bound - oneTick - Time((question.bound - target).ticks() / stepsPerGap));
    } else if (!probes && (!search || search->target() > target)) {
        search.emplace(pursuit.contest, question.work, target);
    }
    search->raiseTarget(target);
    if (search->advance(slice) == OverrunSearch::Outcome::Found) {
        return offer(*search, question, slice.stop);
    }
    m_ledger.offerFinishBound(m_frame.task, question.work, search->upperBound());
    return true;
}

/// False if there is no use in going on.
bool FrameSearch::takeTurn(Pursuit& pursuit, const Question& question, Time target, bool decides, const Slice& slice) {
    const bool lowersBound = m_turns % 2 == 1;
    if (lowersBound && weigh(pursuit, question, target, slice)) {
        return true;
    }
    return pursue(pursuit, question, target, lowersBound && !decides, slice);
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
        if (!hasTime || isOpen != wasOpen) {
            ++m_turns;
            return true;
        }
        const Time deadline = m_set.frame(m_frame).deadline;
        const bool decides = isOpen && run.reached > deadline;
        const Time toBeat = decides ? deadline : *known.lower();
        const Question question = nextQuestion(run, toBeat);
        Pursuit& pursuit = m_pursuits[question.work];
        if (!pursuit.contest) {
            pursuit.contest = curves.contestAbove(m_frame.task, question.bound);
        }
        if (!pursuit.contest || !takeTurn(pursuit, question, toBeat + question.arrival, decides, slice)) {
            return false;
        }
    }
}

std::size_t FrameSearch::size() const {
    std::size_t steps = 0;
    for (const auto& [work, pursuit] : m_pursuits) {
        steps += (pursuit.closing ? pursuit.closing->size() : 0) + (pursuit.probing ? pursuit.probing->size() : 0);
    }
    return steps;
}

} // namespace stepbound::exact
