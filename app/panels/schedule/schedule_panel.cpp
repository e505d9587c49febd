#include "app/panels/schedule/schedule_panel.h"

#include "app/panels/controls.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace stepbound::app {
namespace {

bool hasShifts(const TaskSet& set) {
    return std::ranges::any_of(set.tasks, [](const Task& task) { return task.offset != 0 || !task.delays.empty(); });
}

} // namespace

SchedulePanel::SchedulePanel(Document& document, Theme& theme, QWidget* parent)
    : Panel(PanelId::Schedule, document, theme, parent),
      m_synchronous(textButton(tr("Synchronous"),
                               tr("Start all tasks together, with no gap between jobs: the critical instant. Offsets "
                                  "and delays are kept, and come back at the next click."),
                               body())) {
    m_synchronous->setObjectName("synchronous");
    m_synchronous->setCheckable(true);
    QToolButton* worstCase = worstCaseButton();
    PlotView* view = addPlot(tr("Chart of the schedule"));
    auto* hint = new ElidedLabel(body());
    hint->setText(tr("Drag a job to release it later."));
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setRole(hint, Role::Muted);

    auto* header = new QHBoxLayout;
    header->addWidget(titleLabel());
    header->addSpacing(8);
    header->addWidget(hint, 1);
    header->addWidget(m_synchronous);
    header->addWidget(worstCase);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header);
    layout->addWidget(view, 1);
    layout->addWidget(captionLabel());

    connect(m_synchronous, &QToolButton::clicked, &document, &Document::setSynchronous);
    connect(&document, &Document::synchronousChanged, this, &SchedulePanel::invalidate);
    connect(&document, &Document::resultsChanged, this, &SchedulePanel::takeResults);
    connect(&document, &Document::witnessLoaded, view, &PlotView::fit);
    connect(view, &PlotView::dragged, this, &SchedulePanel::dragJob);
    connect(view, &PlotView::clicked, this, &SchedulePanel::selectTaskAt);
}

Panel::Recipe SchedulePanel::prepare() {
    const bool shifts = hasShifts(*scene().set);
    const bool synchronous = document().synchronous() || !shifts;
    m_synchronous->setEnabled(shifts);
    m_synchronous->setChecked(synchronous && shifts);
    return [scene = scene(), synchronous](const Look& look, const std::vector<Viewport>& viewports) {
        return drawSchedule(scene, synchronous, look, viewports.front());
    };
}

void SchedulePanel::extendMenu(QMenu& menu) {
    menu.addAction(tr("&Remove all offsets and delays"), this, &SchedulePanel::clearShifts)
        ->setEnabled(hasShifts(*document().set()));
}

void SchedulePanel::takeResults() {
    // The default range reaches to the test's bound.
    if (document().analysis() != scene().test) {
        invalidate();
    }
}

void SchedulePanel::dragJob(const Handle& handle, double value, bool continues) {
    catchUp();
    if (handle.row >= scene().keys.size()) {
        return;
    }
    if (!continues) {
        document().endGesture();
    }
    const Decimal shift = scene().landing(value, plot().figure().x.range);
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
    if (shift == 0 && document().synchronous()) {
        return;
    }
    document().setSynchronous(false);
    document().edit(handle.item == 0 ? tr("Drag offset") : tr("Delay job"), change, {.gesture = "drag job"});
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
