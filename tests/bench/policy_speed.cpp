// How fast EDF, blocking and the map are, each beside a plain way to the same answer.

#include "core/advice/schedulability_map.h"
#include "core/analysis/analyse.h"
#include "core/io/common/keywords.h"
#include "core/model/random.h"
#include "core/request/dbf.h"
#include "tests/bench/report.h"

#include <algorithm>
#include <utility>

namespace stepbound::bench {
namespace {

/// With deadlines equal to separations the load alone would decide.
GeneratorOptions edfSetsOf(std::size_t tasks, std::size_t frames, int decades) {
    GeneratorOptions options = setsOf(tasks, frames, decades);
    options.scheduler = Scheduler::Edf;
    options.deadlineRatio = Decimal(5, -1);
    return options;
}

Time busyPeriodOf(std::vector<Dbf>& curves) {
    Time t;
    for (Time next = oneTick; next != t;) {
        t = std::exchange(next, zeroTime);
        for (Dbf& curve : curves) {
            next += curve.requests().at(t);
        }
    }
    return t;
}

bool everyDeadlineFits(const TimedSet& set) {
    std::vector<Dbf> curves(set.tasks.begin(), set.tasks.end());
    const Time end = busyPeriodOf(curves);
    std::vector<Step> rises;
    for (Dbf& curve : curves) {
        Time before;
        for (const Step& step : trace(curve, zeroTime, end, SIZE_MAX).steps) {
            rises.push_back({step.after, step.value - std::exchange(before, step.value)});
        }
    }
    std::ranges::sort(rises);
    Time demand;
    return std::ranges::all_of(rises, [&](const Step& rise) { return (demand += rise.value) <= rise.after; });
}

Time spurisResponse(const TimedSet& set, TaskIndex analysed, Time busyPeriod) {
    const TimedFrame& own = set.frame({analysed, 0});
    std::vector<Time> arrivals;
    for (const TimedTask& task : set.tasks) {
        for (Time arrival = task.frames[0].deadline - own.deadline; arrival < busyPeriod;
             arrival += task.frames[0].separation) {
            if (arrival >= zeroTime) {
                arrivals.push_back(arrival);
            }
        }
    }
    std::ranges::sort(arrivals);
    Time worst = own.wcet;
    Time finish = oneTick;
    for (const Time arrival : arrivals) {
        const Time due = arrival + own.deadline;
        for (Time t; t != finish;) {
            t = std::exchange(finish, own.wcet * (arrival / own.separation + 1));
            for (const TimedTask& task : set.tasks) {
                if (const TimedFrame& other = task.frames[0]; &other != &own && other.deadline <= due) {
                    finish +=
                        other.wcet *
                        (std::min((t - oneTick) / other.separation, (due - other.deadline) / other.separation) + 1);
                }
            }
        }
        worst = std::max(worst, finish - arrival);
    }
    return worst;
}

void measureEdf() {
    for (const auto& [tasks, count, aim] : {std::tuple(100U, 21U, "10 ms"), {1000U, 5U, "300 ms"}}) {
        const std::vector<TimedSet> sets = sample(edfSetsOf(tasks, 10, 3), count);
        const std::string size = std::to_string(tasks) + " × 10 over 3 decades";
        const auto isProven = [](const TimedSet& set) {
            return analyse(set, {.proofOnly = true}).verdict == Verdict::Schedulable;
        };
        requireAgreement(std::ranges::equal(sets, sets, {}, isProven, everyDeadlineFits));
        printRow("EDF verdict, " + size, shown(medianTime(sets, isProven), "ms"), aim,
                 shown(medianTime(sets, everyDeadlineFits), "ms") + " by checking every deadline");
        printRow("The same with every frame's bound",
                 shown(medianTime(sets, [](const TimedSet& set) { analyse(set); }), "ms"), "", "the row above");
    }
    GeneratorOptions options = edfSetsOf(100, 1, 2);
    options.deadlineRatio = 1;
    const std::vector<TimedSet> sets = sample(options, 11);
    const auto bySpuri = [](const TimedSet& set) {
        std::vector<Dbf> curves(set.tasks.begin(), set.tasks.end());
        const Time busyPeriod = busyPeriodOf(curves);
        std::vector<std::optional<Time>> responses;
        for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
            responses.emplace_back(spurisResponse(set, task, busyPeriod));
        }
        return responses;
    };
    for (const TimedSet& set : sets) {
        requireAgreement(std::ranges::equal(analyse(set).tasks, bySpuri(set), {},
                                            [](const TaskResult& task) { return task.frames[0].upper; }));
    }
    printRow("All EDF responses, 100 × 1 over 2 decades",
             shown(medianTime(sets, [](const TimedSet& set) { analyse(set); }), "ms"), "2 ms",
             shown(medianTime(sets, bySpuri), "ms") + " by Spuri's analysis, task by task");
}

/// Every frame holds one resource for a hundredth of its WCET, and inside that a later one for half as long.
TaskSet withResources(TaskSet set, std::int64_t resources) {
    Random random(1);
    for (Task& task : set.tasks) {
        for (Frame& frame : task.frames) {
            const std::int64_t outer = random.between(0, resources - 2);
            const std::int64_t length = Tick{}.floor(frame.wcet).ticks() / 200 + 1;
            frame.sections = {{std::to_string(outer), std::min(Decimal(2 * length), frame.wcet), 0},
                              {std::to_string(random.between(outer + 1, resources - 1)), length, 0}};
        }
    }
    return set;
}

void measureBlocking() {
    const auto test = [](const TimedSet& set) { analyse(set); };
    std::vector<TimedSet> sets = sample(setsOf(100, 10, 3), 11);
    const std::string baseline = shown(medianTime(sets, test), "ms") + " without sections";
    for (std::size_t index = 0; index < sets.size(); ++index) {
        sets[index] = timed(withResources(generate(setsOf(100, 10, 3), index), 20));
    }
    for (const Protocol protocol : allProtocols) {
        std::ranges::for_each(sets, [&](TimedSet& set) { set.protocol = protocol; });
        printRow(std::string("Test, 100 × 10 with 20 resources, ") + io::keyword(protocol),
                 shown(medianTime(sets, test), "ms"), "20 ms", baseline);
    }
}

void measureMap() {
    std::vector<double> times;
    std::vector<double> plainTimes;
    for (std::uint64_t index = 0; index < 11; ++index) {
        const TaskSet set = generate(setsOf(20, 5, 2), index);
        const auto [x, y] = criticalParameters(set);
        const SchedulabilityMap map(set, axisFor(set, x, usualMapColumns), axisFor(set, y, usualMapRows));
        Boundary boundary;
        times.push_back(timeOf([&] { boundary = map.boundaryOf(Region::Test); }).count());
        std::vector<Decimal> fromEasy = map.y().values;
        if (!y.risingIsHarder()) {
            std::ranges::reverse(fromEasy);
        }
        const auto bisectEachColumn = [&] {
            for (std::size_t column = 0; column < boundary.size(); ++column) {
                const auto beyond = std::ranges::partition_point(fromEasy, [&](const Decimal& value) {
                    return analyse(map.setAt(map.x().values[column], value), {.proofOnly = true}).verdict ==
                           Verdict::Schedulable;
                });
                requireAgreement(beyond == fromEasy.begin() ? !boundary[column].limit
                                                            : boundary[column].limit == *std::prev(beyond));
            }
        };
        plainTimes.push_back(timeOf(bisectEachColumn).count());
    }
    printRow("The map's test region, 20 × 5 over 2 decades", shown(median(times), "ms"), "100 ms",
             shown(median(plainTimes), "ms") + " by bisecting each column");
}

} // namespace

void measurePolicies() {
    printHeading("EDF, blocking and the map");
    measureEdf();
    measureBlocking();
    measureMap();
}

} // namespace stepbound::bench
