#pragma once

// Cuts series down to the view. SVG and TeX cannot be trusted to clip, and painters fail on far-away coordinates.

#include "app/plot/figure.h"

#include <QLineF>
#include <QPolygonF>

namespace stepbound::app {

/// The points of Shape::Steps as those of a line.
std::vector<QPointF> cornersOfSteps(const std::vector<QPointF>& steps);

/// Edges included, which QRectF::contains() does not promise for flat rectangles.
bool holds(const QRectF& view, QPointF point);

std::optional<QLineF> clippedLine(const QLineF& line, const QRectF& view);
std::optional<QRectF> clippedBox(QPointF corner, QPointF opposite, const QRectF& view);

/// For steps, a line, segments or arrows.
void forEachVisibleLine(const Series& series, const QRectF& view, const std::function<void(const QLineF&)>& visit);
/// The same lines, joined where they touch.
std::vector<QPolygonF> clippedStrokes(const Series& series, const QRectF& view);
QPolygonF clippedArea(const Series& series, const QRectF& view);

bool isInView(const Series& series, const QRectF& view);

struct JumpEnds {
    /// The curve still has its old value at the instant of a jump.
    std::vector<QPointF> closed;
    std::vector<QPointF> open;
};

/// The visible ends of the jumps of Shape::Steps. None for a jump lower than `room`, and none at all if two are closer.
JumpEnds jumpEnds(const Series& series, const QRectF& view, QSizeF room);

} // namespace stepbound::app
