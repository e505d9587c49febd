#include "app/panels/comparison/comparison_panel.h"

#include "app/panels/comparison/comparison_plate.h"
#include "app/panels/controls.h"
#include "app/panels/range_field.h"
#include "app/plot/plot_view.h"

#include <QBoxLayout>

namespace stepbound::app {

ComparisonPanel::ComparisonPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Comparison, state, theme, parent) {
    PlotView* view = addPlot(tr("Chart of the schedules under each scheduler"));
    m_range = new RangeField(*view, body());
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header({m_range}));
    layout->addWidget(view, 1);
    layout->addWidget(captionLabel());
    connect(m_range, &RangeField::rangeChanged, this, &ComparisonPanel::invalidate);
    connect(&document(), &Document::wasReset, m_range, &RangeField::reset);
}

Panel::Recipe ComparisonPanel::prepare() {
    // Which schedules are equal is an answer.
    return [scene = scene(), span = m_range->range(),
            groups = !state().answersHidden()](const Look& look, const std::vector<Viewport>& viewports) {
        return drawComparison(scene, span, groups, look, viewports.front());
    };
}

} // namespace stepbound::app
