#include "core/request/step.h"

#include <algorithm>

namespace stepbound {
namespace {

/// False if there are too many steps.
bool listSteps(RequestCurve& curve, Time from, Time until, std::size_t mostSteps, std::vector<Step>& steps) {
    for (std::size_t read = 0; read < mostSteps; ++read) {
        const Plateau plateau = curve.plateauAt(from + oneTick);
        if (steps.empty() || steps.back().value != plateau.value) {
            steps.push_back({from, plateau.value});
        }
        from = plateau.until;
        if (from >= until) {
            return true;
        }
    }
    return false;
}

void sampleSteps(RequestCurve& curve, Time from, Time until, std::size_t samples, std::vector<Step>& steps) {
    Time after = from;
    for (std::size_t sample = 1; sample <= samples; ++sample) {
        const Time end = from + Time::fromWide((until - from).wide() * Wide{sample} / Wide{samples});
        if (end > after) {
            steps.push_back({after, curve.at(end)});
            after = end;
        }
    }
}

} // namespace

Plateau plateauAmong(std::span<const Step> steps, Time end, Time t) {
    const auto next = std::ranges::lower_bound(steps, t, {}, &Step::after);
    return {next == steps.begin() ? zeroTime : std::prev(next)->value, next == steps.end() ? end : next->after};
}

Plateau plateauAmong(std::span<const Step> steps, const Period& period, Time t) {
    const std::int64_t periods = period.wholePeriodsBefore(t);
    const Time shift = period.length * periods;
    const Plateau first = plateauAmong(steps, period.after + period.length, t - shift);
    return {first.value + period.rise * periods, first.until + shift};
}

Trace trace(RequestCurve& curve, Time from, Time until, std::size_t mostSteps) {
    Trace result;
    from = std::max(from, zeroTime);
    try {
        if (!listSteps(curve, from, until, mostSteps, result.steps)) {
            result = {.sampled = true};
            sampleSteps(curve, from, until, mostSteps, result.steps);
        }
    } catch (const TimeOverflow&) {
        return result;
    }
    return result;
}

} // namespace stepbound
