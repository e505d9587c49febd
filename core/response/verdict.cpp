#include "core/response/verdict.h"

namespace stepbound {
namespace {

bool missesForReal(const TimedSet& lenient, FrameRef at, const FrameResult& result) {
    const std::vector<Scenario> scenarios = scenariosOf(result.witness ? *result.witness : Witness{}, lenient, at.task);
    Workload above;
    for (TaskIndex task = 0; task < at.task; ++task) {
        Workload::Share share = Workload::scenarioShare(lenient.tasks[task], scenarios[task]);
        share.keepsUp = !result.witness;
        above.add(std::move(share));
    }
    Effort effort(effortForOneTask);
    const WorstRun run = worstRuns(lenient.tasks[at.task], above, effort).frames[at.frame];
    return run.overloaded || run.reached > lenient.frame(at).deadline;
}

} // namespace

Verdict verdictOf(const FrameResult& result, Time deadline) {
    if (result.overloaded || result.lower() > deadline) {
        return Verdict::Unschedulable;
    }
    return result.upper && *result.upper <= deadline ? Verdict::Schedulable : Verdict::NotProven;
}

std::shared_ptr<const Witness> witnessOf(const WorstRun& run, FrameIndex frame, std::map<TaskIndex, Scenario> above) {
    Witness witness{*run.reached, run.queued, std::move(above)};
    witness.ownJobs.push_back(frame);
    return std::make_shared<const Witness>(std::move(witness));
}

void passVerdicts(Analysis& analysis, const TimedSet& set) {
    // Each check costs a pass over the tasks above, and one confirmed miss decides the set.
    int checksLeft = 200;
    for (TaskIndex task = 0; task < analysis.tasks.size(); ++task) {
        for (FrameIndex frame = 0; frame < analysis.tasks[task].frames.size(); ++frame) {
            FrameResult& result = analysis.tasks[task].frames[frame];
            result.verdict = verdictOf(result, set.tasks[task].frames[frame].deadline);
            if (result.verdict == Verdict::Unschedulable && set.lenient &&
                (checksLeft-- <= 0 || !missesForReal(*set.lenient, {task, frame}, result))) {
                result.verdict = Verdict::NotProven;
            }
        }
    }
    analysis.sumUpVerdicts();
}

} // namespace stepbound
