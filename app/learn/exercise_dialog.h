#pragma once

#include "core/study/exercise.h"

#include <QDialog>

class QLabel;
class QSpinBox;

namespace stepbound::app {

enum class SheetKind;

/// Chooses an exercise by its seed, and saves its sheet and its solution. Accepted, it asks for the set to be opened.
class ExerciseDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExerciseDialog(QWidget* parent);

    [[nodiscard]] TaskSet set() const;

private:
    void preview();
    void save(SheetKind kind);

    QSpinBox* m_seed;
    QLabel* m_table;
    QLabel* m_outcome;
    Exercise m_exercise;
};

} // namespace stepbound::app
