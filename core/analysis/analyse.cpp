#include "core/analysis/analyse.h"

#include "core/edf/edf_analysis.h"
#include "core/periodic/periodic_analysis.h"
#include "core/priority/arranger.h"
#include "core/priority/priority_analysis.h"
#include "core/request/scenarios.h"
#include "core/response/mrbf_test.h"
#include "core/response/pessimism.h"

#include <algorithm>

namespace stepbound {
namespace {

Analysis analyseSporadic(const TimedSet& set, const AnalysisOptions& options) {
    return set.scheduler == Scheduler::Edf ? edf::analyseSporadic(set, options) : analyseFixedPriorities(set, options);
}

Analysis analyseTicks(const TimedSet& set, const AnalysisOptions& options) {
    if (set.arrivals == Arrivals::Sporadic) {
        return analyseSporadic(set, options);
    }
    TimedSet sporadic = set;
    sporadic.arrivals = Arrivals::Sporadic;
    return analysePeriodic(set, options, [&](const AnalysisOptions& how) { return analyseSporadic(sporadic, how); });
}

/// Whether a miss in the set that is rounded the lenient way is also one in the set as it was written.
bool missesCarryOver(const TimedSet& set) {
    const auto sameInstants = [](const TimedTask& a, const TimedTask& b) {
        return a.offset == b.offset && a.edges == b.edges &&
               std::ranges::equal(a.frames, b.frames, {}, &TimedFrame::separation, &TimedFrame::separation);
    };
    return !set.hasSections() &&
           (set.arrivals == Arrivals::Sporadic || std::ranges::equal(set.tasks, set.lenient->tasks, sameInstants));
}

/// Values were rounded to the safe side, so a miss counts only if it also happens with them rounded the other way.
Analysis analyseRounded(const TimedSet& set, AnalysisOptions options) {
    options.search.onProgress = nullptr;
    options.search.resume = nullptr;
    options.search.budget /= 2;
    Analysis analysis = analyseTicks(set, options);
    if (analysis.verdict != Verdict::Unschedulable) {
        return analysis;
    }
    options.proofOnly = false;
    // Callers try other policies on a copy of the set, and leave its lenient twin as it is.
    TimedSet twin = *set.lenient;
    std::tie(twin.scheduler, twin.arrivals, twin.protocol) = std::tie(set.scheduler, set.arrivals, set.protocol);
    const Analysis lenient = analyseTicks(twin, options);
    const bool carriesOver = missesCarryOver(set);
    for (TaskIndex task = 0; task < analysis.tasks.size(); ++task) {
        for (FrameIndex frame = 0; FrameResult & result : analysis.tasks[task].frames) {
            const FrameResult& other = lenient.frame({task, frame++});
            const bool isReal = other.overloaded || (carriesOver && other.verdict == Verdict::Unschedulable);
            result.verdict = isReal ? result.verdict : std::min(result.verdict, Verdict::NotProven);
        }
    }
    analysis.sumUpVerdicts();
    return analysis;
}

Arrangement arrangementOf(const TimedSet& set, FrameRef frame, const FrameResult& result) {
    if (result.witness && result.witness->arrangement) {
        Arrangement arrangement = *result.witness->arrangement;
        if (arrangement.scenarios.empty()) {
            arrangement.scenarios = periodicScenarios(set);
        }
        return arrangement;
    }
    if (set.arrivals == Arrivals::Periodic) {
        return likelyPeriodicCase(set, frame);
    }
    return set.scheduler == Scheduler::Edf ? edf::likelyWorstCase(set, frame)
                                           : Arranger(set).arrange(frame, result.witness.get());
}

} // namespace

Analysis analyse(const TimedSet& set, const AnalysisOptions& options) {
    // The fixed-priority equations check their own witnesses against rounding.
    return set.lenient && !mixesScenariosOnly(set) ? analyseRounded(set, options) : analyseTicks(set, options);
}

WorstCase worstCaseOf(const TimedSet& set, FrameRef frame, const FrameResult& result) {
    WorstCase worstCase = staged(set, arrangementOf(set, frame, result));
    // A periodic witness may lie far out.
    worstCase.options.mostJobs *= set.arrivals == Arrivals::Periodic ? 10 : 1;
    return worstCase;
}

Analysis mrbfTest(const TimedSet& set, const TestOptions& options) {
    return analyse(set, {options.periods ? Method::Approximation : Method::Mrbf,
                         options.periods.value_or(1),
                         {.stop = options.stop},
                         options.endsAtFirstFailure});
}

Analysis exactSearch(const TimedSet& set, const SearchOptions& options) {
    return analyse(set, {.method = Method::Exact, .search = options});
}

} // namespace stepbound
