#include "core/advice/comparison.h"

#include "core/advice/priorities.h"
#include "core/analysis/analyse.h"

#include <algorithm>
#include <utility>

namespace stepbound {

std::vector<ComparedSchedule> compareSchedulers(const TimedSet& set, const std::vector<Scenario>& scenarios,
                                                SimulationOptions options) {
    using Rule = ComparedSchedule::Rule;
    std::vector<ComparedSchedule> compared;
    const auto add = [&](Rule rule, Dispatch dispatch, PriorityOrder priorities) {
        options.dispatch = dispatch;
        options.priorities = std::move(priorities);
        compared.push_back({rule, simulate(set, scenarios, options)});
    };
    add(Rule::ListedOrder, Dispatch::FixedPriority, {});
    add(Rule::RateMonotonic, Dispatch::FixedPriority, rateMonotonic(set));
    add(Rule::DeadlineMonotonic, Dispatch::FixedPriority, deadlineMonotonic(set));
    add(Rule::Edf, Dispatch::EarliestDeadline, {});
    add(Rule::LeastLaxity, Dispatch::LeastLaxity, {});
    return compared;
}

bool missesUnderEdfToo(TimedSet set, const std::stop_token& stop) {
    return std::exchange(set.scheduler, Scheduler::Edf) != Scheduler::Edf &&
           analyse(set, {.search = {.stop = stop}}).verdict == Verdict::Unschedulable;
}

std::vector<ComparedProtocol> compareProtocols(const TimedSet& set, const std::stop_token& stop) {
    std::vector<ComparedProtocol> compared;
    TimedSet changed = set;
    for (const Protocol protocol : allProtocols) {
        changed.protocol = protocol;
        compared.push_back({protocol, analyse(changed, {.search = {.stop = stop}})});
    }
    return compared;
}

TimeTaken timeTakenIn(const Schedule& schedule, JobRef job) {
    const ScheduledJob& own = schedule.jobs.at(job.task).at(job.job);
    const Time end = own.finish.value_or(schedule.end);
    const auto within = [&](const std::vector<Interval>& intervals) {
        Time sum;
        for (const Interval& interval : intervals) {
            sum += std::clamp(interval.until, own.release, end) - std::clamp(interval.from, own.release, end);
        }
        return sum;
    };
    TimeTaken taken{
        .response = end - own.arrival, .ownExecution = within(own.runs), .typedBlocking = within(schedule.blocking)};
    taken.rest = taken.response - taken.ownExecution - taken.typedBlocking;
    for (TaskIndex task = 0; task < schedule.jobs.size(); ++task) {
        Time time;
        for (const ScheduledJob& other : schedule.jobs[task]) {
            time += &other == &own ? zeroTime : within(other.runs);
        }
        if (time > zeroTime) {
            taken.others.push_back({task, time});
            taken.rest -= time;
        }
    }
    std::ranges::stable_sort(taken.others, std::greater(), &TimeTaken::Share::time);
    return taken;
}

} // namespace stepbound
