#pragma once

#include "core/policy/policy.h"

namespace stepbound {

/// With sporadic arrivals.
const Policy& fixedPriorities();

} // namespace stepbound
