#pragma once

#include "app/panels/panel.h"
#include "app/panels/schedule/run.h"

class QComboBox;
class QToolButton;

namespace stepbound::app {

class RangeField;
class TableView;

/// A Gantt chart of the shown case. Its jobs can be dragged to later instants, and their ends to earlier ones.
class SchedulePanel : public Panel {
    Q_OBJECT

public:
    SchedulePanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    void setExecutions(std::map<JobRef, Decimal> executions);

protected:
    Recipe prepare() override;
    void presented(const Plate& plate) override;
    void extendMenu(QMenu& menu) override;

private:
    void dragJob(const Handle& handle, double value, bool continues);
    void selectTaskAt(QPointF place);
    void clearShifts();

    QComboBox* m_case;
    RangeField* m_range;
    TableView* m_jobs;
    QToolButton* m_fullWcets;
    std::map<JobRef, Decimal> m_executions;
    /// The tasks as they stood when an execution was shortened.
    std::vector<TaskKey> m_shortenedAmong;
};

} // namespace stepbound::app
