#include "app/files/document_file.h"
#include "app/notices/notice_bar.h"
#include "core/io/writing.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QRadioButton>
#include <QTableWidget>
#include <QUndoStack>

namespace stepbound::app::test {
namespace {

constexpr auto ctrl = Qt::ControlModifier;

TaskSet onDisk(const QString& path) {
    return io::readTaskSet(io::readBytes(path)).set;
}

TaskSet otherSet() {
    return {.tasks = {taskOf("other", {{1, 9}})}};
}

void click(QDialog& dialog, const char* button) {
    QTest::mouseClick(child<QPushButton>(dialog, button), Qt::LeftButton);
}

void import(QDialog& dialog) {
    click(dialog, "import");
}

void choose(QDialog& dialog, const char* name, const QString& text) {
    auto* box = child<QComboBox>(dialog, name);
    QVERIFY(box->isVisible());
    QVERIFY(box->findText(text) >= 0);
    QTest::keyClick(box, Qt::Key_Home);
    for (int step = box->findText(text); step > 0; --step) {
        QTest::keyClick(box, Qt::Key_Down);
    }
}

void pick(QDialog& dialog, const char* name) {
    auto* answer = child<QRadioButton>(dialog, name);
    QVERIFY(answer->isVisible());
    QTest::mouseClick(answer, Qt::LeftButton, {}, {8, answer->height() / 2});
    QVERIFY(answer->isChecked());
}

QString outcomeOf(QDialog& dialog) {
    return child<QLabel>(dialog, "importOutcome")->text().replace(u'\u00A0', u' ');
}

std::function<void(QDialog&)> saveAs(const QString& path) {
    return [path](QDialog& dialog) {
        auto* name = child<QLineEdit>(dialog, "fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    };
}

/// The paper's example, saved as set.json.
struct SavedFixture : WindowFixture {
    SavedFixture() { window.file().saveTo(file); }

    [[nodiscard]] QString notice(Notice::Topic topic) const { return window.notices().text(topic); }

    [[nodiscard]] bool paste(const QString& text, const std::function<void(QDialog&)>& respond) const {
        QGuiApplication::clipboard()->setText(text);
        return withDialog([&] { press(Qt::Key_V, ctrl); }, respond);
    }

    QString file = path("set.json");
};

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void savesWhatIsStillBeingTyped() {
        const SavedFixture f;
        f.find<QWidget>("jitter")->setFocus(Qt::TabFocusReason);
        f.type("5");
        f.press(Qt::Key_S, ctrl);
        QVERIFY(onDisk(f.file).tasks[1].jitter == 5);
        QVERIFY(onDisk(f.file) == *f.document.set() && !f.window.isWindowModified());
    }

    void asksBeforeLosingChanges() {
        SavedFixture f;
        f.enter("wcet", "2");
        QVERIFY(f.window.isWindowModified());
        QVERIFY(withDialog([&] { f.window.close(); }, answer(QMessageBox::Cancel)));
        QVERIFY(f.window.isVisible() && f.refocus());
        QVERIFY(withDialog([&] { f.press(Qt::Key_N, ctrl); }, answer(QMessageBox::Save)));
        QVERIFY(onDisk(f.file).frame({1, 0}).wcet == 2);
        QVERIFY(f.document.set()->tasks.empty());
    }

    void savingOnTheWayToTheSameFileKeepsTheEdits() {
        const SavedFixture f;
        f.enter("wcet", "2");
        QVERIFY(withDialog([&] { f.window.file().open(f.file); }, answer(QMessageBox::Save)));
        QTRY_VERIFY_WITH_TIMEOUT(f.task(1).frames[0].wcet == 2, patience);
    }

    void reopensARecentFile() {
        const SavedFixture f;
        f.press(Qt::Key_N, ctrl);
        f.press(Qt::Key_F, Qt::AltModifier);
        f.find<QMenu>("recentFiles")->actions().front()->trigger();
        QVERIFY(*f.document.set() == paperExample());
    }

    void aFailedOpenLeavesTheDocument() {
        const SavedFixture f;
        f.enter("wcet", "2");
        writeBytes(f.path("bad.json"), R"({"tasks": [{"frames": [{"wcet": 1}]}]})");
        QVERIFY(!f.window.file().open(f.path("bad.json")));
        QVERIFY(f.notice(Notice::Topic::Reading).contains("separation"));
        QVERIFY(f.task(1).frames[0].wcet == 2 && f.window.file().path() == f.file);
    }

    void aFailedSaveLeavesTheDocumentOpenAndUnsaved() {
        const SavedFixture f;
        f.enter("wcet", "2");
        QVERIFY(!f.window.file().saveTo(f.file + "/below-a-file.json"));
        QVERIFY(f.notice(Notice::Topic::Saving).contains("was not saved"));
        QVERIFY(f.window.isWindowModified() && onDisk(f.file) == paperExample());
    }

    void opensADroppedFileAndShowsItsRemarks() {
        SavedFixture f;
        writeBytes(f.path("typo.json"), R"({"tasks": [{"frames": [{"wcet": 1, "separation": 4, "dealine": 2}]}]})");
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(f.path("typo.json"))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&f.window, &enter);
        QApplication::sendEvent(&f.window, &drop);
        QTRY_COMPARE_WITH_TIMEOUT(f.taskNames(), "t1", patience);
        QVERIFY(f.notice(Notice::Topic::Reading).contains("dealine"));
    }

    void reloadsAFileThatChanges() {
        const SavedFixture f;
        for (const TaskSet& set : {otherSet(), paperExample()}) {
            writeBytes(f.file, io::toJson(set));
            QTRY_VERIFY_WITH_TIMEOUT(*f.document.set() == set, patience);
            QVERIFY(!f.window.isWindowModified());
        }
        writeBytes(f.file, "{");
        QTRY_VERIFY_WITH_TIMEOUT(f.notice(Notice::Topic::OutsideChange).contains("not reloaded"), patience);
        QVERIFY(*f.document.set() == paperExample());
    }

    void asksWhenBothHaveChanged() {
        SavedFixture f;
        f.enter("wcet", "2");
        writeBytes(f.file, io::toJson(otherSet()));
        QTRY_VERIFY_WITH_TIMEOUT(f.notice(Notice::Topic::OutsideChange).contains("another program"), patience);
        QVERIFY(withDialog([&] { f.press(Qt::Key_S, ctrl); }, answer(QMessageBox::Cancel)));
        QVERIFY(onDisk(f.file) == otherSet() && f.refocus());
        QVERIFY(f.clickButton("Reload"));
        QCOMPARE(f.taskNames(), "other");
        f.document.undoStack().undo();
        QVERIFY(f.task(1).frames[0].wcet == 2);
    }

    void aDeletedFileMakesTheSetUnsaved() {
        const SavedFixture f;
        QFile::remove(f.file);
        QTRY_VERIFY_WITH_TIMEOUT(f.window.isWindowModified(), patience);
        writeBytes(f.file, io::toJson(otherSet()));
        QTRY_COMPARE_WITH_TIMEOUT(f.taskNames(), "other", patience);
        QCOMPARE(f.notice(Notice::Topic::OutsideChange), "");
        QVERIFY(!f.window.isWindowModified());
    }

    void followsAFolderOrALinkThatIsReplaced() {
        const SavedFixture f;
        const auto make = [&](const QString& folder, const TaskSet& set) {
            QVERIFY(QDir().mkpath(f.path(folder)));
            writeBytes(f.path(folder + "/set.json"), io::toJson(set));
        };
        make("a", paperExample());
        make("b", otherSet());
        QVERIFY(QFile::link(f.path("a"), f.path("link")) && f.window.file().open(f.path("link/set.json")));
        QVERIFY(QFile::remove(f.path("link")) && QFile::link(f.path("b"), f.path("link")));
        QTRY_COMPARE_WITH_TIMEOUT(f.taskNames(), "other", patience);
        QVERIFY(QDir().rename(f.path("b"), f.path("old")));
        make("b", paperExample());
        QTRY_COMPARE_WITH_TIMEOUT(f.taskNames(), "t1 t2", patience);
    }

    void rolesAreNotReusedForOtherColumns() {
        const SavedFixture f;
        writeBytes(f.path("t.csv"), "C,Every\n1,4\n");
        QVERIFY(withDialog([&] { f.window.file().open(f.path("t.csv")); },
                           [](QDialog& dialog) {
                               choose(dialog, "role2", "Period (T)");
                               import(dialog);
                           }));
        writeBytes(f.path("t.csv"), "Every,C\n4,1\n");
        QTRY_VERIFY_WITH_TIMEOUT(f.notice(Notice::Topic::OutsideChange).contains("columns are not the same"), patience);
        QVERIFY(f.task(0).frames[0].wcet == 1);
    }

    void aCopyWhoseLockNamesNoProcessHereIsOffered() {
        for (const QByteArray& lock : {QByteArray(), QByteArray("1\nstepbound\nlab-17\n")}) {
            const WindowFixture f;
            QVERIFY(QDir().mkpath(Recovery::folder()));
            writeBytes(Recovery::folder() + "/lost.json", io::toJson(otherSet()));
            writeBytes(Recovery::folder() + "/lost.lock", lock);
            f.window.file().recover(DocumentFile::Restore::OnRequest);
            QVERIFY(f.clickButton("Recover it"));
            QCOMPARE(f.taskNames(), "other");
            const QFileInfoList copies = QDir(Recovery::folder()).entryInfoList({"*.json", "*.origin", "."});
            QCOMPARE(copies.size(), 3);
            for (const QFileInfo& copy : copies) {
                QVERIFY(!copy.permissions().testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
            }
            QVERIFY(withDialog([&] { f.window.file().close(); }, answer(QMessageBox::Discard)));
        }
    }

    void aDoubtIsAskedWithBothReadings() {
        const SavedFixture f;
        QVERIFY(f.paste("Task\tC\tT\nx\t1,500\t3000\n", [](QDialog& dialog) {
            QVERIFY(!child<QPushButton>(dialog, "import")->isEnabled());
            QVERIFY(child<QRadioButton>(dialog, "point")->text().contains("load 50"));
            QVERIFY(child<QRadioButton>(dialog, "comma")->text().contains("load 0.05"));
            pick(dialog, "point");
            QCOMPARE(outcomeOf(dialog), "Tasks: 1, load 50 % (x)");
            import(dialog);
        }));
        QVERIFY(f.task(0).frames[0].wcet == 1500);
    }

    void unitsAreChosenAndConversionsShown() {
        const SavedFixture f;
        QVERIFY(f.paste("Task,WCET (jiffies),Period (ms)\nx,500,4\n", [](QDialog& dialog) {
            QVERIFY(outcomeOf(dialog).contains("jiffies"));
            choose(dialog, "unit2", "µs");
            QCOMPARE(dialog.findChild<QTableWidget*>()->item(2, 1)->text(), "500 → 0.5 ms");
            import(dialog);
        }));
        QVERIFY(f.task(0).frames[0].wcet == Decimal(5, -1));
    }

    void orderAndArrivalsAreOffered() {
        const SavedFixture f;
        QVERIFY(f.paste("Task,C,T,Offset,bus\nslow,4,20,1,2\nfast,2,5,0,1\n", [](QDialog& dialog) {
            pick(dialog, "rateMonotonic");
            pick(dialog, "periodic");
            choose(dialog, "role5", "Resource");
            import(dialog);
        }));
        QCOMPARE(f.taskNames(), "fast slow");
        QVERIFY(f.document.set()->arrivals == Arrivals::Periodic);
        QVERIFY(f.task(1).frames[0].sections == (std::vector<Section>{{"bus", 2}}));
    }

    void aPastedSchedulerIsTakenOrNamed() {
        SavedFixture f;
        const QString table = "Task,C,T,Scheduler\nx,1,40,edf\n";
        QVERIFY(f.paste(table, [](QDialog& dialog) { click(dialog, "append"); }));
        QVERIFY(f.document.set()->scheduler == Scheduler::FixedPriority);
        QVERIFY(f.notice(Notice::Topic::Reading).contains("another scheduler") && f.refocus());
        QVERIFY(f.paste(table, import) && f.refocus() && f.paste("C,T\n1,4\n", import));
        QVERIFY(f.document.set()->scheduler == Scheduler::Edf);
    }

    void aSheetOfAWorkbookIsChosen() {
        const SavedFixture f;
        QVERIFY(withDialog([&] { f.window.file().open(STEPBOUND_SOURCE_DIR "/tests/core/io/samples/sheets.xlsx"); },
                           [](QDialog& dialog) {
                               QVERIFY(!child<QPushButton>(dialog, "import")->isEnabled());
                               choose(dialog, "set", "After");
                               import(dialog);
                           }));
        QCOMPARE(f.taskNames(), "pump");
    }

    void aFieldAsksAboutAThousandOrOne() {
        const SavedFixture f;
        f.enter("wcet", "1,000");
        QVERIFY(*f.document.set() == paperExample());
        QVERIFY(f.find<QLineEdit>("wcet")->accessibleDescription().contains("1000 or 1?"));
    }

    void saveNeverOverwritesAnImport() {
        SavedFixture f;
        const QByteArray table = "Name;WCET;Period\nx;0,5;4\ny;2;10\n";
        writeBytes(f.path("table.csv"), table);
        QVERIFY(withDialog([&] { f.window.file().open(f.path("table.csv")); }, import));
        QCOMPARE(f.taskNames(), "x y");
        QVERIFY(f.refocus());
        QVERIFY(withDialog([&] { f.press(Qt::Key_S, ctrl); }, saveAs(f.path("table"))));
        QCOMPARE(io::readBytes(f.path("table.csv")), table);
        QVERIFY(onDisk(f.path("table.json")).frame({0, 0}).wcet == Decimal(5, -1));
    }

    void aTableWithNoHeaderWaitsForItsRoles() {
        const SavedFixture f;
        writeBytes(f.path("bare"), "10 2\n30 5\n");
        QVERIFY(withDialog([&] { f.window.file().open(f.path("bare")); },
                           [](QDialog& dialog) {
                               QVERIFY(!child<QPushButton>(dialog, "import")->isEnabled());
                               choose(dialog, "role1", "Period (T)");
                               choose(dialog, "role2", "WCET (C)");
                               import(dialog);
                           }));
        QVERIFY(f.task(1).frames[0].wcet == 5 && f.task(1).frames[0].separation == 30);
    }

    void settlesPriorityAndProcessor() {
        const SavedFixture f;
        QGuiApplication::clipboard()->setText("name\twcet\tperiod\tpriority\tprocessor\n"
                                              "x\t1\t20\t1\tA\ny\t1\t5\t2\tA\nz\t1\t5\t3\tB\n");
        QVERIFY(withDialog([&] { f.press(Qt::Key_V, ctrl); },
                           [](QDialog& dialog) {
                               choose(dialog, "processor", "A");
                               pick(dialog, "larger");
                               click(dialog, "append");
                           }));
        QCOMPARE(f.taskNames(), "t1 t2 y x");
    }

    void theTableComesBackUnchanged() {
        SavedFixture f;
        f.enter("taskName", "=1+1");
        f.enter("deadline", "2,5");
        const TaskSet before = *f.document.set();
        f.press(Qt::Key_C, ctrl | Qt::ShiftModifier);
        f.enter("wcet", "7");
        f.clickCell({0});
        QVERIFY(withDialog([&] { f.press(Qt::Key_V, ctrl); }, import));
        QVERIFY(*f.document.set() == before);
    }

    void copiesTasksAndFrames() {
        const SavedFixture f;
        f.clickCell({0, 1});
        f.press(Qt::Key_C, ctrl);
        f.clickCell({1});
        f.press(Qt::Key_V, ctrl);
        QVERIFY(f.task(1).frames.at(1) == f.task(0).frames.at(1));
        f.clickCell({0});
        f.press(Qt::Key_X, ctrl);
        f.press(Qt::Key_V, ctrl);
        QCOMPARE(f.taskNames(), "t2 t1");
        QVERIFY(f.task(1) == paperExample().tasks[0]);
    }

    void exportsTheTableAndTheReport() {
        const SavedFixture f;
        QVERIFY(withDialog([&] { f.find<QAction>("exportTable")->trigger(); }, saveAs(f.path("out"))));
        QCOMPARE(onDisk(f.path("out.csv")).tasks.size(), 2U);
        QVERIFY(io::readBytes(f.path("out.csv")).startsWith("\xEF\xBB\xBFTask"));
        QVERIFY(f.labelText("toast").contains(f.path("out.csv")));
        QVERIFY(withDialog([&] { f.find<QAction>("exportReport")->trigger(); }, saveAs(f.path("out"))));
        QVERIFY(io::readBytes(f.path("out.pdf")).startsWith("%PDF"));
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::FilesTest)
#include "files_test.moc"
