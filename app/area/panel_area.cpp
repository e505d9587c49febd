#include "app/area/panel_area.h"

#include "app/area/panels.h"
#include "app/editor/graph/graph_editor.h"
#include "app/study/study_panel.h"
#include "app/theme/icons.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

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
    constexpr std::array icons{"response", "schedule", "linked", "pessimism", "graph", "study"};
    for (const View each : views) {
        const int tab = m_tabs->addTab(icon(QLatin1String(icons.at(static_cast<std::size_t>(each)))), title(each));
        m_tabs->setAccessibleTabName(tab, title(each));
        m_tabs->setTabToolTip(
            tab, plainToolTip(tr("%1 (%2)").arg(helpFor(each), shortcut(each).toString(QKeySequence::NativeText))));
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(5);
    column->addWidget(m_tabs);
    column->addWidget(m_rows, 1);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] { setView(view()); });
    // A click on the current tab brings its usual panels back.
    connect(m_tabs, &QTabBar::tabBarClicked, this, [this](int tab) {
        if (tab == m_tabs->currentIndex()) {
            setView(view());
        }
    });
    connect(&theme, &Theme::changed, this, &PanelArea::labelTabs, Qt::QueuedConnection);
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
    choose({view});
}

void PanelArea::showOnly(std::optional<PanelId> id) {
    choose({id ? homeOf(*id) : View::Graph, true, id});
}

void PanelArea::choose(Choice choice) {
    if (std::exchange(m_chosen, choice) != choice) {
        const QSignalBlocker quiet(m_tabs);
        m_tabs->setCurrentIndex(static_cast<int>(choice.view));
        labelTabs();
        arrange();
    }
}

void PanelArea::resizeEvent(QResizeEvent* /*event*/) {
    labelTabs();
}

void PanelArea::labelTabs() {
    for (const View each : views) {
        m_tabs->setTabText(static_cast<int>(each), title(each));
    }
    if (m_tabs->sizeHint().width() > width()) {
        for (const View each : views) {
            m_tabs->setTabText(static_cast<int>(each), each == view() ? title(each) : QString());
        }
    }
}

bool PanelArea::isShown(PanelId id) const {
    return m_chosen.cleared ? id == m_chosen.only : shows(m_chosen.view, id);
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

std::optional<QString> PanelArea::manualPlace() const {
    constexpr std::array anchors{"requests", "response-time", "schedule", "pessimism", "algorithm-1"};
    QList<Panel*> shown = findChildren<Panel*>();
    shown.removeIf([](const Panel* panel) { return !panel->isVisible(); });
    for (const Panel* panel : shown) {
        if (panel->isAncestorOf(window()->focusWidget()) || (shown.size() == 1 && view() != View::Graph)) {
            return QStringLiteral("panels.md#") + QLatin1String(anchors.at(static_cast<std::size_t>(panel->id())));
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
