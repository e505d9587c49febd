#pragma once

// The textbook's tests by utilisation. They stand beside a verdict, and never decide it.

#include "core/model/timed_set.h"

namespace stepbound {

struct UtilisationTest {
    enum class Kind {
        /// U ≤ n (2^(1/n) − 1).
        LiuLayland,
        /// Π (U_i + 1) ≤ 2.
        Hyperbolic,
        /// U ≤ 1, where each period divides the next.
        Harmonic,
        /// U ≤ 1, which is also necessary.
        EdfUtilisation,
        /// Σ C / min(D, T) ≤ 1.
        EdfDensity,
    };

    enum class Unmet {
        /// The task is not one frame that repeats.
        SeveralFrames,
        NonPreemptive,
        Jitter,
        /// Any, for the last three tests; for the first two, blocking without a bound.
        Blocking,
        DeadlineBeforePeriod,
        /// The task's period is shorter than that of the one above it.
        NotRateMonotonic,
        /// The task's period is no multiple of that of the one above it.
        NotHarmonic,
    };

    Kind kind = Kind::LiuLayland;
    /// The first assumption that fails, and the task at which it does.
    std::optional<Unmet> unmet;
    TaskIndex unmetAt = 0;
    /// Compared exactly. False if it does not apply.
    bool accepts = false;

    // For display only, and empty unless every task is one frame that repeats.

    /// One for each task: C / T, or its density. With blocking, the first two tests go task by task, over the tasks
    /// down to that one, with its C + B. The terms are then those of the task that comes off worst.
    std::vector<std::pair<Time, Time>> terms;
    /// The two sides of the comparison.
    double value = 0;
    double limit = 0;

    [[nodiscard]] bool applies() const { return !unmet; }
    [[nodiscard]] Scheduler scheduler() const {
        return kind < Kind::EdfUtilisation ? Scheduler::FixedPriority : Scheduler::Edf;
    }
};

/// The one that is best known for the scheduler.
constexpr UtilisationTest::Kind utilisationBoundOf(Scheduler scheduler) {
    switch (scheduler) {
    case Scheduler::FixedPriority:
        return UtilisationTest::Kind::LiuLayland;
    case Scheduler::Edf:
        return UtilisationTest::Kind::EdfDensity;
    }
    return {};
}

/// Whether the tasks' slopes add up to at most 1.
bool isWithinFullLoad(const TimedSet& set);

/// One of each kind, in that order, whichever scheduler the set has.
std::vector<UtilisationTest> utilisationTestsOf(const TimedSet& set);

} // namespace stepbound
