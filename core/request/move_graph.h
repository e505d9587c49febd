#pragma once

#include "core/model/ratio.h"
#include "core/model/timed_set.h"

#include <span>

namespace stepbound {

/// The one form in which searches see any-order, cyclic and graph tasks. A state says which frames may come next; a
/// move releases one of them and waits. An any-order task has a single state, which is its fast path. Other tasks have
/// a state for each frame. A scenario may start in any state.
class MoveGraph {
public:
    using State = std::uint32_t;

    struct Move {
        Time wcet;
        Time separation;
        State from = 0;
        State to = 0;
        FrameIndex frame = 0;
    };

    explicit MoveGraph(const TimedTask& task);

    [[nodiscard]] std::size_t stateCount() const { return m_peaks.size(); }
    /// Sorted by the state that they leave, then by falling WCET. A move that another beats in both WCET and separation
    /// is left out.
    [[nodiscard]] const std::vector<Move>& moves() const { return m_moves; }
    [[nodiscard]] std::span<const Move> movesFrom(State state) const {
        return std::span(m_moves).subspan(m_firstMove[state], m_firstMove[state + 1] - m_firstMove[state]);
    }
    /// The frame with the largest WCET among those that may come next, and that WCET.
    [[nodiscard]] FrameIndex peakFrame(State state) const { return m_peaks[state].frame; }
    [[nodiscard]] Time peak(State state) const { return m_peaks[state].wcet; }

private:
    struct Peak {
        FrameIndex frame = 0;
        Time wcet;
    };

    std::vector<Move> m_moves;
    std::vector<std::size_t> m_firstMove;
    std::vector<Peak> m_peaks;
};

} // namespace stepbound
