#pragma once

// How to analyse, and how far a search has come.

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

struct AnalysisOptions {
    Method method = Method::Mrbf;
    /// The approximation scheme's k, at least 1.
    int periods = 1;
    /// Its stop token ends every method. The rest is for Method::Exact.
    SearchOptions search;
    /// For callers that only ask whether the set is proven. Bounds may then be as loose as the deadlines, witnesses may
    /// be missing, and the result may end with the first task that is not proven.
    bool proofOnly = false;

    [[nodiscard]] std::optional<int> periodsIfApproximate() const {
        return method == Method::Approximation ? std::optional(periods) : std::nullopt;
    }
    [[nodiscard]] bool wantsValues() const {
        return method == Method::Exact && search.goal == SearchOptions::Goal::Values;
    }
};

struct TestOptions {
    /// The approximation scheme's k, at least 1. Without it the whole MRBFs are used.
    std::optional<int> periods;
    /// For callers that only ask whether the set is proven: the result ends with the first task that is not.
    bool endsAtFirstFailure = false;
    /// Once stopped, the test returns soon, and the frames that it did not reach are not proven.
    std::stop_token stop;
};

SearchProgress progressOf(Analysis analysis);

} // namespace stepbound
