#pragma once

#include "app/plot/range.h"

#include <QObject>

class QMenu;

namespace stepbound::app {

class ViewState;
class PlotView;

/// Ties a plot's time axis and cursor to those that all views share. The plot owns it.
class TimeLink : public QObject {
    Q_OBJECT

public:
    TimeLink(PlotView& view, ViewState& state);

private:
    void shareZoom(std::optional<Range> range);
    void followZoom();
    void shareCursor(std::optional<double> place);
    void followCursor();
    void fillMenu(QMenu& menu);
    void setLinked(bool linked);

    PlotView& m_view;
    ViewState& m_state;
    bool m_linked = true;
    /// Keeps a change from coming back to where it started.
    bool m_passingOn = false;
};

} // namespace stepbound::app
