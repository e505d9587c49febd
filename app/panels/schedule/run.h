#pragma once

#include "app/panels/scene.h"
#include "app/plot/plate.h"
#include "core/schedule/simulator.h"

#include <QCoreApplication>

namespace stepbound::app {

/// The chosen scenarios, simulated across a view, and what there is to say about them.
class Run {
    Q_DECLARE_TR_FUNCTIONS(Run)

public:
    /// Without a range it shows the focus frame's jobs, to their deadlines.
    Run(Scene scene, bool synchronous, std::optional<Range> range);

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] const Schedule& schedule() const { return m_schedule; }
    [[nodiscard]] Range range() const { return m_range; }
    [[nodiscard]] bool synchronous() const { return m_synchronous; }

    /// The jobs of a task that arrive, run or are due within the view.
    [[nodiscard]] std::vector<std::size_t> jobsInView(TaskIndex task) const;
    /// The focus frame's job with the longest response, among those in view.
    [[nodiscard]] const ScheduledJob* slowestJob() const;
    /// When the job finishes, or else when the simulation does.
    [[nodiscard]] Time endOf(const ScheduledJob& job) const { return job.finish.value_or(m_schedule.end); }
    /// The job that runs, waits or last arrived at an instant.
    [[nodiscard]] std::optional<std::size_t> jobAt(TaskIndex task, double place) const;

    [[nodiscard]] QString caption() const;
    [[nodiscard]] QString describe(TaskIndex task, std::size_t index) const;
    /// A row for each job in view.
    [[nodiscard]] Table table(TaskIndex first, TaskIndex end) const;

private:
    [[nodiscard]] Range defaultRange(const Scenario& own) const;
    [[nodiscard]] QString slowestJobSentence() const;

    Scene m_scene;
    bool m_synchronous;
    Range m_range;
    Schedule m_schedule;
};

} // namespace stepbound::app
