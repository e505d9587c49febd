#pragma once

#include "core/response/exact_search.h"

namespace stepbound {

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
};

} // namespace stepbound
