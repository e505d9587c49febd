#pragma once

// Lays text and figures out for print, one block under the other, in pixels of 1/96 inch.

#include "app/plot/canvas.h"
#include "app/plot/plate.h"
#include "app/theme/look.h"

class QPageSize;
class QPdfWriter;

namespace stepbound::app {

inline constexpr int printResolution = 96;
inline constexpr QSizeF largestPrintedFigure{Figure::printWidth, 800};

/// Look::print(), with type that measures the same on every device.
Look printLook();

/// Sets a PDF up to be painted in these pixels, from the corner of the page.
void preparePdf(QPdfWriter& pdf, const QString& title, const QPageSize& size);

/// Something Figure::printWidth wide.
struct Block {
    int height = 0;
    std::function<void(FigurePrinter&, QPoint topLeft)> paint;
    /// No page ends after it.
    bool leadsOn = false;
};

/// Plain text, wrapped.
Block textBlock(const QString& text, const QFont& font, const QColor& colour = Qt::black);
Block figureBlock(const Figure& figure);
std::vector<Block> blocksOf(const Plate& plate);

int heightOf(const std::vector<Block>& blocks);
void paintBlocks(FigurePrinter& printer, const std::vector<Block>& blocks, QPoint topLeft);

} // namespace stepbound::app
