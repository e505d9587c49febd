#include "app/panels/utilisation/utilisation_panel.h"

#include "app/panels/controls.h"
#include "app/panels/table_view.h"
#include "app/panels/utilisation/utilisation_plate.h"
#include "app/plot/plot_view.h"

#include <QBoxLayout>
#include <QHeaderView>

namespace stepbound::app {

UtilisationPanel::UtilisationPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Utilisation, state, theme, parent) {
    PlotView* view = addPlot(tr("Chart of the utilisation"), AxisKind::Other);
    m_table = new TableView(tr("Utilisation tests"), body());
    m_table->setObjectName("utilisationTests");
    m_table->horizontalHeader()->setStretchLastSection(true);
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header());
    layout->addWidget(view, 2);
    layout->addWidget(m_table, 4);
    layout->addWidget(captionLabel());
}

Panel::Recipe UtilisationPanel::prepare() {
    return [scene = scene()](const Look& look, const std::vector<Viewport>& viewports) {
        return drawUtilisation(scene, look, viewports.front());
    };
}

void UtilisationPanel::presented(const Plate& plate) {
    m_table->showTable(plate.table ? plate.table() : Table(), look());
}

} // namespace stepbound::app
