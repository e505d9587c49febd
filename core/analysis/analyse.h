#pragma once

// The one door into the analyses (docs/theory.md).

#include "core/response/options.h"

namespace stepbound {

/// Sound whenever it ends: by closing, by its budget or by a stop.
Analysis analyse(const TimedSet& set, const AnalysisOptions& options = {});

/// Berten and Goossens' test, extended to queued jobs, jitter and blocking: Method::Mrbf or Method::Approximation.
Analysis mrbfTest(const TimedSet& set, const TestOptions& options = {});

/// The true worst response of every frame, approached from both sides: Method::Exact.
Analysis exactSearch(const TimedSet& set, const SearchOptions& options = {});

/// The frame's witness, ready for the simulator. Where the result has none, the best guess at one; compare
/// WorstCase::responseIn() with the bound to see how near it comes. Throws TimeOverflow.
WorstCase worstCaseOf(const TimedSet& set, FrameRef frame, const FrameResult& result);

} // namespace stepbound
