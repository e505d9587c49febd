#include "app/study/study_panel.h"

#include "app/export/export_dialog.h"
#include "app/export/page.h"
#include "app/panels/controls.h"
#include "app/plot/plot_view.h"
#include "app/study/command_line.h"
#include "app/study/settings_form.h"
#include "app/study/study_plates.h"
#include "app/theme/icons.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

#include <QGridLayout>
#include <QMenu>
#include <QProgressBar>
#include <QToolButton>

namespace stepbound::app {
namespace {

constexpr std::array charts{StudyPanel::Chart::Acceptance, StudyPanel::Chart::Pessimism};

std::vector<Option> studyOptions() {
    using enum Option;
    return {Scheduler, Tasks,      Frames, Order, DeadlineRatio, ShortestPeriod, LongestPeriod, Sets,
            Seed,      FirstIndex, From,   Until, Step,          Periods,        Budget};
}

QString helpFor(StudyPanel::Chart chart) {
    return chart == StudyPanel::Chart::Acceptance
               ? StudyPanel::tr("The share of the random sets that each test proves schedulable. “As sporadic tasks” "
                                "gives each task its largest WCET at its shortest separation. The linear test takes "
                                "each MRBF's upper line, and the approximation does so after k − 1 periods.")
               : StudyPanel::tr("How far the MRBF bound of the lowest task's first frame stands above its exact "
                                "response, in the sets where the search found that response in time.");
}

} // namespace

StudyPanel::StudyPanel(const Theme& theme, QWidget* parent)
    : QWidget(parent), m_theme(theme), m_form(new SettingsForm(studyOptions(), 8, m_record.settings, this)),
      m_status(new ElidedLabel(this)), m_progress(new QProgressBar(this)), m_run(textButton({}, {}, this)),
      m_command(new CommandLine) {
    setAccessibleName(tr("Study"));
    m_form->setFolded(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 6);
    column->addWidget(m_form);
    column->addLayout(makeStatusRow());
    column->addLayout(makeCharts(), 1);
    column->addWidget(m_command);

    connect(m_form, &SettingsForm::changed, this, &StudyPanel::start);
    connect(m_run, &QToolButton::clicked, this, &StudyPanel::startOrStop);
    connect(&theme, &Theme::changed, this, &StudyPanel::refresh);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& cause) {
        refresh();
        m_status->setText(tr("The study could not finish: %1").arg(cause));
    });
}

QLayout* StudyPanel::makeStatusRow() {
    m_status->setObjectName(QStringLiteral("studyStatus"));
    m_run->setObjectName(QStringLiteral("runStudy"));
    m_progress->setAccessibleName(tr("Progress of the study"));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(90, 5);

    QToolButton* more =
        textButton(tr("More settings"), tr("The seed, the utilisations and the tests' own settings"), this);
    more->setObjectName(QStringLiteral("moreSettings"));
    more->setCheckable(true);
    connect(more, &QToolButton::toggled, m_form, [this](bool all) { m_form->setFolded(!all); });

    auto* row = new QHBoxLayout;
    row->addWidget(m_run);
    row->addWidget(m_progress);
    row->addWidget(m_status, 1);
    row->addWidget(more);
    return row;
}

QLayout* StudyPanel::makeCharts() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(22);
    grid->setVerticalSpacing(2);
    for (const Chart chart : charts) {
        const int column = static_cast<int>(chart);
        const auto plate = [this, chart] { return printed(chart); };
        QToolButton* save = iconButton(QStringLiteral("export"), tr("Export this plot or its numbers"), this);
        save->setObjectName(chart == Chart::Acceptance ? "exportAcceptance" : "exportPessimism");
        const ChartParts parts{new ElidedLabel(this), new PlotView(this), new Caption(this)};
        m_charts.at(column) = parts;
        setRole(parts.title, Role::Heading);
        parts.title->setToolTip(plainToolTip(helpFor(chart)));
        connect(save, &QToolButton::clicked, this, [this, plate] { exportWithDialog(plate(), this); });
        connect(parts.plot, &PlotView::figureWanted, this, [this, chart] { draw(chart); });
        connect(parts.plot, &PlotView::clicked, this, [this, chart](QPointF place) { pick(chart, place); });
        connect(parts.plot, &PlotView::menuOpening, this,
                [this, plate](QMenu& menu) { addExportActions(menu, plate, this); });

        auto* heading = new QHBoxLayout;
        heading->addWidget(parts.title, 1);
        heading->addWidget(save);
        grid->addLayout(heading, 0, column);
        grid->addWidget(parts.plot, 1, column);
        grid->addWidget(parts.caption, 2, column);
        grid->setColumnStretch(column, chart == Chart::Acceptance ? 3 : 2);
    }
    grid->setRowStretch(1, 1);
    return grid;
}

void StudyPanel::restore(const StudyRecord& record) {
    m_job.cancel();
    m_record = record;
    m_form->setSettings(record.settings);
    refresh();
}

void StudyPanel::showEvent(QShowEvent* /*event*/) {
    m_record.study ? refresh() : start();
}

void StudyPanel::start() {
    m_record.settings = m_form->settings();
    m_job.start(
        [this, options = m_record.settings.options()](const std::stop_token& stop) {
            return runStudy(options, stop,
                            [&](const Study& soFar) { m_job.report(stop, [this, soFar] { take(soFar); }); });
        },
        [this](Study study) { take(std::move(study)); });
    take({});
    for (const Chart chart : charts) {
        plot(chart).fit();
    }
}

void StudyPanel::startOrStop() {
    if (running()) {
        m_job.finishEarly();
    } else if (m_form->commit() && !running()) {
        start();
    }
}

void StudyPanel::take(Study study) {
    m_record.study = std::make_shared<const Study>(std::move(study));
    refresh();
}

void StudyPanel::refresh() {
    if (!m_record.study || !isVisible()) {
        return;
    }
    m_run->setText(running() ? tr("Stop") : tr("Run again"));
    m_progress->setVisible(running());
    m_progress->setMaximum(static_cast<int>(m_record.settings.setsInAll()));
    m_progress->setValue(static_cast<int>(m_record.study->setsJudged()));
    m_status->setText(running() ? progressText() : tr("%1 Click a point to open one of its sets.").arg(progressText()));
    m_command->setCommand(studyCommand(m_record.settings));
    for (const Chart chart : charts) {
        draw(chart);
    }
}

QString StudyPanel::progressText() const {
    const auto judged = static_cast<int>(m_record.study->setsJudged());
    const auto all = static_cast<int>(m_record.settings.setsInAll());
    return judged == all ? tr("%Ln random set(s) judged.", nullptr, all)
                         : tr("%L1 of %Ln random set(s) judged.", nullptr, all).arg(judged);
}

void StudyPanel::draw(Chart chart) {
    if (!m_record.study) {
        return;
    }
    const ChartParts& parts = partsOf(chart);
    Plate plate = plateOf(chart, m_theme.look());
    Figure& figure = plate.figures.front();
    if (running() && !figure.emptyText.isEmpty()) {
        figure.emptyText = tr("Working…");
    }
    parts.title->setText(plate.title);
    parts.caption->setText(plate.caption);
    parts.plot->setAccessibleName(plate.title);
    parts.plot->setAccessibleDescription(plate.caption);
    parts.plot->setFigure(std::move(figure));
}

Plate StudyPanel::plateOf(Chart chart, const Look& look) const {
    return chart == Chart::Acceptance ? acceptancePlate(m_record, look, plot(chart).hiddenSeries())
                                      : pessimismPlate(m_record, look);
}

Plate StudyPanel::printed(Chart chart) const {
    Plate plate = plateOf(chart, printLook());
    Figure& figure = plate.figures.front();
    const Viewport viewport = plot(chart).viewport();
    figure.x.range = viewport.x.value_or(figure.x.range);
    figure.y.range = viewport.y.value_or(figure.y.range);
    figure.removeUnseen();
    plate.details = {progressText(), studyCommand(m_record.settings)};
    return plate;
}

void StudyPanel::pick(Chart chart, QPointF place) {
    const std::optional<Specimen> specimen = chart == Chart::Acceptance
                                                 ? disagreementAt(m_record, place, plot(chart).hiddenSeries())
                                                 : pessimismAt(m_record, place);
    if (specimen) {
        GeneratorOptions options = m_record.settings.generator;
        options.utilisation = specimen->utilisation;
        emit setPicked(labelledSet(options, specimen->index), specimen->point);
    }
}

} // namespace stepbound::app
