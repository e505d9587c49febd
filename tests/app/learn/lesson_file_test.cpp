#include "app/files/document_file.h"
#include "app/learn/lesson_reader.h"
#include "app/notices/notice_bar.h"
#include "tests/app/learn/learn_fixture.h"
#include "tests/suite.h"

#include <QLineEdit>

namespace stepbound::app::test {

// The bodies stand outside the class, because moc loses its way in raw strings and would drop the tests after them.
class LessonFileTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstFormatStillOpens();
    void theManualsExampleOpens();
    void errorsNameThePlaceAndTheCause_data();
    void errorsNameThePlaceAndTheCause();
    void aTeachersFileOpensInTheWindow();
};

namespace {

const QString sample = QStringLiteral(STEPBOUND_SOURCE_DIR "/tests/app/learn/format-1.json");

QByteArray lessonWith(const QByteArray& step) {
    return R"({"format": "stepbound-lesson/1", "title": "T", "sets": {"s": {"tasks": [
               {"name": "t1", "frames": [{"name": "a", "wcet": 1, "separation": 2}, {"name": "b", "wcet": 2, "separation": 5}]},
               {"name": "t2", "frames": [{"wcet": 1, "separation": 3}]}]}},
               "steps": [{"title": "First"}, {"title": "Second", )" +
           step + "}]}";
}

} // namespace

void LessonFileTest::theFirstFormatStillOpens() {
    const Fixture app;
    std::vector<io::Remark> remarks;
    const Lesson lesson = readLesson(sample, remarks);
    QVERIFY(remarks.empty());
    QCOMPARE(withoutMarkup(lesson.steps.at(0).text).split(u'\n'),
             QStringList({"2 3 5 0", "2 3 0.5 3.5 2.5", "2 1 0 5 5", "4 4 3 3 2 1.333",
                          "Bold,  a , <i>plain</i> and {braces}."}));
    const LessonView& first = lesson.steps[0].view;
    QVERIFY(first.panel == PanelId::Response && first.select == Selection{1} && first.steps == 1U && first.showsForm &&
            first.hidesAnswers);
    QVERIFY(first.interference == Interference(Interference::Kind::Approximation, 2));

    const LessonStep& second = lesson.steps.at(1);
    const Task& changed = second.set.tasks[0];
    QVERIFY(changed.offset == 1 && changed.jitter == 1 && changed.blocking == 1);
    QVERIFY(changed.frames[1] == Frame("b", 1, 6, 4) && changed.scenarios.at(0) == Scenario({1, 0}, 1));
    QVERIFY(second.view.curves == RequestsPanel::Curves::MrbfAndBounds && second.view.until == Decimal(10));
    QCOMPARE(second.challenge->goal.size(), 2);
    QCOMPARE(withoutMarkup(second.challenge->done), "Now it is 9.");

    const LessonStep& third = lesson.steps.at(2);
    QVERIFY(third.view.panel == PanelId::Algorithm && third.view.pruning && !third.prediction->view.panel);
    QVERIFY(third.prediction->answer == Decimal(15, -1));
}

void LessonFileTest::theManualsExampleOpens() {
    const Fixture app;
    const QString page = QString::fromUtf8(io::readBytes(":/docs/teaching.md"));
    writeBytes(app.path("example.json"), page.section("```json", 1).section("```", 0, 0).toUtf8());
    std::vector<io::Remark> remarks;
    QVERIFY(readLesson(app.path("example.json"), remarks).steps.at(0).prediction->answer == 8);
    QVERIFY(remarks.empty());
}

void LessonFileTest::errorsNameThePlaceAndTheCause_data() {
    QTest::addColumn<QByteArray>("file");
    QTest::addColumn<QString>("place");
    QTest::addColumn<QString>("cause");
    const auto row = [](const QByteArray& file, const char* place, const char* cause) {
        QTest::addRow("%s: %s", place, cause) << file << place << cause;
    };
    row("{\n\"format\" 1}", "line 2", "not valid JSON");
    row(R"({"format": "stepbound-lesson/2"})", "format", "is newer");
    row(R"({"format": "stepbound/1", "tasks": []})", "format", "from the File menu");
    row(R"({"format": "stepbound-lesson/1", "titel": "T"})", "title", "is missing");
    row(R"({"format": "stepbound-lesson/1", "title": "T", "sets": {}, "steps": []})", "steps", "from 1 to 200");
    row(R"({"format": "stepbound-lesson/1", "title": "T", "sets": {"s": {"tasks": []}}})", "set ", "from 1 to 500");
    row(lessonWith(R"("text": "")").replace("\"separation\": 5", "\"separation\": 0"), "set ",
        "frame \"b\", separation");
    row(lessonWith(R"("set": "other")"), "step 2, set", "no set called");
    row(lessonWith(R"("text": 4)"), "step 2, text", "expected text");
    row(lessonWith(R"("text": "{bound t2")"), "step 2, text", "not closed");
    row(lessonWith(R"("text": "{bond t2}")"), "step 2, text", "is not one of");
    row(lessonWith(R"("text": "{bound t9}")"), "step 2, text", "no task or frame called");
    row(lessonWith(R"("text": "{bound t1}")"), "step 2, text", "t1/a");
    row(lessonWith(R"("text": "{mrbf t1}")"), "step 2, text", "then a number");
    row(lessonWith(R"("text": "{mrbf t1 1e30}")"), "step 2, text", "too large");
    row(lessonWith(R"("text": "{iteration t2 9}")"), "step 2, text", "from 0 to 3");
    row(lessonWith(R"("text": "{points t1 1000000}")"), "step 2, text", "takes too long");
    row(lessonWith(R"("change": {"t2": {"wcet": 3}}, "text": "{bound t2}")"), "step 2, text", "no such value");
    row(lessonWith(R"("change": {"t1/a": {"wcet": 2}}, "text": "{job t2 1}")"), "step 2, text", "has no such");
    row(lessonWith(R"("change": {"t2": {"separation": 0}})"), "step 2, change", "greater than 0");
    row(lessonWith(R"("change": {"t1": {"scenario": ["z"]}})"), "step 2, change", "has no frame");
    row(lessonWith(R"("view": {"panel": "gantt"})"), "step 2, view, panel", "schedule");
    row(lessonWith(R"("view": {"until": 0})"), "step 2, view, until", "after 0");
    row(lessonWith(R"("view": {"steps": 1.5})"), "step 2, view, steps", "whole number");
    row(lessonWith(R"("view": {"pruning": "yes"})"), "step 2, view, pruning", "true or false");
    row(lessonWith(R"("question": {"ask": "?"})"), "step 2, question, answer", "is missing");
    row(lessonWith(R"("challenge": {"try": "!", "goal": "bound t2"})"), "step 2, challenge, goal", "two values");
    row(lessonWith(R"("challenge": {"try": "!", "goal": "bound t2 < 2", "solution": {}})"),
        "step 2, challenge, solution", "does not reach");
}

void LessonFileTest::errorsNameThePlaceAndTheCause() {
    QFETCH(QByteArray, file);
    QFETCH(QString, place);
    QFETCH(QString, cause);
    const QTemporaryDir folder;
    writeBytes(folder.filePath("lesson.json"), file);
    QString error;
    try {
        std::vector<io::Remark> remarks;
        readLesson(folder.filePath("lesson.json"), remarks);
    } catch (const io::ReadError& caught) {
        error = caught.text();
    }
    QVERIFY2(error.startsWith(place) && error.contains(cause), qPrintable(error));
}

void LessonFileTest::aTeachersFileOpensInTheWindow() {
    LearnFixture app;
    const auto open = [&](const QString& path) {
        return withDialog([&] { clickInMenu(app.window, "openLesson"); },
                          [&](QDialog& dialog) {
                              auto* name = child<QLineEdit>(dialog, "fileNameEdit");
                              name->setText(path);
                              QTest::keyClick(name, Qt::Key_Return);
                          }) &&
               app.refocus();
    };
    writeBytes(app.path("bad.json"), lessonWith(R"("set": "other")"));
    QVERIFY(open(app.path("bad.json")));
    QVERIFY(app.window.notices().text(Notice::Topic::Reading).startsWith("bad.json was not opened: step 2, set"));
    QVERIFY(!app.player().playing() && *app.document.set() == paperExample());

    writeBytes(app.path("odd.json"), lessonWith(R"("txet": "Hello")"));
    QVERIFY(open(app.path("odd.json")));
    QCOMPARE(app.labelText("stepTitle"), "First");
    QVERIFY(app.window.notices().text(Notice::Topic::Reading).contains("odd.json"));

    // As from the File menu, a drop or the command line.
    app.window.file().open(sample);
    QVERIFY(app.find<QWidget>("wcet")->isVisible());
    QVERIFY(app.labelText("stepText").contains("<i>plain</i>"));
    app.press(Qt::Key_PageDown);
    QVERIFY(!app.find<QWidget>("wcet")->isVisible());
}

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::LessonFileTest)
#include "lesson_file_test.moc"
