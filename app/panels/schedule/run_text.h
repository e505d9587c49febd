#pragma once

#include "app/panels/schedule/run.h"

#include <QCoreApplication>

namespace stepbound::app {

/// What there is to say about a schedule, as plain text.
class RunText {
    Q_DECLARE_TR_FUNCTIONS(RunText)

public:
    explicit RunText(const Run& run) : m_run(run), m_scene(run.scene()), m_schedule(run.schedule()) {}

    /// One sentence, or none if all of the witness's jobs take their WCETs.
    static QStringList earlyEndBehind(const Witness& witness, const Scene& scene);

    [[nodiscard]] QString title() const;
    [[nodiscard]] QString caption() const;
    /// A job, and what it is doing at a place on the axis.
    [[nodiscard]] QString describe(JobRef which, double place) const;
    /// A row for each job in view.
    [[nodiscard]] Table table(TaskIndex first, TaskIndex end) const;
    /// The same with the columns that homework asks for.
    [[nodiscard]] Table shortTable(TaskIndex first, TaskIndex end, std::size_t mostRows) const;
    /// A few words for a box, or a whole line.
    [[nodiscard]] QString waitLabel(const Wait& wait) const;
    [[nodiscard]] QString waitReason(const Wait& wait) const;

private:
    [[nodiscard]] QString slowestJobSentence() const;
    [[nodiscard]] QString deadlockSentence() const;
    /// Of frames other than the focus; empty if none misses in view.
    [[nodiscard]] QString missesSentence() const;

    const Run& m_run;
    const Scene& m_scene;
    const Schedule& m_schedule;
};

} // namespace stepbound::app
