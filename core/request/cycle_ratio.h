#pragma once

#include "core/request/move_graph.h"

namespace stepbound {

/// The steepest cycle of a task's moves, and how far any scenario can get above its slope.
struct CycleRatio {
    /// Empty if no cycle has work.
    std::vector<MoveGraph::Move> cycle;
    /// The cycle's work over its length, not reduced.
    Ratio slope;
    /// For each state, the most by which a scenario that starts there exceeds slope · t, times the slope's denominator.
    std::vector<Wide> headroom;

    /// By how much `work` exceeds slope · `time`, on the scale of `headroom`.
    [[nodiscard]] Wide excess(Time work, Time time) const {
        return work.wide() * slope.denominator - time.wide() * slope.numerator;
    }
};

CycleRatio steepestCycle(const MoveGraph& graph);

} // namespace stepbound
