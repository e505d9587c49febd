// Every claim that the product makes about a set, under every mixture of policies. Each is applied as the window would
// apply it, and held to analyse() and to the walk through all schedules.

#include "core/advice/fixes.h"
#include "core/advice/margin.h"
#include "core/advice/schedulability_map.h"
#include "core/advice/sensitivity.h"
#include "core/advice/speed.h"
#include "core/analysis/response_equation.h"
#include "core/io/writing.h"
#include "core/periodic/hyperperiod.h"
#include "core/request/scenarios.h"
#include "core/worksheet/worksheet.h"
#include "tests/core/support/policies.h"
#include "tests/core/support/reference.h"
#include "tests/suite.h"

#include <numeric>

using namespace stepbound;
using namespace stepbound::test;

namespace {

/// Short, since at full load a search may never end. What it does not settle in time is not claimed.
constexpr Budget briefly{0.02};

/// Claims about one set. Each check says on which set it failed.
class Claims {
public:
    /// By the kind of claim, how many the walk has judged.
    std::map<std::string, int> walked;

    void check(const TaskSet& set) {
        checkMap(set, deadlineAxisOfABlocker(set), pickAxis(set));
        checkVerdict(set);
        checkLimits(set);
        checkSensitivity(set);
        checkFixes(set);
        checkOrders(set);
        checkMap(set, pickAxis(set), pickAxis(set));
        checkSpeeds(set);
        checkExercise(set);
    }

private:
    static Analysis verdictOn(const TaskSet& set, Method method) {
        return analyse(timed(set), {method, 1, {Budget(0.5), SearchOptions::Goal::Verdict, 1}});
    }

    /// With each tick cut into so many parts.
    static std::optional<bool> walkMisses(const TaskSet& written, std::int64_t parts) {
        constexpr std::size_t mostStates = 1500;
        return someScheduleMisses(rescaled(timed(written), parts, parts), mostStates);
    }

    void holdProof(const char* claim, const TaskSet& set, Method method, bool walks = true) {
        const Analysis analysis = verdictOn(set, method);
        QVERIFY2(analysis.verdict == Verdict::Schedulable || analysis.undecided == Undecided::OutOfTime,
                 claim + io::toJson(set));
        const auto misses = walks ? walkMisses(set, timed(set).isIndependent() ? 1 : 2) : std::nullopt;
        walked[claim] += misses ? 1 : 0;
        QVERIFY2(misses != true, claim + io::toJson(set));
    }

    void holdMiss(const char* claim, const TaskSet& set, bool walks = true) {
        QVERIFY2(verdictOn(set, Method::Exact).verdict != Verdict::Schedulable, claim + io::toJson(set));
        const auto misses =
            walks && !timed(set).hasTypedBlocking() ? walkMisses(set, partsOfATickFor(timed(set))) : std::nullopt;
        walked[claim] += misses ? 1 : 0;
        QVERIFY2(misses != false, claim + io::toJson(set));
    }

    void checkVerdict(const TaskSet& written) {
        const TimedSet set = timed(written);
        const Analysis analysis = verdictOn(written, Method::Exact);
        const bool ownScheduleMisses = simulate(set, ownScenariosOf(set), {usualEndOf(set) * 10}).misses() > 0;
        QVERIFY(!ownScheduleMisses || analysis.verdict == Verdict::Unschedulable);
        QCOMPARE(analysis.undecided.has_value(), analysis.verdict == Verdict::NotProven && !analysis.obstacle);
        checkWitnesses(set, analysis);
        if (analysis.verdict == Verdict::Schedulable) {
            holdProof("verdict", written, Method::Exact);
        } else if (analysis.verdict == Verdict::Unschedulable) {
            holdMiss("verdict", written);
        }
    }

    void checkLimits(const TaskSet& set) {
        const FrameRef frame = pickFrame(set);
        const ExactSlack found = exactSlackOf(set, frame, {briefly});
        const auto with = [&](Parameter::Kind kind, const Decimal& value) {
            return withValue(set, {kind, frame}, value);
        };
        const Decimal least = leastWcetOf(set.frame(frame));
        const std::optional<Decimal> wcet = found.slack.largestWcet;
        for (Decimal value = least; value <= wcet; value = value + 1) {
            holdProof("limit", with(Parameter::Kind::Wcet, value), Method::Exact, value == wcet);
        }
        for (int beyond = 0; found.wcetIsTight && beyond < 2; ++beyond) {
            holdMiss("limit", with(Parameter::Kind::Wcet, (wcet ? *wcet + 1 : least) + beyond), beyond == 0);
        }
        const std::optional<Decimal> separation = found.slack.shortestSeparation;
        for (Decimal value = separation.value_or(0);
             separation && value <= std::max(*separation, set.frame(frame).separation); value = value + 1) {
            holdProof("limit", with(Parameter::Kind::Separation, value), Method::Exact, value == separation);
        }
        for (Decimal value = 1; found.separationIsTight && value < separation.value_or(20); value = value + 1) {
            holdMiss("limit", with(Parameter::Kind::Separation, value), value + 1 == separation);
        }
    }

    /// At a value that the track has not tried.
    void checkStretch(const TaskSet& set, Parameter parameter, const Sensitivity::Point& from, const Decimal& until) {
        using Outcome = Sensitivity::Outcome;
        if (from.untilNext != Outcome::Unknown && m_sliders.below(8) == 0) {
            const Decimal between = Decimal::nearest((from.value.toDouble() + until.toDouble()) / 2, -3);
            const Verdict verdict = analyse(timed(withValue(set, parameter, between)),
                                            {.method = Method::Exact, .search = {.budget = briefly}})
                                        .verdict;
            QVERIFY2(between == from.value || between == until ||
                         verdict != (from.untilNext == Outcome::Misses ? Verdict::Schedulable : Verdict::Unschedulable),
                     io::toJson(withValue(set, parameter, between)));
        }
    }

    void checkSensitivity(const TaskSet& set) {
        using Outcome = Sensitivity::Outcome;
        const Parameter parameter{static_cast<Parameter::Kind>(m_sliders.below(3)),
                                  {m_sliders.below(set.tasks.size())}};
        const Sensitivity found = sensitivityOf(set, parameter, 12, {briefly});
        for (std::size_t next = 1; next < found.points.size(); ++next) {
            checkStretch(set, parameter, found.points[next - 1], found.points[next].value);
        }
        for (const auto& [value, outcome, untilNext] : found.points) {
            const TaskSet dropped = withValue(set, parameter, value);
            const bool walks = value.exponent() >= 0 && m_sliders.below(6) == 0;
            QVERIFY2((outcome == Outcome::ProvenByTest) ==
                         (verdictOn(dropped, Method::Mrbf).verdict == Verdict::Schedulable),
                     io::toJson(dropped));
            if (outcome == Outcome::Misses && value.exponent() >= 0) {
                holdMiss("slider", dropped, walks);
            } else if (outcome == Outcome::ProvenByTest || outcome == Outcome::ProvenBySearch ||
                       value == found.limit.value) {
                holdProof("slider", dropped, outcome == Outcome::ProvenByTest ? Method::Mrbf : Method::Exact, walks);
            }
            const bool isBeyond = !found.limit.value || (parameter.risingIsHarder() ? value > *found.limit.value
                                                                                    : value < *found.limit.value);
            if (found.limit.isTight && isBeyond && value.exponent() >= 0) {
                holdMiss("slider", dropped, false);
            }
        }
    }

    /// Deadlines that are shorter by the margin still hold, where they do not steer the schedule.
    void checkMargin(const TaskSet& set) {
        const std::optional<Margin> margin = marginOf(set, briefly);
        QVERIFY(!margin || margin->time >= 0);
        if (margin && set.scheduler == Scheduler::FixedPriority) {
            const Decimal deadline = set.frame(margin->frame).effectiveDeadline() - margin->time;
            if (deadline > 0) {
                holdProof("margin", withValue(set, {Parameter::Kind::Deadline, margin->frame}, deadline),
                          Method::Exact);
            }
        }
    }

    void checkFixes(const TaskSet& set) {
        for (const Fix& fix : fixesFor(set, 2, briefly)) {
            holdProof("fix", withFix(set, fix), Method::Exact);
            checkMargin(withFix(set, fix));
        }
    }

    void checkOrders(const TaskSet& set) {
        for (const Method method : {Method::Mrbf, Method::Exact}) {
            const Assignment found = assignPriorities(timed(set), method, briefly * 4);
            if (found.outcome == Assignment::Outcome::Found) {
                holdProof("order", reordered(set, found.order), method, !std::ranges::is_sorted(found.order));
            }
            PriorityOrder order(set.tasks.size());
            std::iota(order.begin(), order.end(), 0);
            for (bool more = found.outcome == Assignment::Outcome::NoneExists; more;
                 more = std::ranges::next_permutation(order).found) {
                QVERIFY(verdictOn(reordered(set, order), method).verdict != Verdict::Schedulable);
                if (method == Method::Exact) {
                    holdMiss("order", reordered(set, order));
                }
            }
        }
    }

    void checkMap(const TaskSet& set, const MapAxis& x, const MapAxis& y) {
        if (x.parameter() == y.parameter()) {
            return;
        }
        const SchedulabilityMap map(set, x, y);
        const Boundary tested = map.boundaryOf(Region::Test);
        const TrueRegion truth = map.trueRegion(briefly);
        for (std::size_t column = 0; column < x.values.size() && !QTest::currentTestFailed(); ++column) {
            for (const Decimal& value : y.values) {
                TaskSet dropped = map.writtenAt(x.values[column], value);
                const bool walks = m_random.below(20) == 0;
                if (truth.proven[column].contains(value, y)) {
                    holdProof("map", dropped, Method::Exact, walks);
                }
                dropped.arrivals = map.takesArrivalsAsSporadic() ? Arrivals::Sporadic : dropped.arrivals;
                QVERIFY2(tested[column].contains(value, y) ==
                             (verdictOn(dropped, Method::Mrbf).verdict == Verdict::Schedulable),
                         io::toJson(dropped));
                if (!truth.notRefuted[column].contains(value, y)) {
                    holdMiss("map", dropped, walks);
                }
            }
        }
    }

    void checkSpeeds(const TaskSet& set) {
        const std::optional<CriticalSpeeds> speeds = criticalSpeeds(timed(set), briefly);
        const auto at = [&](Ratio speed) {
            return withValue(set, {Parameter::Kind::Speed}, Decimal(speed.numerator) / speed.denominator);
        };
        if (speeds) {
            holdProof("speed", at(speeds->test.enough), Method::Mrbf, false);
            holdProof("speed", at(speeds->real.enough), Method::Exact, speeds->real.enough.numerator <= 2);
        }
        if (speeds && speeds->real.tooSlow.numerator > 0) {
            holdMiss("speed", at(speeds->real.tooSlow), false);
        }
    }

    void checkExercise(const TaskSet& set) {
        // At full load its search would take all the time that it is given.
        if (slowLoad(timed(set)) == Ratio{1, 1}) {
            return;
        }
        const Worksheet sheet(set);
        if (sheet.analysis.verdict == Verdict::Schedulable) {
            holdProof("exercise", set, Method::Exact, sheet.slotCount > 0);
        }
        for (TaskIndex yields = 0; yields < set.tasks.size() && sheet.slotCount > 0; ++yields) {
            const Painting right = paintingOf(
                simulate(*sheet.set, ownScenariosOf(*sheet.set), {.until = sheet.schedule.end, .yields = yields}),
                sheet.slot);
            QVERIFY(!firstMistake(sheet, right));
            const std::size_t slot = m_random.below(right.size());
            Painting wrong = right;
            wrong[slot] = right[slot] ? std::nullopt : std::optional(yields);
            QCOMPARE(firstMistake(sheet, wrong).value().slot, slot);
        }
        if (!sheet.iteration.empty()) {
            std::vector<Decimal> values;
            std::ranges::transform(sheet.iteration, std::back_inserter(values), &Time::ticks);
            QVERIFY(checkIteration(sheet, values).outcome == IterationCheck::Outcome::Right);
            const TimedTask& task = sheet.set->tasks[sheet.subject.task];
            const Time wcet = sheet.set->frame(sheet.subject).wcet;
            QCOMPARE(analyse(*sheet.set).frame(sheet.subject).upper,
                     std::optional(sheet.iteration.back() + task.jitter + (task.preemptive ? zeroTime : wcet)));
            values.push_back(values.back() + 1);
            QVERIFY(checkIteration(sheet, values).outcome == IterationCheck::Outcome::WrongStep);
        }
        if (!sheet.demands.empty()) {
            QCOMPARE(sheet.demands.back().slack() < zeroTime, sheet.analysis.excess.has_value());
        }
    }

    FrameRef pickFrame(const TaskSet& set) {
        const TaskIndex task = m_random.below(set.tasks.size());
        return {task, m_random.below(set.tasks[task].frames.size())};
    }

    /// Far enough to put a task's deadlines out of order.
    static MapAxis deadlineAxisOfABlocker(const TaskSet& set) {
        const auto blocker = std::ranges::max_element(
            set.tasks, {}, [](const Task& task) { return std::pair(task.frames.size(), !task.preemptive); });
        return axisOver(set, {Parameter::Kind::Deadline, {static_cast<TaskIndex>(blocker - set.tasks.begin())}}, 0, 20,
                        6);
    }

    MapAxis pickAxis(const TaskSet& set) {
        const auto kind = static_cast<Parameter::Kind>(m_random.below(4));
        return kind == Parameter::Kind::Speed ? axisOver(set, {kind}, 0, 2, 5)
                                              : axisOver(set, {kind, pickFrame(set)}, 0, 12, 7);
    }

    Random m_random{1};
    Random m_sliders{2};
};

} // namespace

class ClaimsTest : public QObject {
    Q_OBJECT

private slots:
    void everyClaimHoldsUnderEveryMixtureOfPolicies() {
        Claims claims;
        forEveryMixture(2, {.mostFrames = 2, .longestSeparation = 8}, [&](const TaskSet& set) { claims.check(set); });
        for (const char* claim : {"verdict", "limit", "slider", "fix", "margin", "order", "map", "speed", "exercise"}) {
            QVERIFY2(claims.walked[claim] >= 3, claim);
        }
    }
};

STEPBOUND_TEST(ClaimsTest)

#include "claims_test.moc"
