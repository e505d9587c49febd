#pragma once

#include "core/model/ratio.h"

#include <optional>
#include <span>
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

    /// How many periods must be taken off t to bring it into the first.
    [[nodiscard]] std::int64_t wholePeriodsBefore(Time t) const {
        return t > after ? (t - after - oneTick) / length : 0;
    }

    friend bool operator==(const Period&, const Period&) = default;
};

/// A curve's value at some instant, and the last instant at which it still has that value.
struct Plateau {
    Time value;
    Time until;
};

/// Reads a list of steps whose last lasts until `end`.
Plateau plateauAmong(std::span<const Step> steps, Time end, Time t);
/// Reads a list of steps that ends with the first period, which starts with a step.
Plateau plateauAmong(std::span<const Step> steps, const Period& period, Time t);

/// The work that a task releases in [0, t).
class RequestCurve {
public:
    virtual ~RequestCurve() = default;

    /// Not const, because a curve may be worked out as it is read. Throws TimeOverflow.
    virtual Plateau plateauAt(Time t) = 0;
    Time at(Time t) { return plateauAt(t).value; }
    /// How the curve goes on for ever, with a rise of 0 if it ends flat. Nothing if that is not known.
    virtual std::optional<Period> pattern() = 0;
    /// Values after this instant are only upper bounds. It may come to be known only as the curve is read.
    [[nodiscard]] virtual Time exactUntil() const { return never; }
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
