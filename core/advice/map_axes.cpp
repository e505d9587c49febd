// Which numbers a map starts on, and over which values.

#include "core/advice/schedulability_map.h"
#include "core/analysis/analyse.h"
#include "core/analysis/policies.h"
#include "core/request/bounds.h"

#include <algorithm>
#include <cmath>

namespace stepbound {
namespace {

bool isProvenWith(TimedSet timedSet, const TaskSet& set, const std::vector<std::pair<Parameter, Decimal>>& turns) try {
    for (const auto& [parameter, value] : turns) {
        setValue(timedSet, set, parameter,
                 parameter.risingIsHarder() ? std::max(value, leastWcetOf(set.frame(parameter.frame))) : value);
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
std::vector<Parameter> rivalsOf(FrameRef critical, const TimedSet& set, const Analysis& analysis) {
    constexpr std::size_t most = 4;
    std::vector<std::pair<std::tuple<bool, bool, double>, Parameter>> ranked;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        const std::vector<TimedFrame>& frames = set.tasks[task].frames;
        const auto largest = std::ranges::max_element(frames, {}, &TimedFrame::wcet);
        const double request = Line{analysis.tasks[task].slope, largest->wcet}.at(
            static_cast<double>(set.frame(critical).deadline.ticks()));
        // A task with a choice of frames is where the test and the truth part.
        if (task != critical.task) {
            ranked.push_back({{!policyOf(set).ranksTasks() || task < critical.task, frames.size() > 1, request},
                              {Parameter::Kind::Wcet, {task, static_cast<FrameIndex>(largest - frames.begin())}}});
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& each) { return each.first; });
    std::vector<Parameter> rivals;
    for (std::size_t place = 0; place < std::min(most, ranked.size()); ++place) {
        rivals.push_back(ranked[place].second);
    }
    return rivals;
}

} // namespace

MapAxis axisOver(const TaskSet& set, Parameter parameter, double from, double until, std::size_t count) {
    const Decimal least = parameter.kind == Parameter::Kind::Wcet ? leastWcetOf(set.frame(parameter.frame)) : 0;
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
    MapAxis axis{parameter};
    for (auto place = static_cast<std::int64_t>(from / stepSize);
         axis.values.size() < 2 || axis.values.back().toDouble() < until; ++place) {
        const Decimal value = std::max(Decimal(place * step, exponent), least);
        if ((value > 0 || parameter.risingIsHarder()) && (axis.values.empty() || value > axis.values.back())) {
            axis.values.push_back(value);
        }
    }
    return axis;
}

MapAxis axisFor(const TaskSet& set, Parameter parameter, std::size_t count) {
    const TimedSet timedSet = timed(set);
    const double now = valueOf(set, parameter).toDouble();
    double load = 0;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        load += parameter.kind == Parameter::Kind::Wcet && task == parameter.frame.task
                    ? 0
                    : boundsOf(timedSet.tasks[task]).upper.slope.toDouble();
    }
    const auto isProvenAt = [&](double value) {
        constexpr int digits = 3;
        return isProvenWith(timedSet, set,
                            {{parameter, Decimal::nearest(value, static_cast<int>(std::log10(value)) - digits)}});
    };
    constexpr int mostSteps = 8;
    constexpr double step = 1.5;
    if (parameter.risingIsHarder()) {
        const Frame& frame = set.frame(parameter.frame);
        const double full =
            std::min(frame.effectiveDeadline().toDouble(), std::max(1 - load, 0.1) * frame.separation.toDouble());
        // The truth seldom allows more than a few times what the test does.
        double until = full;
        for (int steps = 0; steps < mostSteps && until > 3 * now && !isProvenAt(until / 3); ++steps) {
            until /= step;
        }
        return axisOver(set, parameter, 0, std::max(1.5 * now, 1.25 * until), count);
    }
    double enough = now;
    int steps = 0;
    for (; steps < mostSteps && !isProvenAt(enough); ++steps) {
        enough *= step;
    }
    enough = steps < mostSteps ? enough : now;
    return parameter.kind == Parameter::Kind::Speed
               ? axisOver(set, parameter, 0.75 * std::min(load, 1.0), 1.25 * enough, count)
               : axisOver(set, parameter, 0, std::max(2 * now, 1.25 * enough), count);
}

std::pair<Parameter, Parameter> criticalParameters(const TaskSet& set) {
    const TimedSet timedSet = timed(set);
    const Analysis analysis = analyse(timedSet);
    const FrameRef critical = criticalFrameOf(timedSet, analysis);
    const Parameter own{Parameter::Kind::Wcet, critical};
    const std::vector<Parameter> rivals = rivalsOf(critical, timedSet, analysis);
    if (rivals.empty()) {
        return {{Parameter::Kind::Separation, critical}, own};
    }
    // Halfway to their easy ends the set must be proven, or the test's region would be a sliver or nothing.
    const auto halved = [&](Parameter parameter) {
        return std::pair(parameter,
                         std::max(leastWcetOf(set.frame(parameter.frame)),
                                  timedSet.tick.toDecimal(Time(timedSet.frame(parameter.frame).wcet.ticks() / 2))));
    };
    std::vector<std::pair<Parameter, Parameter>> pairs;
    for (auto first = rivals.begin(); first != rivals.end(); ++first) {
        pairs.emplace_back(*first, own);
        std::for_each(rivals.begin(), first, [&](Parameter earlier) { pairs.emplace_back(earlier, *first); });
    }
    const auto telling = std::ranges::find_if(pairs, [&](const auto& pair) {
        return isProvenWith(timedSet, set, {halved(pair.first), halved(pair.second)});
    });
    return telling != pairs.end() ? *telling : std::pair(rivals.front(), Parameter{Parameter::Kind::Speed});
}

} // namespace stepbound
