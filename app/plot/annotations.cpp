#include "app/plot/annotations.h"

#include "app/plot/clipping.h"

#include <QPainter>

#include <cmath>

namespace stepbound::app {
namespace {

QRectF besidePoint(QPointF anchor, QSizeF size, Qt::Alignment side, double gap) {
    QRectF box({}, size);
    box.moveCenter(anchor);
    if (side.testFlag(Qt::AlignLeft)) {
        box.moveRight(anchor.x() - gap);
    } else if (side.testFlag(Qt::AlignRight)) {
        box.moveLeft(anchor.x() + gap);
    }
    if (side.testFlag(Qt::AlignTop)) {
        box.moveBottom(anchor.y() - gap / 2);
    } else if (side.testFlag(Qt::AlignBottom)) {
        box.moveTop(anchor.y() + gap / 2);
    }
    return box;
}

class TextPlacer {
public:
    TextPlacer(const Figure& figure, const PlotArea& area)
        : m_metrics(figure.look.font), m_gap(6 * figure.look.scale), m_room(area.pixels.adjusted(0, -2, 2, 2)) {
        const auto add = [&](const QLineF& line) {
            m_lines.emplace_back(area.toPixel(line.p1()), area.toPixel(line.p2()));
        };
        for (const Series& series : figure.series) {
            const bool isCurve =
                series.shape == Shape::Steps || series.shape == Shape::Line || series.shape == Shape::Arrows;
            if (isCurve && figure.shows(series) && series.points.size() < mostPointsAvoided) {
                forEachVisibleLine(series, figure.view(), add);
            }
        }
        for (const Guide& guide : figure.guides) {
            add({guide.x, area.y.from, guide.x, area.y.until});
        }
    }

    /// Takes the first free side that no line crosses. A text that is not among the first few gives up sooner.
    bool place(QPointF anchor, const QString& text, const QColor& colour, std::initializer_list<Qt::Alignment> sides) {
        const QString shown = m_metrics.elidedText(text, Qt::ElideRight, m_room.width() * 0.8);
        const QSizeF size(m_metrics.horizontalAdvance(shown) + 4, m_metrics.height());
        const bool insists = m_asked++ < mostInsisting;
        std::optional<QRectF> best;
        for (const Qt::Alignment side : sides) {
            const QRectF box = besidePoint(anchor, size, side, m_gap);
            const auto covers = [&](const PlacedText& other) { return other.pixels.intersects(box); };
            const auto crosses = [&](const QLineF& line) {
                return clippedLine(line, box.adjusted(1, 2, -1, -2)).has_value();
            };
            if (!m_room.contains(box)) {
                continue;
            }
            if (std::ranges::none_of(placed, covers)) {
                best = best.value_or(box);
                if (insists && std::ranges::none_of(m_lines, crosses)) {
                    best = box;
                    break;
                }
            }
            if (!insists) {
                break;
            }
        }
        if (best) {
            placed.push_back({*best, shown, colour});
        }
        return best.has_value();
    }

    [[nodiscard]] double lineHeight() const { return m_metrics.height(); }

    std::vector<PlacedText> placed;

private:
    static constexpr std::size_t mostPointsAvoided = 1500;
    static constexpr int mostInsisting = 5;

    QFontMetricsF m_metrics;
    double m_gap;
    QRectF m_room;
    std::vector<QLineF> m_lines;
    int m_asked = 0;
};

void paintGuide(QPainter& painter, const Guide& guide, const PlotArea& area, const FigureLook& look) {
    const double x = std::round(area.xToPixel(guide.x)) + 0.5;
    painter.setPen(QPen(guide.stroke.colour, guide.stroke.width * look.scale, guide.stroke.dash, Qt::FlatCap));
    painter.drawLine(QLineF(x, area.pixels.top(), x, area.pixels.bottom()));
    if (guide.grip) {
        const QRectF grip(x - 4.5 * look.scale, area.pixels.top(), 9 * look.scale, 18 * look.scale);
        painter.setPen(Qt::NoPen);
        painter.setBrush(guide.stroke.colour);
        painter.drawRoundedRect(grip, 3, 3);
        painter.setPen(QPen(look.paper, look.scale));
        for (const double side : {-1.0, 1.0}) {
            const double ridge = x + side * look.scale;
            painter.drawLine(QLineF(ridge, grip.top() + 5 * look.scale, ridge, grip.bottom() - 5 * look.scale));
        }
    }
}

} // namespace

std::vector<PlacedText> placeTexts(const Figure& figure, const PlotArea& area) {
    TextPlacer placer(figure, area);
    for (const Guide& guide : figure.guides) {
        for (int line = 0; line < 3 && !guide.label.isEmpty() && area.x.contains(guide.x); ++line) {
            const QPointF anchor(area.xToPixel(guide.x), area.pixels.top() + (line + 0.6) * placer.lineHeight());
            if (placer.place(anchor, guide.label, guide.stroke.colour, {Qt::AlignLeft, Qt::AlignRight})) {
                break;
            }
        }
    }
    for (const Note& note : figure.notes) {
        if (holds(figure.view(), note.at) && !figure.hidden.contains(note.key)) {
            const Qt::Alignment mirrored = note.side ^ (Qt::AlignLeft | Qt::AlignRight);
            // In a chart of rows, the other side is another row.
            const Qt::Alignment flip = figure.y.rows.empty() ? Qt::AlignTop | Qt::AlignBottom : Qt::Alignment();
            placer.place(area.toPixel(note.at), note.text, note.colour,
                         {note.side, mirrored, note.side ^ flip, mirrored ^ flip});
        }
    }
    return std::move(placer.placed);
}

void paintAnnotations(QPainter& painter, const Figure& figure, const PlotArea& area) {
    for (const Guide& guide : figure.guides) {
        if (area.x.contains(guide.x)) {
            paintGuide(painter, guide, area, figure.look);
        }
    }
    QColor backing = figure.look.paper;
    backing.setAlphaF(0.82F);
    painter.setFont(figure.look.font);
    for (const PlacedText& text : placeTexts(figure, area)) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(backing);
        painter.drawRoundedRect(text.pixels, 3, 3);
        painter.setPen(text.colour);
        painter.drawText(text.pixels, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, text.text);
    }
}

} // namespace stepbound::app
