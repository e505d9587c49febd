#include "app/editor/limit_slider.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QUndoStack>

namespace stepbound::app::test {
namespace {

using Outcome = Sensitivity::Outcome;

LimitSlider& judged(const WindowFixture& f, const char* name) {
    auto* slider = f.find<LimitSlider>(name);
    if (!QTest::qWaitFor([&] { return slider->isJudged(); }, patience)) {
        qFatal("The track was not judged");
    }
    return *slider;
}

Outcome outcomeAt(const LimitSlider& slider, const Decimal& value) {
    return std::ranges::lower_bound(slider.track().points, value, {}, &Sensitivity::Point::value)->outcome;
}

} // namespace

class SliderTest : public QObject {
    Q_OBJECT

private slots:
    void theTrackTellsTheTestFromTheTruth() {
        const WindowFixture f;
        const LimitSlider& deadline = judged(f, "deadlineSlider");
        QCOMPARE(outcomeAt(deadline, 2), Outcome::Misses);
        QCOMPARE(outcomeAt(deadline, 3), Outcome::ProvenBySearch);
        QCOMPARE(outcomeAt(deadline, 5), Outcome::ProvenByTest);
        QCOMPARE(deadline.limitText(), "min 3");
        QCOMPARE(judged(f, "wcetSlider").limitText(), "max 1");
        QCOMPARE(judged(f, "separationSlider").limitText(), "min 3");
    }

    void aDragIsOneStepAndItsTrackHoldsStill() {
        const WindowFixture f({.tasks = {plainTask("A", 2, 5), plainTask("B", 3, 20)}});
        LimitSlider& wcet = judged(f, "wcetSlider");
        const int limit = wcet.pixelOf(12);
        drag(&wcet, {wcet.pixelOf(3), 10}, {limit + 1, 10});
        QCOMPARE(f.task(1).frames[0].wcet, Decimal(12));
        QCOMPARE(f.document.undoStack().count(), 1);
        QVERIFY(wcet.isJudged() && wcet.pixelOf(12) == limit);
        QCOMPARE(judged(f, "deadlineSlider").limitText(), "min 20");

        QTest::keyClick(&wcet, Qt::Key_Right);
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("verdictWord"), "Unschedulable");
    }

    void nothingIsSaidBetweenPeriodsThatCanHurtBothWays() {
        TaskSet set{.tasks = {plainTask("H", 2, 4), plainTask("L", 2, 4, 2)}, .arrivals = Arrivals::Periodic};
        set.tasks[0].offset = 2;
        const WindowFixture f(set);
        const LimitSlider& period = judged(f, "separationSlider");
        QCOMPARE(outcomeAt(period, 4), Outcome::ProvenByTest);
        QCOMPARE(outcomeAt(period, 5), Outcome::Misses);
        QVERIFY(std::ranges::all_of(period.track().points, [](const Sensitivity::Point& point) {
            return point.untilNext == Outcome::Unknown;
        }));
    }

    void theSmallestStepIsNoLimit() {
        const WindowFixture f({.tasks = {plainTask("A", 1, 4), plainTask("idle", 0, 8, 8)}});
        QCOMPARE(judged(f, "separationSlider").limitText(), "min ≤ 0.01");
    }

    void hiddenAnswersLeaveTheTrackGrey() {
        WindowFixture f;
        const LimitSlider& wcet = judged(f, "wcetSlider");
        f.state.setAnswersHidden(true);
        QVERIFY(wcet.limitText().isEmpty() && outcomeAt(wcet, 1) == Outcome::Unknown);
    }

    void fieldsComeOutWhenTheSetUsesThem() {
        WindowFixture f(exampleSet("textbook"));
        QVERIFY(!f.find<QWidget>("jitter")->isVisible() && !f.find<QWidget>("order")->isVisible());
        f.document.edit("x", [](TaskSet& set) {
            set.tasks[0].jitter = 1;
            set.tasks[2].preemptive = false;
        });
        QVERIFY(f.find<QWidget>("jitter")->isVisible() && f.find<QWidget>("preemptive")->isVisible());
        QVERIFY(!f.find<QWidget>("offset")->isVisible());
        f.clickCell({0, 0});
        f.enter("blocking", "1");
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("wholeBlocking"), "B = 6 in all");
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::SliderTest)

#include "slider_test.moc"
