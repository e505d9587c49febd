#include "tests/core/support/policies.h"

#include "core/io/writing.h"
#include "tests/core/support/reference.h"

namespace stepbound::test {
namespace {

void addSections(Frame& frame, std::int64_t from, std::int64_t until, const std::string& free, Random& random) {
    while (from < until && !free.empty() && random.below(4) != 0) {
        const std::int64_t start = random.below(2) == 0 ? from : random.between(from, until - 1);
        const std::int64_t end = random.below(2) == 0 ? until : random.between(start + 1, until);
        const std::size_t pick = random.below(free.size());
        frame.sections.push_back({free.substr(pick, 1), end - start, start});
        // Mostly in one order, since a cycle leaves nothing to prove.
        addSections(frame, start, end, random.below(8) == 0 ? std::string(free).erase(pick, 1) : free.substr(pick + 1),
                    random);
        from = end;
    }
}

TaskSet underPolicy(TaskSet set, const Mixture& policy, Random& random) {
    set.scheduler = policy.scheduler;
    set.arrivals = policy.arrivals;
    set.protocol = policy.protocol.value_or(Protocol::Ceiling);
    for (Task& task : set.tasks) {
        task.preemptive = !policy.nonPreemptive || random.below(2) == 0;
        task.blocking = policy.keepsTypedBlocking ? task.blocking : 0;
        task.offset = policy.arrivals == Arrivals::Periodic ? random.between(0, 5) : 0;
        for (Frame& frame : task.frames) {
            addSections(frame, 0, Tick{}.floor(frame.wcet).ticks(), policy.protocol ? "QRS" : "", random);
        }
    }
    return set;
}

} // namespace

TaskSet under(TaskSet set, Scheduler scheduler) {
    set.scheduler = scheduler;
    return set;
}

TaskSet nonPreemptive(TaskSet set) {
    for (Task& task : set.tasks) {
        task.preemptive = false;
    }
    return set;
}

void forEveryMixture(int usualRounds, const Shape& shape, const std::function<void(const TaskSet&)>& check) {
    std::vector<Mixture> mixtures;
    for (const Scheduler scheduler : allSchedulers) {
        for (const Arrivals arrivals : allArrivals) {
            for (const bool someAreNonPreemptive : {false, true}) {
                // Most analyses and most users have no locks.
                mixtures.insert(mixtures.end(), 3, {scheduler, arrivals, someAreNonPreemptive});
                for (const Protocol protocol : allProtocols) {
                    mixtures.push_back({scheduler, arrivals, someAreNonPreemptive, protocol});
                }
            }
        }
    }
    for (std::size_t round = 0; round < mixtures.size() * rounds(usualRounds) && !QTest::currentTestFailed(); ++round) {
        Random random(round, 1);
        Mixture mixture = mixtures[round % mixtures.size()];
        mixture.keepsTypedBlocking = random.below(6) == 0;
        TaskSet plain = randomSet(random, shape);
        while (plain.tasks.size() < 2) {
            plain = randomSet(random, shape);
        }
        const TaskSet set = underPolicy(plain, mixture, random);
        check(set);
        if (QTest::currentTestFailed()) {
            qWarning("in round %zu, the set was\n%s", round, io::toJson(set).constData());
        }
    }
}

void forRandomSetsUnder(const Mixture& policy, int usualRounds, const Shape& shape,
                        const std::function<void(const TaskSet&)>& check) {
    Random random(1);
    forRandomSets(usualRounds, shape, [&](const TaskSet& plain) {
        const TaskSet set = underPolicy(plain, policy, random);
        check(set);
        if (QTest::currentTestFailed()) {
            qWarning("under its policy, the set was\n%s", io::toJson(set).constData());
        }
    });
}

Analysis analyseExactly(const TimedSet& set) {
    const bool mayNeverClose = slowLoad(set) == Ratio{1, 1} && set.scheduler == Scheduler::FixedPriority;
    return analyse(set, {Method::Exact, 1, {.budget = Budget(mayNeverClose ? 0.02 : 600), .threads = 1}});
}

void checkWitnesses(const TimedSet& set, const Analysis& analysis) {
    for (const FrameRef frame : set.frames()) {
        const FrameResult& result = analysis.frame(frame);
        QCOMPARE(result.verdict == Verdict::Unschedulable,
                 result.overloaded || result.lower() > set.frame(frame).deadline);
        const WorstCase worstCase = worstCaseOf(set, frame, result);
        const Schedule schedule = worstCase.schedule();
        const std::optional<Time> response = worstCase.responseIn(schedule);
        QVERIFY(!result.upper || response <= result.upper);
        if (result.witness) {
            QCOMPARE(response, result.lower());
            QCOMPARE(schedule.jobs[frame.task][worstCase.job.job].frame, frame.frame);
        }
    }
}

std::int64_t partsOfATickFor(const TimedSet& set) {
    const bool mayBeBlockedByAll = set.hasSections() && !rulesOf(set.protocol).blocksOnlyAtStart();
    return set.isIndependent() ? 1 : mayBeBlockedByAll ? std::max<std::int64_t>(std::ssize(set.tasks), 2) : 2;
}

void checkAgainstWalk(const TimedSet& set, bool isExact, WalkTally& tally) {
    constexpr std::size_t mostStates = 6000;
    const std::int64_t parts = partsOfATickFor(set);
    const auto walked = worstUnderPolicy(rescaled(set, parts, parts), mostStates);
    if (!walked) {
        return;
    }
    const Analysis test = analyse(set);
    const Analysis exact = analyseExactly(set);
    bool closed = true;
    for (const FrameRef frame : set.frames()) {
        const Time truth(((*walked)[frame.task][frame.frame].ticks() + parts - 1) / parts);
        for (const Analysis* analysis : {&test, &exact}) {
            QVERIFY(!analysis->frame(frame).overloaded);
            QVERIFY(analysis->frame(frame).upper.value_or(never) >= truth);
            QVERIFY(analysis->frame(frame).lower() <= truth);
        }
        closed = closed && exact.frame(frame).closed();
    }
    QVERIFY(closed || !isExact);
    checkWitnesses(set, test);
    checkWitnesses(set, exact);
    ++tally.walked;
    tally.closed += closed ? 1 : 0;
}

} // namespace stepbound::test
