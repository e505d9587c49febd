#pragma once

#include "core/model/decimal.h"
#include "core/model/time.h"

namespace stepbound {

/// The length of one tick, 10^-decimals / parts of the task set's unit: converts between written numbers and Time.
struct Tick {
    int decimals = 0;
    /// More than 1 where the set has fractions: 3 for the 50/3 ms of 60 Hz.
    std::int64_t parts = 1;

    [[nodiscard]] Decimal toDecimal(Time time) const {
        const Decimal value(time.ticks(), -decimals);
        return parts == 1 ? value : value / parts;
    }
    /// Whether the value is a whole number of ticks.
    [[nodiscard]] bool holds(const Decimal& value) const {
        return -value.numerator().exponent() <= decimals && parts % value.divisor() == 0;
    }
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
