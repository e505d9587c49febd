#include "core/advice/fixes.h"

#include "core/advice/trial.h"
#include "core/analysis/analyse.h"
#include "core/response/workers.h"

#include <algorithm>
#include <cmath>

namespace stepbound {
namespace {

Knob knobOf(const Mend& mend) {
    return {mend.field == Field::Wcet         ? Knob::Kind::Wcet
            : mend.field == Field::Separation ? Knob::Kind::Separation
                                              : Knob::Kind::Deadline,
            mend.frame};
}

double relativeSize(const Mend& mend) {
    const double from = mend.from.toDouble();
    const double to = mend.to.toDouble();
    return std::abs(to - from) / std::max(from, to);
}

/// The numbers that may help, each as a mend that changes nothing yet.
std::vector<Mend> candidatesFor(const TaskSet& set, const TimedSet& timedSet, const Analysis& analysis) {
    const std::optional<FrameRef> fault = analysis.frameAtFault();
    // Nothing below a task that fails can help it, unless it blocks.
    const bool lowerMatter = set.scheduler != Scheduler::FixedPriority || !timedSet.isIndependent();
    std::vector<Mend> candidates;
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
Time changedBy(double size, Knob knob, const Trial& trial) {
    const auto now = static_cast<double>(trial.present(knob).ticks());
    const double value = knob.risingIsHarder() ? std::floor(now * (1 - size)) : std::ceil(now / (1 - size));
    const Time time(static_cast<std::int64_t>(std::min(value, static_cast<double>(limits::value.ticks()))));
    return knob.risingIsHarder() ? std::max(time, trial.easiest(knob)) : time;
}

/// Tightens the mend of each candidate that is among the `most` smallest so far, and adds those that come to be.
void improve(std::vector<Mend>& mends, const std::vector<Mend>& candidates, std::size_t most, Trial& trial) {
    for (Mend candidate : candidates) {
        const Knob knob = knobOf(candidate);
        const auto known = std::ranges::find(mends, knob, knobOf);
        std::optional<Time> good = known != mends.end() ? std::optional(trial.tick().floor(known->to)) : std::nullopt;
        // One trial shows that most candidates cannot beat the list.
        if (!good && most > 0 && mends.size() == most) {
            good = changedBy(relativeSize(mends.back()), knob, trial);
            if (trial.verdictAt(knob, *good) != Verdict::Schedulable) {
                continue;
            }
        }
        const std::optional<Time> limit =
            good ? trial.limitBetween(knob, *good, trial.present(knob), Verdict::NotProven).value
                 : trial.limitOf(knob).value;
        if (limit > zeroTime) {
            candidate.to = trial.tick().toDecimal(*limit);
            (known != mends.end() ? *known : mends.emplace_back()) = candidate;
            std::ranges::stable_sort(mends, {}, relativeSize);
            mends.resize(std::min(mends.size(), most));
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
    if (set.scheduler == Scheduler::FixedPriority) {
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
    // Ceilings block least, and the original protocol blocks no less.
    if (set.hasSections() && set.protocol != Protocol::Ceiling && isProven(under(set.scheduler, Protocol::Ceiling))) {
        fixes.emplace_back(Protocol::Ceiling);
    }
    if (set.scheduler != Scheduler::Edf && isProven(under(Scheduler::Edf, set.protocol))) {
        fixes.emplace_back(Scheduler::Edf);
    }
    return fixes;
}

} // namespace

std::vector<Mend> mendsFor(const TaskSet& set, std::size_t most, const std::stop_token& stop) {
    const TimedSet timedSet = timed(set);
    Trial trial(set, timedSet, stop);
    std::vector<Mend> mends;
    improve(mends, candidatesFor(set, timedSet, analyse(timedSet, {.search = {.stop = stop}})), most, trial);
    return mends;
}

std::vector<Fix> fixesFor(const TaskSet& set, std::size_t mostMends, Budget budget, const std::stop_token& stop) {
    const TimedSet timedSet = timed(set);
    const Analysis analysis = analyse(
        timedSet, {Method::Exact, 1, {.budget = budget / 4, .goal = SearchOptions::Goal::Verdict, .stop = stop}});
    if (analysis.verdict == Verdict::Schedulable) {
        return {};
    }
    std::vector<Fix> fixes = freeFixesFor(timedSet, budget / 4, stop);
    const std::vector<Mend> candidates = candidatesFor(set, timedSet, analysis);
    Trial trial(set, timedSet, stop);
    std::vector<Mend> mends;
    improve(mends, candidates, mostMends, trial);
    // Each of the test's mends gets a share of the time, and then all others that the search may prove.
    const std::vector<Mend> ofTheTest = mends;
    for (const Mend& mend : ofTheTest) {
        trial.searchUntil(later(std::chrono::steady_clock::now(), budget / 4 / static_cast<double>(ofTheTest.size())));
        improve(mends, {mend}, mostMends, trial);
    }
    trial.searchUntil(later(std::chrono::steady_clock::now(), budget / 4));
    improve(mends, candidates, mostMends, trial);
    fixes.insert(fixes.end(), mends.begin(), mends.end());
    return fixes;
}

TaskSet mended(TaskSet set, const Mend& mend) {
    return turned(std::move(set), knobOf(mend), mend.to);
}

TaskSet withFix(TaskSet set, const Fix& fix) {
    if (const auto* order = std::get_if<PriorityOrder>(&fix)) {
        return reordered(std::move(set), *order);
    }
    if (const auto* mend = std::get_if<Mend>(&fix)) {
        return mended(std::move(set), *mend);
    }
    if (const auto* scheduler = std::get_if<Scheduler>(&fix)) {
        set.scheduler = *scheduler;
    } else {
        set.protocol = std::get<Protocol>(fix);
    }
    return set;
}

} // namespace stepbound
