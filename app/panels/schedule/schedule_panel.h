#pragma once

#include "app/panels/panel.h"

class QToolButton;

namespace stepbound::app {

/// A Gantt chart of the chosen scenarios, whose jobs can be dragged to later instants.
class SchedulePanel : public Panel {
    Q_OBJECT

public:
    SchedulePanel(Document& document, Theme& theme, QWidget* parent = nullptr);

protected:
    Recipe prepare() override;
    void extendMenu(QMenu& menu) override;

private:
    void takeResults();
    void dragJob(const Handle& handle, double value, bool continues);
    void selectTaskAt(QPointF place);
    void clearShifts();

    QToolButton* m_synchronous;
};

} // namespace stepbound::app
