#pragma once

#include <QObject>
#include <QPointF>

class QKeyEvent;

namespace stepbound::app {

class PlotView;

/// The keyboard's way to all that the mouse does on a plot.
class PlotKeys : public QObject {
public:
    explicit PlotKeys(PlotView& view);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool handle(const QKeyEvent& event);
    void arrow(QPoint direction, const QKeyEvent& event);
    void moveCursor(QPoint direction);
    void pan(QPoint direction);
    void nudgeHandle(int direction, bool continues);
    void zoom(double factor);
    [[nodiscard]] QPointF cursor() const;
    [[nodiscard]] double stride() const;

    PlotView& m_view;
};

} // namespace stepbound::app
