#include "core/advice/comparison.h"
#include "core/blocking/matching.h"
#include "core/request/scenarios.h"
#include "tests/core/support/policies.h"
#include "tests/core/support/reference.h"
#include "tests/suite.h"

#include <numeric>

using namespace stepbound;
using namespace stepbound::test;

namespace {

constexpr Shape roomy{.mostTasks = 5, .mostFrames = 2, .longestSeparation = 24};

TaskSet withSections(TaskSet set, Protocol protocol, const std::vector<std::vector<Section>>& sections) {
    set.protocol = protocol;
    for (TaskIndex task = 0; task < sections.size(); ++task) {
        set.frame({task, 0}).sections = sections[task];
    }
    return set;
}

/// Their table 11.11.
TaskSet burnsAndWellings(Protocol protocol) {
    TaskSet set = withSections(setOf({{{5, 100}}, {{4, 100}}, {{2, 100}}, {{6, 100}}}), protocol,
                               {{{"Q", 1, 2}, {"V", 1, 3}}, {{"V", 2, 1}}, {}, {{"Q", 4, 1}}});
    set.tasks[0].offset = 4;
    set.tasks[1].offset = set.tasks[2].offset = 2;
    return set;
}

TaskSet crossedLocks(Protocol protocol) {
    return withSections(setOf({{{4, 20}}, {{4, 30}}, {{1, 40}}}), protocol,
                        {{{"A", 3, 0}, {"B", 1, 1}}, {{"B", 3, 0}, {"A", 1, 2}}});
}

Schedule ownSchedule(const TimedSet& set, Time until) {
    std::vector<Scenario> scenarios;
    std::ranges::transform(set.tasks, std::back_inserter(scenarios), chosenScenario);
    return simulate(set, scenarios, {until});
}

QString blockingText(const TaskSet& set) {
    QStringList values;
    for (const TaskResult& task : analyse(timed(set)).tasks) {
        values << (task.blocking ? QString::number(task.blocking->ticks()) : "none");
    }
    return values.join(' ');
}

/// In tenths of a tick. Lower tasks come first, each preempted just inside one of its sections, and some jobs end
/// early.
WorstCase guidedCase(const TimedSet& set, Random& random) {
    Arrangement arrangement{.job = {random.below(set.tasks.size()), 0}, .until = Time(70)};
    for (const TimedTask& task : set.tasks) {
        arrangement.scenarios.push_back(randomScenario(task, 4, random.below(1000)));
    }
    for (TaskIndex task = set.tasks.size(); task-- > arrangement.job.task;) {
        const std::vector<TimedSection>& sections =
            set.frame({task, arrangement.scenarios[task].frames.front()}).sections;
        if (random.below(5) != 0) {
            arrangement.headStarts.push_back(
                {task, sections.empty() ? zeroTime : sections[random.below(sections.size())].start});
        }
    }
    WorstCase guided = replayOf(set, arrangement);
    for (int change = 0; change < 3; ++change) {
        const JobRef job{random.below(set.tasks.size()), random.below(3)};
        if (random.below(2) == 0) {
            guided.options.executions[job] = Time(random.between(1, 6 * guided.fineness));
        } else {
            guided.set.tasks[job.task].delays[job.job] += Time(random.between(0, 3 * guided.fineness));
        }
    }
    return guided;
}

bool someJobPassesItsBound(const WorstCase& guided, const Schedule& schedule, const Analysis& analysis) {
    for (TaskIndex task = 0; task < schedule.jobs.size(); ++task) {
        for (const ScheduledJob& job : schedule.jobs[task]) {
            const std::optional<Time> bound = analysis.frame({task, job.frame}).upper;
            if (bound && job.finish.value_or(schedule.end) - job.arrival > *bound * guided.fineness) {
                return true;
            }
        }
    }
    return false;
}

bool resourcesAreExclusive(const Schedule& schedule) {
    std::vector<Hold> holds;
    for (const std::vector<ScheduledJob>& jobs : schedule.jobs) {
        for (const ScheduledJob& job : jobs) {
            holds.insert(holds.end(), job.holds.begin(), job.holds.end());
        }
    }
    std::ranges::sort(holds, {},
                      [](const Hold& hold) { return std::tuple(hold.resource, hold.when.from, hold.when.until); });
    return std::ranges::adjacent_find(holds, [](const Hold& a, const Hold& b) {
               return a.resource == b.resource && a.when.until > b.when.from;
           }) == holds.end();
}

} // namespace

class BlockingTest : public QObject {
    Q_OBJECT

private slots:
    void burnsAndWellingsHighestTaskUnderEachProtocol() {
        for (const auto& [protocol, response] :
             {std::pair(Protocol::None, 12), {Protocol::Pip, 9}, {Protocol::Pcp, 7}, {Protocol::Ceiling, 6}}) {
            QCOMPARE(ownSchedule(timed(burnsAndWellings(protocol)), Time(20)).jobs[0][0].response(),
                     std::optional(Time(response)));
        }
    }

    void theScheduleSaysWhoWaitsForWhomAndWhy() {
        const Schedule inheriting = ownSchedule(timed(burnsAndWellings(Protocol::Pip)), Time(20));
        const Wait& direct = inheriting.jobs[0][0].waits.at(0);
        QVERIFY(direct.why == Wait::Why::Resource && direct.holder.task == 3 &&
                direct.when == (Interval{Time(6), Time(9)}));
        QVERIFY(inheriting.jobs[2][0].waits.at(0).why == Wait::Why::Inheritance);
        const ScheduledJob& lowest = inheriting.jobs[3][0];
        QVERIFY(lowest.boosts.size() == 1 && lowest.boosts[0].task == 0 && lowest.boosts[0].when == direct.when);
        QVERIFY(lowest.holds.at(0).when == (Interval{Time(1), Time(9)}));
        QCOMPARE(lowest.preemptions, 2U);
        QVERIFY(ownSchedule(timed(burnsAndWellings(Protocol::Pcp)), Time(20)).jobs[1][0].waits.at(0).why ==
                Wait::Why::Ceiling);
        QVERIFY(ownSchedule(timed(burnsAndWellings(Protocol::Npp)), Time(20)).jobs[1][0].waits.at(0).why ==
                Wait::Why::NonPreemptive);
    }

    void buttazzosTable() {
        const auto table = [](Protocol protocol) {
            return withSections(
                setOf({{{20, 100}}, {{20, 200}}, {{20, 300}}, {{20, 400}}}), protocol,
                {{{"A", 1}, {"B", 2}}, {{"B", 9}, {"C", 3}}, {{"A", 8}, {"B", 7}}, {{"A", 6}, {"B", 5}, {"C", 4}}});
        };
        QCOMPARE(blockingText(table(Protocol::Pip)), "17 13 6 0");
        QCOMPARE(blockingText(table(Protocol::Ceiling)), "9 8 6 0");
        QCOMPARE(blockingText(table(Protocol::None)), "none none none 0");
        QCOMPARE(inheritanceSumsOf(timed(table(Protocol::Pip)), 1).bound(), Time(14));
        QVERIFY(ceilingsOf(timed(table(Protocol::Pip))) == (std::vector<TaskIndex>{0, 0, 1}));
        const std::vector<ComparedProtocol> compared = compareProtocols(timed(table(Protocol::None)));
        QVERIFY(compared[0].analysis.obstacle == Obstacle::PlainLocks);
        QCOMPARE(uppers(compared[2].analysis), "37 53 66 80");
    }

    void blockersSayWhy() {
        const TimedSet set = timed(withSections(setOf({{{2, 50}}, {{1, 55}}, {{4, 60}}, {{6, 70}}}), Protocol::Pip,
                                                {{{"Q", 1}}, {}, {{"Q", 3, 0}, {"R", 1, 1}}, {{"R", 5}}}));
        const std::vector<Blocking> blocking = blockingOf(set);
        QCOMPARE(blocking[0].derived, std::optional(Time(8)));
        QVERIFY(blocking[0].blockers[0].why == Blocker::Why::Nesting &&
                blocking[0].blockers[1].why == Blocker::Why::Direct);
        QVERIFY(blocking[1].blockers[1].why == Blocker::Why::PushThrough);
        QCOMPARE(analyseExactly(set).frame({0, 0}).lower(), std::optional(Time(10)));
    }

    void crossedLocksDeadlockUnlessCeilingsPreventIt() {
        for (const Protocol protocol : {Protocol::None, Protocol::Pip}) {
            const TimedSet set = timed(crossedLocks(protocol));
            const Analysis test = analyse(set);
            QVERIFY(test.obstacle == Obstacle::Deadlock && test.nestingCycle.size() == 2);
            QCOMPARE(uppers(test), "none none 9");
            const Analysis exact = analyseExactly(set);
            QCOMPARE(exact.verdict, Verdict::Unschedulable);
            QVERIFY(exact.frame({0, 0}).witness->unfinished);
            QCOMPARE(worstCaseOf(set, {0, 0}, exact.frame({0, 0})).schedule().deadlock->jobs.size(), 2U);
        }
        QCOMPARE(analyse(timed(crossedLocks(Protocol::Pcp))).verdict, Verdict::Schedulable);
    }

    void whatNoAnalysisCoversIsNotProvenAndSaysWhy() {
        TaskSet jittery = under(burnsAndWellings(Protocol::Ceiling), Scheduler::Edf);
        jittery.tasks[0].jitter = 1;
        for (const auto& [set, obstacle] :
             {std::pair(jittery, Obstacle::CeilingWithJitter),
              {under(burnsAndWellings(Protocol::Pip), Scheduler::Edf), Obstacle::ProtocolUnderEdf},
              {nonPreemptive(burnsAndWellings(Protocol::Pcp)), Obstacle::NonPreemptiveWithProtocol}}) {
            for (const Analysis& analysis : {analyse(timed(set)), analyseExactly(timed(set))}) {
                QCOMPARE(analysis.verdict, Verdict::NotProven);
                QVERIFY(analysis.obstacle == obstacle);
            }
        }
    }

    void davisCanMessagesAreWorstAtTheSecondJob() {
        const TimedSet set = timed(nonPreemptive(setOf({{{100, 250}}, {{100, 350, 325}}, {{100, 350, 325}}})));
        const Analysis analysis = analyseExactly(set);
        QCOMPARE(uppers(analysis), "200 300 350");
        QCOMPARE(analysis.frame({2, 0}).witness->ownJobs.size(), 2U);
        const WorstCase highest = worstCaseOf(set, {0, 0}, analysis.frame({0, 0}));
        QCOMPARE(highest.set.tick.toDecimal(*highest.schedule().jobs[0][0].response()), decimal("199.5"));
    }

    void withoutPreemptionAShorterJobCanMakeAnotherLate() {
        TaskSet written = nonPreemptive(setOf({{{1, 20, 2}}, {{3, 20}}, {{5, 20}}}));
        written.tasks[0].offset = 3;
        const std::vector<Scenario> once(3, {{0}});
        QCOMPARE(simulate(timed(written), once, {Time(20)}).misses(), 0U);
        QCOMPARE(simulate(timed(written), once, {.until = Time(20), .executions = {{{1, 0}, Time(2)}}}).misses(), 1U);
    }

    void nonPreemptiveResponsesAreThoseOfEverySchedule() {
        WalkTally tally;
        forRandomSetsUnder({.nonPreemptive = true}, 100, {.mostFrames = 2, .longestSeparation = 5},
                           [&](const TaskSet& written) {
                               const TimedSet set = timed(written);
                               checkAgainstWalk(set, slowLoad(set) < Ratio{1, 1}, tally);
                           });
        QVERIFY(tally.closed > 25);
    }

    void everyScheduleWithLocksLiesBetweenWitnessAndBound() {
        for (const Scheduler scheduler : allSchedulers) {
            WalkTally tally;
            for (const Protocol protocol : allProtocols) {
                forRandomSetsUnder({.scheduler = scheduler, .protocol = protocol}, 12, {2, 2, 6, false, false},
                                   [&](const TaskSet& set) { checkAgainstWalk(timed(set), false, tally); });
            }
            QVERIFY(tally.walked > 40);
        }
    }

    // A task whose jobs take one of several sections is one with a frame for each, in any order.
    void alternativesLieBetweenWitnessAndBound() {
        int walked = 0;
        int reached = 0;
        const auto check = [&](TaskSet set) {
            TaskSet unfolded = set;
            for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
                Frame& frame = set.frame({task, 0});
                frame.alternatives = true;
                unfolded.tasks[task] = {.frames = {frame}, .jitter = set.tasks[task].jitter};
                unfolded.tasks[task].frames.resize(std::max<std::size_t>(frame.sections.size(), 1), frame);
                for (std::size_t item = 0; Frame & each : unfolded.tasks[task].frames) {
                    each.name.clear();
                    each.sections.assign(frame.sections.empty() ? 0 : 1,
                                         frame.sections.empty() ? Section() : frame.sections[item++]);
                }
                set.tasks[task] = {.frames = {frame}, .jitter = set.tasks[task].jitter};
            }
            const std::int64_t parts = partsOfATickFor(timed(set));
            const auto worst = worstUnderPolicy(rescaled(timed(unfolded), parts, parts), 6000);
            const Analysis analysis = analyseExactly(timed(set));
            for (TaskIndex task = 0; worst && task < set.tasks.size(); ++task) {
                const Time truth((std::ranges::max((*worst)[task]).ticks() + parts - 1) / parts);
                const FrameResult& result = analysis.frame({task, 0});
                QVERIFY(result.lower() <= truth && truth <= result.upper.value_or(never));
                reached += result.lower() == truth ? 1 : 0;
                ++walked;
            }
            checkWitnesses(timed(set), analysis);
        };
        for (const Scheduler scheduler : allSchedulers) {
            for (const Protocol protocol : allProtocols) {
                forRandomSetsUnder({.scheduler = scheduler, .protocol = protocol}, 15, {3, 1, 8, true, false}, check);
            }
        }
        QVERIFY(walked > 150 && reached * 10 > walked * 8);
    }

    void aBlockerTakesTheAlternativeThatBlocks() {
        TaskSet set = setOf({{{3, 10, 4}}, {{6, 40}}});
        set.frame({0, 0}).sections = {{"disk", 2}, {"bus", 2}};
        set.frame({1, 0}).sections = {{"own", 6}, {"bus", 2}};
        set.frame({0, 0}).alternatives = set.frame({1, 0}).alternatives = true;
        for (const Protocol protocol : {Protocol::Ceiling, Protocol::Pip, Protocol::Pcp}) {
            set.protocol = protocol;
            const FrameResult result = analyseExactly(timed(set)).frame({0, 0});
            QVERIFY(result.upper == Time(5) && result.lower() == Time(5) && result.verdict == Verdict::Unschedulable);
        }
    }

    void theWalkKnowsEachProtocol() {
        const auto worstOfHighest = [](Protocol protocol) {
            const TaskSet set =
                withSections(setOf({{{2, 12}}, {{3, 12}}, {{2, 12}}}), protocol, {{{"A", 1}}, {}, {{"A", 2}}});
            return worstUnderPolicy(timed(set), 100'000).value()[0][0];
        };
        QCOMPARE(worstOfHighest(Protocol::None), Time(6));
        for (const Protocol protocol : {Protocol::Npp, Protocol::Pip, Protocol::Pcp, Protocol::Ceiling}) {
            QCOMPARE(worstOfHighest(protocol), Time(3));
            QCOMPARE(someScheduleMisses(withTasks(timed(crossedLocks(protocol)), {0, 1}), 100'000).value(),
                     protocol == Protocol::Pip);
        }
    }

    void theSearchClosesWithoutPreemption() {
        forRandomSetsUnder({.nonPreemptive = true, .keepsTypedBlocking = true}, 150, {4, 3, 24},
                           [](const TaskSet& written) {
                               if (const TimedSet set = timed(written); slowLoad(set) < Ratio{19, 20}) {
                                   const Analysis analysis = analyseExactly(set);
                                   QCOMPARE(progressOf(analysis).closed, progressOf(analysis).frames);
                                   checkWitnesses(set, analysis);
                               }
                           });
    }

    void theMatchingIsTheHeaviestOfAll() {
        for (int seed = 0; seed < rounds(100); ++seed) {
            Random random(seed);
            std::vector<std::size_t> columns(random.between(1, 5));
            std::vector weights(random.below(columns.size()) + 1, std::vector<Time>(columns.size()));
            for (std::vector<Time>& row : weights) {
                std::ranges::generate(row, [&] { return Time(std::max<std::int64_t>(0, random.between(-4, 9))); });
            }
            const auto weightOf = [&](const std::vector<std::size_t>& choice) {
                Time sum;
                for (std::size_t row = 0; row < weights.size(); ++row) {
                    sum += weights[row][choice[row]];
                }
                return sum;
            };
            std::iota(columns.begin(), columns.end(), 0);
            Time heaviest;
            do {
                heaviest = std::max(heaviest, weightOf(columns));
            } while (std::ranges::next_permutation(columns).found);
            QCOMPARE(weightOf(heaviestMatching(weights)), heaviest);
        }
    }

    void noScheduleWithLocksPassesABound() {
        for (const Scheduler scheduler : {Scheduler::FixedPriority, Scheduler::Edf}) {
            for (const Protocol protocol : allProtocols) {
                const bool isSafe = protocol == Protocol::Npp || protocol == Protocol::Ceiling;
                Random random(0);
                forRandomSetsUnder({scheduler, {}, isSafe, protocol}, isSafe || scheduler != Scheduler::Edf ? 40 : 5,
                                   roomy, [&](const TaskSet& written) {
                                       const TimedSet set = timed(written);
                                       const Analysis analysis =
                                           analyse(set, {Method::Exact, 1, {.budget = Budget(0.01), .threads = 1}});
                                       checkWitnesses(set, analysis);
                                       for (int round = 0; round < 25; ++round) {
                                           const WorstCase guided = guidedCase(set, random);
                                           const Schedule schedule = guided.schedule();
                                           QVERIFY(!someJobPassesItsBound(guided, schedule, analysis));
                                           QVERIFY(resourcesAreExclusive(schedule));
                                           QVERIFY(!schedule.deadlock || analysis.obstacle);
                                       }
                                   });
            }
        }
    }

    void thoseSchedulesCatchABoundThatIgnoresNesting() {
        int caught = 0;
        Random random(0);
        forRandomSetsUnder({.protocol = Protocol::Pip}, 300, roomy, [&](const TaskSet& written) {
            const TimedSet set = timed(written);
            TimedSet flat = set;
            for (const FrameRef frame : set.frames()) {
                for (TimedSection& section : flat.tasks[frame.task].frames[frame.frame].sections) {
                    section.outer.reset();
                }
            }
            const Analysis right = analyse(set);
            const Analysis wrong = analyse(flat);
            for (int round = 0; round < 25 && !right.obstacle && uppers(wrong) != uppers(right); ++round) {
                const WorstCase guided = guidedCase(set, random);
                const Schedule schedule = guided.schedule();
                QVERIFY(!someJobPassesItsBound(guided, schedule, right));
                caught += someJobPassesItsBound(guided, schedule, wrong) ? 1 : 0;
            }
        });
        QVERIFY(caught > 0);
    }
};

STEPBOUND_TEST(BlockingTest)
#include "blocking_test.moc"
