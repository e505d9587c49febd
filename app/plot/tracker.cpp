#include "app/plot/tracker.h"

#include "app/plot/marks.h"

#include <QPainter>

#include <cmath>

namespace stepbound::app {
namespace {

QColor translucent(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

void paintReadOut(QPainter& painter, const QString& text, QPointF pointer, const FigureLook& look, const QRectF& room) {
    constexpr double gap = 14;
    // A zoom may have left the keyboard's cursor far outside.
    pointer = {std::max(room.left(), std::min(pointer.x(), room.right())),
               std::max(room.top(), std::min(pointer.y(), room.bottom()))};
    const QMarginsF padding(7, 4, 7, 4);
    const QRectF widest(0, 0, room.width() * 0.8, room.height());
    QRectF box = QFontMetricsF(look.font).boundingRect(widest, Qt::TextWordWrap, text) + padding;
    box.moveTopLeft(pointer + QPointF(gap, gap));
    if (box.right() > room.right()) {
        box.moveLeft(std::max(room.left(), pointer.x() - gap - box.width()));
    }
    if (box.bottom() > room.bottom()) {
        box.moveTop(std::max(room.top(), pointer.y() - gap - box.height()));
    }
    painter.setPen(QPen(translucent(look.softInk, 0.6F), 1));
    painter.setBrush(translucent(look.paper, 0.95F));
    painter.drawRoundedRect(QRectF(box.toRect()).translated(0.5, 0.5), 4, 4);
    painter.setPen(look.ink);
    painter.drawText((box - padding).adjusted(0, 0, 1, 0), Qt::TextWordWrap | Qt::TextDontClip, text);
}

} // namespace

void Tracker::paint(QPainter& painter, const PlotArea& area, const FigureLook& look, const QRectF& widget) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(look.font);
    if (!busyText.isEmpty()) {
        painter.fillRect(widget, translucent(look.paper, 0.8F));
        painter.setPen(look.ink);
        painter.drawText(widget, Qt::AlignCenter, busyText);
        return;
    }
    if (focused) {
        painter.setPen(QPen(look.accent, 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(widget.adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    }
    if (cursor && area.x.contains(*cursor)) {
        const double x = std::round(area.xToPixel(*cursor)) + 0.5;
        painter.setPen(QPen(look.softInk, look.scale));
        painter.drawLine(QLineF(x, area.pixels.top(), x, area.pixels.bottom()));
    }
    for (const QPointF dot : readOut.dots) {
        if (area.x.contains(dot.x()) && area.y.contains(dot.y())) {
            paintMarker(painter, area.toPixel(dot), Marker::Ring, look.ink, look);
        }
    }
    if (!zoomBox.isNull()) {
        painter.setPen(QPen(look.accent, 1));
        painter.setBrush(translucent(look.accent, 0.15F));
        painter.drawRect(zoomBox);
    }
    if (!readOut.text.isEmpty()) {
        paintReadOut(painter, readOut.text, pointer, look, widget.adjusted(2, 2, -2, -2));
    }
}

} // namespace stepbound::app
