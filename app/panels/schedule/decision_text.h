#pragma once

#include "app/panels/schedule/run.h"
#include "core/schedule/decision_log.h"

#include <QCoreApplication>

namespace stepbound::app {

/// One decision of a schedule, as plain text.
class DecisionText {
    Q_DECLARE_TR_FUNCTIONS(DecisionText)

public:
    struct ReadyJob {
        JobRef job;
        Time workLeft;
    };

    DecisionText(const Run& run, const LoggedDecision& logged);

    /// Released and not done, by rows. The one that runs is among them.
    [[nodiscard]] const std::vector<ReadyJob>& ready() const { return m_ready; }
    [[nodiscard]] QString readyList() const;
    /// One sentence on who runs, and why.
    [[nodiscard]] QString reason() const;

private:
    [[nodiscard]] const ScheduledJob& recordOf(JobRef job) const { return m_run.schedule().jobs[job.task][job.job]; }
    [[nodiscard]] QString nameOf(JobRef job) const;
    [[nodiscard]] QString because() const;
    [[nodiscard]] QString byUrgency() const;
    [[nodiscard]] QString byTie() const;
    [[nodiscard]] QString amongTheUnblocked(const QString& reason) const;

    const Run& m_run;
    const Scene& m_scene;
    const LoggedDecision& m_logged;
    const Decision& m_decision;
    std::vector<ReadyJob> m_ready;
};

} // namespace stepbound::app
