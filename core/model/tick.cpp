#include "core/model/tick.h"

#include <algorithm>
#include <cmath>

namespace stepbound {

double Tick::toDouble(double ticks) const {
    return ticks / std::pow(10.0, decimals);
}

Time Tick::floor(const Decimal& value) const {
    Time time(value.digits());
    int shift = value.digits() == 0 ? 0 : value.exponent() + decimals;
    for (; shift > 0; --shift) {
        time *= 10;
    }
    const bool cutsDigits = shift < 0;
    for (; shift < 0 && time != zeroTime; ++shift) {
        time = Time(time.ticks() / 10);
    }
    return cutsDigits && value.digits() < 0 ? time - oneTick : time;
}

Time Tick::ceil(const Decimal& value) const {
    return zeroTime - floor({-value.digits(), value.exponent()});
}

Time Tick::atOrAfter(double value) const {
    constexpr double limit = 1e17;
    constexpr double noise = 1e-9;
    const double ticks = std::ceil(value * std::pow(10.0, decimals) - noise);
    return std::isnan(ticks) ? zeroTime : Time(static_cast<std::int64_t>(std::clamp(ticks, -limit, limit)));
}

} // namespace stepbound
