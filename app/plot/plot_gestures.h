#pragma once

#include "app/plot/plot_area.h"

#include <QObject>

class QMouseEvent;
class QWheelEvent;

namespace stepbound::app {

class PlotView;

/// The handle within a few pixels of a place, if there is one.
const Handle* handleNear(const PlotView& view, QPointF pixel);

/// What the mouse does on a plot.
class PlotGestures : public QObject {
public:
    explicit PlotGestures(PlotView& view);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { Pan, ZoomBox, DragHandle };

    struct Press {
        Gesture gesture = Gesture::Pan;
        QPointF pixel;
        PlotArea area;
        Handle handle;
        bool moved = false;
    };

    void press(const QMouseEvent& event);
    void hover(QPointF pixel);
    void drag(QPointF pixel);
    void release(QPointF pixel);
    void doubleClick(QPointF pixel);
    void turnWheel(const QWheelEvent& event);
    bool toggleLegendEntry(QPointF pixel);
    [[nodiscard]] QPointF roundedPlace(QPointF pixel) const;

    PlotView& m_view;
    std::optional<Press> m_press;
};

} // namespace stepbound::app
