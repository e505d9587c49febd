#include "app/panels/time_link.h"

#include "app/document/view_state.h"
#include "app/panels/scene.h"
#include "app/plot/plot_view.h"

#include <QMenu>
#include <QScopedValueRollback>

namespace stepbound::app {

TimeLink::TimeLink(PlotView& view, ViewState& state) : QObject(&view), m_view(view), m_state(state) {
    connect(&view, &PlotView::zoomed, this, &TimeLink::shareZoom);
    connect(&view, &PlotView::cursorMoved, this, &TimeLink::shareCursor);
    connect(&view, &PlotView::menuOpening, this, &TimeLink::fillMenu);
    connect(&state, &ViewState::timeWindowChanged, this, &TimeLink::followZoom);
    connect(&state, &ViewState::cursorChanged, this, &TimeLink::followCursor);
    connect(&state, &ViewState::subjectChanged, &view, &PlotView::fit);
    followZoom();
}

void TimeLink::shareZoom(std::optional<Range> range) {
    if (m_linked && !m_passingOn) {
        const QScopedValueRollback guard(m_passingOn, true);
        m_state.setTimeWindow(range ? std::optional(TimeWindow{range->from, range->until}) : std::nullopt);
    }
}

void TimeLink::followZoom() {
    if (m_linked && !m_passingOn) {
        const QScopedValueRollback guard(m_passingOn, true);
        const std::optional<TimeWindow> window = m_state.timeWindow();
        m_view.zoomTo(window ? std::optional(Range{window->from, window->until}) : std::nullopt, {});
    }
}

void TimeLink::shareCursor(std::optional<double> place) {
    const QScopedValueRollback guard(m_passingOn, true);
    m_state.setCursor(place ? std::optional(decimalAt(*place)) : std::nullopt);
}

void TimeLink::followCursor() {
    if (!m_passingOn) {
        const std::optional<Decimal> cursor = m_state.cursor();
        m_view.showCursor(cursor ? std::optional(cursor->toDouble()) : std::nullopt);
    }
}

void TimeLink::fillMenu(QMenu& menu) {
    QAction* action = menu.addAction(tr("&Link the time axis"));
    action->setCheckable(true);
    action->setChecked(m_linked);
    connect(action, &QAction::toggled, this, &TimeLink::setLinked);
}

void TimeLink::setLinked(bool linked) {
    m_linked = linked;
    followZoom();
}

} // namespace stepbound::app
