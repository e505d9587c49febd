#include "core/model/tick.h"

#include <algorithm>
#include <cmath>

namespace stepbound {

double Tick::toDouble(double ticks) const {
    return ticks / std::pow(10.0, decimals) / static_cast<double>(parts);
}

Time Tick::floor(const Decimal& value) const {
    const Decimal top = value.numerator();
    // Most values are whole numbers of ticks.
    if (int shift = top.exponent() + decimals; shift >= 0 && !value.isFraction()) {
        Time time = Time(top.digits()) * parts;
        for (; shift > 0 && time != zeroTime; --shift) {
            time *= 10;
        }
        return time;
    }
    Wide ticks = Wide{top.digits()} * parts;
    int shift = ticks == 0 ? 0 : top.exponent() + decimals;
    for (const Wide most = never.wide() * value.divisor(); shift > 0; --shift) {
        if (ticks > most || ticks < -most) {
            throw TimeOverflow();
        }
        ticks *= 10;
    }
    const auto dividedBy = [&](Wide divisor) { return ticks / divisor - (ticks % divisor < 0 ? 1 : 0); };
    for (; shift < 0 && ticks != 0 && ticks != -1; ++shift) {
        ticks = dividedBy(10);
    }
    return Time::fromWide(value.isFraction() ? dividedBy(value.divisor()) : ticks);
}

Time Tick::ceil(const Decimal& value) const {
    return zeroTime - floor(-value);
}

Time Tick::atOrAfter(double value) const {
    constexpr double limit = 1e17;
    constexpr double noise = 1e-9;
    const double ticks = std::ceil(value * std::pow(10.0, decimals) * static_cast<double>(parts) - noise);
    return std::isnan(ticks) ? zeroTime : Time(static_cast<std::int64_t>(std::clamp(ticks, -limit, limit)));
}

} // namespace stepbound
