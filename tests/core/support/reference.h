#pragma once

// Slow versions that are plainly right, for sets with small numbers. They share no logic with the core.

#include "core/model/ratio.h"
#include "core/model/timed_set.h"

namespace stepbound::test {

/// The sum of the tasks' steepest cycles, found by trying every cycle.
Ratio slowLoad(const TimedSet& set);

/// The MRBF at 0, 1, … `until`, from a table over every tick.
std::vector<Time> slowMrbf(const TimedTask& task, Time until);

/// The test's bound for each frame of a task, from every run of its jobs. Nothing if a run outlasts the horizon.
std::optional<std::vector<Time>> slowBounds(const TimedSet& set, TaskIndex task, Time horizon);

/// The worst response of each frame of a task in every schedule that there is, a tick at a time: any frames, arrivals,
/// jitter and blocking. It assumes no critical instant. Nothing if there are more than `mostStates` states.
std::optional<std::vector<Time>> worstOfAllSchedules(const TimedSet& set, TaskIndex task, std::size_t mostStates);

/// The same for all tasks, under the set's scheduler, arrivals and protocol, with or without preemption, and however
/// ties between tasks are broken. Jobs may end early. It knows no typed blocking. A frame that never comes up has 0.
std::optional<std::vector<std::vector<Time>>> worstUnderPolicy(const TimedSet& set, std::size_t mostStates);

/// That walk, up to its first miss. So it also ends under overload and in a deadlock.
std::optional<bool> someScheduleMisses(const TimedSet& set, std::size_t mostStates);

/// E_k(x) at 0, 1, … `until`, from a table over every tick.
std::vector<Time> slowRunsEndingWith(const TimedTask& task, FrameIndex last, Time until);

} // namespace stepbound::test
