#pragma once

#include "core/request/step.h"

namespace stepbound::exact {

/// A request curve from the critical instant on. Its first step is after 0, and its last lasts to the search's horizon.
using Staircase = std::vector<Step>;

/// Adds a step at the end, if it raises the curve. A release that jitter puts before 0 counts from 0.
inline void raise(Staircase& curve, Time after, Time value) {
    if (value <= curve.back().value) {
        return;
    }
    if (after <= curve.back().after) {
        curve.back().value = value;
    } else {
        curve.push_back({after, value});
    }
}

inline Time valueAt(const Staircase& curve, Time t) {
    return plateauAmong(curve, never, t).value;
}

Staircase lowerOf(const Staircase& left, const Staircase& right);
/// sum − part + replacement.
Staircase replaced(const Staircase& sum, const Staircase& part, const Staircase& replacement);
/// The curve, but no higher than `cap` up to the instant.
Staircase capped(const Staircase& curve, Time until, Time cap);
/// The least t with work + curve(t) ≤ t.
Time firstIdleInstant(const Staircase& curve, Time work);

} // namespace stepbound::exact
