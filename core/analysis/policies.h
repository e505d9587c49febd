#pragma once

#include "core/policy/policy.h"

namespace stepbound {

const Policy& policyOf(Scheduler scheduler, Arrivals arrivals);

/// Of a TaskSet or a TimedSet.
template <typename Set>
const Policy& policyOf(const Set& set) {
    return policyOf(set.scheduler, set.arrivals);
}

} // namespace stepbound
