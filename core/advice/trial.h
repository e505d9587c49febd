#pragma once

#include "core/advice/knob.h"
#include "core/response/analysis_options.h"

namespace stepbound {

/// Judges a set with one number changed, and finds how far that number can go. More work, a shorter separation or a
/// shorter deadline never helps a sporadic set, so bisection does.
class Trial {
public:
    struct Limit {
        /// Nothing if no value was found to do.
        std::optional<Time> value;
        /// One tick further, or at every value if there is none, the set really misses.
        bool isTight = false;
    };

    /// By the test, until searchUntil() is called. `timedSet` is made from `set`, perhaps with a finer tick.
    Trial(const TaskSet& set, TimedSet timedSet, std::stop_token stop);

    /// From now on, what the test leaves open goes to the exact search, as long as there is time.
    void searchUntil(std::chrono::steady_clock::time_point end) { m_end = end; }
    [[nodiscard]] bool isOver() const;
    [[nodiscard]] Tick tick() const { return m_timed.tick; }
    [[nodiscard]] Time present(Knob knob) const;
    /// The value at which deadlines are easiest to meet.
    [[nodiscard]] Time easiest(Knob knob) const;

    Verdict verdictAt(Knob knob, Time value);
    /// The hardest value that is proven, from `good`, which is, towards `bad`, which has the verdict given.
    Limit limitBetween(Knob knob, Time good, Time bad, Verdict verdictOfBad);
    /// The hardest value that is proven. `good` is known to be, if given.
    Limit limitOf(Knob knob, std::optional<Time> good = {});

private:
    const TaskSet& m_set;
    TimedSet m_timed;
    std::stop_token m_stop;
    std::optional<std::chrono::steady_clock::time_point> m_end;
};

} // namespace stepbound
