#pragma once

#include "core/model/timed_set.h"
#include "core/request/step.h"

#include <cstdint>

namespace stepbound {

/// The scenario that requests most in the long run.
Scenario steepestScenario(const TimedTask& task);

/// The user's scenario, or the steepest where none was chosen.
Scenario chosenScenario(const TimedTask& task);

/// Those of the set's own schedule: the chosen ones, but a periodic cycle goes round from its first frame.
std::vector<Scenario> ownScenariosOf(const TimedSet& set);

/// For each task, its frames in their listed order; for a graph, its steepest scenario.
std::vector<Scenario> periodicScenarios(const TimedSet& set);

/// A legal scenario of `jobs` jobs, or fewer at a dead end. It repeats if it can.
Scenario randomScenario(const TimedTask& task, std::size_t jobs, std::uint64_t seed);

/// A job that some dense scenario releases: its RBF jumps from `before` to `after` at `release`, and stays to `next`.
struct ReachableJob {
    Time release;
    Time before;
    Time after;
    Time next;

    friend auto operator<=>(const ReachableJob&, const ReachableJob&) = default;
};

struct AllScenarios {
    /// Drawn together, these are the RBFs of all scenarios.
    std::vector<ReachableJob> jobs;
    /// Jobs released from here on are missing, if this is before the instant that was asked for.
    Time completeUntil;
};

AllScenarios allScenarios(const TimedTask& task, Time until, std::size_t mostJobs);

} // namespace stepbound
