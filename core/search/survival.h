#pragma once

#include "core/search/interference.h"

namespace stepbound::exact {

/// The task has released at least `work` before `instant`.
struct Floor {
    Time instant;
    Time work;

    friend auto operator<=>(const Floor&, const Floor&) = default;
};

/// Some jobs of a task, released densely, and their RBF.
struct Path {
    std::vector<FrameIndex> frames;
    Staircase curve{Step{}};
};

/// Which scenarios of a task stay above some floors. A backward pass finds the least work with which a release can
/// still do so; forward passes then follow only the releases that have it.
class Survival {
public:
    /// The floors rise in both instant and work.
    Survival(const InterferingTask& task, const std::vector<Floor>& floors);

    /// The most that a surviving scenario requests, up to the horizon; nothing if none survives.
    [[nodiscard]] std::optional<Staircase> envelope(Time horizon) const;
    /// Among the scenarios that survive `strict`, one that clears the floors by most, or misses them by least.
    [[nodiscard]] Path safestPath(const Survival& strict, Time horizon) const;

private:
    /// A release no later than `latest` survives with this much work before it.
    struct Need {
        Time latest;
        Time work;
    };

    [[nodiscard]] Time needAt(MoveGraph::State state, Time release) const;

    const InterferingTask& m_task;
    Time m_highestFloor;
    /// For each state, falling in both members.
    std::vector<std::vector<Need>> m_needs;
};

} // namespace stepbound::exact
