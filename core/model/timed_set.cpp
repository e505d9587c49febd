#include "core/model/timed_set.h"

#include "core/model/sections.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace stepbound {
namespace {

// The bindings in this file name every field, so that a new one does not compile until it has been thought of.

/// Numbers resources as they are first met, as resourcesOf() lists them.
using ResourceNumbers = std::unordered_map<std::string_view, ResourceIndex>;

TimedFrame roundedFrame(const Frame& frame, Rounder round, ResourceNumbers& resources) {
    const auto& [name, wcet, separation, deadline, unknown, sections, alternatives] = frame;
    TimedFrame result{round.work(wcet), round.room(separation), round.room(deadline.value_or(separation))};
    result.alternatives = alternatives && sections.size() > 1;
    // Both ends round as the WCET does, which keeps the nesting.
    for (std::size_t item = 0; const SectionSpan& span : spansOf(frame)) {
        const Section& section = sections[item++];
        const ResourceIndex resource = resources.try_emplace(section.resource, resources.size()).first->second;
        result.sections.push_back(
            {resource, round.work(span.start), round.work(span.end), round.work(section.length), span.outer});
    }
    return result;
}

TimedTask roundedTask(const Task& task, Rounder round, ResourceNumbers& resources) {
    const auto& [name, frames, order, edges, offset, jitter, blocking, scenarios, activeScenario, delays, unknown,
                 preemptive] = task;
    TimedTask result{.anyOrder = order == FrameOrder::Any,
                     .offset = round.work(offset),
                     .jitter = round.work(jitter),
                     .blocking = round.work(blocking),
                     .preemptive = preemptive,
                     .cyclic = order == FrameOrder::Cyclic};
    result.frames.reserve(frames.size());
    for (const Frame& frame : frames) {
        result.frames.push_back(roundedFrame(frame, round, resources));
    }
    if (order == FrameOrder::Cyclic) {
        for (FrameIndex from = 0; from < frames.size(); ++from) {
            result.edges.push_back({from, (from + 1) % frames.size(), result.frames[from].separation});
        }
    } else if (order == FrameOrder::Graph) {
        for (const Edge& edge : edges) {
            const Decimal separation = edge.separation.value_or(frames[edge.from].separation);
            result.edges.push_back({edge.from, edge.to, round.room(separation)});
        }
        std::ranges::sort(result.edges);
    }
    if (activeScenario < scenarios.size()) {
        result.chosen = result.legalPart(scenarios[activeScenario]);
    }
    for (const auto& [job, delay] : delays) {
        result.delays.emplace(job, round.tick.ceil(delay));
    }
    return result;
}

TimedSet roundedSet(const TaskSet& set, Rounder round) {
    const auto& [name, unit, notes, tasks, unknown, scheduler, arrivals, protocol] = set;
    TimedSet result{round.tick, {}, {}, scheduler, arrivals, protocol, resourcesOf(tasks)};
    ResourceNumbers resources;
    result.tasks.reserve(tasks.size());
    for (const Task& task : tasks) {
        result.tasks.push_back(roundedTask(task, round, resources));
    }
    return result;
}

void scale(Time& time, std::int64_t factor) {
    time *= factor;
    // Analyses add a few values without a check.
    if (time > limits::value * 100) {
        throw TimeOverflow();
    }
}

void rescale(TimedTask& task, std::int64_t workFactor, std::int64_t timeFactor) {
    auto& [frames, anyOrder, edges, offset, jitter, blocking, chosen, delays, preemptive, cyclic, blockedFromBefore] =
        task;
    scale(blocking, workFactor);
    scale(jitter, timeFactor);
    scale(offset, timeFactor);
    for (auto& [wcet, separation, deadline, sections, alternatives] : frames) {
        scale(wcet, workFactor);
        scale(separation, timeFactor);
        scale(deadline, timeFactor);
        for (auto& [resource, start, end, length, outer] : sections) {
            scale(start, workFactor);
            scale(end, workFactor);
            scale(length, workFactor);
        }
    }
    for (auto& [from, to, separation] : edges) {
        scale(separation, timeFactor);
    }
    for (auto& [job, delay] : delays) {
        scale(delay, timeFactor);
    }
}

/// Less what only its own schedule reads.
TimedTask asAnalysed(TimedTask task, Arrivals arrivals) {
    task.chosen.reset();
    task.delays.clear();
    if (!areExact(arrivals)) {
        task.offset = zeroTime;
        task.cyclic = false;
    }
    return task;
}

template <typename LatestDeadline>
bool areInOrder(const TimedTask& task, LatestDeadline latestDeadlineOf) {
    const Time shortest = task.shortestDeadline();
    for (FrameIndex frame = 0; task.anyOrder && frame < task.frames.size(); ++frame) {
        if (latestDeadlineOf(frame) > task.frames[frame].separation + shortest) {
            return false;
        }
    }
    return std::ranges::all_of(task.edges, [&](const TimedEdge& edge) {
        return latestDeadlineOf(edge.from) <= edge.separation + task.frames[edge.to].deadline;
    });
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
    return areInOrder(*this, [this](FrameIndex frame) { return frames[frame].deadline; });
}

bool TimedSet::deadlinesAreInOrder(TaskIndex task) const {
    return areInOrder(tasks[task], [&](FrameIndex frame) { return latestDeadline({task, frame}); });
}

bool TimedTask::hasSections() const {
    return std::ranges::any_of(frames, [](const TimedFrame& frame) { return !frame.sections.empty(); });
}

bool TimedSet::hasSections() const {
    return std::ranges::any_of(tasks, &TimedTask::hasSections);
}

bool TimedSet::hasJitter() const {
    return std::ranges::any_of(tasks, [](const TimedTask& task) { return task.jitter > zeroTime; });
}

bool TimedSet::hasTypedBlocking() const {
    return std::ranges::any_of(tasks, [](const TimedTask& task) { return task.blocking > zeroTime; });
}

bool TimedSet::hasRoundedDeadlines() const {
    return lenient &&
           std::ranges::any_of(frames(), [&](FrameRef at) { return latestDeadline(at) > frame(at).deadline; });
}

std::vector<FrameRef> TimedSet::frames() const {
    std::vector<FrameRef> all;
    for (TaskIndex task = 0; task < tasks.size(); ++task) {
        for (FrameIndex frame = 0; frame < tasks[task].frames.size(); ++frame) {
            all.push_back({task, frame});
        }
    }
    return all;
}

bool TimedSet::isPreemptive() const {
    return std::ranges::all_of(tasks, &TimedTask::preemptive);
}

TimedSet timed(const TaskSet& set) {
    const std::vector<Problem> problems = validate(set);
    if (!problems.empty() && problems.front().isError()) {
        throw InvalidTaskSet(problems.front());
    }
    TimedSet result = roundedSet(set, {tickOf(set)});
    if (!problems.empty()) {
        result.lenient = std::make_shared<const TimedSet>(roundedSet(set, {result.tick, false}));
    }
    return result;
}

TimedTask timed(const Task& task, Tick tick) {
    ResourceNumbers resources;
    return roundedTask(task, {tick}, resources);
}

TimedSet lenientTwinOf(const TimedSet& set) {
    TimedSet twin = set;
    if (set.lenient) {
        twin.tasks = set.lenient->tasks;
        twin.lenient.reset();
    }
    return twin;
}

TimedSet withTasks(const TimedSet& set, const std::vector<TaskIndex>& tasks) {
    TimedSet result = set;
    result.tasks.resize(tasks.size());
    std::ranges::transform(tasks, result.tasks.begin(), [&](TaskIndex task) { return set.tasks[task]; });
    if (set.lenient) {
        result.lenient = std::make_shared<const TimedSet>(withTasks(*set.lenient, tasks));
    }
    return result;
}

TimedSet rescaled(TimedSet set, std::int64_t workFactor, std::int64_t timeFactor) {
    auto& [tick, tasks, lenient, scheduler, arrivals, protocol, resources] = set;
    for (TimedTask& task : tasks) {
        rescale(task, workFactor, timeFactor);
    }
    if (lenient) {
        lenient = std::make_shared<const TimedSet>(rescaled(*lenient, workFactor, timeFactor));
    }
    return set;
}

bool sameAnalysis(const TimedSet& left, const TimedSet& right) {
    const auto& [tick, tasks, lenient, scheduler, arrivals, protocol, resources] = left;
    const auto sameTask = [&](const TimedTask& a, const TimedTask& b) {
        return a == b || asAnalysed(a, left.arrivals) == asAnalysed(b, left.arrivals);
    };
    return tick == right.tick && scheduler == right.scheduler && arrivals == right.arrivals &&
           protocol == right.protocol && std::ranges::equal(tasks, right.tasks, sameTask) &&
           (lenient && right.lenient ? sameAnalysis(*lenient, *right.lenient) : lenient == right.lenient);
}

} // namespace stepbound
