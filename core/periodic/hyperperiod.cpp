#include "core/periodic/hyperperiod.h"

#include "core/request/rbf.h"
#include "core/request/scenarios.h"

#include <algorithm>

namespace stepbound {

std::optional<Time> hyperperiodOf(const TimedSet& set, const std::vector<Scenario>& scenarios) {
    std::optional<Time> common;
    for (TaskIndex task = 0; task < std::min(scenarios.size(), set.tasks.size()); ++task) {
        if (const std::optional<Period> period = Rbf(set.tasks[task], scenarios[task]).period()) {
            const std::int64_t before = common.value_or(oneTick).ticks();
            const Wide multiple = period->length.wide() * (before / std::gcd(before, period->length.ticks()));
            if (multiple > limits::value.wide() * 1000) {
                return std::nullopt;
            }
            common = Time::fromWide(multiple);
        }
    }
    return common;
}

std::optional<Time> hyperperiodOf(const TimedSet& set) {
    return hyperperiodOf(set, ownScenariosOf(set));
}

Time latestOffsetOf(std::span<const TimedTask> tasks) {
    return tasks.empty() ? zeroTime : std::ranges::max_element(tasks, {}, &TimedTask::offset)->offset;
}

Time usualEndOf(const TimedSet& set) {
    Time longest;
    for (const FrameRef frame : set.frames()) {
        longest = std::max({longest, set.frame(frame).separation, set.frame(frame).deadline});
    }
    const Time hyperperiod = hyperperiodOf(set).value_or(never);
    return latestOffsetOf(set.tasks) + (hyperperiod.wide() <= longest.wide() * 100 ? hyperperiod : longest * 4);
}

} // namespace stepbound
