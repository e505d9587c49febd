#pragma once

#include "app/panels/scene.h"
#include "core/worksheet/worksheet.h"

#include <QCoreApplication>

namespace stepbound::app {

/// An exercise in plain text, for the window and for paper: its questions, and the reasons for their answers.
class WorksheetText {
    Q_DECLARE_TR_FUNCTIONS(WorksheetText)

public:
    /// The set has a task.
    explicit WorksheetText(const TaskSet& set);

    [[nodiscard]] const Worksheet& sheet() const { return m_sheet; }
    /// With the subject in focus, the set's own releases, and exact numbers.
    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] Time end() const { return m_sheet.slot * static_cast<std::int64_t>(m_sheet.slotCount); }

    [[nodiscard]] QString setting() const;
    [[nodiscard]] Table taskTable() const;

    [[nodiscard]] QString scheduleQuestion() const;
    [[nodiscard]] QString iterationQuestion() const;
    [[nodiscard]] QString demandQuestion() const;
    [[nodiscard]] QString blockingQuestion() const;
    [[nodiscard]] static QString verdictQuestion();

    [[nodiscard]] QString reason(const SlotMistake& mistake, std::optional<TaskIndex> painted) const;
    /// Why the value after `from` is what it is.
    [[nodiscard]] QString iterationReason(Time from) const;
    [[nodiscard]] QString demandReason(const CheckPoint& point) const;
    [[nodiscard]] QString blockingReason(TaskIndex task) const;
    [[nodiscard]] QString verdictReason() const;
    /// The numbers of all answers, in short.
    [[nodiscard]] QString summary() const;

private:
    [[nodiscard]] QString sectionsOf(const Frame& frame) const;

    Worksheet m_sheet;
    Scene m_scene;
};

} // namespace stepbound::app
