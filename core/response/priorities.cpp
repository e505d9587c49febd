// A task's response depends on which tasks are above it, not on their order, and never shrinks as they grow in number.
// So any task that passes at the lowest free level may take it (Audsley, 1991).

#include "core/response/priorities.h"

#include "core/response/mrbf_test.h"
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

TimedSet subset(const TimedSet& set, const PriorityOrder& order) {
    TimedSet result{.tick = set.tick};
    for (const TaskIndex task : order) {
        result.tasks.push_back(set.tasks[task]);
    }
    if (set.lenient) {
        result.lenient = std::make_shared<const TimedSet>(subset(*set.lenient, order));
    }
    return result;
}

enum class Fit { Passes, Fails, Unknown };

class Audsley {
public:
    Audsley(const TimedSet& set, Method method, Budget budget, std::stop_token stop)
        : m_set(set), m_method(method), m_end(later(Clock::now(), budget)), m_stop(std::move(stop)),
          m_unplaced(presentOrder(set)) {
        const WorkLimit limit = WorkLimit::sharedAmong(set.tasks.size());
        for (const TimedTask& task : set.tasks) {
            m_mrbfs.push_back(Workload::mrbfShare(task, {}, limit));
        }
    }

    Assignment run() {
        PriorityOrder order;
        while (!m_unplaced.empty()) {
            const auto [fit, task] = taskForLowestLevel();
            if (fit != Fit::Passes) {
                return {fit == Fit::Fails ? Assignment::Outcome::NoneExists : Assignment::Outcome::OutOfTime};
            }
            std::erase(m_unplaced, task);
            order.push_back(task);
        }
        std::ranges::reverse(order);
        return {Assignment::Outcome::Found, order};
    }

private:
    [[nodiscard]] bool isOver() const { return m_stop.stop_requested() || Clock::now() >= m_end; }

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

    [[nodiscard]] Fit bySearch(TaskIndex candidate, Budget budget) const {
        PriorityOrder order = m_unplaced;
        std::erase(order, candidate);
        order.push_back(candidate);
        const SearchOptions options{.budget = std::min<Budget>(budget, m_end - Clock::now()),
                                    .goal = SearchOptions::Goal::Verdict,
                                    .onlyTask = order.size() - 1,
                                    .stop = m_stop};
        const Verdict verdict = exactSearch(subset(m_set, order), options).tasks.back().verdict;
        return verdict == Verdict::NotProven     ? Fit::Unknown
               : verdict == Verdict::Schedulable ? Fit::Passes
                                                 : Fit::Fails;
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
                Fit fit = byTest(task);
                fit = fit != Fit::Passes && m_method == Method::Exact ? bySearch(task, patience) : fit;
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
};

} // namespace

PriorityOrder rateMonotonic(const TimedSet& set) {
    return sortedBy(set, [](const TimedTask& task) {
        if (task.anyOrder) {
            return std::ranges::min(task.frames, {}, &TimedFrame::separation).separation;
        }
        return task.edges.empty() ? never : std::ranges::min(task.edges, {}, &TimedEdge::separation).separation;
    });
}

PriorityOrder deadlineMonotonic(const TimedSet& set) {
    return sortedBy(
        set, [](const TimedTask& task) { return std::ranges::min(task.frames, {}, &TimedFrame::deadline).deadline; });
}

Assignment assignPriorities(const TimedSet& set, Method method, Budget budget, const std::stop_token& stop) {
    Audsley audsley(set, method, budget, stop);
    const Analysis present =
        method == Method::Exact
            ? exactSearch(set, {.budget = budget / 4, .goal = SearchOptions::Goal::Verdict, .stop = stop})
            : mrbfTest(set, {.stop = stop});
    return present.verdict == Verdict::Schedulable ? Assignment{Assignment::Outcome::Found, presentOrder(set)}
                                                   : audsley.run();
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
