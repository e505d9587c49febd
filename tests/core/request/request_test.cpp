#include "core/request/approximation.h"
#include "core/request/paper_algorithm.h"
#include "core/request/rbf.h"
#include "core/request/scenarios.h"
#include "tests/core/support/reference.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

constexpr Time horizon{150};

TimedTask taskOf(const std::vector<Numbers>& frames) {
    return timed(setOf({frames})).tasks[0];
}

QString valuesOf(RequestCurve&& curve, int until) {
    QStringList values;
    for (int t = 0; t <= until; ++t) {
        values += QString::number(curve.at(Time(t)).ticks());
    }
    return values.join(' ');
}

void forRandomTasks(bool anyOrderOnly, const std::function<void(const TimedTask&, const std::vector<Time>&)>& check) {
    const Shape shape{.mostTasks = 2, .mostFrames = 5, .longestSeparation = 14, .anyOrderOnly = anyOrderOnly};
    forRandomSets(200, shape, [&](const TaskSet& set) {
        const TimedTask task = timed(set).tasks[0];
        check(task, slowMrbf(task, horizon));
    });
}

} // namespace

class RequestTest : public QObject {
    Q_OBJECT

private slots:
    void figure2eHasItsPublishedValues() {
        QCOMPARE(valuesOf(Mrbf(timed(figure2e()).tasks[0]), 12), "0 6 6 6 6 9 10 10 10 12 13 14 14");
    }

    void aReleaseCountsOnlyAfterItsInstant() {
        const TimedTask task = timed(pessimismExample()).tasks[0];
        QCOMPARE(valuesOf(Rbf(task, {{0}, 0}), 5), "0 1 1 2 2 3");
        QCOMPARE(valuesOf(Rbf(task, {{0, 1, 0}, 2}), 10), "0 1 1 3 3 3 3 3 4 4 5");
        QCOMPARE(valuesOf(Rbf(task, {{1}}), 7), "0 2 2 2 2 2 2 2");
    }

    void aScenarioEndsAtItsFirstIllegalStep() {
        TaskSet set = setOf({{{1, 2}, {2, 2}, {4, 2}}});
        set.tasks[0].order = FrameOrder::Cyclic;
        QCOMPARE(valuesOf(Rbf(timed(set).tasks[0], {{0, 1, 0}, 0}), 7), "0 1 1 3 3 3 3 3");
    }

    void mrbfEqualsTheSlowTableInAnyOrderOfReading() {
        forRandomTasks(false, [](const TimedTask& task, const std::vector<Time>& slow) {
            Mrbf rising(task);
            Mrbf falling(task);
            for (Time t; t <= horizon; t += oneTick) {
                QCOMPARE(rising.at(t), slow[t.ticks()]);
                const Plateau plateau = falling.plateauAt(horizon - t);
                QCOMPARE(plateau.value, slow[(horizon - t).ticks()]);
                QCOMPARE(slow[std::min(plateau.until, horizon).ticks()], plateau.value);
            }
        });
    }

    void algorithm1GivesTheSameWithAndWithoutPruning() {
        std::size_t saved = 0;
        forRandomTasks(true, [&](const TimedTask& task, const std::vector<Time>& slow) {
            const Time until(40);
            PaperAlgorithm plain(task, until, PaperAlgorithm::Pruning::Off);
            PaperAlgorithm pruned(task, until, PaperAlgorithm::Pruning::On);
            plain.run();
            pruned.run();
            for (Time t; t <= until; t += oneTick) {
                QCOMPARE(plateauAmong(plain.steps(), never, t).value, slow[t.ticks()]);
                QCOMPARE(plateauAmong(pruned.steps(), never, t).value, slow[t.ticks()]);
            }
            QVERIFY(pruned.pointsPopped() <= plain.pointsPopped());
            saved += plain.pointsPopped() - pruned.pointsPopped();
        });
        QVERIFY(saved > 0);
    }

    void everyPointIsReachedByALegalScenario() {
        forRandomTasks(false, [](const TimedTask& task, const std::vector<Time>& slow) {
            Mrbf mrbf(task);
            for (Time t = oneTick; t <= horizon; t += Time(7)) {
                const std::optional<Scenario> scenario = mrbf.scenarioReaching(t);
                QVERIFY(scenario);
                QVERIFY(task.legalPart(*scenario) == *scenario);
                QCOMPARE(Rbf(task, *scenario).at(t), slow[t.ticks()]);
            }
        });
    }

    void mrbfRunsBetweenItsLines() {
        forRandomTasks(false, [](const TimedTask& task, const std::vector<Time>& slow) {
            const Bounds bounds = boundsOf(task);
            QVERIFY(bounds.upper.slope == slowLoad({.tasks = {task}}));
            for (Time t = oneTick; t <= horizon; t += oneTick) {
                QVERIFY(slow[t.ticks()] <= bounds.upper.floorAt(t));
                for (const Line& line : {bounds.lower, bounds.refinedLower}) {
                    QVERIFY(slow[t.ticks()] >= line.intercept);
                    QVERIFY(Ratio::of(slow[t.ticks()] - line.intercept, t) >= line.slope);
                }
            }
        });
    }

    void thePeriodHoldsAndStartsAsEarlyAsItCan() {
        forRandomTasks(false, [](const TimedTask& task, const std::vector<Time>&) {
            const std::optional<Period> period = Mrbf(task).period();
            QCOMPARE(period.has_value(), boundsOf(task).upper.slope.numerator > 0);
            if (!period) {
                return;
            }
            const Time until = period->after + period->length + horizon;
            const std::vector<Time> slow = slowMrbf(task, until + period->length);
            const auto repeatsAt = [&](Time t) {
                return slow[(t + period->length).ticks()] == slow[t.ticks()] + period->rise;
            };
            for (Time t = period->after + oneTick; t <= until; t += oneTick) {
                QVERIFY(repeatsAt(t));
            }
            QVERIFY(period->after == zeroTime || !repeatsAt(period->after));
        });
    }

    void aFarInstantNeedsNoMoreWorkThanANearOne() {
        Mrbf mrbf(timed(figure2e()).tasks[0], WorkLimit(1000));
        const Time far(1'000'000'000'000);
        QCOMPARE(mrbf.at(far), Time(800'000'000'000) + mrbf.at(Time(100)) - Time(80));
        QVERIFY(!mrbf.cappedAt(far));
    }

    void pastTheWorkLimitTheCurveIsStillABound() {
        int capped = 0;
        forRandomTasks(false, [&](const TimedTask& task, const std::vector<Time>& slow) {
            Mrbf mrbf(task, WorkLimit(10));
            for (Time t = oneTick; t <= horizon; t += oneTick) {
                QVERIFY(mrbf.cappedAt(t) ? mrbf.at(t) >= slow[t.ticks()] : mrbf.at(t) == slow[t.ticks()]);
                QVERIFY(mrbf.at(t) >= mrbf.at(t - oneTick));
            }
            capped += mrbf.cappedAt(horizon) ? 1 : 0;
        });
        QVERIFY(capped > 20);
    }

    void equalSlopesInNanosecondsAreCapped() {
        Mrbf mrbf(taskOf({{1'000'003, 2'000'006}, {1'500'007, 3'000'014}, {2'100'001, 4'200'002}}));
        const Time far(1'000'000'000'000);
        QCOMPARE(mrbf.at(far), Time(500'002'100'001));
        QVERIFY(mrbf.cappedAt(far));
        QVERIFY(!mrbf.scenarioReaching(far));
    }

    void theApproximationsLineIsWithinItsFactor() {
        forRandomTasks(false, [](const TimedTask& task, const std::vector<Time>& slow) {
            Mrbf mrbf(task);
            for (int k = 1; k <= 4; ++k) {
                for (Time t = lineTakesOverAfter(mrbf, k); t < horizon;) {
                    t += oneTick;
                    QVERIFY(mrbf.bounds().upper.floorAt(t) * k <= slow[t.ticks()] * (k + 1));
                }
            }
        });
    }

    void allScenariosReachTheMrbfAndRandomOnesStayUnderIt() {
        forRandomTasks(false, [](const TimedTask& task, const std::vector<Time>& slow) {
            const Time until(20);
            const AllScenarios all = allScenarios(task, until, 100'000);
            const Scenario scenario = randomScenario(task, 12, 7);
            QVERIFY(task.legalPart(scenario) == scenario);
            Rbf rbf(task, scenario);
            for (Time t = oneTick; t <= until; t += oneTick) {
                Time most;
                for (const ReachableJob& job : all.jobs) {
                    most = job.release < t ? std::max(most, job.after) : most;
                }
                QCOMPARE(most, slow[t.ticks()]);
                QVERIFY(rbf.at(t) <= most);
            }
        });
    }

    void aTraceOfTooManyStepsStaysAboveTheCurve() {
        Mrbf mrbf(timed(figure2e()).tasks[0]);
        const Trace samples = trace(mrbf, zeroTime, Time(1000), 20);
        QVERIFY(samples.sampled);
        QVERIFY(samples.steps.size() <= 21);
        for (Time t = oneTick; t <= Time(1000); t += oneTick) {
            QVERIFY(plateauAmong(samples.steps, never, t).value >= mrbf.at(t));
        }
    }
};

STEPBOUND_TEST(RequestTest)
#include "request_test.moc"
