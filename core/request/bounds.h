#pragma once

#include "core/model/ratio.h"
#include "core/model/timed_set.h"

namespace stepbound {

/// slope · t + intercept, for t > 0.
struct Line {
    Ratio slope;
    Time intercept;

    /// Request curves take whole values, so this is as good a bound as the line.
    [[nodiscard]] Time floorAt(Time t) const { return slope.floorOf(t) + intercept; }
    /// In ticks, for display only.
    [[nodiscard]] double at(double ticks) const {
        return slope.toDouble() * ticks + static_cast<double>(intercept.ticks());
    }
};

/// The straight lines between which a task's MRBF runs.
struct Bounds {
    /// The frames whose repetition has the largest slope: the paper's (C*, T*) alone, for an any-order task. Empty if
    /// no cycle has work. Repeated from its first frame, it never requests less than the lower line.
    std::vector<FrameIndex> steepestCycle;
    Time cycleWork;
    Time cycleLength;
    Line upper;
    Line lower;
    Line refinedLower;
};

Bounds boundsOf(const TimedTask& task);

} // namespace stepbound
