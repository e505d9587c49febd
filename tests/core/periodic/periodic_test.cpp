#include "core/periodic/hyperperiod.h"
#include "tests/core/support/policies.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

class PeriodicTest : public QObject {
    Q_OBJECT

private slots:
    void burnsAndWellingsOffsetSavesTheSet() {
        TaskSet set = setOf({{{4, 8, 5}}, {{4, 20, 10}}, {{4, 20, 12}}});
        set.tasks[2].offset = 10;
        QCOMPARE(analyse(timed(set)).verdict, Verdict::Unschedulable);
        set.arrivals = Arrivals::Periodic;
        QCOMPARE(uppers(analyse(timed(set))), "4 8 8");
        QCOMPARE(analyse(timed(set)).verdict, Verdict::Schedulable);
        QCOMPARE(hyperperiodOf(timed(set)), std::optional(Time(40)));
    }

    void aLowerTasksOffsetDoesNotCountAgainstThoseAbove() {
        TaskSet set = setOf({{{4, 8, 5}}, {{4, 20, 10}}, {{4, 20, 12}}, {{1, 1000}}});
        set.tasks[2].offset = 10;
        set.tasks[3].offset = 10'000'000;
        set.arrivals = Arrivals::Periodic;
        QVERIFY(uppers(analyse(timed(set))).startsWith(u"4 8 8 "));
        QCOMPARE(analyse(timed(set)).verdict, Verdict::Schedulable);
    }

    void aJobThatEndsEarlyIsAWitness() {
        // The second job ends before 2, so the third starts just ahead of the first.
        TaskSet set = nonPreemptive(setOf({{{1, 10, 2}}, {{2, 10}}, {{4, 10}}}));
        set.tasks[0].offset = 2;
        set.arrivals = Arrivals::Periodic;
        const Analysis analysis = analyseExactly(timed(set));
        QCOMPARE(analysis.verdict, Verdict::Unschedulable);
        QCOMPARE(analysis.frame({0, 0}).lower(), std::optional(Time(5)));
        QVERIFY(analysis.frame({0, 0}).witness->arrangement->endsJustShort == (JobRef{1, 0}));
        checkWitnesses(timed(set), analysis);
    }

    void whatNoSearchCanDecideSaysWhy() {
        const auto reasonOf = [](TaskSet set) {
            set.arrivals = Arrivals::Periodic;
            return analyseExactly(timed(set)).undecided;
        };
        TaskSet apart = setOf({{{2, 10, 2}}, {{4, 10, 4}}});
        apart.tasks[1].offset = 4;
        QVERIFY(reasonOf(nonPreemptive(apart)) == Undecided::EarlyEnd);
        apart.tasks[0].jitter = 1;
        apart.frame({0, 0}).deadline = 3;
        QVERIFY(reasonOf(apart) == Undecided::SporadicBound);
        TaskSet drifting = setOf({{{1, 999'999'937}}, {{1, 1'000'000'007, 1}}});
        drifting.tasks[1].offset = 500'000'000;
        QVERIFY(reasonOf(drifting) == Undecided::LongHyperperiod);
    }

    void anEndlessHyperperiodLeavesTheSporadicBoundAndARealWitness() {
        TaskSet set =
            setOf({{{400'000'000, 999'999'937}}, {{400'000'000, 1'000'000'007}}, {{1000, 1'000'000'009, 100'000}}});
        set.arrivals = Arrivals::Periodic;
        QVERIFY(!hyperperiodOf(timed(set)));
        const Analysis analysis = analyse(timed(set));
        QCOMPARE(analysis.verdict, Verdict::Unschedulable);
        QCOMPARE(analysis.frame({2, 0}).upper, std::optional(Time(800'001'000)));
        checkWitnesses(timed(set), analysis);
    }

    void aSingleJobMayBeOverBeforeTheProcessorFills() {
        TaskSet set = setOf({{{1, 1}}, {{1, 2}}});
        set.tasks[0].offset = 1;
        set.tasks[1].order = FrameOrder::Graph;
        QCOMPARE(analyse(timed(set)).verdict, Verdict::Unschedulable);
        set.arrivals = Arrivals::Periodic;
        QCOMPARE(analyse(timed(set)).verdict, Verdict::Schedulable);
    }

    void setsWithOneScheduleAreExact() {
        for (const Scheduler scheduler : {Scheduler::FixedPriority, Scheduler::Edf}) {
            WalkTally tally;
            forRandomSetsUnder({scheduler, Arrivals::Periodic}, 80, {.mostFrames = 2}, [&](TaskSet set) {
                for (Task& task : set.tasks) {
                    task.order = task.frames.size() > 1 ? FrameOrder::Cyclic : task.order;
                    task.jitter = 0;
                }
                checkAgainstWalk(timed(set), true, tally);
            });
            QVERIFY(tally.closed > 40);
        }
    }

    void anyOtherSetHasTheTruthBetweenItsBounds() {
        for (const Scheduler scheduler : {Scheduler::FixedPriority, Scheduler::Edf}) {
            WalkTally tally;
            for (const bool someAreNonPreemptive : {false, true}) {
                forRandomSetsUnder({scheduler, Arrivals::Periodic, someAreNonPreemptive}, 25,
                                   {.mostFrames = 2, .longestSeparation = 7},
                                   [&](const TaskSet& set) { checkAgainstWalk(timed(set), false, tally); });
            }
            QVERIFY(tally.walked > 25);
        }
    }
};

STEPBOUND_TEST(PeriodicTest)
#include "periodic_test.moc"
