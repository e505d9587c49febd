#include "app/export/export.h"
#include "app/panels/working/working_panel.h"
#include "core/study/generator.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTextBrowser>

namespace stepbound::app::test {
namespace {

QString pageOf(PanelFixture<WorkingPanel>& app) {
    return child<QTextBrowser>(app.caughtUp(), "working")->toPlainText().simplified();
}

} // namespace

class WorkingPanelTest : public QObject {
    Q_OBJECT

private slots:
    void everyTasksIterationIsThere() {
        PanelFixture<WorkingPanel> app(exampleSet("textbook"));
        VERIFY_HAS(pageOf(app), "3/7 + 3/12 + 5/20 = 0.929 > 0.78");
        VERIFY_HAS(pageOf(app), "w₁ = 3 + ⌈3/7⌉·3 = 6");
        VERIFY_HAS(pageOf(app), "w₅ = 5 + ⌈20/7⌉·3 + ⌈20/12⌉·3 = 20, the fixed point");
    }

    /// The example of the demand test in Buttazzo's Hard Real-Time Computing Systems.
    void theDemandTableEndsAtTheBooksBound() {
        PanelFixture<WorkingPanel> app(
            {.tasks = {plainTask("a", 2, 6, 4), plainTask("b", 2, 8, 5), plainTask("c", 3, 9, 7)},
             .scheduler = Scheduler::Edf});
        VERIFY_HAS(pageOf(app), "((6 − 4)·2/6 + (8 − 5)·2/8 + (9 − 7)·3/9) / 0.08333 = 25");
        VERIFY_HAS(pageOf(app), "Demand Slack 4 2 0 0 2 2 5 2 2 0 4 1 7 2 2 3 7 0");
        VERIFY_HAS(pageOf(app), "25 8 6 9 23 2 It never exceeds t");
    }

    void aRoundedLStarSaysSo() {
        PanelFixture<WorkingPanel> app(
            {.tasks = {plainTask("a", 3'000'000, 10'000'000, 5'000'000)}, .scheduler = Scheduler::Edf});
        VERIFY_HAS(pageOf(app), "/ 0.7 ≈ 2 142 857.143");
    }

    void everyNumberOfAnIterationIsGiven() {
        TaskSet set{.tasks = {plainTask("G", 2, 100, 5), plainTask("L", 4, 20)}};
        set.tasks[0].order = FrameOrder::Graph;
        set.tasks[0].edges = {{.separation = 5}};
        set.tasks[1].blocking = 1;
        PanelFixture<WorkingPanel> app(set);
        VERIFY_HAS(pageOf(app), "stand in for T: a → a: 5.");
        VERIFY_HAS(pageOf(app), "Extra blocking G 2 5 100 0 L 4 20 20 1");
    }

    void ceilingsAndBlockingAreThere() {
        TaskSet set = exampleSet("four-protocols");
        set.protocol = Protocol::Pip;
        PanelFixture<WorkingPanel> app(set);
        VERIFY_HAS(pageOf(app), "Ceilings: Q: 1; V: 1.");
        VERIFY_HAS(pageOf(app), "d can be blocked for up to 6.");
        VERIFY_HAS(pageOf(app), "No task below a can block it.");
    }

    void namesStayTextOnThePageAndInLatex() {
        PanelFixture<WorkingPanel> app({.tasks = {plainTask("<b>a_1", 1, 4), plainTask("50% & \\x", 2, 6)}});
        VERIFY_HAS(pageOf(app), "Response time of <b>a_1");
        app.press("copyLatex");
        const QString source = QGuiApplication::clipboard()->text();
        VERIFY_HAS(source, "\\subsection*{Response time of 50\\% \\& \\textbackslash{}x}");
        VERIFY_HAS(source, "\\left\\lceil\\frac{2}{4}\\right\\rceil");
    }

    void aLargeSetIsWorkedAroundTheSelection() {
        PanelFixture<WorkingPanel> app(generate({.tasks = 70, .frames = 1}), {69, 0});
        VERIFY_HAS(pageOf(app), "This page has 60 of the 70 rows.");
        QVERIFY(pageOf(app).contains("Response time of " + QString::fromStdString(app.document.set()->tasks[69].name)));
        QVERIFY(rendered(app.panel.printed(), ExportFormat::Pdf).count("/Type /Page\n") > 1);
    }

    void hiddenAnswersHideThePage() {
        PanelFixture<WorkingPanel> app;
        app.state.setAnswersHidden(true);
        QVERIFY(!child<QWidget>(app.caughtUp(), "working")->isVisible() && app.panel.printed().passages.empty());
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::WorkingPanelTest)

#include "working_panel_test.moc"
