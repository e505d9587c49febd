#include "app/editor/graph/graph_editor.h"
#include "app/editor/task_tree.h"
#include "app/language/language.h"
#include "app/learn/lesson_reader.h"
#include "app/plot/plot_view.h"
#include "tests/app/learn/learn_fixture.h"
#include "tests/suite.h"

#include <QLabel>
#include <QListWidget>

namespace stepbound::app::test {
namespace {

Lesson builtIn(int number) {
    std::vector<io::Remark> remarks;
    Lesson lesson = readLesson(builtInLessons().at(number - 1).path, remarks);
    if (!remarks.empty()) {
        qFatal("%s", qPrintable(remarks.front().text));
    }
    return lesson;
}

Deadline noHurry() {
    return Deadline::max();
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void everyStepCanBeWalked_data() {
        QTest::addColumn<int>("lesson");
        QTest::addColumn<QString>("answer");
        // Worked out by hand.
        for (int lesson = 1; const char* answer :
                             {"9", "75", "9", "7", "40", "5", "9", "9", "9", "92", "11", "3", "102", "9", "7", "3"}) {
            QTest::addRow("lesson %d", lesson) << lesson << answer;
            ++lesson;
        }
        QCOMPARE(builtInLessons().size(), 16);
    }

    void everyStepCanBeWalked() {
        QFETCH(int, lesson);
        QFETCH(QString, answer);
        LearnFixture app;
        app.startLesson(lesson);
        int challenges = 0;
        int questions = 0;
        QSet<int> placesOfNext;
        for (const LessonStep& step : builtIn(lesson).steps) {
            QCOMPARE(app.labelText("stepTitle"), step.title);
            QVERIFY(*app.document.set() == step.set);
            QCOMPARE(app.state.answersHidden(), step.prediction || step.view.hidesAnswers);
            if (step.view.panel) {
                const Figure& figure = app.drawn(*step.view.panel).plot().figure();
                QVERIFY2(figure.emptyText.isEmpty() && (!figure.series.empty() || step.prediction),
                         qPrintable(step.title));
                for (const Emphasis::Mark& mark : step.view.emphasis.marks) {
                    QVERIFY2(figure.x.range.contains(mark.at.toDouble()) &&
                                 (!mark.height || figure.y.range.contains(mark.height->toDouble())),
                             qPrintable(mark.label));
                }
            } else {
                QVERIFY(app.window.findChild<GraphEditor*>()->isVisible());
            }
            QVERIFY(!app.tree().tasks().moveAt(app.tree().tasks().indexOf({step.set.tasks.size() - 1, 0})));
            if (step.challenge) {
                ++challenges;
                QVERIFY(!reaches(step.set, step.challenge->goal, noHurry()));
                QCOMPARE(app.labelText("cardTitle"), "Try it");
                QVERIFY(app.clickButton("Show me") && app.goalIsReached());
            }
            if (step.prediction) {
                ++questions;
                app.type(answer);
                app.press(Qt::Key_Return);
                QCOMPARE(app.labelText("cardTitle"), "Right: it is " + answer);
                QVERIFY(app.find<QLabel>("cardText")->text().startsWith(step.prediction->question));
                QCOMPARE(app.state.answersHidden(), step.prediction->view.hidesAnswers);
                QVERIFY(!app.drawn(*step.prediction->view.panel).caption().isEmpty());
            }
            placesOfNext << app.find<QWidget>("lessonNext")->y();
            QCOMPARE(app.window.size(), QSize(1366, 768));
            app.press(Qt::Key_PageDown);
        }
        QCOMPARE(placesOfNext.size(), 1);
        QVERIFY(challenges > 0 && questions > 0);
        QCOMPARE(builtIn(lesson).steps.back().title, "Recap");
        QCOMPARE(app.player().playing(), lesson < 16);
        QVERIFY(lesson == 16 || app.player().lesson().heading.title == builtIn(lesson + 1).heading.title);
    }

    /// What the texts say in words or plain digits, where no value in braces keeps them right.
    void theTextsAreTrue_data() {
        QTest::addColumn<int>("lesson");
        QTest::addColumn<int>("step");
        QTest::addColumn<QStringList>("claims");
        const auto row = [](int lesson, int step, const QStringList& claims) {
            QTest::addRow("lesson %d, step %d", lesson, step) << lesson << step << claims;
        };
        row(2, 1, {"job B 1 = deadline B"});
        row(2, 3, {"utilisation < liu-layland"});
        row(2, 4, {"utilisation > liu-layland", "exact C <= deadline C", "exact B <= deadline B"});
        row(2, 5, {"utilisation < 100", "job B 1 > deadline B"});
        row(3, 3, {"iteration A 1 = 7", "bound A = job A 1"});
        row(4, 3, {"demand 7 = 7", "demand 6 = 5"});
        row(4, 4, {"demand 7 > 7", "utilisation < 100"});
        row(5, 4, {"exact c > deadline c"});
        row(14, 1, {"job d 1 = 12"});
        row(14, 3, {"job d 1 = 7"});
        row(14, 4, {"job d 1 = 6"});
        row(14, 5, {"blocking d = 6"});
        row(15, 3, {"bound B = 12", "blocking B = 4"});
        row(15, 4, {"job C 1 = 12", "job C 2 = 14", "deadline C = 13"});
        row(15, 5, {"job B 1 = offset A", "job A 1 = wcet A"});
        row(6, 3, {"wcet t1/I = separation t1/P", "slope t1 = 0.5"});
        row(6, 5, {"mrbf t1 10 = 7", "wcet t1/I = 3", "separation t1/I = 6"});
        row(7, 2, {"job t2 1 = wcet t2", "exact t2 = 8"});
        row(7, 4, {"job t2 1 < 8"});
        row(7, 5, {"job t2 1 = exact t2"});
        row(8, 5, {"mrbf t1 1 = wcet t1/b", "rbf t1 3 = mrbf t1 3", "rbf t1 1 < mrbf t1 1"});
        row(9, 6, {"points t1 21 = 23", "kept t1 21 = 15", "points t1 42 = 66", "kept t1 42 = 29"});
        row(10, 5, {"repeats t1 < 9", "period t1 = 5", "lower t1 109 < mrbf t1 109", "mrbf t1 109 < upper t1 109"});
        row(11, 3, {"iteration t3 0 = 4", "iteration t3 1 = 8", "mrbf t1 8 = 2", "mrbf t2 8 = 5"});
        row(11, 5, {"job t3 1 = bound t3", "bound t3 <= deadline t3"});
        row(12, 1, {"iteration t2 0 = 1", "iteration t2 1 = 3", "iteration t2 2 = bound t2", "bound t2 > deadline t2"});
        row(12, 3, {"job t2 1 = separation t1/a", "exact t2 = deadline t2"});
        row(13, 3,
            {"job t2 1 = 114", "job t2 3 = 116", "job t2 4 = 104", "job t2 5 = 118", "job t2 6 = 106", "job t2 7 = 94",
             "rbf t1 202 = 78", "bound t2 = 118", "first t2 = 114"});
    }

    void theTextsAreTrue() {
        QFETCH(int, lesson);
        QFETCH(int, step);
        QFETCH(QStringList, claims);
        const TaskSet set = builtIn(lesson).steps.at(step - 1).set;
        for (const QString& claim : claims) {
            QVERIFY2(Condition(claim).holds(set, noHurry()), qPrintable(claim));
        }
    }

    void theSolutionsAreAtTheLimit() {
        TaskSet set = *builtIn(11).steps.at(5).challenge->solution;
        set.frame({2, 0}).wcet = Decimal(601, -2);
        QVERIFY(Condition("bound t3 > deadline t3").holds(set, noHurry()));

        set = *builtIn(13).steps.at(4).challenge->solution;
        QVERIFY(Condition("job t2 2 = separation t2").holds(set, noHurry()));
        QVERIFY(Condition("job t2 1 = bound t2").holds(set, noHurry()));
    }

    void everyLanguageHasTheLessons() {
        for (const Language& language : languages()) {
            for (int number = 1; number <= 16 && language.code != u"en"; ++number) {
                const Lesson english = builtIn(number);
                const Translation translation(language);
                const Lesson translated = builtIn(number);
                for (std::size_t step = 0; step < english.steps.size(); ++step) {
                    QVERIFY2(translated.steps[step].text != english.steps[step].text,
                             qPrintable(english.steps[step].title));
                    QVERIFY(!translated.steps[step].text.contains(u"**"));
                }
            }
        }
    }

    void aChallengeNoticesTheStudentsOwnEdit() {
        LearnFixture app;
        app.startLesson(13, 4);
        app.clickCell({1, 0}, TaskModel::Wcet);
        app.type("61");
        app.press(Qt::Key_Return);
        QVERIFY(app.goalIsReached());

        QVERIFY(app.clickButton("Reset"));
        QCOMPARE(app.cellText({1, 0}, TaskModel::Wcet), "62");
        QCOMPARE(app.labelText("cardTitle"), "Try it");
        app.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.cellText({1, 0}, TaskModel::Wcet), "61");
    }

    void aClickOnTheMrbfMeetsItsChallenge() {
        LearnFixture app;
        app.startLesson(8, 2);
        PlotView& plot = app.drawn(PanelId::Requests).plot();
        const QPoint step = plot.area().toPixel({7, 5}).toPoint();
        QTest::mouseMove(app.window.windowHandle(), plot.mapTo(&app.window, step));
        QTest::mouseClick(&plot, Qt::LeftButton, {}, step);
        QVERIFY(app.goalIsReached());
    }

    void aFirstStartPointsToTheCourseOnce() {
        LearnFixture app;
        app.window.learn().inviteOnce();
        QVERIFY(app.clickButton("Start the first lesson"));
        QCOMPARE(app.labelText("stepTitle"), "A missed deadline");
        app.window.learn().inviteOnce();
        QVERIFY(!app.clickButton("Start the first lesson"));
    }

    void aWrongGuessIsCorrected() {
        LearnFixture app;
        app.startLesson(8, 3);
        app.type("5,5");
        // The verdict's own button reveals the answer too.
        QTest::mouseClick(app.find<QWidget>("showWhy"), Qt::LeftButton);
        QCOMPARE(app.labelText("cardTitle"), "It is 9, not 5.5");
    }

    void algorithmOneShowsItsTurns() {
        LearnFixture app;
        app.startLesson(9, 2);
        const auto points = [&](const char* key) {
            return app.drawn(PanelId::Algorithm).plot().figure().find(key)->points;
        };
        const Panel& panel = app.drawn(PanelId::Algorithm);
        QCOMPARE(points("queued"), (std::vector<QPointF>{{9, 6}, {10, 5}, {13, 7}, {14, 6}}));
        QCOMPARE(points("taken"), (std::vector<QPointF>{{0, 0}, {3, 2}, {6, 4}, {7, 3}}));
        QCOMPARE(points("mrbf").back(), QPointF(21, 7));
        QCOMPARE(child<QListWidget>(panel, "iterations")->currentItem()->text(),
                 "Take (7, 3): a gives (10, 5), queued already · b gives (14, 6).");

        QVERIFY(app.clickButton("Reveal"));
        const std::vector<QPointF> mrbf = points("mrbf");
        QCOMPARE(points("taken").size(), 23);
        QTest::mouseClick(child<QWidget>(panel, "pruning"), Qt::LeftButton);
        QCOMPARE(points("taken").size(), 15);
        QCOMPARE(points("pruned").front(), QPointF(14, 6));
        QCOMPARE(points("mrbf"), mrbf);
        QVERIFY(panel.caption().endsWith("23 without pruning and 15 with it, which saves 8."));
    }

    void algorithmOneSaysWhatItCannotShow() {
        LearnFixture app({.tasks = {taskOf("t1", {{1, 3}, {30'001, 100'003}})}});
        clickInMenu(app.window, "showAlgorithm");
        QVERIFY(app.drawn(PanelId::Algorithm).caption().contains("more than 2000 points"));
        app.document.edit({}, [](TaskSet& set) { set.tasks[0].order = FrameOrder::Cyclic; });
        QVERIFY(app.drawn(PanelId::Algorithm).plot().figure().emptyText.contains("any order"));
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::LessonsTest)
#include "lessons_test.moc"
