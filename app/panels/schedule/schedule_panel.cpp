#include "app/panels/schedule/schedule_panel.h"

#include "app/panels/controls.h"
#include "app/panels/range_field.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace stepbound::app {
namespace {

const QLatin1String dragGesture("drag job");

bool hasShifts(const TaskSet& set) {
    return std::ranges::any_of(set.tasks, [](const Task& task) { return task.offset != 0 || !task.delays.empty(); });
}

} // namespace

SchedulePanel::SchedulePanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Schedule, state, theme, parent),
      m_fullWcets(textButton(tr("Full WCETs"), tr("Let every job run for its whole WCET again"), body())) {
    m_fullWcets->setObjectName("fullWcets");
    PlotView* view = addPlot(tr("Chart of the schedule"));
    m_range = new RangeField(*view, body());
    auto* hint = new ElidedLabel(body());
    hint->setText(tr("Drag a job, or its end."));
    hint->setToolTip(tr("Drag a job to release it later, or its end to shorten it."));
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setRole(hint, Role::Muted);

    auto* header = new QHBoxLayout;
    header->addWidget(titleLabel());
    header->addSpacing(8);
    header->addWidget(hint, 1);
    header->addWidget(m_fullWcets);
    header->addWidget(m_range);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header);
    layout->addWidget(view, 1);
    layout->addWidget(captionLabel());

    connect(m_fullWcets, &QToolButton::clicked, this, [this] { setExecutions({}); });
    connect(&state, &ViewState::caseChosen, this, [this] { setExecutions({}); });
    connect(&document(), &Document::wasReset, this, [this] {
        m_range->reset();
        setExecutions({});
    });
    connect(m_range, &RangeField::rangeChanged, this, &SchedulePanel::invalidate);
    connect(view, &PlotView::dragged, this, &SchedulePanel::dragJob);
    connect(view, &PlotView::clicked, this, &SchedulePanel::selectTaskAt);
}

void SchedulePanel::setExecutions(std::map<JobRef, Decimal> executions) {
    m_executions = std::move(executions);
    m_shortenedAmong = Scene::of(state()).keys;
    invalidate();
}

Panel::Recipe SchedulePanel::prepare() {
    if (m_shortenedAmong != scene().keys) {
        m_executions.clear();
    }
    m_fullWcets->setVisible(!m_executions.empty());
    return [scene = scene(), choices = ScheduleChoices{m_range->range(), m_executions}](
               const Look& look, const std::vector<Viewport>& viewports) {
        return drawSchedule(scene, choices, look, viewports.front());
    };
}

void SchedulePanel::extendMenu(QMenu& menu) {
    menu.addAction(tr("&Remove all offsets and delays"), this, &SchedulePanel::clearShifts)
        ->setEnabled(hasShifts(*document().set()));
}

void SchedulePanel::dragJob(const Handle& handle, double value, bool continues) {
    catchUp();
    if (handle.row >= scene().keys.size()) {
        return;
    }
    const Range view = plot().figure().x.range;
    const Decimal shift = scene().landing(value, view);
    if (handle.grip == Handle::Grip::End) {
        std::map<JobRef, Decimal> executions = m_executions;
        executions[{handle.row, handle.item}] = std::max(shift, scene().dragStep(view));
        setExecutions(std::move(executions));
        return;
    }
    if (!continues) {
        document().endGesture();
    }
    if (state().shownCase() != Case::Own) {
        state().keepShownCase(dragGesture);
    }
    const auto change = [&](TaskSet& set) {
        Task& task = set.tasks[handle.row];
        if (handle.item == 0) {
            task.offset = shift;
        } else if (shift == 0) {
            task.delays.erase(handle.item);
        } else {
            task.delays[handle.item] = shift;
        }
    };
    document().edit(handle.item == 0 ? tr("Drag offset") : tr("Delay job"), change, {.gesture = dragGesture});
}

void SchedulePanel::selectTaskAt(QPointF place) {
    const auto task = static_cast<TaskIndex>(std::max(0L, std::lround(place.y())));
    if (task < document().set()->tasks.size() && task != document().focusFrame()->task) {
        document().select({.task = task});
    }
}

void SchedulePanel::clearShifts() {
    document().edit(tr("Remove offsets and delays"), [](TaskSet& set) {
        for (Task& task : set.tasks) {
            task.offset = 0;
            task.delays.clear();
        }
    });
}

} // namespace stepbound::app
