#pragma once

// Sets under the other policies, and the checks that every policy must pass.

#include "core/analysis/analyse.h"
#include "tests/core/support/sets.h"

namespace stepbound::test {

struct Mixture {
    Scheduler scheduler = Scheduler::FixedPriority;
    Arrivals arrivals = Arrivals::Sporadic;
    /// Each task is non-preemptive with a chance of one half.
    bool nonPreemptive = false;
    /// With one, frames get sections on three resources, some nested.
    std::optional<Protocol> protocol;
    bool keepsTypedBlocking = false;
};

TaskSet under(TaskSet set, Scheduler scheduler);
TaskSet nonPreemptive(TaskSet set);

/// As forRandomSets(), with the sets put under the policy. Periodic ones get offsets.
void forRandomSetsUnder(const Mixture& policy, int usualRounds, const Shape& shape,
                        const std::function<void(const TaskSet&)>& check);

/// So many sets of two tasks or more, under each scheduler, arrivals and protocol, with and without preemption.
void forEveryMixture(int usualRounds, const Shape& shape, const std::function<void(const TaskSet&)>& check);

/// On one thread, with time enough for any small set that can close.
Analysis analyseExactly(const TimedSet& set);

/// Each witness, replayed, takes what it claims, and no more than the bound. A miss has a witness or overload.
void checkWitnesses(const TimedSet& set, const Analysis& analysis);

/// How often a walk through every schedule ended, and how often the analysis then met the truth from both sides.
struct WalkTally {
    int walked = 0;
    int closed = 0;
};

/// Into how many parts a walk must cut a tick, to let each blocker start just before it.
std::int64_t partsOfATickFor(const TimedSet& set);

/// Holds both methods to the walk.
/// With `isExact`, the exact method must meet the truth on every frame.
void checkAgainstWalk(const TimedSet& set, bool isExact, WalkTally& tally);

} // namespace stepbound::test
