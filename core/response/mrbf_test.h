#pragma once

// Berten and Goossens' test, extended to queued jobs, jitter and blocking (docs/theory.md).

#include "core/response/analysis.h"

#include <stop_token>

namespace stepbound {

struct TestOptions {
    /// The approximation scheme's k, at least 1. Without it the whole MRBFs are used.
    std::optional<int> periods;
    /// For callers that only ask whether the set is proven: the result ends with the first task that is not.
    bool endsAtFirstFailure = false;
    /// Once stopped, the test returns soon, and the frames that it did not reach are not proven.
    std::stop_token stop;
};

/// analyse() with Method::Mrbf or Method::Approximation.
Analysis mrbfTest(const TimedSet& set, const TestOptions& options = {});

} // namespace stepbound
