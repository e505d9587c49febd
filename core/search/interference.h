#pragma once

#include "core/request/move_graph.h"
#include "core/request/scenarios.h"
#include "core/response/workload.h"
#include "core/search/slice.h"
#include "core/search/staircase.h"
#include "core/search/weighted_path.h"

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
    Ratio slope;
    Scenario steepest;
    /// For each frame, the one to go on with: along the steepest cycle where it can.
    std::vector<std::optional<FrameIndex>> steepestNext;

    [[nodiscard]] std::optional<FrameIndex> steepestAfter(std::optional<FrameIndex> last) const {
        return last ? steepestNext[*last] : steepest.frames.front();
    }
};

/// A task above the analysed one.
struct InterferingTask {
    std::shared_ptr<const TaskShape> shape;
    /// Its MRBF, moved by its jitter.
    Staircase envelope;
};

/// The tasks above some task, up to a horizon that no busy period in question passes.
struct InterferingTasks {
    std::vector<InterferingTask> tasks;
    Time horizon;
    /// The sum of their envelopes.
    Staircase sum;
    /// Those that swing most come first.
    std::vector<TaskIndex> bySize;
};

/// The tasks above some task, looked at only at some instants. That costs far less than their whole envelopes.
struct SampledTasks {
    TaskIndex task = 0;
    std::vector<Time> instants;
    /// The tasks whose choice of scenario matters.
    std::vector<std::pair<TaskIndex, WeightedPath>> paths;
    std::vector<TaskIndex> others;
};

/// One thread's curves of a set, made when first needed.
class Curves {
public:
    explicit Curves(const TimedSet& set) : m_set(set), m_limit(WorkLimit::sharedAmong(set.tasks.size())) {}

    Workload mrbfsAbove(TaskIndex task);
    /// Null if the MRBFs have too many steps before the horizon to search.
    std::shared_ptr<const InterferingTasks> tasksAbove(TaskIndex task, Time horizon);
    /// The result holds until the next call.
    const SampledTasks& samplesAbove(TaskIndex task, Time end);
    /// At the sampled instants, what the other tasks request at most, and under their steepest scenarios.
    const std::vector<Time>& mrbfsOfOthers(const SampledTasks& samples);
    const std::vector<Time>& steepestOfOthers(const SampledTasks& samples);

    [[nodiscard]] const TimedSet& set() const { return m_set; }
    const TaskShape& shapeOf(TaskIndex task);

    /// The weights of this thread's last proof.
    std::vector<double> goodWeights;

private:
    const Workload::Share& mrbfOf(TaskIndex task);

    const TimedSet& m_set;
    WorkLimit m_limit;
    std::vector<Workload::Share> m_mrbfs;
    std::vector<std::shared_ptr<const TaskShape>> m_shapes;
    SampledTasks m_samples;
    std::vector<Time> m_mrbfsOfOthers;
    std::vector<Time> m_steepestOfOthers;
};

} // namespace stepbound::exact
