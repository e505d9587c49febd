#include "app/plot/legend.h"

#include "app/plot/marks.h"

#include <QPainter>

namespace stepbound::app {
namespace {

constexpr double margin = 6;
constexpr double sampleWidth = 16;

/// The series in small, within the unit square.
Series sampleOf(const Series& series) {
    Series sample{.key = series.key,
                  .shape = series.shape,
                  .stroke = series.stroke,
                  .fill = series.fill,
                  .hatched = series.hatched,
                  .marker = series.marker};
    if (series.shape == Shape::Area || series.shape == Shape::Boxes) {
        sample.shape = Shape::Boxes;
        sample.points = {{0.1, 0.18}, {0.9, 0.82}};
    } else if (series.shape == Shape::Markers) {
        sample.points = {{0.5, 0.5}};
    } else if (series.shape == Shape::Arrows && series.points.size() >= 2 &&
               series.points[0].x() == series.points[1].x()) {
        const bool rises = series.points[1].y() > series.points[0].y();
        sample.points = {{0.5, rises ? 0.1 : 0.9}, {0.5, rises ? 0.9 : 0.1}};
    } else {
        sample.points = {{0, 0.5}, {1, 0.5}};
    }
    return sample;
}

} // namespace

Legend::Legend(const Figure& figure, double width) {
    const QFontMetricsF metrics(figure.look.font);
    const double rowHeight = std::ceil(metrics.height()) + 1;
    QPointF next(margin, 2);
    for (const Series* named : figure.listed()) {
        const Series& series = *named;
        // A long name may have been shortened once already.
        const QString text = metrics.elidedText(series.name, Qt::ElideMiddle, 14 * metrics.height())
                                 .replace(QStringLiteral("……"), QStringLiteral("…"));
        const double entryWidth = (sampleWidth + 6) * figure.look.scale + metrics.horizontalAdvance(text);
        if (next.x() + entryWidth > width - margin && next.x() > margin) {
            next = {margin, next.y() + rowHeight};
        }
        m_entries.push_back({sampleOf(series), text, QRectF(next, QSizeF(entryWidth, rowHeight))});
        next.rx() += std::round(entryWidth + 0.6 * metrics.height());
        m_height = next.y() + rowHeight;
    }
}

std::optional<QString> Legend::keyAt(QPointF pixel) const {
    const auto found =
        std::ranges::find_if(m_entries, [&](const Entry& entry) { return entry.pixels.contains(pixel); });
    return found == m_entries.end() ? std::nullopt : std::optional(found->sample.key);
}

QRectF Legend::placeOf(const QString& key) const {
    const auto found = std::ranges::find(m_entries, key, [](const Entry& entry) { return entry.sample.key; });
    return found == m_entries.end() ? QRectF() : found->pixels;
}

void Legend::paint(QPainter& painter, const Figure& figure) const {
    const FigureLook& look = figure.look;
    for (const Entry& entry : m_entries) {
        painter.setOpacity(figure.shows(entry.sample) ? 1 : 0.4);
        const QRectF sample(entry.pixels.topLeft(), QSizeF(sampleWidth * look.scale, entry.pixels.height()));
        paintSeries(painter, entry.sample, {sample, {}, {}, !figure.y.rows.empty()}, look);
        painter.setPen(look.ink);
        painter.drawText(entry.pixels, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine,
                         entry.text);
    }
    painter.setOpacity(1);
}

} // namespace stepbound::app
