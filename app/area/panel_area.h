#pragma once

#include "app/area/views.h"

#include <QWidget>

#include <map>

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
    static constexpr std::size_t mostTabs = 9;

    PanelArea(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    /// As they are for the open set.
    [[nodiscard]] const std::vector<ViewKind>& views() const { return m_views; }
    /// The views that have a tab now. Ctrl+1 chooses the first.
    [[nodiscard]] const std::vector<View>& tabs() const { return m_tabViews; }
    [[nodiscard]] static QKeySequence shortcut(std::size_t tab);
    [[nodiscard]] View view() const { return m_chosen.view; }
    void setView(View view);
    /// Another set has come: plain tasks open on their schedule, critical sections on their blocking, and all else on
    /// its analysis. Any further view that the user has chosen stays.
    void showFirstPicture();
    /// Changes the view only if the panel is not in this one.
    void reveal(PanelId id);
    /// Gives one panel, or without one the picture of the frame order, all the room, until a tab is chosen.
    void showOnly(std::optional<PanelId> id);

    [[nodiscard]] bool isShown(PanelId id) const;
    /// Whether the panel has something to show for the open set.
    [[nodiscard]] bool offers(PanelId id) const { return isShown(id) || homeOf(id); }
    [[nodiscard]] Panel& panel(PanelId id);
    [[nodiscard]] StudyPanel& study();
    /// What takes the focus in each visible part, in reading order.
    [[nodiscard]] QWidgetList focusStops() const;
    /// Where the manual speaks of the panel with the focus, or of the only one in sight.
    [[nodiscard]] std::optional<QString> manualPlace() const;

signals:
    /// The views, the tabs or the chosen one have changed.
    void rearranged();
    /// The user has clicked on a set of the study. `point` says what it shows.
    void studySetPicked(const stepbound::TaskSet& set, const QString& point);

private:
    struct Choice {
        View view = View::Analysis;
        /// The tab's usual panels are left out, and `only` stands in their place.
        bool cleared = false;
        std::optional<PanelId> only;

        friend bool operator==(const Choice&, const Choice&) = default;
    };

    [[nodiscard]] const ViewKind& kind(View view) const { return m_views.at(static_cast<std::size_t>(view)); }
    /// The first view that has the panel.
    [[nodiscard]] std::optional<View> homeOf(PanelId id) const;
    void followSet();
    void choose(Choice choice);
    void listTabs();
    void arrange();

    ViewState& m_state;
    Theme& m_theme;
    Traits m_traits;
    std::vector<ViewKind> m_views;
    std::vector<View> m_tabViews;
    QTabBar* m_tabs;
    QSplitter* m_rows;
    QSplitter* m_columns;
    QFrame* m_graphCard;
    QFrame* m_studyCard;
    StudyPanel* m_study = nullptr;
    std::map<PanelId, QFrame*> m_cards;
    std::map<PanelId, Panel*> m_panels;
    Choice m_chosen;
};

} // namespace stepbound::app
