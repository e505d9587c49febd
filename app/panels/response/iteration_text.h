#pragma once

#include "app/panels/worked_frame.h"

#include <QCoreApplication>

namespace stepbound::app {

/// The equation in symbols, then each iteration with its exact numbers filled in: with ⌈w/T⌉·C where the textbook has
/// that, and with MRBFs otherwise.
class IterationText {
    Q_DECLARE_TR_FUNCTIONS(IterationText)

public:
    IterationText(const Scene& scene, const WorkedFrame& worked);

    [[nodiscard]] QStringList lines() const;
    /// What the tasks from one up to another add to an iteration.
    [[nodiscard]] QString share(const Iteration& iteration, TaskIndex from, TaskIndex end) const;

private:
    [[nodiscard]] QString symbol(std::size_t iteration) const;
    [[nodiscard]] QString formula() const;
    [[nodiscard]] QString line(std::size_t index) const;
    [[nodiscard]] QString ownTerms() const;
    [[nodiscard]] QString curveTerm(const QString& argument) const;
    [[nodiscard]] QString jobsTerm(const QString& window, const QString& period, const QString& wcet) const;
    [[nodiscard]] QString textbookTerm(const Iteration& iteration, TaskIndex task) const;

    Scene m_scene;
    const WorkedFrame& m_worked;
    const Derivation& m_derivation;
    /// The tasks whose work can go before the job's.
    std::vector<TaskIndex> m_others;
    bool m_textbook;
    bool m_jitters = false;
    QChar m_letter;
};

} // namespace stepbound::app
