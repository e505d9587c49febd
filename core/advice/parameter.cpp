#include "core/advice/parameter.h"

#include "core/model/ratio.h"
#include "core/model/sections.h"

#include <algorithm>

namespace stepbound {
namespace {

Ratio ratioOf(const Decimal& value) {
    const Tick tick{std::max(0, -value.numerator().exponent()), value.divisor()};
    return Ratio::of(tick.floor(value), tick.floor(1)).reduced();
}

void divideWork(TaskSet& set, const Decimal& speed) {
    for (Task& task : set.tasks) {
        task.blocking = task.blocking / speed;
        for (Frame& frame : task.frames) {
            frame.wcet = frame.wcet / speed;
            for (Section& section : frame.sections) {
                section.start = section.start ? std::optional(*section.start / speed) : std::nullopt;
                section.length = section.length / speed;
            }
        }
    }
}

void setFrame(TimedTask& timedTask, const Task& task, Parameter parameter, Time value) {
    const FrameIndex index = parameter.frame.frame;
    TimedFrame& frame = timedTask.frames[index];
    if (parameter.kind != Parameter::Kind::Separation) {
        (parameter.kind == Parameter::Kind::Wcet ? frame.wcet : frame.deadline) = value;
        return;
    }
    frame.separation = value;
    frame.deadline = task.frames[index].deadline ? frame.deadline : value;
    for (TimedEdge& edge : timedTask.edges) {
        const auto hasItsOwn = [&](const Edge& written) {
            return written.from == index && written.to == edge.to && written.separation;
        };
        if (edge.from == index && (timedTask.cyclic || std::ranges::none_of(task.edges, hasItsOwn))) {
            edge.separation = value;
        }
    }
}

} // namespace

Decimal valueOf(const TaskSet& set, Parameter parameter) {
    if (parameter.kind == Parameter::Kind::Speed) {
        return 1;
    }
    const Frame& frame = set.frame(parameter.frame);
    return parameter.kind == Parameter::Kind::Wcet         ? frame.wcet
           : parameter.kind == Parameter::Kind::Separation ? frame.separation
                                                           : frame.effectiveDeadline();
}

Decimal leastWcetOf(const Frame& frame) {
    Decimal least;
    for (const SectionSpan& span : spansOf(frame)) {
        least = std::max(least, span.end);
    }
    return least;
}

TaskSet withValue(TaskSet set, Parameter parameter, const Decimal& value) {
    if (parameter.kind == Parameter::Kind::Speed) {
        divideWork(set, value);
    } else if (parameter.kind == Parameter::Kind::Deadline) {
        set.frame(parameter.frame).deadline = value;
    } else {
        (parameter.kind == Parameter::Kind::Wcet ? set.frame(parameter.frame).wcet
                                                 : set.frame(parameter.frame).separation) = value;
    }
    return set;
}

void setValue(TimedSet& timedSet, const TaskSet& set, Parameter parameter, const Decimal& value) {
    if (parameter.kind == Parameter::Kind::Speed) {
        const Ratio speed = ratioOf(value);
        timedSet = rescaled(std::move(timedSet), speed.denominator, speed.numerator);
        return;
    }
    const TaskIndex task = parameter.frame.task;
    const auto setIn = [&](TimedSet& twin, Rounder round) {
        setFrame(twin.tasks[task], set.tasks[task], parameter,
                 parameter.risingIsHarder() ? round.work(value) : round.room(value));
    };
    if (timedSet.lenient || !timedSet.tick.holds(value)) {
        TimedSet lenient = lenientTwinOf(timedSet);
        setIn(lenient, {timedSet.tick, false});
        timedSet.lenient = std::make_shared<const TimedSet>(std::move(lenient));
    }
    setIn(timedSet, {timedSet.tick});
}

TimedSet withDecimals(TimedSet set, int decimals) {
    if (decimals > set.tick.decimals) {
        const std::int64_t factor = Tick{decimals - set.tick.decimals}.floor(1).ticks();
        set.tick.decimals = decimals;
        set = rescaled(std::move(set), factor, factor);
    }
    return set;
}

} // namespace stepbound
