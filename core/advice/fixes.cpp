#include "core/advice/fixes.h"

#include "core/advice/trial.h"
#include "core/analysis/analyse.h"
#include "core/analysis/policies.h"
#include "core/response/workers.h"

#include <algorithm>
#include <cmath>

namespace stepbound {
namespace {

Parameter parameterOf(const TimingFix& change) {
    return {change.field == Field::Wcet         ? Parameter::Kind::Wcet
            : change.field == Field::Separation ? Parameter::Kind::Separation
                                                : Parameter::Kind::Deadline,
            change.frame};
}

double relativeSize(const TimingFix& change) {
    const double from = change.from.toDouble();
    const double to = change.to.toDouble();
    return std::abs(to - from) / std::max(from, to);
}

/// The numbers that may help, each as a fix that changes nothing yet.
std::vector<TimingFix> candidatesFor(const TaskSet& set, const TimedSet& timedSet, const Analysis& analysis) {
    const std::optional<FrameRef> fault = analysis.frameAtFault();
    // Nothing below a task that fails can help it, unless it blocks.
    const bool lowerMatter = !policyOf(set).onlyTasksAboveMatter(timedSet);
    std::vector<TimingFix> candidates;
    for (TaskIndex task = !fault ? 0 : lowerMatter ? set.tasks.size() : fault->task + 1; task-- > 0;) {
        for (FrameIndex index = 0; const Frame& frame : set.tasks[task].frames) {
            const FrameRef at{task, index++};
            candidates.push_back({at, Field::Wcet, frame.wcet, frame.wcet});
            candidates.push_back({at, Field::Separation, frame.separation, frame.separation});
            if (analysis.frame(at).verdict != Verdict::Schedulable) {
                candidates.push_back({at, Field::Deadline, frame.effectiveDeadline(), frame.effectiveDeadline()});
            }
        }
    }
    return candidates;
}

/// The value that a change of that relative size leads to.
Time changedBy(double size, Parameter parameter, const Trial& trial) {
    const auto now = static_cast<double>(trial.present(parameter).ticks());
    const double value = parameter.risingIsHarder() ? std::floor(now * (1 - size)) : std::ceil(now / (1 - size));
    const Time time(static_cast<std::int64_t>(std::min(value, static_cast<double>(limits::value.ticks()))));
    return parameter.risingIsHarder() ? std::max(time, trial.easiest(parameter))
                                      : std::min(time, trial.easiest(parameter));
}

/// Tightens the fix of each candidate that is among the `most` smallest so far, and adds those that come to be.
void improve(std::vector<TimingFix>& changes, const std::vector<TimingFix>& candidates, std::size_t most,
             Trial& trial) {
    for (TimingFix candidate : candidates) {
        const Parameter parameter = parameterOf(candidate);
        const auto known = std::ranges::find(changes, parameter, parameterOf);
        std::optional<Time> good = known != changes.end() ? std::optional(trial.step().ceil(known->to)) : std::nullopt;
        // One trial shows that most candidates cannot beat the list.
        if (!good && most > 0 && changes.size() == most) {
            good = changedBy(relativeSize(changes.back()), parameter, trial);
            if (trial.verdictAt(parameter, *good) != Verdict::Schedulable) {
                continue;
            }
        }
        const std::optional<Time> limit =
            good ? trial.limitBetween(parameter, *good, trial.present(parameter), Verdict::NotProven).value
                 : trial.limitOf(parameter).value;
        if (limit > zeroTime) {
            candidate.to = trial.valueAt(parameter, *limit);
            (known != changes.end() ? *known : changes.emplace_back()) = candidate;
            std::ranges::stable_sort(changes, {}, relativeSize);
            changes.resize(std::min(changes.size(), most));
        }
    }
}

std::vector<Fix> freeFixesFor(const TimedSet& set, Budget budget, const std::stop_token& stop) {
    std::vector<Fix> fixes;
    const auto isProven = [&](const TimedSet& changed) {
        return analyse(
                   changed,
                   {Method::Exact, 1, {.budget = budget / 8, .goal = SearchOptions::Goal::Verdict, .stop = stop}, true})
                   .verdict == Verdict::Schedulable;
    };
    if (policyOf(set).ranksTasks()) {
        if (const Assignment found = assignPriorities(set, Method::Exact, budget / 2, stop);
            found.outcome == Assignment::Outcome::Found && !std::ranges::is_sorted(found.order)) {
            fixes.emplace_back(found.order);
        }
    }
    const auto under = [&](Scheduler scheduler, Protocol protocol) {
        TimedSet changed = set;
        changed.scheduler = scheduler;
        changed.protocol = protocol;
        return changed;
    };
    if (set.hasSections() && set.protocol != leastBlockingProtocol &&
        isProven(under(set.scheduler, leastBlockingProtocol))) {
        fixes.emplace_back(leastBlockingProtocol);
    }
    for (const Scheduler scheduler : allSchedulers) {
        if (scheduler != set.scheduler && isProven(under(scheduler, set.protocol))) {
            fixes.emplace_back(scheduler);
        }
    }
    return fixes;
}

} // namespace

std::vector<TimingFix> timingFixesFor(const TaskSet& set, std::size_t most, const std::stop_token& stop) {
    const TimedSet timedSet = timed(set);
    Trial trial(set, stop);
    std::vector<TimingFix> changes;
    improve(changes, candidatesFor(set, timedSet, analyse(timedSet, {.search = {.stop = stop}})), most, trial);
    return changes;
}

std::vector<Fix> fixesFor(const TaskSet& set, std::size_t mostTimingFixes, Budget budget, const std::stop_token& stop) {
    const TimedSet timedSet = timed(set);
    const Analysis analysis = analyse(
        timedSet, {Method::Exact, 1, {.budget = budget / 4, .goal = SearchOptions::Goal::Verdict, .stop = stop}});
    if (analysis.verdict == Verdict::Schedulable) {
        return {};
    }
    std::vector<Fix> fixes = freeFixesFor(timedSet, budget / 4, stop);
    const std::vector<TimingFix> candidates = candidatesFor(set, timedSet, analysis);
    Trial trial(set, stop);
    std::vector<TimingFix> changes;
    improve(changes, candidates, mostTimingFixes, trial);
    // Each of the test's fixes gets a share of the time, and then all others that the search may prove.
    const std::vector<TimingFix> ofTheTest = changes;
    for (const TimingFix& change : ofTheTest) {
        trial.searchUntil(later(std::chrono::steady_clock::now(), budget / 4 / static_cast<double>(ofTheTest.size())));
        improve(changes, {change}, mostTimingFixes, trial);
    }
    trial.searchUntil(later(std::chrono::steady_clock::now(), budget / 4));
    improve(changes, candidates, mostTimingFixes, trial);
    fixes.insert(fixes.end(), changes.begin(), changes.end());
    return fixes;
}

TaskSet withFix(TaskSet set, const Fix& fix) {
    if (const auto* order = std::get_if<PriorityOrder>(&fix)) {
        return reordered(std::move(set), *order);
    }
    if (const auto* change = std::get_if<TimingFix>(&fix)) {
        return withValue(std::move(set), parameterOf(*change), change->to);
    }
    if (const auto* scheduler = std::get_if<Scheduler>(&fix)) {
        set.scheduler = *scheduler;
    } else {
        set.protocol = std::get<Protocol>(fix);
    }
    return set;
}

} // namespace stepbound
