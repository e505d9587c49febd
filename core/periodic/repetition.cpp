#include "core/periodic/repetition.h"

#include "core/periodic/hyperperiod.h"

#include <algorithm>
#include <span>

namespace stepbound {
namespace {

/// The jobs that are pending at t, each by its age and the work that it has had.
std::vector<std::pair<Time, Time>> pendingAt(const std::vector<ScheduledJob>& jobs, Time t) {
    std::vector<std::pair<Time, Time>> pending;
    for (const ScheduledJob& job : jobs) {
        if (job.release < t && job.finish.value_or(never) > t) {
            pending.emplace_back(t - job.arrival, job.servedBefore(t));
        }
    }
    return pending;
}

} // namespace

Wide jobsToRepeat(const TimedSet& set, const std::vector<Scenario>& scenarios) {
    const std::optional<Time> length = hyperperiodOf(set, scenarios);
    if (!length) {
        const auto repeats = [](const Scenario& scenario) { return scenario.repeatFrom.has_value(); };
        return std::ranges::any_of(scenarios, repeats) ? never.wide() : 0;
    }
    const auto tasks = std::span(set.tasks).first(scenarios.size());
    const Wide end = latestOffsetOf(tasks).wide() + length->wide() * 2;
    Wide jobs = 0;
    for (const TimedTask& task : tasks) {
        Time round = task.anyOrder ? task.frames.front().separation : zeroTime;
        std::ranges::for_each(task.edges, [&](const TimedEdge& edge) { round += edge.separation; });
        jobs += round == zeroTime ? 1 : (end - task.offset.wide()) / round.wide() * Wide{task.frames.size()};
    }
    return jobs;
}

Schedule simulateWithin(const TimedSet& set, const std::vector<Scenario>& scenarios, SimulationOptions options,
                        Effort& jobs) {
    options.mostJobs = std::min<std::size_t>(options.mostJobs, std::max<std::int64_t>(jobs.left(), 0));
    Schedule schedule = simulate(set, scenarios, options);
    for (const std::vector<ScheduledJob>& ofTask : schedule.jobs) {
        jobs.spend(ofTask.size());
    }
    return schedule;
}

std::optional<Schedule> repeatingSchedule(const TimedSet& set, const std::vector<Scenario>& scenarios,
                                          std::optional<TaskIndex> yields, Effort& jobs) {
    const Time offset = latestOffsetOf(std::span(set.tasks).first(scenarios.size()));
    const Time length = hyperperiodOf(set, scenarios).value_or(offset + oneTick);
    for (std::int64_t rounds = 2; jobs.spend(1) && length.wide() * rounds < never.wide() / 4; rounds *= 2) {
        const Time end = offset + length * rounds;
        Schedule schedule =
            simulateWithin(set, scenarios, {.until = end, .mostJobs = mostJobsAtOnce, .yields = yields}, jobs);
        if (schedule.end < end) {
            break;
        }
        if (std::ranges::all_of(schedule.jobs, [&](const std::vector<ScheduledJob>& ofTask) {
                return pendingAt(ofTask, end) == pendingAt(ofTask, end - length);
            })) {
            return schedule;
        }
    }
    return std::nullopt;
}

} // namespace stepbound
