#include "app/panels/pessimism/pessimism_panel.h"

#include "app/panels/controls.h"
#include "app/panels/pessimism/combination_list.h"
#include "app/panels/pessimism/gap_figure.h"
#include "app/panels/pessimism/speeds_text.h"
#include "app/panels/rows.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"
#include "core/analysis/pessimism.h"

#include <QComboBox>
#include <QGridLayout>
#include <QToolButton>

namespace stepbound::app {
namespace {

constexpr Budget speedsBudget{2};

QLabel* heading(const QString& text, const QString& toolTip, QWidget* parent) {
    auto* label = new ElidedLabel(parent);
    label->setText(text);
    label->setToolTip(toolTip);
    setRole(label, Role::Heading);
    return label;
}

} // namespace

PessimismPanel::PessimismPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Pessimism, state, theme, parent) {
    PlotView* gaps = addPlot(tr("Chart of every frame's response and bound"), AxisKind::Other);
    m_taskChooser = chooser(tr("The task above whose steps are named"), body());
    PlotView* cause = addPlot(tr("Plot of why the bound is too high"));
    offerBacklog(*cause);
    m_speeds = plainLabel(body());
    m_speeds->setObjectName("speeds");
    m_speeds->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_combinations = new CombinationList(state, body());

    auto* details = new QWidget(body());
    QBoxLayout* listed = columnIn(details);
    listed->addWidget(heading(tr("Lowest processor speed"),
                              tr("At speed s, all work takes 1/s as long. The limit of 2 is known for deadlines within "
                                 "separations, without jitter or blocking."),
                              details));
    listed->addWidget(m_speeds);
    listed->addWidget(m_combinations, 1);
    addFold("pessimismDetails", tr("Details"),
            tr("The lowest processor speed, and the combinations of scenarios that matter."), details);

    auto* left = new QVBoxLayout;
    left->addWidget(gaps, 3);
    left->addWidget(details, 2);
    auto* middle = new QHBoxLayout;
    middle->addLayout(left, 2);
    middle->addWidget(cause, 3);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header({m_taskChooser}));
    layout->addLayout(middle, 1);
    layout->addWidget(captionLabel());

    connect(&state.document(), &Document::resultsChanged, this, &PessimismPanel::invalidate);
    connect(&state.document(), &Document::selectionChanged, this, [this] { explainTask({}); });
    connect(gaps, &PlotView::clicked, this, &PessimismPanel::selectFrameAt);
    connect(m_taskChooser, &QComboBox::activated, this,
            [this](int index) { explainTask(index == 0 ? std::nullopt : std::optional<TaskIndex>(index - 1)); });
    connect(&m_speedsJob, &BackgroundJob::failed, this,
            [this] { takeSpeeds({tr("The times are too large to work the speeds out.")}); });
}

bool PessimismPanel::working() const {
    return Panel::working() || m_speedsJob.running() || m_combinations->working();
}

void PessimismPanel::explainTask(std::optional<TaskIndex> task) {
    m_explained = task;
    invalidate();
}

Panel::Recipe PessimismPanel::prepare() {
    const TaskIndex above = scene().focus->task;
    QStringList choices{tr("Most overcharged")};
    for (TaskIndex task = 0; task < above; ++task) {
        choices.append(scene().taskName(task));
    }
    setChoices(*m_taskChooser, choices, m_explained && *m_explained < above ? *m_explained + 1 : 0);
    // It keeps its room while a worst case is sought, so that nothing jumps with each edit.
    const bool hasCause = hasCriticalInstant(*scene().timed);
    plot(1).setVisible(hasCause);
    m_taskChooser->setVisible(hasCause && above > 1);
    findSpeeds();
    if (m_combinations->isVisible()) {
        m_combinations->showScene(scene(), look());
    }
    m_cause = CausePlate(scene(), m_cause ? &*m_cause : nullptr);

    return [scene = scene(), cause = *m_cause, explained = m_explained, hasCause,
            speeds = m_speedLines](const Look& look, const std::vector<Viewport>& viewports) {
        Plate plate = cause.draw(look, viewports.at(1), explained);
        if (!hasCause && !viewports.front().onPaper) {
            plate.caption = plate.figures.front().emptyText;
        }
        plate.title = tr("Pessimism of %1").arg(scene.frameName(*scene.focus));
        plate.figures.insert(plate.figures.begin(), gapFigure(scene, look, viewports.at(0)));
        plate.table = [scene, rows = plate.figures.front().y.range] { return gapTable(scene, rows); };
        if (viewports.front().onPaper) {
            plate.details = speeds.isEmpty() ? speedLines(criticalSpeeds(*scene.timed, speedsBudget)) : speeds;
        }
        return plate;
    };
}

void PessimismPanel::hideEvent(QHideEvent* /*event*/) {
    m_speedsJob.cancel();
    invalidate();
}

void PessimismPanel::findSpeeds() {
    const std::shared_ptr<const TimedSet> old = std::exchange(m_speedsOf, scene().timed);
    if (!old || (old != m_speedsOf && !sameAnalysis(*old, *m_speedsOf))) {
        m_speedsJob.cancel();
        m_speedLines.clear();
    }
    if (m_speedLines.isEmpty() && !m_speedsJob.running() && m_speeds->isVisible()) {
        m_speeds->setText(tr("Working…") + QStringLiteral("\n\n"));
        m_speedsJob.start(
            [set = m_speedsOf](const std::stop_token& stop) {
                return speedLines(criticalSpeeds(*set, speedsBudget, stop));
            },
            [this](QStringList lines) { takeSpeeds(std::move(lines)); },
            BackgroundJob::graceFor(m_speedsOf->tasks.size(), BackgroundJob::Grace(2)));
    }
}

void PessimismPanel::takeSpeeds(QStringList lines) {
    m_speedLines = std::move(lines);
    m_speeds->setText(m_speedLines.join(u'\n'));
    invalidate();
}

void PessimismPanel::selectFrameAt(QPointF place) {
    if (const std::optional<FrameRef> frame = frameOfRow(*document().timed(), place.y())) {
        document().selectFrame(*frame);
    }
}

} // namespace stepbound::app
