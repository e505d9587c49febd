#include "core/analysis/analyse.h"
#include "core/study/exercise.h"
#include "core/worksheet/topics.h"
#include "core/worksheet/worksheet.h"
#include "tests/core/support/policies.h"
#include "tests/suite.h"

using namespace stepbound;

namespace {

constexpr std::array allTopics{Topic::FixedPriorities, Topic::Edf,       Topic::Offsets,
                               Topic::Multiframe,      Topic::Resources, Topic::NonPreemptive};

Task sporadic(const char* name, int wcet, int period) {
    return {.name = name, .frames = {{"a", wcet, period}}};
}

/// Among the task's jobs that are released and not done, in the sheet's own schedule.
Time earliestDeadlineOf(const Worksheet& sheet, TaskIndex task, std::size_t slot) {
    const Time now = sheet.slot * static_cast<std::int64_t>(slot);
    Time earliest = never;
    for (const ScheduledJob& job : sheet.schedule.jobs[task]) {
        earliest = job.release <= now && job.finish.value_or(never) > now ? std::min(earliest, job.deadline) : earliest;
    }
    return earliest;
}

/// A letter for each slot, and a dot for an idle one.
Painting painted(std::string_view letters) {
    Painting painting;
    for (const char letter : letters) {
        painting.push_back(letter == '.' ? std::nullopt : std::optional<TaskIndex>(letter - 'A'));
    }
    return painting;
}

} // namespace

class WorksheetTest : public QObject {
    Q_OBJECT

private slots:
    void theSimulatorIsRightAndEveryOtherSlotIsCaught() {
        for (const Topic topic : allTopics) {
            std::map<Verdict, int> verdicts;
            for (std::uint64_t seed = 1; seed <= 20; ++seed) {
                const Worksheet sheet(exerciseSet(topic, seed));
                const Painting right = test::paintingOf(sheet.schedule, sheet.slot);
                ++verdicts[sheet.analysis.verdict];
                QVERIFY(sheet.slotCount > 0 && !firstMistake(sheet, right));
                for (std::size_t slot = 0; slot < sheet.slotCount; ++slot) {
                    for (const std::optional<TaskIndex> other : painted(".ABC")) {
                        Painting wrong = right;
                        wrong[slot] = other;
                        const auto mistake = firstMistake(sheet, wrong);
                        const bool isRight =
                            other == right[slot] ||
                            (topic == Topic::Edf && other && right[slot] &&
                             earliestDeadlineOf(sheet, *other, slot) == earliestDeadlineOf(sheet, *right[slot], slot));
                        QCOMPARE(!mistake || mistake->slot > slot, isRight);
                        QVERIFY(!mistake || mistake->slot >= slot);
                    }
                }
            }
            QVERIFY(verdicts[Verdict::Schedulable] > 0 && verdicts[Verdict::Unschedulable] > 0 &&
                    verdicts[Verdict::NotProven] == 0);
        }
    }

    void anyWayOfBreakingATieIsRight() {
        const Worksheet sheet({.tasks = {sporadic("A", 1, 3), sporadic("B", 3, 6)}, .scheduler = Scheduler::Edf});
        QVERIFY(!firstMistake(sheet, painted("ABBBA.")) && !firstMistake(sheet, painted("ABBAB.")));
        QVERIFY(firstMistake(sheet, painted("BABBA."))->why == SlotMistake::Why::EarlierDeadline);
        QVERIFY(firstMistake(sheet, painted("ABBA.B"))->why == SlotMistake::Why::Idle);
        QCOMPARE(firstMistake(sheet, painted("ABBABB"))->slot, 5U);
    }

    void aJobThatIsDueEarlierGoesAheadOfItsOwnTask() {
        const Worksheet sheet(
            {.tasks = {{"A", {{"a", 2, 1, 10}, {"b", 1, 9, 2}}, FrameOrder::Cyclic}, {"B", {{"a", 2, 10, 5}}}},
             .scheduler = Scheduler::Edf,
             .arrivals = Arrivals::Periodic});
        QVERIFY(!firstMistake(sheet, painted("BABAA.....")));
        const auto mistake = firstMistake(sheet, painted("BBAAA....."));
        QVERIFY(mistake && mistake->slot == 1 && mistake->why == SlotMistake::Why::EarlierDeadline);
        QVERIFY(mistake->other == (JobRef{0, 1}));
    }

    void withJitterAnIterationFromZeroAlreadyMeetsAJob() {
        using enum IterationCheck::Outcome;
        TaskSet set{.tasks = {sporadic("A", 2, 10), sporadic("B", 6, 20)}};
        set.tasks[0].jitter = 3;
        const Worksheet sheet(set);
        for (const std::vector<Decimal>& right :
             std::vector<std::vector<Decimal>>{{0, 8, 10}, {6, 8, 10}, {0, 6, 8, 10}}) {
            QVERIFY(checkIteration(sheet, right).outcome == Right);
        }
        QVERIFY(checkIteration(sheet, {0, 7, 8}).outcome == WrongStep);
    }

    void blockingThatPeriodicArrivalsRuleOutIsNotAskedFor() {
        TaskSet set = test::nonPreemptive({.tasks = {sporadic("A", 2, 10), sporadic("B", 4, 10)}});
        QVERIFY(Worksheet(set).blockings == (std::vector{Time(4), zeroTime}));
        set.arrivals = Arrivals::Periodic;
        QVERIFY(Worksheet(set).blockings.empty());
    }

    void anIterationMayStartFromTheWcetWithoutTheBlocking() {
        TaskSet set{.tasks = {sporadic("A", 2, 10), sporadic("B", 3, 20)}};
        set.tasks[1].blocking = 1;
        QVERIFY(checkIteration(Worksheet(set), {3, 6, 6}).outcome == IterationCheck::Outcome::Right);
        QVERIFY(checkIteration(Worksheet(set), {3, 5, 5}).outcome == IterationCheck::Outcome::WrongStep);
    }

    void theFirstWrongIterationIsFound() {
        using enum IterationCheck::Outcome;
        const Worksheet sheet({.tasks = {sporadic("B", 2, 5), sporadic("C", 2, 10), sporadic("A", 3, 20)}});
        for (const std::vector<Decimal>& right :
             std::vector<std::vector<Decimal>>{{3, 7, 9, 9}, {3, 7, 9}, {7, 9, 9}, {0, 3, 7, 9}}) {
            QVERIFY(checkIteration(sheet, right).outcome == Right);
        }
        QVERIFY(checkIteration(sheet, {3, 7}).outcome == Unfinished &&
                checkIteration(sheet, {9, 9}).outcome == WrongStart);
        QVERIFY(checkIteration(sheet, {3, 7, 11, 13}).outcome == WrongStep);
        QCOMPARE(checkIteration(sheet, {3, 7, 11, 13}).step, 2U);
    }

    void seedsKeepTheirSets() {
        QVERIFY(exerciseSet(Topic::Multiframe, 42) == exerciseFrom(42).set);
        QStringList sets;
        for (const Topic topic : allTopics) {
            QStringList tasks;
            for (const Task& task : exerciseSet(topic, 7).tasks) {
                const Frame& frame = task.frames.front();
                tasks << QString::fromStdString(frame.wcet.toString() + '/' + frame.effectiveDeadline().toString() +
                                                '/' + frame.separation.toString());
            }
            sets << tasks.join(u' ');
        }
        QCOMPARE(sets.join(u';'), "1/4/4 5/14/14 6/20/20;2/4/5 1/8/8 1/9/10;3/5/6 3/6/12 3/7/12;1/6/6 2/6/6 "
                                  "2/9/30;3/7/12 4/8/14 4/10/15;2/4/6 2/6/10 2/14/20");
    }
};

STEPBOUND_TEST(WorksheetTest)
#include "worksheet_test.moc"
