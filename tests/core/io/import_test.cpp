#include "core/io/writing.h"
#include "tests/core/support/files.h"
#include "tests/core/support/sets.h"
#include "tests/suite.h"

#include <QStringEncoder>

using namespace stepbound;
using namespace stepbound::test;
using io::Question;

namespace {

std::optional<Question> questionRaisedBy(const QByteArray& bytes) {
    try {
        io::readTaskSet(bytes);
    } catch (const io::ReadError& error) {
        return error.question;
    }
    return std::nullopt;
}

QByteArray simSoWith(const char* before, const char* after) {
    return sample("simso.xml").replace(before, after);
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void anOrdinaryTableReadsLikeACleanOne_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        row("clean", "name,wcet,period\na,0.5,4\nb,2,10\n");
        row("semicolons and decimal commas", "Name;WCET;Period\r\na;0,5;4\r\nb;2;10\r\n");
        row("cells from a spreadsheet", "Task\tC\tT\t\na\t0.5\t4\t\n\t\t\t\nb\t2\t10\t");
        row("doubled line ends", "TASK,Execution time,PERIOD\r\r\na,0.5,4\r\r\nb,2,10\r\r\n");
        row("old line ends", "name,wcet,period\ra,0.5,4\rb,2,10");
        row("blanks", "name  wcet period\na 0.5   4\n b 2 10\n");
        row("Markdown", "| Task | C | T |\n|:--|--:|--:|\n| a | 0.5 | 4 |\n| b | 2 | 10 |\n");
        row("title and comments", "Lab 3\n\n# in ms\nname,wcet,period\n# first\na,0.5,4\n\nb,2,10\n");
        row("quotes", "\"name\",\"wcet\",\"period\"\n\"a\",\"0,5\",\"4\"\n\"b\",\"2\",\"10\"\n");
        row("extra columns", ",name,BCET,wcet,period,comment\n0,a,0.1,0.5,4,\"x, y\"\n1,b,1,2,10,\n");
        row("units in the header", "name,WCET (us),Period [ms]\na,500,4\nb,2000,10\n");
        row("units in the cells", "name,wcet,period\na,500 µs,4 ms\nb,2ms,0.01 s\n");
        row("priorities", "name,wcet,period,priority\nb,2,10,7\na,0.5,4,3\n");
        row("full-width digits", "任务,执行时间,周期\na,０．５,４\nb,2,10\n");
        row("code fences", "```csv\nname,wcet,period\na,0.5,4\nb,2,10\n```\n");
        row("French", "\xEF\xBB\xBFTâche;Durée;Période\na;0,5;4\nb;2;10\n");
    }

    void anOrdinaryTableReadsLikeACleanOne() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(readingOf(bytes), "a 0.5/4/4; b 2/10/10");
        QCOMPARE(warningsOf(bytes), "");
    }

    void rowsThatShareANameAreFrames() {
        QCOMPARE(readingOf("task,C,T\na,1,2\nb,1,3\na,2,5\n"), "a 1/2/2 2/5/5; b 1/3/3");
        QCOMPARE(readingOf(sample("untidy.csv")), "decode 0.5/4/5 0.8/2/2; log; slow 1000/60000/60000");
    }

    void aNumberInANameDoesNotMakeBlanksTheSeparator() {
        QCOMPARE(readingOf("Task\tC\tD\tT\ncore 0\t1\t\t4\n"), "core 0 1/4/4");
    }

    void aLegacyEncodingIsReadWithAWarning() {
        const QByteArray bytes = "name,C,T\ncaf\xE9,1,2\n";
        QCOMPARE(readingOf(bytes), "café 1/2/2");
        VERIFY_CONTAINS(warningsOf(bytes), "Windows-1252");
    }

    void theLikeliestCodePageIsTakenAndNamed() {
        for (const auto& [page, text] : std::initializer_list<std::pair<const char*, QString>>{
                 {"GB18030", "任务,执行时间,周期\n解码,1,2"},
                 {"GB18030", "Task,C,T\n传感器,1,2"},
                 {"Big5", "任務,執行時間,週期\n解碼,1,2"},
                 {"Shift_JIS", "タスク,実行時間,周期\n制御,1,2"},
                 {"EUC-JP", "Task,C,T\nセンサー,1,2"},
                 {"EUC-KR", "Task,C,T\n센서 읽기,1,2"},
                 {"Windows-1251", "Task,C,T\nДатчик,1,2"},
                 {"KOI8-R", "Задача,C,Период\nНасос,1,2"},
                 {"Windows-1252", "Tarefa,Execução (µs),Período (µs)\nação,1,2"}}) {
            const QByteArray bytes = QStringEncoder(page)(text);
            VERIFY_CONTAINS(warningsOf(bytes), page);
            QCOMPARE(readingOf(bytes), text.section('\n', 1).section(',', 0, 0) + " 1/2/2");
        }
        QCOMPARE(readingOf("name,C,T\ncaf\xE9,1,2\n", {.encoding = "Windows-1251"}), "cafй 1/2/2");
    }

    void aTableCarriesEverythingThatTheAnalysisUses() {
        TaskSet set = io::readTaskSet(sample("format-2.json")).set;
        set.name.clear();
        set.unit = "µs";
        set.frame({1, 0}).sections[1] = {"a; b: @", decimal("1.125"), 2};
        for (const auto& [separator, mark] : {std::pair(u',', u'.'), {u';', u','}}) {
            const QByteArray table = io::toTable(set, nullptr, separator, mark).toUtf8();
            QVERIFY2(io::readTaskSet(table).set == set, table);
            QCOMPARE(warningsOf(table), "");
        }
    }

    void aColumnCanBeAResource() {
        using enum io::ColumnRole;
        const QByteArray table = "Task,C (ms),T (ms),S (us),bus,Non-preemptive\na,3,10,500,1,yes\nb,3,20,0,-,no\n";
        const TaskSet set = io::readTaskSet(QByteArray(table).replace("bus", "bus (ms)"),
                                            {{Name, Wcet, Period, Resource, Resource, NonPreemptive}})
                                .set;
        QVERIFY(set.frame({0, 0}).sections == (std::vector<Section>{{"S", decimal("0.5")}, {"bus", 1}}));
        QVERIFY(set.frame({1, 0}).sections.empty() && !set.tasks[0].preemptive && set.tasks[1].preemptive);
        VERIFY_CONTAINS(warningsOf(table), "Not used: S (us), bus");
    }

    void aListInACellIsACycle() {
        QCOMPARE(io::readTaskSet("C;T\n(3,1,2);5").set.tasks.at(0).order, FrameOrder::Cyclic);
    }

    void yamlCannotUnfoldPastTheLimit() {
        QByteArray text = "a0: &a0 " + QByteArray(9000, 'x') + '\n';
        for (int level = 1; level < 9; ++level) {
            text += QString("a%1: &a%1 [*a%2, *a%2, *a%2, *a%2, *a%2, *a%2]\n").arg(level).arg(level - 1).toUtf8();
        }
        VERIFY_CONTAINS(readingOf(text + "tasks:\n  - wcet: 1\n    period: 2\n"), "32 MB");
    }

    void yamlCannotMergeWithoutEnd() {
        QByteArray text = "big: &a {";
        for (int key = 0; key < 3000; ++key) {
            text += 'k' + QByteArray::number(key) + ": 1, ";
        }
        VERIFY_CONTAINS(readingOf(text + "}\nall: {<<: [" + QByteArray("*a, ").repeated(3000) + "]}\n"), "32 MB");
    }

    void aListOfRecordsHasALimit() {
        VERIFY_CONTAINS(readingOf('[' + QByteArray(R"({"C":1,"T":4},)").repeated(170'000) + "{}]"), "500,000 values");
    }

    void aMicroSignSurvivesAChineseCodePage() {
        QCOMPARE(readingOf(QStringEncoder("GB18030")(QString("Task,C (ms),T (μs)\na,3,4000\n"))), "a 3000/4000/4000");
    }

    void alternativesComeBackFromFilesAndTables() {
        TaskSet set = io::readTaskSet("Task,C,T,Resources\nx,3,10,bus: 2; disk: 2\n").set;
        set.frame({0, 0}).wcet = 5;
        QVERIFY(set.frame({0, 0}).alternatives && io::toJson(set).contains("stepbound/3"));
        QVERIFY(io::readTaskSet(io::toJson(set)).set == set);
        QVERIFY(io::readTaskSet(io::toTable(set, nullptr, u'\t').toUtf8()).set == set);
    }

    void everyCellThatCannotBeReadIsMarked() {
        const auto marked = [](const QByteArray& bytes) {
            const io::TablePreview preview = io::Source(bytes).tryOut({}).preview;
            QStringList cells;
            for (std::size_t row = 0; row < preview.rowCount(); ++row) {
                for (std::size_t column = 0; column < preview.columnCount(); ++column) {
                    cells << (preview.isAtFault(row, column) ? QStringList{preview.text(row, column)} : QStringList());
                }
            }
            return cells;
        };
        QCOMPARE(marked("Task,C,T\na,1,0\nb,2,9\nc,MAX,9\n"), QStringList({"0", "MAX"}));
        QCOMPARE(marked("Task,C,Rate (Hz)\na,300,200\n"), QStringList{"300"});
    }

    void columnsAreNeverGuessed() {
        using enum io::ColumnRole;
        const QByteArray bytes = "0 20 40 50\n0 80 200 300\n";
        QVERIFY(questionRaisedBy(bytes) == Question::Columns);
        QCOMPARE(readingOf(bytes, {{Offset, Wcet, Deadline, Period}}), "t1 20/40/50; t2 80/200/300");
        const io::TablePreview preview = io::Source(bytes).tryOut({}).preview;
        QStringList cells;
        for (std::size_t column = 0; column < preview.columnCount(); ++column) {
            cells << preview.text(1, column);
        }
        QCOMPARE(cells, QStringList({"0", "80", "200", "300"}));
        QVERIFY(questionRaisedBy("name,wcet,period\na,0,5,4\n") == Question::Columns);
    }

    void aThousandOrOneIsAsked() {
        const QByteArray bytes = "name;wcet;period\na;1;1,000\n";
        QVERIFY(questionRaisedBy(bytes) == Question::DecimalMark);
        QCOMPARE(readingOf(bytes, {.decimalMark = io::DecimalMark::Point}), "a 1/1000/1000");
        QCOMPARE(readingOf(bytes, {.decimalMark = io::DecimalMark::Comma}), "a 1/1/1");
    }

    void severalProcessorsAreAsked() {
        const QByteArray bytes = "name,wcet,period,core\na,1,2,X\nb,1,3,Y\n";
        QVERIFY(questionRaisedBy(bytes) == Question::Processor);
        QCOMPARE(readingOf(bytes, {.processor = "Y"}), "b 1/3/3");
        VERIFY_CONTAINS(readingOf(bytes, {.processor = "Z"}), R"(there are: "X", "Y")");
    }

    void doubtfulPrioritiesDrawAWarning() {
        const QByteArray reversed = "N,C,T,P\na,1,4,2\nb,1,9,1\n";
        VERIFY_CONTAINS(warningsOf(reversed), "looks reversed");
        QCOMPARE(readingOf(reversed, {.priority = io::UrgentPriority::Larger}), "a 1/4/4; b 1/9/9");
        VERIFY_CONTAINS(warningsOf("name,C,T,prio\na,1,4,1\nb,1,9,1\n"), "tied");
        VERIFY_CONTAINS(io::readTaskSet("name,C,T\na,1,4\n").remarks.at(0).text, "order of the rows stands");
    }

    void aBadCellIsNamedByLineAndColumn() {
        QCOMPARE(readingOf("name,C,T\na,1,4\n\nb,two,9\n"), R"(refused: line 4, wcet: "two" is not a number)");
        QCOMPARE(readingOf("name,C,T\na,1,0\n"), "refused: line 2, period: must be greater than 0");
        VERIFY_CONTAINS(readingOf("name,C,T\na,1,4\nb,1,10³\n"), "not a number");
        VERIFY_CONTAINS(readingOf("name,C,T\na,1 cycles,4 ms\n"), "cannot be converted");
        VERIFY_CONTAINS(readingOf("C,T\n" + QByteArray("1,2\n").repeated(10'001)), "10,000 tasks");
    }

    void namesStayTextAndComeBackUnchanged() {
        for (const char* name :
             {"=1+1", "<b>x", "50%_a", "@x", "-", "a,\"b\";c", "007", "'q'", "# 1", "Total", "Task"}) {
            TaskSet set = setOf({{{decimal("1.125"), 9, 7}, {1, 1000}}, {{1, 3}}});
            set.unit = "ms";
            set.tasks[1].name = set.tasks[0].frames[1].name = name;
            set.tasks[0].order = FrameOrder::Graph;
            set.tasks[0].edges = {{0, 1, 4}, {1, 1}};
            for (const auto& [separator, mark] : {std::pair(u'\t', u','), {u',', u'.'}, {u';', u','}}) {
                const QString table = io::toTable(set, nullptr, separator, mark);
                QVERIFY2(io::readTaskSet(table.toUtf8()).set == set, qPrintable(table));
            }
        }
        QCOMPARE(io::textCell("=1+1", u','), "'=1+1");
    }

    void anyUnitLeavesTheNumbersUnchanged() {
        for (const std::string& unit : std::vector<std::string>{"min", "bus slots", "a]\n[b", std::string(300, 'x')}) {
            TaskSet set = pessimismExample();
            set.unit = unit;
            QVERIFY2(io::readTaskSet(io::toTable(set, nullptr, u',').toUtf8()).set.tasks == set.tasks, unit.c_str());
        }
    }

    void simSoPrioritiesFollowItsScheduler() {
        QCOMPARE(readingOf(sample("simso.xml")), "sensor 0.5/4/4; log 2.25/20/25");
        QCOMPARE(warningsOf(sample("simso.xml")), "");
        QCOMPARE(readingOf(simSoWith(".RM", ".FP")), "log 2.25/20/25; sensor 0.5/4/4");
    }

    void simSoGivesItsSchedulerAndItsSpeed() {
        for (const char* scheduler : {".EDF_mono", ".EDF_US", ".CC_EDF", ".Static_EDF", ".LB_P_EDF"}) {
            QVERIFY(io::readTaskSet(simSoWith(".RM", scheduler)).set.scheduler == Scheduler::Edf);
        }
        // It is plain EDF as long as no task takes more than half the processor.
        QCOMPARE(warningsOf(simSoWith(".RM", ".EDF_US")), "");
        VERIFY_CONTAINS(warningsOf(simSoWith(".RM", ".EDF_US").replace("2.25", "13")), "taken as plain EDF");
        QVERIFY(io::readTaskSet(sample("simso.xml")).set.arrivals == Arrivals::Periodic);
        QVERIFY(io::readTaskSet(simSoWith("Periodic", "Sporadic")).set.arrivals == Arrivals::Sporadic);
        QCOMPARE(readingOf(simSoWith(R"(speed="1.0")", R"(speed="0.3")")),
                 "sensor 1.66666666666666666/4/4; log 7.5/20/25");
    }

    void simSoJobsThatFollowOthersAreRefused() {
        VERIFY_CONTAINS(readingOf(simSoWith(R"(name="log")", R"(name="log" followed_by="1")")),
                        R"("log" has followed_by)");
        VERIFY_CONTAINS(readingOf(simSoWith("Periodic", "APeriodic")), "is APeriodic");
    }

    void whatSimSoHasAndTheAnalysisIgnoresDrawsAWarning() {
        VERIFY_CONTAINS(warningsOf(simSoWith(".RM", ".LLF")), "not known to use fixed priorities");
        VERIFY_CONTAINS(warningsOf(simSoWith(R"(cs_overhead="0")", R"(cs_overhead="5")")), "cs_overhead");
        VERIFY_CONTAINS(warningsOf(simSoWith("</processors>", "<processor/></processors>")), "2 processors");
        const QByteArray sporadic = simSoWith("Periodic", "Sporadic").replace(R"(dates="")", R"(dates="2, 30, 9")");
        VERIFY_CONTAINS(warningsOf(sporadic), "shortest gap between them, 7,");
    }

    void badXmlIsRefusedWithItsLine() {
        VERIFY_CONTAINS(readingOf(simSoWith("</tasks>", "")), "line 11: not valid XML");
        VERIFY_CONTAINS(readingOf(simSoWith("2.25", "soon")), "line 8: WCET");
        VERIFY_CONTAINS(readingOf(R"(<!DOCTYPE s [<!ENTITY a "b">]><simulation/>)"), "no entities");
        VERIFY_CONTAINS(readingOf("<simulation>" + QByteArray("<a>").repeated(100)), "limit of 64");
    }
};

STEPBOUND_TEST(ImportTest)
#include "import_test.moc"
