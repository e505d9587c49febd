#pragma once

#include "app/document/document.h"

#include <QWidget>

#include <array>

class QFrame;
class QSplitter;
class QTabBar;

namespace stepbound::app {

class Panel;
class StudyPanel;
class Theme;

/// The tabs on the right of the window. Each shows one or more panels, which are made when they are first needed.
class PanelArea : public QWidget {
    Q_OBJECT

public:
    enum class View { Analysis, Schedule, Linked, Pessimism, Graph, Study };
    static constexpr std::array views{View::Analysis,  View::Schedule, View::Linked,
                                      View::Pessimism, View::Graph,    View::Study};

    PanelArea(Document& document, Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] static QString title(View view);
    [[nodiscard]] static QKeySequence shortcut(View view);
    [[nodiscard]] View view() const;
    void setView(View view);
    /// Changes the view only if the panel is not in this one.
    void reveal(PanelId id);
    /// Gives one panel, or without one the picture of the frame order, all the room, until a tab is chosen.
    void showOnly(std::optional<PanelId> id);
    [[nodiscard]] bool isShown(PanelId id) const;
    [[nodiscard]] Panel& panel(PanelId id);
    [[nodiscard]] StudyPanel& study();
    /// What takes the focus in each visible part, in reading order.
    [[nodiscard]] QWidgetList focusStops() const;
    /// Where the manual speaks of the panel with the focus, or of the only one in sight.
    [[nodiscard]] std::optional<QString> manualPlace() const;

signals:
    /// The user has clicked on a set of the study. `point` says what it shows.
    void studySetPicked(const stepbound::TaskSet& set, const QString& point);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Choice {
        View view = View::Analysis;
        /// The tab's usual panels are left out, and `only` stands in their place.
        bool cleared = false;
        std::optional<PanelId> only;

        friend bool operator==(const Choice&, const Choice&) = default;
    };

    void choose(Choice choice);
    /// Where the titles do not all fit, only the current tab has one.
    void labelTabs();
    void arrange();
    [[nodiscard]] QFrame* card(PanelId id) const { return m_cards.at(static_cast<std::size_t>(id)); }

    Document& m_document;
    Theme& m_theme;
    QTabBar* m_tabs;
    QSplitter* m_rows;
    QSplitter* m_columns;
    QFrame* m_graphCard;
    QFrame* m_studyCard;
    StudyPanel* m_study = nullptr;
    std::array<QFrame*, 5> m_cards{};
    std::array<Panel*, 5> m_panels{};
    Choice m_chosen;
};

} // namespace stepbound::app
