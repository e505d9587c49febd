#include "core/analysis/analyse.h"

#include "core/analysis/own_schedule.h"
#include "core/analysis/policies.h"
#include "core/request/scenarios.h"
#include "core/response/verdict.h"
#include "core/response/workers.h"

#include <algorithm>

namespace stepbound {
namespace {

Analysis analyseTicks(const TimedSet& set, const AnalysisOptions& options) {
    const auto end = later(std::chrono::steady_clock::now(), options.search.budget);
    Analysis analysis = policyOf(set).analyse(set, options);
    if (options.method == Method::Exact) {
        seekMissesInOwnSchedule(analysis, set, options, end);
    }
    return analysis;
}

bool locksAsWritten(const TimedSet& set) {
    return std::ranges::all_of(
        set.frames(), [&](FrameRef frame) { return set.frame(frame).sections == set.lenient->frame(frame).sections; });
}

/// The bounds of the first, with the witnesses and the overload of the second, if there is one.
Analysis combined(Analysis safe, const Analysis* lenient, const TimedSet& set) {
    const bool seemedToMiss = safe.verdict == Verdict::Unschedulable;
    for (TaskIndex task = 0; task < safe.tasks.size(); ++task) {
        for (FrameIndex frame = 0; FrameResult & result : safe.tasks[task].frames) {
            const FrameResult real = lenient != nullptr ? lenient->frame({task, frame++}) : FrameResult();
            result.witness = result.overloaded && real.overloaded ? nullptr : real.witness;
            result.overloaded = result.overloaded && real.overloaded;
        }
    }
    passVerdicts(safe, set);
    safe.outOfTime = safe.outOfTime || (lenient != nullptr && lenient->outOfTime);
    if (seemedToMiss) {
        const bool twinMayYetMiss = lenient != nullptr && lenient->verdict == Verdict::NotProven && lenient->outOfTime;
        safe.undecided = twinMayYetMiss ? Undecided::OutOfTime : Undecided::Rounding;
    }
    return safe;
}

/// What is proven with the values rounded to the safe side holds. What happens counts only if it does with them rounded
/// the other way.
Analysis analyseRounded(const TimedSet& set, const AnalysisOptions& options) {
    AnalysisOptions half = options;
    half.search.budget /= 2;
    half.search.resume = nullptr;
    if (options.search.onProgress) {
        half.search.onProgress = [&](const SearchProgress& progress) {
            options.search.onProgress(progressOf(combined(progress.analysis, nullptr, set)));
        };
    }
    Analysis safe = analyseTicks(set, half);
    if (safe.verdict != Verdict::Unschedulable && !options.wantsValues()) {
        return combined(std::move(safe), nullptr, set);
    }
    half.search.onProgress = nullptr;
    half.proofOnly = false;
    Analysis lenient = analyseTicks(lenientTwinOf(set), half);
    if (!locksAsWritten(set)) {
        lenient.dropWitnesses();
    }
    policyOf(set).keepRealWitnesses(set, lenient);
    return combined(std::move(safe), &lenient, set);
}

} // namespace

Analysis analyse(const TimedSet& set, const AnalysisOptions& options) {
    Analysis analysis = set.lenient ? analyseRounded(set, options) : analyseTicks(set, options);
    if (analysis.verdict != Verdict::NotProven || analysis.obstacle) {
        analysis.undecided.reset();
    } else if (options.method == Method::Exact && !analysis.undecided) {
        analysis.undecided = analysis.outOfTime ? Undecided::OutOfTime : Undecided::WorkLimit;
    }
    return analysis;
}

WorstCase worstCaseOf(const TimedSet& set, FrameRef frame, const FrameResult& result) {
    if (set.lenient && result.witness) {
        return worstCaseOf(lenientTwinOf(set), frame, result);
    }
    Arrangement arrangement = result.witness && result.witness->arrangement
                                  ? *result.witness->arrangement
                                  : policyOf(set).arrange(set, frame, result.witness.get());
    if (arrangement.scenarios.empty()) {
        arrangement.scenarios = periodicScenarios(set);
    }
    WorstCase worstCase = replayOf(set, arrangement);
    // A periodic witness may lie far out.
    worstCase.options.mostJobs *= areExact(set.arrivals) ? 10 : 1;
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
