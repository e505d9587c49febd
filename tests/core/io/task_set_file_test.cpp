#include "core/io/writing.h"
#include "tests/core/support/files.h"
#include "tests/core/support/reader_check.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>

using namespace stepbound;
using namespace stepbound::test;

namespace {

const char* const frame = R"({"wcet": 1, "separation": 2})";

QByteArray withFrames(const QByteArray& frames) {
    return R"({"tasks": [{"frames": [)" + frames + "]}]}";
}

QByteArray listOf(const QByteArray& item, std::size_t count) {
    return (item + ',').repeated(static_cast<qsizetype>(count) - 1) + item;
}

} // namespace

class TaskSetFileTest : public QObject {
    Q_OBJECT

private slots:
    void format1OpensWhole() {
        const TaskSet set = io::readTaskSet(sample("format-1.json")).set;
        QCOMPARE(readingOf(sample("format-1.json")), "decode 2/4/5 0.8/2/2; control 1/10/10 2/20/20");
        QCOMPARE(set.name + set.unit + set.notes.substr(0, 5), "Every key of format 1msNever");
        QCOMPARE(set.tasks[0].order, FrameOrder::Cyclic);
        const Task& control = set.tasks[1];
        QCOMPARE(control.order, FrameOrder::Graph);
        QVERIFY(control.offset == 1 && control.jitter == decimal("0.5") && control.blocking == decimal("0.2"));
        QVERIFY(control.edges == (std::vector<Edge>{{0, 0}, {0, 1, 15}, {1, 0}}));
        QVERIFY(control.scenarios == (std::vector<Scenario>{{{0}}, {{1, 0}, 1}}));
        QCOMPARE(control.activeScenario, 1U);
        QCOMPARE(control.delays.at(1), decimal("0.5"));
    }

    void format2OpensWholeAndIsSavedAsItWas() {
        const io::Reading reading = io::readTaskSet(sample("format-2.json"));
        const TaskSet& set = reading.set;
        QVERIFY(set.scheduler == Scheduler::Edf && set.arrivals == Arrivals::Periodic && set.protocol == Protocol::Npp);
        QVERIFY(set.tasks[0].preemptive && !set.tasks[1].preemptive);
        QVERIFY(set.frame({0, 0}).sections == (std::vector<Section>{{"bus", 1}}));
        QVERIFY(set.frame({1, 0}).sections == (std::vector<Section>{{"bus", 4, 1}, {"disk", 2, 2}}));
        QVERIFY(reading.remarks.empty());
        QCOMPARE(io::toJson(set), sample("format-2.json"));
    }

    void format3OpensWholeAndIsSavedAsItWas() {
        const io::Reading reading = io::readTaskSet(sample("format-3.json"));
        const Task& video = reading.set.tasks[0];
        QVERIFY(video.frames[0].separation * 3 == 50 && video.edges[0].separation == Decimal(100) / 3);
        QVERIFY(video.jitter * 7 == 1 && video.delays.at(1) * 60 == 1 && video.frames[0].sections[0].length * 3 == 2);
        QVERIFY(reading.remarks.empty());
        QCOMPARE(io::toJson(reading.set), sample("format-3.json"));
    }

    void whatFormat3SetsAsideIsNeverIgnored() {
        const QByteArray older =
            R"({"reservation": 1, "tasks": [{"job": 1, "frames": [{"wcet": 1, "separation": "50/3"}]}]})";
        const QByteArray saved = io::toJson(io::readTaskSet(older).set);
        VERIFY_CONTAINS(saved, "stepbound/3");
        QCOMPARE(io::readTaskSet(saved).set.tasks.size(), 1U);
        for (const QByteArray key : {"reservation", "job"}) {
            VERIFY_CONTAINS(readingOf(QByteArray(saved).replace("unused-" + key, key)),
                            key + ": this Stepbound cannot analyse");
        }
    }

    void format2IsWrittenOnlyAtNeed() {
        const QByteArray plain = R"({"format": "stepbound/2", "tasks": [{"frames": [{"wcet": 1, "separation": 2}]}]})";
        VERIFY_CONTAINS(io::toJson(io::readTaskSet(plain).set), "stepbound/1");
        VERIFY_CONTAINS(io::toJson(io::readTaskSet(plain, {.nonPreemptive = true}).set), "stepbound/2");
    }

    void theKeysOfFormat2NeverComeToLifeInFormat1() {
        const QByteArray older = sample("format-2.json").replace("stepbound/2", "stepbound/1");
        VERIFY_CONTAINS(warningsOf(older), R"("sections" needs the format "stepbound/2")");
        TaskSet set = io::readTaskSet(older).set;
        VERIFY_CONTAINS(io::toJson(set), R"("scheduler": "edf")");
        set.protocol = Protocol::Pip;
        set = io::readTaskSet(io::toJson(set)).set;
        QVERIFY(set.scheduler == Scheduler::FixedPriority && set.protocol == Protocol::Pip);
        QVERIFY(set.tasks[1].preemptive && set.frame({1, 0}).sections.empty());
    }

    void aLessonIsToldByItsFormatAlone() {
        const QString lesson = R"({"title": "T", "format": "stepbound-lesson/1"})";
        QVERIFY(io::Source(QStringEncoder(QStringConverter::Utf16LE)(lesson)).kind() == io::InputKind::Lesson);
        QVERIFY(io::Source(R"({"name": "stepbound-lesson/1", "tasks": []})").kind() == io::InputKind::TaskSetFile);
    }

    void aValidKeyIsNotBlamedForAMissingOne() {
        VERIFY_CONTAINS(readingOf(withFrames(R"({"wcet": 1, "period": 2})")) + '.', "separation: is missing.");
    }

    void unknownKeysDrawAWarningAndSurviveASave() {
        VERIFY_CONTAINS(warningsOf(sample("format-1.json")), R"(task "decode", frame "I": "colour")");
        const QByteArray saved = io::toJson(io::readTaskSet(sample("format-1.json")).set);
        VERIFY_CONTAINS(saved, R"("colour": "red")");
        VERIFY_CONTAINS(saved, R"("course": {"week": [3, true, null]})");
    }

    void anySetSurvivesASaveAndATable() {
        forRandomSets(100, {}, [](const TaskSet& set) {
            QVERIFY(io::readTaskSet(io::toJson(set)).set == set);
            QCOMPARE(faultInReading(io::toJson(set)), "");
        });
    }

    // Among the samples is every input on which the fuzzer has found a fault.
    void everySampleIsReadOrRefusedProperly() {
        const QStringList names = QDir(samplePath()).entryList(QDir::Files);
        QVERIFY(names.size() >= 4);
        for (const QString& name : names) {
            QCOMPARE(name + faultInReading(sample(name)), name);
        }
    }

    void filesOpenAsPeopleSaveThem() {
        const QByteArray plain = withFrames(R"({"wcet": 0.1, "separation": 2240})");
        const QString text = QString::fromUtf8(plain);
        const auto withMark = QStringConverter::Flag::WriteBom;
        for (const QByteArray& bytes :
             {plain, QByteArray("\xEF\xBB\xBF" + plain), QByteArray("// lab 3\r\n/* x */" + plain),
              QByteArray(QStringEncoder(QStringConverter::Utf16LE, withMark)(text)),
              QByteArray(QStringEncoder(QStringConverter::Utf16BE)(text)),
              withFrames(R"({"wcet": " 0.10", "separation": 2.24e3, "deadline": null})")}) {
            QCOMPARE(readingOf(bytes), "t1 0.1/2240/2240");
        }
    }

    void anErrorNamesThePlaceAndTheCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QByteArray& bytes, const char* expected) {
            QTest::newRow(expected) << bytes << expected;
        };
        row("", "nothing in it");
        row("{\n\"tasks\": [\n{]}", "line 3: not valid JSON");
        row(R"({"format": "stepbound/4", "tasks": []})", R"(format: "stepbound/4" is newer)");
        row(withFrames(R"({"name": "P", "wcet": 1, "separation": 0})"),
            R"(task "t1", frame "P", separation: must be greater than 0)");
        row(withFrames(R"({"wcet": "fast", "separation": 2})"), "wcet: expected a number");
        row(withFrames(R"({"wcet": 1, "seperation": 2})"), R"(separation: is missing; is "seperation" misspelt?)");
        row(sample("format-2.json").replace(R"("edf")", R"("lottery")"),
            "scheduler: expected one of fixed-priority, edf");
        row(sample("format-2.json").replace("false", "0"), "preemptive: expected one of true, false");
        row(sample("format-2.json").replace(R"("length": 2)", R"("length": 4)"),
            "section 2: a section that starts inside");
        row(sample("format-2.json").replace(R"("length": 2)", R"("length": 0)"), "section 2, length: must be greater");
        row(withFrames(R"({"wcet": 1, "wcet": 2, "separation": 2})"), "wcet: this key stands twice");
        row(sample("format-1.json").replace(R"("to": "log")", R"("to": "lg")"), R"(has no frame "lg")");
        row(QByteArray(io::largestInput + 1, ' '), "limit of 32 MB");
        row(R"({"x": )" + QByteArray(100'000, '['), "limit of 64 levels");
        row(R"({"tasks": [)" + listOf("{}", limits::tasks + 1) + "]}", "10,000 tasks");
        row(withFrames(listOf(frame, limits::framesPerTask + 1)), "1,000 frames");
        row(withFrames(R"({"wcet": 1, "separation": 1.1e15})"), "10^15 ticks");
    }

    void anErrorNamesThePlaceAndTheCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        VERIFY_CONTAINS(readingOf(bytes), expected);
    }

    void aFailedSaveSaysWhy() {
        const QTemporaryDir folder;
        QVERIFY(!io::writeFile(folder.filePath("set.json"), "old"));
        QVERIFY(io::writeFile(folder.filePath("set.json/inside"), "new"));
        QCOMPARE(io::readBytes(folder.filePath("set.json")), "old");
    }
};

STEPBOUND_TEST(TaskSetFileTest)
#include "task_set_file_test.moc"
