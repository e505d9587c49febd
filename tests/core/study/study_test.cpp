#include "core/advice/priorities.h"
#include "core/analysis/analyse.h"
#include "core/study/study.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

StudyOptions smallStudy() {
    return {.generator = {.tasks = 4, .frames = 3, .shortestBase = 100, .longestBase = 1000},
            .utilisations = {decimal("0.5"), decimal("0.8")},
            .sets = 40,
            .budget = Budget(600)};
}

} // namespace

class StudyTests : public QObject {
    Q_OBJECT

private slots:
    void aSeedGivesTheSameNumbersInEveryRelease() {
        const TaskSet set = generate({.tasks = 2, .frames = 2, .seed = 7});
        QStringList numbers;
        for (const FrameRef frame : timed(set).frames()) {
            numbers +=
                QString::fromStdString(set.frame(frame).wcet.toString() + '/' + set.frame(frame).separation.toString());
        }
        QCOMPARE(numbers.join(' '), "19583576/58742968 17390612/81017545 110752642/302088937 60019212/241639144");
        QVERIFY(generate({}, 1).tasks != generate({}, 2).tasks);
    }

    void setsHaveTheShapeThatWasAskedFor() {
        for (std::uint64_t index = 0; index < 30; ++index) {
            const TimedSet set = timed(generate({.tasks = 8, .frames = 5, .deadlineRatio = decimal("0.5")}, index));
            QCOMPARE(set.frames().size(), 40U);
            QVERIFY(std::abs(mrbfTest(set).utilisation() - 0.7) < 1e-4);
            QVERIFY(std::ranges::is_sorted(deadlineMonotonic(set)));
            for (const FrameRef at : set.frames()) {
                const TimedFrame& frame = set.frame(at);
                QVERIFY(frame.separation >= Time(1'000'000) && frame.separation <= Time(400'000'000));
                QCOMPARE(frame.deadline, Time((frame.separation.ticks() + 1) / 2));
            }
        }
    }

    void graphTasksKeepToTheirOutDegree() {
        const TimedSet set = timed(generate({.frames = 10, .order = FrameOrder::Graph}));
        for (const FrameRef at : set.frames()) {
            const std::size_t degree = set.tasks[at.task].successors(at.frame).size();
            QVERIFY(degree >= 1 && degree <= 4);
        }
    }

    void impossibleOptionsAreRefused() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, generate({.shortestBase = 10, .longestBase = 5}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, generate({.frames = 0}));
    }

    void aStrongerTestAcceptsWhatAWeakerOneDoes() {
        const Study study = runStudy(smallStudy());
        QCOMPARE(study.setsJudged(), 80U);
        for (const StudyPoint& point : study.points) {
            for (const SetOutcome& set : point.sets) {
                const auto accepts = [&](StudyTest test) { return set.verdict(test) == Verdict::Schedulable; };
                QVERIFY(accepts(StudyTest::Collapsed) <= accepts(StudyTest::Mrbf));
                QVERIFY(accepts(StudyTest::Linear) <= accepts(StudyTest::Approximation));
                QVERIFY(accepts(StudyTest::Approximation) <= accepts(StudyTest::Mrbf));
                QVERIFY(accepts(StudyTest::Mrbf) <= accepts(StudyTest::Exact));
                QVERIFY(set.pessimism >= 1.0);
            }
        }
    }

    void aDisagreementNamesASetThatShowsIt() {
        const StudyPoint point = runStudy(smallStudy()).points[1];
        const auto disagreement = point.disagreement(StudyTest::Exact);
        QVERIFY(disagreement && disagreement->rejects == StudyTest::Mrbf);
        const TimedSet set = timed(studySet(smallStudy(), point.utilisation, disagreement->index));
        QCOMPARE(mrbfTest(set).verdict, Verdict::NotProven);
        QCOMPARE(exactSearch(set).verdict, Verdict::Schedulable);
    }

    void rangesOfIndicesAddUp() {
        StudyOptions part = smallStudy();
        part.sets = 15;
        const Study first = runStudy(part);
        part.firstIndex = 15;
        part.sets = 25;
        const Study second = runStudy(part);
        const Study whole = runStudy(smallStudy());
        for (const StudyTest test : studyTests) {
            QCOMPARE(first.points[1].accepted(test) + second.points[1].accepted(test), whole.points[1].accepted(test));
        }
    }

    void aStoppedStudyKeepsWhatWasFinished() {
        StudyOptions endless = smallStudy();
        endless.sets = 10'000'000;
        std::stop_source source;
        const Study study = runStudy(endless, source.get_token(), [&](const Study& soFar) {
            if (soFar.setsJudged() > 0) {
                source.request_stop();
            }
        });
        QVERIFY(study.setsJudged() > 0 && study.setsJudged() < endless.sets);
    }
};

STEPBOUND_TEST(StudyTests)
#include "study_test.moc"
