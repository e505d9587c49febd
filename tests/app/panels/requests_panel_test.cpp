#include "app/panels/requests/requests_panel.h"
#include "app/theme/text.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QComboBox>
#include <QListView>
#include <QMenu>
#include <QToolButton>
#include <QUndoStack>

using namespace stepbound;
using namespace stepbound::app;
using namespace stepbound::app::test;

namespace {

struct Requests : PanelFixture<RequestsPanel> {
    using PanelFixture::PanelFixture;

    QListView* row(const char* name) { return child<QListView>(caughtUp(), name); }
    QRect chip(const char* name, int index) { return row(name)->visualRect(row(name)->model()->index(index, 0)); }
    void clickOffer(int index) {
        QTest::mouseClick(row("scenarioOffers")->viewport(), Qt::LeftButton, {},
                          chip("scenarioOffers", index).center());
    }
    QStringList offers() {
        QStringList names;
        const QAbstractItemModel* model = row("scenarioOffers")->model();
        for (int index = 0; index < model->rowCount(); ++index) {
            names << model->index(index, 0).data().toString();
        }
        return names;
    }
    Scenario scenario() {
        const Task& task = document.set()->tasks[0];
        return task.scenarios.at(task.activeScenario);
    }
    std::vector<double> values(const QString& key, int last) {
        std::vector<double> result;
        for (int t = 0; t <= last; ++t) {
            result.push_back(valueAt(points(key), t));
        }
        return result;
    }
};

TaskSet figure2e() {
    return {.tasks = {taskOf("t", {{4, 5}, {6, 10}, {3, 4}})}};
}

} // namespace

class RequestsPanelTest : public QObject {
    Q_OBJECT

private slots:
    void showsThePapersScenariosAboveTheSelectedTask() {
        Requests app;
        QCOMPARE(app.panel.shownTask(), 0U);
        QCOMPARE(app.values(requests::scenario(0), 8), (std::vector<double>{0, 1, 1, 2, 2, 3, 3, 4, 4}));
        QCOMPARE(app.values(requests::scenario(1), 8), (std::vector<double>{0, 2, 2, 2, 2, 2, 4, 4, 4}));
        QCOMPARE(app.values(requests::scenario(2), 8), (std::vector<double>{0, 1, 1, 3, 3, 3, 3, 3, 4}));
        QCOMPARE(app.values(requests::mrbf, 8), (std::vector<double>{0, 2, 2, 3, 3, 4, 4, 5, 5}));
        QCOMPARE(app.figure().listed().size(), 4U);
        app.choose("All scenarios");
        // Scenario (b) stays at 2 until 5, and so stands for all that do.
        const std::vector<QPointF> web = app.points(requests::allScenarios);
        const std::vector<QPointF> level{{0, 2}, {5, 2}};
        QVERIFY(!std::ranges::search(web, level).empty());

        app.choose("t2");
        QCOMPARE(app.values(requests::mrbf, 4), (std::vector<double>{0, 1, 1, 1, 2}));
    }

    void showsFigure2eWithItsLines() {
        Requests app(figure2e(), {0, 0});
        app.choose("MRBF and bounds");
        QCOMPARE(app.values(requests::mrbf, 12), (std::vector<double>{0, 6, 6, 6, 6, 9, 10, 10, 10, 12, 13, 14, 14}));
        QCOMPARE(app.points(requests::upperBound).front(), QPointF(0, 6));
        QCOMPARE(app.points(requests::refinedLowerBound).front(), QPointF(0, 2));
        const QPointF end = app.points(requests::lowerBound).back();
        QCOMPARE(end.y(), 0.8 * end.x());
        VERIFY_HAS(app.caption(), "rises by 4 every 5");
        QCOMPARE(app.figure().guides.size(), 1U);
    }

    void oneScenarioAloneFollowsTheChooser() {
        Requests app;
        app.panel.showCurves(RequestsPanel::Curves::ActiveScenario);
        QTest::keyClick(child<QComboBox>(app.caughtUp(), "scenarioChooser"), Qt::Key_Down);
        const Figure printed = app.panel.printed().figures.front();
        QCOMPARE(printed.series.size(), 1U);
        QCOMPARE(printed.series.front().name, "Scenario b b b …");
    }

    void hoveringReadsExactValuesEvenFarOut() {
        Requests app(figure2e(), {0, 0});
        VERIFY_HAS(app.readOut(5, 1), "t = 5\nMRBF: 9");
        VERIFY_HAS(app.readOut(5.1, 1), "t = 5.1\nMRBF: 10");
        app.state.setTimeWindow(TimeWindow{1e12, 1e12 + 20});
        VERIFY_HAS(ungrouped(app.readOut(1e12 + 1, app.figure().y.range.middle())),
                   "t = 1000000000001\nMRBF: 800000000006");
    }

    void clickingAStepLoadsTheScenarioThatReachesIt() {
        Requests app(figure2e(), {0, 0});
        click(app.panel.plot(), 9.5, 2);
        QVERIFY(app.document.set()->tasks[0].scenarios.empty());
        click(app.panel.plot(), 9.5, 13);
        QCOMPARE(valueAt(app.points(requests::scenario(0)), 10), 13.0);
    }

    void scenariosAreBuiltOnTheStrip() {
        Requests app;
        app.press("addScenario");
        for (const int offer : {0, 1, 1}) {
            app.clickOffer(offer);
        }
        QCOMPARE(app.scenario(), (Scenario{{0, 1, 1}}));
        QWidget* strip = app.row("scenarioJobs")->viewport();
        drag(strip, app.chip("scenarioJobs", 0).center(), app.chip("scenarioJobs", 2).center());
        QCOMPARE(app.scenario(), (Scenario{{1, 1, 0}}));
        QTest::keyClick(app.row("scenarioJobs"), Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(app.scenario(), (Scenario{{1, 0, 1}}));
        QTest::mouseClick(strip, Qt::LeftButton, {}, app.chip("scenarioJobs", 0).topRight() + QPoint(-4, 4));
        QCOMPARE(app.scenario(), (Scenario{{0, 1}}));

        QMenu* menu = child<QToolButton>(app.panel, "repeatScenario")->menu();
        menu->popup({});
        QTest::keyClick(menu, Qt::Key_L);
        QCOMPARE(app.scenario(), (Scenario{{0, 1}, 1}));
        QTest::keyClick(app.row("scenarioJobs"), Qt::Key_Delete);
        QCOMPARE(app.scenario(), (Scenario{{1}, 0}));
        app.press("randomScenario");
        QCOMPARE(app.scenario().frames.size(), 8U);
        app.press("deleteScenario");
        QCOMPARE(app.document.set()->tasks[0].scenarios, paperExample().tasks[0].scenarios);
        app.document.undoStack().undo();
        QCOMPARE(app.scenario().frames.size(), 8U);
    }

    void theStripOffersOnlyLegalFrames() {
        TaskSet set = figure2e();
        set.tasks[0].order = FrameOrder::Graph;
        set.tasks[0].edges = {{0, 1}, {1, 2}};
        Requests app(set, {0, 0});
        VERIFY_HAS(app.caption(), "no cycle");
        QCOMPARE(app.offers(), QStringList({"+ a", "+ b", "+ c"}));
        app.clickOffer(1);
        QCOMPARE(app.offers(), QStringList("+ c"));
        app.clickOffer(0);
        QCOMPARE(app.offers(), QStringList());
        QTest::keyClick(app.row("scenarioJobs"), Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(app.scenario(), (Scenario{{1, 2}}));
    }
};

STEPBOUND_TEST(RequestsPanelTest)
#include "requests_panel_test.moc"
