#include "app/editor/field_edit.h"
#include "app/editor/section_edits.h"
#include "app/panels/blocking/blocking_panel.h"
#include "app/panels/comparison/comparison_panel.h"
#include "app/panels/demand/demand_panel.h"
#include "app/panels/map/map_panel.h"
#include "app/panels/requests/requests_panel.h"
#include "app/panels/schedule/schedule_panel.h"
#include "app/panels/utilisation/utilisation_panel.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QCheckBox>
#include <QComboBox>
#include <QTableWidget>
#include <QUndoStack>

namespace stepbound::app::test {
namespace {

/// Rows on lines, with bars between the cells.
QString textOfTable(const QWidget& panel, const char* name) {
    const auto* table = child<QTableWidget>(panel, name);
    QStringList rows;
    for (int row = 0; row < table->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < table->columnCount(); ++column) {
            cells << table->item(row, column)->text().simplified();
        }
        rows << cells.join(u'|');
    }
    return rows.join(u'\n');
}

void typeIntoCell(QTableWidget& table, int row, int column, const QString& text) {
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualItemRect(table.item(row, column)).center());
    QTest::keyClick(&table, Qt::Key_Delete);
    auto* field = qobject_cast<FieldEdit*>(table.indexWidget(table.currentIndex()));
    QVERIFY(field != nullptr);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
    QCoreApplication::processEvents();
}

} // namespace

class PolicyPanelsTest : public QObject {
    Q_OBJECT

private slots:
    void theDemandMarksItsFirstExcess() {
        PanelFixture<DemandPanel> app(
            {.tasks = {plainTask("A", 2, 4, 3), plainTask("B", 4, 10, 6)}, .scheduler = Scheduler::Edf});
        VERIFY_HAS(app.caption(), "At t = 7 it is 8. So a deadline is missed.");
        VERIFY_HAS(textOfTable(app.panel, "checkPoints"), "3|2|0|2|1\n6|2|4|6|0\n7|4|4|8|-1");
        QCOMPARE(app.figure().notes.front().text, "first excess: 1 at t = 7");
        app.press("firstStep");
        QVERIFY(app.points("qpa").empty());
        app.press("lastStep");
        QCOMPARE(app.points("qpa").back(), QPointF(7, 8));
    }

    void aFractionIsShortInATableAndExactInTheWorking() {
        const TaskSet set{.tasks = {plainTask("A", 10, Decimal(50) / 3)}, .scheduler = Scheduler::Edf};
        PanelFixture<DemandPanel> demand(set);
        VERIFY_HAS(textOfTable(demand.caughtUp(), "checkPoints"), "16.66…|10|10|6.666…");
        PanelFixture<UtilisationPanel> tests(set);
        VERIFY_HAS(textOfTable(tests.caughtUp(), "utilisationTests"), "10/(50/3) = 0.6");
    }

    void theDbfStandsBesideTheMrbf() {
        TaskSet set = paperExample();
        set.scheduler = Scheduler::Edf;
        PanelFixture<RequestsPanel> app(set);
        QCOMPARE(valueAt(app.points(requests::dbf), 4.5), 2.0);
        QCOMPARE(valueAt(app.points(requests::mrbf), 4.5), 4.0);
    }

    void utilisationTestsShowTheirNumbersOrWhyNot() {
        PanelFixture<UtilisationPanel> app(
            {.tasks = {plainTask("B", 2, 5), plainTask("C", 2, 10), plainTask("A", 3, 20)}});
        VERIFY_HAS(textOfTable(app.panel, "utilisationTests"), "2/5 + 2/10 + 3/20 = 0.75 ≤ 0.78|✓ Accepts");
        app.document.edit("x", [](TaskSet& set) { std::swap(set.tasks[0], set.tasks[2]); });
        VERIFY_HAS(textOfTable(app.caughtUp(), "utilisationTests"), "Does not apply: C is out of rate-monotonic order");
    }

    void schedulersAreComparedOnTheSameReleases() {
        PanelFixture<ComparisonPanel> app(exampleSet("edf"));
        QStringList misses;
        for (const auto& row : app.panel.printed().table().rows) {
            misses << cellText(row[1]);
        }
        QCOMPARE(misses.join(u' '), "1 1 1 0 0");
    }

    void equalSchedulesShareARowUnderTheReleases() {
        PanelFixture<ComparisonPanel> app(
            {.tasks = {plainTask("P", 1, 4), plainTask("Q", 2, 6), plainTask("R", 3, 12, 10)}});
        QCOMPARE(app.figure().y.rows.size(), 3U);
        QCOMPARE(app.figure().y.rows[1].label, "Listed order\nRate-monotonic\nDeadline-monotonic");
        QList<double> instants;
        for (const Series& series : app.figure().series) {
            for (std::size_t end = 1; series.shape == Shape::Arrows && end < series.points.size(); end += 2) {
                instants << series.points[end].x();
            }
        }
        QCOMPARE(instants, (QList<double>{0, 4, 8, 0, 6, 0}));
        app.state.setAnswersHidden(true);
        QCOMPARE(app.figure().y.rows.size(), 6U);
    }

    void theRangeFieldEndsWhereTheAxisDoes() {
        PanelFixture<SchedulePanel> schedule(exampleSet("textbook"), {2, 0});
        QCOMPARE(child<QLineEdit>(schedule.caughtUp(), "range")->placeholderText(), "0–420");
        PanelFixture<ComparisonPanel> comparison(exampleSet("textbook"));
        QCOMPARE(child<QLineEdit>(comparison.caughtUp(), "range")->placeholderText(), "0–20");
    }

    void blockingIsExplainedAndCompared() {
        TaskSet set = exampleSet("four-protocols");
        set.protocol = Protocol::Pip;
        PanelFixture<BlockingPanel> app(set, {0, 0});
        QCOMPARE(textOfTable(app.panel, "sectionTable"), "1|1\n|2\n|\n4|\n1|1");
        VERIFY_HAS(app.caption(), "d can be blocked for up to 6. a holds Q for 4, and this task needs it too.");
        VERIFY_HAS(textOfTable(app.panel, "protocols"), "d|no bound|B = 4 R ≤ 9|B = 6 R ≤ 11|B = 4 R ≤ 9|B = 4 R ≤ 9");
        QVERIFY(child<QTableWidget>(app.panel, "sectionTable")->item(3, 0)->font().bold());
    }

    void sectionsAreTypedAndDragged() {
        PanelFixture<BlockingPanel> app({.tasks = {plainTask("A", 2, 10), plainTask("B", 8, 40)}});
        app.press("addResource");
        auto* table = child<QTableWidget>(app.caughtUp(), "sectionTable");
        typeIntoCell(*table, 1, 0, "3");
        QVERIFY(drawn(app.panel));
        typeIntoCell(*table, 0, 0, "5");
        VERIFY_HAS(qobject_cast<FieldEdit*>(table->indexWidget(table->currentIndex()))->error(), "does not fit");
        QTest::keyClick(table->indexWidget(table->currentIndex()), Qt::Key_Escape);

        PlotView& view = app.caughtUp().plot();
        drag(&view, pixelOf(view, 1.5, 1), pixelOf(view, 3.5, 1));
        QVERIFY(drawn(app.panel));
        drag(&view, pixelOf(view, 5, 1), pixelOf(view, 7, 1));
        QVERIFY(app.document.set()->frame({1, 0}).sections == (std::vector<Section>{{"S1", 5, 2}}));
        QCOMPARE(app.document.undoStack().count(), 4);
        QCOMPARE(app.document.edit("x", [](TaskSet& set) { set.frame({1, 0}).wcet = 6; })->fault,
                 Fault::SectionPastWcet);
    }

    void holdsThatPassTheWcetBecomeAlternatives() {
        TaskSet set{.tasks = {plainTask("A", 3, 10), plainTask("B", 8, 40)}};
        set.frame({0, 0}).sections = {{"bus", 2}};
        set.frame({1, 0}).sections = {{"disk", 1}};
        PanelFixture<BlockingPanel> app(set, {0, 0});
        typeIntoCell(*child<QTableWidget>(app.caughtUp(), "sectionTable"), 0, 1, "2");
        QVERIFY(drawn(app.panel) && app.document.set()->frame({0, 0}).alternatives);
        VERIFY_HAS(app.caption(), "are alternatives");
        auto* box = child<QCheckBox>(app.panel, "alternatives");
        QVERIFY(box->isVisible() && box->isChecked());
        QTest::mouseClick(box, Qt::LeftButton, {}, {8, box->height() / 2});
        QVERIFY(app.document.timed()->frame({0, 0}).sections.at(1).outer);
    }

    void anEditMovesNoOtherSection() {
        Frame frame{.name = "a", .wcet = 6, .separation = 9, .sections = {{"A", 2}, {"B", 3}}};
        QVERIFY(setLengths(frame, "A", {}));
        QVERIFY(frame.sections == (std::vector<Section>{{"B", 3, 2}}));
        QVERIFY(setLengths(frame, "A", {1, 1}) && !setLengths(frame, "C", {7}));
        QVERIFY(frame.sections == (std::vector<Section>{{"A", 1, 0}, {"A", 1, 1}, {"B", 3, 2}}));
    }

    void theMapEndsWhereALaterDeadlineHurts() {
        TaskSet set{.tasks = {{"A", {{"a", 3, 10}, {"b", 2, 30, 2}}, FrameOrder::Cyclic}, plainTask("B", 9, 40, 15)},
                    .scheduler = Scheduler::Edf};
        set.tasks[0].preemptive = false;
        PanelFixture<MapPanel> app(set);
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Down, Qt::Key_Down, Qt::Key_Down}) {
            QTest::keyClick(child<QComboBox>(app.caughtUp(), "mapY"), key);
        }
        VERIFY_HAS(app.caption(), "A later deadline can hurt");
        QVERIFY(app.points("test") == (std::vector<QPointF>{{0, 3}, {10, 12}}));
    }

    void theMapShowsThePessimismAndItsPointIsDragged() {
        PanelFixture<MapPanel> app;
        const auto heightAt = [&](const char* key, double x) {
            const std::vector<QPointF> boundary = app.points(key);
            return std::ranges::find(boundary, x, &QPointF::x)->y();
        };
        QCOMPARE(app.figure().x.title, "WCET of t1/b");
        QCOMPARE(heightAt("test", 2), 0.0);
        QCOMPARE(heightAt("truth", 2), 1.0);
        QCOMPARE(heightAt("edf", 2), 1.5);
        PlotView& view = app.panel.plot();
        drag(&view, pixelOf(view, 2, 1), pixelOf(view, 1, 0.5));
        QCOMPARE(app.document.set()->frame({0, 1}).wcet, Decimal(1));
        QVERIFY(std::abs(app.document.set()->frame({1, 0}).wcet.toDouble() - 0.5) < 0.01);
        QCOMPARE(app.document.undoStack().count(), 1);
        QTest::keyClick(child<QComboBox>(app.caughtUp(), "mapX"), Qt::Key_Home);
        QCOMPARE(app.figure().x.title, "Processor speed");
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::PolicyPanelsTest)
#include "policy_panels_test.moc"
