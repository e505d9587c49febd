#pragma once

#include "app/panels/scene.h"
#include "core/request/paper_algorithm.h"

namespace stepbound::app {

struct AlgorithmChoices {
    TaskIndex task = 0;
    /// The paper's Δ.
    Time horizon;
    PaperAlgorithm::Pruning pruning = PaperAlgorithm::Pruning::Off;
    /// How many turns are done; all of them without a number.
    std::optional<std::size_t> turns;
    bool hidesAnswers = false;
};

/// Algorithm 1 after some turns. The details are the queue, and then a line for every turn.
Plate drawAlgorithm(const Scene& scene, const AlgorithmChoices& choices, const Look& look, const Viewport& viewport);

} // namespace stepbound::app
