#pragma once

#include "core/model/ratio.h"

#include <vector>

namespace stepbound {

/// A request curve has `value` for t > `after`, up to and including the next step's `after`.
struct Step {
    Time after;
    Time value;

    friend auto operator<=>(const Step&, const Step&) = default;
};

/// curve(t + length) = curve(t) + rise for all t > after.
struct Period {
    Time after;
    Time length;
    Time rise;

    friend bool operator==(const Period&, const Period&) = default;
};

/// A curve's value at some instant, and the last instant at which it still has that value.
struct Plateau {
    Time value;
    Time until;
};

/// The work that a task releases in [0, t).
class RequestCurve {
public:
    virtual ~RequestCurve() = default;

    /// Not const, because a curve may be worked out as it is read. Throws TimeOverflow.
    virtual Plateau plateauAt(Time t) = 0;
    Time at(Time t) { return plateauAt(t).value; }
};

struct Trace {
    /// The first is the one in force just after the start.
    std::vector<Step> steps;
    /// There were too many steps, so these are evenly spaced samples, on or above the curve.
    bool sampled = false;
};

/// The steps of a curve from `from` (at least 0) to `until`, at most `mostSteps` of them. It ends early where the
/// values no longer fit in a Time.
Trace trace(RequestCurve& curve, Time from, Time until, std::size_t mostSteps);

} // namespace stepbound
