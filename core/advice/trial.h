#pragma once

#include "core/advice/sustainability.h"

namespace stepbound {

/// Judges a set with one number changed, just as if it had been typed, and finds how far that number can go.
class Trial {
public:
    struct Limit {
        /// Nothing if no value was found to do.
        std::optional<Time> value;
        /// At every harder value, or at every value if there is none, the set really misses.
        bool isTight = false;
    };

    /// By the test, until searchUntil() is called. It tries decimals, with up to so many more places than the set has.
    Trial(TaskSet set, std::stop_token stop, int moreDecimals = 0);

    /// From now on, what the test leaves open goes to the exact search, as long as there is time.
    void searchUntil(std::chrono::steady_clock::time_point end) { m_end = end; }
    /// Once that time is up, the test still judges. Otherwise nothing more is proven.
    void letTheTestGoOn() { m_testGoesOn = true; }
    [[nodiscard]] bool isOver() const;

    /// The values below count in these.
    [[nodiscard]] Tick step() const { return m_step; }
    /// The value that it stands for. Where the present value, or the least WCET, lies between two steps, it takes the
    /// place of the harder one.
    [[nodiscard]] Decimal valueAt(Parameter parameter, Time steps) const;
    [[nodiscard]] Time present(Parameter parameter) const;
    /// The value at which deadlines ought to be easiest to meet.
    [[nodiscard]] Time easiest(Parameter parameter) const;

    Verdict verdictAt(Parameter parameter, Time value) { return verdictWith(parameter, valueAt(parameter, value)); }
    /// A value that is proven next to one that is not, by bisection from `good`, which is, towards `bad`, which has the
    /// verdict given.
    Limit limitBetween(Parameter parameter, Time good, Time bad, Verdict verdictOfBad);
    /// The same over all values. `good` is known to be proven, if given.
    Limit limitOf(Parameter parameter, std::optional<Time> good = {});
    /// Bisection skips values. Where the policy does not vouch for those between `from`, which is proven, and the
    /// limit, this tries each in turn, and ends before the first that is not proven.
    Limit withoutGaps(Parameter parameter, Time from, Limit limit);
    /// Its value, or a fraction of the set's own ticks just beyond it, if that is proven too: 35/3 for 11.666.
    Decimal valueOfLimit(Parameter parameter, Time limit);

private:
    /// Nothing if the value is not valid in this set.
    std::optional<TimedSet> setAt(Parameter parameter, const Decimal& written);
    Verdict verdictWith(Parameter parameter, const Decimal& written);
    /// For a number that can hurt both ways: a proven value a little easier than the present one.
    std::optional<Time> provenNearby(Parameter parameter);
    Sustainability sustainabilityBetween(Parameter parameter, Time one, Time other);

    TaskSet m_set;
    Tick m_tick;
    Tick m_step;
    /// The longest separation or deadline that it tries, and whether that dwarfs all of the set's own values.
    Time m_largest;
    bool m_largestIsFarOff = false;
    std::stop_token m_stop;
    std::optional<std::chrono::steady_clock::time_point> m_end;
    bool m_testGoesOn = false;
};

} // namespace stepbound
