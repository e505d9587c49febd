// Assumes one processor, list order as priority, a task's jobs served in order of arrival, and that tasks below hold it
// up for no longer than its `blocking`.
// Theorem: no job takes longer than the worst run of its own task under the MRBFs of the tasks above.

#include "core/response/priority_test.h"

#include "core/response/verdict.h"

namespace stepbound {

Analysis priorityTest(const TimedSet& set, const TestOptions& options) {
    Analysis analysis{.method = options.periods ? Method::Approximation : Method::Mrbf};
    analysis.tasks.reserve(set.tasks.size());
    Workload above;
    above.reserve(set.tasks.size());
    // While no task above has a choice, the MRBFs are what really happens.
    bool boundsAreReal = !options.periods;
    EffortReserve effort(options.stop);
    const WorkLimit limit = WorkLimit::sharedAmong(set.tasks.size());

    for (const TimedTask& task : set.tasks) {
        const WorstRuns runs = effort.worstRunsOf(task, above);
        TaskResult& result = analysis.tasks.emplace_back();
        result.blocking = task.blocking;
        result.frames.reserve(task.frames.size());
        bool fails = false;
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            const WorstRun& run = runs.frames[frame];
            fails = fails || run.response.value_or(never) > task.frames[frame].deadline;
            const bool provesMiss = boundsAreReal && run.reached > task.frames[frame].deadline;
            result.frames.push_back(
                {run.response, run.capped, run.overloaded, provesMiss ? witnessOf(run, frame) : nullptr});
        }
        Workload::Share share = Workload::mrbfShare(task, options.periods, limit);
        result.slope = share.upper.slope;
        if (fails && options.endsAtFirstFailure) {
            break;
        }
        above.add(std::move(share));
        boundsAreReal = boundsAreReal && task.hasOneScenario();
    }
    passVerdicts(analysis, set);
    return analysis;
}

} // namespace stepbound
