#include "app/plot/annotations.h"
#include "app/plot/clipping.h"
#include "app/plot/ticks.h"
#include "tests/app/plot/pointer.h"
#include "tests/app/support/fixture.h"
#include "tests/suite.h"

#include <QSignalSpy>
#include <QToolButton>

using namespace stepbound::app;
using namespace stepbound::app::test;

namespace {

Figure staircase() {
    return {.x = {.title = "x", .range = {0, 10}, .grain = 1},
            .y = {.title = "y", .range = {0, 10}, .grain = 1},
            .series = {{.key = "steps",
                        .name = "Steps",
                        .shape = Shape::Steps,
                        .stroke = {Qt::red, 4},
                        .showsEnds = true,
                        .points = {{0, 2}, {4, 6}, {10, 6}}}},
            .handles = {{.region = QRectF(8, 0, 0, 10), .value = 3}},
            .readOut = [](QPointF place) { return ReadOut{.text = plainNumber(place.x())}; }};
}

bool near(double value, double expected) {
    return std::abs(value - expected) < 0.06;
}

QStringList labelsOf(const Axis& axis) {
    QStringList labels;
    for (const AxisTick& tick : ticksOf(axis, Qt::Horizontal, 900, QFont())) {
        labels << tick.label;
    }
    return labels;
}

} // namespace

class PlotViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<PlotView> m_view;

    [[nodiscard]] bool isRedAt(double x, double y) const {
        QCoreApplication::processEvents();
        const QImage image = m_view->grab().toImage();
        return image.pixelColor(pixelOf(*m_view, x, y) * image.devicePixelRatio()) == Qt::red;
    }

private slots:
    void init() {
        QLocale::setDefault(QLocale::c());
        m_view = std::make_unique<PlotView>();
        m_view->setFigure(staircase());
        QVERIFY(show(*m_view, {600, 500}));
    }

    void cleanup() { m_view.reset(); }

    void aStepHoldsAfterItsInstant() {
        QVERIFY(isRedAt(2, 2));
        QVERIFY(isRedAt(6, 6));
        QVERIFY(!isRedAt(2, 6));
    }

    void aLegendClickHidesACurve() {
        const QPoint entry = m_view->legend().placeOf("steps").center().toPoint();
        QTest::mouseClick(m_view.get(), Qt::LeftButton, {}, entry);
        m_view->setFigure(staircase());
        QVERIFY(!isRedAt(2, 2));
        QTest::mouseClick(m_view.get(), Qt::LeftButton, {}, entry);
        QVERIFY(isRedAt(2, 2));
    }

    void theWheelZoomsAtThePointer() {
        const QPointF pixel = m_view->area().toPixel({4, 6});
        turnWheel(*m_view, pixel, 1);
        QCOMPARE(m_view->figure().x.range.from, 0.8);
        QCOMPARE(m_view->figure().x.range.until, 8.8);
        QCOMPARE(m_view->figure().y.range.from, 1.2);
        QTest::mouseDClick(m_view.get(), Qt::LeftButton, {}, pixel.toPoint());
        QVERIFY(!m_view->viewport().x && !m_view->viewport().y);
    }

    void overAnAxisTheWheelZoomsThatAxis() {
        turnWheel(*m_view, m_view->area().toPixel({5, 0}) + QPointF(0, 10), 1);
        QVERIFY(m_view->viewport().x && !m_view->viewport().y);
        m_view->fit();
        turnWheel(*m_view, m_view->area().toPixel({0, 5}) - QPointF(10, 0), 1);
        QVERIFY(!m_view->viewport().x && m_view->viewport().y);
    }

    void zoomStaysWithinTheLimits() {
        turnWheel(*m_view, m_view->area().toPixel({5, 5}), 300);
        QCOMPARE(m_view->figure().x.range.length(), 2.0);
        turnWheel(*m_view, m_view->area().pixels.center(), -300);
        QCOMPARE(m_view->figure().x.range, (Range{0, 1e17}));
    }

    void draggingPans() {
        drag(m_view.get(), pixelOf(*m_view, 5, 5), pixelOf(*m_view, 2, 5));
        QVERIFY(near(m_view->figure().x.range.from, 3));
        QVERIFY(!m_view->viewport().y);
    }

    void shiftDragZoomsToABox() {
        drag(m_view.get(), pixelOf(*m_view, 2, 7), pixelOf(*m_view, 5, 3), Qt::ShiftModifier);
        const QRectF view = m_view->figure().view();
        QVERIFY(near(view.left(), 2) && near(view.right(), 5) && near(view.top(), 3) && near(view.bottom(), 7));
    }

    void aHandleIsDraggedAsOneGesture() {
        std::vector<std::pair<double, bool>> moves;
        connect(m_view.get(), &PlotView::dragged,
                [&](const Handle&, double value, bool continues) { moves.emplace_back(value, continues); });
        drag(m_view.get(), pixelOf(*m_view, 8, 5), pixelOf(*m_view, 6, 5));
        QVERIFY(moves.size() > 1 && !moves.front().second && moves.back().second);
        QVERIFY(near(moves.back().first, 1));
        QVERIFY(!m_view->viewport().x);
    }

    void theKeyboardDoesWhatTheMouseDoes() {
        QSignalSpy clicks(m_view.get(), &PlotView::clicked);
        QTest::keyClick(m_view.get(), Qt::Key_Right);
        QTest::keyClick(m_view.get(), Qt::Key_Right);
        QCOMPARE(m_view->tracker().readOut.text, "2");
        QTest::keyClick(m_view.get(), Qt::Key_Return);
        QCOMPARE(clicks.takeFirst().at(0).toPointF().x(), 2.0);
        QTest::keyClick(m_view.get(), Qt::Key_Plus);
        QCOMPARE(m_view->figure().x.range, (Range{1, 6}));
        QTest::keyClick(m_view.get(), Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(m_view->figure().x.range, (Range{2.25, 7.25}));
        QTest::keyClick(m_view.get(), Qt::Key_0);
        QVERIFY(!m_view->viewport().x);
    }

    void wholeNumberDataGetsWholeNumberTicks() {
        QCOMPARE(labelsOf({.range = {0, 3}, .grain = 1}), QStringList({"0", "1", "2", "3"}));
        QCOMPARE(labelsOf({.range = {0, 0.35}, .grain = 0.1}), QStringList({"0", "0.1", "0.2", "0.3"}));
        QCOMPARE(labelsOf({.range = {1e5, 1e5 + 1}, .grain = 1}), QStringList({"100\u202f000", "100\u202f001"}));
    }

    void clippingKeepsOnlyWhatIsInView() {
        const Series steps = staircase().series.front();
        const QRectF view(QPointF(3, 0), QPointF(8, 5));
        QCOMPARE(clippedStrokes(steps, view), std::vector{QPolygonF({{3, 2}, {4, 2}, {4, 5}})});
        const JumpEnds ends = jumpEnds(steps, QRectF(0, 0, 10, 10), {1, 1});
        QCOMPARE(ends.closed, std::vector{QPointF(4, 2)});
        QCOMPARE(ends.open, std::vector{QPointF(4, 6)});
        const Series area{.shape = Shape::Area, .points = {{0, 9}, {10, 9}}, .floor = {{0, 1}, {10, 1}}};
        QCOMPARE(clippedArea(area, view).boundingRect(), QRectF(QPointF(3, 1), QPointF(8, 5)));
    }

    void theFitButtonCoversNoText() {
        m_view->zoomTo(Range{0, 5}, std::nullopt);
        Figure figure = staircase();
        figure.notes.push_back({{5, 0}, "deadline 8", Qt::red, Qt::AlignLeft | Qt::AlignTop});
        m_view->setFigure(figure);
        const auto* fit = m_view->findChild<QToolButton*>();
        QVERIFY(fit->isVisible());
        QVERIFY(!placeTexts(m_view->figure(), m_view->area()).at(0).pixels.intersects(fit->geometry()));
    }
};

STEPBOUND_TEST(PlotViewTest)
#include "plot_view_test.moc"
