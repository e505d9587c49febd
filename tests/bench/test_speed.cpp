// How fast the MRBF and the test are, beside Algorithm 1 and the textbook's iteration.

#include "core/analysis/analyse.h"
#include "core/request/mrbf.h"
#include "core/request/paper_algorithm.h"
#include "tests/bench/report.h"

#include <algorithm>
#include <fstream>

namespace stepbound::bench {
namespace {

/// Each frame's first job, in order; `never` where it passes the deadline.
using Responses = std::vector<Time>;
using Baseline = Responses (*)(const TimedSet&);

template <typename Request>
Responses iterateFromScratch(const TimedSet& set, Request request) {
    Responses responses;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        for (const TimedFrame& frame : set.tasks[task].frames) {
            Time next = frame.wcet;
            for (Time t; t != next && next <= frame.deadline;) {
                t = next;
                next = frame.wcet;
                for (TaskIndex higher = 0; higher < task; ++higher) {
                    next += request(higher, t);
                }
            }
            responses.push_back(next <= frame.deadline ? next : never);
        }
    }
    return responses;
}

/// The paper's Δ for each task: the longest deadline below it.
std::vector<Time> horizonsOf(const TimedSet& set) {
    std::vector<Time> horizons(set.tasks.size(), oneTick);
    for (TaskIndex task = set.tasks.size() - 1; task > 0; --task) {
        horizons[task - 1] =
            std::max(horizons[task], std::ranges::max(set.tasks[task].frames, {}, &TimedFrame::deadline).deadline);
    }
    return horizons;
}

std::vector<std::vector<Step>> byAlgorithm1(const TimedSet& set) {
    std::vector<std::vector<Step>> curves;
    for (const Time horizon : horizonsOf(set)) {
        PaperAlgorithm algorithm(set.tasks[curves.size()], horizon, PaperAlgorithm::Pruning::On);
        algorithm.run();
        curves.push_back(algorithm.steps());
    }
    return curves;
}

Responses papersTest(const TimedSet& set) {
    const std::vector<std::vector<Step>> curves = byAlgorithm1(set);
    return iterateFromScratch(set, [&](TaskIndex task, Time t) { return plateauAmong(curves[task], never, t).value; });
}

Responses plainIteration(const TimedSet& set) {
    std::vector<Mrbf> curves(set.tasks.begin(), set.tasks.end());
    return iterateFromScratch(set, [&](TaskIndex task, Time t) { return curves[task].at(t); });
}

Responses textbookTest(const TimedSet& set) {
    return iterateFromScratch(set, [&](TaskIndex task, Time t) {
        const TimedFrame& frame = set.tasks[task].frames.front();
        return frame.wcet * ((t + frame.separation - oneTick) / frame.separation);
    });
}

/// The baselines stop at the deadline and know no queued jobs, so they can be held to the test only until one fails.
void checkAgreement(const Analysis& analysis, const Responses& baseline) {
    auto response = baseline.begin();
    for (const TaskResult& task : analysis.tasks) {
        for (const FrameResult& frame : task.frames) {
            requireAgreement(task.verdict == Verdict::Schedulable ? frame.upper == *response
                                                                  : *response == never || frame.upper >= *response);
            ++response;
        }
    }
}

double testTime(const std::vector<TimedSet>& sets) {
    return medianTime(sets, [](const TimedSet& set) { mrbfTest(set); });
}

double baselineTime(const std::vector<TimedSet>& sets, Baseline baseline) {
    std::vector<double> times;
    for (const TimedSet& set : sets) {
        Responses responses;
        times.push_back(timeOf([&] { responses = baseline(set); }).count());
        checkAgreement(mrbfTest(set), responses);
    }
    return median(times);
}

std::vector<TimedSet> timesThousand(std::vector<TimedSet> sets) {
    for (TimedSet& set : sets) {
        set = rescaled(set, 1000, 1000);
    }
    return sets;
}

std::string peakMemory() {
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;) {
        if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) {
            return shown(kilobytes / 1024, "MB");
        }
    }
    return "memory unknown";
}

void compareWithAlgorithm1() {
    const std::vector<TimedSet> sets = sample(setsOf(100, 5, 2), 11);
    const auto row = [](const std::string& work, double ours, double papers) {
        printRow(work, shown(ours, "ms") + ", " + shown(papers / ours, "times as fast"), "100 times",
                 shown(papers, "ms") + " on the pruned Algorithm 1");
    };
    const auto mergeSteps = [](const TimedSet& set) {
        for (TaskIndex task = 0; const Time horizon : horizonsOf(set)) {
            Mrbf(set.tasks[task++]).at(horizon);
        }
    };
    row("All MRBFs up to Δ, 100 × 5 over 2 decades", medianTime(sets, mergeSteps), medianTime(sets, byAlgorithm1));
    row("Test, the same sets", testTime(sets), baselineTime(sets, papersTest));
}

void compareWithTextbook() {
    const std::vector<TimedSet> sets = sample(setsOf(100, 1, 2), 21);
    const double plain = testTime(sets);
    const double scaled = testTime(timesThousand(sets));
    printRow("Test, 100 × 1 over 2 decades", shown(plain, "ms"), "0.05 ms",
             shown(baselineTime(sets, textbookTest), "ms") + " by the textbook's iteration");
    printRow("The same, times × 1,000", shown(scaled, "ms") + ", " + shown(100 * scaled / plain, "%"), "80 to 120 %",
             "the row above");
}

} // namespace

void measureTest() {
    printHeading("The MRBF test of all frames");
    const auto plainRow = [](const std::string& work, const std::vector<TimedSet>& sets, const std::string& measured,
                             const std::string& aim) {
        printRow(work, measured, aim, shown(baselineTime(sets, plainIteration), "ms") + " by plain iteration");
    };
    const std::vector<TimedSet> huge = sample(setsOf(1000, 10, 3), 5);
    const double hugeTime = testTime(huge);
    plainRow("Test, 1,000 × 10 over 3 decades", huge, shown(hugeTime, "ms") + ", " + peakMemory(), "300 ms, 200 MB");
    const std::vector<TimedSet> large = sample(setsOf(100, 10, 3), 21);
    plainRow("Test, 100 × 10 over 3 decades", large, shown(testTime(large), "ms"), "10 ms");
    GeneratorOptions graphOptions = setsOf(25, 10, 2);
    graphOptions.order = FrameOrder::Graph;
    const std::vector<TimedSet> graphs = sample(graphOptions, 21);
    plainRow("Test, 25 × 10 graph tasks over 2 decades", graphs, shown(testTime(graphs), "ms"), "50 ms");
    compareWithAlgorithm1();
    compareWithTextbook();
}

} // namespace stepbound::bench
