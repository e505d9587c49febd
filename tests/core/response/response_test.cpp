#include "core/analysis/analyse.h"
#include "core/analysis/response_equation.h"
#include "core/study/generator.h"
#include "tests/core/support/reference.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

constexpr Shape larger{.mostTasks = 4, .mostFrames = 4, .longestSeparation = 24};

Analysis tested(const TaskSet& set) {
    return mrbfTest(timed(set));
}

Derivation derived(const TaskSet& set, FrameRef frame, Interference interference = {}) {
    return ResponseEquation(std::make_shared<const TimedSet>(timed(set)), frame.task, interference).derive(frame.frame);
}

QString cobwebOf(const Derivation& derivation) {
    QStringList values{QString::number(derivation.ownWork.ticks())};
    for (const Iteration& iteration : derivation.iterations) {
        values += QString::number(iteration.to.ticks());
    }
    return values.join(' ');
}

/// The set on a processor of speed k / (k + 1), in ticks that are k times as fine.
TimedSet slowedDown(TimedSet set, int k) {
    for (TimedTask& task : set.tasks) {
        task.jitter *= k;
        task.blocking *= k + 1;
        for (TimedFrame& frame : task.frames) {
            frame = {frame.wcet * (k + 1), frame.separation * k, frame.deadline * k};
        }
        for (TimedEdge& edge : task.edges) {
            edge.separation *= k;
        }
    }
    return set;
}

} // namespace

class ResponseTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersExampleIsNotProven() {
        const Analysis analysis = tested(pessimismExample());
        QCOMPARE(uppers(analysis), "1 2 4");
        QCOMPARE(analysis.verdict, Verdict::NotProven);
        QVERIFY(analysis.frameAtFault() == (FrameRef{1, 0}));
        QCOMPARE(cobwebOf(derived(pessimismExample(), {1, 0})), "1 3 4 4");
    }

    void thePapersScenariosEndAt2And3And2() {
        TaskSet set = pessimismExample();
        set.tasks[0].scenarios = {{{0}, 0}, {{1}, 0}, {{0, 1, 0}, 2}};
        for (const int expected : {2, 3, 2}) {
            QCOMPARE(derived(set, {1, 0}, {Interference::Kind::ChosenScenarios}).response,
                     std::optional(Time(expected)));
            ++set.tasks[0].activeScenario;
        }
    }

    void lehoczkysFifthJobIsTheWorst() {
        QCOMPARE(tested(queuedJobsExample()).verdict, Verdict::Unschedulable);
        const Derivation derivation = derived(queuedJobsExample(), {1, 0});
        QCOMPARE(derivation.firstJobResponse, std::optional(Time(114)));
        QCOMPARE(derivation.response, std::optional(Time(118)));
        QCOMPARE(derivation.jobs.size(), 5U);
    }

    void aJobThatEndsAtAReleaseIsNotPreempted() { QCOMPARE(uppers(tested(setOf({{{1, 2}}, {{1, 4}}}))), "1 2"); }

    void decimalsAreExact() {
        const TimedSet set = timed(setOf({{{decimal("0.1"), 1}}, {{decimal("0.2"), 1, decimal("0.3")}}}));
        QCOMPARE(uppers(mrbfTest(set), set.tick), "0.1 0.3");
        QCOMPARE(mrbfTest(set).verdict, Verdict::Schedulable);
    }

    void overloadIsUnbounded() {
        const Analysis analysis = tested(setOf({{{1, 2}, {1, 9}}, {{2, 3, 1000}, {0, 3}}, {{1, 100}}}));
        QCOMPARE(uppers(analysis), "1 1 none 0 none");
        QCOMPARE(analysis.verdict, Verdict::Unschedulable);
    }

    void overloadSmallerThanADoubleCanTellIsFound() {
        // The load is 1 + 1 / (p · q).
        constexpr std::int64_t p = 999'999'999'999;
        constexpr std::int64_t q = p - 1;
        QVERIFY(tested(setOf({{{1, q}}, {{p - 1, p}}})).frame({1, 0}).overloaded);
        QVERIFY(!tested(setOf({{{1, p}}, {{q - 1, q}}})).frame({1, 0}).overloaded);
    }

    void aSteepCycleOverloadsOnlyTheFramesThatItLeadsTo() {
        TaskSet set = setOf({{{1, 5}, {3, 2}, {1, 5}}});
        set.tasks[0].order = FrameOrder::Graph;
        set.tasks[0].edges = {{0, 1}, {1, 1}, {1, 2}};
        QCOMPARE(uppers(tested(set)), "1 none none");
    }

    void aLoadOfExactlyOneHasABound() {
        TaskSet set = setOf({{{1, 2}}, {{3, 6, 100}}});
        set.tasks[1].blocking = 1;
        const Analysis analysis = tested(set);
        QCOMPARE(uppers(analysis), "1 8");
        QVERIFY(!analysis.frame({1, 0}).capped);
    }

    void equalSlopesInNanosecondsEndWithASoundBound() {
        const Analysis analysis =
            tested(setOf({{{1'000'003, 2'000'006}, {1'500'007, 3'000'014}, {2'100'001, 4'200'002}},
                          {{100'000'000'000, 300'000'000'000}}}));
        const FrameResult& result = analysis.frame({1, 0});
        QVERIFY(result.capped);
        QVERIFY(result.upper >= Time(200'000'000'000) && result.upper <= Time(200'004'200'002));
        QCOMPARE(analysis.verdict, Verdict::Schedulable);
    }

    void aFewHardTasksDoNotCapALargeSet() {
        const Analysis analysis = tested(generate({.tasks = 1000, .frames = 10, .longestBase = 1'000'000'000}));
        QVERIFY(std::ranges::none_of(analysis.tasks.back().frames, &FrameResult::capped));
    }

    void aMissThatOnlyRoundingCausesIsNotProven() {
        // The last task makes the tick 1, so both WCETs round up to 2. They really add up to 2.2.
        const TaskSet set = setOf({{{decimal("1.1"), 10}}, {{decimal("1.1"), 10, 3}}, {{1, decimal("1e15")}}});
        QCOMPARE(tested(set).frame({1, 0}).verdict, Verdict::NotProven);
    }

    void boundsEqualTheSlowVersion() {
        int compared = 0;
        forRandomSets(500, larger, [&](const TaskSet& written) {
            const TimedSet set = timed(written);
            const Analysis analysis = mrbfTest(set);
            for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
                const auto slow = slowBounds(set, task, Time(150));
                for (FrameIndex frame = 0; slow && frame < slow->size(); ++frame, ++compared) {
                    QCOMPARE(analysis.frame({task, frame}).upper, std::optional(slow->at(frame)));
                }
            }
        });
        QVERIFY(compared > 2500);
    }

    void theDerivationEndsAtTheBound() {
        forRandomSets(200, larger, [](const TaskSet& set) {
            const Analysis analysis = tested(set);
            for (const FrameRef frame : timed(set).frames()) {
                const Derivation derivation = derived(set, frame);
                QCOMPARE(derivation.response, analysis.frame(frame).upper);
                for (const Iteration& step : derivation.iterations) {
                    QCOMPARE(std::accumulate(step.shares.begin(), step.shares.end(), derivation.ownWork), step.to);
                }
                if (!derivation.jobs.empty() && !derivation.iterations.empty()) {
                    QCOMPARE(derivation.iterations.back().to - derivation.jobs.back().arrival, *derivation.response);
                }
            }
        });
    }

    void anyOrderEqualsItsCompleteGraphAndCyclicNeverExceedsIt() {
        Shape shape = larger;
        shape.anyOrderOnly = true;
        forRandomSets(300, shape, [](const TaskSet& any) {
            TaskSet graph = any;
            TaskSet cyclic = any;
            for (const FrameRef from : timed(any).frames()) {
                cyclic.tasks[from.task].order = FrameOrder::Cyclic;
                Task& task = graph.tasks[from.task];
                task.order = FrameOrder::Graph;
                for (FrameIndex to = 0; to < task.frames.size(); ++to) {
                    task.edges.push_back({from.frame, to});
                }
            }
            const Analysis ofAny = tested(any);
            const Analysis ofCyclic = tested(cyclic);
            const Analysis ofGraph = tested(graph);
            for (const FrameRef frame : timed(any).frames()) {
                // A graph has more states, so close to full load it may meet the work limit first.
                const Time bound = ofAny.frame(frame).upper.value_or(never);
                const FrameResult& asGraph = ofGraph.frame(frame);
                QVERIFY(asGraph.capped ? asGraph.upper >= bound : asGraph.upper.value_or(never) == bound);
                QVERIFY(ofCyclic.frame(frame).upper.value_or(never) <= bound);
            }
        });
    }

    void theApproximationNeverGrowsWithKAndKeepsItsGuarantee() {
        int rejected = 0;
        forRandomSets(300, larger, [&](const TaskSet& written) {
            const TimedSet set = timed(written);
            Analysis tighter = mrbfTest(set);
            for (const int k : {8, 3, 2, 1}) {
                const Analysis looser = mrbfTest(set, {.periods = k});
                const Analysis slower = mrbfTest(slowedDown(set, k));
                for (const FrameRef frame : set.frames()) {
                    QVERIFY(tighter.frame(frame).upper.value_or(never) <= looser.frame(frame).upper.value_or(never));
                    if (looser.frame(frame).verdict != Verdict::Schedulable) {
                        ++rejected;
                        QVERIFY(slower.frame(frame).verdict != Verdict::Schedulable);
                    }
                }
                tighter = looser;
            }
        });
        QVERIFY(rejected > 100);
    }

    void aStoppedTestProvesNothingFalse() {
        const TimedSet set = timed(generate({.tasks = 20}));
        std::stop_source source;
        source.request_stop();
        const Analysis stopped = mrbfTest(set, {.stop = source.get_token()});
        const Analysis whole = mrbfTest(set);
        for (const FrameRef frame : set.frames()) {
            QVERIFY(stopped.frame(frame).upper.value_or(never) >= whole.frame(frame).upper);
        }
    }
};

STEPBOUND_TEST(ResponseTest)
#include "response_test.moc"
