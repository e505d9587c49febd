#pragma once

#include "app/plot/plot_area.h"

class QPainter;

namespace stepbound::app {

/// What follows the pointer over a figure. It has a layer of its own, so that moving it redraws no curve.
struct Tracker {
    /// The place along x that all linked plots point at.
    std::optional<double> cursor;
    /// The pixel that `readOut` is about.
    QPointF pointer;
    ReadOut readOut;
    /// The pixels that are being chosen for a zoom.
    QRectF zoomBox;
    bool focused = false;
    /// The figure is out of date: it is veiled, and this stands over it.
    QString busyText;

    void paint(QPainter& painter, const PlotArea& area, const FigureLook& look, const QRectF& widget) const;
};

} // namespace stepbound::app
