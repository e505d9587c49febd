#pragma once

#include "core/model/task_set.h"

#include <cstdint>

namespace stepbound {

enum class Topic { FixedPriorities, Edf, Offsets, Multiframe, Resources, NonPreemptive };

/// A set in small whole numbers, whose worksheet has the topic's questions. One seed gives one set on every platform;
/// for Topic::Multiframe, that of exerciseFrom().
TaskSet exerciseSet(Topic topic, std::uint64_t seed);

} // namespace stepbound
