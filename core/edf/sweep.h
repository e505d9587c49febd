#pragma once

// L(d) is the end of the busy window of all jobs that are due by d, with one blocker. It bounds the finish of every job
// that is due at d, so one sweep over d serves all frames.

#include "core/edf/busy_window.h"

namespace stepbound::edf {

class Sweep {
public:
    /// The load is at most 1. The analysed job may be due up to `doubt` later than it seems.
    Sweep(Demand& demand, BusyWindow& window, Time doubt, std::int64_t steps, const std::stop_token& stop);

    /// The largest L(d) − d from this deadline on, and the first d that has it.
    [[nodiscard]] std::pair<Time, Time> mostLateFrom(Time deadline) const;
    /// The first deadline from this one on at which L(d) − d may exceed `lateness`; `never` if there is none.
    [[nodiscard]] Time nextLaterThan(Time lateness, Time deadline, Effort& effort) const;

    /// Before this deadline it has L itself, and not just a bound on it.
    [[nodiscard]] Time exactUntil() const { return m_exactUntil; }
    /// From this deadline on it has only the upper lines.
    [[nodiscard]] Time sweptUntil() const { return m_sweptUntil; }
    /// At full load the busy period may never end. But once deadline and finish are both within the demand's pattern, a
    /// job that is due a period later is done at most a period later. This is that deadline, or `never`.
    [[nodiscard]] Time repetitionOf(Time deadline, Time finish) const;

private:
    /// L is at most `finish` from here to the next piece.
    struct Piece {
        Time from;
        Time finish;
        /// The largest L(d) − d from here on, and the first d that has it.
        Time mostLate;
        Time mostLateAt;
    };

    void sweep(Demand& demand, BusyWindow& window, Time doubt, std::int64_t steps, const std::stop_token& stop);
    void endWithRepetition(Time from);
    [[nodiscard]] std::vector<Piece>::const_iterator pieceAt(Time deadline) const;

    std::vector<Piece> m_pieces;
    Time m_exactUntil = never;
    Time m_sweptUntil = never;
    std::optional<Period> m_pattern;
    /// The deadline from which L is within the pattern.
    Time m_repeatsFrom = never;
};

} // namespace stepbound::edf
