#include "app/editor/task_model.h"
#include "app/editor/task_tree.h"
#include "app/files/clipboard_actions.h"
#include "app/files/document_file.h"
#include "app/learn/projector.h"
#include "app/plot/plot_view.h"
#include "app/report/exercise_sheet.h"
#include "app/report/worksheet_text.h"
#include "app/window/session.h"
#include "core/io/writing.h"
#include "core/study/exercise.h"
#include "tests/app/learn/learn_fixture.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QAbstractButton>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>
#include <QTableWidget>

namespace stepbound::app::test {
namespace {

std::vector<TaskSet> recoveryCopies() {
    std::vector<TaskSet> sets;
    for (const QFileInfo& file : QDir(Recovery::folder()).entryInfoList({"*.json"})) {
        sets.push_back(io::readTaskSet(io::readBytes(file.filePath())).set);
    }
    return sets;
}

QString visibleText(const QWidget& window) {
    QStringList texts;
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        texts << (label->isVisible() ? label->text() : QString());
    }
    for (const QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        texts << (button->isVisible() ? button->text() : QString());
    }
    return texts.join(u'\n');
}

} // namespace

class ClassroomTest : public QObject {
    Q_OBJECT

private slots:
    void aLessonGivesTheWorkBackWithItsHistory() {
        LearnFixture app;
        app.enter("wcet", "2");
        QVERIFY(app.window.file().saveTo(app.path("mine.json")));
        app.enter("wcet", "3");
        app.enter("wcet", "4");
        app.press(Qt::Key_Z, Qt::ControlModifier);
        app.press(Qt::Key_2, Qt::ControlModifier);
        const TaskSet mine = *app.document.set();
        const auto wcet = [&] { return app.cellText({1, 0}, TaskModel::Wcet); };
        QCOMPARE(wcet(), "3");

        app.startLesson(11, 2);
        QVERIFY(app.window.file().path().isEmpty() && app.state.answersHidden());
        QVERIFY(app.window.file().saveTo(app.path("lesson.json")));
        QVERIFY(recoveryCopies() == std::vector{mine});

        QTest::mouseClick(app.find<QWidget>("closeLesson"), Qt::LeftButton);
        QVERIFY(*app.document.set() == mine && !app.state.answersHidden());
        QVERIFY(app.window.panels().view() == View::Schedule && app.window.isWindowModified());
        QCOMPARE(app.window.file().path(), app.path("mine.json"));
        app.tree().setFocus();
        app.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(wcet(), "4");
        app.press(Qt::Key_Z, Qt::ControlModifier);
        app.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(wcet(), "2");
        QVERIFY(!app.window.isWindowModified());
        app.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(*app.document.set() == paperExample());
    }

    void quittingInALessonAsksAboutTheWorkAside() {
        LearnFixture app;
        app.enter("wcet", "2");
        const TaskSet mine = *app.document.set();
        app.startLesson(6);
        QVERIFY(withDialog([&] { app.window.close(); }, answer(QMessageBox::Cancel)));
        QVERIFY(app.window.isVisible() && !app.player().playing() && *app.document.set() == mine);
    }

    void whatWasTriedInALessonCanBeKept() {
        LearnFixture app;
        app.startLesson(6);
        app.press(Qt::Key_T, Qt::ControlModifier);
        const TaskSet tried = *app.document.set();
        QCOMPARE(tried.tasks.size(), 2);
        QTest::mouseClick(app.find<QWidget>("closeLesson"), Qt::LeftButton);
        QVERIFY(*app.document.set() == paperExample());
        QVERIFY(app.clickButton("Open it as I left it"));
        QVERIFY(*app.document.set() == tried && app.window.isWindowModified());
    }

    void aLessonGoesOnInAnotherLanguage() {
        Fixture app;
        const Session session(app.state, app.theme, languageOf("en"), std::make_unique<Translation>(languageOf("en")));
        QVERIFY(show(session.window()));
        app.document.edit({}, [](TaskSet& set) { set.name = "Mine"; });
        clickInMenu(session.window(), "lesson2");
        QVERIFY(show(session.window()));
        QTest::keyClick(session.window().windowHandle(), Qt::Key_PageDown);
        const QPointer<MainWindow> former = &session.window();
        clickInMenu(session.window(), "language-de");
        QVERIFY(QTest::qWaitFor([&] { return former.isNull(); }, patience) && show(session.window()));

        const LessonPlayer& player = session.window().learn().player();
        QVERIFY(player.playing() && player.index() == 1);
        QTest::mouseClick(child<QWidget>(session.window(), "closeLesson"), Qt::LeftButton);
        QVERIFY(app.document.set()->name == "Mine" && session.window().isWindowModified());
    }

    void aNumberThatIsChangedLiveGoesOnToTheNextStep() {
        LearnFixture app;
        app.startLesson(14);
        app.clickCell({2, 0}, TaskModel::Wcet);
        app.type("9");
        app.press(Qt::Key_Return);
        app.clickCell({0, 0});
        VERIFY_HAS(app.drawn(PanelId::Schedule).caption(), "takes 19.");
        app.press(Qt::Key_PageDown);
        app.press(Qt::Key_PageDown);
        QVERIFY(app.task(2).frames[0].wcet == 9 && app.document.set()->protocol == Protocol::Pip);
        VERIFY_HAS(app.drawn(PanelId::Schedule).caption(), "takes 9.");

        // The lesson's numbers follow.
        app.document.edit("x", [](TaskSet& set) { set.frame({0, 0}).wcet = 6; });
        app.press(Qt::Key_PageDown);
        VERIFY_HAS(app.labelText("stepText"), "and takes 8. Your changes are kept");
        QVERIFY(app.clickButton("Reset"));
        VERIFY_HAS(app.labelText("stepText"), "and takes 7.");
        app.press(Qt::Key_PageDown);
        QVERIFY(!app.player().edited());
    }

    void prioritiesThatAreChangedLiveGoOnToo() {
        LearnFixture app;
        app.startLesson(14);
        app.document.edit("x", [](TaskSet& set) { std::swap(set.tasks[1], set.tasks[2]); });
        app.press(Qt::Key_PageDown);
        app.press(Qt::Key_PageDown);
        QVERIFY(app.taskNames() == u"d b c a" && app.document.set()->protocol == Protocol::Pip);
    }

    void noTextIsCutOffInTheProjector() {
        LearnFixture app;
        app.press(Qt::Key_F11);
        // The screen that tests get is smaller, and so is its type.
        app.window.showNormal();
        app.window.resize(1366, 768);
        app.theme.setScale(768.0 / 37 / QFontMetricsF(app.theme.look().baseFont).height());
        for (const int lesson : {5, 14, 16}) {
            app.startLesson(lesson);
            while (!app.player().atLastStep()) {
                const QScrollBar* bar = app.find<QScrollArea>("lessonScroll")->verticalScrollBar();
                QCoreApplication::processEvents();
                QTRY_VERIFY2(bar->maximum() == 0, qPrintable(app.labelText("stepTitle")));
                app.press(Qt::Key_PageDown);
            }
        }
    }

    void theProjectorStepsTheIteration() {
        LearnFixture app;
        const int line = app.tree().fontMetrics().height();
        const auto row = [&] { return child<QListWidget>(app.drawn(PanelId::Response), "iterations")->currentRow(); };
        app.press(Qt::Key_PageDown);
        QCOMPARE(row(), 2);

        app.press(Qt::Key_F11);
        QVERIFY(app.window.windowHandle()->windowStates().testFlag(Qt::WindowFullScreen) &&
                app.tree().fontMetrics().height() > line);
        QVERIFY(app.drawn(PanelId::Response).plot().figure().look.scale > 1);
        for (const auto& [key, expected] : {std::pair(Qt::Key_PageDown, -1),
                                            {Qt::Key_Right, 0},
                                            {Qt::Key_Down, 1},
                                            {Qt::Key_Left, 0},
                                            {Qt::Key_PageUp, -1}}) {
            app.press(key);
            QCOMPARE(row(), expected);
        }
        app.press(Qt::Key_Escape);
        QVERIFY(!app.window.windowHandle()->windowStates().testFlag(Qt::WindowFullScreen) &&
                app.find<QWidget>("wcet")->isVisible());
        QCOMPARE(app.tree().fontMetrics().height(), line);
    }

    void theProjectorStepsTheLesson() {
        LearnFixture app;
        app.startLesson(12);
        app.press(Qt::Key_F11);
        app.press(Qt::Key_Right);
        QVERIFY(app.player().index() == 1 && app.state.answersHidden());
        app.press(Qt::Key_Right);
        QCOMPARE(app.labelText("cardTitle"), "The answer is 3");
        app.press(Qt::Key_Left);
        QCOMPARE(app.player().index(), 0);
    }

    void hiddenAnswersShowNowhere() {
        // Neither the bound nor the exact response, 37, is one of the set's own numbers.
        LearnFixture app(
            {.notes = "It takes 37.", .tasks = {taskOf("t1", {{10, 20}, {26, 100}}), taskOf("t2", {{11, 45}})}});
        QVERIFY(app.settle());
        const QString bound = QString::number(app.document.analysis()->frame({1, 0}).upper->ticks());
        const QRegularExpression result(bound + "|37|chedulable|roven|load|%|Cut the");
        QVERIFY(visibleText(app.window).contains(bound));

        app.press(Qt::Key_H, Qt::ControlModifier);
        QCOMPARE(app.cellText({1, 0}, TaskModel::Response), "•••");
        QVERIFY(!resultTable(app.state, u',').contains(result));
        for (const PanelId id :
             {PanelId::Requests, PanelId::Response, PanelId::Schedule, PanelId::Pessimism, PanelId::Algorithm}) {
            app.window.panels().reveal(id);
            Panel& panel = app.drawn(id);
            QVERIFY2(!visibleText(app.window).contains(result), qPrintable(visibleText(app.window)));
            const Plate printed = panel.printed();
            QVERIFY(!(printed.details.join(u' ') + printed.caption).contains(result));
            for (const Figure& figure :
                 {panel.plot().isVisible() ? panel.plot().figure() : Figure(), printed.figures.back()}) {
                QVERIFY(figure.find("running") == nullptr && figure.find("result") == nullptr &&
                        figure.find("exact") == nullptr);
                QVERIFY(
                    std::ranges::none_of(figure.y.rows, [](const AxisTick& row) { return row.label.contains(u'✓'); }));
            }
        }
        QVERIFY(app.clickButton("Reveal"));
        QVERIFY(visibleText(app.window).contains(bound));
    }

    void answersGoBeforeTheNextPictureIsReady() {
        LearnFixture app;
        const Panel& panel = app.drawn(PanelId::Response);
        QVERIFY(panel.plot().figure().find("result") != nullptr);
        app.state.setAnswersHidden(true);
        QVERIFY(panel.plot().figure().find("result") == nullptr && panel.caption().isEmpty());
    }

    void anExerciseIsSavedAndOpened() {
        LearnFixture app;
        const auto save = [&](QDialog& dialog, const char* button) {
            QVERIFY(withDialog([&] { QTest::mouseClick(child<QWidget>(dialog, button), Qt::LeftButton); },
                               [&](QDialog& chooser) {
                                   auto* name = child<QLineEdit>(chooser, "fileNameEdit");
                                   name->setText(app.path(button));
                                   QTest::keyClick(name, Qt::Key_Return);
                               }));
        };
        QVERIFY(withDialog([&] { clickInMenu(app.window, "exercise"); },
                           [&](QDialog& dialog) {
                               QTest::keyClicks(child<QWidget>(dialog, "source"), "M");
                               auto* seed = child<QSpinBox>(dialog, "seed");
                               seed->selectAll();
                               QTest::keyClicks(seed, "42");
                               save(dialog, "saveSheet");
                               save(dialog, "saveSolution");
                               QTest::mouseClick(child<QWidget>(dialog, "openExercise"), Qt::LeftButton);
                           }));
        QVERIFY(app.document.set()->tasks == exerciseFrom(42).set.tasks && app.state.answersHidden());
        const QByteArray sheet = io::readBytes(app.path("saveSheet.pdf"));
        const QByteArray solution = io::readBytes(app.path("saveSolution.pdf"));
        QVERIFY(sheet.startsWith("%PDF") && solution.startsWith("%PDF") && solution.size() > sheet.size());
    }

    void severalSolutionsFollowOneTableOfAnswers() {
        const Fixture app;
        for (const Topic topic :
             {Topic::FixedPriorities, Topic::Edf, Topic::Offsets, Topic::Resources, Topic::NonPreemptive}) {
            const std::vector exercises{Assigned::fromSeed(topic, 1), Assigned::fromSeed(topic, 2)};
            QCOMPARE(renderSheets(exercises, SheetKind::Questions).count("/Type /Page\n"), 2);
            QVERIFY(renderSheets(exercises, SheetKind::Solution).count("/Type /Page\n") >= 3);
        }
    }

    void anExerciseAnswersBack() {
        LearnFixture app({.tasks = {plainTask("B", 2, 5), plainTask("C", 2, 10), plainTask("A", 3, 20)}});
        const auto work = [&](QDialog& dialog) {
            QTest::keyClicks(child<QWidget>(dialog, "source"), "T");
            QVERIFY(app.state.answersHidden());
            QCoreApplication::processEvents();
            const auto checked = [&](const QByteArray& name) {
                QTest::mouseClick(child<QWidget>(dialog, name + "Check"), Qt::LeftButton);
                return child<QLabel>(dialog, name + "Feedback")->text();
            };
            auto* grid = child<QTableWidget>(dialog, "slots");
            const auto paint = [&](int row, int from, int until) {
                drag(grid->viewport(), grid->visualItemRect(grid->item(row, from)).center(),
                     grid->visualItemRect(grid->item(row, until - 1)).center());
            };
            paint(0, 0, 2);
            paint(1, 2, 4);
            QCOMPARE(checked("schedule"), "Right up to 4. Go on from there.");
            paint(2, 4, 7);
            QCOMPARE(checked("schedule"), "At 5: B was released at 5, and has the higher priority.");
            for (const auto& [row, from] : {std::pair(0, 5), {2, 7}, {0, 10}, {1, 12}, {0, 15}}) {
                paint(row, from, from + 2);
            }
            QCOMPARE(checked("schedule"), "Right.");

            QTest::keyClicks(child<QWidget>(dialog, "iterationValues"), "3, 7, 11");
            QCOMPARE(checked("iteration"), "After 7 comes 3 + ⌈7/5⌉·2 + ⌈7/10⌉·2 = 9.");
            QTest::keyClick(child<QWidget>(dialog, "unschedulable"), Qt::Key_Space);
            QVERIFY(checked("verdict").startsWith("Not so. Schedulable"));
        };
        QVERIFY(withDialog([&] { clickInMenu(app.window, "exercise"); }, work));
    }

    void anExerciseGivesAndTakesFractionsExactly() {
        const TaskSet set{.tasks = {plainTask("A", 5, Decimal(50) / 3), plainTask("B", Decimal(35) / 3, 50)}};
        QCOMPARE(cellText(WorksheetText(set).taskTable().rows[0].back()), "50/3");
        LearnFixture app(set);
        const auto work = [&](QDialog& dialog) {
            QTest::keyClicks(child<QWidget>(dialog, "source"), "T");
            QCoreApplication::processEvents();
            const auto checked = [&](const char* values) {
                auto* field = child<QLineEdit>(dialog, "iterationValues");
                field->selectAll();
                QTest::keyClicks(field, values);
                QTest::mouseClick(child<QWidget>(dialog, "iterationCheck"), Qt::LeftButton);
                return child<QLabel>(dialog, "iterationFeedback")->text();
            };
            QCOMPARE(checked("35/3, 16.67"), "After 35/3 comes 35/3 + ⌈(35/3)/(50/3)⌉·5 = 50/3.");
            QVERIFY(checked("35/3, 50/3").startsWith("Right."));
        };
        QVERIFY(withDialog([&] { clickInMenu(app.window, "exercise"); }, work));
    }

    void hiddenAnswersDoNotSteerTheSelection() {
        LearnFixture app;
        app.state.setAnswersHidden(true);
        QVERIFY(app.window.file().start({.tasks = {plainTask("A", 3, 10, 2), plainTask("B", 1, 20)}}) && app.settle());
        QCOMPARE(app.document.focusFrame()->task, 1U);
        QVERIFY(!app.find<QAction>("assignByTest")->isEnabled());
    }

    void everySheetFitsOnOneLeaf() {
        const Fixture app;
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            for (const SheetKind kind : {SheetKind::Questions, SheetKind::Solution}) {
                QCOMPARE(renderSheets({Assigned::fromSeed(Topic::Multiframe, seed)}, kind).count("/Type /Page\n"), 2);
            }
        }
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::ClassroomTest)
#include "classroom_test.moc"
