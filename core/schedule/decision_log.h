#pragma once

// A simulation's decisions, for people to step through.

#include "core/schedule/dispatcher.h"

namespace stepbound {

struct LoggedDecision {
    /// For how long it was followed.
    Interval when;
    Decision decision;
    /// The job had the processor just before, too.
    bool goesOn = false;
};

/// The first `most` that are in force within the window, of the schedule that simulate() gives.
std::vector<LoggedDecision> decisionsOf(const TimedSet& set, const std::vector<Scenario>& scenarios,
                                        const SimulationOptions& options, Interval window, std::size_t most);

} // namespace stepbound
