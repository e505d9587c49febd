#include "app/export/export.h"
#include "app/language/language.h"
#include "app/notices/notice_bar.h"
#include "app/study/study_panel.h"
#include "app/window/carryover.h"
#include "core/analysis/analyse.h"
#include "core/io/writing.h"
#include "tests/app/plot/pointer.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QToolButton>

namespace stepbound::app::test {
namespace {

using Chart = StudyPanel::Chart;

/// What a command prints that starts with "stepbound-cli".
QByteArray outputOf(const QString& command) {
    QProcess program;
    program.start(STEPBOUND_BIN_DIR "/stepbound-cli", QProcess::splitCommand(command).mid(1));
    program.waitForFinished(patience);
    return program.readAllStandardOutput();
}

/// With time enough for every search, so that its counts are the same on any machine.
StudySettings smallStudy() {
    return {.generator = {.tasks = 3, .frames = 2, .shortestBase = 100, .longestBase = 300},
            .from = {1, -1},
            .until = {9, -1},
            .step = {4, -1},
            .sets = 40,
            .budgetSeconds = 100};
}

struct StudyFixture : WindowFixture {
    StudyFixture() {
        panel.restore({smallStudy()});
        window.panels().setView(View::Study);
        if (!finish()) {
            qFatal("The study did not end");
        }
    }

    [[nodiscard]] bool finish() const {
        return QTest::qWaitFor([this] { return !panel.running(); }, patience);
    }
    [[nodiscard]] const Study& study() const { return *panel.record().study; }
    [[nodiscard]] QPointF point(const char* test, std::size_t index) const {
        return acceptance.figure().find(test)->points.at(index);
    }
    void clickOn(const char* name) const { QTest::mouseClick(find<QWidget>(name), Qt::LeftButton); }

    StudyPanel& panel = window.panels().study();
    PlotView& acceptance = panel.plot(Chart::Acceptance);
};

} // namespace

class StudyPanelTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { m_english.emplace(languageOf("en")); }
    void cleanupTestCase() { m_english.reset(); }

    void plotsWhatItsCommandPrints() {
        StudyFixture f;
        f.clickOn("moreSettings");
        f.enter("deadlineRatio", "0,9");
        f.enter("firstIndex", "7");
        f.enter("keptPeriods", "2");
        f.enter("seed", "42");
        QTest::keyClick(f.find<QComboBox>("generatedOrder"), Qt::Key_Down);
        QVERIFY(f.finish());
        QVERIFY(f.labelText("studyStatus").startsWith("120 random sets judged."));

        f.clickOn("copyCommand");
        const QString command = QGuiApplication::clipboard()->text();
        QCOMPARE(command, "stepbound-cli study --tasks 3 --frames 2 --period-range 100:300 --order cyclic "
                          "--deadline-ratio 0.9 --seed 42 --utilization 0.1:0.9:0.4 --sets 40 --first 7 --periods 2 "
                          "--budget 100");
        const QByteArray table = outputOf(command + " --csv");
        QCOMPARE(rendered(f.panel.printed(Chart::Acceptance), ExportFormat::Csv), table);
        const QList<QByteArray> lastRow = table.trimmed().split('\n').back().split(',');
        QCOMPARE(f.point("mrbf", 2), QPointF(0.9, lastRow.at(5).toDouble() * 100 / 40));
        QVERIFY(rendered(f.panel.printed(Chart::Acceptance), ExportFormat::Svg).contains("--seed 42"));
    }

    void fillsInLiveAndKeepsWhatItHadWhenStopped() {
        StudyFixture f;
        f.enter("tasks", "30");
        f.enter("sets", "10000");
        QTRY_VERIFY_WITH_TIMEOUT(f.study().setsJudged() > 0, patience);
        QVERIFY(f.panel.running());
        QVERIFY(!f.acceptance.figure().find("exact")->points.empty());
        const std::size_t seen = f.study().setsJudged();
        f.clickOn("runStudy");
        QVERIFY(f.finish());
        QVERIFY(f.study().setsJudged() >= seen && f.study().setsJudged() < 30'000);
        QVERIFY(f.labelText("studyStatus").contains(" of 30000 random sets"));
    }

    void showsUndecidedSetsAsABand() {
        StudyFixture f;
        Study study{.points = {{.utilisation = {5, -1}, .sets = std::vector<SetOutcome>(4)}}};
        study.points[0].sets[0].verdicts.fill(Verdict::NotProven);
        study.points[0].sets[1].verdicts.fill(Verdict::Unschedulable);
        f.panel.restore({smallStudy(), std::make_shared<const Study>(study)});
        const Series* band = f.acceptance.figure().find("undecided");
        QCOMPARE(band->floor.at(0), QPointF(0.5, 50));
        QCOMPARE(band->points.at(0), QPointF(0.5, 75));
        QVERIFY(f.acceptance.accessibleDescription().endsWith("ran out of time on 1 set."));
    }

    void keepsBadInputInItsField_data() {
        QTest::addColumn<QByteArray>("field");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("word") << QByteArray("tasks") << "many" << "Tasks: type a whole number from 1 to 10000.";
        QTest::newRow("fraction") << QByteArray("frames") << "2.5" << "whole number";
        QTest::newRow("zero") << QByteArray("step") << "0" << "from 0.001";
        QTest::newRow("periods") << QByteArray("shortestPeriod") << "301" << "range of periods";
        QTest::newRow("utilisations") << QByteArray("until") << "0.05" << "range of utilisations";
        QTest::newRow("points") << QByteArray("step") << "0.001" << "more than 101 points";
    }

    void keepsBadInputInItsField() {
        QFETCH(QByteArray, field);
        QFETCH(QString, text);
        QFETCH(QString, cause);
        StudyFixture f;
        f.clickOn("moreSettings");
        f.enter(field, text);
        QVERIFY2(f.labelText("settingsError").contains(cause), qPrintable(f.labelText("settingsError")));
        QCOMPARE(f.find<QLineEdit>(field)->text(), text);
        QVERIFY(f.panel.record().settings == smallStudy());
        QCOMPARE(f.study().setsJudged(), 120U);
    }

    void opensADisagreementAndGivesTheWorkBack() {
        StudyFixture f;
        f.enter("wcet", "2");
        const TaskSet mine = *f.document.set();
        hover(f.acceptance, 0.1, 100);
        QVERIFY(f.acceptance.tracker().readOut.text.endsWith("All five tests agree on these sets."));
        click(f.acceptance, 0.1, 100);
        QVERIFY(*f.document.set() == mine);

        QVERIFY(f.point("exact", 2).y() > f.point("mrbf", 2).y());
        click(f.acceptance, 0.9, f.point("exact", 2).y());
        QVERIFY(f.window.notices().text(Notice::Topic::Lent).contains("“MRBF test” does not"));
        QVERIFY(f.settle());
        QVERIFY(f.document.analysis()->verdict == Verdict::NotProven);
        QVERIFY(f.document.bestAnalysis()->verdict == Verdict::Schedulable);
        const QString command = QString::fromStdString(f.document.set()->notes).remove("Made by: ");
        QVERIFY(io::readTaskSet(outputOf(command)).set.tasks == f.document.set()->tasks);

        f.enter("wcet", "1");
        QVERIFY(withDialog([&] { QVERIFY(f.clickButton("Back to my set")); }, answer(QMessageBox::Cancel)));
        QVERIFY(withDialog([&] { QVERIFY(f.clickButton("Back to my set")); }, answer(QMessageBox::Discard)));
        QVERIFY(*f.document.set() == mine);
        QCOMPARE(f.window.notices().text(Notice::Topic::Lent), "");
        QVERIFY(f.refocus());
        f.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(*f.document.set() == paperExample());
    }

    void opensASetFromABarOfTheHistogram() {
        StudyFixture f;
        PlotView& histogram = f.panel.plot(Chart::Pessimism);
        const std::vector<QPointF> corners = histogram.figure().series.front().points;
        const QRectF second(corners.at(2), corners.at(3));
        click(histogram, second.center().x(), second.center().y());
        QVERIFY(f.settle());
        const FrameRef lowest{2, 0};
        const double ratio =
            Ratio::of(*f.document.analysis()->frame(lowest).upper, *f.document.bestAnalysis()->frame(lowest).upper)
                .toDouble();
        QVERIFY(second.left() >= 5 && second.left() <= 100 * (ratio - 1) && 100 * (ratio - 1) < second.right());
    }

    void goesOverToTheNextWindow() {
        StudyFixture f;
        MainWindow next(f.state, f.theme);
        next.resume(f.window.leave());
        QVERIFY(!next.panels().study().running());
        QCOMPARE(next.panels().study().plot(Chart::Acceptance).figure().find("mrbf")->points.at(2), f.point("mrbf", 2));
    }

    void generatesWhatItsCommandPrints() {
        WindowFixture f;
        QString command;
        const auto fillIn = [&](QDialog& dialog) {
            auto* tasks = child<QLineEdit>(dialog, "tasks");
            QTest::keyClick(tasks, Qt::Key_Up);
            auto* utilisation = child<QLineEdit>(dialog, "utilisation");
            utilisation->selectAll();
            QTest::keyClicks(utilisation, "11\r");
            QVERIFY(dialog.isVisible() && child<QLabel>(dialog, "settingsError")->isVisible());
            utilisation->selectAll();
            QTest::keyClicks(utilisation, "0,5\r");
            QTest::mouseClick(child<QToolButton>(dialog, "copyCommand"), Qt::LeftButton);
            command = QGuiApplication::clipboard()->text();
        };
        QVERIFY(withDialog([&] { f.press(Qt::Key_G, Qt::ControlModifier); }, fillIn));
        QCOMPARE(command,
                 "stepbound-cli generate --tasks 5 --frames 3 --period-range 100:1000 --seed 1 --utilization 0.5");
        QVERIFY(io::readTaskSet(outputOf(command)).set.tasks == f.document.set()->tasks);
    }

private:
    std::optional<Translation> m_english;
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::StudyPanelTest)
#include "study_panel_test.moc"
