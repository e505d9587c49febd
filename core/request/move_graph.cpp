#include "core/request/move_graph.h"

#include <algorithm>

namespace stepbound {
namespace {

std::vector<MoveGraph::Move> unbeatenFrames(const TimedTask& task) {
    std::vector<MoveGraph::Move> moves;
    moves.reserve(task.frames.size());
    for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
        moves.push_back({task.frames[frame].wcet, task.frames[frame].separation, 0, 0, frame});
    }
    std::ranges::sort(moves, [](const auto& a, const auto& b) {
        return std::tie(b.wcet, a.separation, a.frame) < std::tie(a.wcet, b.separation, b.frame);
    });
    std::size_t kept = 1;
    for (const MoveGraph::Move& move : moves) {
        if (move.separation < moves[kept - 1].separation) {
            moves[kept++] = move;
        }
    }
    moves.resize(kept);
    return moves;
}

} // namespace

MoveGraph::MoveGraph(const TimedTask& task) {
    if (task.anyOrder) {
        m_moves = unbeatenFrames(task);
        m_peaks = {{m_moves.front().frame, m_moves.front().wcet}};
    } else {
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            m_peaks.push_back({frame, task.frames[frame].wcet});
        }
        for (const auto& [from, to, separation] : task.edges) {
            m_moves.push_back(
                {task.frames[from].wcet, separation, static_cast<State>(from), static_cast<State>(to), from});
        }
    }
    m_firstMove.reserve(m_peaks.size() + 1);
    for (State state = 0; state <= m_peaks.size(); ++state) {
        m_firstMove.push_back(std::ranges::lower_bound(m_moves, state, {}, &Move::from) - m_moves.begin());
    }
}

} // namespace stepbound
