#pragma once

#include "core/advice/parameter.h"
#include "core/policy/policy.h"

namespace stepbound {

/// What the set's policy promises of moving the parameter the easy way. `timedSet` is made from `set`, perhaps with
/// other values.
Sustainability sustainabilityOf(Parameter parameter, const TaskSet& set, const TimedSet& timedSet);

/// Where a longer separation can hurt, its limits are those of the most general arrivals.
Arrivals arrivalsToJudge(Parameter parameter, const TimedSet& set);

} // namespace stepbound
