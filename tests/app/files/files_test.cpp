#include "app/files/document_file.h"
#include "app/notices/notice_bar.h"
#include "core/io/writing.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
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

void import(QDialog& dialog) {
    QTest::mouseClick(child<QPushButton>(dialog, "import"), Qt::LeftButton);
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

    QString file = path("set.json");
};

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void savesWhatIsStillBeingTyped() {
        const SavedFixture f;
        f.unfolded("jitter")->setFocus(Qt::TabFocusReason);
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
