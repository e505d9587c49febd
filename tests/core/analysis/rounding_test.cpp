// Values that are no whole number of ticks: kept exact as fractions, or else rounded both ways.

#include "core/advice/fixes.h"
#include "core/analysis/response_equation.h"
#include "core/io/reading.h"
#include "core/io/writing.h"
#include "tests/core/support/policies.h"
#include "tests/core/support/reference.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

TaskSet dividedBy(TaskSet set, std::int64_t divisor) {
    const auto divide = [&](Decimal& value) { value = value / divisor; };
    const auto divideIfGiven = [&](std::optional<Decimal>& value) { value = value ? *value / divisor : value; };
    for (Task& task : set.tasks) {
        std::ranges::for_each(std::array{&task.offset, &task.jitter, &task.blocking},
                              [&](Decimal* each) { divide(*each); });
        std::ranges::for_each(task.edges, divideIfGiven, &Edge::separation);
        for (Frame& frame : task.frames) {
            divide(frame.wcet);
            divide(frame.separation);
            divideIfGiven(frame.deadline);
            std::ranges::for_each(frame.sections, divide, &Section::length);
            std::ranges::for_each(frame.sections, divideIfGiven, &Section::start);
        }
    }
    return set;
}

/// A task that does nothing, but leaves the set no tick below 1.
TaskSet inWholeTicks(TaskSet set) {
    set.tasks.push_back({.name = "idle", .frames = {{"a", 0, Decimal(1, 15), 1}}, .order = FrameOrder::Graph});
    return set;
}

/// Throws unless the set comes through a save unchanged.
Verdict verdictOfFile(const QByteArray& bytes, const io::ReadOptions& options = {}) {
    const TaskSet set = io::readTaskSet(bytes, options).set;
    return io::readTaskSet(io::toJson(set)).set == set ? analyseExactly(timed(set)).verdict
                                                       : throw std::logic_error("a save changed the set");
}

/// Holds the results for the set at half its size, in whole ticks, to what is known of the set itself.
void checkHalved(const TaskSet& written, int& witnesses) {
    const TaskSet halved = inWholeTicks(dividedBy(written, 2));
    if (std::ranges::any_of(validate(halved), &Problem::isError)) {
        return;
    }
    const TimedSet set = timed(written);
    const Analysis known = analyseExactly(set);
    const std::int64_t parts = partsOfATickFor(set);
    const auto walked = set.hasTypedBlocking() ? std::nullopt : worstUnderPolicy(rescaled(set, parts, parts), 2000);
    for (const Method method : {Method::Mrbf, Method::Exact}) {
        const Analysis analysis = analyse(timed(halved), {method, 1, {.budget = Budget(0.05), .threads = 1}});
        for (const FrameRef frame : set.frames()) {
            const FrameResult& result = analysis.frame(frame);
            const auto truth =
                walked ? std::optional(Time(((*walked)[frame.task][frame.frame].ticks() + parts - 1) / parts))
                       : std::nullopt;
            const Time least = truth.value_or(known.frame(frame).lower().value_or(zeroTime));
            const Time most = truth.value_or(known.frame(frame).upper.value_or(never));
            const auto bound = result.bound({}, halved.frame(frame).effectiveDeadline());
            QVERIFY(!bound || *bound * 2 >= least.ticks());
            QVERIFY(result.lower().value_or(zeroTime) >= zeroTime && result.lower().value_or(zeroTime) * 2 <= most);
            QVERIFY(!result.overloaded || (known.frame(frame).overloaded && !walked));
            QVERIFY(result.verdict != Verdict::Schedulable || least <= set.frame(frame).deadline);
            QVERIFY(result.verdict != Verdict::Unschedulable || most > set.frame(frame).deadline);
            witnesses += result.witness && timed(halved).lenient ? 1 : 0;
        }
    }
}

} // namespace

class RoundingTest : public QObject {
    Q_OBJECT

private slots:
    void sixtyHertzIsExact() {
        const io::ReadOptions periodic{.arrivals = Arrivals::Periodic};
        const QByteArray sixty = "Task,WCET,Deadline,Offset,Period\na,5 ms,5 ms,0 ms,60 Hz\n";
        QCOMPARE(verdictOfFile(sixty + "b,5 ms,5 ms,8 ms,10 Hz\n", periodic), Verdict::Schedulable);
        QCOMPARE(verdictOfFile(sixty + "b,5 ms,5 ms,8 ms,16.6666 ms\n", periodic), Verdict::Unschedulable);
        QCOMPARE(verdictOfFile("Task,WCET,Rate\na,10 ms,60 Hz\nb,10 ms,30 Hz\nc,10 ms,10 Hz\n",
                               {.scheduler = Scheduler::Edf}),
                 Verdict::Schedulable);
    }

    void soIsASimSoSpeed() {
        QCOMPARE(verdictOfFile("<simulation><sched class='RM'/><processor speed='0.3'/><task period='10' WCET='1'/>"
                               "<task period='10' WCET='2'/></simulation>"),
                 Verdict::Schedulable);
    }

    void digitsPastThe15thProveNothingFalse() {
        QCOMPARE(verdictOfFile("Task,WCET,Period\na,1.0000000000000001,1\n"), Verdict::NotProven);
        QCOMPARE(verdictOfFile(R"({"tasks": [{"frames": [{"wcet": 1, "separation": 0.99999999999999999999999}]}]})"),
                 Verdict::Unschedulable);
        QCOMPARE(verdictOfFile("Task,WCET,Period\na,0.30000000000000004,1\n"), Verdict::Schedulable);
    }

    void aFractionInDigitsStaysKnownAsRounded() {
        const TaskSet set = under(dividedBy(setOf({{{30, 50}}, {{30, 100}}, {{30, 300}}}), 3), Scheduler::Edf);
        const auto read = std::make_shared<const TimedSet>(timed(
            io::readTaskSet(io::toTable(set, nullptr, u',', u'.', nullptr, io::Fractions::AsDigits).toUtf8()).set));
        const Analysis analysis = analyse(*read);
        QCOMPARE(analysis.verdict, Verdict::NotProven);
        QVERIFY(analysis.undecided == Undecided::Rounding);
        QVERIFY(!analysis.frame({0, 0}).overloaded && !ResponseEquation(read, 0).derive(0).overloaded);
    }

    void aRoundedMissCountsOnlyIfItIsReal() {
        for (const Scheduler scheduler : allSchedulers) {
            const auto verdictWith = [&](const char* wcet) {
                const TaskSet set = setOf({{{decimal(wcet), 1000, 1}}, {{decimal("0.666666666666666"), 1000, 1}}});
                return analyse(timed(under(set, scheduler))).verdict;
            };
            QCOMPARE(verdictWith("0.333333333333333"), Verdict::NotProven);
            QCOMPARE(verdictWith("0.343333333333333"), Verdict::Unschedulable);
        }
    }

    void aBoundIsNotCutAtADeadlineThatWasRoundedDown() {
        const TimedSet set = timed(under(setOf({{{4, Decimal(1, 15), 6}}, {{2, 20, decimal("2.7")}}}), Scheduler::Edf));
        const Analysis analysis = analyse(set);
        QCOMPARE(analysis.verdict, Verdict::Schedulable);
        QCOMPARE(analysis.frame({1, 0}).upper, std::optional(Time(3)));
        QCOMPARE(analysis.frame({1, 0}).bound(set.tick, decimal("2.7")), std::optional(decimal("2.7")));
    }

    void deadlinesThatAreInOrderOnlyOnceRoundedProveNothing() {
        TaskSet set =
            under(setOf({{{3, 10, decimal("12.9")}, {2, 30, 2}}, {{9, 40, decimal("12.5")}}}), Scheduler::Edf);
        set.tasks[0].order = FrameOrder::Cyclic;
        set.tasks[0].preemptive = false;
        QVERIFY(analyse(timed(set)).verdict != Verdict::Schedulable);
        QVERIFY(analyse(timed(inWholeTicks(set))).verdict != Verdict::Schedulable);
    }

    void aMissThatRoundingHidesIsNotBlamedOnAnEarlyEnd() {
        TaskSet set = under(setOf({{{3, 9, Decimal::parseExactly("4.9999999999999999")}}, {{2, 4}}}), Scheduler::Edf);
        set.tasks[0].preemptive = false;
        set.tasks[1].offset = 1;
        set.arrivals = Arrivals::Periodic;
        QVERIFY(analyseExactly(timed(set)).undecided == Undecided::Rounding);
    }

    void aLimitIsNeverWorseThanAProvenValue() {
        TaskSet set = dividedBy(setOf({{{50, 50}}}), 3);
        set.frame({0, 0}).sections = {{"A", Decimal(50) / 3}};
        const Slack slack = slackOf(set, {0, 0});
        QCOMPARE(slack.largestWcet, std::optional(Decimal(50) / 3));
        QCOMPARE(slack.shortestSeparation, slack.largestWcet);
    }

    void limitsAreFoundBesideFractionsAndManyDecimals() {
        const TaskSet rates = io::readTaskSet("Task,WCET,Rate\nv,9.000001 ms,59.94 Hz\na,4 ms,110 Hz\nc,2 ms,70 Hz\n",
                                              {.scheduler = Scheduler::Edf})
                                  .set;
        // 9.000001 / (1 − 0.44 − 0.14) = 21.4285738…
        QCOMPARE(slackOf(rates, {0, 0}).shortestSeparation, std::optional(decimal("21.428574")));

        TaskSet apart = setOf({{{decimal("5.0000000001"), Decimal(50) / 3, 8}}, {{5, 100, 6}}});
        apart.tasks[1].offset = 8;
        apart.arrivals = Arrivals::Periodic;
        QCOMPARE(slackOf(apart, {0, 0}).largestWcet, std::optional(Decimal(8)));
    }

    void aLimitMayBeAFraction() {
        const TaskSet set = under(dividedBy(setOf({{{30, 50}}, {{15, 50}}}), 3), Scheduler::Edf);
        QCOMPARE(slackOf(set, {0, 0}).largestWcet, std::optional(Decimal(35) / 3));
    }

    void noSeparationIsRuledOutThatWasNotTried() {
        const TaskSet set = under(setOf({{{900, 950}}, {{decimal("500.000000000001"), 1000}}}), Scheduler::Edf);
        const ExactSlack found = exactSlackOf(set, {0, 0}, {});
        QVERIFY(found.slack.shortestSeparation || !found.separationIsTight);
    }

    void aFixOfARoundedValueGoesTheEasyWay() {
        TaskSet set = setOf({{{decimal("0.1"), *Decimal::parseExactly("0.6000000000000001")}},
                             {{decimal("0.1"), decimal("0.6"), decimal("0.1")}}});
        set.tasks[1].offset = decimal("0.1");
        set.arrivals = Arrivals::Periodic;
        const std::vector<TimingFix> fixes = timingFixesFor(set, 5);
        QVERIFY(!fixes.empty());
        for (const TimingFix& fix : fixes) {
            QCOMPARE(fix.to < fix.from, fix.field == Field::Wcet);
            QCOMPARE(analyse(timed(withFix(set, fix))).verdict, Verdict::Schedulable);
        }
    }

    void aThirdOfEveryValueGivesAThirdOfEveryBound() {
        forEveryMixture(1, {}, [](const TaskSet& written) {
            const TimedSet whole = timed(written);
            const TimedSet thirds = timed(io::readTaskSet(io::toJson(dividedBy(written, 3))).set);
            const Analysis expected = analyse(whole);
            const Analysis analysis = analyse(thirds);
            QCOMPARE(analysis.verdict, expected.verdict);
            for (const FrameRef frame : whole.frames()) {
                QCOMPARE(thirds.tick.toDecimal(analysis.frame(frame).upper.value_or(zeroTime)) * 3,
                         whole.tick.toDecimal(expected.frame(frame).upper.value_or(zeroTime)));
            }
        });
    }

    void roundingMakesNoResultFalse() {
        int witnesses = 0;
        forEveryMixture(4, {.mostFrames = 2, .longestSeparation = 12},
                        [&](const TaskSet& set) { checkHalved(set, witnesses); });
        QVERIFY(witnesses > 100);
    }
};

STEPBOUND_TEST(RoundingTest)

#include "rounding_test.moc"
