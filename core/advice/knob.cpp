#include "core/advice/knob.h"

#include "core/model/ratio.h"
#include "core/model/sections.h"

#include <algorithm>

namespace stepbound {
namespace {

Ratio ratioOf(const Decimal& value) {
    const Tick tick{std::max(0, -value.exponent())};
    return Ratio::of(tick.floor(value), tick.floor(1)).reduced();
}

void divideWork(TaskSet& set, Ratio speed) {
    const Tick tick{tickOf(set).decimals + 3};
    const auto divided = [&](const Decimal& work) {
        return tick.toDecimal(
            Time::fromWide((tick.ceil(work).wide() * speed.denominator + speed.numerator - 1) / speed.numerator));
    };
    for (Task& task : set.tasks) {
        task.blocking = divided(task.blocking);
        for (Frame& frame : task.frames) {
            for (std::size_t item = 0; const SectionSpan& span : spansOf(frame)) {
                Section& section = frame.sections[item++];
                section.start = section.start ? std::optional(divided(span.start)) : std::nullopt;
                section.length = divided(span.end) - divided(span.start);
            }
            frame.wcet = divided(frame.wcet);
        }
    }
}

void setFrame(TimedTask& timedTask, const Task& task, Knob knob, Time value) {
    const FrameIndex index = knob.frame.frame;
    TimedFrame& frame = timedTask.frames[index];
    if (knob.kind != Knob::Kind::Separation) {
        (knob.kind == Knob::Kind::Wcet ? frame.wcet : frame.deadline) = value;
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

Decimal valueOf(const TaskSet& set, Knob knob) {
    if (knob.kind == Knob::Kind::Speed) {
        return 1;
    }
    const Frame& frame = set.frame(knob.frame);
    return knob.kind == Knob::Kind::Wcet         ? frame.wcet
           : knob.kind == Knob::Kind::Separation ? frame.separation
                                                 : frame.effectiveDeadline();
}

Decimal leastWcetOf(const Frame& frame) {
    Decimal least;
    for (const SectionSpan& span : spansOf(frame)) {
        least = std::max(least, span.end);
    }
    return least;
}

TaskSet turned(TaskSet set, Knob knob, const Decimal& value) {
    if (knob.kind == Knob::Kind::Speed) {
        divideWork(set, ratioOf(value));
    } else if (knob.kind == Knob::Kind::Deadline) {
        set.frame(knob.frame).deadline = value;
    } else {
        (knob.kind == Knob::Kind::Wcet ? set.frame(knob.frame).wcet : set.frame(knob.frame).separation) = value;
    }
    return set;
}

void turn(TimedSet& timedSet, const TaskSet& set, Knob knob, const Decimal& value) {
    if (knob.kind == Knob::Kind::Speed) {
        const Ratio speed = ratioOf(value);
        timedSet = rescaled(std::move(timedSet), speed.denominator, speed.numerator);
        return;
    }
    const TaskIndex task = knob.frame.task;
    const Time safe = knob.risingIsHarder() ? timedSet.tick.ceil(value) : timedSet.tick.floor(value);
    setFrame(timedSet.tasks[task], set.tasks[task], knob, safe);
    if (timedSet.lenient) {
        TimedSet lenient = *timedSet.lenient;
        setFrame(lenient.tasks[task], set.tasks[task], knob,
                 knob.risingIsHarder() ? timedSet.tick.floor(value) : timedSet.tick.ceil(value));
        timedSet.lenient = std::make_shared<const TimedSet>(std::move(lenient));
    }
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
