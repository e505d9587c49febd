#pragma once

#include "app/plot/canvas.h"

#include <QWidget>

class QMenu;
class QToolButton;

namespace stepbound::app {

/// Shows a Figure, and keeps what the user did to it: the zoom, the hidden curves and the cursor. It computes
/// nothing, but says when it wants a figure for another viewport. PlotGestures gives it its mouse and keys.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return m_figure; }
    [[nodiscard]] PlotArea area() const { return m_canvas.area(); }
    [[nodiscard]] const Legend& legend() const { return m_canvas.legend(); }
    [[nodiscard]] const Tracker& tracker() const { return m_tracker; }

    [[nodiscard]] Viewport viewport() const;
    /// An axis without a range goes back to what the figure chooses.
    void zoomTo(std::optional<Range> x, std::optional<Range> y);
    void fit() { zoomTo({}, {}); }
    /// Holds the ranges still, so that what is dragged stays under the pointer.
    void setFrozen(bool frozen);

    [[nodiscard]] const QSet<QString>& hiddenSeries() const { return m_hidden; }
    void setSeriesShown(const QString& key, bool shown);
    /// An entry for each series that has a name.
    void addSeriesSwitches(QMenu& menu);

    /// Shows another plot's cursor.
    void showCursor(std::optional<double> x);
    /// Moves this plot's own cursor, and reads out the values there.
    void pointAt(std::optional<QPointF> place);
    [[nodiscard]] std::optional<QPointF> pointedAt() const { return m_pointedAt; }
    void showZoomBox(const QRectF& pixels);
    void setBusy(bool busy);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// The viewport or the hidden series changed.
    void figureWanted();
    void figureSet();
    void zoomed(std::optional<stepbound::app::Range> x);
    void cursorMoved(std::optional<double> x);
    void clicked(QPointF place);
    /// `value` is what the handle's value should become. So is its height, if it has one. `continues` is false for a
    /// gesture's first move.
    void dragged(const stepbound::app::Handle& handle, double value, bool continues);
    /// The context menu is about to open, and may be added to.
    void menuOpening(QMenu& menu);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void redraw();
    void readOut();

    Figure m_figure;
    Tracker m_tracker;
    Canvas m_canvas;
    QToolButton* m_fitButton;
    std::optional<Range> m_zoomX;
    std::optional<Range> m_zoomY;
    std::optional<QPointF> m_pointedAt;
    QSet<QString> m_hidden;
    bool m_frozen = false;
    /// Last, so that they stop listening before the rest is gone.
    std::unique_ptr<QObject> m_gestures;
    std::unique_ptr<QObject> m_keys;
};

} // namespace stepbound::app
