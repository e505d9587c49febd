#include "core/response/verdict.h"

#include <algorithm>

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

std::shared_ptr<const Witness> simulatedWitness(const TimedSet& set, Arrangement arrangement, Effort& effort) try {
    WorstCase worstCase = staged(set, arrangement);
    worstCase.options.mostJobs =
        std::min<std::size_t>(worstCase.options.mostJobs, std::max<std::int64_t>(effort.left(), 0));
    const Schedule schedule = worstCase.schedule();
    for (TaskIndex task = 0; task < schedule.jobs.size(); ++task) {
        effort.spend(schedule.jobs[task].size() + set.tasks[task].frames.size());
    }
    const std::optional<Time> response = worstCase.responseIn(schedule);
    if (!response) {
        return nullptr;
    }
    const auto [task, analysed] = arrangement.job;
    Witness witness{.response = *response,
                    .arrangement = std::move(arrangement),
                    .unfinished = !schedule.jobs[task][analysed].finish};
    for (std::size_t job = 0; job <= analysed; ++job) {
        witness.ownJobs.push_back(schedule.jobs[task][job].frame);
    }
    return std::make_shared<const Witness>(std::move(witness));
} catch (const TimeOverflow&) {
    return nullptr;
}

std::int64_t jobsWithin(std::chrono::duration<double> budget) {
    constexpr double jobsInASecond = 500'000;
    return static_cast<std::int64_t>(std::clamp(budget.count(), 0.2, 100.0) * jobsInASecond);
}

void offerWitness(FrameResult& result, std::shared_ptr<const Witness> witness) {
    if (witness && witness->response > result.lower()) {
        result.witness = std::move(witness);
    }
}

Analysis blankAnalysis(const TimedSet& set, Method method) {
    Analysis analysis{.method = method};
    for (const TimedTask& task : set.tasks) {
        TaskResult& result = analysis.tasks.emplace_back(TaskResult{.slope = boundsOf(task).upper.slope});
        for (const TimedFrame& frame : task.frames) {
            result.frames.push_back({frame.wcet == zeroTime ? std::optional(task.jitter) : std::nullopt});
        }
    }
    return analysis;
}

void passPlainVerdicts(Analysis& analysis, const TimedSet& set) {
    for (TaskIndex task = 0; task < analysis.tasks.size(); ++task) {
        for (FrameIndex frame = 0; FrameResult & result : analysis.tasks[task].frames) {
            result.verdict = verdictOf(result, set.tasks[task].frames[frame++].deadline);
            result.capped = result.capped && !result.closed();
        }
    }
    analysis.sumUpVerdicts();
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
