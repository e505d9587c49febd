#pragma once

#include "core/model/task_set.h"

namespace stepbound::app {

/// A place in the palette of tasks.
enum class Hue : std::size_t {};
inline constexpr std::size_t hueCount = 8;

/// One for each task of a set that is opened. They go by the names alone, so they outlast a restart and an export.
/// No two of up to eight tasks share one.
std::vector<Hue> huesOf(const TaskSet& set);

} // namespace stepbound::app
