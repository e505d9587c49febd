#include "app/plot/plot_gestures.h"

#include "app/plot/clipping.h"
#include "app/plot/plot_view.h"
#include "app/plot/ticks.h"

#include <QMouseEvent>

#include <cmath>

namespace stepbound::app {
namespace {

constexpr double reach = 5;

} // namespace

const Handle* handleNear(const PlotView& view, QPointF pixel) {
    const PlotArea area = view.area();
    for (const double slack : {0.0, area.toData(reach, 0).width()}) {
        for (const Handle& handle : view.figure().handles) {
            if (holds(handle.region.adjusted(-slack, 0, slack, 0), area.toData(pixel))) {
                return &handle;
            }
        }
    }
    return nullptr;
}

PlotGestures::PlotGestures(PlotView& view) : m_view(view) {}

bool PlotGestures::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Leave && !m_press) {
        m_view.pointAt({});
    }
    if (!event->isSinglePointEvent() || (!m_view.figure().emptyText.isEmpty() && !m_press)) {
        return false;
    }
    const QPointF pixel = static_cast<QSinglePointEvent*>(event)->position();
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        m_press ? drag(pixel) : hover(pixel);
        return true;
    case QEvent::MouseButtonRelease:
        release(pixel);
        return true;
    case QEvent::MouseButtonDblClick:
        doubleClick(pixel);
        return true;
    case QEvent::Wheel:
        turnWheel(*static_cast<QWheelEvent*>(event));
        return true;
    default:
        return false;
    }
}

void PlotGestures::press(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton || toggleLegendEntry(event.position())) {
        return;
    }
    m_press = Press{.pixel = event.position(), .area = m_view.area()};
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        m_press->gesture = Gesture::ZoomBox;
    } else if (const Handle* handle = handleNear(m_view, event.position())) {
        m_press->gesture = Gesture::DragHandle;
        m_press->handle = *handle;
    }
}

void PlotGestures::hover(QPointF pixel) {
    const bool inside = m_view.figure().emptyText.isEmpty() && m_view.area().pixels.contains(pixel);
    m_view.pointAt(inside ? std::optional(roundedPlace(pixel)) : std::nullopt);
    if (const Handle* handle = inside ? handleNear(m_view, pixel) : nullptr) {
        m_view.setCursor(handle->height ? Qt::SizeAllCursor
                                        : (handle->grip == Handle::Grip::Whole ? Qt::SizeHorCursor : Qt::SplitHCursor));
    } else if (m_view.legend().keyAt(pixel) || m_view.tracker().readOut.clickable) {
        m_view.setCursor(Qt::PointingHandCursor);
    } else {
        m_view.unsetCursor();
    }
}

void PlotGestures::drag(QPointF pixel) {
    if (!m_press->moved && (pixel - m_press->pixel).manhattanLength() < reach) {
        return;
    }
    const bool continues = std::exchange(m_press->moved, true);
    const QPointF distance = m_press->area.toData(pixel) - m_press->area.toData(m_press->pixel);
    m_view.pointAt({});
    switch (m_press->gesture) {
    case Gesture::Pan: {
        // A sideways drag leaves y to follow the curves.
        const bool movesY = m_view.viewport().y || std::abs(pixel.y() - m_press->pixel.y()) > 4 * reach;
        m_view.setCursor(Qt::ClosedHandCursor);
        m_view.zoomTo(m_press->area.x.shifted(-distance.x()),
                      movesY ? std::optional(m_press->area.y.shifted(-distance.y())) : std::nullopt);
        break;
    }
    case Gesture::ZoomBox:
        m_view.showZoomBox(QRectF(m_press->pixel, pixel).normalized() & m_press->area.pixels);
        break;
    case Gesture::DragHandle: {
        Handle handle = m_press->handle;
        handle.height = handle.height ? std::optional(*handle.height + distance.y()) : std::nullopt;
        m_view.setFrozen(true);
        emit m_view.dragged(handle, handle.value + distance.x(), continues);
        break;
    }
    }
}

void PlotGestures::release(QPointF pixel) {
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    if (!press) {
        return;
    }
    const QRectF box = m_view.tracker().zoomBox;
    m_view.showZoomBox({});
    m_view.setFrozen(false);
    if (box.width() >= reach && box.height() >= reach) {
        const QPointF corner = press->area.toData(box.topLeft());
        const QPointF opposite = press->area.toData(box.bottomRight());
        m_view.zoomTo(Range{corner.x(), opposite.x()},
                      Range{std::min(corner.y(), opposite.y()), std::max(corner.y(), opposite.y())});
    } else if (!press->moved && press->area.pixels.contains(pixel)) {
        emit m_view.clicked(roundedPlace(pixel));
    }
    hover(pixel);
}

void PlotGestures::doubleClick(QPointF pixel) {
    if (!toggleLegendEntry(pixel)) {
        m_view.fit();
    }
}

void PlotGestures::turnWheel(const QWheelEvent& event) {
    const PlotArea area = m_view.area();
    const QPointF place = area.toData(event.position());
    const double factor = std::pow(0.8, event.angleDelta().y() / 120.0);
    Viewport viewport = m_view.viewport();
    if (event.angleDelta().y() == 0) {
        viewport.x = area.x.shifted(-area.x.length() * event.angleDelta().x() / 1200);
    } else if (event.position().x() < area.pixels.left()) {
        viewport.y = area.y.scaled(factor, place.y());
    } else {
        viewport.x = area.x.scaled(factor, place.x());
        // Rows keep their height, and zooming out from a fitted y lets it go on following the curves.
        if (event.position().y() <= area.pixels.bottom() && !area.downwards && (viewport.y || factor < 1)) {
            viewport.y = area.y.scaled(factor, place.y());
        }
    }
    m_view.pointAt({});
    m_view.zoomTo(viewport.x, viewport.y);
}

bool PlotGestures::toggleLegendEntry(QPointF pixel) {
    const std::optional<QString> key = m_view.legend().keyAt(pixel);
    if (key) {
        m_view.setSeriesShown(*key, m_view.hiddenSeries().contains(*key));
    }
    return key.has_value();
}

QPointF PlotGestures::roundedPlace(QPointF pixel) const {
    const PlotArea area = m_view.area();
    const QPointF place = area.toData(pixel);
    const double step = std::pow(10.0, resolutionOf(area.x, area.pixels.width()));
    return {std::round(place.x() / step) * step, place.y()};
}

} // namespace stepbound::app
