#pragma once

// Guides and notes, whose texts keep clear of each other.

#include "app/plot/plot_area.h"

class QPainter;

namespace stepbound::app {

struct PlacedText {
    QRectF pixels;
    QString text;
    QColor colour;
};

/// The labels of the guides, then the notes, as far as there is room for them.
std::vector<PlacedText> placeTexts(const Figure& figure, const PlotArea& area);

void paintAnnotations(QPainter& painter, const Figure& figure, const PlotArea& area);

} // namespace stepbound::app
