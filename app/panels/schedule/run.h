#pragma once

#include "app/panels/shown_case.h"

namespace stepbound::app {

/// What the user has asked of the schedule, beyond the case. None of it is saved.
struct ScheduleChoices {
    /// In place of the default range.
    std::optional<Range> span;
    /// Jobs that end early, with their execution times in the set's unit.
    std::map<JobRef, Decimal> executions;
    /// The decisions are listed, and so many of them are shown; all without a number.
    bool isStepped = false;
    std::optional<std::size_t> steps;
    /// How many, at the most, get a row in a table under the picture.
    std::size_t listedJobs = 0;
};

/// The shown case, simulated across a view.
class Run {
public:
    Run(Scene scene, const ScheduleChoices& choices, std::optional<Range> zoom);

    /// With the simulated set, whose tick may be finer than that of the results. So it has none.
    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] const Scene& analysed() const { return m_analysed; }
    [[nodiscard]] const WorstCase& shown() const { return m_shown; }
    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }
    [[nodiscard]] Range range() const { return m_range; }
    /// For a set without frames. It counts from the last offset.
    [[nodiscard]] const std::optional<Interval>& hyperperiod() const { return m_hyperperiod; }

    /// The jobs of a task that arrive, run or are due within the view.
    [[nodiscard]] std::vector<std::size_t> jobsInView(TaskIndex task) const;
    /// The same, without those that arrive with the next hyperperiod, in the picture's margin.
    [[nodiscard]] std::vector<std::size_t> listedJobs(TaskIndex task) const;
    /// The focus frame's job with the longest response, among the listed ones.
    [[nodiscard]] const ScheduledJob* slowestJob() const;
    /// When the job finishes, or else when the simulation does.
    [[nodiscard]] Time endOf(const ScheduledJob& job) const { return job.finish.value_or(m_schedule.end); }
    /// Up to endOf(), in the ticks of the results. Where a blocker started early, it is the value that is approached.
    [[nodiscard]] Time responseOf(const ScheduledJob& job) const;
    [[nodiscard]] Time executionOf(JobRef job) const;
    /// The job that runs, waits or last arrived at an instant.
    [[nodiscard]] std::optional<std::size_t> jobAt(TaskIndex task, double place) const;

private:
    /// The job that the picture is about, with its instants as places on the axis.
    struct Told {
        const ScheduledJob& job;
        double finish = 0;
        double deadline = 0;
    };

    [[nodiscard]] double horizon() const;
    [[nodiscard]] bool hyperperiodIsShort() const;
    /// For plain tasks on their own releases: from 0, and the same whichever is selected. Nothing if their periods are
    /// too far apart for one picture.
    [[nodiscard]] std::optional<Range> homeworkRange() const;
    [[nodiscard]] const ScheduledJob* tellingJob() const;
    /// The first of the four below that suits.
    [[nodiscard]] Range tellingRange(double horizon) const;
    [[nodiscard]] std::optional<Range> untilLocksAreOver(const Told& told) const;
    [[nodiscard]] std::optional<Range> overShortHyperperiod(const Told& told) const;
    [[nodiscard]] std::optional<Range> overLateBusyPeriod(const Told& told) const;
    [[nodiscard]] Range fromTheStart(const Told& told) const;

    Scene m_analysed;
    WorstCase m_shown;
    Scene m_scene;
    std::optional<Interval> m_hyperperiod;
    Range m_range;
    Schedule m_schedule;
};

} // namespace stepbound::app
