#include "app/panels/demand/demand_panel.h"

#include "app/panels/controls.h"
#include "app/panels/iteration_stepper.h"
#include "app/panels/table_view.h"
#include "app/plot/plot_view.h"

#include <QBoxLayout>
#include <QToolButton>

namespace stepbound::app {

DemandPanel::DemandPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Demand, state, theme, parent) {
    PlotView* view = addPlot(tr("Plot of the demand"));
    m_table = new TableView(tr("Check points"), body());
    m_table->setObjectName("checkPoints");
    m_table->setToolTip(tr("The demand changes only at deadlines, so only those need checking."));
    m_stepper = new IterationStepper(state, body());
    m_stepper->setExplanation(tr("Zhang and Burns' quick processor-demand analysis: no window between demand(t) and t "
                                 "can be too short, so all of them are skipped."));

    auto* header = new QHBoxLayout;
    header->addWidget(titleLabel(), 1);
    header->addWidget(backlogButton(*view));
    auto* middle = new QHBoxLayout;
    middle->addWidget(view, 1);
    middle->addWidget(m_table);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header);
    layout->addLayout(middle, 1);
    layout->addWidget(m_stepper);
    layout->addWidget(captionLabel());
    connect(m_stepper, &IterationStepper::moved, this, &DemandPanel::invalidate);
}

void DemandPanel::showSteps(std::optional<std::size_t> steps) {
    m_stepper->setSteps(steps);
}

Panel::Recipe DemandPanel::prepare() {
    m_plate = DemandPlate(scene(), m_plate ? &*m_plate : nullptr);
    return [plate = *m_plate, steps = m_stepper->steps()](const Look& look, const std::vector<Viewport>& viewports) {
        return plate.draw(look, viewports.front(), steps);
    };
}

void DemandPanel::presented(const Plate& plate) {
    m_stepper->setLines(plate.details);
    m_stepper->setHidden(state().answersHidden());
    m_table->showTable(plate.table ? plate.table() : Table(), look());
}

} // namespace stepbound::app
