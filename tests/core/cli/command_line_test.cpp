// Runs the real stepbound-cli. Scripts rely on every key and status that is asserted here.

#include "core/io/writing.h"
#include "tests/core/support/files.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace stepbound;
using namespace stepbound::test;

namespace {

struct Outcome {
    int status = -1;
    QByteArray out;
    QByteArray error;

    [[nodiscard]] QJsonValue json() const { return QJsonDocument::fromJson(out).object(); }
};

Outcome run(const QString& arguments, const QByteArray& input = io::toJson(pessimismExample())) {
    QProcess process;
    process.start(STEPBOUND_BIN_DIR "/stepbound-cli", QProcess::splitCommand(arguments));
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

QJsonValue parsed(const QByteArray& object) {
    return QJsonDocument::fromJson(object).object();
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void theStatusIsTheVerdict() {
        QCOMPARE(run("analyze - --method exact").status, 0);
        QCOMPARE(run("analyze -", io::toJson(queuedJobsExample())).status, 1);
        QCOMPARE(run("analyze -").status, 3);
        VERIFY_CONTAINS(run("analyze -").out, "Not proven");
    }

    void theVerdictCarriesWhatWasNotUsed() {
        const QByteArray table = "Task,C,T,Gamma,Load\na,1,4,3,0.25\n";
        VERIFY_CONTAINS(run("analyze -", table).out, "Schedulable as read. Not used: Gamma\n");
        const Outcome outcome = run("analyze - --json", table);
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()["unused"][0], parsed(R"({"place": "line 1", "text": "Gamma", "harmless": false})"));
        QCOMPARE(outcome.json()["unused"][1], parsed(R"({"place": "line 1", "text": "Load", "harmless": true})"));
        QCOMPARE(run("analyze - --json").json()["unused"], QJsonValue(QJsonArray()));
    }

    void edfGivesItsExcessAndTheUtilisationTests() {
        const QByteArray set = io::toJson(setOf({{{1, 4}}, {{4, 15, 10}}, {{8, 17, 14}}}));
        const Outcome outcome = run("analyze - --scheduler edf --method exact --json", set);
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.json()["excess"], parsed(R"({"at": 14, "demand": 15})"));
        QCOMPARE(outcome.json()["tests"][4], parsed(R"({"name": "edf-density", "applies": true, "accepts": false})"));
        QCOMPARE(outcome.json()["tasks"][2]["frames"][0]["replay"]["losesTies"], true);
        QVERIFY(run("analyze - --scheduler edf --json").json()["excess"].isNull());
        VERIFY_CONTAINS(run("analyze - --scheduler edf", set).out, "first exceeds the time at 14");
    }

    void blockingIsListedAndAnObstacleNamed() {
        TaskSet set = setOf({{{2, 10}}, {{4, 20}}});
        set.frame({0, 0}).sections = {{"bus", 1}};
        set.frame({1, 0}).sections = {{"bus", 3}};
        QCOMPARE(run("analyze - --json", io::toJson(set)).json()["tasks"][0]["blocking"], 3);
        const Outcome plain = run("analyze - --protocol none --json", io::toJson(set));
        QCOMPARE(plain.status, 3);
        QVERIFY(plain.json()["tasks"][0]["blocking"].isNull());
        QCOMPARE(plain.json()["obstacle"], "plain-locks");
    }

    void aLargerBudgetIsSuggestedOnlyWhereItMayHelp() {
        TaskSet set = setOf({{{2, 10, 2}}, {{4, 10, 4}}});
        set.tasks[1].offset = 4;
        const QString exact = "analyze - --arrivals periodic --non-preemptive --method exact --budget 120";
        const Outcome open = run(exact, io::toJson(set));
        QCOMPARE(open.status, 3);
        VERIFY_CONTAINS(open.out, "Every deadline is met with full WCETs");
        QVERIFY(!open.out.contains("--budget"));
        QCOMPARE(run(exact + " --json", io::toJson(set)).json()["undecided"], "early-end");
        VERIFY_CONTAINS(run("analyze - --method exact --budget 0").out, "A larger --budget");

        set = setOf({{{1, 10, 2}}, {{2, 10}}, {{4, 10}}});
        set.tasks[0].offset = 2;
        QCOMPARE(run(exact + " --json", io::toJson(set)).json()["tasks"][0]["frames"][0]["replay"]["earlyEnds"][0],
                 parsed(R"({"task": "t2", "job": 0, "runsJustUnder": 2})"));
    }

    void aFractionIsANumberToScripts() {
        const QByteArray table = "Task,WCET,Rate\na,10 ms,60 Hz\n";
        QCOMPARE(run("analyze - --json", table).json()["tasks"][0]["frames"][0]["deadline"].toDouble(), 50.0 / 3);
        VERIFY_CONTAINS(run("simulate - --csv", table).out, "a,a,0,16.6666666666666666,10");
        VERIFY_CONTAINS(run("analyze -", table).out, "16.66…");
        VERIFY_CONTAINS(run("dbf - --task a --at 50/3,16.6666", table).out, "[10, 0]");
    }

    void aBoundWithinARoundedDeadlineIsThatDeadline() {
        const QByteArray set = io::toJson(setOf({{{4, Decimal(1, 15), 6}}, {{2, 20, decimal("2.7")}}}));
        const Outcome outcome = run("analyze - --scheduler edf --json", set);
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()["tasks"][1]["frames"][0]["upper"], 2.7);
    }

    void exactSlackFollowsTheTruth() {
        const QJsonValue frame = run("analyze - --method exact --slack --json").json()["tasks"][0]["frames"][0];
        QCOMPARE(frame["largestWcet"], 0);
        QCOMPARE(frame["exactLargestWcet"], 1);
        QCOMPARE(frame["exactShortestSeparation"], 2);
    }

    void dbfCountsAJobAtItsDeadline() {
        QCOMPARE(run("dbf - --task t1 --at 1.9,2,5 --json").json(), parsed(R"({"values": [0, 1, 2]})"));
        QCOMPARE(run("dbf - --task t2 --until 7 --csv").out, "after,value\n0,0\n3,1\n6,2\n");
    }

    void simulateListsJobsAndTheirRuns() {
        const QJsonValue jobs =
            run("simulate - --until 9 --json", io::toJson(setOf({{{1, 3}}, {{3, 8}}}))).json()["tasks"][1]["jobs"];
        QCOMPARE(
            jobs[0],
            parsed(
                R"({"frame": "a", "arrival": 0, "deadline": 8, "finish": 5, "missed": false, "runs": [[1, 3], [4, 5]]})"));
        QVERIFY(jobs[1]["finish"].isNull());
        VERIFY_CONTAINS(run("simulate -").out, "up to 6: 0");
        QCOMPARE(run("simulate - --until 1e30").status, 2);
    }

    void exactResultsComeWithAWitness() {
        const QJsonValue result = run("analyze - --method exact --json").json();
        QCOMPARE(result["method"], "exact");
        QCOMPARE(result["verdict"], "schedulable");
        QCOMPARE(result["tasks"][1]["name"], "t2");
        QCOMPARE(result["tasks"][1]["frames"][0],
                 parsed(R"({"name": "a", "deadline": 3, "upper": 3, "lower": 3, "verdict": "schedulable",
                            "witness": {"t1": ["b"], "t2": ["a"]}})"));
    }

    void anUnboundedResponseIsNull() {
        const QJsonValue result = run("analyze - --json", "C,T\n3,2\n").json();
        QVERIFY(result["tasks"][0]["frames"][0]["upper"].isNull());
        QCOMPARE(result["verdict"], "unschedulable");
    }

    void theApproximationTakesItsPeriods() {
        const auto upperWith = [](const QString& periods) {
            return run("analyze - --json --method approx --periods " + periods)
                .json()["tasks"][1]["frames"][0]["upper"];
        };
        QCOMPARE(upperWith("1"), 6);
        QCOMPARE(upperWith("4"), 4);
    }

    void slackAndCsvComeOnRequest() {
        QCOMPARE(run("analyze - --csv --slack", "C,T\n1,4\n").out,
                 "Task,Frame,WCET,Deadline,Separation,Bound,Verdict,Largest WCET,Shortest separation\n"
                 "t1,a,1,4,4,1,schedulable,4,1\n");
    }

    void mrbfGivesValuesOrSteps() {
        QCOMPARE(run("mrbf - --task t1 --at 0,2,2.5,1e12").json(), parsed(R"({"values": [0, 2, 3, 500000000001]})"));
        QCOMPARE(run("mrbf - --task t1 --until 4").json(),
                 parsed(R"({"steps": [{"after": 0, "value": 2}, {"after": 2, "value": 3}],
                            "period": {"after": 0, "length": 2, "rise": 1}})"));
    }

    void assignKeepsNoneApartFromOutOfTime() {
        const Outcome found = run("assign -", "name,C,T\nslow,3,10\nfast,1,2\n");
        QCOMPARE(found.status, 0);
        QCOMPARE(readingOf(found.out), "fast 1/2/2; slow 3/10/10");
        const QByteArray falseAlarm = "name,C,T,D\nt1,1,2,1\nt1,2,5,5\nt2,1,3,3\n";
        QCOMPARE(run("assign -", falseAlarm).status, 1);
        QCOMPARE(run("assign - --method exact", falseAlarm).status, 0);
        QCOMPARE(run("assign - --method exact --budget 0", falseAlarm).status, 3);
    }

    void aTablesDoubtNamesTheOptionThatSettlesIt() {
        const QByteArray table = "1,4,1,A\n2,9,2,A\n1,5,3,B\n";
        VERIFY_CONTAINS(run("convert -", table).error, "--columns");
        VERIFY_CONTAINS(run("convert - --columns wcet,period,-,processor", table).error, "--processor");
        const Outcome settled =
            run("convert - --columns wcet,period,priority,processor --processor A --priority larger", table);
        QCOMPARE(readingOf(settled.out), "t2 2/9/9; t1 1/4/4");
    }

    void generateAndStudyFollowTheirSeed() {
        QCOMPARE(readingOf(run("generate --tasks 2 --frames 2 --utilization 0.7 --seed 7").out).left(40),
                 "t1 19583576/58742968/58742968 17390612/8");
        const QJsonValue point = run("study --tasks 3 --utilization 0.1,2 --sets 5 --json").json()["points"];
        QCOMPARE(point[0]["accepted"]["mrbf"], 5);
        QCOMPARE(point[1], parsed(R"({"utilization": 2, "sets": 5, "undecided": 0,
            "accepted": {"collapsed": 0, "linear": 0, "approx": 0, "mrbf": 0, "exact": 0}})"));
    }

    void helpAndVersionSucceed() {
        VERIFY_CONTAINS(run("--help").out, "analyze");
        VERIFY_CONTAINS(run("mrbf --help").out, "--until");
        QCOMPARE(run("--version").out, "stepbound-cli " STEPBOUND_VERSION "\n");
    }

    void badUsageEndsWith2AndNamesTheCause() {
        for (const auto& [arguments, cause] : {std::pair("", "command is missing"),
                                               {"analyse -", "unknown command"},
                                               {"analyze", "FILE"},
                                               {"analyze missing.json", "missing.json: cannot be opened"},
                                               {"analyze - --method best", "--method"},
                                               {"analyze - --periods 2", "--method approx"},
                                               {"analyze - --method approx --periods 0", "--periods"},
                                               {"analyze - --json --csv", "--csv"},
                                               {"mrbf - --task t9 --at 1", "no task \"t9\""},
                                               {"mrbf - --task t1 --at 1e30", "64-bit"},
                                               {"generate --utilization 0", "utilisation"}}) {
            const Outcome outcome = run(arguments);
            VERIFY_CONTAINS(outcome.error, cause);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.out, "");
        }
    }
};

STEPBOUND_TEST(CommandLineTest)
#include "command_line_test.moc"
