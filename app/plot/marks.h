#pragma once

// Paints what lies inside a figure's axes.

#include "app/plot/plot_area.h"

class QPainter;

namespace stepbound::app {

void paintSeries(QPainter& painter, const Series& series, const PlotArea& area, const FigureLook& look);
void paintMarker(QPainter& painter, QPointF pixel, Marker marker, const QColor& colour, const FigureLook& look);

} // namespace stepbound::app
