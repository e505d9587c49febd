#include "core/model/timed_set.h"

#include <algorithm>

namespace stepbound {
namespace {

enum class Side { Safe, Lenient };

TimedTask roundedTask(const Task& task, Tick tick, Side side) {
    const auto work = [&](const Decimal& value) { return side == Side::Safe ? tick.ceil(value) : tick.floor(value); };
    const auto room = [&](const Decimal& value) { return side == Side::Safe ? tick.floor(value) : tick.ceil(value); };

    TimedTask result{.anyOrder = task.order == FrameOrder::Any,
                     .offset = tick.ceil(task.offset),
                     .jitter = work(task.jitter),
                     .blocking = work(task.blocking)};
    result.frames.reserve(task.frames.size());
    for (const Frame& frame : task.frames) {
        result.frames.push_back({work(frame.wcet), room(frame.separation), room(frame.effectiveDeadline())});
    }
    if (task.order == FrameOrder::Cyclic) {
        for (FrameIndex from = 0; from < task.frames.size(); ++from) {
            result.edges.push_back({from, (from + 1) % task.frames.size(), result.frames[from].separation});
        }
    } else if (task.order == FrameOrder::Graph) {
        for (const Edge& edge : task.edges) {
            const Decimal separation = edge.separation.value_or(task.frames[edge.from].separation);
            result.edges.push_back({edge.from, edge.to, room(separation)});
        }
        std::ranges::sort(result.edges);
    }
    if (task.activeScenario < task.scenarios.size()) {
        result.chosen = result.legalPart(task.scenarios[task.activeScenario]);
    }
    for (const auto& [job, delay] : task.delays) {
        result.delays.emplace(job, tick.ceil(delay));
    }
    return result;
}

TimedSet roundedSet(const TaskSet& set, Side side) {
    TimedSet result{.tick = tickOf(set)};
    result.tasks.reserve(set.tasks.size());
    for (const Task& task : set.tasks) {
        result.tasks.push_back(roundedTask(task, result.tick, side));
    }
    return result;
}

} // namespace

std::optional<Time> TimedTask::separation(FrameIndex from, FrameIndex to) const {
    if (anyOrder) {
        return frames[from].separation;
    }
    const auto edge = std::ranges::lower_bound(edges, TimedEdge{from, to, zeroTime});
    const bool found = edge != edges.end() && edge->from == from && edge->to == to;
    return found ? std::optional(edge->separation) : std::nullopt;
}

std::vector<FrameIndex> TimedTask::successors(std::optional<FrameIndex> last) const {
    std::vector<FrameIndex> next;
    for (FrameIndex frame = 0; frame < frames.size(); ++frame) {
        if (!last || separation(*last, frame)) {
            next.push_back(frame);
        }
    }
    return next;
}

Scenario TimedTask::legalPart(const Scenario& scenario) const {
    Scenario legal;
    for (const FrameIndex frame : scenario.frames) {
        if (frame >= frames.size() || (!legal.frames.empty() && !separation(legal.frames.back(), frame))) {
            return legal;
        }
        legal.frames.push_back(frame);
    }
    const auto again = scenario.frameOfJob(scenario.frames.size());
    if (again && separation(legal.frames.back(), *again)) {
        legal.repeatFrom = scenario.repeatFrom;
    }
    return legal;
}

Time TimedTask::largestWcet() const {
    return std::ranges::max(frames, {}, &TimedFrame::wcet).wcet;
}

TimedSet timed(const TaskSet& set) {
    const std::vector<Problem> problems = validate(set);
    if (!problems.empty() && problems.front().isError()) {
        throw InvalidTaskSet(problems.front());
    }
    TimedSet result = roundedSet(set, Side::Safe);
    if (!problems.empty()) {
        result.lenient = std::make_shared<const TimedSet>(roundedSet(set, Side::Lenient));
    }
    return result;
}

TimedTask timed(const Task& task, Tick tick) {
    return roundedTask(task, tick, Side::Safe);
}

bool sameAnalysis(const TimedSet& left, const TimedSet& right) {
    const auto sameTask = [](const TimedTask& a, const TimedTask& b) {
        return a.frames == b.frames && a.anyOrder == b.anyOrder && a.edges == b.edges && a.jitter == b.jitter &&
               a.blocking == b.blocking;
    };
    const bool sameRounding =
        left.lenient && right.lenient ? sameAnalysis(*left.lenient, *right.lenient) : left.lenient == right.lenient;
    return left.tick == right.tick && sameRounding && std::ranges::equal(left.tasks, right.tasks, sameTask);
}

} // namespace stepbound
