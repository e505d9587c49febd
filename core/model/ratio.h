#pragma once

#include "core/model/time.h"

#include <numeric>

namespace stepbound {

/// An exact fraction that is not negative: a slope, or a processor speed. The denominator is positive.
struct Ratio {
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;

    static constexpr Ratio of(Time work, Time length) { return {work.ticks(), length.ticks()}; }

    [[nodiscard]] constexpr Ratio reduced() const {
        const std::int64_t common = std::gcd(numerator, denominator);
        return {numerator / common, denominator / common};
    }
    /// For display only.
    [[nodiscard]] constexpr double toDouble() const {
        return static_cast<double>(numerator) / static_cast<double>(denominator);
    }
    /// ⌊ratio · time⌋, for a time that is not negative.
    [[nodiscard]] constexpr Time floorOf(Time time) const {
        return Time::fromWide(time.wide() * numerator / denominator);
    }

    friend constexpr std::strong_ordering operator<=>(Ratio left, Ratio right) {
        return Wide{left.numerator} * right.denominator <=> Wide{right.numerator} * left.denominator;
    }
    friend constexpr bool operator==(Ratio left, Ratio right) { return std::is_eq(left <=> right); }
};

} // namespace stepbound
