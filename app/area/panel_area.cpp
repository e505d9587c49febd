#include "app/area/panel_area.h"

#include "app/area/panels.h"
#include "app/editor/graph/graph_editor.h"
#include "app/study/study_panel.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

#include <QSplitter>
#include <QTabBar>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

using Standing = ViewKind::Standing;

QFrame* addCard(QSplitter* splitter) {
    auto* card = new QFrame;
    setRole(card, Role::Card);
    (new QVBoxLayout(card))->setContentsMargins(1, 1, 1, 1);
    splitter->addWidget(card);
    return card;
}

} // namespace

PanelArea::PanelArea(ViewState& state, Theme& theme, QWidget* parent)
    : QWidget(parent), m_state(state), m_theme(theme), m_traits(state.document().traits()), m_views(viewsFor(m_traits)),
      m_tabs(new QTabBar), m_rows(new QSplitter(Qt::Vertical)), m_columns(new QSplitter(m_rows)),
      m_graphCard(addCard(m_columns)), m_studyCard(addCard(m_columns)) {
    for (const PanelKind& each : panelKinds()) {
        m_cards[each.id] = addCard(m_columns);
    }
    for (QSplitter* splitter : {m_rows, m_columns}) {
        splitter->setHandleWidth(6);
    }
    m_tabs->setObjectName(QStringLiteral("viewTabs"));
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(m_tabs);
    column->addWidget(m_rows, 1);

    for (std::size_t tab = 0; tab < mostTabs; ++tab) {
        addAction(QString(), shortcut(tab), this, [this, tab] { setView(tab < tabs().size() ? tabs()[tab] : view()); });
    }
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) { setView(m_tabViews.at(tab)); });
    // A click on the current tab brings its usual panels back.
    connect(m_tabs, &QTabBar::tabBarClicked, this, [this](int tab) {
        if (tab == m_tabs->currentIndex()) {
            setView(view());
        }
    });
    connect(&state, &ViewState::panelRequested, this, &PanelArea::reveal);
    connect(&state.document(), &Document::setChanged, this, &PanelArea::followSet);
    connect(&state.document(), &Document::wasReset, this, &PanelArea::showFirstPicture);
    showFirstPicture();
    arrange();
}

QKeySequence PanelArea::shortcut(std::size_t tab) {
    return Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(tab));
}

void PanelArea::setView(View view) {
    choose({view});
}

void PanelArea::showFirstPicture() {
    const Traits& traits = m_state.document().traits();
    if (view() == View::Analysis || view() == View::Schedule || view() == View::Blocking) {
        followSet();
        setView(traits.sections ? View::Blocking : (traits.plain() ? View::Schedule : View::Analysis));
    }
}

void PanelArea::showOnly(std::optional<PanelId> id) {
    choose({id ? homeOf(*id).value_or(View::Analysis) : View::Graph, true, id});
}

void PanelArea::reveal(PanelId id) {
    if (!isShown(id)) {
        homeOf(id) ? setView(*homeOf(id)) : showOnly(id);
    }
}

std::optional<View> PanelArea::homeOf(PanelId id) const {
    const auto home = std::ranges::find_if(
        m_views, [id](const ViewKind& each) { return each.standing != Standing::Absent && each.holds(id); });
    return home == m_views.end() ? std::nullopt : std::optional(home->view);
}

void PanelArea::followSet() {
    if (std::exchange(m_traits, m_state.document().traits()) != m_traits) {
        m_views = viewsFor(m_traits);
        if (!m_chosen.cleared && kind(view()).standing == Standing::Absent) {
            m_chosen = {};
        }
        arrange();
    }
}

void PanelArea::choose(Choice choice) {
    if (std::exchange(m_chosen, choice) != choice) {
        arrange();
    }
}

void PanelArea::listTabs() {
    m_tabViews.clear();
    for (const ViewKind& each : m_views) {
        if (each.standing == Standing::Tab) {
            m_tabViews.push_back(each.view);
        }
    }
    if (std::ranges::count(m_tabViews, view()) == 0) {
        m_tabViews.push_back(view());
    }
    const QSignalBlocker quiet(m_tabs);
    while (m_tabs->count() != std::ssize(m_tabViews)) {
        m_tabs->count() < std::ssize(m_tabViews) ? void(m_tabs->addTab({})) : m_tabs->removeTab(m_tabs->count() - 1);
    }
    for (int tab = 0; const View each : m_tabViews) {
        const QString keys = shortcut(tab).toString(QKeySequence::NativeText);
        m_tabs->setTabText(tab, kind(each).title);
        m_tabs->setTabToolTip(tab++, plainToolTip(tr("%1 (%2)").arg(kind(each).help, keys)));
    }
    m_tabs->setCurrentIndex(static_cast<int>(std::ranges::find(m_tabViews, view()) - m_tabViews.begin()));
}

bool PanelArea::isShown(PanelId id) const {
    return m_chosen.cleared ? id == m_chosen.only : kind(view()).holds(id);
}

Panel& PanelArea::panel(PanelId id) {
    Panel*& made = m_panels[id];
    if (made == nullptr) {
        made = kindOf(id).make(m_state, m_theme).release();
        m_cards.at(id)->layout()->addWidget(made);
    }
    return *made;
}

StudyPanel& PanelArea::study() {
    if (m_study == nullptr) {
        m_study = new StudyPanel(m_theme);
        m_studyCard->layout()->addWidget(m_study);
        connect(m_study, &StudyPanel::setPicked, this, &PanelArea::studySetPicked);
    }
    return *m_study;
}

QWidgetList PanelArea::focusStops() const {
    QWidgetList stops{m_tabs};
    for (int column = 0; column < m_columns->count(); ++column) {
        stops << m_columns->widget(column);
    }
    return m_rows->count() > 1 ? stops << m_rows->widget(1) : stops;
}

std::optional<QString> PanelArea::manualPlace() const {
    QList<Panel*> shown = findChildren<Panel*>();
    shown.removeIf([](const Panel* panel) { return !panel->isVisible(); });
    for (const Panel* panel : shown) {
        if (panel->isAncestorOf(window()->focusWidget()) || (shown.size() == 1 && view() != View::Graph)) {
            return QStringLiteral("panels.md#") + QLatin1String(kindOf(panel->id()).anchor);
        }
    }
    if (view() == View::Graph) {
        return QStringLiteral("guide.md#the-order-of-frames");
    }
    return shown.isEmpty() ? std::optional(QStringLiteral("studies.md")) : std::nullopt;
}

void PanelArea::arrange() {
    const View now = view();
    if (now == View::Graph && m_graphCard->layout()->isEmpty()) {
        m_graphCard->layout()->addWidget(new GraphEditor(m_state.document(), m_theme));
    }
    if (now == View::Study) {
        study().show();
    }
    std::vector<std::pair<QFrame*, bool>> cards{{m_graphCard, now == View::Graph}, {m_studyCard, now == View::Study}};
    for (const PanelKind& each : panelKinds()) {
        cards.emplace_back(m_cards.at(each.id), isShown(each.id));
        if (!m_chosen.cleared && kind(now).below == each.id) {
            m_rows->addWidget(cards.back().first);
        } else if (cards.back().first->parentWidget() != m_columns) {
            m_columns->insertWidget(static_cast<int>(cards.size()) - 1, cards.back().first);
        }
        if (isShown(each.id)) {
            panel(each.id).show();
        }
    }
    // Hiding comes first, so that the window never has to hold two views at once.
    std::ranges::stable_sort(cards, {}, &std::pair<QFrame*, bool>::second);
    for (const auto& [card, shown] : cards) {
        card->setVisible(shown);
    }
    // The splitters share their room in these proportions.
    m_columns->setSizes(QList<int>(m_columns->count(), 10'000));
    m_rows->setSizes(now == View::Blocking ? QList{4'300, 5'700} : QList{6'000, 4'000});
    listTabs();
    emit rearranged();
}

} // namespace stepbound::app
