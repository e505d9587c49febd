#include "core/model/fraction_sum.h"
#include "core/model/names.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void decimalsAreExact() {
        QCOMPARE(decimal("2240.0"), Decimal(2240));
        QCOMPARE(decimal("2.24e3"), Decimal(2240));
        QCOMPARE(decimal("0.1") + decimal(".2"), decimal("0.3"));
        QCOMPARE(decimal("0.30000000000000004"), decimal("0.3"));
        QCOMPARE(decimal("0.9999999999999999"), Decimal(1));
        QVERIFY(decimal("-1e30") < decimal("1e-30") && decimal("1e-30") < decimal("0.11") && decimal("0.11") < 2);
        for (const char* text : {"0", "-0.5", "0.001", "123456789012345", "2240"}) {
            QCOMPARE(decimal(text).toString(), text);
        }
    }

    void fractionsAreExact() {
        const Decimal period = Decimal(1000) / 60;
        QCOMPARE(period.toExactString(), "50/3");
        QCOMPARE(period.toString(), "16.6666666666666666");
        QCOMPARE(period.toShortString(), "16.66…");
        QCOMPARE(period.timesPowerOfTen(-3).toExactString(), "1/60");
        QCOMPARE(period + period + period, Decimal(50));
        QCOMPARE(Decimal(1) / 8, decimal("0.125"));
        QVERIFY(*Decimal::parseExactly(period.toString()) < period && period < decimal("16.6667"));
        for (const char* text : {"1/0", "1/-3", "/3", "1/", "1/2/3"}) {
            QVERIFY2(!Decimal::parseFraction(text), text);
        }
    }

    void arithmeticIsThatOfWholeNumbers() {
        Random random(1);
        for (int round = 0; round < rounds(2000); ++round) {
            const auto [a, c] = std::pair(random.between(-9999, 9999), random.between(-9999, 9999));
            const auto [b, d] = std::pair(random.between(1, 999), random.between(1, 999));
            const Decimal left = Decimal(a) / b;
            const Decimal right = Decimal(c) / d;
            QVERIFY((left <=> right) == (a * d <=> c * b));
            QCOMPARE(left + right, Decimal(a * d + c * b) / (b * d));
            QCOMPARE(left * right, Decimal(a * c) / (b * d));
            QCOMPARE(Decimal::parseFraction(left.toExactString()), std::optional(left));
            const std::int64_t ticks = Tick{2, 21}.floor(left).ticks();
            QVERIFY(ticks * b <= a * 2100 && a * 2100 < (ticks + 1) * b);
            QCOMPARE((Tick{2, 21}.holds(left)), ticks * b == a * 2100);
        }
    }

    void digitsPastThe15thStayKnown() {
        for (const char* text : {"1.000000000000001", "1.00000000000000001", "1.0000000000000000000000000001"}) {
            const TimedSet set = timed(setOf({{{*Decimal::parseExactly(text), 10, 1}}}));
            QVERIFY2(set.frame({0, 0}).wcet > set.frame({0, 0}).deadline, text);
            QCOMPARE(set.lenient->frame({0, 0}).wcet, set.frame({0, 0}).deadline);
        }
        QCOMPARE(Decimal::parseExactly("1.0000000000000000000000000000"), std::optional(Decimal(1)));
    }

    void whatIsNoNumberIsRefused() {
        for (const char* text : {"", ".", "-", "1e", "1.2.3", "1,5", "nan", "inf", "0x10", "1 2"}) {
            QVERIFY2(!Decimal::parse(text), text);
        }
    }

    void timeThrowsRatherThanWraps() {
        QVERIFY_THROWS_EXCEPTION(TimeOverflow, never + oneTick);
        QVERIFY_THROWS_EXCEPTION(TimeOverflow, limits::value * 10'000);
        QVERIFY_THROWS_EXCEPTION(TimeOverflow, (void)Tick{}.ceil(decimal("1e19")));
    }

    void slopesAddUpExactly() {
        FractionSum sum;
        for (const std::int64_t denominator : {2, 3, 7, 43, 1807, 3'263'443}) {
            sum.add({1, denominator});
        }
        // Sylvester's sequence: exactly this much is missing.
        constexpr std::int64_t rest = 10'650'056'950'806;
        QVERIFY(sum.compare(1, {1, rest}) == 0);
        QVERIFY(sum.compare(1, {1, rest + 1}) < 0);
        QVERIFY(sum.compare(1, {1, rest - 1}) > 0);
        QCOMPARE(sum.ceil(), 1);
    }

    void theTickHoldsEveryValue() {
        const TimedSet set = timed(setOf({{{decimal("0.25"), 10}}}));
        QCOMPARE(set.tick.decimals, 2);
        QVERIFY(set.frame({0, 0}) == (TimedFrame{Time(25), Time(1000), Time(1000)}));
        QVERIFY(!set.lenient);
    }

    void finerValuesAreRoundedToTheSafeSide() {
        const TaskSet set = setOf({{{decimal("1.5"), decimal("7.5"), decimal("6.5")}}, {{1, decimal("1e15")}}});
        QVERIFY(timed(set).frame({0, 0}) == (TimedFrame{Time(2), Time(7), Time(6)}));
        QCOMPARE(validate(set).at(0).fault, Fault::Rounded);
    }

    void validationNamesTheFaultAndItsPlace() {
        const auto check = [](const std::function<void(Task&)>& spoil, Fault fault, Field field) {
            TaskSet set = pessimismExample();
            spoil(set.tasks[1]);
            const Problem problem = validate(set).at(0);
            QCOMPARE(problem.fault, fault);
            QCOMPARE(problem.place.field, field);
            QVERIFY(problem.place.task == 1U);
            QVERIFY_THROWS_EXCEPTION(InvalidTaskSet, timed(set));
        };
        check([](Task& task) { task.frames[0].wcet = -1; }, Fault::Negative, Field::Wcet);
        check([](Task& task) { task.frames[0].separation = 0; }, Fault::NotPositive, Field::Separation);
        check([](Task& task) { task.frames[0].deadline = 0; }, Fault::NotPositive, Field::Deadline);
        check([](Task& task) { task.jitter = decimal("1e16"); }, Fault::TooLarge, Field::Jitter);
        check([](Task& task) { task.name = "t1"; }, Fault::DuplicateName, Field::Name);
        check([](Task& task) { task.frames.clear(); }, Fault::NoFrames, Field::None);
        check([](Task& task) { task.edges = {{0, 1}}; }, Fault::UnknownFrame, Field::Edge);
        check([](Task& task) { task.edges = {{0, 0}, {0, 0}}; }, Fault::DuplicateEdge, Field::Edge);
        check([](Task& task) { task.scenarios = {{{3}}}; }, Fault::UnknownFrame, Field::Scenario);
    }

    void filledInNamesAvoidThoseInUse() {
        TaskSet set = pessimismExample();
        set.tasks[0].name.clear();
        set.tasks[1].name = "t1";
        set.tasks[0].frames[0].name.clear();
        set.tasks[0].frames[1].name = "a";
        fillInNames(set);
        QVERIFY(validate(set).empty());
        QVERIFY(!set.tasks[0].name.empty() && !set.tasks[0].frames[0].name.empty());
        QCOMPARE(set.tasks[1].name, "t1");
    }

    void offsetsAndScenariosLeaveTheAnalysisAlone() {
        TaskSet set = pessimismExample();
        set.tasks[0].offset = 3;
        set.tasks[0].scenarios = {{{1}, 0}};
        QVERIFY(sameAnalysis(timed(set), timed(pessimismExample())));
        set.tasks[0].jitter = 1;
        QVERIFY(!sameAnalysis(timed(set), timed(pessimismExample())));
    }

    void sectionsNestOrAreApart() {
        const auto faultWith = [](std::vector<Section> sections) {
            TaskSet set = setOf({{{6, 20}}});
            set.frame({0, 0}).sections = std::move(sections);
            const std::vector<Problem> problems = validate(set);
            return problems.empty() ? std::nullopt : std::optional(problems.front().fault);
        };
        QVERIFY(!faultWith({{"A", 4}, {"B", 2, 1}, {"A", 2}}));
        QVERIFY(faultWith({{"A", 4}, {"B", 3}}) == Fault::SectionPastWcet);
        QVERIFY(faultWith({{"A", 4}, {"B", 2, 3}}) == Fault::SectionsOverlap);
        QVERIFY(faultWith({{"A", 4}, {"B", 3, 0}, {"A", 1, 1}}) == Fault::ResourceHeldTwice);
        QVERIFY(faultWith({{"", 1}}) == Fault::UnnamedResource);
        QVERIFY(faultWith({{"A", 0}}) == Fault::NotPositive);
        QVERIFY(faultWith({{"A", 1, -1}}) == Fault::Negative);
    }

    void aRoundedSectionIsNeverShorterAndStaysInPlace() {
        TaskSet set = setOf({{{1, 1'000'000'000'000'000}}});
        set.frame({0, 0}).sections = {{"A", decimal("0.4")}, {"B", decimal("0.4")}};
        const TimedFrame frame = timed(set).frame({0, 0});
        QVERIFY(frame.sections[0].length == oneTick && frame.sections[1].length == oneTick);
        QVERIFY(frame.sections[0].end <= frame.sections[1].start && frame.sections[1].end <= frame.wcet);
    }

    void offsetsMatterToAnAnalysisOnlyWhenArrivalsArePeriodic() {
        TaskSet set = pessimismExample();
        TaskSet moved = set;
        moved.tasks[0].offset = 1;
        QVERIFY(sameAnalysis(timed(set), timed(moved)));
        set.arrivals = moved.arrivals = Arrivals::Periodic;
        QVERIFY(!sameAnalysis(timed(set), timed(moved)));
        QVERIFY(!sameAnalysis(timed(set), timed(pessimismExample())));
    }
};

STEPBOUND_TEST(ModelTest)
#include "model_test.moc"
