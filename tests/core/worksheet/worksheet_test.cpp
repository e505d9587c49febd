#include "core/analysis/analyse.h"
#include "core/study/exercise.h"
#include "core/worksheet/topics.h"
#include "core/worksheet/worksheet.h"
#include "tests/suite.h"

using namespace stepbound;

namespace {

constexpr std::array allTopics{Topic::FixedPriorities, Topic::Edf,       Topic::Offsets,
                               Topic::Multiframe,      Topic::Resources, Topic::NonPreemptive};

Task sporadic(const char* name, int wcet, int period) {
    return {.name = name, .frames = {{"a", wcet, period}}};
}

Painting paintingOf(const Worksheet& sheet) {
    Painting painting(sheet.slotCount);
    for (TaskIndex task = 0; task < sheet.schedule.jobs.size(); ++task) {
        for (const ScheduledJob& job : sheet.schedule.jobs[task]) {
            for (const Interval& run : job.runs) {
                std::fill(painting.begin() + run.from / sheet.slot, painting.begin() + run.until / sheet.slot, task);
            }
        }
    }
    return painting;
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
                const Painting right = paintingOf(sheet);
                ++verdicts[sheet.analysis.verdict];
                QVERIFY(sheet.slotCount > 0 && !firstMistake(sheet, right));
                for (std::size_t slot = 0; slot < sheet.slotCount; ++slot) {
                    for (const std::optional<TaskIndex> other : painted(".ABC")) {
                        Painting wrong = right;
                        wrong[slot] = other;
                        const auto mistake = firstMistake(sheet, wrong);
                        const bool mayTie = topic == Topic::Edf && other && right[slot];
                        QVERIFY(wrong == right ||
                                (mayTie ? !mistake || mistake->slot >= slot : mistake && mistake->slot == slot));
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
