#pragma once

#include "app/report/exercise_sheet.h"
#include "app/theme/look.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QScrollArea;
class QSpinBox;

namespace stepbound::app {

/// An exercise to work on screen, or to save as sheets. Accepted, its set is to be opened with the answers hidden.
class ExerciseDialog : public QDialog {
    Q_OBJECT

public:
    ExerciseDialog(TaskSet openSet, const Look& look, QWidget* parent);

    /// Named after the exercise.
    [[nodiscard]] TaskSet set() const;

signals:
    /// The window behind holds the answers to the exercise that is about to be shown.
    void openSetChosen();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeChoices();
    QLayout* makeButtons();
    [[nodiscard]] std::optional<Topic> topic() const;
    void choose();
    [[nodiscard]] std::optional<Assigned> fromFile();
    void present(Assigned exercise);
    void save(SheetKind kind);
    void say(const QString& text, bool failed);

    TaskSet m_openSet;
    Look m_look;
    QComboBox* m_source;
    QSpinBox* m_seed;
    QSpinBox* m_count;
    QScrollArea* m_scroll;
    QLabel* m_outcome;
    /// The choice of source that the exercise in sight came from.
    int m_shownSource = 0;
    Assigned m_exercise;
};

} // namespace stepbound::app
