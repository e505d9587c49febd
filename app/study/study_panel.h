#pragma once

#include "app/document/background_job.h"
#include "app/study/settings.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace stepbound::app {

class CommandLine;
class PlotView;
class SettingsForm;
class Theme;
struct Look;
struct Plate;

/// Runs the five tests on random sets, and plots the counts as they come in. It starts when it is first shown, and
/// again whenever a setting changes. The open document has no part in it.
class StudyPanel : public QWidget {
    Q_OBJECT

public:
    enum class Chart { Acceptance, Pessimism };

    explicit StudyPanel(const Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] const StudyRecord& record() const { return m_record; }
    /// Shows a study that was run elsewhere.
    void restore(const StudyRecord& record);
    [[nodiscard]] bool running() const { return m_job.running(); }

    [[nodiscard]] PlotView& plot(Chart chart) const { return *partsOf(chart).plot; }
    /// What the chart shows, zoom included, in the look for print, with the command that repeats it.
    [[nodiscard]] Plate printed(Chart chart) const;

signals:
    /// The user has clicked on a set. `point` says what it shows.
    void setPicked(const stepbound::TaskSet& set, const QString& point);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct ChartParts {
        QLabel* title = nullptr;
        PlotView* plot = nullptr;
        QLabel* caption = nullptr;
    };

    QLayout* makeStatusRow();
    QLayout* makeCharts();
    void start();
    void startOrStop();
    void take(Study study);
    void refresh();
    void draw(Chart chart);
    void pick(Chart chart, QPointF place);
    [[nodiscard]] Plate plateOf(Chart chart, const Look& look) const;
    [[nodiscard]] QString progressText() const;
    [[nodiscard]] const ChartParts& partsOf(Chart chart) const { return m_charts.at(static_cast<std::size_t>(chart)); }

    const Theme& m_theme;
    StudyRecord m_record;
    SettingsForm* m_form;
    QLabel* m_status;
    QProgressBar* m_progress;
    QToolButton* m_run;
    CommandLine* m_command;
    std::array<ChartParts, 2> m_charts;
    BackgroundJob m_job;
};

} // namespace stepbound::app
