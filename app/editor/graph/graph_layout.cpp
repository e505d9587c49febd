#include "app/editor/graph/graph_layout.h"

#include "core/model/random.h"

#include <QLineF>
#include <QPolygonF>
#include <QTransform>

#include <cmath>
#include <numbers>
#include <set>

namespace stepbound::app {
namespace {

using Points = std::vector<QPointF>;
using Links = std::set<std::pair<FrameIndex, FrameIndex>>;
using Distances = std::vector<std::vector<double>>;

constexpr std::size_t mostFramesRetried = 16;
constexpr int retries = 8;
constexpr int rounds = 60;

Points circle(std::size_t count) {
    Points points;
    for (std::size_t at = 0; at < count; ++at) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(at) / static_cast<double>(count);
        points.emplace_back(std::sin(angle), -std::cos(angle));
    }
    return points;
}

/// In edges, whichever way they point. Frames that nothing joins stand just beyond the farthest that are joined.
Distances distances(std::size_t count, const Links& links) {
    const auto apart = static_cast<double>(count);
    Distances result(count, std::vector(count, apart));
    for (const auto& [a, b] : links) {
        result[a][b] = result[b][a] = 1;
    }
    double farthest = 0;
    for (std::size_t via = 0; via < count; ++via) {
        for (std::size_t a = 0; a < count; ++a) {
            for (std::size_t b = 0; b < count; ++b) {
                result[a][b] = a == b ? 0 : std::min(result[a][b], result[a][via] + result[via][b]);
                farthest = via + 1 == count && result[a][b] < apart ? std::max(farthest, result[a][b]) : farthest;
            }
        }
    }
    for (auto& row : result) {
        std::ranges::replace(row, apart, farthest + 0.5);
    }
    return result;
}

/// Stress majorisation: moves each point to where its distances to the others come nearest to the wanted ones.
Points relaxed(Points points, const Distances& wanted) {
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t a = 0; a < points.size(); ++a) {
            QPointF sum;
            double weights = 0;
            for (std::size_t b = 0; b < points.size(); ++b) {
                if (a != b) {
                    const double length = std::max(QLineF(points[a], points[b]).length(), 1e-6);
                    const double weight = 1 / (wanted[a][b] * wanted[a][b]);
                    sum += weight * (points[b] + (points[a] - points[b]) * wanted[a][b] / length);
                    weights += weight;
                }
            }
            points[a] = sum / weights;
        }
    }
    return points;
}

/// Crossing edges, and frames that sit on an edge of others.
int flaws(const Points& points, const Links& links) {
    int count = 0;
    for (const auto& [a, b] : links) {
        const QLineF line(points[a], points[b]);
        for (const auto& [c, d] : links) {
            const bool separate = a < c && b != c && b != d;
            count += separate && line.intersects({points[c], points[d]}) == QLineF::BoundedIntersection ? 1 : 0;
        }
        for (std::size_t c = 0; c < points.size(); ++c) {
            const double detour = QLineF(points[a], points[c]).length() + QLineF(points[c], points[b]).length();
            count += c != a && c != b && detour < line.length() * 1.04 ? 3 : 0;
        }
    }
    return count;
}

/// Turns the long axis upright, with the first frame in the upper half.
Points upright(Points points) {
    const QPointF centre = QPolygonF(QList(points.begin(), points.end())).boundingRect().center();
    double spread = 0;
    double skew = 0;
    for (QPointF& point : points) {
        point -= centre;
        spread += point.x() * point.x() - point.y() * point.y();
        skew += 2 * point.x() * point.y();
    }
    QTransform turn;
    turn.rotateRadians(std::numbers::pi / 2 - std::atan2(skew, spread) / 2);
    const double side = turn.map(points.front()).y() > 0 ? -1 : 1;
    for (QPointF& point : points) {
        point = turn.map(point) * side;
    }
    return points;
}

Points inUnitSquare(Points points) {
    const QRectF box = QPolygonF(QList(points.begin(), points.end())).boundingRect();
    // A thin layout is widened only so far.
    const double longest = std::max({box.width(), box.height(), 1e-6});
    const QSizeF size = box.size().expandedTo(QSizeF(longest, longest) * 0.6);
    for (QPointF& point : points) {
        point -= box.center();
        point = {0.5 + point.x() / size.width(), 0.5 + point.y() / size.height()};
    }
    return points;
}

} // namespace

std::vector<QPointF> layOutGraph(std::size_t frames, const std::vector<Edge>& edges) {
    if (frames <= 2) {
        return frames == 2 ? Points{{0.15, 0.5}, {0.85, 0.5}} : Points(frames, {0.5, 0.5});
    }
    Links links;
    for (const Edge& edge : edges) {
        if (edge.from != edge.to) {
            links.emplace(std::minmax(edge.from, edge.to));
        }
    }
    Points best = circle(frames);
    // Nothing untangles a dense graph, and a circle at least keeps its frames off its edges.
    if (links.size() > 2 * frames || 2 * links.size() == frames * (frames - 1)) {
        return inUnitSquare(best);
    }
    const Distances wanted = distances(frames, links);
    int fewest = flaws(best, links);
    Random random(1);
    Points start = best;
    for (int attempt = 0; fewest > 0 && attempt < (frames <= mostFramesRetried ? retries : 1); ++attempt) {
        const Points candidate = relaxed(start, wanted);
        if (const int count = flaws(candidate, links); count < fewest) {
            fewest = count;
            best = upright(candidate);
        }
        for (QPointF& point : start) {
            std::swap(point, start[random.below(frames)]);
        }
    }
    return inUnitSquare(best);
}

} // namespace stepbound::app
