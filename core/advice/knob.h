#pragma once

// One number of a set that advice may turn. A deadline or an edge that follows a separation moves with it.

#include "core/model/timed_set.h"

namespace stepbound {

struct Knob {
    enum class Kind {
        Wcet,
        Separation,
        Deadline,
        /// Of the processor: 1 as the set is written. It divides WCETs, sections and blocking.
        Speed,
    };

    Kind kind = Kind::Wcet;
    /// Unless it is the speed.
    FrameRef frame;

    /// Whether deadlines get harder to meet as it rises.
    [[nodiscard]] bool risingIsHarder() const { return kind == Kind::Wcet; }

    friend bool operator==(const Knob&, const Knob&) = default;
};

Decimal valueOf(const TaskSet& set, Knob knob);

/// The least WCET that still holds the frame's sections.
Decimal leastWcetOf(const Frame& frame);

/// A speed is written into the set as shorter or longer work, rounded up to three more decimals than the set has.
TaskSet turned(TaskSet set, Knob knob, const Decimal& value);

/// The same on `timedSet`, which was made from `set`, perhaps with a finer tick. Turn the speed last: it leaves the
/// ticks without a unit. Throws TimeOverflow.
void turn(TimedSet& timedSet, const TaskSet& set, Knob knob, const Decimal& value);

/// The same times, in a tick of at least so many decimals. Throws TimeOverflow.
TimedSet withDecimals(TimedSet set, int decimals);

} // namespace stepbound
