#pragma once

// One number of a set that advice may change. A deadline or an edge that follows a separation moves with it.

#include "core/model/timed_set.h"

namespace stepbound {

struct Parameter {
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

    friend bool operator==(const Parameter&, const Parameter&) = default;
};

Decimal valueOf(const TaskSet& set, Parameter parameter);

/// The least WCET that still holds the frame's sections.
Decimal leastWcetOf(const Frame& frame);

/// A speed is written into the set as shorter or longer work, exactly: 2 at speed 3 is 2/3.
TaskSet withValue(TaskSet set, Parameter parameter, const Decimal& value);

/// The same on `timedSet`, which was made from `set`, perhaps with a finer tick. Set the speed last: it leaves the
/// ticks without a unit. Throws TimeOverflow.
void setValue(TimedSet& timedSet, const TaskSet& set, Parameter parameter, const Decimal& value);

/// The same times, in a tick of at least so many decimals. Throws TimeOverflow.
TimedSet withDecimals(TimedSet set, int decimals);

// Their names in release 1.1.
using Knob = Parameter;
inline TaskSet turned(TaskSet set, Parameter parameter, const Decimal& value) {
    return withValue(std::move(set), parameter, value);
}
inline void turn(TimedSet& timedSet, const TaskSet& set, Parameter parameter, const Decimal& value) {
    setValue(timedSet, set, parameter, value);
}

} // namespace stepbound
