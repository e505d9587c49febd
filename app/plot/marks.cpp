#include "app/plot/marks.h"

#include "app/plot/clipping.h"
#include "app/theme/look.h"

#include <QPaintEngine>
#include <QPainter>

#include <cmath>

namespace stepbound::app {
namespace {

class SeriesPainter {
public:
    SeriesPainter(QPainter& painter, const Series& series, const PlotArea& area, const FigureLook& look)
        : m_painter(painter), m_series(series), m_area(area), m_look(look),
          m_view(QPointF(area.x.from, area.y.from), QPointF(area.x.until, area.y.until)),
          m_raster(painter.paintEngine()->type() == QPaintEngine::Raster) {}

    void paintStrokes() {
        if (m_raster && m_series.stroke.dash == Qt::SolidLine) {
            m_painter.setRenderHint(QPainter::Antialiasing, false);
            forEachVisibleLine(m_series, m_view, [this](const QLineF& line) { paintPiece(line); });
            m_painter.setRenderHint(QPainter::Antialiasing);
        } else {
            m_painter.setPen(pen());
            for (const QPolygonF& run : clippedStrokes(m_series, m_view)) {
                m_painter.drawPolyline(toPixels(run));
            }
        }
        const JumpEnds ends = jumpEnds(m_series, m_view, m_area.toData(11 * m_look.scale, 6 * m_look.scale));
        paintMarkers(ends.open, Marker::Ring, 0.75);
        paintMarkers(ends.closed, Marker::Dot, 0.75);
    }

    void paintArrowHeads() {
        const double size = (3.5 + 1.5 * m_series.stroke.width) * m_look.scale;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_series.stroke.colour);
        for (std::size_t end = 1; end < m_series.points.size(); end += 2) {
            const QLineF back(m_area.toPixel(m_series.points[end]), m_area.toPixel(m_series.points[end - 1]));
            if (holds(m_view, m_series.points[end]) && back.length() > 1.3 * size) {
                const QPointF along = (back.p2() - back.p1()) * size / back.length();
                const QPointF across(along.y() * 0.5, -along.x() * 0.5);
                const QPointF tip = crisp(back.p1()) - along * 0.2;
                m_painter.drawPolygon(QPolygonF({tip, tip + along + across, tip + along - across}));
            }
        }
    }

    void paintArea() {
        const QPolygonF outline = toPixels(clippedArea(m_series, m_view));
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_series.fill);
        m_painter.drawPolygon(outline);
    }

    void paintMarkers(const std::vector<QPointF>& points, Marker marker, double size = 1) {
        FigureLook look = m_look;
        look.scale *= size;
        for (const QPointF point : points) {
            if (holds(m_view, point)) {
                paintMarker(m_painter, crisp(m_area.toPixel(point)), marker, m_series.stroke.colour, look);
            }
        }
    }

    void paintBoxes() {
        const QFontMetricsF metrics(m_look.font);
        for (std::size_t box = 0; 2 * box + 1 < m_series.points.size(); ++box) {
            const auto clipped = clippedBox(m_series.points[2 * box], m_series.points[2 * box + 1], m_view);
            if (!clipped) {
                continue;
            }
            QRectF pixels =
                QRectF(m_area.toPixel(clipped->topLeft()), m_area.toPixel(clipped->bottomRight())).normalized();
            pixels.setWidth(std::max(pixels.width(), 0.6));
            paintBox(pixels);
            if (box < m_series.labels.size() && pixels.width() > 6 && pixels.height() >= metrics.ascent() &&
                metrics.horizontalAdvance(m_series.labels[box]) + 3 <= pixels.width()) {
                m_painter.setPen(m_series.fill.alpha() > 200 ? textOn(m_series.fill) : m_look.ink);
                m_painter.drawText(pixels, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine,
                                   m_series.labels[box]);
            }
        }
    }

private:
    [[nodiscard]] double width() const { return m_series.stroke.width * m_look.scale; }

    [[nodiscard]] QPen pen() const {
        return {m_series.stroke.colour, width(), m_series.stroke.dash, Qt::FlatCap, Qt::MiterJoin};
    }

    /// On a screen, a line is sharp only if its edges fall between pixels.
    [[nodiscard]] QPointF crisp(QPointF pixel) const {
        if (!m_raster) {
            return pixel;
        }
        const double half = std::lround(width()) % 2 == 1 ? 0.5 : 0;
        return {std::round(pixel.x()) + half, std::round(pixel.y()) + half};
    }

    [[nodiscard]] QPolygonF toPixels(QPolygonF points) const {
        for (QPointF& point : points) {
            point = crisp(m_area.toPixel(point));
        }
        return points;
    }

    /// Filling rectangles is many times as fast as stroking one wide path of thousands of steps.
    void paintPiece(const QLineF& line) {
        const QPointF from = crisp(m_area.toPixel(line.p1()));
        const QPointF to = crisp(m_area.toPixel(line.p2()));
        if (from.x() == to.x() || from.y() == to.y()) {
            // Whole pixels keep lines that lie on each other from blending.
            const double half = std::max(1.0, std::round(width())) / 2;
            m_painter.fillRect(QRectF(from, to).normalized().adjusted(-half, -half, half, half).toRect(),
                               m_series.stroke.colour);
        } else {
            m_painter.setRenderHint(QPainter::Antialiasing);
            m_painter.setPen(pen());
            m_painter.drawLine(from, to);
            m_painter.setRenderHint(QPainter::Antialiasing, false);
        }
    }

    void paintBox(const QRectF& pixels) {
        if (m_series.hatched) {
            paintHatching(pixels);
        } else if (m_series.fill.isValid()) {
            m_painter.fillRect(pixels, m_series.fill);
        }
        if (m_series.stroke.colour.isValid() && (pixels.width() > 4 || !m_series.fill.isValid())) {
            m_painter.setPen(pen());
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawRect(QRectF(crisp(pixels.topLeft()), crisp(pixels.bottomRight())));
        }
    }

    /// Drawn as lines, because pattern brushes turn into coarse bitmaps in PDF and SVG.
    void paintHatching(const QRectF& pixels) {
        const double gap = 6 * m_look.scale;
        m_painter.setPen(QPen(m_series.fill, m_look.scale));
        const auto lines = static_cast<int>((pixels.width() + pixels.height()) / gap) + 1;
        for (int count = 0; count < lines; ++count) {
            const double x = pixels.left() + (count + 0.5) * gap;
            if (const auto line = clippedLine({x, pixels.top(), x - pixels.height(), pixels.bottom()}, pixels)) {
                m_painter.drawLine(*line);
            }
        }
    }

    QPainter& m_painter;
    const Series& m_series;
    const PlotArea& m_area;
    const FigureLook& m_look;
    QRectF m_view;
    bool m_raster;
};

} // namespace

void paintSeries(QPainter& painter, const Series& series, const PlotArea& area, const FigureLook& look) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(look.font);
    SeriesPainter marks(painter, series, area, look);
    switch (series.shape) {
    case Shape::Area:
        marks.paintArea();
        break;
    case Shape::Markers:
        marks.paintMarkers(series.points, series.marker);
        break;
    case Shape::Boxes:
        marks.paintBoxes();
        break;
    case Shape::Arrows:
        marks.paintStrokes();
        marks.paintArrowHeads();
        break;
    default:
        marks.paintStrokes();
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void paintMarker(QPainter& painter, QPointF pixel, Marker marker, const QColor& colour, const FigureLook& look) {
    const double radius = 3.8 * look.scale;
    const QPointF right(radius, 0);
    const QPointF down(0, radius);
    painter.setPen(QPen(colour, 1.8 * look.scale));
    painter.setBrush(marker == Marker::Ring ? look.paper : colour);
    switch (marker) {
    case Marker::Dot:
    case Marker::Ring:
        painter.drawEllipse(pixel, radius, radius);
        break;
    case Marker::Cross:
        painter.setPen(QPen(colour, 2.4 * look.scale));
        painter.drawLine(pixel - right - down, pixel + right + down);
        painter.drawLine(pixel - right + down, pixel + right - down);
        break;
    case Marker::Diamond:
        painter.drawPolygon(QPolygonF({pixel - right, pixel - down, pixel + right, pixel + down}));
        break;
    case Marker::Bar:
        painter.drawLine(pixel - 1.6 * down, pixel + 1.6 * down);
        break;
    }
}

} // namespace stepbound::app
