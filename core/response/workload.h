#pragma once

#include "core/model/fraction_sum.h"
#include "core/request/bounds.h"
#include "core/request/step.h"
#include "core/request/work_limit.h"

#include <stop_token>

namespace stepbound {

/// A count of elementary steps that a computation may still take. Results under it are the same on every machine.
class Effort {
public:
    explicit Effort(std::int64_t steps, std::stop_token stop = {}) : m_left(steps), m_stop(std::move(stop)) {}

    /// False once nothing is left.
    bool spend(std::size_t steps) {
        m_left -= static_cast<std::int64_t>(steps);
        return m_left >= 0 && !m_stop.stop_requested();
    }
    [[nodiscard]] std::int64_t left() const { return m_left; }

private:
    std::int64_t m_left;
    std::stop_token m_stop;
};

/// The requests of the tasks above some task, and the one fixed-point solver. It remembers where it was last read, so a
/// sweep forward in time only touches the curves that jump.
class Workload {
public:
    struct Share {
        std::shared_ptr<RequestCurve> curve;
        Line upper;
        Time jitter;
        /// The upper line stands for the curve after this instant of the curve's own time.
        Time lineAfter = never;
        /// The curve never falls below its upper line's slope · t.
        bool keepsUp = true;

        /// The request by t, and the part of a tick that a line adds to it.
        [[nodiscard]] std::pair<Time, Ratio> at(Time t) const;
    };

    /// A task's MRBF, or its approximation by so many periods.
    static Share mrbfShare(const TimedTask& task, std::optional<int> periods, const WorkLimit& limit);
    static Share scenarioShare(const TimedTask& task, const Scenario& scenario);

    void reserve(std::size_t shares);
    void add(Share share);

    [[nodiscard]] const std::vector<Share>& shares() const { return m_shares; }
    [[nodiscard]] const FractionSum& load() const { return m_load; }
    /// In the steps that Effort counts.
    [[nodiscard]] std::size_t costOfIteration() const { return m_shares.size() + 8; }
    /// Whether some work may never be served, however little it is.
    [[nodiscard]] bool starves() const { return m_keepsUp && m_load.compare(1) >= 0; }

    /// The sum of the requests in [0, t), rounded up to a tick, for t > 0.
    Time at(Time t);
    /// The least t with work + at(t) ≤ t, which the caller knows to be at least `atLeast`. Nothing if the effort or the
    /// range of Time runs out first.
    std::optional<Time> finish(Time work, Effort& effort, Time atLeast = zeroTime);
    /// An upper bound on finish() from the upper lines alone.
    std::optional<Time> linearFinish(Time work);
    /// Whether at(t), once read, rests on a curve that a work limit loosened.
    [[nodiscard]] bool cappedAt(Time t) const { return t > m_exactUntil; }
    /// How the sum repeats, if that is known and fits in a Time.
    std::optional<Period> pattern();

private:
    struct Solution {
        Time work;
        Time finish;
    };

    void moveTo(Time t);
    void refresh(std::size_t share, Time t);
    [[nodiscard]] Time linesAt(Time t) const;
    [[nodiscard]] Time lowerEstimate(Time work) const;
    std::optional<Time> iterate(Time work, Time from, Effort& effort);

    std::vector<Share> m_shares;
    FractionSum m_load;
    bool m_keepsUp = true;
    Time m_exactUntil = never;
    /// The upper lines of the first so many shares at t = 0. After a stop, every frame that is left asks for this.
    Wide m_startsAtMost = 0;
    std::size_t m_startsSummed = 0;

    // Each share had m_value from m_since to m_until. Those on their lines count in m_lineSlope and m_lineStart
    // instead.
    std::vector<Time> m_since;
    std::vector<Time> m_until;
    std::vector<Time> m_value;
    std::vector<std::uint32_t> m_stale;
    Wide m_sum = 0;
    Time m_latestSince;
    Time m_earliestUntil = never;
    std::size_t m_sharesOnLines = 0;
    FixedRange m_lineSlope;
    FixedRange m_lineStart;

    // Earlier solutions are starting points for later ones: the latest, and the first since a share was added.
    Solution m_latest;
    Solution m_first;
    bool m_solvedSinceAdd = false;
};

} // namespace stepbound
