#pragma once

// The true worst response of every frame, approached from both sides (docs/theory.md).

#include "core/response/analysis.h"

#include <chrono>
#include <functional>
#include <stop_token>

namespace stepbound {

using Budget = std::chrono::duration<double>;

struct SearchProgress {
    Analysis analysis;
    std::size_t frames = 0;
    /// Frames with a verdict other than "not proven".
    std::size_t decided = 0;
    std::size_t closed = 0;
};

struct SearchOptions {
    enum class Goal {
        /// Stop once the set's verdict is known.
        Verdict,
        /// Settle every frame's verdict, then close in on its response.
        Values,
    };

    Budget budget{10};
    Goal goal = Goal::Values;
    /// 0 for as many as there are cores.
    unsigned threads = 0;
    /// A frame to favour: the one that the user is looking at.
    std::optional<FrameRef> focus;
    /// Search this task alone, and let Goal::Verdict go by it. The others keep the bounds of the test.
    std::optional<TaskIndex> onlyTask;
    /// An earlier result for the same set, to go on from.
    std::shared_ptr<const Analysis> resume;
    std::stop_token stop;
    /// Called a few times a second, on the thread that called exactSearch().
    std::function<void(const SearchProgress&)> onProgress;
};

/// analyse() with Method::Exact. Sound whenever it ends: by closing, by its budget or by a stop.
Analysis exactSearch(const TimedSet& set, const SearchOptions& options = {});

SearchProgress progressOf(Analysis analysis);

} // namespace stepbound
