#pragma once

// Where the parts of a graph's picture lie, in pixels.

#include "core/model/task_set.h"

#include <QFontMetricsF>
#include <QPainterPath>

namespace stepbound::app {

struct EdgeShape {
    QPainterPath line;
    QPolygonF head;
    QString text;
    QRectF label;
};

struct GraphShapes {
    double radius = 0;
    std::vector<QPointF> centres;
    std::vector<EdgeShape> edges;

    [[nodiscard]] std::optional<FrameIndex> frameAt(QPointF point) const;
    [[nodiscard]] std::optional<std::size_t> edgeAt(QPointF point) const;
};

/// Bends each edge round the frames in its way, and keeps labels apart where it can. `labels` has one for each edge.
GraphShapes shapeGraph(std::vector<QPointF> centres, double radius, const std::vector<Edge>& edges,
                       const QStringList& labels, const QFontMetricsF& metrics);

/// The head of an arrow that comes from `from`.
QPolygonF arrowHead(QPointF from, QPointF tip, double length);

} // namespace stepbound::app
