#pragma once

#include "core/response/analysis.h"
#include "core/response/queued_runs.h"

#include <chrono>

namespace stepbound {

/// What a frame's bound, witness and overload say about its deadline.
Verdict verdictOf(const FrameResult& result, Time deadline);

/// The witness that the run is, under these scenarios of the tasks above. The run has `reached` a response.
std::shared_ptr<const Witness> witnessOf(const WorstRun& run, FrameIndex frame,
                                         std::map<TaskIndex, Scenario> above = {});

/// The witness that the simulator makes of the arrangement; null if its job is not reached. It spends the jobs that it
/// runs.
std::shared_ptr<const Witness> simulatedWitness(const TimedSet& set, Arrangement arrangement, Effort& effort);
/// For each frame of the task, its first job of longest response. One that is not done counts for as long as it has
/// waited.
std::vector<std::optional<std::size_t>> worstJobsOf(const Schedule& schedule, TaskIndex task, std::size_t frames);

/// The witness that a job of the arrangement's schedule is. That counts from 0, in ticks so many times finer.
std::shared_ptr<const Witness> witnessOf(const Schedule& schedule, JobRef job, Arrangement arrangement,
                                         std::int64_t fineness = 1);

/// About what the simulator gets through.
inline constexpr double jobsInASecond = 500'000;

/// How many jobs to simulate: a few hundredths of a second's worth, or more if the budget allows.
std::int64_t jobsWithin(std::chrono::duration<double> budget);
/// Keeps the witness if it is worse than the one that is known.
void offerWitness(FrameResult& result, std::shared_ptr<const Witness> witness);

/// A result with the tasks' slopes that knows only that a job with no work is done when it is released.
Analysis blankAnalysis(const TimedSet& set, Method method);

/// Gives every frame, task and the set its verdict.
void passVerdicts(Analysis& analysis, const TimedSet& set);

} // namespace stepbound
