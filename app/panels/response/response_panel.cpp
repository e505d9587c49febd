#include "app/panels/response/response_panel.h"

#include "app/panels/controls.h"
#include "app/panels/iteration_stepper.h"
#include "app/plot/plot_view.h"
#include "core/analysis/pessimism.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSlider>

namespace stepbound::app {

ResponsePanel::ResponsePanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Response, state, theme, parent), m_periodsRow(new QWidget(body())),
      m_periodsLabel(new QLabel(m_periodsRow)), m_periods(new QSlider(Qt::Horizontal, m_periodsRow)) {
    PlotView* view = addPlot(tr("Plot of the response-time equation"));
    offerBacklog(*view);
    addStepper(tr("Step or play through the iteration, with its numbers."));
    stepper()->setExplanation(
        tr("C is the job's WCET, B its blocking, J a jitter, and j any task that can go first. The job is done "
           "at the first instant that is as large as all the work requested before it."));
    m_periods->setObjectName("periods");
    m_periods->setRange(1, 30);
    m_periods->setPageStep(5);
    m_periods->setAccessibleName(tr("Periods k"));
    m_periodsRow->setToolTip(tr("Each MRBF keeps its steps for k − 1 periods, and is its upper line after that. A "
                                "larger k is more exact, and needs more steps."));

    QBoxLayout* periods = columnIn(m_periodsRow);
    periods->setDirection(QBoxLayout::LeftToRight);
    periods->addWidget(m_periodsLabel);
    periods->addWidget(m_periods, 1);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header());
    layout->addWidget(m_periodsRow);
    layout->addWidget(view, 1);
    layout->addWidget(stepper());
    layout->addWidget(captionLabel());

    connect(m_periods, &QSlider::valueChanged, this, [this](int k) { setInterference({m_interference.kind, k}); });
    connect(view, &PlotView::dragged, this, &ResponsePanel::dragDeadline);
    connect(&state.document(), &Document::selectionChanged, this, [this] { showSteps({}); });
    connect(&state.document(), &Document::wasReset, this, &ResponsePanel::startOver);
    startOver();
}

void ResponsePanel::setInterference(Interference interference) {
    m_interference = interference;
    const QSignalBlocker quiet(m_periods);
    m_periods->setValue(interference.periods);
    m_periodsLabel->setText(tr("Periods k = %1").arg(interference.periods));
    m_periodsLabel->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Periods k = %1").arg(m_periods->maximum())) +
                                    8);
    invalidate();
}

void ResponsePanel::showSteps(std::optional<std::size_t> steps) {
    stepper()->setSteps(steps);
}

bool ResponsePanel::stepForward() {
    return stepper()->stepForward();
}

bool ResponsePanel::stepBack() {
    return stepper()->stepBack();
}

// Other policies have no equation for single scenarios.
bool ResponsePanel::hasChoiceOfEquation() const {
    return hasCriticalInstant(*scene().timed) &&
           (scene().traits.frames || m_interference.kind != Interference::Kind::Mrbf);
}

void ResponsePanel::extendMenu(QMenu& menu) {
    if (!hasChoiceOfEquation()) {
        return;
    }
    menu.addSeparator();
    using Kind = Interference::Kind;
    for (const auto& choice : {std::pair(Kind::Mrbf, tr("Iterate on the &MRBFs")),
                               std::pair(Kind::Approximation, tr("Iterate on their &approximation")),
                               std::pair(Kind::ChosenScenarios, tr("Iterate on the &schedule's scenarios"))}) {
        QAction* action = menu.addAction(choice.second, this, [this, kind = choice.first] { setKind(kind); });
        action->setCheckable(true);
        action->setChecked(m_interference.kind == choice.first);
    }
}

Panel::Recipe ResponsePanel::prepare() {
    const Interference interference = hasChoiceOfEquation() ? m_interference : Interference();
    m_periodsRow->setVisible(interference.kind == Interference::Kind::Approximation);
    m_plate = ResponsePlate(scene(), interference, m_plate ? &*m_plate : nullptr);
    return [plate = *m_plate, steps = stepper()->steps(),
            hidden = state().answersHidden()](const Look& look, const std::vector<Viewport>& viewports) {
        Plate drawn = plate.draw(look, viewports.front(), steps);
        if (hidden) {
            concealLaterSteps(drawn.details, *steps);
            // Without an iteration to step through, the caption is the answer.
            drawn.caption = drawn.details.size() > 1 ? drawn.caption : QString();
        }
        return drawn;
    };
}

void ResponsePanel::presented(const Plate& plate) {
    stepper()->setLines(plate.details);
}

void ResponsePanel::resizeEvent(QResizeEvent* /*event*/) {
    stepper()->setVisibleLines(height() < 28 * fontMetrics().height() ? 1 : 3);
}

void ResponsePanel::setKind(Interference::Kind kind) {
    setInterference({kind, m_interference.periods});
}

void ResponsePanel::startOver() {
    setKind(Interference::Kind::Mrbf);
}

void ResponsePanel::dragDeadline(const Handle& /*handle*/, double value, bool continues) {
    catchUp();
    if (!scene().focus) {
        return;
    }
    if (!continues) {
        document().endGesture();
    }
    const Range view = plot().figure().x.range;
    const Decimal deadline = std::max(scene().landing(value, view), scene().dragStep(view));
    const FrameRef frame = *scene().focus;
    if (deadline != scene().set->frame(frame).effectiveDeadline()) {
        document().edit(tr("Drag deadline"), [&](TaskSet& set) { set.frame(frame).deadline = deadline; },
                        {.gesture = "drag deadline"});
    }
}

} // namespace stepbound::app
