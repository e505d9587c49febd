#include "core/response/queued_runs.h"

#include "core/request/move_graph.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace stepbound {
namespace {

/// Marks the frames that a cycle too steep for the spare processor leads to, and returns the task without them.
TimedTask withoutOverload(TimedTask task, const FractionSum& load, std::vector<WorstRun>& frames) {
    for (Bounds bounds = boundsOf(task); !bounds.steepestCycle.empty() && load.compare(1, bounds.upper.slope) > 0;
         bounds = boundsOf(task)) {
        for (const FrameIndex frame : task.reachableFrom(bounds.steepestCycle)) {
            frames[frame].overloaded = true;
        }
        task.anyOrder = false;
        std::erase_if(task.edges, [&](const TimedEdge& edge) { return frames[edge.to].overloaded; });
    }
    return task;
}

/// Visits runs in order of length. A run is not extended once it has closed, or when another covers it.
class RunSearch {
public:
    RunSearch(const TimedTask& task, Workload& above, Effort& effort, const FinishBound& finish, WorstRuns& result)
        : m_task(task), m_above(above), m_effort(effort), m_finish(finish), m_result(result) {}

    void run() {
        const bool ended = firstJobs() && (!someJobQueues() || laterJobs());
        m_result.exhaustive = m_result.exhaustive && ended;
        for (FrameIndex frame = 0; frame < m_task.frames.size(); ++frame) {
            conclude(frame, ended);
        }
    }

private:
    static constexpr std::uint32_t none = UINT32_MAX;

    struct Run {
        Time length;
        Time work;
        /// When its work is served.
        Time finish;
        MoveGraph::State state = 0;
        std::uint32_t parent = none;
        FrameIndex lastFrame = 0;

        bool operator<(const Run& other) const { return std::tie(other.length, work) < std::tie(length, other.work); }
    };

    /// Serves a job of the frame after the run, and keeps the result if it is the worst so far.
    bool serve(FrameIndex frame, const Run& run, std::uint32_t index) {
        WorstRun& worst = m_result.frames[frame];
        if (worst.overloaded) {
            return true;
        }
        const Time wcet = m_task.frames[frame].wcet;
        const Time work = m_task.blocking + run.work + wcet;
        const auto finishWithout = [&](Time rest) {
            const Time atLeast = run.finish + wcet - rest;
            return m_finish ? m_finish(work - rest, atLeast) : m_above.finish(work - rest, m_effort, atLeast);
        };
        // The level may stay busy after a job that is not preempted, so both instants count.
        const Time safePart = safePartOf(m_task, frame);
        const std::optional<Time> safe = finishWithout(safePart);
        const std::optional<Time> finish = safe && safePart > zeroTime ? finishWithout(zeroTime) : safe;
        if (!finish) {
            return false;
        }
        m_jobs[frame].finish = *finish;
        worst.lastFinish = std::max(worst.lastFinish, *finish);
        if (const Time response = *safe + safePart - run.length + m_task.jitter; response > worst.reached) {
            worst.reached = response;
            worst.queuedWork = run.work;
            worst.length = run.length;
            m_jobs[frame].worstRun = index;
        }
        return true;
    }

    // By rising WCET, so that each solution is the starting point of the next.
    bool firstJobs() {
        m_jobs.resize(m_task.frames.size());
        m_byWcet.resize(m_task.frames.size());
        std::iota(m_byWcet.begin(), m_byWcet.end(), 0);
        std::ranges::sort(m_byWcet, {}, [&](FrameIndex frame) { return m_task.frames[frame].wcet; });
        for (const FrameIndex frame : m_byWcet) {
            if (!serve(frame, {}, none)) {
                return false;
            }
            m_result.frames[frame].firstJobResponse = m_result.frames[frame].reached;
        }
        return true;
    }

    [[nodiscard]] bool isOpen(FrameIndex last, Time length) const {
        return m_jobs[last].finish + m_task.jitter > length;
    }

    [[nodiscard]] bool someJobQueues() const {
        for (FrameIndex frame = 0; m_task.anyOrder && frame < m_task.frames.size(); ++frame) {
            if (isOpen(frame, m_task.frames[frame].separation)) {
                return true;
            }
        }
        return std::ranges::any_of(m_task.edges,
                                   [&](const TimedEdge& edge) { return isOpen(edge.from, edge.separation); });
    }

    void extend(const MoveGraph& graph, const Run& run, std::uint32_t index) {
        for (const MoveGraph::Move& move : graph.movesFrom(run.state)) {
            const Run next{run.length + move.separation,
                           run.work + move.wcet,
                           m_jobs[move.frame].finish,
                           move.to,
                           index,
                           move.frame};
            if (next.work > m_mostWork[move.to] && isOpen(move.frame, next.length)) {
                m_pending.push(next);
            }
        }
    }

    // At full load runs may never close. But where the workload repeats, a run is covered by one that is whole periods
    // shorter and lacks no more work than those periods can serve.
    bool repeatsEarlierRun(const Run& run) {
        if (!m_pattern || run.finish <= m_pattern->after) {
            return false;
        }
        const std::int64_t periods = run.length / m_pattern->length;
        const Time backlog = run.work - (m_pattern->length - m_pattern->rise) * periods;
        const auto [known, isNew] =
            m_backlogs.try_emplace({run.state, run.length - m_pattern->length * periods}, backlog);
        if (!isNew && backlog <= known->second) {
            m_result.exhaustive = false;
            return true;
        }
        known->second = backlog;
        return false;
    }

    bool laterJobs() {
        constexpr std::size_t costOfRun = 32;
        const MoveGraph graph(m_task);
        m_mostWork.resize(graph.stateCount());
        if (m_above.load().compare(1, boundsOf(m_task).upper.slope) == 0) {
            m_pattern = m_above.pattern();
        }
        try {
            for (MoveGraph::State state = 0; state < graph.stateCount(); ++state) {
                extend(graph, {.state = state}, none);
            }
            while (!m_pending.empty()) {
                const Run run = m_pending.top();
                m_pending.pop();
                if (run.work <= m_mostWork[run.state] || repeatsEarlierRun(run)) {
                    continue;
                }
                m_mostWork[run.state] = run.work;
                const auto index = static_cast<std::uint32_t>(m_runs.size());
                m_runs.push_back(run);
                const bool served =
                    m_task.anyOrder
                        ? std::ranges::all_of(m_byWcet, [&](FrameIndex frame) { return serve(frame, run, index); })
                        : serve(run.state, run, index);
                if (!served || !m_effort.spend(costOfRun * (1 + graph.movesFrom(run.state).size()))) {
                    return false;
                }
                extend(graph, run, index);
            }
        } catch (const TimeOverflow&) {
            return false;
        }
        return true;
    }

    void conclude(FrameIndex frame, bool ended) {
        WorstRun& worst = m_result.frames[frame];
        if (worst.overloaded) {
            return;
        }
        for (std::uint32_t run = m_jobs[frame].worstRun; run != none; run = m_runs[run].parent) {
            worst.queued.push_back(m_runs[run].lastFrame);
        }
        std::ranges::reverse(worst.queued);
        worst.capped = !ended || m_above.cappedAt(worst.lastFinish);
        if (ended) {
            worst.response = worst.reached;
            return;
        }
        // A run adds work no faster than the spare processor serves it, so only what exceeds the task's slope counts.
        if (!m_task.anyOrder && !m_intercept) {
            m_intercept = boundsOf(m_task).upper.intercept;
        }
        if (const auto finish =
                m_above.linearFinish(m_task.blocking + m_intercept.value_or(m_task.frames[frame].wcet))) {
            worst.response = *finish + m_task.jitter;
        }
    }

    struct Job {
        /// After the run at hand.
        Time finish;
        std::uint32_t worstRun = none;
    };

    const TimedTask& m_task;
    Workload& m_above;
    Effort& m_effort;
    const FinishBound& m_finish;
    WorstRuns& m_result;
    /// One for each frame.
    std::vector<Job> m_jobs;
    std::vector<FrameIndex> m_byWcet;
    std::vector<Run> m_runs;
    std::priority_queue<Run> m_pending;
    std::vector<Time> m_mostWork;
    std::optional<Period> m_pattern;
    std::map<std::pair<MoveGraph::State, Time>, Time> m_backlogs;
    std::optional<Time> m_intercept;
};

/// No cycle is steeper than the steepest move, which is quick to find.
Ratio steepestMove(const TimedTask& task) {
    Ratio steepest;
    for (FrameIndex frame = 0; task.anyOrder && frame < task.frames.size(); ++frame) {
        steepest = std::max(steepest, Ratio::of(task.frames[frame].wcet, task.frames[frame].separation));
    }
    for (const TimedEdge& edge : task.edges) {
        steepest = std::max(steepest, Ratio::of(task.frames[edge.from].wcet, edge.separation));
    }
    return steepest;
}

} // namespace

WorstRuns worstRuns(const TimedTask& task, Workload& above, Effort& effort, const FinishBound& finish) {
    WorstRuns result{std::vector<WorstRun>(task.frames.size())};
    if (above.load().compare(1, steepestMove(task)) < 0) {
        RunSearch(task, above, effort, finish, result).run();
    } else if (above.starves()) {
        std::ranges::fill(result.frames, WorstRun{.overloaded = true});
    } else {
        RunSearch(withoutOverload(task, above.load(), result.frames), above, effort, finish, result).run();
    }
    for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
        if (task.frames[frame].wcet == zeroTime) {
            // A job with no work is done when it is released.
            result.frames[frame] = {task.jitter, task.jitter, task.jitter};
        }
    }
    return result;
}

WorstRuns EffortReserve::worstRunsOf(const TimedTask& task, Workload& above) {
    constexpr std::size_t iterationsOfAnOrdinaryFrame = 100;
    const auto ordinary =
        static_cast<std::int64_t>(iterationsOfAnOrdinaryFrame * task.frames.size() * above.costOfIteration());
    const std::int64_t extra = std::min(m_left, effortForOneTask);
    Effort effort(ordinary + extra, m_stop);
    WorstRuns runs = worstRuns(task, above, effort);
    m_left -= extra - std::clamp<std::int64_t>(effort.left(), 0, extra);
    return runs;
}

} // namespace stepbound
