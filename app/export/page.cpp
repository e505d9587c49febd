#include "app/export/page.h"

#include "app/export/table_blocks.h"

#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace stepbound::app {

Look printLook() {
    Look look = Look::print();
    // An alias such as "Sans Serif" would mean nothing to whoever opens an SVG.
    look.baseFont = QFont(QFontInfo(look.baseFont).family());
    look.baseFont.setPixelSize(13);
    look.baseFont.setHintingPreference(QFont::PreferNoHinting);
    return look;
}

void preparePdf(QPdfWriter& pdf, const QString& title, const QPageSize& size) {
    pdf.setResolution(printResolution);
    pdf.setTitle(title);
    pdf.setCreator(QStringLiteral("Stepbound"));
    pdf.setPageSize(size);
    pdf.setPageMargins({});
}

Block textBlock(const QString& text, const QFont& font, const QColor& colour) {
    constexpr int gap = 5;
    const QRect room(0, 0, Figure::printWidth, 1'000'000);
    const int height = QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, text).height();
    return {height + gap, [=](FigurePrinter& printer, QPoint topLeft) {
                printer.painter().setFont(font);
                printer.painter().setPen(colour);
                printer.painter().drawText(room.translated(topLeft), Qt::TextWordWrap | Qt::TextDontClip, text);
            }};
}

Block figureBlock(const Figure& figure) {
    const int height = figure.emptyText.isEmpty() ? figure.printHeight : 60;
    return {height + 6, [figure, height](FigurePrinter& printer, QPoint topLeft) {
                printer.print(figure, QRect(topLeft, QSize(Figure::printWidth, height)));
            }};
}

std::vector<Block> blocksOf(const Plate& plate) {
    const Look look = printLook();
    std::vector<Block> blocks{textBlock(plate.title, look.font(1.15, true))};
    std::ranges::transform(plate.figures, std::back_inserter(blocks), figureBlock);
    const auto addTable = [&blocks](const Table& table) {
        const std::size_t header = blocks.size();
        std::ranges::copy(tableBlocks(table), std::back_inserter(blocks));
        blocks[header].leadsOn = true;
        blocks.back().height += 8;
    };
    if (plate.shownTable) {
        addTable(plate.shownTable());
    }
    blocks.push_back(textBlock(plate.caption, look.font()));
    for (const QString& line : plate.details) {
        blocks.push_back(textBlock(line, look.font(0.92), look.mutedText));
    }
    for (const Passage& passage : plate.passages) {
        blocks.back().height += 10;
        blocks.emplace_back(textBlock(passage.heading, look.font(1.05, true))).leadsOn = true;
        for (const QString& line : passage.paragraphs + passage.equations) {
            blocks.push_back(textBlock(line, look.font(0.92)));
        }
        if (passage.table) {
            addTable(*passage.table);
        }
        if (passage.figure) {
            blocks.push_back(figureBlock(*passage.figure));
        }
        if (!passage.conclusion.isEmpty()) {
            blocks.push_back(textBlock(passage.conclusion, look.font(0.92), look.mutedText));
        }
    }
    return blocks;
}

int heightOf(const std::vector<Block>& blocks) {
    return std::transform_reduce(blocks.begin(), blocks.end(), 0, std::plus(), std::mem_fn(&Block::height));
}

void paintBlocks(FigurePrinter& printer, const std::vector<Block>& blocks, QPoint topLeft) {
    for (const Block& block : blocks) {
        block.paint(printer, topLeft);
        topLeft.ry() += block.height;
    }
}

} // namespace stepbound::app
