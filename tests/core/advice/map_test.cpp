// Advice that follows the truth: exact slack, fixes, comparisons and the map.

#include "core/advice/comparison.h"
#include "core/advice/fixes.h"
#include "core/advice/schedulability_map.h"
#include "core/advice/slack.h"
#include "core/advice/speed.h"
#include "core/analysis/utilisation_tests.h"
#include "tests/core/support/policies.h"
#include "tests/core/support/reference.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

Verdict trueVerdictOf(const TaskSet& set) {
    return analyseExactly(timed(set)).verdict;
}

Parameter randomParameter(const TaskSet& set, Random& random) {
    const TaskIndex task = random.below(set.tasks.size());
    const auto kind = static_cast<Parameter::Kind>(random.below(4));
    return {kind,
            kind == Parameter::Kind::Speed ? FrameRef{} : FrameRef{task, random.below(set.tasks[task].frames.size())}};
}

/// The set at a point of the map, made without the map. Speeds are multiples of one half.
TimedSet setAtPoint(TaskSet set, std::vector<std::pair<Parameter, Decimal>> turns) {
    std::ranges::stable_partition(turns, [](const auto& turn) { return turn.first.kind == Parameter::Kind::Deadline; });
    std::int64_t halves = 2;
    for (const auto& [parameter, value] : turns) {
        halves = parameter.kind == Parameter::Kind::Speed ? Tick{1}.floor(value).ticks() / 5 : halves;
        set = parameter.kind == Parameter::Kind::Speed ? set : withValue(set, parameter, value);
    }
    return rescaled(timed(set), 2, halves);
}

void checkMap(const TaskSet& set, Random& random) {
    const auto axisOf = [&](Parameter parameter) {
        return parameter.kind == Parameter::Kind::Speed ? axisOver(set, parameter, 0, 2.5, 6)
                                                        : axisOver(set, parameter, 0, 12, 7);
    };
    const MapAxis x = axisOf(randomParameter(set, random));
    const MapAxis y = axisOf(randomParameter(set, random));
    if (x.parameter() == y.parameter()) {
        return;
    }
    const SchedulabilityMap map(set, x, y);
    const TrueRegion truth = map.trueRegion(Budget(0.02));
    const std::array boundaries{map.boundaryOf(Region::UtilisationBound), map.boundaryOf(Region::Test),
                                map.boundaryOf(Region::Edf), map.boundaryOf(Region::Load)};
    for (std::size_t column = 0; column < x.values.size(); ++column) {
        for (const Decimal& value : y.values) {
            TimedSet point = setAtPoint(set, {{x.parameter(), x.values[column]}, {y.parameter(), value}});
            const Verdict verdict =
                analyse(point, {Method::Exact, 1, {Budget(0.002), SearchOptions::Goal::Verdict, 1}, true}).verdict;
            QVERIFY(verdict != Verdict::Unschedulable || !truth.proven[column].contains(value, y));
            QVERIFY(verdict != Verdict::Schedulable || truth.notRefuted[column].contains(value, y));
            QCOMPARE(boundaries[0][column].contains(value, y),
                     utilisationTestsOf(point)[set.scheduler == Scheduler::Edf ? 4 : 0].accepts);
            QCOMPARE(boundaries[3][column].contains(value, y), (slowLoad(point) <= Ratio{1, 1}));
            for (const std::size_t region : {1, 2}) {
                const Verdict tested = analyse(point, {.proofOnly = true}).verdict;
                const bool inside = boundaries[region][column].contains(value, y);
                QCOMPARE(inside, tested == Verdict::Schedulable);
                point.scheduler = Scheduler::Edf;
            }
        }
    }
}

} // namespace

class MapTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersExampleHasMoreSlackThanTheTestProves() {
        const ExactSlack exact = exactSlackOf(pessimismExample(), {0, 0}, {Budget(600)});
        QCOMPARE(exact.slack.largestWcet, std::optional(Decimal(1)));
        QVERIFY(exact.wcetIsTight && exact.separationIsTight);
        QCOMPARE(slackOf(pessimismExample(), {0, 0}).largestWcet, std::optional(Decimal(0)));
        QVERIFY(fixesFor(pessimismExample(), 5, Budget(600)).empty());
    }

    void aLimitBetweenTwoTicksGetsMoreDigits() {
        const TaskSet set = setOf({{{1, 3}}, {{4, 9}}});
        QCOMPARE(exactSlackOf(set, {0, 0}, {Budget(600), 3}).slack.largestWcet, std::optional(decimal("1.66")));
        QCOMPARE(exactSlackOf(set, {1, 0}, {Budget(600), 3}).slack.largestWcet, std::optional(Decimal(6)));
    }

    void exactLimitsAreSchedulableAndOneTickMoreIsNot() {
        for (const Mixture& policy : {Mixture{}, Mixture{Scheduler::Edf}, Mixture{.nonPreemptive = true},
                                      Mixture{.protocol = Protocol::Ceiling}}) {
            int tight = 0;
            forRandomSetsUnder(
                policy, 20, {.mostFrames = 2, .longestSeparation = 20, .extras = false}, [&](const TaskSet& set) {
                    const ExactSlack found = exactSlackOf(set, {0, 0}, {Budget(0.1)});
                    for (const auto& [kind, limit, isTight] :
                         {std::tuple(Parameter::Kind::Wcet, found.slack.largestWcet, found.wcetIsTight),
                          {Parameter::Kind::Separation, found.slack.shortestSeparation, found.separationIsTight}}) {
                        const Decimal beyond = limit.value_or(0) + (kind == Parameter::Kind::Wcet ? 1 : -1);
                        QVERIFY(!limit || trueVerdictOf(withValue(set, {kind}, *limit)) != Verdict::Unschedulable);
                        QVERIFY(!limit || !isTight || beyond == 0 ||
                                trueVerdictOf(withValue(set, {kind}, beyond)) != Verdict::Schedulable);
                        tight += limit && isTight ? 1 : 0;
                    }
                });
            QVERIFY(tight > 5);
        }
    }

    void freeFixesComeFirstAndTheOthersAreAsSmallAsTheTruthAllows() {
        const std::vector<Fix> fixes = fixesFor(setOf({{{3, 20}}, {{3, 5}}}), 3, Budget(600));
        QVERIFY(std::get<PriorityOrder>(fixes.at(0)) == (PriorityOrder{1, 0}));
        QVERIFY(std::get<Scheduler>(fixes.at(1)) == Scheduler::Edf);
        QCOMPARE(fixes.size(), 5U);

        // The test wants a deadline of 32.
        TaskSet missing = figure2e();
        missing.frame({1, 0}).deadline = 11;
        const std::vector<Fix> others = fixesFor(missing, 1, Budget(600));
        QCOMPARE(std::get<TimingFix>(others.back()).to, Decimal(12));
    }

    void everyFixWorks() {
        int fixed = 0;
        for (const Mixture& policy : {Mixture{}, Mixture{Scheduler::Edf}, Mixture{{}, Arrivals::Periodic},
                                      Mixture{.protocol = Protocol::None}}) {
            forRandomSetsUnder(policy, 12, {.mostFrames = 2, .longestSeparation = 20, .extras = false},
                               [&](const TaskSet& set) {
                                   for (const Fix& fix : fixesFor(set, 2, Budget(0.03))) {
                                       QCOMPARE(trueVerdictOf(withFix(set, fix)), Verdict::Schedulable);
                                       ++fixed;
                                   }
                               });
        }
        QVERIFY(fixed > 20);
    }

    void noOrderExistsOnlyIfNoPermutationWorks() {
        int refused = 0;
        for (const Mixture& policy :
             {Mixture{.nonPreemptive = true}, Mixture{{}, Arrivals::Periodic}, Mixture{.protocol = Protocol::Pip}}) {
            forRandomSetsUnder(policy, 30, {.mostFrames = 2, .longestSeparation = 20, .extras = false},
                               [&](const TaskSet& set) {
                                   const Assignment found = assignPriorities(timed(set), Method::Exact, Budget(0.2));
                                   QVERIFY(found.outcome != Assignment::Outcome::Found ||
                                           trueVerdictOf(reordered(set, found.order)) == Verdict::Schedulable);
                                   PriorityOrder order = rateMonotonic(timed(set));
                                   std::ranges::sort(order);
                                   for (bool more = found.outcome == Assignment::Outcome::NoneExists; more;
                                        more = std::ranges::next_permutation(order).found) {
                                       QVERIFY(!timed(set).hasSections());
                                       QVERIFY(trueVerdictOf(reordered(set, order)) != Verdict::Schedulable);
                                       ++refused;
                                   }
                               });
        }
        QVERIFY(refused > 10);
    }

    void underEdfTheLowestSpeedIsTheHighestDemand() {
        const auto speeds =
            criticalSpeeds(timed(under(setOf({{{2, 10, 3}}, {{2, 10, 5}}}), Scheduler::Edf)), Budget(600));
        QVERIFY(speeds->real.enough == (Ratio{4, 5}) && speeds->test.enough == (Ratio{4, 5}) &&
                !speeds->limitOfTwoApplies);
    }

    void schedulersAreComparedOnTheSameReleases() {
        const TimedSet set = timed(setOf({{{4, 7}}, {{2, 5}}}));
        QStringList counts;
        for (const ComparedSchedule& each : compareSchedulers(set, std::vector<Scenario>(2, {{0}, 0}), {Time(35)})) {
            counts << QString("%1/%2").arg(each.schedule.misses()).arg(each.schedule.preemptions());
        }
        QCOMPARE(counts.mid(1, 3).join(' '), "1/5 1/5 0/1");
        QVERIFY(!counts.front().startsWith("0/") && counts.back().startsWith("0/"));
    }

    void theTimeOfAResponseIsAllAccountedFor() {
        const TimedSet set = timed(setOf({{{2, 5}}, {{2, 10}}, {{3, 20}}}));
        const WorstCase worstCase = worstCaseOf(set, {2, 0}, analyse(set).frame({2, 0}));
        const TimeTaken taken = timeTakenIn(worstCase.schedule(), worstCase.job);
        QVERIFY(taken.response == Time(9) && taken.ownExecution == Time(3) && taken.rest == zeroTime);
        QVERIFY(taken.others.at(0).task == 0 && taken.others[0].time == Time(4));
    }

    void theMapOfThePapersExampleShowsItsPessimism() {
        const TaskSet set = pessimismExample();
        const auto [x, y] = criticalParameters(set);
        const SchedulabilityMap map(set, axisFor(set, x, usualMapColumns), axisFor(set, y, usualMapRows));
        const std::size_t column = std::ranges::find(map.x().values, valueOf(set, x)) - map.x().values.begin();
        const BoundaryPoint tested = map.boundaryOf(Region::Test).at(column);
        const TrueRegion truth = map.trueRegion(Budget(0.5));
        QVERIFY(tested.limit < valueOf(set, y) && tested.frame == (FrameRef{1, 0}));
        QCOMPARE(truth.proven[column].limit, std::optional(valueOf(set, y)));
        QCOMPARE(truth.notRefuted[column].limit, truth.proven[column].limit);
    }

    void boundariesAgreeWithAnalysisPointByPoint() {
        Random random(0);
        for (const Mixture& policy : {Mixture{}, Mixture{Scheduler::Edf}, Mixture{.nonPreemptive = true}}) {
            for (const Shape& shape : {Shape{3, 2, 20, false, false}, Shape{3, 1, 20, true, false}}) {
                forRandomSetsUnder(policy, 5, shape, [&](const TaskSet& set) { checkMap(set, random); });
            }
        }
    }

    void aLaterDeadlineThatHurtsIsNotCalledProven() {
        TaskSet set = under(setOf({{{3, 10}, {2, 30, 2}}, {{9, 40, 15}}}), Scheduler::Edf);
        set.tasks[0].order = FrameOrder::Cyclic;
        set.tasks[0].preemptive = false;
        const MapAxis deadlines = axisOver(set, {Parameter::Kind::Deadline}, 1, 20, 20);
        const MapAxis wcets{{Parameter::Kind::Wcet, {1, 0}}, {8, 9}};
        const BoundaryPoint up = SchedulabilityMap(set, wcets, deadlines).boundaryOf(Region::Test).back();
        QVERIFY(up.stretches(deadlines) == (std::vector<Stretch>{{3, 12}}));
        const Boundary along = SchedulabilityMap(set, deadlines, wcets).boundaryOf(Region::Test);
        for (std::size_t column = 0; const Decimal& deadline : deadlines.values) {
            QCOMPARE(along[column++].contains(9, wcets), deadline >= 3 && deadline <= 12);
        }
    }

    void aLimitIsFoundAlthoughTheLongestSeparationFails() {
        TaskSet set = under(setOf({{{3, 2}, {2, 30, 2}}, {{9, 40, 15}}}), Scheduler::Edf);
        set.tasks[0].order = FrameOrder::Graph;
        set.tasks[0].edges = {{0, 1, 10}, {1, 0}};
        set.tasks[0].preemptive = false;
        QCOMPARE(slackOf(set, {0, 0}).shortestSeparation, std::optional(Decimal(3)));
    }

    void aProvenSpeedIsProvenOnceItIsWritten() {
        const TaskSet set = under(setOf({{{1, 4}}, {{2, 4}}}), Scheduler::Edf);
        const SchedulabilityMap map(set, axisFor(set, {Parameter::Kind::Speed}, usualMapColumns),
                                    axisFor(set, {Parameter::Kind::Wcet, {1, 0}}, usualMapRows));
        int proven = 0;
        for (std::size_t column = 0; const BoundaryPoint& point : map.boundaryOf(Region::Test)) {
            const TaskSet dropped = map.writtenAt(map.x().values[column++], point.limit.value());
            proven += analyse(timed(dropped)).verdict == Verdict::Schedulable ? 1 : 0;
        }
        QCOMPARE(proven, std::ssize(map.x().values));
    }

    void aSpeedIsWrittenIntoTheWork() {
        TaskSet set = setOf({{{2, 10}}});
        set.frame({0, 0}).sections = {{"A", 1}, {"B", 1}};
        const TaskSet faster = withValue(set, {Parameter::Kind::Speed}, 3);
        QCOMPARE(faster.frame({0, 0}).wcet, Decimal(2) / 3);
        QVERIFY(validate(faster).empty());
    }
};

STEPBOUND_TEST(MapTest)
#include "map_test.moc"
