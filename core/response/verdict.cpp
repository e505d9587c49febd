#include "core/response/verdict.h"

#include <algorithm>

namespace stepbound {
namespace {

bool isDeadlocked(const Schedule& schedule, JobRef job) {
    // Any chain of waits is shorter than this, unless it is a circle.
    for (std::size_t links = 0; schedule.deadlock && links <= schedule.jobs.size(); ++links) {
        if (std::ranges::count(schedule.deadlock->jobs, job) > 0) {
            return true;
        }
        const std::vector<Wait>& waits = schedule.jobs[job.task][job.job].waits;
        if (waits.empty() || waits.back().when.until != schedule.end || waits.back().why != Wait::Why::Resource) {
            break;
        }
        job = waits.back().holder;
    }
    return false;
}

} // namespace

Verdict verdictOf(const FrameResult& result, Time deadline) {
    if (result.overloaded || result.lower() > deadline) {
        return Verdict::Unschedulable;
    }
    return result.meetsDeadline || result.upper.value_or(never) <= deadline ? Verdict::Schedulable : Verdict::NotProven;
}

std::shared_ptr<const Witness> witnessOf(const WorstRun& run, FrameIndex frame, std::map<TaskIndex, Scenario> above) {
    Witness witness{*run.reached, run.queued, std::move(above)};
    witness.ownJobs.push_back(frame);
    return std::make_shared<const Witness>(std::move(witness));
}

std::shared_ptr<const Witness> simulatedWitness(const TimedSet& set, Arrangement arrangement, Effort& effort) try {
    WorstCase worstCase = replayOf(set, arrangement);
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
                    .unfinished = !schedule.jobs[task][analysed].finish,
                    .deadlocked = isDeadlocked(schedule, {task, analysed})};
    for (std::size_t job = 0; job <= analysed; ++job) {
        witness.ownJobs.push_back(schedule.jobs[task][job].frame);
    }
    return std::make_shared<const Witness>(std::move(witness));
} catch (const TimeOverflow&) {
    return nullptr;
}

std::vector<std::optional<std::size_t>> worstJobsOf(const Schedule& schedule, TaskIndex task, std::size_t frames) {
    const std::vector<ScheduledJob>& jobs = schedule.jobs[task];
    const auto responseOf = [&](std::size_t job) {
        return jobs[job].finish.value_or(schedule.end) - jobs[job].arrival;
    };
    std::vector<std::optional<std::size_t>> worst(frames);
    for (std::size_t job = 0; job < jobs.size(); ++job) {
        std::optional<std::size_t>& known = worst[jobs[job].frame];
        known = known && responseOf(*known) >= responseOf(job) ? *known : job;
    }
    return worst;
}

std::shared_ptr<const Witness> witnessOf(const Schedule& schedule, JobRef job, Arrangement arrangement,
                                         std::int64_t fineness) {
    const ScheduledJob& record = schedule.jobs[job.task][job.job];
    const Time end = record.finish.value_or(schedule.end);
    arrangement.job = job;
    arrangement.until = inWholeTicks(end, fineness) + (record.finish ? oneTick : zeroTime);
    return std::make_shared<const Witness>(Witness{inWholeTicks(end - record.arrival, fineness),
                                                   {record.frame},
                                                   {},
                                                   std::move(arrangement),
                                                   !record.finish,
                                                   isDeadlocked(schedule, job)});
}

std::int64_t jobsWithin(std::chrono::duration<double> budget) {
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

void passVerdicts(Analysis& analysis, const TimedSet& set) {
    for (TaskIndex task = 0; task < analysis.tasks.size(); ++task) {
        for (FrameIndex frame = 0; FrameResult & result : analysis.tasks[task].frames) {
            result.verdict = verdictOf(result, set.tasks[task].frames[frame++].deadline);
            result.capped = result.capped && !result.closed();
        }
    }
    analysis.sumUpVerdicts();
}

} // namespace stepbound
