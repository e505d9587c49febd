#include "app/export/pages.h"

#include "app/export/table_blocks.h"

#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace stepbound::app {
namespace {

// A4 is 794 by 1123 of these pixels.
constexpr int leftMargin = 57;
constexpr int topMargin = 56;
constexpr int bottomEdge = 1060;

} // namespace

Pages::Pages(QIODevice& output, const QString& title) : m_title(title), m_look(printLook()), m_pdf(&output) {
    preparePdf(m_pdf, title, QPageSize(QPageSize::A4));
    m_printer.emplace(m_pdf);
    startPage();
}

void Pages::add(const std::vector<Block>& blocks) {
    if (!fits(heightOf(blocks))) {
        startPage();
    }
    paintBlocks(*m_printer, blocks, {leftMargin, m_top});
    m_top += heightOf(blocks);
}

void Pages::flow(const std::vector<Block>& blocks) {
    for (auto first = blocks.begin(); first != blocks.end();) {
        const auto end = std::next(std::find_if_not(first, blocks.end() - 1, std::mem_fn(&Block::leadsOn)));
        add({std::exchange(first, end), end});
    }
}

void Pages::addText(const QString& text, const QFont& font, const QColor& colour) {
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

void Pages::addTable(const QString& title, const Table& table) {
    const std::vector<Block> blocks = tableBlocks(table);
    for (std::size_t row = 1; row < blocks.size(); ++row) {
        if (row == 1) {
            addGap();
            add({textBlock(title, m_look.font(1.15, true)), blocks.front(), blocks[row]});
        } else {
            add(fits(blocks[row].height) ? std::vector{blocks[row]} : std::vector{blocks.front(), blocks[row]});
        }
    }
}

void Pages::addGap() {
    m_top += 18;
}

bool Pages::fits(int height) const {
    return m_top + height <= bottomEdge || m_top == topMargin;
}

void Pages::startPage() {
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
