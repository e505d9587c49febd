#include "app/panels/response/response_panel.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QComboBox>
#include <QListWidget>
#include <QSlider>
#include <QUndoStack>

using namespace stepbound;
using namespace stepbound::app;
using namespace stepbound::app::test;

namespace {

using Response = PanelFixture<ResponsePanel>;

} // namespace

class ResponsePanelTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersCobwebRunsOneThreeFourFour() {
        Response app;
        QCOMPARE(app.panel.printed().details,
                 QStringList({"w = C + MRBF(w), from w₀ = 1", "w₁ = 1 + MRBF(1) = 1 + 2 = 3",
                              "w₂ = 1 + MRBF(3) = 1 + 3 = 4", "w₃ = 1 + MRBF(4) = 1 + 3 = 4, the fixed point"}));
        QCOMPARE(child<QListWidget>(app.panel, "iterations")->count(), 3);
        QCOMPARE(app.points("iteration"),
                 (std::vector<QPointF>{{1, 1}, {1, 3}, {1, 3}, {3, 3}, {3, 3}, {3, 4}, {3, 4}, {4, 4}}));
        VERIFY_HAS(app.caption(), "allows for 4. t2 really takes 3 at worst, within its deadline.");
        VERIFY_HAS(app.readOut(2.5, 1), "Workload: 4\nOwn work: 1\nt1: 3");
    }

    void theTruthStandsBesideTheBound() {
        Response app;
        QVERIFY(labelsOf(app.figure()).contains({"bound 4", "R = 3", "pessimism 1", "mine takes 2"}));
        QCOMPARE(app.points("real"), (std::vector<QPointF>{{0, 3}, {3, 3}}));
        QCOMPARE(app.points("mine"), (std::vector<QPointF>{{0, 2}, {2, 2}}));
        QCOMPARE(app.points("gap")[1].x() - app.points("gap")[0].x(), 1.0);
        app.document.loadScenarios({}, {{0, Scenario{{1}}}});
        QVERIFY(labelsOf(app.figure()).contains("mine takes 3"));
        app.document.edit("x", [](TaskSet& set) { set.tasks[1].offset = 1; });
        QVERIFY(labelsOf(app.figure()).contains("mine takes 3 if all start together"));

        app.state.setAnswersHidden(true);
        app.panel.showSteps(3);
        QVERIFY(app.points("real").empty() && !app.caption().contains("really"));
    }

    void anOpenTruthIsNotCalledExact() {
        TaskSet set{.tasks = {plainTask("H", 1, 4), plainTask("M", 2, 6), plainTask("L", 3, 12)},
                    .arrivals = Arrivals::Periodic};
        set.tasks[2].preemptive = false;
        Response app(set, {0, 0});
        VERIFY_HAS(app.caption(), "H really takes at least 3 at worst");
    }

    void aBoundIsNeverCalledR() {
        Response periodic({.tasks = {plainTask("P", 1, 4), plainTask("Q", 2, 6), plainTask("R", 3, 12, 10)},
                           .scheduler = Scheduler::Edf,
                           .arrivals = Arrivals::Periodic},
                          {2, 0});
        QVERIFY(labelsOf(periodic.figure()).contains({"bound 8", "R = 7"}));
        VERIFY_HAS(periodic.caption(), "for sporadic arrivals");
        Response engineer(engineersSet(), {6, 0});
        QVERIFY(labelsOf(engineer.figure()).contains({"bound 99.7", "R = 92.89", "pessimism 6.81"}));
        Response exact(exampleSet("textbook"), {2, 0});
        QVERIFY(labelsOf(exact.figure()).contains("R = 20") && exact.points("gap").empty());
    }

    void chosenScenariosEndAtTwoThreeTwo() {
        Response app;
        app.choose("Iterate on the schedule's scenarios");
        for (std::size_t scenario = 0; const double response : {2, 3, 2}) {
            app.document.edit("choose", [&](TaskSet& set) { set.tasks[0].activeScenario = scenario; });
            QCOMPARE(app.points("result").back(), QPointF(response, response));
            ++scenario;
        }
    }

    void theIterationStepsAndPlays() {
        Response app;
        app.press("firstStep");
        QVERIFY(app.points("iteration").empty() && app.points("result").empty());
        QVERIFY(!app.panel.stepBack());
        app.press("nextStep");
        QCOMPARE(app.points("iteration").back(), QPointF(3, 3));
        VERIFY_HAS(app.caption(), "Before t = 1, work of 3");
        app.press("playSteps");
        QTRY_VERIFY_WITH_TIMEOUT(!app.points("result").empty(), patience);
        QVERIFY(!app.panel.stepForward());
    }

    void theDeadlineIsDraggedInOneUndoStep() {
        Response app;
        PlotView& view = app.panel.plot();
        drag(&view, pixelOf(view, 3, 2), pixelOf(view, 5.2, 2));
        QCOMPARE(app.document.set()->frame({1, 0}).deadline, Decimal(5));
        QCOMPARE(app.document.undoStack().count(), 1);
        QCOMPARE(app.figure().guides.front().label, "deadline 5");
        QTest::keyClick(&view, Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(app.document.set()->frame({1, 0}).deadline, Decimal(6));
        QVERIFY(drawn(app.panel));
        drag(&view, pixelOf(view, 6, 2), pixelOf(view, -2, 2));
        QCOMPARE(app.document.set()->frame({1, 0}).deadline, Decimal(1));
    }

    void aQueuedJobIsShownWhenItIsTheWorst() {
        TaskSet set{.tasks = {taskOf("t1", {{26, 70}}), taskOf("t2", {{62, 100}})}};
        set.frame({1, 0}).deadline = 115;
        Response app(set);
        VERIFY_HAS(app.caption(), "Job 5 is the worst");
        VERIFY_HAS(app.caption(), "only 114");
        VERIFY_HAS(app.caption(), "at most 118");
        QCOMPARE(app.points("result").back(), QPointF(518, 518));
        QCOMPARE(app.figure().guides.front().x, 515.0);
    }

    void theSliderTurnsLinesIntoSteps() {
        Response app;
        app.panel.setInterference({Interference::Kind::Approximation, 1});
        QCOMPARE(app.figure().find("workload")->shape, Shape::Line);
        VERIFY_HAS(app.caption(), "allows for 6");
        VERIFY_HAS(app.caption(), "speed 1/2");
        QTest::keyClick(child<QSlider>(app.panel, "periods"), Qt::Key_PageUp);
        QCOMPARE(app.figure().find("workload")->shape, Shape::Steps);
        VERIFY_HAS(app.caption(), "allows for 4");
        VERIFY_HAS(app.caption(), "speed 6/7");
    }

    void theIterationSpeaksTheTextbooksLanguage() {
        Response app({.tasks = {plainTask("B", 2, 5), plainTask("C", 2, 10), plainTask("w1", 3, 20)}}, {2, 0});
        QCOMPARE(app.panel.printed().details,
                 QStringList({"x = C + Σ ⌈x/Tⱼ⌉·Cⱼ, from x₀ = 3", "x₁ = 3 + ⌈3/5⌉·2 + ⌈3/10⌉·2 = 7",
                              "x₂ = 3 + ⌈7/5⌉·2 + ⌈7/10⌉·2 = 9", "x₃ = 3 + ⌈9/5⌉·2 + ⌈9/10⌉·2 = 9, the fixed point"}));
    }

    void withoutPreemptionItSolvesForTheStart() {
        Response app(exampleSet("can"), {2, 0});
        VERIFY_HAS(app.caption(), "Job 2 is the worst");
        VERIFY_HAS(app.caption(), "finds its start, 6");
        VERIFY_HAS(app.panel.printed().details.back(), "(⌊6/2.5⌋ + 1)·1");
    }

    void blockingIsTheLowestBand() {
        TaskSet set = exampleSet("four-protocols");
        set.protocol = Protocol::Pip;
        Response app(set, {0, 0});
        QCOMPARE(app.points("blocking").front().y(), 6.0);
        QCOMPARE(app.points("own").front().y(), 11.0);
    }

    void theBacklogReachesZeroAtTheFixedPoint() {
        Response app;
        app.choose("Work minus time (backlog)");
        QCOMPARE(app.points("result").back(), QPointF(4, 0));
        QCOMPARE(app.points("workload").front(), QPointF(0, 3));
    }

    void theLargestSharesAreNamedAndTheRestPooled() {
        TaskSet set{.unit = "ns"};
        for (int task = 1; task <= 12; ++task) {
            set.tasks.push_back(plainTask("task" + std::to_string(task), task * std::int64_t{1'234'567}, 900'000'000));
        }
        Response app(set, {11, 0});
        QCOMPARE(app.figure().find("share 10")->name, "task11");
        QVERIFY(app.figure().find("share 0") == nullptr &&
                app.figure().find("others")->name.startsWith("6 other task"));
        // The exact value is 96,296,226.
        VERIFY_HAS(app.caption(), "at most 96.297\u00a0ms");
        VERIFY_HAS(app.panel.printed().details.back(), "= 96\u202f296\u202f226");
    }

    void overloadIsSaidInWords() {
        Response app({.tasks = {taskOf("t1", {{3, 4}}), taskOf("t2", {{2, 4}})}});
        VERIFY_HAS(app.caption(), "more than the whole processor");
        QVERIFY(app.points("result").empty());
    }

    void hiddenAnswersLeaveTheQuestion() {
        Response app;
        app.state.setAnswersHidden(true);
        QVERIFY(app.points("result").empty() && !app.points("workload").empty());
        QVERIFY(!app.caption().contains(u'4'));
        const auto* lines = child<QListWidget>(app.panel, "iterations");
        QCOMPARE(lines->item(0)->text(), "•••");

        QTest::mouseClick(child<QWidget>(app.panel, "nextStep"), Qt::LeftButton);
        QVERIFY(app.points("result").empty() && !app.caption().contains(u'4'));
        QVERIFY(lines->item(0)->text().endsWith("= 3"));
        QCOMPARE(lines->item(1)->text(), "•••");

        QTest::mouseClick(child<QWidget>(app.panel, "lastStep"), Qt::LeftButton);
        QVERIFY(!app.points("result").empty() && app.caption().contains(u'4'));
    }
};

STEPBOUND_TEST(ResponsePanelTest)
#include "response_panel_test.moc"
