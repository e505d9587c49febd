#pragma once

#include "core/response/analysis_options.h"

namespace stepbound {

/// The analysis of the same set, if its arrivals were sporadic.
using SporadicAnalysis = std::function<Analysis(const AnalysisOptions&)>;

Analysis analysePeriodic(const TimedSet& set, const AnalysisOptions& options, const SporadicAnalysis& sporadic);

/// The frame's worst job in the start of a periodic schedule in which the frame comes up.
Arrangement likelyPeriodicCase(const TimedSet& set, FrameRef frame);

} // namespace stepbound
