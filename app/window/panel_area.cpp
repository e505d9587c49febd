#include "app/window/panel_area.h"

#include "app/editor/graph/graph_editor.h"
#include "app/panels/panels.h"
#include "app/study/study_panel.h"
#include "app/theme/icons.h"
#include "app/theme/style.h"
#include "app/theme/text.h"

#include <QSplitter>
#include <QTabBar>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

using View = PanelArea::View;

constexpr std::array panelIds{PanelId::Requests, PanelId::Response, PanelId::Pessimism, PanelId::Algorithm,
                              PanelId::Schedule};

bool shows(View view, PanelId id) {
    switch (id) {
    case PanelId::Requests:
        return view == View::Analysis || view == View::Linked || view == View::Graph;
    case PanelId::Response:
        return view == View::Analysis || view == View::Linked;
    case PanelId::Schedule:
        return view == View::Schedule || view == View::Linked;
    case PanelId::Pessimism:
        return view == View::Pessimism;
    case PanelId::Algorithm:
        break;
    }
    return false;
}

/// The first tab that has the panel. Algorithm 1 has none, and borrows that of the requests.
View homeOf(PanelId id) {
    const auto* home = std::ranges::find_if(PanelArea::views, [id](View each) { return shows(each, id); });
    return home == PanelArea::views.end() ? View::Analysis : *home;
}

QFrame* addCard(QSplitter* splitter) {
    auto* card = new QFrame;
    setRole(card, Role::Card);
    (new QVBoxLayout(card))->setContentsMargins(2, 2, 2, 2);
    splitter->addWidget(card);
    return card;
}

QString helpFor(View view) {
    return std::array{
        PanelArea::tr("What each task can ask of the processor, and how that adds up to a response time."),
        PanelArea::tr("Who runs when, under the chosen scenarios."),
        PanelArea::tr("Requests, response time and schedule on one time axis."),
        PanelArea::tr("How far the test's bounds stand above the true worst responses, and why."),
        PanelArea::tr("Which of the task's frames may follow which, as a picture."),
        PanelArea::tr("How many random sets each test accepts, as the utilisation grows."),
    }
        .at(static_cast<std::size_t>(view));
}

} // namespace

PanelArea::PanelArea(Document& document, Theme& theme, QWidget* parent)
    : QWidget(parent), m_document(document), m_theme(theme), m_tabs(new QTabBar), m_rows(new QSplitter(Qt::Vertical)),
      m_columns(new QSplitter(m_rows)), m_graphCard(addCard(m_columns)), m_studyCard(addCard(m_columns)) {
    for (const PanelId id : panelIds) {
        m_cards.at(static_cast<std::size_t>(id)) = addCard(id == PanelId::Schedule ? m_rows : m_columns);
    }
    for (QSplitter* splitter : {m_rows, m_columns}) {
        splitter->setHandleWidth(8);
    }
    m_tabs->setObjectName(QStringLiteral("viewTabs"));
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setElideMode(Qt::ElideRight);
    constexpr std::array icons{"response", "schedule", "linked", "pessimism", "graph", "study"};
    for (const View each : views) {
        const int tab = m_tabs->addTab(icon(QLatin1String(icons.at(static_cast<std::size_t>(each)))), title(each));
        m_tabs->setTabToolTip(
            tab, plainToolTip(tr("%1 (%2)").arg(helpFor(each), shortcut(each).toString(QKeySequence::NativeText))));
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(5);
    column->addWidget(m_tabs);
    column->addWidget(m_rows, 1);
    for (const auto signal : {&QTabBar::currentChanged, &QTabBar::tabBarClicked}) {
        connect(m_tabs, signal, this, [this](int tab) { setView(tab < 0 ? view() : static_cast<View>(tab)); });
    }
    connect(&document, &Document::panelRequested, this, &PanelArea::reveal);
    arrange();
}

QString PanelArea::title(View view) {
    return std::array{tr("Requests and response"), tr("Schedule"), tr("All three"), tr("Pessimism"),
                      tr("Frame order"),           tr("Study")}
        .at(static_cast<std::size_t>(view));
}

QKeySequence PanelArea::shortcut(View view) {
    return Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(view));
}

View PanelArea::view() const {
    return static_cast<View>(m_tabs->currentIndex());
}

void PanelArea::setView(View view) {
    choose(view, std::nullopt);
}

void PanelArea::showOnly(PanelId id) {
    choose(homeOf(id), id);
}

void PanelArea::choose(View view, std::optional<PanelId> only) {
    if (std::exchange(m_chosen, {view, only}) != std::pair(view, only)) {
        const QSignalBlocker quiet(m_tabs);
        m_tabs->setCurrentIndex(static_cast<int>(view));
        arrange();
    }
}

bool PanelArea::isShown(PanelId id) const {
    const auto& [tab, only] = m_chosen;
    return only ? id == *only : shows(tab, id);
}

void PanelArea::reveal(PanelId id) {
    if (!isShown(id)) {
        shows(homeOf(id), id) ? setView(homeOf(id)) : showOnly(id);
    }
}

Panel& PanelArea::panel(PanelId id) {
    Panel*& made = m_panels.at(static_cast<std::size_t>(id));
    if (made == nullptr) {
        made = makePanel(id, m_document, m_theme).release();
        card(id)->layout()->addWidget(made);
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
    if (view() == View::Graph || view() == View::Study) {
        stops << (view() == View::Graph ? m_graphCard : m_studyCard);
    }
    for (const PanelId id : panelIds) {
        if (isShown(id)) {
            stops << card(id);
        }
    }
    return stops;
}

void PanelArea::arrange() {
    const View now = view();
    if (now == View::Graph && m_graphCard->layout()->isEmpty()) {
        m_graphCard->layout()->addWidget(new GraphEditor(m_document, m_theme));
    }
    if (now == View::Study) {
        study().show();
    }
    // Hiding comes first, so that the window never has to hold two views at once.
    for (const bool shown : {false, true}) {
        if ((now == View::Graph) == shown) {
            m_graphCard->setVisible(shown);
        }
        if ((now == View::Study) == shown) {
            m_studyCard->setVisible(shown);
        }
        for (const PanelId id : panelIds) {
            if (isShown(id) == shown) {
                card(id)->setVisible(shown);
            }
            if (isShown(id) && shown) {
                panel(id).show();
            }
        }
        if ((now != View::Schedule) == shown) {
            m_columns->setVisible(shown);
        }
    }
    // The splitters share their room in these proportions.
    m_columns->setSizes(QList<int>(m_columns->count(), 10'000));
    m_rows->setSizes({6'200, 3'800});
}

} // namespace stepbound::app
