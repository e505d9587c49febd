#pragma once

#include "core/request/move_graph.h"

namespace stepbound::exact {

/// Evenly spaced instants, the last of which is `end`.
std::vector<Time> instantsUpTo(Time end);

/// For each instant, its weight and that of all later ones; then a last 0.
using WeightsAhead = std::vector<std::int64_t>;
/// Scales weights that are not negative, and not all 0, to whole numbers.
WeightsAhead weightsAheadOf(std::span<const double> weights);

/// Finds the scenario of a task with the largest Σ weight · RBF(instant). A job gains its WCET times the weight that
/// lies after its release, so that is a longest path. Releases are moved back to a grid, which can only add to the sum.
class WeightedPath {
public:
    struct Job {
        FrameIndex frame = 0;
        /// The first instant at which it counts, and with how much. Together the jobs gain no less than any scenario.
        std::size_t instant = 0;
        Time work;
    };

    /// Nothing for a task that has no choice, or so many jobs that its MRBF says nearly as much.
    static std::optional<WeightedPath> of(const MoveGraph& graph, Ratio steepest, Time jitter,
                                          std::span<const Time> instants);

    /// `gains` is room to work in.
    [[nodiscard]] std::vector<Job> heaviest(const WeightsAhead& ahead, std::vector<std::int64_t>& gains) const;

private:
    struct Stride {
        /// In units.
        std::int64_t work = 0;
        /// From its place among the gains to that of the next job.
        std::size_t offset = 0;
        FrameIndex frame = 0;
    };

    WeightedPath() = default;

    /// For each state. One that leads past the grid stands for a last job.
    std::vector<std::vector<Stride>> m_strides;
    /// For each cell of the grid, the first instant after its start.
    std::vector<std::uint16_t> m_instantAfter;
    /// Work is rounded up to these, so that gains fit in 64 bits.
    std::int64_t m_unit = 1;
};

} // namespace stepbound::exact
