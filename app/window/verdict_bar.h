#pragma once

#include "app/notices/tinted_card.h"
#include "app/window/verdict_text.h"

class QLabel;
class QPushButton;

namespace stepbound::app {

class IconLabel;
class ViewState;

/// The set's verdict in one word, and in a sentence each from the quick test and the exact search.
class VerdictBar : public TintedCard {
    Q_OBJECT

public:
    VerdictBar(ViewState& state, const Theme& theme, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Line {
        IconLabel* symbol = nullptr;
        QLabel* label = nullptr;
        VerdictSentence sentence;

        void setVisible(bool visible) const;
    };

    QLayout* makeLine(Line& line, const char* name);
    void followSentence(const Line& line);
    void dismissUnused();
    void restyle();
    void refresh();
    void mask();
    void present(Line& line, VerdictSentence sentence);
    void presentUnused(std::optional<Verdict> verdict);
    /// The two that matter most, so that the bar keeps its height. What qualifies the verdict is never left out.
    void showLines();
    void refreshButtons();
    void explain();
    /// The last sentence that has a verdict.
    [[nodiscard]] const VerdictSentence& deciding() const {
        return m_search.sentence.verdict ? m_search.sentence : m_test.sentence;
    }

    ViewState& m_state;
    Document& m_document;
    const Theme& m_theme;
    IconLabel* m_symbol;
    QLabel* m_word;
    QLabel* m_progress;
    Line m_test;
    Line m_search;
    Line m_misses;
    Line m_caveat;
    Line m_unused;
    QPushButton* m_goOn;
    QPushButton* m_why;
};

} // namespace stepbound::app
