#include "app/panels/requests/requests_panel.h"
#include "app/panels/schedule/schedule_panel.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QTableWidget>
#include <QUndoStack>

using namespace stepbound;
using namespace stepbound::app;
using namespace stepbound::app::test;

namespace {

using Gantt = PanelFixture<SchedulePanel>;

} // namespace

class SchedulePanelTest : public QObject {
    Q_OBJECT

private slots:
    void aJobsNumbersAreReadOut() {
        Gantt app({.tasks = {taskOf("t1", {{1, 3}}), taskOf("t2", {{3, 12}})}});
        VERIFY_HAS(app.readOut(1.5, 1),
                   "t2, job 1: WCET 3\nArrives at 0, due at 12\nDone at 5: response 5\nPreemptions: 1");
        QCOMPARE(app.points("idle").front().x(), 5.0);
        QVERIFY(app.points("misses").empty());
    }

    void theWorstCaseReplaysToItsResponse_data() {
        QTest::addColumn<int>("blocking");
        QTest::addColumn<int>("jitter");
        QTest::addColumn<int>("offset");
        QTest::newRow("plain") << 0 << 0 << 0;
        QTest::newRow("blocking") << 3 << 0 << 0;
        QTest::newRow("jitter") << 0 << 9 << 0;
        QTest::newRow("all, with an offset") << 2 << 5 << 7;
    }

    void theWorstCaseReplaysToItsResponse() {
        QFETCH(int, blocking);
        QFETCH(int, jitter);
        QFETCH(int, offset);
        TaskSet set{.tasks = {taskOf("t1", {{26, 70}, {30, 110}}), taskOf("t2", {{62, 100}, {5, 40}})}};
        set.tasks[0].jitter = jitter;
        set.tasks[0].offset = offset;
        set.tasks[1].jitter = jitter;
        set.tasks[1].blocking = blocking;
        for (const FrameRef frame : {FrameRef{1, 0}, FrameRef{1, 1}}) {
            Gantt app(set, frame);
            app.state.showCase(Case::Worst);
            const auto response = app.document.bestAnalysis()->frame(frame).lower();
            QVERIFY(response);
            QVERIFY2(app.caption().contains(QStringLiteral("takes %1.").arg(response->ticks())),
                     qPrintable(app.caption()));
            QCOMPARE(app.caption().contains("misses"), *response > app.document.timed()->frame(frame).deadline);
        }
    }

    void aPeriodicTaskGoesOnAfterItsWorstCase() {
        Gantt app;
        app.state.showCase(Case::Worst);
        VERIFY_HAS(app.readOut(3.5, 1), "t2, job 2");
    }

    void aScenarioThatEndsSaysSo() {
        TaskSet set{.tasks = {taskOf("t1", {{1, 3}}), taskOf("t2", {{3, 12}})}};
        const auto ends = [](Gantt& app) {
            return std::ranges::count(app.figure().notes, "its scenario ends", &Note::text);
        };
        Gantt app(set);
        QCOMPARE(ends(app), 0);
        app.document.loadScenarios({}, {{0, Scenario{{0, 0}}}});
        QCOMPARE(ends(app), 1);
    }

    void hiddenAnswersHideTheBlocking() {
        TaskSet set = paperExample();
        set.tasks[1].blocking = 1;
        Gantt app(set);
        QVERIFY(!app.points("blocked").empty());
        app.state.setAnswersHidden(true);
        QVERIFY(app.points("blocked").empty());
    }

    void rowsOutOfViewAreCounted() {
        TaskSet set;
        for (int task = 0; task < 50; ++task) {
            set.tasks.push_back(taskOf("t" + std::to_string(task), {{1, 100}}));
        }
        Gantt app(set);
        VERIFY_HAS(app.figure().y.title, " of 50 rows");
        app.document.reset(paperExample());
        QCOMPARE(app.figure().y.title, "");
    }

    void anOffsetIsDraggedAndOneClickGoesBack() {
        TaskSet set = paperExample();
        set.tasks[0].scenarios.clear();
        Gantt app(set);
        VERIFY_HAS(app.caption(), "takes 3.");
        PlotView& view = app.panel.plot();
        const int steps = app.document.undoStack().count();
        drag(&view, pixelOf(view, 0.5, 0), pixelOf(view, 2.6, 0));
        QCOMPARE(app.document.set()->tasks[0].offset, Decimal(2));
        QCOMPARE(app.document.undoStack().count(), steps + 1);
        VERIFY_HAS(app.caption(), "arrives at 3 and takes 2.");
        app.state.showCase(Case::Worst);
        VERIFY_HAS(app.caption(), "takes 3.");
    }

    void oneHyperperiodIsShownUntilARangeIsTyped() {
        Gantt app({.tasks = {plainTask("A", 2, 5), plainTask("B", 3, 12)}});
        VERIFY_HAS(app.caption(), "The hyperperiod is 60.");
        QVERIFY(app.figure().x.range.contains(60) && !app.figure().x.range.contains(63));
        QVERIFY(app.figure().find("running")->labels.front().isEmpty());
        QTest::keyClicks(child<QWidget>(app.panel, "range"), "20-40");
        QTest::keyClick(child<QWidget>(app.panel, "range"), Qt::Key_Return);
        QCOMPARE(app.figure().x.range.until, 40.0);
        QVERIFY(!app.figure().x.range.contains(19));
    }

    void aProtocolRedrawsTheSameReleases() {
        Gantt app(exampleSet("four-protocols"), {0, 0});
        VERIFY_HAS(app.readOut(7, 0), "Waits for Q, which a holds");
        for (const auto& [protocol, response] :
             {std::pair(Protocol::None, 12), {Protocol::Pip, 9}, {Protocol::Pcp, 7}, {Protocol::Ceiling, 6}}) {
            app.document.edit("x", [&](TaskSet& set) { set.protocol = protocol; });
            QVERIFY2(app.caption().contains(QStringLiteral("arrives at 4 and takes %1.").arg(response)),
                     qPrintable(app.caption()));
            QCOMPARE(app.points("boosts").empty(), protocol == Protocol::None);
        }
    }

    void plainTasksShowOneScheduleWhicheverIsSelected() {
        Gantt app({.tasks = {plainTask("P", 1, 4), plainTask("Q", 2, 6), plainTask("R", 3, 12, 10)},
                   .scheduler = Scheduler::Edf},
                  {0, 0});
        const auto picture = [&] {
            return std::tuple(app.points("running"), app.figure().x.range, app.points("releases"));
        };
        const auto first = picture();
        for (const TaskIndex task : {1, 2}) {
            app.document.select({task});
            QVERIFY(picture() == first);
        }
        QVERIFY(app.figure().x.range.contains(0) && app.figure().x.range.contains(12));
        QCOMPARE(app.panel.printed().title, "Schedule · EDF");
        VERIFY_HAS(app.caption(), "On equal deadlines the running job stays");

        app.press("listJobs");
        const auto* jobs = child<QTableWidget>(app.caughtUp(), "jobs");
        QStringList last;
        for (int column = 0; column < jobs->columnCount(); ++column) {
            last << jobs->horizontalHeaderItem(column)->text() + u' ' + jobs->item(5, column)->text();
        }
        QCOMPARE(jobs->rowCount(), 6);
        QCOMPARE(last.join(", "),
                 "Task R, Job 1, Arrival 0, Deadline 10, Start 3, Finish 7, Response 7, Lateness -3, Preemptions 1");
    }

    void eachStepSaysWhoRunsAndWhy_data() {
        QTest::addColumn<TaskSet>("set");
        QTest::addColumn<QString>("sentence");
        const TaskSet plain{.tasks = {plainTask("P", 1, 4), plainTask("Q", 2, 6), plainTask("R", 3, 12, 10)}};
        TaskSet edf = plain;
        edf.scheduler = Scheduler::Edf;
        const auto under = [](Protocol protocol) {
            TaskSet set = exampleSet("four-protocols");
            set.protocol = protocol;
            return set;
        };
        QTest::newRow("priority") << plain
                                  << "At 4, P preempts R, because it has the highest priority.\nReady: P (1 left, due "
                                     "at 8); R (2 left, due at 10).";
        QTest::newRow("idle") << plain << "At 10 no job is ready";
        QTest::newRow("deadline") << edf << "At 6, R runs on, because its deadline, 10, is the earliest.";
        QTest::newRow("tie") << edf << "At 8, Q runs on, because on equal deadlines (12) the running job stays.";
        TaskSet locked{.tasks = {plainTask("A", 2, 13, 10), plainTask("B", 3, 20), plainTask("C", 3, 10)},
                       .scheduler = Scheduler::Edf,
                       .protocol = Protocol::None};
        locked.tasks[0].offset = locked.tasks[2].offset = 1;
        locked.frame({0, 0}).sections = {{.resource = "r", .length = 1}};
        locked.frame({1, 0}).sections = {{.resource = "r", .length = 3}};
        QTest::newRow("tie with a blocked job")
            << locked << "At 1, C preempts B, because its deadline, 11, is the earliest among";
        QTest::newRow("inversion")
            << under(Protocol::None)
            << "At 6, c runs, because it has the highest priority among the jobs that are not blocked.";
        QTest::newRow("inheritance")
            << under(Protocol::Pip)
            << "At 6, a runs, because it holds Q, for which d waits, and so inherits the priority of d.";
        QTest::newRow("ceiling") << under(Protocol::Ceiling)
                                 << "At 2, a runs on, because it holds Q, whose ceiling holds c back.";
        QTest::newRow("section") << under(Protocol::Npp)
                                 << "At 4, a runs on, because it cannot be preempted in a critical section.";
    }

    void eachStepSaysWhoRunsAndWhy() {
        QFETCH(TaskSet, set);
        QFETCH(QString, sentence);
        Gantt app(set, {0, 0});
        const QString whole = app.caption();
        app.press("steps");
        QStringList told;
        for (; app.caption() != whole && told.size() < 40; app.press("nextStep")) {
            told << app.caption();
        }
        QVERIFY2(told.filter(sentence).size() == 1, qPrintable(told.join(u'\n')));
    }

    void aStepShowsNothingOfWhatComesLater() {
        Gantt app({.tasks = {plainTask("P", 1, 4), plainTask("Q", 2, 6)}});
        app.press("steps");
        QCOMPARE(app.points("ready").size(), 2U);
        for (const Series& series : app.figure().series) {
            QVERIFY(!series.answer || std::ranges::all_of(series.points, [](QPointF point) { return point.x() <= 1; }));
        }
        app.press("playSteps");
        QTRY_VERIFY_WITH_TIMEOUT(app.caption().startsWith("At 3 no job"), patience);
    }

    void aLabelGivesTheLengthThatIsDrawn() {
        TaskSet set{.tasks = {plainTask("P", 1, 4), plainTask("Q", 2, 6), plainTask("R", 3, 12, 10)},
                    .protocol = Protocol::Pip};
        set.frame({1, 0}).sections = {{.resource = "S", .length = 1}};
        set.frame({2, 0}).sections = {{.resource = "S", .length = 2}};
        Gantt app(set);
        QVERIFY(labelsOf(app.figure()).contains("takes 5.5, or up to 6"));
    }

    void anotherTasksMissIsNamedFirst() {
        Gantt app({.tasks = {plainTask("A", 2, 4), plainTask("B", 2, 8, 3), plainTask("C", 1, 16)}}, {2, 0});
        QVERIFY2(app.panel.printed().caption.startsWith("Deadlines are missed, first by B at 3."),
                 qPrintable(app.caption()));
    }

    void theCaptionKeepsToTheHyperperiod() {
        Gantt app({.tasks = {plainTask("H", 4, 5), plainTask("L", 3, 7)}, .scheduler = Scheduler::Edf}, {0, 0});
        VERIFY_HAS(app.caption(), "first by H at 10; L at 21.");
        VERIFY_HAS(app.caption(), "takes 11.");
    }

    void anArrowNeverHidesAnother() {
        Gantt app({.tasks = {plainTask("A", 4, 4)}}, {0, 0});
        // The first job is due as the second arrives.
        QCOMPARE(app.points("deadlines")[0], app.points("releases")[2]);
        const std::vector<QPointF> gap = app.points("partings");
        QVERIFY(gap.at(0).x() < 4 && gap.at(1).x() > 4);
    }

    void aDeadlockIsNamed() {
        Gantt app(exampleSet("deadlock"), {0, 0});
        VERIFY_HAS(app.caption(), "left waits for B, which right holds");
    }

    void aShorterJobCanMakeAnotherLate() {
        TaskSet set{.tasks = {plainTask("A", 2, 20, 4), plainTask("B", 3, 20), plainTask("C", 6, 20)}};
        set.tasks[0].offset = 3;
        set.tasks[2].preemptive = false;
        Gantt app(set, {0, 0});
        VERIFY_HAS(app.caption(), "takes 2.");
        PlotView& view = app.panel.plot();
        drag(&view, pixelOf(view, 3, 1.1), pixelOf(view, 2, 1.1));
        VERIFY_HAS(app.caption(), "takes 7. It misses");
        QVERIFY(*app.document.set() == set);
        app.press("fullWcets");
        VERIFY_HAS(app.caption(), "takes 2.");
    }

    void aLaterJobIsDelayed() {
        Gantt app;
        PlotView& view = app.panel.plot();
        drag(&view, pixelOf(view, 2.5, 0), pixelOf(view, 3.5, 0));
        QCOMPARE(app.document.set()->tasks[0].delays.at(1), Decimal(1));
        VERIFY_HAS(app.readOut(3.5, 0), "Arrives at 3");
        QTest::keyClick(&view, Qt::Key_Left, Qt::ShiftModifier);
        QVERIFY(app.document.set()->tasks[0].delays.empty());
    }

    void timeAxisAndCursorAreLinked() {
        Gantt app;
        RequestsPanel other(app.state, app.theme);
        QVERIFY(show(other) && drawn(other));
        turnWheel(other.plot(), other.plot().area().pixels.center(), 2);
        QCOMPARE(app.figure().x.range, other.plot().figure().x.range);
        hover(other.plot(), 5, other.plot().figure().y.range.middle());
        QCOMPARE(app.panel.plot().tracker().cursor, 5.0);
        QTest::keyClick(&app.panel.plot(), Qt::Key_0);
        QVERIFY(!other.plot().viewport().x);
    }

    void aHiddenPanelWaitsUntilItIsShown() {
        Gantt app;
        const QString before = app.caption();
        app.panel.hide();
        app.state.showWorstCase({1, 0});
        QCoreApplication::processEvents();
        QCOMPARE(app.panel.caption(), before);
        app.panel.show();
        VERIFY_HAS(app.caption(), "takes 3.");
    }
};

STEPBOUND_TEST(SchedulePanelTest)
#include "schedule_panel_test.moc"
