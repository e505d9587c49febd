#include "core/analysis/response_equation.h"
#include "core/schedule/dispatcher.h"
#include "core/worksheet/worksheet.h"

#include <algorithm>

namespace stepbound {
namespace {

/// What is wrong with giving the slot to another than the one that the dispatcher chose.
SlotMistake mistakeIn(const Decision& decision, const Dispatcher& dispatcher, std::optional<TaskIndex> painted) {
    using enum SlotMistake::Why;
    if (!painted) {
        return {.why = Idle, .other = *decision.job};
    }
    const std::optional<JobRef> job = dispatcher.nextJobOf(*painted);
    if (!job) {
        return {.why = NothingToRun};
    }
    if (const Wait* wait = decision.waitOf(*job)) {
        return {0, wait->resource ? Blocked : NotPreemptive, wait->holder, job->job, wait->resource};
    }
    const SlotMistake::Why byRule =
        dispatcher.rule().reason() == Choice::HigherPriority ? HigherPriority : EarlierDeadline;
    const bool isUnderWay = decision.why == Choice::NonPreemptive;
    return {0, isUnderWay ? NotPreemptive : byRule, decision.job.value(), job->job};
}

} // namespace

// The painted task wins each tie, so what comes after one is judged by the way in which it was broken.
std::optional<SlotMistake> firstMistake(const Worksheet& sheet, const Painting& painting) {
    const SimulationOptions options;
    Dispatcher dispatcher(*sheet.set, options);
    std::vector<std::size_t> released(sheet.schedule.jobs.size());
    for (std::size_t slot = 0; slot < sheet.slotCount; ++slot) {
        const Time now = sheet.slot * static_cast<std::int64_t>(slot);
        for (TaskIndex task = 0; const std::vector<ScheduledJob>& jobs : sheet.schedule.jobs) {
            for (std::size_t& job = released[task]; job < jobs.size() && jobs[job].release <= now; ++job) {
                dispatcher.release({task, job}, jobs[job].frame, jobs[job].deadline);
            }
            ++task;
        }
        const std::optional<TaskIndex> painted = painting.at(slot);
        const Decision& decision = dispatcher.decide(painted);
        if (painted != (decision.job ? std::optional(decision.job->task) : std::nullopt)) {
            SlotMistake mistake = mistakeIn(decision, dispatcher, painted);
            mistake.slot = slot;
            return mistake;
        }
        dispatcher.run(sheet.slot);
    }
    return std::nullopt;
}

IterationCheck checkIteration(const Worksheet& sheet, const std::vector<Decimal>& values) {
    using enum IterationCheck::Outcome;
    const Tick tick = sheet.set->tick;
    if (values.empty()) {
        return {Unfinished};
    }
    ResponseEquation equation(sheet.set, sheet.subject.task);
    const Derivation derivation = equation.derive(sheet.subject.frame);
    const auto after = [&](Time t) { return equation.evaluate(derivation.ownWork, t).to; };
    // Leaving the first values out is no mistake, as long as the start is one that can be written down unaided.
    const Time wcet = derivation.solvesForStart ? zeroTime : sheet.set->frame(sheet.subject).wcet;
    const std::array starts{
        sheet.iteration.front(), sheet.laterStart, after(sheet.iteration.front()), zeroTime, after(zeroTime), wcet};
    const auto* start = std::ranges::find(starts, values.front(), [&](Time time) { return tick.toDecimal(time); });
    if (start == starts.end()) {
        return {WrongStart};
    }
    Time reached = *start;
    for (std::size_t step = 1; step < values.size(); ++step) {
        // After 0 comes the job's own work, or what the equation gives, which with jitter is more.
        const bool startsAgain =
            reached < sheet.iteration.front() && values[step] == tick.toDecimal(sheet.iteration.front());
        reached = startsAgain ? sheet.iteration.front() : after(reached);
        if (values[step] != tick.toDecimal(reached)) {
            return {WrongStep, step};
        }
    }
    const Time rest = *derivation.response - sheet.iteration.back();
    return {reached == sheet.iteration.back() || reached + rest > sheet.set->frame(sheet.subject).deadline
                ? Right
                : Unfinished};
}

} // namespace stepbound
