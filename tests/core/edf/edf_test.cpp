#include "core/analysis/demand_view.h"
#include "core/request/dbf.h"
#include "tests/core/support/policies.h"
#include "tests/core/support/reference.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

constexpr Mixture plainEdf{Scheduler::Edf};

TimedSet edfSet(const std::vector<std::vector<Numbers>>& tasks) {
    return timed(under(setOf(tasks), Scheduler::Edf));
}

std::vector<Time> slowDbf(const TimedTask& task, Time until) {
    std::vector<Time> values(until.ticks() + 1);
    for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
        const std::vector<Time> runs = slowRunsEndingWith(task, frame, until + task.jitter);
        for (Time t; t <= until; t += oneTick) {
            if (const Time x = t + task.jitter - task.frames[frame].deadline; x >= zeroTime) {
                values[t.ticks()] = std::max(values[t.ticks()], runs[x.ticks()]);
            }
        }
    }
    return values;
}

/// The response equation at every arrival, for a preemptive set without blocking.
Time slowResponse(const TimedSet& set, FrameRef at, Time horizon) {
    const TimedTask& task = set.tasks[at.task];
    const Time deadline = set.frame(at).deadline;
    std::vector<std::vector<Time>> requests;
    std::vector<std::vector<Time>> demands;
    for (const TimedTask& each : set.tasks) {
        requests.push_back(slowMrbf(each, horizon * 2));
        demands.push_back(slowDbf(each, horizon + deadline));
    }
    const std::vector<Time> runs = slowRunsEndingWith(task, at.frame, horizon);
    Time worst = set.frame(at).wcet;
    for (Time arrival; arrival < horizon; arrival += oneTick) {
        const std::int64_t due = (arrival + deadline).ticks();
        Time t;
        for (Time next = oneTick; next > t && next < horizon * 2;) {
            t = next;
            next = task.deadlinesAreInOrder() ? runs[arrival.ticks()] : demands[at.task][due];
            for (TaskIndex other = 0; other < set.tasks.size(); ++other) {
                next += other == at.task ? zeroTime : std::min(requests[other][t.ticks()], demands[other][due]);
            }
        }
        worst = std::max(worst, t - arrival);
    }
    return worst;
}

/// At full load, a graph's demand may have no pattern.
bool demandDecides(const TimedSet& set) {
    const auto isGraph = [](const TimedTask& task) { return !task.anyOrder && !task.cyclic; };
    return (slowLoad(set) < Ratio{1, 1} || std::ranges::none_of(set.tasks, isGraph)) &&
           std::ranges::all_of(set.tasks, &TimedTask::deadlinesAreInOrder);
}

} // namespace

class EdfTest : public QObject {
    Q_OBJECT

private slots:
    void spurisExample() {
        const TimedSet set = edfSet({{{1, 4, 4}}, {{2, 6, 9}}, {{2, 8, 6}}, {{2, 16, 12}}});
        const Analysis analysis = analyseExactly(set);
        QCOMPARE(uppers(analysis), "2 7 4 10");
        QCOMPARE(progressOf(analysis).closed, 4U);
    }

    void burnsAndWellingsFirstExcess() {
        const auto set = std::make_shared<const TimedSet>(edfSet({{{1, 4, 4}}, {{4, 15, 10}}, {{8, 17, 14}}}));
        const Analysis analysis = analyse(*set);
        QCOMPARE(analysis.verdict, Verdict::Unschedulable);
        QCOMPARE(analysis.excess->at, Time(14));
        QCOMPARE(analysis.excess->demand, Time(15));
        QVERIFY(DemandView(set).tightest()->demands == (std::vector{Time(3), Time(4), Time(8)}));
    }

    void burnsAndWellingsCheckPointsAndQpa() {
        DemandView view(std::make_shared<const TimedSet>(edfSet({{{1, 4, 4}}, {{3, 15, 10}}, {{8, 17, 14}}})));
        const auto text = [](const CheckPoints& list) {
            QStringList parts;
            for (const CheckPoint& point : list.points) {
                parts << QString("%1:%2").arg(point.at.ticks()).arg(point.total.ticks());
            }
            return parts.join(' ');
        };
        QCOMPARE(view.horizons().busyPeriod, std::optional(Time(15)));
        QCOMPARE(text(view.checkPoints(Time(15), 100)), "4:1 8:2 10:5 12:6 14:14");
        QCOMPARE(text(view.qpaSteps(100)), "14:14 12:6 6:1");
        QVERIFY(view.checkPoints(Time(15), 2).abridged);
    }

    void thePapersPessimismIsGone() {
        QCOMPARE(analyse(timed(under(pessimismExample(), Scheduler::Edf))).verdict, Verdict::Schedulable);
    }

    void fullLoadAndOverloadEndInNanoseconds() {
        const std::int64_t a = 999'999'937;
        const std::int64_t b = 1'000'000'007;
        QCOMPARE(analyse(edfSet({{{a, 2 * a}}, {{b, 2 * b}}})).verdict, Verdict::Schedulable);
        const Analysis over = analyse(edfSet({{{a, 2 * a}}, {{b + 1, 2 * b}}}));
        QCOMPARE(over.verdict, Verdict::Unschedulable);
        QVERIFY(over.frame({0, 0}).overloaded);
        QCOMPARE(analyse(edfSet({{{a, 2 * a, a}}, {{b, 2 * b, b}}})).excess->at, Time(b));
        QVERIFY(analyse(edfSet({{{a, 2 * a, 2 * a - 3}}, {{b, 2 * b}}})).verdict != Verdict::Schedulable);
    }

    void theDbfIsThatOfATableOverEveryTick() {
        for (int seed = 0; seed < rounds(300); ++seed) {
            Random random(seed);
            const TimedTask task = timed(randomTask(random, {.mostFrames = 4}), {});
            const std::vector<Time> expected = slowDbf(task, Time(200));
            Dbf curve(task);
            Dbf capped(task, WorkLimit(5));
            Dbf approximate(task, WorkLimit(), 2);
            for (int read = 0; read < 40; ++read) {
                const Time t(random.between(0, 200));
                const Plateau plateau = curve.dueBy(t);
                QCOMPARE(plateau.value, expected[t.ticks()]);
                QCOMPARE(expected[std::min<std::int64_t>(plateau.until.ticks(), 200)], plateau.value);
                QVERIFY(capped.dueBy(t).value >= plateau.value && approximate.dueBy(t).value >= plateau.value);
                QVERIFY(t < curve.firstDeadline() || plateau.value <= curve.upperLine().floorAt(t));
                if (const auto last = curve.lastFrameDueBy(t)) {
                    const Time x = t + task.jitter - task.frames[*last].deadline;
                    const std::vector<FrameIndex> run = curve.scenarioEndingWith(*last, x)->frames;
                    Time work = task.frames[run.front()].wcet;
                    Time length;
                    for (std::size_t job = 1; job < run.size(); ++job) {
                        work += task.frames[run[job]].wcet;
                        length += task.separation(run[job - 1], run[job]).value();
                    }
                    QVERIFY(run.back() == *last && work == plateau.value && length <= x);
                }
            }
            if (const auto pattern = curve.pattern()) {
                for (Time t = pattern->after + oneTick; t < pattern->after + Time(20); t += oneTick) {
                    QCOMPARE(curve.at(t + pattern->length), curve.at(t) + pattern->rise);
                }
            }
        }
    }

    void theFirstExcessAndTheLeastSlackAreThoseOfEveryTick() {
        for (const Mixture& policy : {plainEdf, Mixture{Scheduler::Edf, {}, true, Protocol::Npp, true}}) {
            forRandomSetsUnder(policy, 150, {.mostTasks = 4, .longestSeparation = 16}, [&](const TaskSet& written) {
                const auto set = std::make_shared<const TimedSet>(timed(written));
                DemandView view(set);
                std::optional<CheckPoint> tightest;
                for (Time t; t < Time(300) && !(tightest && tightest->slack() < zeroTime); t += oneTick) {
                    if (const CheckPoint point = view.at(t);
                        point.total > zeroTime && (!tightest || point.slack() < tightest->slack())) {
                        tightest = point;
                    }
                }
                const std::optional<Excess> excess = analyse(*set).excess;
                const bool exceeds = tightest && tightest->slack() < zeroTime;
                QCOMPARE(excess && excess->at < Time(300), exceeds);
                if (const auto found = view.tightest(); found && found->at < Time(300)) {
                    QCOMPARE(found->at, tightest->at);
                }
                if (const CheckPoints steps = view.qpaSteps(1000);
                    !steps.points.empty() && !steps.abridged && demandDecides(*set)) {
                    QCOMPARE(steps.points.back().slack() < zeroTime, excess.has_value());
                }
            });
        }
    }

    void boundsAreAtMostThoseOfTheEquationAtEveryArrival() {
        forRandomSetsUnder(
            plainEdf, 60, {.mostTasks = 4, .longestSeparation = 24, .extras = false}, [](const TaskSet& written) {
                const TimedSet set = timed(written);
                const Analysis analysis = analyse(set);
                for (const FrameRef frame : slowLoad(set) < Ratio{9, 10} ? set.frames() : std::vector<FrameRef>()) {
                    QVERIFY(analysis.frame(frame).upper.value_or(never) <=
                            (set.frame(frame).wcet == zeroTime ? zeroTime : slowResponse(set, frame, Time(200))));
                }
            });
    }

    void everyScheduleStaysWithinTheBoundsAndTheVerdictIsExact() {
        WalkTally tally;
        forRandomSetsUnder(plainEdf, 120, {.mostFrames = 2, .longestSeparation = 7}, [&](const TaskSet& written) {
            const TimedSet set = timed(written);
            checkAgainstWalk(set, false, tally);
            QVERIFY(!demandDecides(set) || analyse(set).verdict != Verdict::NotProven);
            QCOMPARE(analyse(set, {.proofOnly = true}).verdict == Verdict::Schedulable,
                     analyse(set).verdict == Verdict::Schedulable);
            QVERIFY(analyse(set, {Method::Approximation, 2}).verdict != Verdict::Schedulable ||
                    analyse(set).verdict == Verdict::Schedulable);
        });
        QVERIFY(tally.walked > 60);
    }

    void tasksOfOneFrameGetTheirExactResponses() {
        WalkTally tally;
        forRandomSetsUnder(plainEdf, 80, {.mostFrames = 1, .anyOrderOnly = true}, [&](const TaskSet& written) {
            const TimedSet set = timed(written);
            checkAgainstWalk(set, slowLoad(set) < Ratio{1, 1}, tally);
        });
        QVERIFY(tally.closed > 40);
    }

    void withoutPreemptionToo() {
        WalkTally tally;
        forRandomSetsUnder({Scheduler::Edf, {}, true}, 80, {.mostFrames = 2, .longestSeparation = 5},
                           [&](const TaskSet& written) {
                               const TimedSet set = timed(written);
                               checkAgainstWalk(set, false, tally);
                               QVERIFY(!demandDecides(set) || analyse(set).verdict != Verdict::NotProven);
                           });
        QVERIFY(tally.walked > 25);
    }

    void anOutlineShowsTheDemandAtEveryInstant() {
        forRandomSetsUnder({Scheduler::Edf, {}, true}, 20, {}, [](const TaskSet& written) {
            DemandView view(std::make_shared<const TimedSet>(timed(written)));
            for (const std::size_t pieces : {4U, 1000U}) {
                const DemandOutline outline = view.outline(Time(3), Time(40), pieces);
                for (std::size_t piece = 0; piece < outline.blocking.size(); ++piece) {
                    double sum = outline.blocking[piece];
                    for (const auto& share : outline.tasks.shares) {
                        sum += share[piece].start;
                    }
                    const Time t = outline.tasks.instants[piece + 1] - (outline.tasks.sampled ? zeroTime : oneTick);
                    QCOMPARE(sum, static_cast<double>(view.at(t).total.ticks()));
                }
            }
        });
    }
};

STEPBOUND_TEST(EdfTest)
#include "edf_test.moc"
