// Priorities, slack, fixes and speeds: what helps to fix a set.

#include "core/advice/fixes.h"
#include "core/advice/priorities.h"
#include "core/advice/slack.h"
#include "core/advice/speed.h"
#include "core/analysis/analyse.h"
#include "tests/core/support/reference.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

constexpr Shape larger{.mostTasks = 4, .longestSeparation = 24};
constexpr Budget ample{600};

bool accepts(Method method, const TaskSet& set) {
    const Analysis analysis = method == Method::Exact
                                  ? exactSearch(timed(set), {ample, SearchOptions::Goal::Verdict, 1})
                                  : mrbfTest(timed(set));
    return analysis.verdict == Verdict::Schedulable;
}

bool isProvenWith(const TaskSet& set, FrameRef frame, Field field, const Decimal& value) {
    return accepts(Method::Mrbf, withFix(set, TimingFix{frame, field, {}, value}));
}

/// Work takes 1 / speed as long, in ticks fine enough to hold that.
TaskSet atSpeed(TaskSet set, Ratio speed) {
    const auto scale = [](Decimal& value, std::int64_t factor) { value = (Tick{}.floor(value) * factor).ticks(); };
    for (Task& task : set.tasks) {
        for (Frame& frame : task.frames) {
            frame.deadline = frame.effectiveDeadline();
            scale(frame.wcet, speed.denominator);
            scale(frame.separation, speed.numerator);
            scale(*frame.deadline, speed.numerator);
        }
    }
    return set;
}

} // namespace

class AdviceTest : public QObject {
    Q_OBJECT

private slots:
    void monotonicOrdersGoByTheShortestValueAndKeepTies() {
        const TimedSet set = timed(setOf({{{1, 9, 3}}, {{1, 20}, {1, 5}}, {{1, 9, 2}}}));
        QVERIFY(rateMonotonic(set) == (PriorityOrder{1, 0, 2}));
        QVERIFY(deadlineMonotonic(set) == (PriorityOrder{2, 0, 1}));
    }

    void assignmentSucceedsExactlyWhenSomePermutationDoes() {
        int moved = 0;
        forRandomSets(250, larger, [&](const TaskSet& set) {
            for (const Method method : {Method::Mrbf, Method::Exact}) {
                if (method == Method::Exact && slowLoad(timed(set)) == Ratio{1, 1}) {
                    continue; // The search may stay open there.
                }
                PriorityOrder order(set.tasks.size());
                std::iota(order.begin(), order.end(), 0);
                bool exists = accepts(method, set);
                while (!exists && std::ranges::next_permutation(order).found) {
                    exists = accepts(method, reordered(set, order));
                }
                const Assignment assignment = assignPriorities(timed(set), method, ample);
                QCOMPARE(assignment.outcome, exists ? Assignment::Outcome::Found : Assignment::Outcome::NoneExists);
                if (exists) {
                    QVERIFY(accepts(method, reordered(set, assignment.order)));
                    QCOMPARE(std::ranges::is_sorted(assignment.order), accepts(method, set));
                    moved += accepts(method, set) ? 0 : 1;
                }
            }
        });
        QVERIFY(moved > 20);
    }

    void runningOutOfTimeIsNotCalledImpossible() {
        std::stop_source source;
        source.request_stop();
        const TimedSet set = timed(setOf({{{3, 10}}, {{1, 2}}}));
        QCOMPARE(assignPriorities(set, Method::Exact, ample, source.get_token()).outcome,
                 Assignment::Outcome::OutOfTime);
    }

    void oneTickPastASlackFails() {
        int reported = 0;
        forRandomSets(150, larger, [&](const TaskSet& set) {
            for (const FrameRef frame : timed(set).frames()) {
                const auto [wcet, separation] = slackOf(set, frame);
                QCOMPARE(isProvenWith(set, frame, Field::Wcet, wcet.value_or(0)), wcet.has_value());
                QVERIFY(!wcet || !isProvenWith(set, frame, Field::Wcet, *wcet + 1));
                QCOMPARE(isProvenWith(set, frame, Field::Separation, separation.value_or(10'000)),
                         separation.has_value());
                QVERIFY(separation <= Decimal(1) || !isProvenWith(set, frame, Field::Separation, *separation - 1));
                reported += wcet && separation ? 1 : 0;
            }
        });
        QVERIFY(reported > 100);
    }

    void everyTimingFixWorksAndNoSmallerOneDoes() {
        std::size_t offered = 0;
        forRandomSets(150, larger, [&](const TaskSet& set) {
            const std::vector<TimingFix> fixes = timingFixesFor(set, 5);
            QVERIFY(fixes.empty() || !accepts(Method::Mrbf, set));
            for (const TimingFix& fix : fixes) {
                QVERIFY(accepts(Method::Mrbf, withFix(set, fix)));
                QVERIFY(!isProvenWith(set, fix.frame, fix.field, fix.to + (fix.to < fix.from ? 1 : -1)));
            }
            offered += fixes.size();
        });
        QVERIFY(offered > 50);
    }

    void thePapersExampleNeedsFourThirdsByTheTest() {
        const std::optional<CriticalSpeeds> speeds = criticalSpeeds(timed(pessimismExample()), ample);
        QVERIFY(speeds && speeds->test.exact && speeds->real.exact && speeds->limitOfTwoApplies);
        QVERIFY(speeds->test.enough == (Ratio{4, 3}));
        QVERIFY(speeds->real.enough == (Ratio{1, 1}));
        QVERIFY(speeds->leastRatio == (Ratio{4, 3}) && speeds->mostRatio == (Ratio{4, 3}));
    }

    void speedsAreTheLowestThatSuffice() {
        int exact = 0;
        forRandomSets(100, {.longestSeparation = 16, .extras = false}, [&](const TaskSet& set) {
            const std::optional<CriticalSpeeds> speeds = criticalSpeeds(timed(set), Budget(0.2));
            if (!speeds) {
                return;
            }
            QVERIFY(speeds->leastRatio <= (Ratio{2, 1}));
            for (const auto& [method, range] : {std::pair(Method::Mrbf, speeds->test), {Method::Exact, speeds->real}}) {
                const Ratio justBelow{range.enough.numerator * 1000 - 1, range.enough.denominator * 1000};
                QVERIFY(accepts(method, atSpeed(set, range.enough)));
                QVERIFY(!range.exact || !accepts(method, atSpeed(set, justBelow)));
                exact += range.exact ? 1 : 0;
            }
        });
        QVERIFY(exact > 50);
    }
};

STEPBOUND_TEST(AdviceTest)
#include "advice_test.moc"
