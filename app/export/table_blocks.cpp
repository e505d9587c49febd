#include "app/export/table_blocks.h"

#include <QPainter>

#include <numeric>

namespace stepbound::app {
namespace {

constexpr double cellGap = 14;

/// Shares the page's width out by what each column needs.
std::vector<double> columnWidths(const QStringList& header, const std::vector<QStringList>& rows, const QFont& font) {
    const QFontMetricsF metrics(font);
    std::vector<double> widths;
    for (qsizetype column = 0; column < header.size(); ++column) {
        double widest = metrics.horizontalAdvance(header[column]);
        for (const QStringList& row : rows) {
            widest = std::max(widest, metrics.size(0, row.at(column)).width());
        }
        widths.push_back(std::min(widest, Figure::printWidth / 2.5) + cellGap);
    }
    const double scale = Figure::printWidth / std::accumulate(widths.begin(), widths.end(), 0.0);
    for (double& width : widths) {
        width *= scale;
    }
    return widths;
}

Block rowBlock(const QStringList& cells, const std::vector<double>& widths, const QFont& font, const QColor& rule,
               const std::vector<QColor>& tints) {
    const auto cellRoom = [widths](qsizetype column) { return QRectF(0, 3, widths.at(column) - cellGap / 2, 1000); };
    double height = 0;
    QList<int> wrapping;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        // Nothing is cut short: a cell takes more lines, and breaks within a word only if that word is too wide.
        const QRectF byWords = QFontMetricsF(font).boundingRect(cellRoom(column), Qt::TextWordWrap, cells[column]);
        wrapping << (byWords.width() <= cellRoom(column).width() ? Qt::TextWordWrap : Qt::TextWrapAnywhere);
        height = std::max(
            height, QFontMetricsF(font).boundingRect(cellRoom(column), wrapping[column], cells[column]).height() + 6);
    }
    return {static_cast<int>(height), [=](FigurePrinter& printer, QPointF place) {
                QPainter& painter = printer.painter();
                painter.setPen(QPen(rule, 0.7));
                painter.drawLine(place + QPointF(0, height), place + QPointF(Figure::printWidth, height));
                painter.setPen(Qt::black);
                painter.setFont(font);
                for (qsizetype column = 0; column < cells.size(); ++column) {
                    if (tints.at(column).isValid()) {
                        painter.fillRect(QRectF(place, QSizeF(widths.at(column), height)), tints[column]);
                    }
                    painter.drawText(cellRoom(column).translated(place), wrapping[column], cells[column]);
                    place.rx() += widths.at(column);
                }
            }};
}

} // namespace

std::vector<Block> tableBlocks(const Table& table) {
    const Look look = printLook();
    std::vector<QStringList> rows;
    for (const std::vector<Table::Cell>& cells : table.rows) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), cellText);
    }
    const std::vector<QColor> plainRow(table.header.size());
    std::vector tints(rows.size(), plainRow);
    for (const Table::Mark& mark : table.marks) {
        for (std::size_t column = 0; column < plainRow.size(); ++column) {
            if (mark.column.value_or(column) == column) {
                tints.at(mark.row)[column] = look.wash(mark.colour, 0.16);
            }
        }
    }
    const QFont bold = look.font(0.85, true);
    const std::vector<double> widths = columnWidths(table.header, rows, bold);
    std::vector blocks{rowBlock(table.header, widths, bold, look.mutedText, plainRow)};
    for (std::size_t row = 0; row < rows.size(); ++row) {
        blocks.push_back(rowBlock(rows[row], widths, look.font(0.85), look.border, tints[row]));
    }
    return blocks;
}

} // namespace stepbound::app
