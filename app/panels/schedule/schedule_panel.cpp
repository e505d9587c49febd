#include "app/panels/schedule/schedule_panel.h"

#include "app/panels/controls.h"
#include "app/panels/iteration_stepper.h"
#include "app/panels/range_field.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/panels/table_view.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"
#include "app/theme/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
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
    m_case = chooser(tr("Which releases are shown"), body());
    m_case->setObjectName("shownCase");
    m_case->setToolTip(plainToolTip(tr("The set's own scenarios, offsets and delays, or the releases under which the "
                                       "selected task takes longest. Drag a job to release it later, or its end to "
                                       "shorten it.")));
    addStepper(tr("Step or play through the scheduler's decisions, each with its reason."))->setVisibleLines(0);
    m_jobs = new TableView(tr("Jobs in view"), body());
    m_jobs->setObjectName("jobs");
    m_jobs->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    addFold("listJobs", tr("Jobs"), tr("List each job's start, finish, response, lateness and preemptions."), m_jobs);

    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header({m_fullWcets, m_case, m_range}));
    layout->addWidget(view, 3);
    layout->addWidget(stepper());
    layout->addWidget(captionLabel());
    layout->addWidget(m_jobs, 2);

    connect(m_case, &QComboBox::activated, this, [this](int index) {
        if (index < 2) {
            this->state().showCase(index == 0 ? Case::Own : Case::Worst);
        }
    });
    connect(stepsButton(), &QToolButton::clicked, this,
            [this](bool unfolded) { stepper()->setSteps(unfolded ? std::optional(1U) : std::nullopt); });
    connect(m_fullWcets, &QToolButton::clicked, this, [this] { setExecutions({}); });
    connect(&state, &ViewState::caseChosen, this, [this] { setExecutions({}); });
    connect(&document(), &Document::wasReset, this, [this] {
        m_range->reset();
        setUnfolded(false);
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
    m_range->setVisible(look().scale == 1 || m_range->range());
    QStringList cases{scene().traits.frames ? tr("My scenarios") : tr("Own releases"), tr("Worst case")};
    if (scene().shown == Case::Picked) {
        cases << tr("Picked scenarios");
    }
    setChoices(*m_case, cases, scene().shown == Case::Own ? 0 : cases.size() - 1);
    const ScheduleChoices choices{.span = m_range->range(),
                                  .executions = m_executions,
                                  .isStepped = !stepper()->isHidden() && !state().answersHidden(),
                                  .steps = stepper()->steps(),
                                  .listedJobs = m_jobs->isHidden() ? 0U : 300U};
    return [scene = scene(), choices](const Look& look, const std::vector<Viewport>& viewports) {
        ScheduleChoices fitting = choices;
        // A picture is one page.
        fitting.listedJobs =
            viewports.front().onPaper ? std::min<std::size_t>(choices.listedJobs, 30) : choices.listedJobs;
        return drawSchedule(scene, fitting, look, viewports.front());
    };
}

void SchedulePanel::presented(const Plate& plate) {
    stepper()->setLines(plate.details);
    if (!m_jobs->isHidden()) {
        m_jobs->showTable(plate.shownTable ? plate.shownTable() : Table(), look());
    }
}

void SchedulePanel::extendMenu(QMenu& menu) {
    menu.addAction(tr("&Keep this case as my own, to change it"), this, [this] { state().keepShownCase(); })
        ->setEnabled(state().shownCase() != Case::Own);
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
