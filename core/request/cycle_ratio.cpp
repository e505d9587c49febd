// Longest paths under the weights wcet − slope · separation either settle, which proves the slope and gives the
// headroom, or run into a cycle that is steeper. That cycle becomes the next guess.

#include "core/request/cycle_ratio.h"

#include <algorithm>

namespace stepbound {
namespace {

using Move = MoveGraph::Move;

Ratio slopeOf(const std::vector<Move>& cycle) {
    Time work;
    Time length;
    for (const Move& move : cycle) {
        work += move.wcet;
        length += move.separation;
    }
    return cycle.empty() ? Ratio{} : Ratio::of(work, length);
}

/// The steepest cycle that following each state's best move runs into.
std::vector<Move> cycleAmong(const std::vector<const Move*>& bestMove) {
    std::vector<Move> steepest;
    std::vector<std::size_t> firstWalk(bestMove.size(), SIZE_MAX);
    for (std::size_t walk = 0; walk < bestMove.size(); ++walk) {
        std::size_t state = walk;
        while (firstWalk[state] == SIZE_MAX && bestMove[state] != nullptr) {
            firstWalk[state] = walk;
            state = bestMove[state]->to;
        }
        if (firstWalk[state] != walk) {
            continue;
        }
        std::vector<Move> cycle{*bestMove[state]};
        while (cycle.back().to != state) {
            cycle.push_back(*bestMove[cycle.back().to]);
        }
        if (slopeOf(cycle) > slopeOf(steepest)) {
            steepest = std::move(cycle);
        }
    }
    return steepest;
}

/// Fills in the headroom, or returns a steeper cycle.
std::vector<Move> settle(const MoveGraph& graph, CycleRatio& guess) {
    guess.headroom.clear();
    for (MoveGraph::State state = 0; state < graph.stateCount(); ++state) {
        guess.headroom.push_back(guess.excess(graph.peak(state), zeroTime));
    }
    std::vector<const Move*> bestMove(graph.stateCount());
    for (bool moved = true; moved;) {
        moved = false;
        for (std::size_t index = graph.moves().size(); index-- > 0;) {
            const Move& move = graph.moves()[index];
            const Wide headroom = guess.excess(move.wcet, move.separation) + guess.headroom[move.to];
            if (headroom > guess.headroom[move.from]) {
                guess.headroom[move.from] = headroom;
                bestMove[move.from] = &move;
                moved = true;
            }
        }
        if (std::vector<Move> steeper = moved ? cycleAmong(bestMove) : std::vector<Move>(); !steeper.empty()) {
            return steeper;
        }
    }
    return {};
}

} // namespace

CycleRatio steepestCycle(const MoveGraph& graph) {
    CycleRatio result;
    // Loops come first, and the largest among equals, so that a complete graph gets the cycle of its any-order twin.
    for (const Move& move : graph.moves()) {
        const Ratio slope = Ratio::of(move.wcet, move.separation);
        if (move.from == move.to && std::tie(slope, slope.numerator) > std::tie(result.slope, result.slope.numerator)) {
            result.cycle = {move};
            result.slope = slope;
        }
    }
    for (auto steeper = settle(graph, result); !steeper.empty(); steeper = settle(graph, result)) {
        result.slope = slopeOf(steeper);
        result.cycle = std::move(steeper);
    }
    return result;
}

} // namespace stepbound
