#pragma once

// A periodic schedule repeats once the pending work at O_max + kH is what it was one hyperperiod H earlier. Here tasks
// without a scenario take no part: neither their periods count, nor their offsets.

#include "core/response/workload.h"
#include "core/schedule/simulator.h"

namespace stepbound {

/// About 130 MB of schedule.
inline constexpr std::int64_t mostJobsAtOnce = 500'000;

/// How many jobs it takes at least to see the schedule repeat. Far more than can be run if its hyperperiod is endless.
Wide jobsToRepeat(const TimedSet& set, const std::vector<Scenario>& scenarios);

/// Spends its jobs, and ends early rather than run more than are left.
Schedule simulateWithin(const TimedSet& set, const std::vector<Scenario>& scenarios, SimulationOptions options,
                        Effort& jobs);

/// A schedule that has been through all that it does; nothing if the jobs run out first.
std::optional<Schedule> repeatingSchedule(const TimedSet& set, const std::vector<Scenario>& scenarios,
                                          std::optional<TaskIndex> yields, Effort& jobs);

} // namespace stepbound
