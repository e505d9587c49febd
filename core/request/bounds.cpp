#include "core/request/bounds.h"

#include "core/request/cycle_ratio.h"

#include <algorithm>

namespace stepbound {
namespace {

Bounds linesAround(Ratio slope, Time upperIntercept, Time lowerIntercept) {
    return {.cycleWork = Time(slope.numerator),
            .cycleLength = Time(slope.denominator),
            .upper = {slope, upperIntercept},
            .lower = {slope, zeroTime},
            .refinedLower = {slope, lowerIntercept}};
}

Bounds anyOrderBounds(const TimedTask& task) {
    const auto steepest = std::ranges::max_element(task.frames, {}, [](const TimedFrame& frame) {
        return std::pair(Ratio::of(frame.wcet, frame.separation), frame.wcet);
    });
    const Time largest = task.largestWcet();
    if (largest == zeroTime) {
        return linesAround({}, zeroTime, zeroTime);
    }
    Bounds bounds = linesAround(Ratio::of(steepest->wcet, steepest->separation), largest, largest - steepest->wcet);
    bounds.steepestCycle = {static_cast<FrameIndex>(steepest - task.frames.begin())};
    return bounds;
}

/// What is always gained by leaving the cycle for a larger last job that comes no later.
Time gainOfLeaving(const MoveGraph& graph, const std::vector<MoveGraph::Move>& cycle) {
    Time least = never;
    for (const MoveGraph::Move& along : cycle) {
        Time largest;
        for (const MoveGraph::Move& away : graph.movesFrom(along.from)) {
            if (away.separation <= along.separation) {
                largest = std::max(largest, graph.peak(away.to));
            }
        }
        least = std::min(least, largest - graph.peak(along.to));
    }
    return least;
}

/// Starts the cycle where it is furthest below its slope, so that it never falls below it from there.
void rotateToLowestPoint(CycleRatio& steepest) {
    Wide excess = 0;
    Wide lowest = 0;
    auto start = steepest.cycle.begin();
    for (auto move = start; move != steepest.cycle.end(); ++move) {
        if (excess < lowest) {
            lowest = excess;
            start = move;
        }
        excess += steepest.excess(move->wcet, move->separation);
    }
    std::ranges::rotate(steepest.cycle, start);
}

} // namespace

Bounds boundsOf(const TimedTask& task) {
    if (task.anyOrder) {
        return anyOrderBounds(task);
    }
    const MoveGraph graph(task);
    CycleRatio steepest = steepestCycle(graph);
    rotateToLowestPoint(steepest);
    const Wide scale = steepest.slope.denominator;
    Bounds bounds =
        linesAround(steepest.slope, Time::fromWide((std::ranges::max(steepest.headroom) + scale - 1) / scale),
                    steepest.cycle.empty() ? task.largestWcet() : gainOfLeaving(graph, steepest.cycle));
    for (const MoveGraph::Move& move : steepest.cycle) {
        bounds.steepestCycle.push_back(move.frame);
    }
    return bounds;
}

} // namespace stepbound
