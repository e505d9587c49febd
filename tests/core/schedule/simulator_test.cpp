#include "core/request/scenarios.h"
#include "core/schedule/decision_log.h"
#include "core/schedule/simulator.h"
#include "tests/core/support/policies.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

Schedule steepest(const TaskSet& written, const SimulationOptions& options) {
    const TimedSet set = timed(written);
    std::vector<Scenario> scenarios;
    std::ranges::transform(set.tasks, std::back_inserter(scenarios), steepestScenario);
    return simulate(set, scenarios, options);
}

/// One character a tick: the task that runs, "b" for blocking, "." for idle time, "!" for two of these at once.
QString chartOf(const Schedule& schedule) {
    QString chart(schedule.end.ticks(), '?');
    const auto paint = [&](const std::vector<Interval>& intervals, QChar mark) {
        for (const Interval& interval : intervals) {
            for (auto t = interval.from.ticks(); t < interval.until.ticks(); ++t) {
                chart[t] = chart[t] == '?' ? mark : '!';
            }
        }
    };
    paint(schedule.idle, '.');
    paint(schedule.blocking, 'b');
    for (TaskIndex task = 0; task < schedule.jobs.size(); ++task) {
        for (const ScheduledJob& job : schedule.jobs[task]) {
            paint(job.runs, QString::number(task + 1).front());
        }
    }
    return chart;
}

} // namespace

class SimulatorTest : public QObject {
    Q_OBJECT

private slots:
    void aHigherTaskPreempts() {
        const Schedule schedule = steepest(setOf({{{1, 3}}, {{3, 8}}}), {Time(14)});
        QCOMPARE(chartOf(schedule), "12212.1.21221.");
        QCOMPARE(schedule.jobs[1][0].response(), std::optional(Time(5)));
        QCOMPARE(schedule.jobs[1][0].runs.size(), 2U);
    }

    void offsetsAndDelaysMoveJobsUnlessSynchronous() {
        TaskSet set = setOf({{{1, 3}}, {{2, 20}}});
        set.tasks[0].offset = 1;
        set.tasks[0].delays[1] = 2;
        QCOMPARE(chartOf(steepest(set, {Time(10)})), "212...1..1");
        QCOMPARE(chartOf(steepest(set, {.until = Time(10), .synchronous = true})), "1221..1..1");
    }

    void jitterBringsTheSecondJobCloser() {
        TaskSet set = setOf({{{1, 4}}});
        set.tasks[0].jitter = 2;
        const Schedule schedule = steepest(set, {Time(8)});
        QCOMPARE(chartOf(schedule), "1.1...1.");
        QCOMPARE(schedule.jobs[0][0].response(), std::optional(Time(3)));
    }

    void blockingHoldsUpTheChosenTask() {
        TaskSet set = setOf({{{1, 10}}, {{1, 10}}});
        set.tasks[1].blocking = 2;
        QCOMPARE(steepest(set, {.until = Time(9), .blocked = 1}).jobs[1][0].response(), std::optional(Time(4)));
        QCOMPARE(steepest(set, {.until = Time(9)}).jobs[1][0].response(), std::optional(Time(2)));
    }

    void aLowerTaskNeverSuffersMoreThanItsOwnBlocking() {
        TaskSet set = setOf({{{1, 10}}, {{1, 10}}, {{1, 10}}});
        set.tasks[0].blocking = set.tasks[1].blocking = 2;
        const Schedule schedule = steepest(set, {.until = Time(6), .blocked = 0});
        QCOMPARE(chartOf(schedule), "bb12..");
        QVERIFY(schedule.leftOut == std::vector<TaskIndex>{2});
    }

    void lateJobsRunOnInOrder() {
        const Schedule schedule = steepest(queuedJobsExample(), {Time(700)});
        QStringList responses;
        for (const ScheduledJob& job : schedule.jobs[1]) {
            responses += QString::number(job.response()->ticks()) + (job.missed ? "!" : "");
        }
        QCOMPARE(responses.join(' '), "114 102 116! 104 118! 106 94");
    }

    void tooManyJobsEndTheSimulationEarly() {
        const Schedule schedule = steepest(setOf({{{1, 2}}}), {.until = Time(1'000'000), .mostJobs = 10});
        QVERIFY(schedule.jobs[0].size() <= 11);
        QVERIFY(schedule.end <= Time(22));
    }

    void everyTickHasOneUse() {
        forRandomSets(300, {.mostTasks = 4, .longestSeparation = 20}, [](const TaskSet& set) {
            const QString chart = chartOf(steepest(set, {.until = Time(100), .blocked = 1}));
            QVERIFY2(chart.size() == 100 && !chart.contains('?') && !chart.contains('!'), qPrintable(chart));
        });
    }

    void theDispatcherSaysWhyAndForHowLong() {
        // The second task has run for a tick when the first is released.
        const auto decide = [](const std::function<void(TaskSet&)>& change, const SimulationOptions& options = {}) {
            TaskSet written = setOf({{{2, 10}}, {{4, 11}}});
            change(written);
            const TimedSet set = timed(written);
            Dispatcher dispatcher(set, options);
            dispatcher.release({1, 0}, 0, set.frame({1, 0}).deadline);
            dispatcher.decide();
            dispatcher.run(oneTick);
            dispatcher.release({0, 0}, 0, oneTick + set.frame({0, 0}).deadline);
            const Decision& decision = dispatcher.decide();
            return std::tuple(decision.job->task, decision.why, decision.length.ticks());
        };
        const auto sharing = [](Protocol protocol) {
            return [protocol](TaskSet& set) {
                set.protocol = protocol;
                set.frame({0, 0}).sections = set.frame({1, 0}).sections = {{"A", 2}};
            };
        };
        const auto due = [](int deadline) {
            return [deadline](TaskSet& set) {
                set.scheduler = Scheduler::Edf;
                set.frame({0, 0}).deadline = deadline;
            };
        };
        QVERIFY(decide([](TaskSet&) {}) == std::tuple(0U, Choice::HigherPriority, 2));
        QVERIFY(decide([](TaskSet& set) { set.tasks[1].preemptive = false; }) ==
                std::tuple(1U, Choice::NonPreemptive, 3));
        QVERIFY(decide(sharing(Protocol::Pip)) == std::tuple(1U, Choice::Inheritance, 1));
        QVERIFY(decide(sharing(Protocol::Ceiling)) == std::tuple(1U, Choice::Ceiling, 1));
        QVERIFY(decide(due(9)) == std::tuple(0U, Choice::EarlierDeadline, 2));
        QVERIFY(decide(due(10)) == std::tuple(1U, Choice::Tie, 3));
        // A timer ends its turn once the other's laxity is less.
        QVERIFY(decide(due(10), {.dispatch = Dispatch::LeastLaxity}) == std::tuple(1U, Choice::LeastLaxity, 2));
    }

    void theLoggedDecisionsAreThoseOfTheSchedule() {
        forEveryMixture(2, {}, [](const TaskSet& written) {
            const TimedSet set = timed(written);
            const SimulationOptions options{.until = Time(60)};
            const Schedule schedule = simulate(set, ownScenariosOf(set), options);
            Time now;
            for (const auto& [when, decision, goesOn] :
                 decisionsOf(set, ownScenariosOf(set), options, {zeroTime, Time(40)}, 1000)) {
                QCOMPARE(when.from, std::exchange(now, when.until));
                const std::vector<Interval>& runs =
                    decision.job ? schedule.jobs[decision.job->task][decision.job->job].runs : schedule.idle;
                const auto run = std::ranges::lower_bound(runs, now, {}, &Interval::until);
                QVERIFY(run != runs.end() && run->from <= when.from);
                QCOMPARE(goesOn, decision.job && run->from < when.from);
            }
            QVERIFY(now >= Time(40));
        });
    }

    void leastLaxityTakesTurnsInBoundedSteps() {
        const auto twins = [](int wcet, int period) {
            return TaskSet{.tasks = {{.name = "A", .frames = {{"a", wcet, period}}},
                                     {.name = "B", .frames = {{"a", wcet, period}}}}};
        };
        QCOMPARE(chartOf(steepest(twins(3, 7), {.until = Time(7), .dispatch = Dispatch::LeastLaxity})), "122112.");
        const Time end(10'000'000);
        const Schedule fine = steepest(twins(3'000'001, 10'000'000), {.until = end, .dispatch = Dispatch::LeastLaxity});
        QVERIFY(fine.end == end && fine.misses() == 0 && fine.preemptions() > 100 && fine.preemptions() < 2000);
    }
};

STEPBOUND_TEST(SimulatorTest)
#include "simulator_test.moc"
