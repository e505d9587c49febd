#pragma once

#include "core/policy/policy.h"

namespace stepbound::edf {

/// With sporadic arrivals.
const Policy& policy();

/// A rule for comparison only: no analysis covers it.
std::unique_ptr<DispatchRule> leastLaxityFirst(const TimedSet& set, Time until);

} // namespace stepbound::edf
