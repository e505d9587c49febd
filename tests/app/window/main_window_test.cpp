#include "app/area/panel_area.h"
#include "app/editor/task_tree.h"
#include "app/files/document_file.h"
#include "app/files/examples.h"
#include "app/notices/notice_bar.h"
#include "app/panels/panel.h"
#include "core/study/generator.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QAccessible>
#include <QHeaderView>
#include <QUndoStack>

namespace stepbound::app::test {

namespace {

void verifyNames(const QWidget& window) {
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr) {
            const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            QVERIFY2(!name.isEmpty(), qPrintable(widget->metaObject()->className() + widget->objectName()));
        }
    }
}

} // namespace

class MainWindowTest : public QObject {
    Q_OBJECT

private slots:
    void saysTheVerdictInWords() {
        const WindowFixture f;
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("testLine"), "MRBF test: not proven. t2 may need 4, but its deadline is 3.");
        QCOMPARE(f.labelText("searchLine"),
                 "Exact search: schedulable. t2 needs only 3 at worst, so that was a false alarm.");
        QCOMPARE(f.labelText("verdictWord"), "Schedulable");
        QVERIFY(f.window.panels().panel(PanelId::Response).isVisible());
    }

    void theFrameAtFaultIsALinkAndItsNameStaysText() {
        WindowFixture f;
        f.enter("taskName", "<b>%2&");
        QVERIFY(f.labelText("testLine").contains("<b>%2& may need 4"));
        f.clickCell({0, 0});
        f.find<QWidget>("testLine")->setFocus();
        f.press(Qt::Key_Tab);
        f.press(Qt::Key_Return);
        QVERIFY(f.document.selection() == (Selection{1, 0}));
    }

    void showsARealMiss() {
        const WindowFixture f;
        f.enter("deadline", "2");
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("searchLine"), "Exact search: unschedulable. t2 really takes 3, but its deadline is 2.");
        QVERIFY(f.clickButton("Show the miss"));
        QVERIFY(f.window.panels().panel(PanelId::Schedule).isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(f.window.panels().panel(PanelId::Schedule).caption().contains("takes 3. It misses"),
                                 patience);
        QCOMPARE(f.document.undoStack().count(), 1);
    }

    void namesAnOverload() {
        const WindowFixture f;
        f.enter("wcet", "3");
        QVERIFY(f.settle());
        QVERIFY(f.labelText("testLine").contains("can ask for 150 % of the processor"));
        QCOMPARE(f.cellText({1, 0}, TaskModel::Response), QString::fromUtf8("∞"));
    }

    void anOpenSearchIsAnIntervalWithAWayOn() {
        const WindowFixture f(generate({.tasks = 50, .frames = 5}));
        QTRY_VERIFY_WITH_TIMEOUT(f.cellText({49, 0}, TaskModel::Response).contains(u'–'), patience);
        f.press(Qt::Key_F5, Qt::ShiftModifier);
        QVERIFY(f.settle());
        QVERIFY(f.labelText("searchProgress").contains("of 250"));
        QVERIFY(f.clickButton("Search longer"));
        QVERIFY(f.document.searching());
    }

    void everyViewFitsASmallScreen() {
        const WindowFixture f;
        for (const char* file : {"pessimism", "edf", "four-protocols", "digraph"}) {
            f.document.undoStack().setClean();
            QVERIFY(f.window.file().start(exampleSet(file)));
            const std::vector<View> tabs = f.window.panels().tabs();
            QVERIFY(tabs.size() <= 8);
            for (int key = Qt::Key_1; const View view : tabs) {

                f.press(static_cast<Qt::Key>(key++), Qt::ControlModifier);
                QVERIFY(f.window.panels().view() == view);
                QVERIFY(f.window.minimumSizeHint().width() <= 1366);
                QVERIFY(f.window.minimumSizeHint().height() <= 720);
                verifyNames(f.window);
            }
        }
    }

    void longNumbersLeaveTheVerdictsInSight() {
        const WindowFixture f;
        QVERIFY(f.window.file().start(generate({.tasks = 12, .frames = 2})));
        QCoreApplication::processEvents();
        QVERIFY(f.tree().header()->length() <= f.tree().viewport()->width());
    }

    void f6VisitsEveryPart() {
        const WindowFixture f;
        QSet<QWidget*> visited;
        do {
            visited << QApplication::focusWidget();
            f.press(Qt::Key_F6);
        } while (!visited.contains(QApplication::focusWidget()));
        QVERIFY(f.tree().hasFocus());
        // The tree, the form, the tabs and two panels.
        QCOMPARE(visited.size(), 5);
    }

    void examplesShowWhatTheySay_data() {
        QTest::addColumn<QString>("word");
        QTest::addColumn<QString>("lastResponse");
        QTest::newRow("pessimism") << "Schedulable" << "3";
        QTest::newRow("three-frames") << "Schedulable" << "12";
        QTest::newRow("textbook") << "Schedulable" << "20";
        QTest::newRow("queued-jobs") << "Unschedulable" << "118";
        QTest::newRow("audsley") << "Schedulable" << "147\u202f548";
        QTest::newRow("video-decoder") << "Schedulable" << "";
        QTest::newRow("engine-controller") << "Schedulable" << "";
        QTest::newRow("mpeg-cycle") << "Schedulable" << "90";
        QTest::newRow("mpeg-any-order") << "Unschedulable" << "190";
        QTest::newRow("edf") << "Schedulable" << "10";
        QTest::newRow("offsets") << "Schedulable" << "8";
        QTest::newRow("pathfinder") << "Unschedulable" << "110";
        QTest::newRow("four-protocols") << "Not proven" << "17";
        QTest::newRow("deadlock") << "Unschedulable" << "";
        QTest::newRow("can") << "Unschedulable" << "3.5";
        QTest::newRow("digraph") << "Schedulable" << "20";
    }

    void examplesShowWhatTheySay() {
        QFETCH(QString, word);
        QFETCH(QString, lastResponse);
        const WindowFixture f(TaskSet{});
        f.find<QAction>(QTest::currentDataTag())->trigger();
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("verdictWord"), word);
        if (!lastResponse.isEmpty()) {
            QCOMPARE(f.cellText({f.document.set()->tasks.size() - 1, 0}, TaskModel::Response), lastResponse);
        }
        QVERIFY(!f.document.set()->notes.empty() && !f.window.isWindowModified());
    }

    void everyExampleFileIsInTheMenuAndReadsCleanly() {
        const QFileInfoList files = QDir(":/examples").entryInfoList();
        QCOMPARE(files.size(), std::ssize(examples()));
        for (const QFileInfo& file : files) {
            QVERIFY(io::readTaskSet(io::readBytes(file.filePath())).remarks.empty());
        }
    }

    void assignsPrioritiesAsOneStep_data() {
        QTest::addColumn<QString>("action");
        for (const char* name : {"rateMonotonic", "deadlineMonotonic", "assignByTest", "assignByExact"}) {
            QTest::newRow(name) << name;
        }
    }

    void assignsPrioritiesAsOneStep() {
        QFETCH(QString, action);
        const WindowFixture f({.tasks = {taskOf("slow", {{5, 20}}), taskOf("fast", {{1, 4}})}});
        f.find<QAction>(qPrintable(action))->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(f.taskNames(), "fast slow", patience);
        QVERIFY(f.window.notices().text(Notice::Topic::Priorities).contains("fast from 2 to 1, slow from 1 to 2"));
        f.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(f.taskNames(), "slow fast");
        QCOMPARE(f.window.notices().text(Notice::Topic::Priorities), "");
    }

    void saysWhenNoOrderExists() {
        const WindowFixture f({.tasks = {taskOf("x", {{3, 4}}), taskOf("y", {{3, 5}})}});
        const auto says = [&](const char* words) {
            return f.window.notices().text(Notice::Topic::Priorities).contains(words);
        };
        f.find<QAction>("assignByTest")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(says("No priority order passes the test"), patience);
        QVERIFY(f.clickButton("Try the exact search"));
        QTRY_VERIFY_WITH_TIMEOUT(says("No priority order exists"), patience);
        QCOMPARE(f.document.undoStack().count(), 0);
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::MainWindowTest)
#include "main_window_test.moc"
