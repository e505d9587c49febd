#include "core/analysis/analyse.h"
#include "core/analysis/pessimism.h"
#include "core/request/rbf.h"
#include "core/request/scenarios.h"
#include "core/schedule/simulator.h"
#include "core/search/ascent.h"
#include "core/search/combination.h"
#include "core/search/weighted_bound.h"
#include "core/study/generator.h"
#include "tests/core/support/reference.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

constexpr Shape larger{.mostTasks = 4, .mostFrames = 4, .longestSeparation = 30};
/// The few sets with longer ones would take most of a test's time.
constexpr Time longestBound{100};

/// At a load of exactly 1 a search may stay open, so it has to be cut short.
Analysis searched(const TimedSet& set) {
    return exactSearch(set, {.budget = Budget(slowLoad(set) == Ratio{1, 1} ? 0.02 : 60), .threads = 1});
}

std::optional<Time> replayed(const TimedSet& set, TaskIndex task, const Witness& witness) {
    const Time until = finishOf(witness, set.tasks[task]) + oneTick;
    const Schedule schedule = simulate(set, scenariosOf(witness, set, task), {until, true, task});
    return schedule.jobs.at(task).at(witness.ownJobs.size() - 1).response();
}

void checkWitnesses(const TimedSet& set, const Analysis& exact) {
    const Analysis bounds = mrbfTest(set);
    for (const FrameRef frame : set.frames()) {
        const FrameResult& result = exact.frame(frame);
        if (!result.overloaded) {
            QVERIFY(result.witness);
            QCOMPARE(result.witness->ownJobs.back(), frame.frame);
            QCOMPARE(replayed(set, frame.task, *result.witness), result.lower());
            QVERIFY(result.lower() <= result.upper && result.upper <= bounds.frame(frame).upper);
        }
    }
}

} // namespace

class ExactSearchTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersExampleIsSchedulable() {
        const Analysis analysis = exactSearch(timed(pessimismExample()));
        QCOMPARE(uppers(analysis), "1 2 3");
        QCOMPARE(analysis.verdict, Verdict::Schedulable);
        QVERIFY(analysis.frame({1, 0}).witness->above.at(0).frames == std::vector<FrameIndex>{1});
    }

    void figure2eHasBound32AndExact12() {
        QCOMPARE(uppers(mrbfTest(timed(figure2e()))), "4 6 3 32");
        QCOMPARE(uppers(exactSearch(timed(figure2e()))), "4 6 3 12");
    }

    void itFindsTheWorstOfAllSchedules() {
        int compared = 0;
        int belowTheTest = 0;
        forRandomSets(150, {}, [&](const TaskSet& written) {
            const TimedSet set = timed(written);
            const Analysis exact = searched(set);
            const Analysis bounds = mrbfTest(set);
            for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
                const auto truth = worstOfAllSchedules(set, task, 3000);
                for (FrameIndex frame = 0; truth && frame < truth->size(); ++frame, ++compared) {
                    const FrameResult& result = exact.frame({task, frame});
                    QVERIFY(result.closed() || slowLoad(set) == (Ratio{1, 1}));
                    QVERIFY(result.lower() <= truth->at(frame));
                    QVERIFY(result.upper >= truth->at(frame));
                    belowTheTest += truth->at(frame) < bounds.frame({task, frame}).upper ? 1 : 0;
                }
            }
        });
        QVERIFY(compared > 400);
        QVERIFY(belowTheTest > 5);
    }

    void everyWitnessReplaysToItsResponse() {
        forRandomSets(400, larger, [](const TaskSet& set) { checkWitnesses(timed(set), searched(timed(set))); });
    }

    void noRandomScheduleExceedsTheBound() {
        Random random(1);
        forRandomSets(150, larger, [&](const TaskSet& written) {
            TimedSet set = timed(written);
            const Analysis exact = searched(set);
            for (int run = 0; run < 10; ++run) {
                std::vector<Scenario> scenarios;
                for (TimedTask& task : set.tasks) {
                    scenarios.push_back(randomScenario(task, 20, random.below(1'000'000)));
                    task.offset = Time(random.between(0, run));
                    task.delays = {{random.below(10) + 1, Time(random.between(0, run))}};
                }
                const Schedule schedule = simulate(set, scenarios, {Time(300), false, random.below(set.tasks.size())});
                for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
                    for (const ScheduledJob& job : schedule.jobs[task]) {
                        QVERIFY(job.response() <= exact.frame({task, job.frame}).upper.value_or(never));
                    }
                }
            }
        });
    }

    void theWorstListedCombinationIsTheExactResponse() {
        int listed = 0;
        forRandomSets(300, larger, [&](const TaskSet& written) {
            const TimedSet set = timed(written);
            const FrameRef frame{set.tasks.size() - 1, 0};
            if (mrbfTest(set).frame(frame).upper.value_or(never) > longestBound) {
                return;
            }
            const FrameResult exact = searched(set).frame(frame);
            const auto combinations = scenarioCombinations(set, frame, 200);
            if (combinations && exact.closed()) {
                ++listed;
                QCOMPARE(combinations->at(0).response, *exact.lower());
                for (const Witness& combination : *combinations) {
                    QCOMPARE(replayed(set, frame.task, combination), std::optional(combination.response));
                }
            }
        });
        QVERIFY(listed > 150);
    }

    // Small sets close before the search turns to weights, so they are tried on their own.
    void weightsNeverBoundAJobBelowItsExactFinishAndTheAscentNearsIt() {
        int lowered = 0;
        int reached = 0;
        int tried = 0;
        forRandomSets(400, larger, [&](const TaskSet& written) {
            TimedSet small = timed(written);
            const TaskIndex last = small.tasks.size() - 1;
            small.tasks[last] = {.frames = {{Time(12), Time(100'000), Time(100'000)}}};
            const std::optional<Time> bound = mrbfTest(small).frame({last, 0}).upper;
            const std::optional<Time> truth = bound.value_or(never) > longestBound
                                                  ? bound
                                                  : exactSearch(small, {.threads = 1}).frame({last, 0}).lower();
            // In long ticks the grid is exact, in short ones it rounds times, and in very short ones work too.
            for (const std::int64_t scale :
                 truth == bound ? std::vector<std::int64_t>() : std::vector<std::int64_t>{1, 997, 999'999'999'989}) {
                const TimedSet set = rescaled(small, scale, scale);
                const Time work = set.frame({last, 0}).wcet;
                const exact::Slice endless{exact::Clock::time_point::max()};
                exact::Curves curves(set);
                const auto servedBy = [&](Time end) {
                    return exact::WeightedBound({}).prove(curves, curves.samplesAbove(last, end), work, 10, endless);
                };
                QVERIFY(!servedBy(*truth * scale - oneTick));
                QVERIFY(servedBy(*truth * scale) <= work);
                lowered += servedBy((*bound - oneTick) * scale) ? 1 : 0;
                exact::Ascent ascent(std::vector<Scenario>(last), 0);
                ascent.climb(curves, curves.samplesAbove(last, (*truth - oneTick) * scale), work, 10, endless);
                const std::optional<Time> found =
                    exact::Combination(set, last, ascent.scenarios()).worstRuns().frames[0].reached;
                QVERIFY(found <= *truth * scale);
                reached += found == *truth * scale ? 1 : 0;
                ++tried;
            }
        });
        QVERIFY(lowered > tried / 3 && reached > tried / 2 && tried > 30);
    }

    void aLoadedSetOfFortyTasksIsDecidedAndItsWitnessesReplay() {
        const TimedSet set = timed(generate({.tasks = 40, .frames = 5, .utilisation = Decimal(78, -2)}));
        QCOMPARE(exactSearch(set, {.budget = Budget(0)}).verdict, Verdict::NotProven);
        const Analysis analysis =
            exactSearch(set, {.budget = Budget(600), .goal = SearchOptions::Goal::Verdict, .threads = 1});
        QCOMPARE(analysis.verdict, Verdict::Schedulable);
        checkWitnesses(set, analysis);
    }

    void thePapersPessimismComesFromMixingScenarios() {
        const TimedSet set = timed(pessimismExample());
        const PessimismCause cause = explainPessimism(set, {1, 0}, Time(4), *exactSearch(set).frame({1, 0}).witness);
        QCOMPARE(cause.idleInstant, Time(3));
        const TaskSupply& supply = cause.supplies.at(0);
        QVERIFY(supply.mixesScenarios);
        QCOMPARE(supply.charged, Time(3));
        QCOMPARE(supply.requested, Time(2));
        QCOMPARE(supply.steps.size(), 2U);
        for (const SuppliedStep& step : supply.steps) {
            QCOMPARE(Rbf(set.tasks[0], step.scenario).at(step.step.after + oneTick), step.step.value);
        }
    }

    void threadsAgreeWithOneAnother() {
        for (const FrameOrder order : {FrameOrder::Any, FrameOrder::Cyclic, FrameOrder::Graph}) {
            const TimedSet set = timed(generate({.tasks = 7, .longestBase = 10'000'000, .order = order}));
            const Analysis several = exactSearch(set, {.budget = Budget(600), .threads = 4});
            QCOMPARE(uppers(several), uppers(exactSearch(set, {.budget = Budget(600), .threads = 1})));
            checkWitnesses(set, several);
        }
    }

    void aStoppedSearchIsSoundAndCanGoOn() {
        const TimedSet set = timed(generate({.tasks = 30, .frames = 5}));
        std::stop_source source;
        const auto stopAtOnce = [&](const SearchProgress&) { source.request_stop(); };
        const auto first = std::make_shared<const Analysis>(
            exactSearch(set, {.budget = Budget(1e9), .stop = source.get_token(), .onProgress = stopAtOnce}));
        QVERIFY(progressOf(*first).closed < progressOf(*first).frames);
        checkWitnesses(set, *first);

        const Analysis second = exactSearch(set, {.budget = Budget(0.1), .resume = first});
        for (const FrameRef frame : set.frames()) {
            QVERIFY(second.frame(frame).lower() >= first->frame(frame).lower());
            QVERIFY(second.frame(frame).upper <= first->frame(frame).upper);
        }
    }
};

STEPBOUND_TEST(ExactSearchTest)
#include "exact_search_test.moc"
