// Which numbers a map starts on, and over which values.

#include "core/advice/schedulability_map.h"
#include "core/analysis/analyse.h"
#include "core/request/bounds.h"

#include <algorithm>
#include <cmath>

namespace stepbound {

MapAxis axisOver(const TaskSet& set, Knob knob, double from, double until, std::size_t count) {
    const Decimal least = knob.kind == Knob::Kind::Wcet ? leastWcetOf(set.frame(knob.frame)) : 0;
    from = std::max(from, least.toDouble());
    const double rough =
        std::max(until - from, std::max(from, 1.0) * 1e-9) / static_cast<double>(std::max<std::size_t>(count, 2) - 1);
    // A step of 1, 2, 2.5, 4 or 5 times a power of ten meets the round values, at which boundaries tend to lie.
    const int exponent = static_cast<int>(std::floor(std::log10(rough))) - 1;
    const auto distance = [&](std::int64_t digits) {
        return std::abs(std::log(Decimal(digits, exponent).toDouble() / rough));
    };
    const std::int64_t step = std::ranges::min({10, 20, 25, 40, 50, 100}, {}, distance);
    const double stepSize = Decimal(step, exponent).toDouble();
    MapAxis axis{knob};
    for (auto place = static_cast<std::int64_t>(from / stepSize);
         axis.values.size() < 2 || axis.values.back().toDouble() < until; ++place) {
        const Decimal value = std::max(Decimal(place * step, exponent), least);
        if ((value > 0 || knob.risingIsHarder()) && (axis.values.empty() || value > axis.values.back())) {
            axis.values.push_back(value);
        }
    }
    return axis;
}

MapAxis axisFor(const TaskSet& set, Knob knob, std::size_t count) {
    const double now = valueOf(set, knob).toDouble();
    if (knob.kind != Knob::Kind::Wcet) {
        return axisOver(set, knob, 0, 2 * now, count);
    }
    const TimedSet timedSet = timed(set);
    double spare = 1;
    for (TaskIndex task = 0; const TimedTask& other : timedSet.tasks) {
        spare -= task++ == knob.frame.task ? 0 : boundsOf(other).upper.slope.toDouble();
    }
    const Frame& frame = set.frame(knob.frame);
    const double full =
        std::min(frame.effectiveDeadline().toDouble(), std::max(spare, 0.1) * frame.separation.toDouble());
    return axisOver(set, knob, 0, std::max(1.5 * now, 1.25 * full), count);
}

std::pair<Knob, Knob> tellingKnobs(const TaskSet& set) {
    const TimedSet timedSet = timed(set);
    const Analysis analysis = analyse(timedSet);
    FrameRef critical;
    double highest = -1;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            const double share =
                Ratio::of(analysis.frame({task, frame}).upper.value_or(never), timedSet.frame({task, frame}).deadline)
                    .toDouble();
            std::tie(highest, critical) =
                std::max(std::pair(highest, critical), std::pair(share, FrameRef{task, frame}));
        }
    }
    // A task with a choice of frames is where the test and the truth part.
    const auto harm = [&](TaskIndex task) {
        const bool goesFirst = set.scheduler == Scheduler::Edf || task < critical.task;
        return std::tuple(task != critical.task, goesFirst, !timedSet.tasks[task].hasOneScenario(),
                          analysis.tasks[task].slope);
    };
    TaskIndex other = 0;
    for (TaskIndex task = 1; task < set.tasks.size(); ++task) {
        other = harm(task) > harm(other) ? task : other;
    }
    if (other == critical.task) {
        return {{Knob::Kind::Separation, critical}, {Knob::Kind::Wcet, critical}};
    }
    const std::vector<TimedFrame>& frames = timedSet.tasks[other].frames;
    const auto largest =
        static_cast<FrameIndex>(std::ranges::max_element(frames, {}, &TimedFrame::wcet) - frames.begin());
    return {{Knob::Kind::Wcet, {other, largest}}, {Knob::Kind::Wcet, critical}};
}

} // namespace stepbound
