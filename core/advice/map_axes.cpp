// Which numbers a map starts on, and over which values.

#include "core/advice/schedulability_map.h"
#include "core/analysis/analyse.h"
#include "core/request/bounds.h"

#include <algorithm>
#include <cmath>

namespace stepbound {
namespace {

bool isProvenWith(TimedSet timedSet, const TaskSet& set, const std::vector<std::pair<Knob, Decimal>>& turns) try {
    for (const auto& [knob, value] : turns) {
        turn(timedSet, set, knob, knob.risingIsHarder() ? std::max(value, leastWcetOf(set.frame(knob.frame))) : value);
    }
    return analyse(timedSet, {.proofOnly = true}).verdict == Verdict::Schedulable;
} catch (const TimeOverflow&) {
    return false;
}

/// Of the highest task that is not proven, or of all if there is none, the frame whose bound is nearest to or furthest
/// past its deadline.
FrameRef criticalFrameOf(const TimedSet& set, const Analysis& analysis) {
    const auto failing = std::ranges::find_if(
        analysis.tasks, [](const TaskResult& task) { return task.verdict != Verdict::Schedulable; });
    std::pair<Ratio, FrameRef> critical;
    for (TaskIndex task = 0;
         task < set.tasks.size() && task <= static_cast<TaskIndex>(failing - analysis.tasks.begin()); ++task) {
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            critical = std::max(critical, {Ratio::of(analysis.frame({task, frame}).upper.value_or(never),
                                                     set.frame({task, frame}).deadline),
                                           {task, frame}});
        }
    }
    return critical.second;
}

/// The largest WCETs of the few other tasks that request most before the frame is due.
std::vector<Knob> rivalsOf(FrameRef critical, const TimedSet& set, const Analysis& analysis) {
    constexpr std::size_t most = 4;
    std::vector<std::pair<std::tuple<bool, bool, double>, Knob>> ranked;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        const std::vector<TimedFrame>& frames = set.tasks[task].frames;
        const auto largest = std::ranges::max_element(frames, {}, &TimedFrame::wcet);
        const double request = Line{analysis.tasks[task].slope, largest->wcet}.at(
            static_cast<double>(set.frame(critical).deadline.ticks()));
        // A task with a choice of frames is where the test and the truth part.
        if (task != critical.task) {
            ranked.push_back({{set.scheduler == Scheduler::Edf || task < critical.task, frames.size() > 1, request},
                              {Knob::Kind::Wcet, {task, static_cast<FrameIndex>(largest - frames.begin())}}});
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& each) { return each.first; });
    std::vector<Knob> rivals;
    for (std::size_t place = 0; place < std::min(most, ranked.size()); ++place) {
        rivals.push_back(ranked[place].second);
    }
    return rivals;
}

} // namespace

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
    const TimedSet timedSet = timed(set);
    const double now = valueOf(set, knob).toDouble();
    double load = 0;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        load += knob.kind == Knob::Kind::Wcet && task == knob.frame.task
                    ? 0
                    : boundsOf(timedSet.tasks[task]).upper.slope.toDouble();
    }
    const auto isProvenAt = [&](double value) {
        constexpr int digits = 3;
        return isProvenWith(timedSet, set,
                            {{knob, Decimal::nearest(value, static_cast<int>(std::log10(value)) - digits)}});
    };
    constexpr int mostSteps = 8;
    constexpr double step = 1.5;
    if (knob.risingIsHarder()) {
        const Frame& frame = set.frame(knob.frame);
        const double full =
            std::min(frame.effectiveDeadline().toDouble(), std::max(1 - load, 0.1) * frame.separation.toDouble());
        // The truth seldom allows more than a few times what the test does.
        double until = full;
        for (int steps = 0; steps < mostSteps && until > 3 * now && !isProvenAt(until / 3); ++steps) {
            until /= step;
        }
        return axisOver(set, knob, 0, std::max(1.5 * now, 1.25 * until), count);
    }
    double enough = now;
    int steps = 0;
    for (; steps < mostSteps && !isProvenAt(enough); ++steps) {
        enough *= step;
    }
    enough = steps < mostSteps ? enough : now;
    return knob.kind == Knob::Kind::Speed ? axisOver(set, knob, 0.75 * std::min(load, 1.0), 1.25 * enough, count)
                                          : axisOver(set, knob, 0, std::max(2 * now, 1.25 * enough), count);
}

std::pair<Knob, Knob> tellingKnobs(const TaskSet& set) {
    const TimedSet timedSet = timed(set);
    const Analysis analysis = analyse(timedSet);
    const FrameRef critical = criticalFrameOf(timedSet, analysis);
    const Knob own{Knob::Kind::Wcet, critical};
    const std::vector<Knob> rivals = rivalsOf(critical, timedSet, analysis);
    if (rivals.empty()) {
        return {{Knob::Kind::Separation, critical}, own};
    }
    // Halfway to their easy ends the set must be proven, or the test's region would be a sliver or nothing.
    const auto halved = [&](Knob knob) {
        return std::pair(knob, std::max(leastWcetOf(set.frame(knob.frame)),
                                        timedSet.tick.toDecimal(Time(timedSet.frame(knob.frame).wcet.ticks() / 2))));
    };
    std::vector<std::pair<Knob, Knob>> pairs;
    for (auto first = rivals.begin(); first != rivals.end(); ++first) {
        pairs.emplace_back(*first, own);
        std::for_each(rivals.begin(), first, [&](Knob earlier) { pairs.emplace_back(earlier, *first); });
    }
    const auto telling = std::ranges::find_if(pairs, [&](const auto& pair) {
        return isProvenWith(timedSet, set, {halved(pair.first), halved(pair.second)});
    });
    return telling != pairs.end() ? *telling : std::pair(rivals.front(), Knob{Knob::Kind::Speed});
}

} // namespace stepbound
