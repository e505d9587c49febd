#pragma once

#include <QTimer>
#include <QWidget>

#include <optional>

class QLabel;
class QListWidget;
class QToolButton;

namespace stepbound::app {

/// The equation, its iterations with the numbers filled in, and the buttons that step or play through them.
class IterationStepper : public QWidget {
    Q_OBJECT

public:
    explicit IterationStepper(QWidget* parent);

    /// The equation first, then a line for each iteration.
    void setLines(const QStringList& lines);
    void setVisibleLines(int count);

    /// How many iterations are done; nothing for all of them, however many an edit makes them.
    [[nodiscard]] std::optional<std::size_t> steps() const { return m_steps; }
    void setSteps(std::optional<std::size_t> steps);
    bool stepForward();
    bool stepBack();

signals:
    void moved();

protected:
    void changeEvent(QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] std::size_t count() const;
    [[nodiscard]] std::size_t done() const { return std::min(m_steps.value_or(count()), count()); }
    void moveTo(std::size_t steps);
    void togglePlay();
    void refresh();

    QToolButton* m_first;
    QToolButton* m_back;
    QToolButton* m_play;
    QToolButton* m_forward;
    QToolButton* m_last;
    QLabel* m_equation;
    QListWidget* m_list;
    QStringList m_lines;
    int m_visibleLines = 3;
    std::optional<std::size_t> m_steps;
    QTimer m_player;
};

} // namespace stepbound::app
