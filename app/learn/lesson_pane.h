#pragma once

#include <QFrame>

class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QScrollArea;

namespace stepbound::app {

class IconLabel;
class LessonPlayer;
class Theme;
class TintedCard;

/// The text of the lesson's step, with its challenge or question, and the buttons that lead on.
class LessonPane : public QFrame {
    Q_OBJECT

public:
    LessonPane(LessonPlayer& player, const Theme& theme, QWidget* parent = nullptr);

    /// Whether the last step leads on to another lesson.
    void setHasSequel(bool hasSequel) { m_hasSequel = hasSequel; }
    /// Reveals an open question's answer, or else goes on to the next step.
    void goOn();
    void goBack();

signals:
    /// The user went on from the last step.
    void completed();
    void closeRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// A class cannot scroll, so in the projector a long text gets smaller type.
    void shrinkText();
    void restoreTextSize();
    QLayout* makeHeader();
    QWidget* makePage();
    void fillCard();
    QLayout* makeButtons();
    void showStep();
    void refresh();
    void showChallenge();
    void showPrediction();

    LessonPlayer& m_player;
    const Theme& m_theme;
    bool m_hasSequel = false;
    QLabel* m_lessonTitle;
    QLabel* m_count;
    QProgressBar* m_progress;
    QScrollArea* m_scroll;
    /// In pixels.
    int m_shrunkBy = 0;
    QLabel* m_title;
    QLabel* m_text;
    TintedCard* m_card;
    IconLabel* m_cardIcon;
    QLabel* m_cardTitle;
    QLabel* m_cardText;
    QLineEdit* m_guess;
    QPushButton* m_solution;
    QPushButton* m_back;
    QPushButton* m_restore;
    QPushButton* m_next;
};

} // namespace stepbound::app
