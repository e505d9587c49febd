#include "core/worksheet/worksheet.h"

#include <algorithm>

namespace stepbound {
namespace {

/// Follows a painting slot by slot, so that what comes after a tie is judged by the way in which it was broken.
class Follower {
public:
    explicit Follower(const Worksheet& sheet)
        : m_sheet(sheet), m_jobs(sheet.schedule.jobs), m_current(m_jobs.size()), m_served(m_jobs.size()) {}

    std::optional<SlotMistake> take(std::size_t slot, std::optional<TaskIndex> painted) {
        m_now = m_sheet.slot * static_cast<std::int64_t>(slot);
        for (TaskIndex task = 0; task < m_jobs.size(); ++task) {
            while (isReady(task) && m_served[task] == m_sheet.set->frame({task, jobOf(task).frame}).wcet) {
                ++m_current[task];
                m_served[task] = zeroTime;
            }
        }
        std::optional<SlotMistake> mistake = judge(painted);
        if (mistake) {
            mistake->slot = slot;
            mistake->paintedJob = painted ? m_current[*painted] : 0;
        } else if (painted) {
            m_served[*painted] += m_sheet.slot;
        }
        return mistake;
    }

private:
    [[nodiscard]] const ScheduledJob& jobOf(TaskIndex task) const { return m_jobs[task][m_current[task]]; }
    [[nodiscard]] bool isReady(TaskIndex task) const {
        return m_current[task] < m_jobs[task].size() && jobOf(task).release <= m_now;
    }
    [[nodiscard]] bool isNow(const Interval& when) const { return when.from <= m_now && m_now < when.until; }
    [[nodiscard]] bool hasStarted(TaskIndex task) const {
        return !m_sheet.set->tasks[task].preemptive && m_served[task] > zeroTime;
    }

    /// A task that may run now.
    [[nodiscard]] std::optional<TaskIndex> runner() const {
        std::optional<TaskIndex> best;
        for (TaskIndex task = 0; task < m_jobs.size(); ++task) {
            if (!isReady(task)) {
                continue;
            }
            // Fixed priorities leave no ties, so with locks the simulator's word stands.
            if (m_sheet.set->hasSections()
                    ? std::ranges::any_of(jobOf(task).runs, [this](const Interval& run) { return isNow(run); })
                    : hasStarted(task)) {
                return task;
            }
            if (!m_sheet.set->hasSections() &&
                (!best || (m_sheet.set->scheduler == Scheduler::Edf && jobOf(task).deadline < jobOf(*best).deadline))) {
                best = task;
            }
        }
        return best;
    }

    [[nodiscard]] std::optional<SlotMistake> judge(std::optional<TaskIndex> painted) const {
        using enum SlotMistake::Why;
        const std::optional<TaskIndex> right = runner();
        if (painted == right) {
            return std::nullopt;
        }
        if (painted && !isReady(*painted)) {
            return SlotMistake{.why = NothingToRun};
        }
        if (painted && m_sheet.set->hasSections()) {
            const std::vector<Wait>& waits = jobOf(*painted).waits;
            const auto wait = std::ranges::find_if(waits, [this](const Wait& one) { return isNow(one.when); });
            if (wait != waits.end()) {
                return SlotMistake{
                    .why = wait->resource ? Blocked : NotPreemptive, .other = wait->holder, .resource = wait->resource};
            }
        }
        const JobRef other{right.value(), m_current[*right]};
        if (!painted || hasStarted(*right)) {
            return SlotMistake{.why = painted ? NotPreemptive : Idle, .other = other};
        }
        if (m_sheet.set->scheduler == Scheduler::FixedPriority) {
            return SlotMistake{.why = HigherPriority, .other = other};
        }
        return jobOf(*right).deadline == jobOf(*painted).deadline
                   ? std::nullopt
                   : std::optional(SlotMistake{.why = EarlierDeadline, .other = other});
    }

    const Worksheet& m_sheet;
    const std::vector<std::vector<ScheduledJob>>& m_jobs;
    /// For each task, its oldest job that is not done, and for how long that has run.
    std::vector<std::size_t> m_current;
    std::vector<Time> m_served;
    Time m_now;
};

} // namespace

std::optional<SlotMistake> firstMistake(const Worksheet& sheet, const Painting& painting) {
    Follower follower(sheet);
    for (std::size_t slot = 0; slot < sheet.slotCount; ++slot) {
        if (const auto mistake = follower.take(slot, painting.at(slot))) {
            return mistake;
        }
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
    // Leaving the first values out is no mistake, as long as the start is one that can be written down unaided.
    const std::array starts{sheet.iteration.front(), sheet.laterStart,
                            sheet.iteration.at(sheet.iteration.size() > 1 ? 1 : 0), zeroTime};
    const auto* start = std::ranges::find(starts, values.front(), [&](Time time) { return tick.toDecimal(time); });
    if (start == starts.end()) {
        return {WrongStart};
    }
    Time reached = *start;
    for (std::size_t step = 1; step < values.size(); ++step) {
        const bool fromNothing = reached < sheet.iteration.front();
        reached = fromNothing ? sheet.iteration.front() : equation.evaluate(derivation.ownWork, reached).to;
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
