#include "app/panels/requests/requests_panel.h"

#include "app/panels/controls.h"
#include "app/panels/requests/scenario_editor.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"

#include <QBoxLayout>
#include <QComboBox>

namespace stepbound::app {

RequestsPanel::RequestsPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Requests, state, theme, parent),
      m_taskChooser(chooser(tr("The task whose requests are shown"), body())),
      m_curvesChooser(chooser(tr("Which curves are shown"), body())) {
    PlotView* view = addPlot(tr("Plot of the requests"));
    m_scenarios = new ScenarioEditor(state.document(), body());
    m_taskChooser->setObjectName("requestsTask");
    m_curvesChooser->setObjectName("requestsCurves");
    setChoices(*m_curvesChooser,
               {tr("Overview"), tr("One scenario"), tr("Chosen scenarios"), tr("MRBF over all"), tr("MRBF and bounds")},
               0);
    auto* heading = new QLabel(tr("Requests of"), body());
    heading->setToolTip(tr("An RBF (request bound function) adds up the work that one scenario releases before t. The "
                           "MRBF is the maximum over all scenarios."));
    setRole(heading, Role::Heading);
    titleLabel()->hide();

    auto* header = new QHBoxLayout;
    header->addWidget(heading);
    header->addWidget(m_taskChooser);
    header->addStretch();
    header->addWidget(m_curvesChooser);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header);
    layout->addWidget(view, 1);
    layout->addWidget(m_scenarios);
    layout->addWidget(captionLabel());

    connect(m_taskChooser, &QComboBox::activated, this, &RequestsPanel::showTask);
    connect(m_curvesChooser, &QComboBox::activated, this,
            [this](int index) { showCurves(static_cast<Curves>(index)); });
    connect(&state.document(), &Document::selectionChanged, this, [this] { m_chosenTask.reset(); });
    connect(view, &PlotView::clicked, this, &RequestsPanel::loadScenarioAt);
    connect(m_scenarios, &ScenarioEditor::edited, this, &RequestsPanel::catchUp);
    showCurves(m_curves);
}

void RequestsPanel::showCurves(Curves curves) {
    m_curves = curves;
    m_curvesChooser->setCurrentIndex(static_cast<int>(curves));
    const bool overview = curves == Curves::Overview;
    const bool bounds = curves == Curves::MrbfAndBounds;
    plot().setSeriesShown(requests::mrbf, overview || curves >= Curves::MrbfOverAll);
    plot().setSeriesShown(requests::allScenarios, overview || curves == Curves::MrbfOverAll);
    plot().setSeriesShown(requests::upperBound, overview || bounds);
    plot().setSeriesShown(requests::refinedLowerBound, overview || bounds);
    plot().setSeriesShown(requests::worstCase, overview);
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
    QStringList names;
    for (TaskIndex task = 0; task < scene().keys.size(); ++task) {
        names.append(scene().taskName(task));
    }
    setChoices(*m_taskChooser, names, m_task);
    m_scenarios->showTask(scene(), m_task, look());
    applyCurves();
    m_plate = RequestsPlate(scene(), m_task, m_plate ? &*m_plate : nullptr);
    return [plate = *m_plate](const Look& look, const std::vector<Viewport>& viewports) {
        return plate.draw(look, viewports.front());
    };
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
        const bool shown =
            m_curves == Curves::ActiveScenario ? index == task.activeScenario : m_curves < Curves::MrbfOverAll;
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
