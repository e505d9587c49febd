#include "app/plot/plot_keys.h"

#include "app/plot/plot_gestures.h"
#include "app/plot/plot_view.h"
#include "app/plot/ticks.h"

#include <QKeyEvent>

#include <cmath>

namespace stepbound::app {

PlotKeys::PlotKeys(PlotView& view) : m_view(view) {}

bool PlotKeys::eventFilter(QObject* /*watched*/, QEvent* event) {
    return event->type() == QEvent::KeyPress && m_view.figure().emptyText.isEmpty() &&
           handle(*static_cast<QKeyEvent*>(event));
}

bool PlotKeys::handle(const QKeyEvent& event) {
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        arrow({event.key() == Qt::Key_Left ? -1 : 1, 0}, event);
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        arrow({0, (event.key() == Qt::Key_Down) == m_view.area().downwards ? 1 : -1}, event);
        return true;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        zoom(event.key() == Qt::Key_Minus ? 2 : 0.5);
        return true;
    case Qt::Key_0:
    case Qt::Key_Home:
        m_view.fit();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        emit m_view.clicked(cursor());
        return true;
    case Qt::Key_Escape:
        m_view.pointAt({});
        return false;
    default:
        return false;
    }
}

void PlotKeys::arrow(QPoint direction, const QKeyEvent& event) {
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        pan(direction);
    } else if (event.modifiers().testFlag(Qt::ShiftModifier) && direction.x() != 0) {
        nudgeHandle(direction.x(), event.isAutoRepeat());
    } else if (const auto& handles = m_view.figure().handles;
               event.modifiers().testFlag(Qt::ShiftModifier) && handles.size() == 1 && handles.front().height) {
        Handle handle = handles.front();
        *handle.height -= direction.y() * std::pow(10.0, resolutionOf(m_view.area().y, 100));
        emit m_view.dragged(handle, handle.value, event.isAutoRepeat());
    } else {
        moveCursor(direction);
    }
}

void PlotKeys::moveCursor(QPoint direction) {
    const PlotArea area = m_view.area();
    const Figure& figure = m_view.figure();
    const double x = (std::round(cursor().x() / stride()) + direction.x()) * stride();
    const double y =
        area.downwards ? std::round(cursor().y()) + direction.y() : cursor().y() + direction.y() * area.y.length() / 10;
    if (!figure.x.limits.contains(x) || !figure.y.limits.contains(y)) {
        return;
    }
    if (!area.x.contains(x) || !area.y.contains(y)) {
        pan(direction);
    }
    m_view.pointAt(QPointF(x, y));
}

void PlotKeys::pan(QPoint direction) {
    const PlotArea area = m_view.area();
    if (direction.x() != 0) {
        m_view.zoomTo(area.x.shifted(direction.x() * area.x.length() / 4), m_view.viewport().y);
    } else {
        m_view.zoomTo(m_view.viewport().x,
                      area.y.shifted(direction.y() * std::max(area.y.length() / 4, area.downwards ? 1.0 : 0.0)));
    }
}

void PlotKeys::nudgeHandle(int direction, bool continues) {
    const std::vector<Handle>& handles = m_view.figure().handles;
    const Handle* near = handles.size() == 1 ? &handles.front() : handleNear(m_view, m_view.area().toPixel(cursor()));
    if (near == nullptr) {
        return;
    }
    const Handle handle = *near;
    const double distance = direction * stride();
    if (m_view.pointedAt() && handle.value + distance >= 0) {
        m_view.pointAt(cursor() + QPointF(distance, 0));
    }
    emit m_view.dragged(handle, handle.value + distance, continues);
}

void PlotKeys::zoom(double factor) {
    m_view.zoomTo(m_view.area().x.scaled(factor, cursor().x()),
                  m_view.area().downwards ? m_view.viewport().y : std::nullopt);
}

QPointF PlotKeys::cursor() const {
    const PlotArea area = m_view.area();
    const QPointF start(std::max(area.x.from, 0.0), area.downwards ? std::ceil(area.y.from) : area.y.middle());
    return m_view.pointedAt().value_or(start);
}

double PlotKeys::stride() const {
    return std::max(m_view.figure().x.grain, std::pow(10.0, resolutionOf(m_view.area().x, 100)));
}

} // namespace stepbound::app
