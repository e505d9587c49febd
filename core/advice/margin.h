#pragma once

#include "core/model/task_set.h"
#include "core/response/options.h"

namespace stepbound {

/// How long before its deadline every job of a set is done, at the least.
struct Margin {
    Decimal time;
    /// The frame that comes nearest.
    FrameRef frame;
    /// That frame can really take so long.
    bool isExact = false;
};

/// Nothing unless the set is proven within the budget.
std::optional<Margin> marginOf(const TaskSet& set, Budget budget, const std::stop_token& stop = {});

} // namespace stepbound
