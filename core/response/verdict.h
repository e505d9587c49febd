#pragma once

#include "core/response/analysis.h"
#include "core/response/queued_runs.h"

namespace stepbound {

/// What a frame's bound, witness and overload say about its deadline.
Verdict verdictOf(const FrameResult& result, Time deadline);

/// The witness that the run is, under these scenarios of the tasks above. The run has `reached` a response.
std::shared_ptr<const Witness> witnessOf(const WorstRun& run, FrameIndex frame,
                                         std::map<TaskIndex, Scenario> above = {});

/// Gives every frame, task and the set its verdict. In a set that was rounded to the safe side, a miss counts only if
/// it also happens with the values rounded the other way.
void passVerdicts(Analysis& analysis, const TimedSet& set);

} // namespace stepbound
