#pragma once

// Assumes what demand.h does. A job of frame k arrives at a ≥ −J and is due at d = a + D, counted from the start of the
// window in which only jobs that are due by d run, and one blocker.
// Theorem (after Spuri, 1996): it is done by the least t > 0 with
//     blocking + E_k(a + J) + Σ min(MRBF_j(t + J_j), DBF_j(d)) ≤ t,   summed over the other tasks.
// The same sum over all tasks is the sweep's. For a preemptive task of one frame nothing is tighter. Other frames go on
// to their own equation, where the sweep leaves room.

#include "core/edf/sweep.h"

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
    bool solvesForStart = false;
    /// The blocking is the same, and the own work too, for all deadlines up to these.
    Time blockingUntil;
    Time ownWorkUntil;

    [[nodiscard]] Time blocking() const { return typedBlocking + (blocker != nullptr ? blocker->length : zeroTime); }
    [[nodiscard]] Time workToSolveFor() const { return blocking() + ownWork - safePart; }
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
    /// Those of the equation that gave the bound.
    JobTerms termsBehind(FrameRef frame, const ResponseBound& bound, Effort& effort);
    /// When that job is done; nothing if the effort runs out.
    std::optional<Time> finishOf(FrameRef frame, const JobTerms& terms, Effort& effort);

private:
    class Scan;

    [[nodiscard]] bool isFull() const { return m_demand.load().compare(1) == 0; }
    [[nodiscard]] Time relativeDeadlineOf(FrameRef frame) const { return m_set.frame(frame).deadline + m_doubt; }
    /// What the demand test has shown.
    [[nodiscard]] Time limitOf(FrameRef frame) const { return m_passes ? m_set.latestDeadline(frame) : never; }
    [[nodiscard]] ResponseBound withinLimits(FrameRef frame, ResponseBound bound) const;

    Demand& m_demand;
    const TimedSet& m_set;
    bool m_passes;
    Time m_doubt;
    BusyWindow m_window;
    Sweep m_sweep;
};

} // namespace stepbound::edf
