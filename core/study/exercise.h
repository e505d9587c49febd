#pragma once

#include "core/model/task_set.h"
#include "core/response/analysis.h"

#include <cstdint>

namespace stepbound {

/// A set that can be analysed by hand: two tasks of two frames above a sporadic one, in small whole numbers. No job
/// waits for its predecessor, the test proves the two tasks above, and it is pessimistic for the lowest.
struct Exercise {
    static constexpr FrameRef subject{2, 0};
    static constexpr Time longestBound{24};

    std::uint64_t seed = 0;
    /// The tasks above have one scenario each. Together they are the subject's worst case.
    TaskSet set;
    /// Of the subject. Its deadline may lie below, between or above the two.
    Time exactResponse;
    Time bound;
};

/// One seed gives one exercise on every platform.
Exercise exerciseFrom(std::uint64_t seed);

} // namespace stepbound
