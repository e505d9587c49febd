#pragma once

#include "core/model/task_set.h"

#include <cstdint>

namespace stepbound {

/// Tasks times frames.
inline constexpr std::size_t mostGeneratedFrames = 200'000;

/// The defaults give the benchmark's sets (docs/performance.md).
struct GeneratorOptions {
    std::size_t tasks = 10;
    std::size_t frames = 4;
    /// The sum of the tasks' steepest frames' slopes.
    Decimal utilisation{7, -1};
    /// Each task draws a base log-uniformly from this range; its separations lie between the base and 4 times that.
    std::int64_t shortestBase = 1'000'000;
    std::int64_t longestBase = 100'000'000;
    /// Deadline over separation.
    Decimal deadlineRatio = 1;
    FrameOrder order = FrameOrder::Any;
    /// The most edges that leave a frame of a graph task.
    std::size_t outDegree = 4;
    std::uint64_t seed = 1;
    /// It changes nothing else about the set.
    Scheduler scheduler{};

    friend bool operator==(const GeneratorOptions&, const GeneratorOptions&) = default;
};

/// Set number `index` of the seed, in deadline-monotonic order. It uses whole-number arithmetic alone, so it is the
/// same on every platform. Throws std::invalid_argument for options from which no valid set can come.
TaskSet generate(const GeneratorOptions& options, std::uint64_t index = 0);

} // namespace stepbound
