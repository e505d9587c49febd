// Assumes one preemptive processor, list order as priority, and a task's jobs served in order of arrival.
// Theorem: no job takes longer than the worst run of its own task under the MRBFs of the tasks above.

#include "core/response/mrbf_test.h"

#include "core/response/verdict.h"

#include <algorithm>

namespace stepbound {
namespace {

/// Such a task has a single dense scenario, so its MRBF is not a bound but what really happens.
bool isSporadic(const TimedTask& task) {
    return task.frames.size() == 1;
}

} // namespace

Analysis mrbfTest(const TimedSet& set, const TestOptions& options) {
    Analysis analysis{.method = options.periods ? Method::Approximation : Method::Mrbf};
    analysis.tasks.reserve(set.tasks.size());
    Workload above;
    above.reserve(set.tasks.size());
    bool boundsAreReal = !options.periods;
    // Hard tasks draw on a common reserve, so that a set full of them ends soon too.
    std::int64_t reserve = 20 * effortForOneTask;

    for (const TimedTask& task : set.tasks) {
        constexpr std::size_t iterationsOfAnOrdinaryFrame = 100;
        const auto ordinary =
            static_cast<std::int64_t>(iterationsOfAnOrdinaryFrame * task.frames.size() * (above.shares().size() + 10));
        const std::int64_t extra = std::min(reserve, effortForOneTask);
        Effort effort(ordinary + extra, options.stop);
        const WorstRuns runs = worstRuns(task, above, effort);
        reserve -= extra - std::clamp<std::int64_t>(effort.left(), 0, extra);

        TaskResult& result = analysis.tasks.emplace_back();
        result.frames.reserve(task.frames.size());
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            const WorstRun& run = runs.frames[frame];
            const bool provesMiss = boundsAreReal && run.reached > task.frames[frame].deadline;
            result.frames.push_back(
                {run.response, run.capped, run.overloaded, provesMiss ? witnessOf(run, frame) : nullptr});
        }
        Workload::Share share = Workload::mrbfShare(task, options.periods, set.tasks.size());
        result.slope = share.upper.slope;
        above.add(std::move(share));
        boundsAreReal = boundsAreReal && isSporadic(task);
    }
    passVerdicts(analysis, set);
    return analysis;
}

} // namespace stepbound
