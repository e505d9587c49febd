#pragma once

// Assumes what demand.h does. A job of frame k arrives at a ≥ −J and is due at d = a + D, counted from the start of the
// window in which only jobs that are due by d run, and one blocker.
// Theorem (after Spuri, 1996): it is done by the least t > 0 with
//     blocking + E_k(a + J) + Σ min(MRBF_j(t + J_j), DBF_j(d)) ≤ t,   summed over the other tasks.
// The same sum over all tasks gives L(d), a bound for every job that is due at d, so one sweep over d serves all
// frames. For a preemptive task of one frame nothing is tighter. Other frames go on to their own equation, where L
// leaves room.

#include "core/edf/demand.h"

namespace stepbound::edf {

/// The terms of the equation for one job.
struct JobTerms {
    Time deadline;
    Time arrival;
    /// Of the job and those of its task that go before it.
    Time ownWork;
    const Blocker* blocker = nullptr;
    Time typedBlocking;
    /// What is left to run when nothing can delay the job any more.
    Time safePart;
    /// The blocking is the same, and the own work too, for all deadlines up to these.
    Time blockingUntil;
    Time ownWorkUntil;

    [[nodiscard]] Time blocking() const { return typedBlocking + (blocker != nullptr ? blocker->length : zeroTime); }
};

struct ResponseBound {
    Time response;
    /// The earliest deadline that gives it, or the worst that was looked at.
    Time deadline;
    bool capped = false;
};

class Responses {
public:
    /// Sweeps at once. The load is at most 1. If `passes`, the demand test has shown that every deadline is met.
    Responses(Demand& demand, bool passes, std::int64_t sweepEffort, const std::stop_token& stop);

    /// From the sweep alone, for a frame with work. It is `capped` if refine() could do better.
    [[nodiscard]] ResponseBound quickBound(FrameRef frame) const;
    ResponseBound refine(FrameRef frame, Effort& effort);

    JobTerms termsOf(FrameRef frame, Time deadline);
    /// When that job is done; nothing if the effort runs out.
    std::optional<Time> finishOf(FrameRef frame, const JobTerms& terms, Effort& effort);

private:
    /// A value of a curve, and the stretch over which it is known to hold.
    struct Known {
        Time value;
        Time since = never;
        Time until;
    };

    struct Solution {
        Time finish;
        /// No later deadline up to this one lets more of the others' work in.
        Time until;
    };

    /// L is at most `finish` from here to the next piece.
    struct Piece {
        Time from;
        Time finish;
        /// The largest L(d) − d from here on, and the first d that has it.
        Time mostLate;
        Time mostLateAt;
    };

    std::optional<Solution> solve(Time deadline, Time work, std::optional<TaskIndex> without, Time from,
                                  Effort& effort);
    void sweep(std::int64_t steps, const std::stop_token& stop);
    [[nodiscard]] std::vector<Piece>::const_iterator pieceAt(Time deadline) const;
    [[nodiscard]] std::pair<Time, Time> mostLateFrom(Time deadline) const;
    /// The first deadline from this one on at which L(d) − d may exceed `lateness`; `never` if there is none.
    [[nodiscard]] Time nextLaterThan(Time lateness, Time deadline, Effort& effort) const;
    [[nodiscard]] bool isFull() const { return m_demand.load().compare(1) == 0; }
    [[nodiscard]] Time relativeDeadlineOf(FrameRef frame) const { return m_set.frame(frame).deadline + m_doubt; }
    [[nodiscard]] ResponseBound withinLimits(FrameRef frame, ResponseBound bound) const;

    Demand& m_demand;
    const TimedSet& m_set;
    bool m_passes;
    /// A tick if deadlines were rounded down, since the analysed job may then be due that much later than it seems.
    Time m_doubt;
    std::vector<Known> m_requested;
    std::vector<Known> m_due;
    std::vector<Piece> m_pieces;
    /// Each piece up to here is one step of L.
    Time m_exactUntil = never;
    /// The sweep got no further, and the last piece's `mostLate` comes from the upper lines.
    Time m_sweptUntil = never;
    /// At full load the busy period may never end. But once deadline and finish are both within this pattern, a job
    /// that is due a period later is done at most a period later.
    std::optional<Period> m_pattern;
    /// The deadline from which that holds for L.
    Time m_repeatsFrom = never;
};

} // namespace stepbound::edf
