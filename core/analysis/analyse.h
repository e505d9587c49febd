#pragma once

// The one door into the analyses. Only this folder knows which policy takes which.

#include "core/response/analysis_options.h"

namespace stepbound {

/// Sound whenever it ends: by closing, by its budget or by a stop.
Analysis analyse(const TimedSet& set, const AnalysisOptions& options = {});

/// The frame's witness, ready for the simulator. Where the result has none, the best guess at one; compare
/// WorstCase::responseIn() with the bound to see how near it comes. Throws TimeOverflow.
WorstCase worstCaseOf(const TimedSet& set, FrameRef frame, const FrameResult& result);

} // namespace stepbound
