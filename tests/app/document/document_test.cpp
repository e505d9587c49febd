#include "app/document/background_job.h"
#include "app/editor/set_edits.h"
#include "core/analysis/analyse.h"
#include "core/study/generator.h"
#include "tests/app/support/fixture.h"
#include "tests/suite.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QUndoStack>

#include <set>

namespace stepbound::app::test {
namespace {

Document::Change setWcet(FrameRef frame, const Decimal& wcet) {
    return [=](TaskSet& set) { set.frame(frame).wcet = wcet; };
}

/// Whether the results on show can be those of the set on show.
bool resultsFit(const Document& document) {
    const auto test = document.analysis();
    const auto search = document.search();
    if (!test) {
        return !search;
    }
    const Analysis fresh = mrbfTest(*document.timed());
    if (test->tasks.size() != fresh.tasks.size() || (search && search->analysis.tasks.size() != fresh.tasks.size())) {
        return false;
    }
    for (FrameRef at; at.task < fresh.tasks.size(); ++at.task) {
        for (at.frame = 0; at.frame < fresh.tasks[at.task].frames.size(); ++at.frame) {
            const Time least = document.timed()->tasks[at.task].blocking + document.timed()->frame(at).wcet;
            const auto upper = search ? search->analysis.frame(at).upper : fresh.frame(at).upper;
            if (test->frame(at).upper != fresh.frame(at).upper || upper > fresh.frame(at).upper || upper < least) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void analysesThePaperExample() {
        const Fixture f;
        QVERIFY(f.settle());
        QVERIFY(f.document.selection() == (Selection{1, 0}));
        QVERIFY(f.document.analysis()->frame({1, 0}).upper == Time(4));
        QVERIFY(f.document.bestAnalysis()->frame({1, 0}).upper == Time(3));
    }

    void refusesAnInvalidEdit() {
        Fixture f;
        const auto problem = f.document.edit("x", setWcet({0, 1}, -1));
        QVERIFY(problem && problem->fault == Fault::Negative);
        QVERIFY(*f.document.set() == paperExample());
        QCOMPARE(f.document.undoStack().count(), 0);
    }

    void aGestureIsOneUndoStep() {
        Fixture f;
        for (const int wcet : {3, 4, 5}) {
            f.document.edit("x", setWcet({0, 1}, wcet), {.gesture = "drag"});
        }
        f.document.edit("x", setWcet({1, 0}, 2), {.gesture = "drag"});
        f.document.endGesture();
        f.document.edit("x", setWcet({0, 1}, 6), {.gesture = "drag"});
        const TaskSet last = *f.document.set();
        QCOMPARE(f.document.undoStack().count(), 2);
        f.document.undoStack().setIndex(0);
        QVERIFY(*f.document.set() == paperExample());
        f.document.undoStack().setIndex(2);
        QVERIFY(*f.document.set() == last);
    }

    void aGestureThatEndsWhereItBeganLeavesNothing() {
        Fixture f;
        f.document.edit("x", setWcet({0, 1}, 3), {.gesture = "drag"});
        f.document.edit("x", setWcet({0, 1}, 2), {.gesture = "drag"});
        QCOMPARE(f.document.undoStack().count(), 0);
        QVERIFY(f.document.undoStack().isClean());
    }

    void keepsResultsThatAnEditCannotChange() {
        Fixture f;
        QVERIFY(f.settle());
        const auto test = f.document.analysis();
        const auto search = f.document.search();
        f.document.edit("x", [](TaskSet& set) {
            set.tasks[0].name = "other";
            set.tasks[0].offset = 1;
            set.tasks[0].activeScenario = 1;
        });
        QVERIFY(f.document.analysis() == test && f.document.search() == search);
        f.document.edit("x", setWcet({0, 1}, 1));
        QVERIFY(f.document.analysis() != test && f.document.search() != search);
    }

    void coloursAndTheSelectionStayWithTheirTask() {
        Fixture f;
        const TaskKey first = f.document.keyOf(0);
        const TaskKey second = f.document.keyOf(1);
        f.document.edit("x", [](TaskSet& set) { moveTask(set, 1, 0); });
        f.document.edit("x", [](TaskSet& set) { set.tasks[0].name = "renamed"; });
        f.document.edit("x", [](TaskSet& set) { insertNewTask(set, 0); });
        QVERIFY(f.document.keyOf(1) == second && f.document.keyOf(2) == first);
        QVERIFY(f.document.keyOf(0) != first && f.document.keyOf(0) != second);
        QVERIFY(f.document.selection() == (Selection{1, 0}));
        f.document.edit("x", [](TaskSet& set) { set.tasks.clear(); });
        QVERIFY(!f.document.selection() && !f.document.focusFrame());
        f.document.undoStack().undo();
        QVERIFY(f.document.keyOf(2) == first && f.document.selection() == (Selection{1, 0}));
    }

    void loadedScenariosNeitherPileUpNorReplaceTheUsers() {
        Fixture f;
        const auto scenarios = [&] { return f.document.set()->tasks[0].scenarios; };
        f.document.loadScenarios("x", {{0, Scenario{{1}, 0}}});
        QCOMPARE(scenarios().size(), 3U);
        QCOMPARE(f.document.set()->tasks[0].activeScenario, 1U);
        f.document.loadScenarios("x", {{0, Scenario{{1, 1, 0}}}});
        f.document.loadScenarios("x", {{0, Scenario{{0, 0, 1}}}});
        QCOMPARE(scenarios().size(), 4U);
        f.document.edit("x", [](TaskSet& set) { set.tasks[0].scenarios[3].frames.push_back(1); });
        f.document.loadScenarios("x", {{0, Scenario{{1, 0}}}});
        QCOMPARE(scenarios().size(), 5U);
        QVERIFY(scenarios()[3] == (Scenario{{0, 0, 1, 1}}));
    }

    void theWorstCaseIsAViewUntilItIsKept() {
        Fixture f(engineersSet());
        QVERIFY(f.settle() && f.state.shownCase() == Case::Worst);
        QCOMPARE(f.document.focusFrame(), f.document.bestAnalysis()->frameAtFault());
        QSignalSpy asked(&f.state, &ViewState::panelRequested);
        f.state.showWorstCase({7, 0});
        QCOMPARE(asked.size(), 1);
        QVERIFY(*f.document.set() == engineersSet());

        f.state.keepShownCase();
        QVERIFY(f.state.shownCase() == Case::Own && !f.document.set()->tasks[4].scenarios.empty());
        f.document.undoStack().undo();
        QVERIFY(f.state.shownCase() == Case::Worst && *f.document.set() == engineersSet());
    }

    void aZoomEndsWithItsTask() {
        Fixture f;
        f.state.setTimeWindow(TimeWindow{3, 5});
        f.document.edit("x", [](TaskSet& set) { set.tasks[0].jitter = 1; });
        QVERIFY(f.state.timeWindow());
        f.document.select({0});
        QVERIFY(!f.state.timeWindow());
    }

    void coloursOutlastAReorderAndARestart() {
        Fixture f(engineersSet());
        std::vector<Hue> hues = f.document.hues();
        QCOMPARE(std::set(hues.begin(), hues.end()).size(), hues.size());
        f.document.edit("x", [](TaskSet& set) { std::ranges::reverse(set.tasks); });
        std::ranges::reverse(hues);
        QVERIFY(f.document.hues() == hues && Document(*f.document.set()).hues() == hues);
        f.document.edit("x", [](TaskSet& set) { set.tasks[2].name = "aardvark"; });
        QVERIFY(f.document.hues() == hues);
    }

    void editingDuringASearchNeverShowsAnOldResult() {
        Fixture f(generate({.tasks = 30, .frames = 5}));
        int misfits = 0;
        for (const auto signal : {&Document::setChanged, &Document::resultsChanged}) {
            connect(&f.document, signal, this, [&] { misfits += resultsFit(f.document) ? 0 : 1; });
        }
        for (int round = 1; round <= 6; ++round) {
            QTRY_VERIFY_WITH_TIMEOUT(round % 2 == 0 ? f.document.search() != nullptr : f.document.searching(),
                                     patience);
            f.document.edit("x", [&](TaskSet& set) {
                set.tasks[0].blocking = Decimal(round, 3);
                set.tasks.pop_back();
            });
            QVERIFY(!f.document.search());
        }
        f.document.undoStack().setIndex(0);
        QTRY_VERIFY_WITH_TIMEOUT(f.document.search(), patience);
        QCOMPARE(misfits, 0);
    }

    void aStoppedSearchGoesOnFromWhereItWas() {
        Fixture f(generate({.tasks = 50, .frames = 5}));
        QTRY_VERIFY_WITH_TIMEOUT(f.document.search(), patience);
        f.document.stopSearch();
        QVERIFY(f.settle());
        const auto stopped = f.document.search();
        QVERIFY(stopped->closed < stopped->frames);
        f.document.searchLonger();
        QVERIFY(f.document.searching());
        QTRY_VERIFY_WITH_TIMEOUT(f.document.search() != stopped, patience);
        QVERIFY(f.document.search()->closed >= stopped->closed);
    }

    void aJobThatHangsNeitherBlocksTheNextNorDelivers() {
        QSemaphore started;
        QSemaphore gate;
        QList<int> delivered;
        const auto take = [&](int result) { delivered << result; };
        BackgroundJob job;
        job.start(
            [&](const std::stop_token& stop) {
                started.release();
                gate.acquire();
                job.report(stop, [&] { delivered << 0; });
                started.release();
                return 1;
            },
            take);
        started.acquire();
        job.start([](const std::stop_token&) { return 2; }, take);
        const bool overtook = QTest::qWaitFor([&] { return !job.running(); }, patience);
        gate.release();
        started.acquire();
        job.start([](const std::stop_token&) { return 3; }, take);
        QTRY_VERIFY_WITH_TIMEOUT(!job.running(), patience);
        QVERIFY(overtook);
        QCOMPARE(delivered, (QList{2, 3}));
    }

    void aJobThatThrowsSaysSo() {
        BackgroundJob job;
        QSignalSpy failed(&job, &BackgroundJob::failed);
        job.start([](const std::stop_token&) -> int { throw TimeOverflow(); }, [](int) { QFAIL("delivered"); });
        QTRY_COMPARE_WITH_TIMEOUT(failed.size(), 1, patience);
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::DocumentTest)
#include "document_test.moc"
