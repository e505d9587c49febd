#pragma once

#include <QTimer>
#include <QWidget>

#include <optional>

class QLabel;
class QListWidget;
class QToolButton;

namespace stepbound::app {

class ViewState;

/// Blanks the lines of the iterations that are still to come.
void concealLaterSteps(QStringList& lines, std::size_t stepsDone);

/// The equation, its iterations with the numbers filled in, and the buttons that step or play through them.
class IterationStepper : public QWidget {
    Q_OBJECT

public:
    /// While answers are hidden, it waits at the start, and each step reveals one line.
    IterationStepper(ViewState& state, QWidget* parent);

    /// The equation first, then a line for each iteration.
    void setLines(const QStringList& lines);
    /// With none, there are only the buttons and the first line.
    void setVisibleLines(int count);
    /// The tooltip of the first line.
    void setExplanation(const QString& text);

    /// How many iterations are done; nothing for all of them, however many an edit makes them.
    [[nodiscard]] std::optional<std::size_t> steps() const { return m_steps; }
    void setSteps(std::optional<std::size_t> steps);
    bool stepForward();
    bool stepBack();

signals:
    void moved();

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] std::size_t count() const;
    [[nodiscard]] std::size_t done() const { return std::min(m_steps.value_or(count()), count()); }
    /// The last step stands for the end, wherever that moves.
    void stepTo(std::size_t steps);
    void moveTo(std::size_t steps);
    void togglePlay();
    void refresh();

    const ViewState& m_state;
    QToolButton* m_first;
    QToolButton* m_back;
    QToolButton* m_play;
    QToolButton* m_forward;
    QToolButton* m_last;
    QToolButton* m_copy;
    QLabel* m_equation;
    QListWidget* m_list;
    QStringList m_lines;
    int m_visibleLines = 3;
    std::optional<std::size_t> m_steps;
    QTimer m_player;
};

} // namespace stepbound::app
