#pragma once

#include "core/model/decimal.h"
#include "core/model/time.h"

namespace stepbound {

/// The length of one tick, 10^-decimals of the task set's unit: converts between written numbers and Time.
struct Tick {
    int decimals = 0;

    [[nodiscard]] Decimal toDecimal(Time time) const { return {time.ticks(), -decimals}; }
    /// In the set's unit, for display only.
    [[nodiscard]] double toDouble(Time time) const { return toDecimal(time).toDouble(); }
    /// In the set's unit, for display only.
    [[nodiscard]] double toDouble(double ticks) const;

    /// These two throw TimeOverflow.
    [[nodiscard]] Time floor(const Decimal& value) const;
    [[nodiscard]] Time ceil(const Decimal& value) const;

    /// The first tick at or after a place on a plot's axis. Absurd places are clamped to ±10^17 ticks.
    [[nodiscard]] Time atOrAfter(double value) const;

    friend bool operator==(Tick, Tick) = default;
};

} // namespace stepbound
