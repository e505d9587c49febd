#pragma once

#include "app/plot/plot_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTest>

namespace stepbound::app::test {

inline QPoint pixelOf(const PlotView& view, double x, double y) {
    return view.area().toPixel({x, y}).toPoint();
}

inline void hover(PlotView& view, double x, double y) {
    const QPointF at = view.area().toPixel({x, y});
    QMouseEvent move(QEvent::MouseMove, at, view.mapToGlobal(at), Qt::NoButton, {}, {});
    QApplication::sendEvent(&view, &move);
}

inline void click(PlotView& view, double x, double y) {
    hover(view, x, y);
    QTest::mouseClick(&view, Qt::LeftButton, {}, pixelOf(view, x, y));
}

inline void turnWheel(PlotView& view, QPointF pixel, int notches) {
    QWheelEvent turn(pixel, view.mapToGlobal(pixel), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&view, &turn);
}

} // namespace stepbound::app::test
