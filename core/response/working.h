#pragma once

// One frame's bound, worked out step by step for people to follow.

#include "core/blocking/blocking.h"
#include "core/model/ratio.h"

namespace stepbound {

/// What stands for the tasks above in the equation.
struct Interference {
    enum class Kind { Mrbf, Approximation, ChosenScenarios };

    Kind kind = Kind::Mrbf;
    /// The approximation's k.
    int periods = 1;

    friend bool operator==(const Interference&, const Interference&) = default;
};

/// `to` = own work + the shares, rounded up to a tick.
struct Iteration {
    Time from;
    /// What each task above requests by `from`. Under EDF, one for every task: what it has requested that is due in
    /// time to count, and 0 for the analysed one.
    std::vector<Time> shares;
    /// The part of a tick that the approximation's lines add to each share; empty for the other kinds.
    std::vector<Ratio> fractions;
    Time to;
};

/// A job of the analysed task. Times count from the critical instant, so a job with jitter arrives before 0.
struct OwnJob {
    FrameIndex frame = 0;
    Time arrival;
    Time finish;
};

struct Derivation {
    /// The worst job, last, behind those that are queued before it. Empty if there is no fixed point.
    std::vector<OwnJob> jobs;
    /// Blocking + the queued jobs' work + the frame's WCET: where the iteration starts.
    Time ownWork;
    Time queuedWork;
    /// The paper's example gives 1 → 3, 3 → 4, 4 → 4. Without a fixed point, the first few.
    std::vector<Iteration> iterations;
    /// The list leaps from its first iterations to its last, because there are too many.
    bool abridged = false;
    /// Nothing if unbounded. If `capped`, it may exceed what the jobs show.
    std::optional<Time> response;
    /// What the paper's equation gives, which looks at the first job alone.
    std::optional<Time> firstJobResponse;
    bool capped = false;
    bool overloaded = false;
    /// Typed and derived together, as it counts in `ownWork`.
    Time blocking;
    /// What makes up its derived part.
    std::vector<Blocker> blockers;
    /// The job is not preemptive, so the iteration finds its start. Its own WCET is then added, and is not in
    /// `ownWork`.
    bool solvesForStart = false;
    /// No blocker ends early, so a release just at the start counts too: ⌊t / T⌋ + 1 jobs in place of ⌈t / T⌉.
    bool countsReleasesAtStart = false;
    /// Under EDF, when the worst job is due, and each task's demand by then, at which its share is cut off. `jobs` has
    /// that job alone. `response` may be less than it shows if the demand test has proven the deadline.
    std::optional<Time> deadline;
    std::vector<Time> demands;
};

/// The requests of the tasks above between some instants: straight pieces, with jumps only at the instants.
struct WorkloadOutline {
    /// In ticks: just after one instant, and at the next.
    struct Piece {
        double start = 0;
        double end = 0;
    };

    std::vector<Time> instants;
    /// For each task above, one piece fewer than there are instants.
    std::vector<std::vector<Piece>> shares;
    /// There were too many jumps, so the instants are evenly spaced and each piece is flat at its end's value.
    bool sampled = false;
};

/// The ends of so many pieces of equal length.
inline std::vector<Time> evenInstants(Time from, Time until, std::size_t pieces) {
    std::vector<Time> instants{from};
    for (std::size_t piece = 1; piece <= pieces; ++piece) {
        instants.push_back(from + Time::fromWide((until - from).wide() * Wide{piece} / Wide{pieces}));
    }
    return instants;
}

struct ApproximationFacts {
    /// For each task above, the instant after which its line stands for its steps.
    std::vector<Time> lineAfter;
    std::size_t stepsUsed = 0;
    /// What the approximation rejects, the MRBF test rejects at this speed: k / (k + 1).
    Ratio guaranteedSpeed;
};

} // namespace stepbound
