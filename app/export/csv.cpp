#include "app/export/csv.h"

#include "app/plot/clipping.h"
#include "app/plot/ticks.h"
#include "core/io/writing.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

/// The corners of what is drawn, so that joining them in a spreadsheet gives the same picture.
std::vector<QPointF> visiblePoints(const Series& series, Range range) {
    const QRectF strip(QPointF(range.from, -1e300), QPointF(range.until, 1e300));
    std::vector<QPointF> points;
    if (series.shape == Shape::Markers || series.shape == Shape::Boxes) {
        std::ranges::copy_if(series.points, std::back_inserter(points),
                             [&](QPointF point) { return holds(strip, point); });
        return points;
    }
    for (const QPolygonF& run : clippedStrokes(series, strip)) {
        const bool joins = !points.empty() && points.back() == run.constFirst();
        points.insert(points.end(), run.begin() + (joins ? 1 : 0), run.end());
    }
    return points;
}

} // namespace

Table tableOf(const Plate& plate) {
    if (plate.table) {
        return plate.table();
    }
    const Figure& figure = plate.figures.at(0);
    const auto titleOfValues = [](const Axis& axis) { return axis.shift == 0 ? axis.title : axis.valuesTitle; };
    Table table{
        .header = {QCoreApplication::translate("Export", "Curve"), titleOfValues(figure.x), titleOfValues(figure.y)}};
    for (const Series* series : figure.named()) {
        for (const QPointF point : visiblePoints(*series, figure.x.range)) {
            table.rows.push_back(
                {series->valuesName.isEmpty() ? series->name : series->valuesName, point.x(), point.y()});
        }
    }
    return table;
}

QString toCells(const Table& table, QChar separator, QChar decimalMark) {
    QStringList cells;
    for (const QString& title : table.header) {
        cells.append(io::textCell(title, separator));
    }
    QString text = cells.join(separator) + u'\n';
    for (const std::vector<Table::Cell>& row : table.rows) {
        cells.clear();
        for (const Table::Cell& cell : row) {
            if (const auto* value = std::get_if<double>(&cell)) {
                cells.append(plainNumber(*value).replace(u'.', decimalMark));
            } else if (const auto* time = std::get_if<Decimal>(&cell)) {
                cells.append(plainNumber(time->toDouble()).replace(u'.', decimalMark));
            } else {
                const auto* words = std::get_if<QString>(&cell);
                cells.append(words != nullptr ? io::textCell(*words, separator) : QString());
            }
        }
        text += cells.join(separator) + u'\n';
    }
    return text;
}

QByteArray csvFile(const QString& text) {
    return "\xEF\xBB\xBF" + text.toUtf8();
}

} // namespace stepbound::app
