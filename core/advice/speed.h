#pragma once

// How slow a processor may be. At speed s, WCETs and blocking take 1/s as long.

#include "core/response/options.h"

namespace stepbound {

/// The lowest speed that suffices is above `tooSlow` and at most `enough`.
struct SpeedRange {
    Ratio tooSlow;
    Ratio enough;
    /// The lowest speed is `enough` itself.
    bool exact = false;
};

struct CriticalSpeeds {
    SpeedRange test;
    SpeedRange real;
    /// The test's speed over the real one lies between these. They are equal if both speeds are exact.
    Ratio leastRatio;
    Ratio mostRatio;
    /// The ratio is known never to exceed 2: priorities are fixed, deadlines are within separations, and there is no
    /// jitter or blocking.
    bool limitOfTwoApplies = false;
};

/// Nothing if the set has no work, if no speed suffices, or after a stop.
std::optional<CriticalSpeeds> criticalSpeeds(const TimedSet& set, Budget budget, const std::stop_token& stop = {});

} // namespace stepbound
