#include "app/panels/requests/requests_panel.h"

#include "app/panels/controls.h"
#include "app/panels/requests/scenario_editor.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"
#include "app/theme/text.h"

#include <QBoxLayout>
#include <QMenu>

namespace stepbound::app {

RequestsPanel::RequestsPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Requests, state, theme, parent) {
    PlotView* view = addPlot(tr("Plot of the requests"));
    m_scenarios = new ScenarioEditor(state.document(), body());
    addFold("buildScenario", tr("Try a scenario"),
            tr("Choose the order of the task's frames yourself, and see how near it comes to the bound."), m_scenarios);
    titleLabel()->setToolTip(
        tr("An RBF (request bound function) adds up the work that one scenario releases before t. The "
           "MRBF is the maximum over all scenarios."));

    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header());
    layout->addWidget(view, 1);
    layout->addWidget(m_scenarios);
    layout->addWidget(captionLabel());

    connect(&state.document(), &Document::selectionChanged, this, [this] { m_chosenTask.reset(); });
    connect(view, &PlotView::clicked, this, &RequestsPanel::loadScenarioAt);
    connect(m_scenarios, &ScenarioEditor::edited, this, &RequestsPanel::catchUp);
    showCurves(m_curves);
}

void RequestsPanel::showCurves(Curves curves) {
    m_curves = curves;
    const bool overview = curves == Curves::Overview;
    const bool bounds = curves == Curves::MrbfAndBounds;
    plot().setSeriesShown(requests::mrbf, overview || curves >= Curves::MrbfOverAll);
    plot().setSeriesShown(requests::allScenarios, overview || curves == Curves::MrbfOverAll);
    plot().setSeriesShown(requests::upperBound, overview || bounds);
    plot().setSeriesShown(requests::refinedLowerBound, overview || bounds);
    plot().setSeriesShown(requests::worstCase, overview || curves == Curves::MrbfAndScenarios);
    plot().setSeriesShown(requests::pattern, curves != Curves::MrbfAndScenarios);
    plot().setSeriesShown(requests::lowerBound, false);
    m_switchedFor = {};
    invalidate();
}

void RequestsPanel::showActiveScenario() {
    catchUp();
    plot().setSeriesShown(requests::scenario(scene().set->tasks.at(m_task).activeScenario), true);
}

void RequestsPanel::showTask(TaskIndex task) {
    m_chosenTask = document().keyOf(task);
    invalidate();
}

Panel::Recipe RequestsPanel::prepare() {
    m_task = taskToShow();
    m_scenarios->showTask(scene(), m_task, look());
    applyCurves();
    m_plate = RequestsPlate(scene(), m_task, m_plate ? &*m_plate : nullptr);
    return [plate = *m_plate](const Look& look, const std::vector<Viewport>& viewports) {
        return plate.draw(look, viewports.front());
    };
}

void RequestsPanel::extendMenu(QMenu& menu) {
    constexpr std::size_t mostListed = 40;
    QMenu* presets = menu.addMenu(tr("&Curves together"));
    for (const auto& preset :
         {std::pair(Curves::MrbfAndScenarios, tr("MRBF and chosen scenarios")),
          std::pair(Curves::ActiveScenario, tr("One scenario")), std::pair(Curves::Scenarios, tr("Chosen scenarios")),
          std::pair(Curves::MrbfOverAll, tr("MRBF over all")), std::pair(Curves::MrbfAndBounds, tr("MRBF and bounds")),
          std::pair(Curves::Overview, tr("Overview"))}) {
        presets->addAction(preset.second, this, [this, curves = preset.first] { showCurves(curves); });
    }
    QMenu* tasks = menu.addMenu(tr("Another &task"));
    const TaskIndex first = m_task - std::min(m_task, mostListed / 2);
    for (TaskIndex task = first; task < std::min(scene().keys.size(), first + mostListed); ++task) {
        QAction* action =
            tasks->addAction(withoutMnemonic(scene().taskName(task)), this, [this, task] { showTask(task); });
        action->setCheckable(true);
        action->setChecked(task == m_task);
    }
}

TaskIndex RequestsPanel::taskToShow() const {
    const std::vector<TaskKey>& keys = scene().keys;
    if (const auto chosen = std::find(keys.begin(), keys.end(), m_chosenTask); chosen != keys.end()) {
        return static_cast<TaskIndex>(chosen - keys.begin());
    }
    return scene().nearestWithFrames();
}

void RequestsPanel::applyCurves() {
    const Task& task = scene().set->tasks[m_task];
    const std::tuple now{scene().keys[m_task], task.scenarios.size(), task.activeScenario};
    if (std::exchange(m_switchedFor, now) == now) {
        return;
    }
    for (std::size_t index = 0; index < task.scenarios.size(); ++index) {
        const bool shown = m_curves == Curves::ActiveScenario
                               ? index == task.activeScenario
                               : m_curves < Curves::MrbfOverAll || m_curves == Curves::MrbfAndScenarios;
        plot().setSeriesShown(requests::scenario(index), shown);
    }
}

void RequestsPanel::loadScenarioAt(QPointF place) {
    catchUp();
    if (!scene().focus || !plot().tracker().readOut.clickable) {
        return;
    }
    const TaskIndex task = m_task;
    if (const std::optional<Scenario> scenario = m_plate->scenarioAt(place, plot().figure().y.range)) {
        document().loadScenarios(tr("Load scenario"), {{task, *scenario}});
        showActiveScenario();
    } else {
        document().announce(tr("The scenario that reaches this step has too many jobs to load."));
    }
}

} // namespace stepbound::app
