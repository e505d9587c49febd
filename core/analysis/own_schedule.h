#pragma once

#include "core/response/options.h"

namespace stepbound {

/// Looks for a miss of the frames whose verdict is open: in the set's own schedule, and then, until `end`, in those in
/// which some of its jobs end early.
void seekMissesInOwnSchedule(Analysis& analysis, const TimedSet& set, const AnalysisOptions& options,
                             std::chrono::steady_clock::time_point end);

} // namespace stepbound
