#include "app/report/report_pages.h"

#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace stepbound::app {
namespace {

// A4 is 794 by 1123 of these pixels.
constexpr int leftMargin = 57;
constexpr int topMargin = 56;
constexpr int bottomEdge = 1060;
constexpr double cellGap = 14;

/// Shares the page's width out by what each column needs.
std::vector<double> columnWidths(const QStringList& header, const std::vector<QStringList>& rows, const QFont& font) {
    const QFontMetricsF metrics(font);
    std::vector<double> widths;
    for (qsizetype column = 0; column < header.size(); ++column) {
        double widest = metrics.horizontalAdvance(header[column]);
        for (const QStringList& row : rows) {
            widest = std::max(widest, metrics.horizontalAdvance(row.at(column)));
        }
        widths.push_back(std::min(widest, Figure::printWidth / 4.0) + cellGap);
    }
    const double scale = Figure::printWidth / std::accumulate(widths.begin(), widths.end(), 0.0);
    for (double& width : widths) {
        width *= scale;
    }
    return widths;
}

Block rowBlock(const QStringList& cells, const std::vector<double>& widths, const QFont& font, const QColor& rule) {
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
                    painter.drawText(cellRoom(column).translated(place), wrapping[column], cells[column]);
                    place.rx() += widths.at(column);
                }
            }};
}

} // namespace

ReportPages::ReportPages(QIODevice& output, const QString& title)
    : m_title(title), m_look(printLook()), m_pdf(&output) {
    preparePdf(m_pdf, title, QPageSize(QPageSize::A4));
    m_printer.emplace(m_pdf);
    startPage();
}

void ReportPages::add(const std::vector<Block>& blocks) {
    if (!fits(heightOf(blocks))) {
        startPage();
    }
    paintBlocks(*m_printer, blocks, {leftMargin, m_top});
    m_top += heightOf(blocks);
}

void ReportPages::addText(const QString& text, const QFont& font, const QColor& colour) {
    for (const QString& paragraph : text.split(u'\n')) {
        QTextLayout layout(paragraph, font);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(Figure::printWidth - 4);
            add({textBlock(paragraph.mid(line.textStart(), line.textLength()).trimmed(), font, colour)});
        }
        layout.endLayout();
    }
}

void ReportPages::addTable(const QString& title, const QStringList& header, const std::vector<QStringList>& rows) {
    const QFont bold = m_look.font(0.85, true);
    const std::vector<double> widths = columnWidths(header, rows, bold);
    const Block head = rowBlock(header, widths, bold, m_look.mutedText);
    for (const QStringList& cells : rows) {
        const Block row = rowBlock(cells, widths, m_look.font(0.85), m_look.border);
        if (&cells == &rows.front()) {
            addGap();
            add({textBlock(title, m_look.font(1.15, true)), head, row});
        } else {
            add(fits(row.height) ? std::vector{row} : std::vector{head, row});
        }
    }
}

void ReportPages::addGap() {
    m_top += 18;
}

bool ReportPages::fits(int height) const {
    return m_top + height <= bottomEdge || m_top == topMargin;
}

void ReportPages::startPage() {
    if (m_page++ > 0) {
        m_pdf.newPage();
    }
    m_top = topMargin;
    const QRect footer(leftMargin, bottomEdge + 14, Figure::printWidth, 20);
    QPainter& painter = m_printer->painter();
    painter.setFont(m_look.font(0.8));
    painter.setPen(m_look.mutedText);
    painter.drawText(footer, Qt::AlignLeft,
                     painter.fontMetrics().elidedText(m_title, Qt::ElideRight, footer.width() - 60));
    painter.drawText(footer, Qt::AlignRight, QString::number(m_page));
}

} // namespace stepbound::app
