#include "core/analysis/analyse.h"
#include "core/request/scenarios.h"
#include "core/schedule/simulator.h"
#include "core/study/exercise.h"
#include "tests/suite.h"

#include <QTest>

namespace stepbound {

class ExerciseTest : public QObject {
    Q_OBJECT

private slots:
    void everyExerciseIsWhatItsSheetSays() {
        std::array<int, 3> outcomes{};
        for (std::uint64_t seed = 1; seed <= 300; ++seed) {
            const Exercise exercise = exerciseFrom(seed);
            const TimedSet set = timed(exercise.set);
            const Analysis test = mrbfTest(set);
            const FrameResult exact = exactSearch(set, {.threads = 1}).frame(Exercise::subject);
            QVERIFY(test.tasks[0].verdict == Verdict::Schedulable && test.tasks[1].verdict == Verdict::Schedulable);
            QVERIFY(test.frame(Exercise::subject).upper == exercise.bound && exercise.bound <= Exercise::longestBound);
            QVERIFY(exact.closed() && exact.upper == exercise.exactResponse && exercise.exactResponse < exercise.bound);

            std::vector<Scenario> scenarios;
            for (const TimedTask& task : set.tasks) {
                scenarios.push_back(chosenScenario(task));
                for (const TimedFrame& frame : task.frames) {
                    QVERIFY(set.tick.decimals == 0 &&
                            std::max({frame.wcet, frame.deadline, frame.separation}) <= Time(30));
                }
            }
            const Schedule schedule = simulate(set, scenarios, {.until = Time(30)});
            QVERIFY(schedule.jobs[Exercise::subject.task].front().finish == exercise.exactResponse);
            const Time deadline = set.frame(Exercise::subject).deadline;
            ++outcomes.at((exercise.exactResponse <= deadline ? 1 : 0) + (exercise.bound <= deadline ? 1 : 0));
        }
        QVERIFY(std::ranges::min(outcomes) > 70);
    }

    /// Sheets that were handed out must keep their solutions.
    void aSeedKeepsItsExercise() {
        QStringList numbers;
        for (const Task& task : exerciseFrom(1).set.tasks) {
            for (const Frame& frame : task.frames) {
                numbers << QString::fromStdString(frame.wcet.toString() + '/' + frame.effectiveDeadline().toString());
            }
        }
        QCOMPARE(numbers.join(u' '), "1/4 2/11 2/7 3/11 3/11");
    }
};

} // namespace stepbound

STEPBOUND_TEST(stepbound::ExerciseTest)
#include "exercise_test.moc"
