#pragma once

#include "core/request/move_graph.h"
#include "core/request/scenarios.h"
#include "core/response/workload.h"
#include "core/search/staircase.h"

namespace stepbound::exact {

/// What the search needs to know about a task, whatever the horizon.
struct TaskShape {
    explicit TaskShape(const TimedTask& task);

    MoveGraph graph;
    Time jitter;
    /// About how far below its envelope a sensible scenario may fall. More slack than this does not constrain it.
    Time swing;
    /// The first jobs of all its scenarios, in the task's own time: as far as they go, RBFs take no other values.
    AllScenarios levels;
};

/// A task above the analysed one.
struct Contender {
    std::shared_ptr<const TaskShape> shape;
    /// Its MRBF, moved by its jitter.
    Staircase envelope;
};

/// The tasks above some task, up to a horizon that no busy period in question passes.
struct Contest {
    std::vector<Contender> tasks;
    Time horizon;
    /// The sum of their envelopes.
    Staircase sum;
    /// Those that swing most come first.
    std::vector<TaskIndex> bySize;
};

/// One thread's curves of a set, made when first needed.
class Curves {
public:
    explicit Curves(const TimedSet& set) : m_set(set), m_limit(WorkLimit::sharedAmong(set.tasks.size())) {}

    Workload mrbfsAbove(TaskIndex task);
    /// Null if the MRBFs have too many steps before the horizon to search.
    std::shared_ptr<const Contest> contestAbove(TaskIndex task, Time horizon);

private:
    const Workload::Share& mrbfOf(TaskIndex task);

    const TimedSet& m_set;
    WorkLimit m_limit;
    std::vector<Workload::Share> m_mrbfs;
    std::vector<std::shared_ptr<const TaskShape>> m_shapes;
};

} // namespace stepbound::exact
