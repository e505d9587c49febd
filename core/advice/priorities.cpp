// A task's response depends on which tasks are above it, not on their order, and never shrinks as they grow in number.
// So any task that passes at the lowest free level may take it (Audsley, 1991).
// That holds for non-preemptive tasks too. With sections the order that it finds is proven, but it may miss one.

#include "core/advice/priorities.h"

#include "core/analysis/analyse.h"
#include "core/analysis/policies.h"
#include "core/response/queued_runs.h"
#include "core/response/workers.h"

#include <algorithm>
#include <numeric>

namespace stepbound {
namespace {

using Clock = std::chrono::steady_clock;

PriorityOrder presentOrder(const TimedSet& set) {
    PriorityOrder order(set.tasks.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

template <typename Key>
PriorityOrder sortedBy(const TimedSet& set, Key key) {
    std::vector<Time> keys(set.tasks.size());
    std::ranges::transform(set.tasks, keys.begin(), key);
    PriorityOrder order = presentOrder(set);
    std::ranges::stable_sort(order, {}, [&](TaskIndex task) { return keys[task]; });
    return order;
}

enum class Fit { Passes, Fails, Unknown };

/// The test rejects what it does not prove, unless a work limit was in the way.
Fit fitOf(const TaskResult& task, Method method) {
    if (task.verdict != Verdict::NotProven) {
        return task.verdict == Verdict::Schedulable ? Fit::Passes : Fit::Fails;
    }
    return method == Method::Exact || std::ranges::any_of(task.frames, &FrameResult::capped) ? Fit::Unknown
                                                                                             : Fit::Fails;
}

class Audsley {
public:
    Audsley(const TimedSet& set, Method method, Clock::time_point end, std::stop_token stop)
        : m_set(set), m_method(method), m_end(end), m_stop(std::move(stop)), m_unplaced(presentOrder(set)),
          m_isPlain(policyOf(set).hasCriticalInstant(set) && set.isPreemptive()) {
        const WorkLimit limit = WorkLimit::sharedAmong(set.tasks.size());
        for (const TimedTask& task : set.tasks) {
            m_mrbfs.push_back(Workload::mrbfShare(task, {}, limit));
        }
    }

    Assignment run() {
        while (!m_unplaced.empty()) {
            const auto [fit, task] = taskForLowestLevel();
            if (fit == Fit::Fails && policyOf(m_set).audsleyIsOptimal(m_set, m_method)) {
                return {Assignment::Outcome::NoneExists};
            }
            if (fit != Fit::Passes) {
                return {isOver() || m_isPlain ? Assignment::Outcome::OutOfTime : Assignment::Outcome::NoneFound};
            }
            std::erase(m_unplaced, task);
            m_placed.insert(m_placed.begin(), task);
        }
        return {Assignment::Outcome::Found, m_placed};
    }

private:
    [[nodiscard]] bool isOver() const { return m_stop.stop_requested() || Clock::now() >= m_end; }

    /// A short cut where only the tasks above matter: their MRBFs serve every trial.
    [[nodiscard]] Fit byTest(TaskIndex candidate) const {
        Workload above;
        for (const TaskIndex task : m_unplaced) {
            if (task != candidate) {
                above.add(m_mrbfs[task]);
            }
        }
        const TimedTask& task = m_set.tasks[candidate];
        const WorstRuns runs = EffortReserve(m_stop).worstRunsOf(task, above);
        Fit fit = Fit::Passes;
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            const WorstRun& run = runs.frames[frame];
            const Time deadline = task.frames[frame].deadline;
            if (run.overloaded || (run.reached > deadline && !above.cappedAt(run.lastFinish))) {
                return Fit::Fails;
            }
            fit = run.response.value_or(never) <= deadline ? fit : Fit::Unknown;
        }
        return fit;
    }

    [[nodiscard]] Fit byAnalysis(TaskIndex candidate, Budget budget) const {
        PriorityOrder order = m_unplaced;
        std::erase(order, candidate);
        const TaskIndex level = order.size();
        order.push_back(candidate);
        if (!policyOf(m_set).onlyTasksAboveMatter(m_set)) {
            order.insert(order.end(), m_placed.begin(), m_placed.end());
        }
        const SearchOptions search{.budget = std::min<Budget>(budget, m_end - Clock::now()),
                                   .goal = SearchOptions::Goal::Verdict,
                                   .onlyTask = level,
                                   .stop = m_stop};
        return fitOf(analyse(withTasks(m_set, order), {m_method, 1, search}).tasks[level], m_method);
    }

    // Candidates are tried from the bottom, so that as little moves as possible. One that is hard to judge waits
    // while the others are tried, and then gets twice the time.
    [[nodiscard]] std::pair<Fit, TaskIndex> taskForLowestLevel() const {
        PriorityOrder candidates(m_unplaced.rbegin(), m_unplaced.rend());
        for (Budget patience{0.02}; !candidates.empty(); patience *= 2) {
            const Clock::time_point start = Clock::now();
            PriorityOrder unknown;
            for (const TaskIndex task : candidates) {
                if (isOver()) {
                    return {Fit::Unknown, 0};
                }
                Fit fit = m_isPlain ? byTest(task) : Fit::Unknown;
                fit =
                    fit != Fit::Passes && (m_method == Method::Exact || !m_isPlain) ? byAnalysis(task, patience) : fit;
                if (fit == Fit::Passes) {
                    return {fit, task};
                }
                if (fit == Fit::Unknown) {
                    unknown.push_back(task);
                }
            }
            const bool timeWouldHelp = m_method == Method::Exact && Clock::now() - start >= patience;
            if (!unknown.empty() && !timeWouldHelp) {
                return {Fit::Unknown, 0};
            }
            candidates = std::move(unknown);
        }
        return {Fit::Fails, 0};
    }

    const TimedSet& m_set;
    Method m_method;
    Clock::time_point m_end;
    std::stop_token m_stop;
    std::vector<Workload::Share> m_mrbfs;
    PriorityOrder m_unplaced;
    PriorityOrder m_placed;
    bool m_isPlain;
};

} // namespace

PriorityOrder rateMonotonic(const TimedSet& set) {
    return sortedBy(set, &TimedTask::shortestSeparation);
}

PriorityOrder deadlineMonotonic(const TimedSet& set) {
    return sortedBy(set, &TimedTask::shortestDeadline);
}

Assignment assignPriorities(const TimedSet& set, Method method, Budget budget, const std::stop_token& stop) {
    const Clock::time_point end = later(Clock::now(), budget);
    const auto judged = [&](const TimedSet& ordered, Budget time) {
        return analyse(ordered,
                       {method, 1, {.budget = time, .goal = SearchOptions::Goal::Verdict, .stop = stop}, true});
    };
    const Verdict present = judged(set, budget / 4).verdict;
    if (present == Verdict::Schedulable) {
        return {Assignment::Outcome::Found, presentOrder(set)};
    }
    if (!policyOf(set).ranksTasks()) {
        return {present == Verdict::Unschedulable ? Assignment::Outcome::NoneExists : Assignment::Outcome::NoneFound};
    }
    Assignment found = Audsley(set, method, end, stop).run();
    // Each task has passed in a set of its own. Work limits are shared, so the whole may fare otherwise.
    if (found.outcome == Assignment::Outcome::Found) {
        const Analysis whole = judged(withTasks(set, found.order), std::max<Budget>(end - Clock::now(), budget / 4));
        if (whole.verdict != Verdict::Schedulable) {
            return {whole.outOfTime || stop.stop_requested() ? Assignment::Outcome::OutOfTime
                                                             : Assignment::Outcome::NoneFound};
        }
    }
    return found;
}

TaskSet reordered(TaskSet set, const PriorityOrder& order) {
    std::vector<Task> tasks;
    tasks.reserve(order.size());
    for (const TaskIndex task : order) {
        tasks.push_back(std::move(set.tasks.at(task)));
    }
    set.tasks = std::move(tasks);
    return set;
}

} // namespace stepbound
