// The program as a process: its command line, and what is left when it is killed.

#include "app/files/document_file.h"
#include "app/notices/notice_bar.h"
#include "app/window/launch.h"
#include "core/io/writing.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QLineEdit>
#include <QProcess>
#include <QProcessEnvironment>

namespace stepbound::app::test {
namespace {

constexpr const char* wcetToType = "STEPBOUND_TEST_TYPES";

struct Outcome {
    int status = -1;
    QString output;
    QString errors;
};

/// Runs the program with no display.
Outcome run(const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    environment.insert("LC_ALL", "C.UTF-8");
    environment.remove("LANGUAGE");
    QProcess program;
    program.setProcessEnvironment(environment);
    program.start(STEPBOUND_BIN_DIR "/stepbound", arguments);
    program.waitForFinished(patience);
    return {program.exitStatus() == QProcess::NormalExit ? program.exitCode() : -1, program.readAllStandardOutput(),
            program.readAllStandardError()};
}

/// In a child process, where launch() has the window open: types into the form as a user would.
void typeIntoTheWindow() {
    QTimer::singleShot(0, qApp, [] {
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (auto* field = window->findChild<QLineEdit*>("wcet")) {
                field->selectAll();
                QTest::keyClicks(field, qEnvironmentVariable(wcetToType) + u'\r');
            }
        }
    });
}

/// The whole program in a process of its own, with one edit typed in and not saved.
class EditingProcess : public QProcess {
public:
    EditingProcess(const QString& file, const QString& wcet) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(wcetToType, wcet);
        setProcessEnvironment(environment);
        start(QCoreApplication::applicationFilePath(), {file});
    }

    bool killOutright() {
        kill();
        return waitForFinished(patience) && exitStatus() == CrashExit;
    }
};

void shareTheProgramsFolders() {
    QCoreApplication::setOrganizationName("stepbound");
    QCoreApplication::setApplicationName("stepbound");
}

qsizetype copies() {
    return QDir(Recovery::folder()).entryList({"*.json"}).size();
}

} // namespace

class ProgramTest : public QObject {
    Q_OBJECT

private slots:
    void answersHelpAndVersion() {
        const Outcome help = run({"--help"});
        QCOMPARE(help.status, 0);
        QVERIFY(help.output.contains("--select") && help.output.contains("--export"));
        QCOMPARE(run({"--version"}).output.trimmed(), "stepbound " STEPBOUND_VERSION);
    }

    void refusesBadUsage_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("cause");
        QTest::newRow("option") << QStringList{"--colour"} << "colour";
        QTest::newRow("panel") << QStringList{"--panel", "gantt"} << "gantt";
        QTest::newRow("language") << QStringList{"--language", "klingon"} << "klingon";
        QTest::newRow("in German") << QStringList{"a", "b", "--language", "de"} << "eine Datei";
        QTest::newRow("two files") << QStringList{"a", "b"} << "one file";
        QTest::newRow("no display") << QStringList{} << "no display";
        QTest::newRow("format") << QStringList{"--export", "x.gif"} << ".png";
        QTest::newRow("file") << QStringList{"missing.json", "--export", "x.png"} << "missing.json";
        QTest::newRow("frame") << QStringList{"--select", "t1/z", "--export", "x.png"} << "t1/z";
        QTest::newRow("folder") << QStringList{"--export", "missing/x.png"} << "missing/x.png";
    }

    void refusesBadUsage() {
        QFETCH(QStringList, arguments);
        QFETCH(QString, cause);
        const Fixture f;
        const Outcome outcome = run(arguments);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(cause), qPrintable(outcome.errors));
    }

    void exportsEveryPanelWithNoDisplay() {
        const Fixture f;
        TaskSet set = paperExample();
        set.tasks[0].name = "in/out";
        writeBytes(f.path("set.json"), io::toJson(set));
        for (const char* panel : {"requests", "response", "schedule", "pessimism"}) {
            const QString out = f.path(panel) + ".svg";
            const Outcome outcome =
                run({f.path("set.json"), "--select", "in/out/b", "--panel", panel, "--export", out});
            QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
            QVERIFY(io::readBytes(out).contains("in/out"));
        }
    }

    void exportedTablesKeepTheirReleasedForm() {
        const Fixture f;
        const auto csv = [&](const char* example, const char* task, const char* panel) {
            writeBytes(f.path("set.json"), io::toJson(exampleSet(example)));
            run({f.path("set.json"), "--select", task, "--panel", panel, "--export", f.path("out.csv")});
            return QString::fromUtf8(io::readBytes(f.path("out.csv")));
        };
        VERIFY_HAS(csv("four-protocols", "d", "blocking"), "d,∞/∞ ?,'4/9,'6/11,'4/9,'4/9");
        // The header, and the jobs of that task's worst case.
        QCOMPARE(csv("textbook", "t3", "schedule").count(u'\n'), 17);
    }

    void exportsALessonsStep() {
        const Fixture f;
        const QString lesson = STEPBOUND_SOURCE_DIR "/resources/lessons/3-mrbf.json";
        const Outcome outcome = run({lesson, "--step", "2", "--export", f.path("step.svg")});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        QVERIFY(io::readBytes(f.path("step.svg")).contains("MRBF(3) = 3"));
        QVERIFY(run({lesson, "--step", "9", "--export", f.path("step.svg")}).errors.contains("ends at step 6"));
    }

    void recoversTheEditsOfTwoKilledWindows() {
        WindowFixture f(TaskSet{});
        shareTheProgramsFolders();
        const QString file = f.path("set.json");
        writeBytes(file, io::toJson(paperExample()));
        EditingProcess first(file, "0.25");
        EditingProcess second(file, "0.75");
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 2, patience);
        QVERIFY2(!Orphan::claim(), "the work of a living window is its own");

        QVERIFY(first.killOutright());
        f.window.file().recover(DocumentFile::Restore::AtOnce);
        QVERIFY(f.task(1).frames[0].wcet == Decimal(25, -2));
        QVERIFY(f.window.isWindowModified());
        QCOMPARE(f.window.notices().text(Notice::Topic::Recovery), "");
        f.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(io::readTaskSet(io::readBytes(file)).set == *f.document.set());
        QCOMPARE(copies(), 1);

        QVERIFY(second.killOutright());
        f.window.file().recover(DocumentFile::Restore::OnRequest);
        QVERIFY(f.clickButton("Recover it"));
        QVERIFY(f.task(1).frames[0].wcet == Decimal(75, -2));
        QTRY_VERIFY_WITH_TIMEOUT(f.window.notices().text(Notice::Topic::OutsideChange).contains("another program"),
                                 patience);
        QVERIFY(withDialog([&] { f.window.close(); }, answer(QMessageBox::Discard)));
        QCOMPARE(copies(), 0);
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::ProgramTest)

/// For all the window's tests. This one starts the same program again, as the real window with a typist in it.
int main(int argc, char** argv) {
    using namespace stepbound::app;
    if (qEnvironmentVariableIsSet(test::wcetToType)) {
        qAddPreRoutine(test::typeIntoTheWindow);
        return launch(argc, argv);
    }
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_Use96Dpi);
    return stepbound::suite::run(argc, argv);
}

#include "program_test.moc"
