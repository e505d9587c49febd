#include "app/plot/canvas.h"

#include "app/plot/annotations.h"
#include "app/plot/marks.h"
#include "app/plot/ticks.h"

#include <qcustomplot.h>

namespace stepbound::app {
namespace {

/// Puts our own painting on one of the plot's layers.
class Painting final : public QCPLayerable {
public:
    Painting(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_paint(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

/// Returns the width of the widest tick label.
int dress(QCPAxis& shown, const Axis& axis, const FigureLook& look, double pixels) {
    const bool hasRows = !axis.rows.empty();
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    const QFontMetrics metrics(look.font);
    int widest = 0;
    for (const AxisTick& tick : ticksOf(axis, shown.orientation(), pixels, look.font)) {
        widest = std::max(widest, hasRows ? metrics.size(0, tick.label).width()
                                          : metrics.averageCharWidth() * static_cast<int>(tick.label.size()) * 5 / 4);
        ticker->addTick(tick.at, tick.label);
    }
    shown.setTicker(ticker);
    shown.setRange(axis.range.from, axis.range.until);
    shown.setRangeReversed(hasRows);
    // Any other format would set a name like "1e5" as a power of ten.
    shown.setNumberFormat(QStringLiteral("f"));
    shown.setLabel(QFontMetricsF(look.font).elidedText(axis.title, Qt::ElideRight, pixels + 40));
    shown.setLabelFont(look.font);
    shown.setLabelColor(look.softInk);
    shown.setLabelPadding(shown.orientation() == Qt::Horizontal ? 0 : 2);
    shown.setPadding(1);
    shown.setTickLabelFont(look.font);
    shown.setTickLabelColor(hasRows ? look.ink : look.softInk);
    shown.setTickLabelPadding(3);
    shown.setBasePen(QPen(look.softInk, look.scale));
    shown.setTickPen(QPen(look.softInk, look.scale));
    shown.setTickLength(0, hasRows ? 0 : 3);
    shown.setSubTicks(false);
    shown.grid()->setPen(hasRows ? QPen(Qt::NoPen) : QPen(look.grid, look.scale));
    shown.grid()->setZeroLinePen(Qt::NoPen);
    return widest;
}

} // namespace

class Canvas::Plot final : public QCustomPlot {
public:
    explicit Plot(QWidget* parent) : QCustomPlot(parent) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFocusPolicy(Qt::NoFocus);
        // So the cards behind it are not painted, and all that an edit changes reaches the screen at once.
        setAttribute(Qt::WA_OpaquePaintEvent);
        setPlottingHint(QCP::phImmediateRefresh, false);
        connect(this, &QCustomPlot::afterReplot, this, [this] { painted = true; });
        // The plot owns what is on its layers.
        new Painting(this, QStringLiteral("legend"), [this](QPainter& painter) { paintFigure(painter); });
        new Painting(this, QStringLiteral("overlay"), [this](QPainter& painter) { paintTracker(painter); });
    }

    void layOut(const Figure& figure, const Tracker* tracker, QSize size) {
        m_figure = &figure;
        m_tracker = tracker;
        const bool empty = !figure.emptyText.isEmpty();
        const int lineHeight = QFontMetrics(figure.look.font).height();
        key = empty ? Legend() : Legend(figure, size.width());
        // The curves come before their names.
        if (size.height() - key.height() < 5 * lineHeight) {
            key = Legend();
        }
        const int top = static_cast<int>(key.height()) + lineHeight / 2;
        axisRect()->setVisible(!empty);
        setBackground(figure.look.paper);
        setViewport(QRect({}, size));
        const int left = dress(*yAxis, figure.y, figure.look, size.height() - top - 2.5 * lineHeight) + 2 * lineHeight;
        // The last label sticks out to the right, which in turn leaves less room for labels.
        const int guess = 2 * lineHeight;
        int right = dress(*xAxis, figure.x, figure.look, size.width() - left - guess) / 2 + 2;
        if (right > guess) {
            right = dress(*xAxis, figure.x, figure.look, size.width() - left - right) / 2 + 2;
        }
        right = std::max(right, lineHeight / 2);
        axisRect()->setMinimumMargins({0, top, right, 0});
        updateLayout();
    }

    [[nodiscard]] PlotArea area() const {
        if (m_figure == nullptr) {
            return {QRectF(0, 0, 1, 1)};
        }
        // QCustomPlot counts up from the last row of pixels.
        QRectF pixels = QRectF(axisRect()->rect()).translated(0, -1);
        pixels.setSize(pixels.size().expandedTo({1, 1}));
        return {pixels, m_figure->x.range, m_figure->y.range, !m_figure->y.rows.empty()};
    }

    Legend key;
    /// No replot is waiting, which would redraw the tracker too.
    bool painted = false;

protected:
    /// QCustomPlot would paint at once, and then again for the figure that the new size calls for.
    void resizeEvent(QResizeEvent* /*event*/) override {}

private:
    void paintFigure(QPainter& painter) const {
        if (m_figure == nullptr) {
            return;
        }
        if (!m_figure->emptyText.isEmpty()) {
            painter.setFont(m_figure->look.font);
            painter.setPen(m_figure->look.softInk);
            painter.drawText(viewport().adjusted(24, 4, -24, -4), Qt::AlignCenter | Qt::TextWordWrap,
                             m_figure->emptyText);
            return;
        }
        for (const Series& series : m_figure->series) {
            if (m_figure->shows(series)) {
                paintSeries(painter, series, area(), m_figure->look);
            }
        }
        paintAnnotations(painter, *m_figure, area());
        key.paint(painter, *m_figure);
    }

    void paintTracker(QPainter& painter) const {
        if (m_tracker != nullptr) {
            m_tracker->paint(painter, area(), m_figure->look, viewport());
        }
    }

    const Figure* m_figure = nullptr;
    const Tracker* m_tracker = nullptr;
};

Canvas::Canvas(QWidget* parent) : m_plot(std::make_unique<Plot>(parent)) {}

Canvas::~Canvas() = default;

void Canvas::show(const Figure& figure, const Tracker& tracker, QSize size) {
    // QCustomPlot reads the ratio only once, but a window may move to another screen.
    m_plot->setBufferDevicePixelRatio(m_plot->devicePixelRatioF());
    // A widget has no size before its first layout, and an empty buffer cannot be painted on.
    size = size.expandedTo({1, 1});
    m_plot->layOut(figure, &tracker, size);
    m_plot->resize(size);
    m_plot->painted = false;
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void Canvas::redrawTracker() {
    if (m_plot->isVisible() && m_plot->painted) {
        m_plot->layer(QStringLiteral("overlay"))->replot();
    }
}

PlotArea Canvas::area() const {
    return m_plot->area();
}

const Legend& Canvas::legend() const {
    return m_plot->key;
}

struct FigurePrinter::Tools {
    explicit Tools(QPaintDevice& device) : painter(&device) {}

    QCPPainter painter;
    Canvas::Plot plot{nullptr};
};

FigurePrinter::FigurePrinter(QPaintDevice& device) : m_tools(std::make_unique<Tools>(device)) {
    m_tools->painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    // Cached labels are bitmaps, and would be measured for the screen.
    m_tools->plot.setPlottingHint(QCP::phCacheLabels, false);
}

FigurePrinter::~FigurePrinter() = default;

QPainter& FigurePrinter::painter() {
    return m_tools->painter;
}

void FigurePrinter::print(const Figure& figure, const QRect& place) {
    m_tools->painter.save();
    m_tools->painter.translate(place.topLeft());
    m_tools->plot.layOut(figure, nullptr, place.size());
    m_tools->plot.toPainter(&m_tools->painter, place.width(), place.height());
    m_tools->painter.restore();
}

} // namespace stepbound::app
