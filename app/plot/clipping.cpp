#include "app/plot/clipping.h"

#include <algorithm>

namespace stepbound::app {
namespace {

/// One edge of the view, with the side of it that is kept.
struct Border {
    bool vertical = false;
    double at = 0;
    bool keepsAbove = false;

    [[nodiscard]] bool keeps(QPointF point) const {
        const double value = vertical ? point.x() : point.y();
        return keepsAbove ? value >= at : value <= at;
    }
    [[nodiscard]] QPointF crossing(QPointF from, QPointF to) const {
        const QPointF run = to - from;
        return vertical ? QPointF(at, from.y() + run.y() * (at - from.x()) / run.x())
                        : QPointF(from.x() + run.x() * (at - from.y()) / run.y(), at);
    }
};

std::array<Border, 4> bordersOf(const QRectF& view) {
    return {{{true, view.left(), true},
             {true, view.right(), false},
             {false, view.top(), true},
             {false, view.bottom(), false}}};
}

/// QPointF's own comparison is fuzzy, and would merge neighbouring ticks at t = 10^12.
bool same(QPointF left, QPointF right) {
    return left.x() == right.x() && left.y() == right.y();
}

bool comesInPairs(const Series& series) {
    return series.shape == Shape::Segments || series.shape == Shape::Arrows;
}

} // namespace

std::vector<QPointF> cornersOfSteps(const std::vector<QPointF>& steps) {
    std::vector<QPointF> corners;
    corners.reserve(2 * steps.size());
    for (const QPointF step : steps) {
        if (!corners.empty()) {
            corners.emplace_back(step.x(), corners.back().y());
        }
        corners.push_back(step);
    }
    return corners;
}

bool holds(const QRectF& view, QPointF point) {
    return std::ranges::all_of(bordersOf(view), [&](const Border& border) { return border.keeps(point); });
}

std::optional<QLineF> clippedLine(const QLineF& line, const QRectF& view) {
    QPointF from = line.p1();
    QPointF to = line.p2();
    for (const Border& border : bordersOf(view)) {
        const bool keepsFrom = border.keeps(from);
        const bool keepsTo = border.keeps(to);
        if (!keepsFrom && !keepsTo) {
            return std::nullopt;
        }
        if (keepsFrom != keepsTo) {
            const QPointF crossing = border.crossing(from, to);
            (keepsFrom ? to : from) = crossing;
        }
    }
    return QLineF(from, to);
}

std::optional<QRectF> clippedBox(QPointF corner, QPointF opposite, const QRectF& view) {
    const double left = std::max(std::min(corner.x(), opposite.x()), view.left());
    const double right = std::min(std::max(corner.x(), opposite.x()), view.right());
    const double top = std::max(std::min(corner.y(), opposite.y()), view.top());
    const double bottom = std::min(std::max(corner.y(), opposite.y()), view.bottom());
    if (left >= right || top >= bottom) {
        return std::nullopt;
    }
    return QRectF(QPointF(left, top), QPointF(right, bottom));
}

void forEachVisibleLine(const Series& series, const QRectF& view, const std::function<void(const QLineF&)>& visit) {
    const std::vector<QPointF> corners =
        series.shape == Shape::Steps ? cornersOfSteps(series.points) : std::vector<QPointF>();
    const std::vector<QPointF>& points = series.shape == Shape::Steps ? corners : series.points;
    for (std::size_t end = 1; end < points.size(); end += comesInPairs(series) ? 2 : 1) {
        const auto line = clippedLine({points[end - 1], points[end]}, view);
        if (line && !same(line->p1(), line->p2())) {
            visit(*line);
        }
    }
}

std::vector<QPolygonF> clippedStrokes(const Series& series, const QRectF& view) {
    std::vector<QPolygonF> runs;
    forEachVisibleLine(series, view, [&](const QLineF& line) {
        if (comesInPairs(series) || runs.empty() || !same(runs.back().constLast(), line.p1())) {
            runs.emplace_back().append(line.p1());
        }
        runs.back().append(line.p2());
    });
    return runs;
}

QPolygonF clippedArea(const Series& series, const QRectF& view) {
    std::vector<QPointF> outline = series.points;
    outline.insert(outline.end(), series.floor.rbegin(), series.floor.rend());
    for (const Border& border : bordersOf(view)) {
        if (std::ranges::all_of(outline, [&](QPointF point) { return border.keeps(point); })) {
            continue;
        }
        std::vector<QPointF> kept;
        kept.reserve(outline.size());
        for (std::size_t corner = 0; corner < outline.size(); ++corner) {
            const QPointF from = outline[corner];
            const QPointF to = outline[(corner + 1) % outline.size()];
            if (border.keeps(from)) {
                kept.push_back(from);
            }
            if (border.keeps(from) != border.keeps(to)) {
                kept.push_back(border.crossing(from, to));
            }
        }
        outline = std::move(kept);
    }
    return QList<QPointF>(outline.begin(), outline.end());
}

bool isInView(const Series& series, const QRectF& view) {
    switch (series.shape) {
    case Shape::Area:
        return !clippedArea(series, view).isEmpty();
    case Shape::Markers:
        return std::ranges::any_of(series.points, [&](QPointF point) { return holds(view, point); });
    case Shape::Boxes:
        for (std::size_t end = 1; end < series.points.size(); end += 2) {
            if (clippedBox(series.points[end - 1], series.points[end], view)) {
                return true;
            }
        }
        return false;
    default:
        return !clippedStrokes(series, view).empty();
    }
}

JumpEnds jumpEnds(const Series& series, const QRectF& view, QSizeF room) {
    JumpEnds ends;
    std::optional<double> lastJump;
    for (std::size_t step = 1; series.showsEnds && step < series.points.size(); ++step) {
        const QPointF after = series.points[step];
        const QPointF before(after.x(), series.points[step - 1].y());
        if (after.y() == before.y() || after.x() < view.left() || after.x() > view.right()) {
            continue;
        }
        if (lastJump && after.x() - *lastJump < room.width()) {
            return {};
        }
        lastJump = after.x();
        if (after.y() - before.y() < room.height()) {
            continue;
        }
        if (holds(view, before)) {
            ends.closed.push_back(before);
        }
        if (holds(view, after)) {
            ends.open.push_back(after);
        }
    }
    return ends;
}

} // namespace stepbound::app
