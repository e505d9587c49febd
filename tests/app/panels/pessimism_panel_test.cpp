#include "app/panels/pessimism/pessimism_panel.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QLabel>
#include <QTreeWidget>

using namespace stepbound;
using namespace stepbound::app;
using namespace stepbound::app::test;

namespace {

using Pessimism = PanelFixture<PessimismPanel>;

} // namespace

class PessimismPanelTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersExampleIsAFalseAlarm() {
        Pessimism app;
        app.press("pessimismDetails");
        VERIFY_HAS(app.caption(), "bound 4, but its exact response is 3");
        VERIFY_HAS(app.caption(), "no one scenario supplies them all");
        VERIFY_HAS(app.figure().notes.back().text, "false alarm");
        QVERIFY(app.points("misses").empty());
        QCOMPARE(valueAt(app.points("charged", 1), 3), 4.0);
        QCOMPARE(valueAt(app.points("real", 1), 3), 3.0);
        VERIFY_HAS(child<QLabel>(app.panel, "speeds")->text(),
                   "speed 4/3 ≈ 1.333\nReally schedulable from speed 1\nRatio: 4/3 ≈ 1.333 (never above 2)");
    }

    void figure2eReadsBound32Exact12() {
        Pessimism app({.tasks = {taskOf("t1", {{4, 5}, {6, 10}, {3, 4}}), taskOf("t2", {{2, 40}})}});
        VERIFY_HAS(app.caption(), "bound 32, but its exact response is 12");
    }

    void anEditTurnsTheAlarmIntoARealMiss() {
        Pessimism app;
        app.press("pessimismDetails");
        app.document.edit("tighten", [](TaskSet& set) { set.frame({1, 0}).deadline = 2; });
        QVERIFY(app.settle());
        VERIFY_HAS(app.figure().notes.back().text, "real miss");
        QCOMPARE(app.points("misses").back().x(), 150.0);
        VERIFY_HAS(child<QLabel>(app.panel, "speeds")->text(), "Really schedulable from speed 3/2");
    }

    void aClickShowsACombination() {
        Pessimism app;
        app.press("pessimismDetails");
        QVERIFY(drawn(app.panel));
        auto* list = child<QTreeWidget>(app.panel, "combinations");
        QVERIFY(list->topLevelItemCount() >= 2);
        QCOMPARE(list->topLevelItem(0)->text(0), "3");
        QCOMPARE(list->topLevelItem(1)->text(0), "2");
        for (int row = 0; const FrameIndex firstJob : {1, 0}) {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                              list->visualItemRect(list->topLevelItem(row++)).center());
            QCOMPARE(scenariosOf(*app.state.picked(), *app.document.timed(), 1).front().frames.front(), firstJob);
            QVERIFY(*app.document.set() == paperExample());
            QVERIFY(drawn(app.panel));
        }
    }

    void aClickOnABarSelectsItsFrame() {
        Pessimism app;
        click(app.panel.plot(), 20, 1);
        QCOMPARE(app.document.focusFrame(), (FrameRef{0, 1}));
        VERIFY_HAS(app.figure(1).emptyText, "No task is above t1/b");
    }
};

STEPBOUND_TEST(PessimismPanelTest)
#include "pessimism_panel_test.moc"
