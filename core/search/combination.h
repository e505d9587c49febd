#pragma once

#include "core/response/analysis.h"
#include "core/response/queued_runs.h"

namespace stepbound::exact {

/// One scenario for each task above `task`, none of them repeating, and what they do to it. An empty one stands for
/// the steepest.
class Combination {
public:
    Combination(const TimedSet& set, TaskIndex task, std::vector<Scenario> scenarios);

    /// The search looks at a run's total work only, so the processor may really fall idle between the run's jobs. This
    /// drops all that comes before the last such instant, which makes the response of the job after the run no shorter.
    void startAtLastIdleInstant(const std::vector<FrameIndex>& run, FrameIndex next);

    /// The task's worst runs under these scenarios.
    WorstRuns worstRuns(const std::stop_token& stop = {});
    /// Lists only the jobs that come before the run ends.
    [[nodiscard]] std::shared_ptr<const Witness> witness(const WorstRun& run, FrameIndex frame) const;

private:
    void loadScenarios();
    [[nodiscard]] std::size_t jobsBefore(TaskIndex higher, Time t) const;

    const TimedSet& m_set;
    const TimedTask& m_task;
    std::vector<Scenario> m_scenarios;
    std::vector<bool> m_isSteepest;
    Workload m_above;
};

} // namespace stepbound::exact
