#include "core/model/timed_set.h"

#include "core/model/sections.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace stepbound {
namespace {

enum class Side { Safe, Lenient };

/// Numbers resources as they are first met, as resourcesOf() lists them.
using ResourceNumbers = std::unordered_map<std::string_view, ResourceIndex>;

TimedTask roundedTask(const Task& task, Tick tick, Side side, ResourceNumbers& resources) {
    const auto work = [&](const Decimal& value) { return side == Side::Safe ? tick.ceil(value) : tick.floor(value); };
    const auto room = [&](const Decimal& value) { return side == Side::Safe ? tick.floor(value) : tick.ceil(value); };

    TimedTask result{.anyOrder = task.order == FrameOrder::Any,
                     .offset = work(task.offset),
                     .jitter = work(task.jitter),
                     .blocking = work(task.blocking),
                     .preemptive = task.preemptive,
                     .cyclic = task.order == FrameOrder::Cyclic};
    result.frames.reserve(task.frames.size());
    for (const Frame& frame : task.frames) {
        result.frames.push_back({work(frame.wcet), room(frame.separation), room(frame.effectiveDeadline())});
        // Both ends round as the WCET does, which keeps the nesting.
        for (std::size_t item = 0; const SectionSpan& span : spansOf(frame)) {
            const Section& section = frame.sections[item++];
            const ResourceIndex resource = resources.try_emplace(section.resource, resources.size()).first->second;
            result.frames.back().sections.push_back(
                {resource, work(span.start), work(span.end), work(section.length), span.outer});
        }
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
    TimedSet result{.tick = tickOf(set),
                    .scheduler = set.scheduler,
                    .arrivals = set.arrivals,
                    .protocol = set.protocol,
                    .resources = resourcesOf(set.tasks)};
    ResourceNumbers resources;
    result.tasks.reserve(set.tasks.size());
    for (const Task& task : set.tasks) {
        result.tasks.push_back(roundedTask(task, result.tick, side, resources));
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

std::vector<FrameIndex> TimedTask::reachableFrom(std::vector<FrameIndex> starts) const {
    std::vector<char> reached(frames.size(), anyOrder ? 1 : 0);
    while (!starts.empty()) {
        const FrameIndex frame = starts.back();
        starts.pop_back();
        if (std::exchange(reached[frame], 1) == 0) {
            std::ranges::copy(successors(frame), std::back_inserter(starts));
        }
    }
    std::vector<FrameIndex> all = successors({});
    std::erase_if(all, [&](FrameIndex frame) { return reached[frame] == 0; });
    return all;
}

Scenario TimedTask::inListedOrder() const {
    return {successors({}), 0};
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
    return std::ranges::max_element(frames, {}, &TimedFrame::wcet)->wcet;
}

Time TimedTask::shortestDeadline() const {
    return std::ranges::min_element(frames, {}, &TimedFrame::deadline)->deadline;
}

Time TimedTask::shortestSeparation() const {
    if (anyOrder) {
        return std::ranges::min_element(frames, {}, &TimedFrame::separation)->separation;
    }
    return edges.empty() ? never : std::ranges::min(edges, {}, &TimedEdge::separation).separation;
}

bool TimedTask::deadlinesAreInOrder() const {
    if (anyOrder) {
        const Time shortest = shortestDeadline();
        return std::ranges::all_of(
            frames, [&](const TimedFrame& frame) { return frame.deadline <= frame.separation + shortest; });
    }
    return std::ranges::all_of(edges, [&](const TimedEdge& edge) {
        return frames[edge.from].deadline <= edge.separation + frames[edge.to].deadline;
    });
}

bool TimedTask::hasSections() const {
    return std::ranges::any_of(frames, [](const TimedFrame& frame) { return !frame.sections.empty(); });
}

bool TimedSet::hasSections() const {
    return std::ranges::any_of(tasks, &TimedTask::hasSections);
}

bool TimedSet::isPreemptive() const {
    return std::ranges::all_of(tasks, &TimedTask::preemptive);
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
    ResourceNumbers resources;
    return roundedTask(task, tick, Side::Safe, resources);
}

TimedSet rescaled(TimedSet set, std::int64_t workFactor, std::int64_t timeFactor) {
    const auto scale = [](Time& time, std::int64_t factor) {
        time *= factor;
        // Analyses add a few values without a check.
        if (time > limits::value * 100) {
            throw TimeOverflow();
        }
    };
    for (TimedTask& task : set.tasks) {
        scale(task.blocking, workFactor);
        scale(task.jitter, timeFactor);
        scale(task.offset, timeFactor);
        for (TimedFrame& frame : task.frames) {
            scale(frame.wcet, workFactor);
            scale(frame.separation, timeFactor);
            scale(frame.deadline, timeFactor);
            for (TimedSection& section : frame.sections) {
                for (Time* time : {&section.start, &section.end, &section.length}) {
                    scale(*time, workFactor);
                }
            }
        }
        for (TimedEdge& edge : task.edges) {
            scale(edge.separation, timeFactor);
        }
        for (auto& [job, delay] : task.delays) {
            scale(delay, timeFactor);
        }
    }
    if (set.lenient) {
        set.lenient = std::make_shared<const TimedSet>(rescaled(*set.lenient, workFactor, timeFactor));
    }
    return set;
}

bool sameAnalysis(const TimedSet& left, const TimedSet& right) {
    const auto sameTask = [&](const TimedTask& a, const TimedTask& b) {
        return a.frames == b.frames && a.anyOrder == b.anyOrder && a.edges == b.edges && a.jitter == b.jitter &&
               a.blocking == b.blocking && a.preemptive == b.preemptive &&
               (left.arrivals == Arrivals::Sporadic || (a.offset == b.offset && a.cyclic == b.cyclic));
    };
    const bool samePolicy =
        left.scheduler == right.scheduler && left.arrivals == right.arrivals && left.protocol == right.protocol;
    const bool sameRounding =
        left.lenient && right.lenient ? sameAnalysis(*left.lenient, *right.lenient) : left.lenient == right.lenient;
    return left.tick == right.tick && samePolicy && sameRounding &&
           std::ranges::equal(left.tasks, right.tasks, sameTask);
}

} // namespace stepbound
