#pragma once

#include "core/search/contest.h"

namespace stepbound::exact {

struct WeightedInstant {
    Time instant;
    std::int64_t weight = 0;
};

/// The RBF of the scenario with the largest Σ weight · RBF(instant): a longest path. The instants rise, and the weights
/// are not negative. Nothing if more than `mostReleases` releases would have to be compared.
std::optional<Staircase> heaviestRbf(const TaskShape& task, std::span<const WeightedInstant> weights,
                                     std::size_t mostReleases);

} // namespace stepbound::exact
