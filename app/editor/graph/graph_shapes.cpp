#include "app/editor/graph/graph_shapes.h"

#include <QLineF>

#include <array>
#include <set>

namespace stepbound::app {
namespace {

constexpr double gap = 3;

double distance(QPointF a, QPointF b) {
    return QLineF(a, b).length();
}

QPointF towards(QPointF from, QPointF to, double length) {
    return from + (to - from) * length / std::max(distance(from, to), 1e-6);
}

QPointF polar(QPointF centre, double length, double degrees) {
    return centre + QLineF::fromPolar(length, degrees).p2();
}

double headLength(const GraphShapes& graph) {
    return std::max(7.0, graph.radius * 0.36);
}

/// How near the curve comes to a frame that it does not join.
double clearance(const GraphShapes& graph, const Edge& edge, QPointF control) {
    constexpr int samples = 16;
    double least = graph.radius * 1.4;
    for (int sample = 1; sample < samples; ++sample) {
        const double t = static_cast<double>(sample) / samples;
        const QPointF point =
            (1 - t) * (1 - t) * graph.centres[edge.from] + 2 * t * (1 - t) * control + t * t * graph.centres[edge.to];
        for (FrameIndex frame = 0; frame < graph.centres.size(); ++frame) {
            if (frame != edge.from && frame != edge.to) {
                least = std::min(least, distance(point, graph.centres[frame]));
            }
        }
    }
    return least;
}

EdgeShape arc(const GraphShapes& graph, const Edge& edge, bool hasOpposite) {
    const QPointF from = graph.centres[edge.from];
    const QPointF to = graph.centres[edge.to];
    const QPointF sideways = towards({}, {to.y() - from.y(), from.x() - to.x()}, graph.radius * 1.2);
    QPointF control;
    double widest = -1;
    for (const int bend : {0, 1, -1, 2, -2, 3, -3}) {
        const QPointF candidate = (from + to) / 2 + sideways * bend;
        const double room = hasOpposite && bend <= 0 ? -1 : clearance(graph, edge, candidate);
        if (room > widest) {
            widest = room;
            control = candidate;
        }
    }
    const QPointF tip = towards(to, control, graph.radius + gap);
    EdgeShape shape{.head = arrowHead(control, tip, headLength(graph))};
    shape.line.moveTo(towards(from, control, graph.radius + gap));
    shape.line.quadTo(control, towards(tip, control, headLength(graph) * 0.7));
    return shape;
}

/// The middle of the widest angle that the frame's other edges leave free.
double freeDirection(const GraphShapes& graph, FrameIndex frame, const std::vector<Edge>& edges) {
    std::set<double> angles;
    for (const Edge& edge : edges) {
        if ((edge.from == frame) != (edge.to == frame)) {
            angles.insert(QLineF(graph.centres[frame], graph.centres[edge.from + edge.to - frame]).angle());
        }
    }
    double direction = 90;
    double widest = 0;
    double previous = angles.empty() ? 0 : *angles.rbegin() - 360;
    for (const double angle : angles) {
        if (angle - previous > widest) {
            widest = angle - previous;
            direction = previous + widest / 2;
        }
        previous = angle;
    }
    return direction;
}

EdgeShape loop(const GraphShapes& graph, FrameIndex frame, double direction) {
    const QPointF centre = graph.centres[frame];
    const QPointF back = polar(centre, graph.radius * 2.9, direction - 30);
    const QPointF tip = towards(centre, back, graph.radius + gap);
    EdgeShape shape{.head = arrowHead(back, tip, headLength(graph))};
    shape.line.moveTo(polar(centre, graph.radius + gap, direction + 30));
    shape.line.cubicTo(polar(centre, graph.radius * 2.9, direction + 30), back,
                       towards(tip, back, headLength(graph) * 0.7));
    return shape;
}

void placeLabel(EdgeShape& shape, const std::vector<EdgeShape>& earlier, const QFontMetricsF& metrics) {
    shape.label.setSize(
        {std::max(metrics.horizontalAdvance(shape.text) + 10, metrics.height() + 4), metrics.height() + 2});
    for (const double along : {0.5, 0.38, 0.62, 0.27, 0.73, 0.18, 0.5}) {
        shape.label.moveCenter(shape.line.pointAtPercent(along));
        if (std::ranges::none_of(earlier,
                                 [&](const EdgeShape& other) { return other.label.intersects(shape.label); })) {
            return;
        }
    }
}

} // namespace

QPolygonF arrowHead(QPointF from, QPointF tip, double length) {
    const double angle = QLineF(tip, from).angle();
    return QPolygonF({tip, polar(tip, length, angle + 24), polar(tip, length, angle - 24)});
}

GraphShapes shapeGraph(std::vector<QPointF> centres, double radius, const std::vector<Edge>& edges,
                       const QStringList& labels, const QFontMetricsF& metrics) {
    GraphShapes graph{radius, std::move(centres)};
    std::set<std::pair<FrameIndex, FrameIndex>> ends;
    for (const Edge& edge : edges) {
        ends.emplace(edge.from, edge.to);
    }
    for (const Edge& edge : edges) {
        EdgeShape shape = edge.from == edge.to ? loop(graph, edge.from, freeDirection(graph, edge.from, edges))
                                               : arc(graph, edge, ends.contains({edge.to, edge.from}));
        shape.text = labels.at(std::ssize(graph.edges));
        placeLabel(shape, graph.edges, metrics);
        if (edge.from == edge.to) {
            // A long label would hide the loop, so only its near end lies on it.
            const double outwards = towards({}, shape.label.center() - graph.centres[edge.from], 1).x();
            shape.label.translate(outwards * (shape.label.width() - shape.label.height()) / 2, 0);
        }
        graph.edges.push_back(std::move(shape));
    }
    return graph;
}

std::optional<FrameIndex> GraphShapes::frameAt(QPointF point) const {
    const auto found = std::ranges::find_if(centres, [&](QPointF centre) { return distance(centre, point) <= radius; });
    return found == centres.end() ? std::nullopt : std::optional<FrameIndex>(found - centres.begin());
}

std::optional<std::size_t> GraphShapes::edgeAt(QPointF point) const {
    auto found = std::ranges::find_if(edges, [&](const EdgeShape& edge) { return edge.label.contains(point); });
    if (found == edges.end()) {
        QPainterPathStroker stroker;
        stroker.setWidth(12);
        found = std::ranges::find_if(edges, [&](const EdgeShape& edge) {
            return edge.line.controlPointRect().adjusted(-6, -6, 6, 6).contains(point) &&
                   stroker.createStroke(edge.line).contains(point);
        });
    }
    return found == edges.end() ? std::nullopt : std::optional<std::size_t>(found - edges.begin());
}

} // namespace stepbound::app
