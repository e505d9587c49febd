#pragma once

#include "core/model/timed_set.h"

namespace stepbound {

/// How far the books check the demand: to max(longest deadline, L*), but no further than the hyperperiod.
struct TextbookHorizon {
    /// L* = Σ (T − D)·U / (1 − U), in ticks and for display only. Nothing at full load.
    std::optional<double> lStar;
    Time longestDeadline;
    std::optional<Time> hyperperiod;
    /// Rounded down to a tick, and nothing if it is beyond all times.
    std::optional<Time> until;
};

/// Nothing unless each task is one frame that repeats, nothing jitters or blocks, and the load is at most 1.
std::optional<TextbookHorizon> textbookHorizonOf(const TimedSet& set);

} // namespace stepbound
