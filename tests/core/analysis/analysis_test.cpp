// What holds under every policy, and the tests by utilisation.

#include "core/analysis/analyse.h"
#include "core/analysis/response_equation.h"
#include "core/analysis/utilisation_tests.h"
#include "tests/core/support/policies.h"
#include "tests/core/support/reference.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

void forEveryPolicy(int usualRounds, const std::function<void(const TaskSet&)>& check) {
    for (const Scheduler scheduler : {Scheduler::FixedPriority, Scheduler::Edf}) {
        const Protocol other = scheduler == Scheduler::Edf ? Protocol::Npp : Protocol::Pip;
        for (const Mixture& policy :
             {Mixture{scheduler, {}, false, {}, true}, Mixture{scheduler, {}, true, {}, true},
              Mixture{scheduler, Arrivals::Periodic}, Mixture{scheduler, {}, true, Protocol::Ceiling},
              Mixture{scheduler, {}, false, other, true}}) {
            forRandomSetsUnder(policy, usualRounds, {.longestSeparation = 16}, [&](const TaskSet& set) {
                if (slowLoad(timed(set)) < Ratio{19, 20}) {
                    check(set);
                }
            });
        }
    }
}

/// For each test: + if it accepts, - if it does not, and the number of the assumption that fails.
QString marksOf(const TaskSet& set) {
    QString marks;
    for (const UtilisationTest& test : utilisationTestsOf(timed(set))) {
        marks += test.unmet ? QString::number(static_cast<int>(*test.unmet)) : test.accepts ? "+" : "-";
    }
    return marks;
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void releasedEntryPointsKnowThePolicy() {
        const TaskSet fullLoad = setOf({{{2, 4}}, {{3, 6}}});
        QCOMPARE(mrbfTest(timed(fullLoad)).verdict, Verdict::Unschedulable);
        QCOMPARE(mrbfTest(timed(under(fullLoad, Scheduler::Edf))).verdict, Verdict::Schedulable);
        QCOMPARE(exactSearch(timed(nonPreemptive(setOf({{{1, 3}}, {{5, 20}}})))).verdict, Verdict::Unschedulable);
    }

    void anEmptySetIsSchedulableUnderEveryPolicy() {
        for (const Scheduler scheduler : {Scheduler::FixedPriority, Scheduler::Edf}) {
            for (const Arrivals arrivals : {Arrivals::Sporadic, Arrivals::Periodic}) {
                QCOMPARE(analyseExactly({.scheduler = scheduler, .arrivals = arrivals}).verdict, Verdict::Schedulable);
            }
        }
    }

    void timesAThousandScalesEveryResult() {
        forEveryPolicy(15, [](const TaskSet& written) {
            const TimedSet set = timed(written);
            const Analysis plain = analyseExactly(set);
            const Analysis large = analyseExactly(rescaled(set, 1000, 1000));
            const auto times = [](std::optional<Time> time) {
                return time ? std::optional(*time * 1000) : std::nullopt;
            };
            QCOMPARE(large.verdict, plain.verdict);
            QCOMPARE(large.excess.value_or(Excess{}).at, plain.excess.value_or(Excess{}).at * 1000);
            for (const FrameRef frame : set.frames()) {
                QCOMPARE(large.tasks[frame.task].blocking, times(plain.tasks[frame.task].blocking));
                QCOMPARE(large.frame(frame).upper, times(plain.frame(frame).upper));
                if (plain.frame(frame).closed() && !set.hasSections()) {
                    QCOMPARE(large.frame(frame).lower(), times(plain.frame(frame).lower()));
                }
            }
        });
    }

    void everyWitnessReplays() {
        forEveryPolicy(25,
                       [](const TaskSet& written) { checkWitnesses(timed(written), analyseExactly(timed(written))); });
    }

    void aDerivationEndsAtTheBound() {
        forEveryPolicy(25, [](TaskSet written) {
            written.arrivals = Arrivals::Sporadic;
            const auto set = std::make_shared<const TimedSet>(timed(written));
            const Analysis analysis = analyse(*set);
            for (const FrameRef frame : set->frames()) {
                const Derivation derivation = ResponseEquation(set, frame.task).derive(frame.frame);
                QCOMPARE(derivation.response, analysis.frame(frame).upper);
                if (derivation.response && set->frame(frame).wcet > zeroTime) {
                    const OwnJob& job = derivation.jobs.at(derivation.jobs.size() - 1);
                    QCOMPARE(derivation.iterations.back().to, derivation.iterations.back().from);
                    QCOMPARE(derivation.iterations.back().to +
                                 (derivation.solvesForStart ? set->frame(frame).wcet : zeroTime),
                             job.finish);
                    const Time shown = job.finish - job.arrival;
                    const bool isCutOff = derivation.deadline && !analysis.excess;
                    const Time expected = isCutOff ? std::min(shown, set->frame(frame).deadline) : shown;
                    QCOMPARE(derivation.response, std::optional(expected));
                }
            }
        });
    }

    void aSetsOwnScheduleIsAWitness() {
        TaskSet set = under(setOf({{{3, 10, 18}, {2, 30, 2}}, {{9, 40, 15}}}), Scheduler::Edf);
        set.tasks[0].order = FrameOrder::Cyclic;
        set.tasks[0].preemptive = false;
        const Analysis analysis = analyseExactly(timed(set));
        QCOMPARE(analysis.verdict, Verdict::Unschedulable);
        QCOMPARE(analysis.frame({0, 1}).lower(), std::optional(Time(4)));
        checkWitnesses(timed(set), analysis);
    }

    void alsoWhereItsMissComesLate() {
        TaskSet set = under(setOf({{{3, 10, 18}, {2, 30, 2}}, {{9, 40, 15}}}), Scheduler::Edf);
        set.tasks[0].order = FrameOrder::Graph;
        set.tasks[0].edges = {{0, 1}, {1, 0}, {1, 1}};
        set.tasks[0].preemptive = false;
        TaskSet afterALeadIn = set;
        afterALeadIn.tasks[0].scenarios = {{{1, 1, 1, 1, 0, 1}}};
        TaskSet drifting = set;
        drifting.tasks[0].scenarios = {{{0, 1}, 0}};
        drifting.frame({1, 0}).separation = decimal("40.1");
        drifting.tasks[1].offset = 20;
        TaskSet delayed = drifting;
        delayed.frame({1, 0}).separation = 40;
        delayed.tasks[1].delays[50] = 20;
        for (const TaskSet& each : {afterALeadIn, drifting, delayed}) {
            const Analysis analysis = analyseExactly(timed(each));
            QCOMPARE(analysis.verdict, Verdict::Unschedulable);
            checkWitnesses(timed(each), analysis);
        }
    }

    void aKeptWorstCaseIsTheSetsOwnSchedule() {
        forEveryPolicy(12, [](TaskSet written) {
            for (Task& task : written.tasks) {
                task.blocking = 0;
            }
            const TimedSet set = timed(written);
            const Analysis analysis = analyseExactly(set);
            for (const FrameRef frame : set.frames()) {
                const WorstCase worstCase = worstCaseOf(set, frame, analysis.frame(frame));
                const TimedSet kept = timed(withReleasesOf(written, worstCase));
                std::vector<Scenario> scenarios;
                for (const TimedTask& task : kept.tasks) {
                    scenarios.push_back(task.chosen.value_or(task.legalPart({{0}, 0})));
                }
                const Schedule own = simulate(
                    kept, scenarios, {kept.tick.ceil(worstCase.set.tick.toDecimal(worstCase.options.until)) + oneTick});
                const bool keepsTies = set.scheduler != Scheduler::Edf || set.arrivals == Arrivals::Sporadic;
                if (analysis.frame(frame).witness && !analysis.frame(frame).witness->unfinished && keepsTies &&
                    std::ranges::count(worstCase.scenarios, Scenario{}) == 0) {
                    const ScheduledJob& job = own.jobs[frame.task].at(worstCase.job.job);
                    QCOMPARE(std::optional(Tick{}.ceil(kept.tick.toDecimal(job.response().value_or(zeroTime)))),
                             analysis.frame(frame).lower());
                }
            }
        });
    }

    void utilisationTestsSayWhichAssumptionFails() {
        QCOMPARE(marksOf(setOf({{{2, 5}}, {{2, 10}}, {{3, 20}}})), "+++++");
        QCOMPARE(marksOf(setOf({{{3, 20}}, {{2, 5}}, {{2, 10}}})), "555++");
        QCOMPARE(marksOf(setOf({{{2, 4}}, {{3, 6}}})), "--6++");
        QCOMPARE(marksOf(setOf({{{2, 4, 3}}, {{3, 8}}})), "4444-");
        QCOMPARE(marksOf(nonPreemptive(setOf({{{1, 4}}}))), "11111");
        QCOMPARE(marksOf(pessimismExample()), "00000");
        TaskSet blocked = setOf({{{1, 4}}, {{1, 8}}});
        blocked.tasks[0].blocking = 3;
        QCOMPARE(marksOf(blocked), "++333");
        blocked.tasks[0].blocking = 4;
        QCOMPARE(marksOf(blocked), "--333");
        QCOMPARE(utilisationTestsOf(timed(blocked))[0].value, 1.25);
    }

    void utilisationTestsCompareExactly() {
        QCOMPARE(marksOf(setOf({{{1, 3}}, {{3, 6}}})).left(2), "-+");
        // Neighbouring convergents of √2 − 1, one on each side of it, and nearer than a double can tell.
        const auto twice = [](std::int64_t wcet, std::int64_t period) {
            return setOf({{{wcet, period}}, {{wcet, period}}});
        };
        QCOMPARE(marksOf(twice(44'560'482'149, 107'578'520'350)).left(2), "--");
        QCOMPARE(marksOf(twice(107'578'520'350, 259'717'522'849)).left(2), "++");
    }

    void whatAUtilisationTestAcceptsIsSchedulable() {
        int accepted = 0;
        forRandomSetsUnder({.protocol = Protocol::Pip, .keepsTypedBlocking = true}, 400, {3, 1, 20, true},
                           [&](TaskSet set) {
                               for (const UtilisationTest& test : utilisationTestsOf(timed(set))) {
                                   set.scheduler = test.scheduler();
                                   accepted += test.accepts ? 1 : 0;
                                   QVERIFY(!test.accepts || analyse(timed(set)).verdict == Verdict::Schedulable);
                               }
                           });
        QVERIFY(accepted > 20);
    }
};

STEPBOUND_TEST(AnalysisTest)
#include "analysis_test.moc"
