#include "app/plot/plot_view.h"

#include "app/plot/annotations.h"
#include "app/plot/plot_gestures.h"
#include "app/plot/plot_keys.h"
#include "app/plot/zoom.h"
#include "app/theme/style.h"
#include "app/theme/text.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QToolButton>

namespace stepbound::app {

PlotView::PlotView(QWidget* parent)
    : QWidget(parent), m_canvas(this), m_fitButton(new QToolButton(this)),
      m_gestures(std::make_unique<PlotGestures>(*this)), m_keys(std::make_unique<PlotKeys>(*this)) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    installEventFilter(m_gestures.get());
    installEventFilter(m_keys.get());

    m_fitButton->setText(tr("Fit"));
    m_fitButton->setToolTip(tr("Undo the zoom (double-click, or 0)"));
    setRole(m_fitButton, Role::Outlined);
    m_fitButton->setFocusPolicy(Qt::NoFocus);
    m_fitButton->setCursor(Qt::ArrowCursor);
    m_fitButton->hide();
    connect(m_fitButton, &QToolButton::clicked, this, &PlotView::fit);
    m_figure.emptyText = QStringLiteral(" ");
    m_figure.look.paper = palette().color(QPalette::Base);
}

void PlotView::setFigure(Figure figure) {
    // The user may have gone on zooming while the figure was made.
    figure.x.range = viewport().x.value_or(figure.x.range);
    figure.y.range = viewport().y.value_or(figure.y.range);
    m_figure = std::move(figure);
    redraw();
    emit figureSet();
}

Viewport PlotView::viewport() const {
    return m_frozen ? Viewport{m_figure.x.range, m_figure.y.range, size(), m_hidden}
                    : Viewport{m_zoomX, m_zoomY, size(), m_hidden};
}

void PlotView::zoomTo(std::optional<Range> x, std::optional<Range> y) {
    if (x == m_zoomX && y == m_zoomY) {
        return;
    }
    const auto allowed = [](Axis& axis, std::optional<Range> wanted) -> std::optional<Range> {
        if (!wanted) {
            return std::nullopt;
        }
        axis.range = allowedRange(axis, *wanted);
        return axis.range;
    };
    m_zoomX = allowed(m_figure.x, x);
    m_zoomY = allowed(m_figure.y, y);
    redraw();
    emit figureWanted();
    emit zoomed(m_zoomX);
}

void PlotView::setFrozen(bool frozen) {
    if (std::exchange(m_frozen, frozen) && !frozen) {
        emit figureWanted();
    }
}

void PlotView::setSeriesShown(const QString& key, bool shown) {
    if (shown) {
        m_hidden.remove(key);
    } else {
        m_hidden.insert(key);
    }
    redraw();
    emit figureWanted();
}

void PlotView::addSeriesSwitches(QMenu& menu) {
    for (const Series* series : m_figure.named()) {
        QAction* action = menu.addAction(withoutMnemonic(series->name));
        action->setCheckable(true);
        action->setChecked(m_figure.shows(*series));
        connect(action, &QAction::toggled, this, [this, key = series->key](bool on) { setSeriesShown(key, on); });
    }
}

void PlotView::showCursor(std::optional<double> x) {
    if (x != m_tracker.cursor) {
        m_tracker.cursor = x;
        m_pointedAt.reset();
        readOut();
        m_canvas.redrawTracker();
    }
}

void PlotView::pointAt(std::optional<QPointF> place) {
    if (!place && !m_pointedAt) {
        return;
    }
    m_pointedAt = place;
    m_tracker.cursor = place ? std::optional(place->x()) : std::nullopt;
    readOut();
    m_canvas.redrawTracker();
    emit cursorMoved(m_tracker.cursor);
}

void PlotView::showZoomBox(const QRectF& pixels) {
    m_tracker.zoomBox = pixels;
    m_canvas.redrawTracker();
}

void PlotView::setBusy(bool busy) {
    if (busy == m_tracker.busyText.isEmpty()) {
        m_tracker.busyText = busy ? tr("Working…") : QString();
        m_canvas.redrawTracker();
    }
}

QSize PlotView::sizeHint() const {
    return {420, 12 * fontMetrics().height()};
}

QSize PlotView::minimumSizeHint() const {
    return {180, 6 * fontMetrics().height()};
}

bool PlotView::event(QEvent* event) {
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        m_tracker.focused =
            event->type() == QEvent::FocusIn && (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason);
        m_canvas.redrawTracker();
    } else if (event->type() == QEvent::ScreenChangeInternal) {
        redraw();
    }
    return QWidget::event(event);
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
    emit figureWanted();
}

void PlotView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Fit"), this, &PlotView::fit)->setEnabled(m_zoomX || m_zoomY);
    QMenu* curves = menu->addMenu(tr("&Show"));
    addSeriesSwitches(*curves);
    curves->setEnabled(!curves->isEmpty());
    emit menuOpening(*menu);
    menu->popup(event->globalPos());
}

void PlotView::redraw() {
    m_figure.hidden = m_hidden;
    m_canvas.show(m_figure, m_tracker, size());
    readOut();
    // At a projector's size it would cover what the class is to see.
    m_fitButton->setVisible((m_zoomX || m_zoomY) && m_figure.emptyText.isEmpty() && m_figure.look.scale <= 1);
    m_fitButton->adjustSize();
    m_fitButton->move(area().pixels.bottomRight().toPoint() - m_fitButton->rect().bottomRight() - QPoint(4, 4));
    if (!m_fitButton->isHidden()) {
        for (const PlacedText& text : placeTexts(m_figure, area())) {
            if (text.pixels.intersects(m_fitButton->geometry())) {
                m_fitButton->move(m_fitButton->x(), qFloor(text.pixels.top()) - m_fitButton->height() - 2);
            }
        }
    }
}

void PlotView::readOut() {
    m_tracker.readOut = m_pointedAt && m_figure.readOut ? m_figure.readOut(*m_pointedAt) : ReadOut();
    m_tracker.pointer = area().toPixel(m_pointedAt.value_or(QPointF()));
}

} // namespace stepbound::app
