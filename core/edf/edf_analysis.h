#pragma once

#include "core/edf/responses.h"
#include "core/response/options.h"

namespace stepbound::edf {

/// Sporadic arrivals under EDF, with any blocking.
Analysis analyseSporadic(const TimedSet& set, const AnalysisOptions& options);

/// Why no analysis covers the set, if none does.
std::optional<Obstacle> obstacleOf(const TimedSet& set);

/// Enough for any ordinary set, and about a tenth of a second for a hard one.
inline constexpr std::int64_t effortForOneSet = 40'000'000;

/// The sweep as the test does it. Nothing where the equations give no bound.
std::optional<Responses> responsesOf(Demand& demand);

/// The releases that come nearest to the frame's bound, as far as that is known without a search.
Arrangement likelyWorstCase(const TimedSet& set, FrameRef frame);

} // namespace stepbound::edf
