#pragma once

// Single changes after which a set that fails is proven.

#include "core/response/priorities.h"
#include "core/response/slack.h"

#include <variant>

namespace stepbound {

/// Another order of priorities, scheduler or protocol costs no time. A Mend changes one number.
using Fix = std::variant<PriorityOrder, Scheduler, Protocol, Mend>;

/// The free fixes, and then up to `mostMends` mends, the smallest relative change first. Each is as small as the exact
/// search can prove within the budget. None for a set that turns out to be schedulable. After a stop, those found so
/// far.
std::vector<Fix> fixesFor(const TaskSet& set, std::size_t mostMends, Budget budget, const std::stop_token& stop = {});

TaskSet withFix(TaskSet set, const Fix& fix);

} // namespace stepbound
