#include "app/editor/field_edit.h"
#include "app/editor/set_edits.h"
#include "app/editor/task_tree.h"
#include "app/theme/text.h"
#include "core/model/random.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QAbstractItemModelTester>
#include <QPushButton>
#include <QUndoStack>

namespace stepbound::app::test {
namespace {

constexpr auto ctrl = Qt::ControlModifier;
constexpr auto ctrlShift = Qt::ControlModifier | Qt::ShiftModifier;

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void showsResponsesBesideTheFrames() {
        const WindowFixture f;
        QVERIFY(f.settle());
        QCOMPARE(f.cellText({0, 1}, TaskModel::Response), "2");
        QCOMPARE(f.cellText({1, 0}, TaskModel::Response), "3");
        QCOMPARE(f.labelText("responseSummary"), "Worst response 3; MRBF bound 4.");
    }

    void buildsASetByKeyboardAlone() {
        const WindowFixture f(TaskSet{});
        f.press(Qt::Key_T, ctrl);
        f.press(Qt::Key_F2);
        f.type("fast");
        for (const char* text : {"0,5", "3", "4"}) {
            f.press(Qt::Key_Tab);
            f.type(text);
        }
        f.press(Qt::Key_Return);
        QVERIFY(f.task(0).frames[0] == (Frame{"a", Decimal(5, -1), 4, 3}));
        f.press(Qt::Key_T, ctrlShift);
        f.type("8");
        f.press(Qt::Key_Return);
        QVERIFY(f.task(0).frames.at(1).wcet == 8);
        f.press(Qt::Key_T, ctrl);
        f.press(Qt::Key_Up, ctrlShift);
        QCOMPARE(f.taskNames(), "t2 fast");
        f.press(Qt::Key_D, ctrl);
        QCOMPARE(f.taskNames(), "t2 t1 fast");
        f.press(Qt::Key_Delete);
        QCOMPARE(f.taskNames(), "t2 fast");
        for (int step = f.document.undoStack().count(); step > 0; --step) {
            f.press(Qt::Key_Z, ctrl);
        }
        QVERIFY(*f.document.set() == TaskSet{});
    }

    void aNewTaskTakesTheKeyboard() {
        const WindowFixture f;
        f.unfolded("jitter")->setFocus();
        f.press(Qt::Key_T, ctrl);
        f.type("log");
        f.press(Qt::Key_Tab);
        f.type("7");
        f.press(Qt::Key_Return);
        QCOMPARE(f.taskNames(), "t1 t2 log");
        QVERIFY(f.task(2).frames[0].wcet == 7);
    }

    void marksTheResponsesThatAnEditMoved() {
        WindowFixture f({.tasks = {taskOf("t1", {{1, 4}}), taskOf("t2", {{2, 8}}), taskOf("t3", {{1, 16}})}});
        const auto moves = [&] {
            QStringList marks;
            for (TaskIndex task = 0; task < 3 && f.settle(); ++task) {
                const auto move = f.tree().tasks().moveAt(f.tree().tasks().indexOf({task}));
                marks << (move ? (move->longer ? "up from " : "down from ") +
                                     (move->before ? number(*move->before) : "overload")
                               : "same");
            }
            return marks.join(", ");
        };
        QCOMPARE(moves(), "same, same, same");
        f.clickCell({1}, TaskModel::Wcet);
        f.enter("wcet", "2.5");
        QCOMPARE(moves(), "same, up from 3, up from 4");
        f.enter("offset", "1");
        QCOMPARE(moves(), "same, up from 3, up from 4");
        f.state.setAnswersHidden(true);
        QCOMPARE(moves(), "same, same, same");
        f.state.setAnswersHidden(false);
        f.enter("wcet", "7");
        QCOMPARE(moves(), "same, up from 3.5, up from 5.5");
        f.document.undoStack().undo();
        QCOMPARE(moves(), "same, down from overload, down from overload");
        f.document.reset({.tasks = {taskOf("t1", {{2, 4}}), taskOf("t2", {{1, 8}}), taskOf("t3", {{1, 16}})}});
        QCOMPARE(moves(), "same, same, same");
    }

    void longNamesKeepTheirEnds() {
        QCOMPARE(shortened("Brake pressure control loop front left", 28),
                 QString::fromUtf8("Brake pressure c…front left"));
        QVERIFY(shortened(QString::fromUtf8("😀").repeated(30)).isValidUtf16());
        QVERIFY(shortened(QString::fromUtf8("😀").repeated(30), 27).isValidUtf16());
    }

    void aShortWindowKeepsRoomForTheTree() {
        WindowFixture f;
        f.enter("deadline", "2");
        QTRY_VERIFY_WITH_TIMEOUT(f.find<QPushButton>("fix2")->isVisible(), patience);
        f.window.resize(960, 530);
        QTRY_VERIFY_WITH_TIMEOUT(!f.find<QPushButton>("fix2")->isVisible(), patience);
        QVERIFY(f.find<QPushButton>("fix1")->isVisible());
    }

    void aNumberMayBringItsOwnUnit() {
        const WindowFixture f({.unit = "ms", .tasks = {plainTask("A", 1, 20)}});
        f.enter("separation", "60 Hz");
        f.enter("wcet", "500us");
        f.enter("deadline", "1e1");
        const Frame& frame = f.document.set()->frame({0, 0});
        QVERIFY(frame.separation == Decimal(50) / 3 && frame.wcet == Decimal(5, -1) && frame.deadline == 10);
    }

    void badInputStaysInTheForm_data() {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reason");
        QTest::newRow("word") << "wcet" << "abc" << "type a number";
        QTest::newRow("empty") << "separation" << "" << "type a number";
        QTest::newRow("no unit yet") << "separation" << "60 Hz" << "give the set a unit";
        QTest::newRow("rate of work") << "wcet" << "60 Hz" << "type a number";
        QTest::newRow("zero") << "separation" << "0" << "greater than 0";
        QTest::newRow("negative") << "jitter" << "-1" << "not be negative";
        QTest::newRow("huge") << "deadline" << "1e30" << "limit";
        QTest::newRow("taken") << "taskName" << "t1" << "already taken";
        QTest::newRow("blank") << "frameName" << " " << "cannot be empty";
    }

    void badInputStaysInTheForm() {
        QFETCH(QString, field);
        QFETCH(QString, text);
        QFETCH(QString, reason);
        const WindowFixture f;
        const auto errors = [&] { return f.labelText("formError"); };
        f.enter(qPrintable(field), text);
        QCOMPARE(f.find<FieldEdit>(qPrintable(field))->text(), text);
        QVERIFY2(errors().contains(reason), qPrintable(errors()));
        QVERIFY(*f.document.set() == paperExample());
        f.press(Qt::Key_Escape);
        QCOMPARE(errors(), "");
    }

    void badInputKeepsACellOpen() {
        const WindowFixture f;
        f.clickCell({0, 1}, TaskModel::Separation);
        f.type("0");
        f.press(Qt::Key_Return);
        QVERIFY(f.find<FieldEdit>("cellEditor")->hasFocus());
        QVERIFY(f.labelText("errorNote").contains("greater than 0"));
        f.type(".5");
        f.press(Qt::Key_Return);
        QVERIFY(f.task(0).frames[1].separation == Decimal(5, -1));
        QVERIFY(f.tree().hasFocus());
    }

    void anEmptyDeadlineFollowsTheSeparation() {
        const WindowFixture f;
        f.enter("deadline", "7");
        f.enter("separation", "9");
        QCOMPARE(f.cellText({1, 0}, TaskModel::Deadline), "7");
        f.enter("deadline", "");
        QCOMPARE(f.cellText({1, 0}, TaskModel::Deadline), "9");
    }

    void stepsAreLiveAndOneUndoStep() {
        const WindowFixture f;
        f.find<FieldEdit>("separation")->setFocus();
        for (const int expected : {4, 5, 6}) {
            f.press(Qt::Key_Up);
            QVERIFY(f.task(1).frames[0].separation == expected);
        }
        for (int step = 0; step < 9; ++step) {
            f.press(Qt::Key_Down);
        }
        QVERIFY(f.task(1).frames[0].separation == 1);
        f.press(Qt::Key_Z, ctrl);
        QVERIFY(*f.document.set() == paperExample());
        QCOMPARE(f.find<FieldEdit>("separation")->text(), "3");
    }

    void scrubsALabelOrACell() {
        const WindowFixture f;
        drag(f.find<QLabel>("wcetLabel"), {5, 5}, {45, 5});
        QVERIFY(f.task(1).frames[0].wcet == 6);
        const QPoint cell = f.cell({0, 1}, TaskModel::Separation);
        drag(f.tree().viewport(), cell, cell + QPoint(80, 0));
        QVERIFY(f.task(0).frames[1].separation == 15);
        QCOMPARE(f.document.undoStack().count(), 2);
    }

    void reordersByDrag() {
        const WindowFixture f;
        drag(f.tree().viewport(), f.cell({0, 0}), f.cell({0, 1}) + QPoint(0, 8));
        QCOMPARE(f.task(0).frames[0].name, "b");
        QVERIFY(f.task(0).scenarios[2] == (Scenario{{1, 0, 1}, 2}));
        drag(f.tree().viewport(), f.cell({1}), f.cell({0}));
        QCOMPARE(f.taskNames(), "t2 t1");
        QCOMPARE(f.tree().currentIndex().row(), 0);
    }

    void framesKeepTheirEdgesAndScenarios() {
        Task task = taskOf("t", {{1, 5}, {2, 5}, {3, 5}});
        task.edges = {{0, 1}, {1, 2, 7}, {2, 2}};
        task.scenarios = {{{0}, 0}, {{0, 1, 2}, 2}};
        task.activeScenario = 1;
        removeFrame(task, 0);
        QVERIFY(task.edges == (std::vector<Edge>{{0, 1, 7}, {1, 1}}));
        QVERIFY(task.scenarios == (std::vector<Scenario>{{{0, 1}, 1}}));
        QCOMPARE(task.activeScenario, 0U);
        duplicateFrame(task, 0);
        QVERIFY(task.edges == (std::vector<Edge>{{0, 2, 7}, {2, 2}, {1, 2, 7}}));
        moveFrame(task, 2, 0);
        QVERIFY(task.edges == (std::vector<Edge>{{1, 0, 7}, {0, 0}, {2, 0, 7}}));
        QVERIFY(task.scenarios[0].frames == (std::vector<FrameIndex>{1, 0}));
    }

    void fixesFollowTheVerdict() {
        const WindowFixture f;
        QVERIFY(f.settle() && !f.find<QWidget>("fixes")->isVisible());

        f.enter("deadline", "2");
        QTRY_VERIFY_WITH_TIMEOUT(f.find<QPushButton>("fix1")->isVisible(), patience);
        QVERIFY(f.labelText("fixTitle").startsWith("t1 takes 67 % of the response time of t2."));
        QCOMPARE(f.find<QPushButton>("fix1")->accessibleName(), "Reorder the priorities");
        QCOMPARE(f.find<QPushButton>("fix1")->accessibleDescription(),
                 "No change of timing · leaves no time to spare for t1/a");
        QTest::mouseClick(f.find<QPushButton>("fix1"), Qt::LeftButton);
        QVERIFY(f.settle());
        QCOMPARE(f.labelText("verdictWord"), "Schedulable");
        QVERIFY(!f.find<QWidget>("fixes")->isVisible() && f.tree().hasFocus());
        QCOMPARE(f.document.undoStack().count(), 2);
    }

    void editsTheNameUnitAndNotes() {
        const WindowFixture f;
        QVERIFY(withDialog([&] { f.find<QAction>("details")->trigger(); },
                           [](QDialog& dialog) {
                               QTest::keyClicks(child<QWidget>(dialog, "setName"), "<b>x");
                               QTest::keyClicks(child<QWidget>(dialog, "setNotes"), "note");
                               QTest::keyClicks(child<QWidget>(dialog, "setUnit"), "%1\r");
                           }));
        QVERIFY(f.settle());
        QCOMPARE(f.document.set()->notes, "note");
        QCOMPARE(f.labelText("setTitle"), "<b>x");
        QCOMPARE(f.labelText("responseSummary"), "Worst response 3 %1; MRBF bound 4 %1.");
    }

    void theModelHoldsUnderRandomKeys() {
        const WindowFixture f;
        const QAbstractItemModelTester tester(f.tree().model());
        const std::vector<QKeyCombination> keys{
            ctrl | Qt::Key_T,       ctrlShift | Qt::Key_T,    ctrl | Qt::Key_D, Qt::Key_Delete,  Qt::Key_Delete,
            ctrlShift | Qt::Key_Up, ctrlShift | Qt::Key_Down, Qt::Key_Up,       Qt::Key_Down,    Qt::Key_Left,
            Qt::Key_Right,          Qt::Key_Return,           Qt::Key_7,        Qt::Key_Escape,  Qt::Key_F2,
            ctrl | Qt::Key_Z,       ctrl | Qt::Key_Y,         ctrl | Qt::Key_1, ctrl | Qt::Key_5};
        QTest::failOnWarning(QRegularExpression("edit"));
        Random random(1);
        for (int step = 0; step < 300; ++step) {
            const QKeyCombination key = keys[random.below(keys.size())];
            f.press(key.key(), key.keyboardModifiers());
            if (const auto selection = f.document.selection()) {
                QCOMPARE(f.tree().currentIndex().siblingAtColumn(0), f.tree().tasks().indexOf(*selection));
            }
        }
        QVERIFY(f.document.undoStack().count() > 20);
        f.document.undoStack().setIndex(0);
        QVERIFY(*f.document.set() == paperExample());
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::EditorTest)
#include "editor_test.moc"
