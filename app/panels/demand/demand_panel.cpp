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
    m_table->hide();
    m_table->setToolTip(tr("The demand changes only at deadlines, so only those need checking."));
    offerBacklog(*view);
    addStepper(tr("Step or play through the quick processor-demand analysis (QPA)."));
    stepper()->setExplanation(tr("Zhang and Burns' quick processor-demand analysis: no window between demand(t) and t "
                                 "can be too short, so all of them are skipped."));

    auto* middle = new QHBoxLayout;
    middle->addWidget(view, 1);
    middle->addWidget(m_table);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header());
    layout->addLayout(middle, 1);
    layout->addWidget(stepper());
    layout->addWidget(captionLabel());
}

void DemandPanel::showSteps(std::optional<std::size_t> steps) {
    stepper()->setSteps(steps);
}

Panel::Recipe DemandPanel::prepare() {
    m_plate = DemandPlate(scene(), m_plate ? &*m_plate : nullptr);
    return [plate = *m_plate, steps = stepper()->steps()](const Look& look, const std::vector<Viewport>& viewports) {
        return plate.draw(look, viewports.front(), steps);
    };
}

void DemandPanel::presented(const Plate& plate) {
    stepper()->setLines(plate.details);
    stepper()->setDisabled(state().answersHidden());
    if (!m_table->isHidden()) {
        m_table->showTable(plate.table ? plate.table() : Table(), look());
    }
}

void DemandPanel::resizeEvent(QResizeEvent* /*event*/) {
    // The page of working has the same table.
    m_table->setVisible(width() > 40 * fontMetrics().height());
}

} // namespace stepbound::app
