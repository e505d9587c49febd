#pragma once

// The door to QCustomPlot, which lays out the axes and keeps the layers.

#include "app/plot/legend.h"
#include "app/plot/tracker.h"

#include <memory>

class QPaintDevice;
class QWidget;

namespace stepbound::app {

/// Shows a figure in a child widget that takes no input.
class Canvas {
public:
    explicit Canvas(QWidget* parent);
    ~Canvas();

    /// Lays the figure out at once, and paints it when events next run. Both must outlive the canvas.
    void show(const Figure& figure, const Tracker& tracker, QSize size);
    void redrawTracker();

    [[nodiscard]] PlotArea area() const;
    [[nodiscard]] const Legend& legend() const;

private:
    class Plot;
    friend class FigurePrinter;
    std::unique_ptr<Plot> m_plot;
};

/// Draws figures on an image, an SVG or a PDF, beside whatever else is drawn with its painter.
class FigurePrinter {
public:
    explicit FigurePrinter(QPaintDevice& device);
    ~FigurePrinter();

    [[nodiscard]] QPainter& painter();
    void print(const Figure& figure, const QRect& place);

private:
    struct Tools;
    std::unique_ptr<Tools> m_tools;
};

} // namespace stepbound::app
