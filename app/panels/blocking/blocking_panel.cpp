#include "app/panels/blocking/blocking_panel.h"

#include "app/editor/section_edits.h"
#include "app/editor/section_table.h"
#include "app/panels/controls.h"
#include "app/panels/rows.h"
#include "app/panels/table_view.h"
#include "app/plot/plot_view.h"
#include "app/theme/icons.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/model/sections.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QToolButton>

namespace stepbound::app {

BlockingPanel::BlockingPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Blocking, state, theme, parent) {
    QToolButton* add =
        textButton(tr("Add resource"), tr("Give the selected task a critical section on a new resource"), body());
    add->setObjectName("addResource");
    add->setIcon(icon("add"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_alternatives = new QCheckBox(body());
    m_alternatives->setObjectName("alternatives");
    m_alternatives->setToolTip(tr("Each job of the selected task takes one of its sections, so they do not nest."));
    m_sections = new SectionTable(document(), body());
    PlotView* view = addPlot(tr("Chart of the critical sections within each execution"), AxisKind::Other);
    m_protocols = new TableView(tr("Blocking and response under each protocol"), body());
    m_protocols->setObjectName("protocols");
    m_protocols->setToolTip(tr(
        "The blocking B and the bound on the response R under each protocol. Click a column to choose its protocol."));

    m_middle = new QGridLayout;
    m_middle->setSpacing(8);
    m_middle->addWidget(m_sections, 0, 0);
    m_middle->addWidget(view, 0, 1);
    m_middle->addWidget(m_protocols, 0, 2);
    m_middle->setColumnStretch(1, 1);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header({m_alternatives, add}));
    layout->addLayout(m_middle, 1);
    layout->addWidget(captionLabel());

    connect(add, &QToolButton::clicked, m_sections, &SectionTable::addResource);
    connect(m_alternatives, &QCheckBox::clicked, this, &BlockingPanel::chooseAlternatives);
    connect(view, &PlotView::dragged, this, &BlockingPanel::dragSection);
    connect(view, &PlotView::clicked, this, [this](QPointF place) {
        if (const std::optional<FrameRef> frame = frameOfRow(*document().timed(), place.y())) {
            document().selectFrame(*frame);
        }
    });
    const auto chooseProtocol = [this](int column) {
        if (const std::vector<Protocol> listed = comparedProtocols(*document().set());
            column > 0 && column <= std::ssize(listed)) {
            document().edit(tr("Change protocol"), [&](TaskSet& set) { set.protocol = listed[column - 1]; });
        }
    };
    connect(m_protocols, &TableView::cellClicked, this,
            [chooseProtocol](int /*row*/, int column) { chooseProtocol(column); });
    connect(m_protocols->horizontalHeader(), &QHeaderView::sectionClicked, this, chooseProtocol);
}

void BlockingPanel::resizeEvent(QResizeEvent* event) {
    Panel::resizeEvent(event);
    fitChart();
}

void BlockingPanel::fitChart() {
    // The tables hold the same numbers, and have the first claim to the room.
    const int line = fontMetrics().height();
    const bool fitsBetween = !document().traits().sections || width() > 50 * line;
    if ((m_middle->itemAtPosition(0, 1) != nullptr) != fitsBetween) {
        m_middle->removeWidget(&plot());
        fitsBetween ? m_middle->addWidget(&plot(), 0, 1) : m_middle->addWidget(&plot(), 1, 0, 1, 3);
    }
    plot().setVisible(fitsBetween || height() > 24 * line);
}

bool BlockingPanel::working() const {
    return Panel::working() || m_job.running();
}

Panel::Recipe BlockingPanel::prepare() {
    const BlockingStory story(scene());
    const bool hidden = state().answersHidden();
    std::map<std::string, QString> ceilings = ceilingTexts(scene());
    std::vector<SectionTable::Highlight> highlights;
    for (qsizetype index = 0; const Blocker& blocker : story.blockers) {
        if (blocker.section && !hidden) {
            highlights.push_back({blocker.frame, scene().set->frame(blocker.frame).sections[*blocker.section].resource,
                                  look().wash(look().verdict(Verdict::Unschedulable), 0.2), story.reasons[index]});
        }
        ++index;
    }
    for (auto& [resource, text] : ceilings) {
        text = hidden ? QStringLiteral("•••") : text;
    }
    m_sections->showSet(ceilings, textOf(scene().set->scheduler).ceiling);
    m_sections->highlight(highlights);
    m_sections->setVisible(scene().traits.sections);
    const Frame& selected = scene().set->frame(*scene().focus);
    m_alternatives->setText(
        withoutMnemonic(tr("Alternatives in %1").arg(shortened(scene().frameName(*scene().focus), 16))));
    m_alternatives->setVisible(selected.sections.size() > 1);
    m_alternatives->setChecked(selected.alternatives);
    fitChart();
    compareProtocols();
    return [scene = scene(), story](const Look& look, const std::vector<Viewport>& viewports) {
        return drawBlocking(scene, story, look, viewports.front());
    };
}

void BlockingPanel::chooseAlternatives(bool areAlternatives) {
    const FrameRef at = *document().focusFrame();
    if (Frame frame = document().set()->frame(at); setAlternatives(frame, areAlternatives)) {
        document().edit(tr("Change critical sections"), [&](TaskSet& set) { set.frame(at) = frame; });
    } else {
        m_alternatives->setChecked(!areAlternatives);
        document().announce(tr("These sections do not fit into one job, neither apart nor nested."));
    }
}

void BlockingPanel::compareProtocols() {
    m_job.cancel();
    m_protocols->setVisible(!state().answersHidden() && scene().traits.blocking());
    m_protocols->setEnabled(false);
    if (!m_protocols->isHidden()) {
        m_job.start(
            [scene = scene(), look = look()](const std::stop_token& stop) { return protocolTable(scene, look, stop); },
            [this](const Table& table) {
                m_protocols->showTable(table, look());
                m_protocols->setEnabled(true);
            },
            BackgroundJob::Grace(3));
    }
}

void BlockingPanel::dragSection(const Handle& handle, double value, bool continues) {
    catchUp();
    const std::optional<FrameRef> at = frameOfRow(*scene().timed, static_cast<double>(handle.row));
    if (!at) {
        return;
    }
    if (!continues) {
        document().endGesture();
        m_dragged = scene().set->frame(*at);
    }
    if (handle.item >= m_dragged.sections.size()) {
        return;
    }
    const SectionSpan span = spansOf(m_dragged)[handle.item];
    const Decimal length = span.end - span.start;
    const Decimal place = std::min(scene().landing(value, plot().figure().x.range), m_dragged.wcet);
    const Decimal start = handle.grip == Handle::Grip::End
                              ? span.start
                              : (handle.grip == Handle::Grip::Start ? place : std::min(place, m_dragged.wcet - length));
    const Decimal end =
        handle.grip == Handle::Grip::End ? place : (handle.grip == Handle::Grip::Start ? span.end : start + length);
    // Where it would cross another section, it stays where it last fitted.
    if (Frame moved = m_dragged; start < end && placeSection(moved, handle.item, start, end - start)) {
        document().edit(tr("Drag critical section"), [&](TaskSet& set) { set.frame(*at).sections = moved.sections; },
                        {.gesture = "drag section"});
    }
}

} // namespace stepbound::app
