#pragma once

#include "core/request/paper_algorithm.h"

namespace stepbound {

/// Every turn of the paper's Algorithm 1, for people to follow.
struct AlgorithmRun {
    /// Nobody follows more.
    static constexpr std::size_t mostTurns = 2000;

    std::vector<PaperAlgorithm::Turn> turns;
    /// False if there are more than mostTurns.
    bool finished = false;
};

/// For an any-order task.
AlgorithmRun recordAlgorithm(const TimedTask& task, Time horizon, PaperAlgorithm::Pruning pruning);

} // namespace stepbound
