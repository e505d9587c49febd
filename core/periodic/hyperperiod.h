#pragma once

#include "core/model/timed_set.h"

#include <span>

namespace stepbound {

/// After how long the releases of these scenarios repeat; those that end do not count. Nothing if none repeats, or that
/// is past 10^18 ticks.
std::optional<Time> hyperperiodOf(const TimedSet& set, const std::vector<Scenario>& scenarios);

/// Of the set's own scenarios: for tasks of one frame, the least common multiple of the periods.
std::optional<Time> hyperperiodOf(const TimedSet& set);

Time latestOffsetOf(std::span<const TimedTask> tasks);

/// How much of the set's own schedule is worth seeing: one hyperperiod after the last offset where that is short, and
/// otherwise a few of the longest jobs.
Time usualEndOf(const TimedSet& set);

} // namespace stepbound
