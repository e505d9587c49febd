// Whole jobs of a course, done in the real window.

#include "app/area/panel_area.h"
#include "app/editor/advice.h"
#include "app/editor/limit_slider.h"
#include "app/editor/task_model.h"
#include "app/editor/task_tree.h"
#include "app/panels/panel.h"
#include "app/report/worksheet_text.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QToolButton>
#include <QUndoStack>

namespace stepbound::app::test {
namespace {

QString captionOf(const WindowFixture& f, PanelId id) {
    const Panel& panel = f.window.panels().panel(id);
    return f.settle() && panel.isVisible() && drawn(panel) ? panel.caption() : QString();
}

} // namespace

class CourseTest : public QObject {
    Q_OBJECT

private slots:
    void aMissReadsTheSameInEveryPanel() {
        const WindowFixture f(engineersSet());
        QVERIFY(f.settle() && f.clickButton("Show the miss"));
        f.clickCell({7, 0});
        QCOMPARE(f.cellText({7, 0}, TaskModel::Response), "326.86");
        VERIFY_HAS(captionOf(f, PanelId::Schedule), "takes 326.86\u00a0ms. It misses");
        f.press(Qt::Key_1, Qt::ControlModifier);
        VERIFY_HAS(captionOf(f, PanelId::Response), "takes 326.86\u00a0ms at worst, past its deadline");
        QVERIFY(!f.window.isWindowModified());

        // The worst case of another task is a mild one for this.
        f.clickCell({6, 0});
        f.press(Qt::Key_2, Qt::ControlModifier);
        chooseIn(child<QToolButton>(f.window.panels().panel(PanelId::Schedule), "showMenu"),
                 "Keep this case as my own, to change it");
        f.clickCell({7, 0});
        f.window.panels().setView(View::Analysis);
        chooseIn(child<QToolButton>(f.window.panels().panel(PanelId::Response), "showMenu"),
                 "Iterate on the schedule's scenarios");
        VERIFY_HAS(captionOf(f, PanelId::Response), "milder than its worst case, 326.86, which misses");
        f.window.panels().setView(View::Schedule);
        VERIFY_HAS(captionOf(f, PanelId::Schedule), "milder than its worst case, 326.86, which misses");
    }

    void aSecondMissIsNamedAndTheFixesOutlastARename() {
        WindowFixture f(engineersSet());
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("missesLine"), "Also late: housekeeping (326.86, deadline 300).");
        const auto* fix = f.find<QPushButton>("fix3");
        QTRY_VERIFY_WITH_TIMEOUT(fix->isVisible(), patience);
        const QString text = fix->accessibleName();
        QVERIFY(fix->accessibleDescription().contains(QRegularExpression("^[+−][0-9.]+.% · leaves")));
        f.document.edit("x", [](TaskSet& set) { set.name = "Another name"; });
        QVERIFY(fix->isVisible() && fix->accessibleName() == text);
    }

    void aFixGoesOnceTheDeadlineNoLongerFollowsThePeriod() {
        WindowFixture f({.tasks = {plainTask("H", 2, 4), plainTask("L", 3, 6)}});
        f.document.edit("x", [](TaskSet& set) { set.frame({1, 0}).deadline.reset(); });
        const auto offers = [&](const char* words) {
            return std::ranges::any_of(std::array{"fix1", "fix2", "fix3"}, [&](const char* name) {
                return f.find<QPushButton>(name)->isVisible() &&
                       f.find<QPushButton>(name)->accessibleName().contains(words);
            });
        };
        QTRY_VERIFY_WITH_TIMEOUT(offers("Raise T and D of L"), patience);
        f.document.edit("x", [](TaskSet& set) { set.frame({1, 0}).deadline = 6; });
        QTRY_VERIFY_WITH_TIMEOUT(offers("Extend the deadline of L"), patience);
        QVERIFY(!offers("period of L"));
    }

    void theFirstHomework() {
        const WindowFixture f;
        f.press(Qt::Key_N, Qt::ControlModifier);
        for (const char* row : {"A\t3\t\t20", "B\t2\t\t5", "C\t2\t\t10"}) {
            f.press(Qt::Key_T, Qt::ControlModifier);
            for (const QString& cell : QString(row).split(u'\t')) {
                f.type(cell);
                f.press(cell.size() == 2 || cell == u"5" ? Qt::Key_Return : Qt::Key_Tab);
            }
        }
        VERIFY_HAS(f.labelText("orderNote"), "not rate-monotonic");
        f.followLink("orderNote");
        QCOMPARE(f.taskNames(), "B C A");
        f.clickCell({2, 0});
        QCOMPARE(f.cellText({2, 0}, TaskModel::Utilisation), "15\u00a0%");
        QCOMPARE(f.labelText("separationLabel"), "Period (T)");
        VERIFY_HAS(captionOf(f, PanelId::Schedule), "The hyperperiod is 20.");
        f.press(Qt::Key_1, Qt::ControlModifier);
        VERIFY_HAS(captionOf(f, PanelId::Response), "at most 9");
        QTRY_VERIFY_WITH_TIMEOUT(f.find<LimitSlider>("wcetSlider")->limitText() == u"max 8", patience);
        child<QToolButton>(f.window.panels().panel(PanelId::Response), "copySteps")
            ->menu()
            ->actions()
            .front()
            ->trigger();
        VERIFY_HAS(QGuiApplication::clipboard()->text(), "3 + ⌈7/5⌉·2 + ⌈7/10⌉·2");
        QVERIFY(!f.window.panels().isShown(PanelId::Requests));

        f.press(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(f.labelText("separationLabel"), "Separation (T)");
        QVERIFY(f.window.panels().isShown(PanelId::Requests));
    }

    void edfIsInTheMenuAboveTheTasks() {
        TaskSet set = exampleSet("edf");
        set.scheduler = Scheduler::FixedPriority;
        const WindowFixture f(set);
        QCOMPARE(f.labelText("verdictWord"), "Unschedulable");
        chooseIn(f.find<QToolButton>("policy"), "EDF");
        QVERIFY(f.settle() && f.labelText("testLine").startsWith("Demand test: schedulable"));
        QTest::mouseClick(f.find<QTabBar>("viewTabs"), Qt::LeftButton, {}, {10, 10});
        VERIFY_HAS(captionOf(f, PanelId::Demand), "never exceeds t");
        f.document.undoStack().undo();
        QVERIFY(*f.document.set() == set && f.window.panels().view() == View::Analysis);
    }

    void offsetsThatWereNotCountedAreNamed() {
        TaskSet set = exampleSet("offsets");
        set.arrivals = Arrivals::Sporadic;
        const WindowFixture f(set);
        VERIFY_HAS(f.labelText("caveatLine"), "offsets were not counted");
        f.followLink("caveatLine");
        f.press(Qt::Key_1, Qt::ControlModifier);
        VERIFY_HAS(captionOf(f, PanelId::Response), "for sporadic arrivals, and allows for 16. c really takes 8");
        QCOMPARE(f.labelText("verdictWord"), "Schedulable");
    }

    void whatMoreTimeCannotDecideSaysWhy() {
        TaskSet set{.tasks = {plainTask("A", 2, 10, 2), plainTask("B", 4, 10, 4)}, .arrivals = Arrivals::Periodic};
        set.tasks[1].offset = 4;
        set.tasks[1].preemptive = false;
        const WindowFixture f(set);
        QVERIFY(f.settle());
        VERIFY_HAS(f.labelText("caveatLine"), "a job that ends early may make another late");
        QVERIFY(!f.find<QWidget>("searchButton")->isVisible());
    }

    void aMissThroughAnEarlyEndSaysSo() {
        TaskSet set{.tasks = {plainTask("A", 1, 10, 2), plainTask("B", 2, 10), plainTask("C", 4, 10)},
                    .arrivals = Arrivals::Periodic};
        set.tasks[0].offset = 2;
        set.tasks[2].preemptive = false;
        const WindowFixture f(set);
        QVERIFY(f.settle() && f.clickButton("Show the miss"));
        VERIFY_HAS(captionOf(f, PanelId::Schedule), "takes 4.5, or up to just under 5");
        VERIFY_HAS(captionOf(f, PanelId::Schedule), "a job of B ends early");
        VERIFY_HAS(WorksheetText(set).verdictReason(), "a job of B ends early");
        const Advice advice = Advice::on(set, *f.document.bestAnalysis(), Budget(0.1), {});
        VERIFY_HAS(advice.cause(set).simplified(), "C takes 80 % of the response time of A");
    }

    void aFractionIsTypedAndStaysExact() {
        const WindowFixture f({.tasks = {plainTask("A", 10, 20), plainTask("B", 20, 50)}, .scheduler = Scheduler::Edf});
        f.clickCell({0, 0}, TaskModel::Separation);
        f.type("50/3");
        f.press(Qt::Key_Return);
        QVERIFY(f.settle());
        QCOMPARE(f.cellText({0, 0}, TaskModel::Separation), "16.66…");
        QCOMPARE(f.labelText("verdictWord"), "Schedulable");
        QCOMPARE(f.labelText("searchProgress").simplified(), "utilisation 100 %");
    }

    void aMissInTheSetsOwnScheduleDecidesAnOpenVerdict() {
        TaskSet set{
            .tasks = {{"A", {{"a", 3, 10, 18}, {"b", 2, 30, 2}}, FrameOrder::Cyclic}, plainTask("B", 9, 40, 15)},
            .scheduler = Scheduler::Edf};
        set.tasks[0].preemptive = false;
        set.tasks[1].offset = 20;
        WindowFixture f(set);
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("verdictWord"), "Not proven");
        f.clickCell({1, 0});
        f.enter("offset", "0");
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("verdictWord"), "Unschedulable");
    }

    void aDeadlockNamesItsCycle_data() {
        QTest::addColumn<Arrivals>("arrivals");
        QTest::newRow("sporadic") << Arrivals::Sporadic;
        QTest::newRow("periodic") << Arrivals::Periodic;
    }

    void aDeadlockNamesItsCycle() {
        QFETCH(Arrivals, arrivals);
        TaskSet set = exampleSet("deadlock");
        set.arrivals = arrivals;
        const WindowFixture f(set);
        QVERIFY(f.settle());
        QVERIFY(f.labelText("caveatLine").contains(QRegularExpression("A → B → A|B → A → B")));
        VERIFY_HAS(f.labelText("searchLine") + f.labelText("testLine"), "caught in a deadlock, and then never ends");
        QCOMPARE(f.cellText({0, 0}, TaskModel::Response), "∞");
        QTest::keyClick(f.find<QWidget>("protocol"), Qt::Key_End);
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("verdictWord"), "Schedulable");
    }

    void preemptionIsSwitchedForOneTaskOrAll() {
        const WindowFixture f(exampleSet("textbook"));
        QTest::keyClick(f.unfolded("preemptive"), Qt::Key_Space);
        QVERIFY(f.task(0).preemptive && !f.task(2).preemptive);
        f.find<QAction>("forbidPreemption")->trigger();
        QVERIFY(!f.task(0).preemptive && !f.task(2).preemptive);
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::CourseTest)
#include "course_test.moc"
