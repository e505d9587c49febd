#include "app/area/panel_area.h"
#include "app/editor/graph/graph_view.h"
#include "app/files/examples.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QComboBox>
#include <QUndoStack>

namespace stepbound::app::test {
namespace {

struct GraphFixture : WindowFixture {
    GraphFixture() : WindowFixture(examples().back().load()) {
        document.select({0});
        window.panels().setView(View::Graph);
        view = find<GraphView>("graphView");
    }

    [[nodiscard]] QPoint frame(FrameIndex index) const { return view->picture().shapes.centres.at(index).toPoint(); }
    [[nodiscard]] QPoint label(std::size_t edge) const {
        return view->picture().shapes.edges.at(edge).label.center().toPoint();
    }

    GraphView* view = nullptr;
};

} // namespace

class GraphEditorTest : public QObject {
    Q_OBJECT

private slots:
    void laysTheExampleOutWithNothingInTheWay() {
        const GraphFixture f;
        const GraphShapes& shapes = f.view->picture().shapes;
        QCOMPARE(shapes.edges.size(), 7U);
        for (std::size_t edge = 0; edge < shapes.edges.size(); ++edge) {
            QVERIFY(f.view->rect().contains(shapes.edges[edge].label.toRect()));
            QVERIFY(shapes.edgeAt(f.label(edge)) == edge);
            for (int percent = 0; percent <= 100; ++percent) {
                QVERIFY(!shapes.frameAt(shapes.edges[edge].line.pointAtPercent(percent / 100.0)));
            }
        }
    }

    void lightsTheChosenScenario() {
        GraphFixture f;
        const auto lit = [&] {
            const GraphPicture& picture = f.view->picture();
            return std::ranges::count_if(picture.edges, [&](const Edge& edge) { return picture.lit(edge); });
        };
        QCOMPARE(lit(), 3);
        f.document.loadScenarios("x", {{0, Scenario{{4, 3}}}});
        QCOMPARE(lit(), 1);
        QVERIFY(f.view->picture().lit({4, 3}));
    }

    void drawsLabelsAndDeletesByMouse() {
        const GraphFixture f;
        const QPoint start = f.frame(2);
        drag(f.view, start, f.frame(4));
        QVERIFY(f.task(0).edges.at(7) == (Edge{2, 4}));
        QCOMPARE(f.frame(2), start);
        QTest::mouseDClick(f.view, Qt::LeftButton, {}, f.label(7));
        f.type("12,5");
        f.press(Qt::Key_Return);
        QVERIFY(f.task(0).edges.at(7).separation == Decimal(125, -1));
        QTest::mouseClick(f.view, Qt::LeftButton, {}, f.view->picture().deleteButton().center().toPoint());
        QCOMPARE(f.task(0).edges.size(), 7U);
        QTest::mouseDClick(f.view, Qt::LeftButton, {}, f.frame(1));
        QVERIFY(f.task(0).edges.at(7) == (Edge{1, 1}));
        QTest::mouseClick(f.view, Qt::LeftButton, {}, f.label(0));
        f.press(Qt::Key_Delete);
        QVERIFY(f.task(0).edges.at(0) == (Edge{0, 4, 20}));
        QCOMPARE(f.task(0).frames.size(), 5U);
    }

    void doesTheSameByKeyboard() {
        const GraphFixture f;
        f.find<QWidget>("edgeTo")->setFocus();
        f.press(Qt::Key_End);
        f.press(Qt::Key_Up);
        f.find<QWidget>("addEdge")->setFocus();
        f.press(Qt::Key_Space);
        f.press(Qt::Key_Space);
        QCOMPARE(f.task(0).edges.size(), 8U);
        f.find<QWidget>("edgeTable")->setFocus();
        f.press(Qt::Key_Return);
        f.type("9");
        f.press(Qt::Key_Return);
        QVERIFY(f.task(0).edges.at(7) == (Edge{0, 3, 9}));
        f.press(Qt::Key_Delete);
        QCOMPARE(f.task(0).edges.size(), 7U);
    }

    void switchingTheOrderLosesNothing() {
        const GraphFixture f;
        const auto original = f.document.set();
        f.find<QComboBox>("order")->setFocus();
        f.press(Qt::Key_Home);
        QVERIFY(f.task(0).order == FrameOrder::Any);
        f.press(Qt::Key_End);
        QVERIFY(f.task(0) == original->tasks[0]);
    }

    void aNewGraphStartsWithTheOldBehaviour() {
        WindowFixture f;
        f.document.select({0});
        f.find<QComboBox>("order")->setFocus();
        f.press(Qt::Key_End);
        QVERIFY(f.settle());
        QVERIFY(f.window.panels().view() == View::Graph);
        QCOMPARE(f.task(0).edges.size(), 4U);
        QVERIFY(f.document.analysis()->frame({1, 0}).upper == Time(4));
        f.document.undoStack().undo();
        QCOMPARE(f.find<QComboBox>("order")->currentText(), "Any order");
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::GraphEditorTest)
#include "graph_editor_test.moc"
