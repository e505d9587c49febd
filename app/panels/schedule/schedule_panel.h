#pragma once

#include "app/panels/panel.h"
#include "app/panels/schedule/run.h"

class QToolButton;

namespace stepbound::app {

class RangeField;

/// A Gantt chart of the shown case. Its jobs can be dragged to later instants, and their ends to earlier ones.
class SchedulePanel : public Panel {
    Q_OBJECT

public:
    SchedulePanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    void setExecutions(std::map<JobRef, Decimal> executions);

protected:
    Recipe prepare() override;
    void extendMenu(QMenu& menu) override;

private:
    void dragJob(const Handle& handle, double value, bool continues);
    void selectTaskAt(QPointF place);
    void clearShifts();

    RangeField* m_range;
    QToolButton* m_fullWcets;
    std::map<JobRef, Decimal> m_executions;
    /// The tasks as they stood when an execution was shortened.
    std::vector<TaskKey> m_shortenedAmong;
};

} // namespace stepbound::app
