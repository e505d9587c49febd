#pragma once

#include "core/policy/policy.h"

namespace stepbound {

/// `scheduler` is the policy that the set would have if its arrivals were sporadic.
Analysis analysePeriodic(const TimedSet& set, const AnalysisOptions& options, const Policy& scheduler);

/// The frame's worst job in the start of a periodic schedule in which the frame comes up.
Arrangement likelyPeriodicCase(const TimedSet& set, FrameRef frame);

/// Whether rounding has left the instants of the task's arrivals as they were written.
bool arrivesAsWritten(const TimedSet& set, TaskIndex task);

} // namespace stepbound
