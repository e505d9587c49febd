#pragma once

#include "app/plot/figure.h"

namespace stepbound::app {

/// Converts between a figure's coordinates and the pixels inside its axes.
struct PlotArea {
    QRectF pixels;
    Range x;
    Range y;
    /// Rows count downwards.
    bool downwards = false;

    [[nodiscard]] double xToPixel(double value) const {
        return pixels.left() + (value - x.from) / x.length() * pixels.width();
    }
    [[nodiscard]] QPointF toPixel(QPointF point) const {
        const double distance = (point.y() - y.from) / y.length() * pixels.height();
        return {xToPixel(point.x()), downwards ? pixels.top() + distance : pixels.bottom() - distance};
    }
    [[nodiscard]] QPointF toData(QPointF pixel) const {
        const double distance = downwards ? pixel.y() - pixels.top() : pixels.bottom() - pixel.y();
        return {x.from + (pixel.x() - pixels.left()) / pixels.width() * x.length(),
                y.from + distance / pixels.height() * y.length()};
    }
    /// What a number of pixels measures along each axis.
    [[nodiscard]] QSizeF toData(double width, double height) const {
        return {width / pixels.width() * x.length(), height / pixels.height() * y.length()};
    }
};

} // namespace stepbound::app
