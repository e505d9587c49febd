#include "app/files/document_file.h"
#include "app/notices/notice_bar.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

namespace stepbound::app::test {
namespace {

void click(QDialog& dialog, const char* button) {
    QTest::mouseClick(child<QPushButton>(dialog, button), Qt::LeftButton);
}

void confirm(QDialog& dialog) {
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

/// Column -1 has the ticks.
QModelIndex cellOf(QDialog& dialog, int row, int column) {
    return child<QTableView>(dialog, "sheet")->model()->index(row, column + 1);
}

void clickCell(QDialog& dialog, int row, int column, Qt::KeyboardModifiers modifiers = {}) {
    auto* view = child<QTableView>(dialog, "sheet");
    const QRect place = view->visualRect(cellOf(dialog, row, column));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, {place.left() + 10, place.center().y()});
}

void use(QDialog& dialog, const char* tool) {
    QTest::mouseClick(child<QToolButton>(dialog, tool), Qt::LeftButton);
}

void retype(QDialog& dialog, int row, int column, const QString& text) {
    clickCell(dialog, row, column);
    auto* view = child<QTableView>(dialog, "sheet");
    QTest::keyClick(view, Qt::Key_F2);
    QWidget* editor = view->indexWidget(view->currentIndex());
    QVERIFY(editor != nullptr);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

Qt::BrushStyle fillOf(QDialog& dialog, int row, int column) {
    return cellOf(dialog, row, column).data(Qt::BackgroundRole).value<QBrush>().style();
}

struct ImportFixture : WindowFixture {
    [[nodiscard]] bool paste(const QString& text, const std::function<void(QDialog&)>& respond) const {
        QGuiApplication::clipboard()->setText(text);
        return withDialog([&] { press(Qt::Key_V, Qt::ControlModifier); }, respond);
    }
};

} // namespace

class PreviewTest : public QObject {
    Q_OBJECT

private slots:
    void rowsAreUntickedAndCellsRetyped() {
        const ImportFixture f;
        QVERIFY(f.paste("Task,C,T,Gamma\na,1,4,7\nb,two,10,7\nc,1,0,7\n# d,1,20,7\n", [](QDialog& dialog) {
            QVERIFY(outcomeOf(dialog).contains("line 3, wcet"));
            retype(dialog, 2, 1, "2");
            QVERIFY(dialog.isVisible() && outcomeOf(dialog).contains("line 4, period"));
            clickCell(dialog, 3, -1);
            QCOMPARE(outcomeOf(dialog), "Tasks: 2, load 45 % (a, b)");
            clickCell(dialog, 4, -1);
            QCOMPARE(outcomeOf(dialog), "Tasks: 3, load 50 % (a, b, d)");
            QVERIFY(fillOf(dialog, 1, 2) == Qt::SolidPattern && fillOf(dialog, 1, 3) == Qt::BDiagPattern &&
                    fillOf(dialog, 3, 1) == Qt::BDiagPattern);
            QCOMPARE(child<QLabel>(dialog, "importUnused")->text(), "Not used: Gamma, the row of c");
            QCOMPARE(child<QTableView>(dialog, "importedSet")->model()->rowCount(), 3);
            confirm(dialog);
        }));
        QCOMPARE(f.taskNames(), "a b d");
    }

    void aRangeAndAHeaderAreChosen() {
        const ImportFixture f;
        QVERIFY(f.paste("9,Task,T,C\n9,Task,C,T\n9,a,1,4\n9,b,2,10\n0,1,2,3\n", [](QDialog& dialog) {
            clickCell(dialog, 0, 1);
            use(dialog, "toggleHeader");
            clickCell(dialog, 2, 1);
            clickCell(dialog, 3, 3, Qt::ShiftModifier);
            use(dialog, "useSelection");
            QCOMPARE(outcomeOf(dialog), "Tasks: 2, load 900 % (a, b)");
            clickCell(dialog, 1, 1);
            use(dialog, "toggleHeader");
            QCOMPARE(outcomeOf(dialog), "Tasks: 2, load 45 % (a, b)");
            use(dialog, "startAgain");
            QVERIFY(outcomeOf(dialog).contains("Tasks: 3"));
            confirm(dialog);
        }));
    }

    void aTableIsTurned() {
        const ImportFixture f;
        QVERIFY(f.paste("who,a,b,c\nwork,1,2,9\nevery,4,10,9\n", [](QDialog& dialog) {
            use(dialog, "turn");
            QCOMPARE(cellOf(dialog, 2, 2).data().toString(), "10");
            choose(dialog, "role3", "Period (T)");
            choose(dialog, "role2", "WCET (C)");
            choose(dialog, "role1", "Task");
            clickCell(dialog, 3, -1);
            retype(dialog, 1, 2, "5");
            QCOMPARE(outcomeOf(dialog), "Tasks: 2, load 40 % (a, b)");
            QCOMPARE(child<QLabel>(dialog, "importUnused")->text(), "Not used: the column of c");
            confirm(dialog);
        }));
    }

    void aFirmwareTableSplitsIntoCells() {
        const ImportFixture f;
        QVERIFY(f.paste(
            "const Job jobs[] = {\n  JOB(read_imu, 200, 300, 1),\n  JOB(log, 10, 900, 2),\n};\n", [](QDialog& dialog) {
                choose(dialog, "role5", "Priority");
                choose(dialog, "role3", "Period (T)");
                choose(dialog, "role4", "WCET (C)");
                choose(dialog, "role2", "Task");
                choose(dialog, "unit3", "Hz");
                choose(dialog, "unit4", "µs");
                QCOMPARE(outcomeOf(dialog), "Tasks: 2, load 6.9 % (read_imu, log)");
                auto* view = child<QTableView>(dialog, "sheet");
                QVERIFY(std::abs(child<QComboBox>(dialog, "role5")->x() - view->columnViewportPosition(5)) < 3);
                view->setFocus();
                int steps = 0;
                for (; steps < 30 && dialog.focusWidget() != child<QComboBox>(dialog, "role3"); ++steps) {
                    QTest::keyClick(dialog.focusWidget(), Qt::Key_Tab);
                }
                QVERIFY(steps < 30);
                confirm(dialog);
            }));
        QVERIFY(f.task(0).frames[0].separation == 5000);
    }

    void theVerdictCarriesWhatWasNotUsed() {
        ImportFixture f;
        QVERIFY(f.paste("Task,C,T,<b>Gamma\nx,2,5,3\n", confirm) && f.refocus() && f.settle());
        auto* line = f.find<QLabel>("unusedLine");
        QVERIFY(line->isVisible() && line->text().contains("Schedulable as read. Not used: &lt;b&gt;Gamma"));
        f.enter("wcet", "6");
        QVERIFY(f.settle() && line->text().contains("Unschedulable as read"));
        f.followLink("unusedLine");
        QVERIFY(!line->isVisible());
        f.clickCell({0});
        f.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(line->isVisible());
        f.press(Qt::Key_Z, Qt::ControlModifier);
        f.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!line->isVisible() && *f.document.set() == paperExample());
    }

    void rolesAreNotReusedForOtherColumns() {
        const ImportFixture f;
        writeBytes(f.path("t.csv"), "C,Every\n1,4\n");
        QVERIFY(withDialog([&] { f.window.file().open(f.path("t.csv")); },
                           [](QDialog& dialog) {
                               choose(dialog, "role2", "Period (T)");
                               confirm(dialog);
                           }));
        writeBytes(f.path("t.csv"), "Every,C\n4,1\n");
        QTRY_VERIFY_WITH_TIMEOUT(
            f.window.notices().text(Notice::Topic::OutsideChange).contains("columns are not the same"), patience);
        QVERIFY(f.task(0).frames[0].wcet == 1);
    }

    void aMendedFileIsNotReloadedBlindly() {
        const ImportFixture f;
        writeBytes(f.path("t.csv"), "Task,C,T\na,1,4\nb,2,9\n");
        QVERIFY(withDialog([&] { f.window.file().open(f.path("t.csv")); },
                           [](QDialog& dialog) {
                               clickCell(dialog, 1, -1);
                               confirm(dialog);
                           }));
        writeBytes(f.path("t.csv"), "Task,C,T\nz,3,4\na,1,4\nb,2,9\n");
        QTRY_VERIFY(f.window.notices().text(Notice::Topic::OutsideChange).contains("open it again"));
        QCOMPARE(f.taskNames(), "b");
    }

    void aDoubtIsAskedWithBothReadings() {
        const ImportFixture f;
        QVERIFY(f.paste("Task\tC\tT\nx\t1,500\t3000\n", [](QDialog& dialog) {
            QVERIFY(!child<QPushButton>(dialog, "import")->isEnabled());
            QVERIFY(child<QRadioButton>(dialog, "point")->text().contains("load 50"));
            QVERIFY(child<QRadioButton>(dialog, "comma")->text().contains("load 0.05"));
            pick(dialog, "point");
            QCOMPARE(outcomeOf(dialog), "Tasks: 1, load 50 % (x)");
            confirm(dialog);
        }));
        QVERIFY(f.task(0).frames[0].wcet == 1500);
    }

    void unitsAreChosenAndConversionsShown() {
        const ImportFixture f;
        QVERIFY(f.paste("Task,WCET (jiffies),Period (ms)\nx,500,4\n", [](QDialog& dialog) {
            QVERIFY(outcomeOf(dialog).contains("jiffies"));
            choose(dialog, "unit2", "µs");
            QCOMPARE(cellOf(dialog, 1, 1).data().toString(), "500 → 0.5 ms");
            confirm(dialog);
        }));
        QVERIFY(f.task(0).frames[0].wcet == Decimal(5, -1));
    }

    void orderAndArrivalsAreOffered() {
        const ImportFixture f;
        QVERIFY(f.paste("Task,C,T,Offset,bus\nslow,4,20,1,2\nfast,2,5,0,1\n", [](QDialog& dialog) {
            pick(dialog, "rateMonotonic");
            pick(dialog, "periodic");
            choose(dialog, "role5", "Resource");
            confirm(dialog);
        }));
        QCOMPARE(f.taskNames(), "fast slow");
        QVERIFY(f.document.set()->arrivals == Arrivals::Periodic);
        QVERIFY(f.task(1).frames[0].sections == (std::vector<Section>{{"bus", 2}}));
    }

    void aPastedSchedulerIsTakenOrNamed() {
        ImportFixture f;
        const QString table = "Task,C,T,Scheduler\nx,1,40,edf\n";
        QVERIFY(f.paste(table, [](QDialog& dialog) { click(dialog, "append"); }));
        QVERIFY(f.document.set()->scheduler == Scheduler::FixedPriority);
        QVERIFY(f.window.notices().text(Notice::Topic::Reading).contains("another scheduler") && f.refocus());
        QVERIFY(f.paste(table, confirm) && f.refocus() && f.paste("C,T\n1,4\n", confirm));
        QVERIFY(f.document.set()->scheduler == Scheduler::Edf);
    }

    void aSheetOfAWorkbookIsChosen() {
        const ImportFixture f;
        QVERIFY(withDialog([&] { f.window.file().open(STEPBOUND_SOURCE_DIR "/tests/core/io/samples/sheets.xlsx"); },
                           [](QDialog& dialog) {
                               QVERIFY(!child<QPushButton>(dialog, "import")->isEnabled());
                               choose(dialog, "set", "After");
                               confirm(dialog);
                           }));
        QCOMPARE(f.taskNames(), "pump");
    }

    void aTableWithNoHeaderWaitsForItsRoles() {
        const ImportFixture f;
        writeBytes(f.path("bare"), "10 2\n30 5\n");
        QVERIFY(withDialog([&] { f.window.file().open(f.path("bare")); },
                           [](QDialog& dialog) {
                               QVERIFY(!child<QPushButton>(dialog, "import")->isEnabled());
                               choose(dialog, "role1", "Period (T)");
                               choose(dialog, "role2", "WCET (C)");
                               confirm(dialog);
                           }));
        QVERIFY(f.task(1).frames[0].wcet == 5 && f.task(1).frames[0].separation == 30);
    }

    void settlesPriorityAndProcessor() {
        const ImportFixture f;
        QGuiApplication::clipboard()->setText("name\twcet\tperiod\tpriority\tprocessor\n"
                                              "x\t1\t20\t1\tA\ny\t1\t5\t2\tA\nz\t1\t5\t3\tB\n");
        QVERIFY(withDialog([&] { f.press(Qt::Key_V, Qt::ControlModifier); },
                           [](QDialog& dialog) {
                               choose(dialog, "processor", "A");
                               pick(dialog, "larger");
                               click(dialog, "append");
                           }));
        QCOMPARE(f.taskNames(), "t1 t2 y x");
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::PreviewTest)
#include "preview_test.moc"
