#include "core/request/approximation.h"

#include <algorithm>

namespace stepbound {
namespace {

constexpr Wide latestTakeOver = INT64_MAX / 4;

/// Whether the line at t exceeds (1 + 1/k) · value.
bool lineIsTooHigh(const Line& line, Time t, Time value, Wide k) {
    const Wide product = t.wide() * line.slope.numerator;
    const Wide whole = product / line.slope.denominator + line.intercept.wide();
    const Wide fraction = product % line.slope.denominator;
    const Wide room = (k + 1) * value.wide() - k * whole;
    return room < 0 || (room < k && k * fraction > room * line.slope.denominator);
}

} // namespace

Time lineTakesOverAfter(Mrbf& mrbf, int periods) {
    const Bounds& bounds = mrbf.bounds();
    const Wide k = std::max(periods, 1);
    const bool rises = !bounds.steepestCycle.empty();
    Time after = Time::fromWide(rises ? std::min((k - 1) * bounds.cycleLength.wide(), latestTakeOver) : 0);
    if (bounds.upper.intercept == bounds.refinedLower.intercept + bounds.cycleWork &&
        bounds.steepestCycle.size() <= 1) {
        return after;
    }
    // A graph may take longer to come close to its line. It has once the lower line is close enough.
    constexpr int mostSteps = 100'000;
    const Wide perTick = rises ? bounds.cycleLength.wide() * bounds.upper.intercept.wide() / bounds.cycleWork.wide() + 1
                               : latestTakeOver;
    const Time closeEnough = Time::fromWide(std::min(k * std::min(perTick, latestTakeOver), latestTakeOver));
    Time t = after;
    for (int step = 0; t < closeEnough; ++step) {
        const Plateau plateau = mrbf.plateauAt(t + oneTick);
        if (step == mostSteps || t >= mrbf.exactUntil()) {
            return closeEnough;
        }
        t = std::min(plateau.until, closeEnough);
        if (lineIsTooHigh(bounds.upper, t, plateau.value, k)) {
            after = t;
        }
    }
    return after;
}

} // namespace stepbound
