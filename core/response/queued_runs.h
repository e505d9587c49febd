#pragma once

// A job may wait for earlier jobs of its own task. Let f(w) be the instant at which w units of the task's work are
// served. After a dense run of earlier jobs with work v and length a, a job of WCET C takes f(B + v + C) − a + J.
// Its bound is the largest of these over all runs. The empty run is the paper's equation.
// A job that cannot be preempted is safe once it has started, so its last part is added after the fixed point.

#include "core/response/workload.h"

#include <functional>

namespace stepbound {

/// The part of a job that nothing can delay. Without preemption that is all of it if a blocker's early end lets it
/// start ahead of the releases at that instant, and otherwise all but its first tick.
inline Time safePartOf(const TimedTask& task, FrameIndex frame) {
    const Time wcet = task.frames[frame].wcet;
    return task.preemptive || wcet == zeroTime ? zeroTime : wcet - (task.blockedFromBefore ? zeroTime : oneTick);
}

/// The worst run before a job of one frame.
struct WorstRun {
    /// Nothing if unbounded, or if capped with no bound to fall back on.
    std::optional<Time> response;
    /// What the empty run gives.
    std::optional<Time> firstJobResponse;
    /// The largest response among the runs that were looked at, and that run: `response`, unless capped.
    std::optional<Time> reached;
    std::vector<FrameIndex> queued;
    Time queuedWork;
    Time length;
    /// The latest end of the work up to a job of this frame, over all runs.
    Time lastFinish;
    bool capped = false;
    bool overloaded = false;
};

struct WorstRuns {
    /// One for each frame.
    std::vector<WorstRun> frames;
    /// Every run that had not closed was looked at: none was left to the work limit, or to the workload's period.
    bool exhaustive = true;
};

/// Stands in for Workload::finish(work, effort, atLeast) where more is known than the workload tells.
using FinishBound = std::function<std::optional<Time>(Time work, Time atLeast)>;

WorstRuns worstRuns(const TimedTask& task, Workload& above, Effort& effort, const FinishBound& finish = {});

/// Enough for any ordinary task, and a few hundredths of a second for a hard one.
inline constexpr std::int64_t effortForOneTask = 10'000'000;

/// Effort for a pass over a whole set. Hard tasks draw on one reserve, so that a set full of them ends soon too.
class EffortReserve {
public:
    explicit EffortReserve(std::stop_token stop) : m_stop(std::move(stop)) {}

    WorstRuns worstRunsOf(const TimedTask& task, Workload& above);

private:
    std::stop_token m_stop;
    std::int64_t m_left = 20 * effortForOneTask;
};

} // namespace stepbound
