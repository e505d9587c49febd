#include "app/panels/algorithm/algorithm_panel.h"

#include "app/panels/algorithm/algorithm_plate.h"
#include "app/panels/controls.h"
#include "app/panels/iteration_stepper.h"
#include "app/plot/plot_view.h"

#include <QBoxLayout>
#include <QToolButton>

namespace stepbound::app {

AlgorithmPanel::AlgorithmPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Algorithm, state, theme, parent),
      m_pruning(textButton({}, tr("Drop the points that are too low ever to raise the MRBF"), body())) {
    PlotView* view = addPlot(tr("Plot of the points that Algorithm 1 reaches"), AxisKind::Other);
    addStepper(tr("Step or play through the turns."));
    setUnfolded(true);
    stepper()->setExplanation(tr("A point (t, v) says that some scenario has requested v, and may release its next "
                                 "job at t. The queue is ordered by t."));
    m_pruning->setObjectName("pruning");
    m_pruning->setCheckable(true);

    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header({m_pruning}));
    layout->addWidget(view, 1);
    layout->addWidget(stepper());
    layout->addWidget(captionLabel());

    connect(m_pruning, &QToolButton::clicked, this, &AlgorithmPanel::setPruning);
    connect(view, &PlotView::dragged, this, &AlgorithmPanel::dragHorizon);
    connect(&state.document(), &Document::wasReset, this, [this] { setHorizon({}); });
    setPruning(false);
}

void AlgorithmPanel::setPruning(bool on) {
    m_pruning->setChecked(on);
    m_pruning->setText(on ? tr("Pruning: on") : tr("Pruning: off"));
    invalidate();
}

void AlgorithmPanel::setHorizon(std::optional<Decimal> horizon) {
    m_horizon = horizon;
    invalidate();
}

void AlgorithmPanel::showTurns(std::optional<std::size_t> turns) {
    stepper()->setSteps(turns);
}

Panel::Recipe AlgorithmPanel::prepare() {
    const TaskIndex task = scene().nearestWithFrames();
    const Time longest = std::ranges::max(scene().timed->tasks[task].frames, {}, &TimedFrame::separation).separation;
    const AlgorithmChoices choices{
        .task = task,
        .horizon = m_horizon ? std::max(oneTick, scene().atOrAfter(m_horizon->toDouble())) : longest * 3,
        .pruning = m_pruning->isChecked() ? PaperAlgorithm::Pruning::On : PaperAlgorithm::Pruning::Off,
        .turns = stepper()->steps(),
        .hidesAnswers = state().answersHidden()};
    return [scene = scene(), choices](const Look& look, const std::vector<Viewport>& viewports) {
        return drawAlgorithm(scene, choices, look, viewports.front());
    };
}

void AlgorithmPanel::presented(const Plate& plate) {
    stepper()->setLines(plate.details);
}

void AlgorithmPanel::dragHorizon(const Handle& /*handle*/, double value) {
    setHorizon(scene().landing(value, plot().figure().x.range));
}

} // namespace stepbound::app
