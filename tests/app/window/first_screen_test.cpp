// What a newcomer sees on a small laptop, and how soon homework is done.

#include "app/area/panel_area.h"
#include "app/editor/task_tree.h"
#include "app/files/document_file.h"
#include "app/notices/notice_bar.h"
#include "app/plot/plot_view.h"
#include "app/window/verdict_bar.h"
#include "core/io/reading.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QtWidgets>

namespace stepbound::app::test {
namespace {

/// Each tab and each link counts as one.
qsizetype controlsIn(const QWidget& window) {
    qsizetype count = 0;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible()) {
            continue;
        }
        if (const auto* tabs = qobject_cast<const QTabBar*>(widget)) {
            count += tabs->count();
        } else if (const auto* label = qobject_cast<const QLabel*>(widget)) {
            count += label->text().count(u"<a ");
        } else {
            const auto is = [widget](const char* kind) { return widget->inherits(kind); };
            count += std::ranges::count_if(
                std::array{"QAbstractButton", "QComboBox", "QLineEdit", "QAbstractSlider", "QListView"}, is);
        }
    }
    return count;
}

TaskSet threePlainTasks() {
    return {.tasks = {plainTask("P", 1, 4), plainTask("Q", 2, 6), plainTask("R", 3, 12, 10)}};
}

} // namespace

class FirstScreenTest : public QObject {
    Q_OBJECT

private slots:
    void thePlotsHaveTheRoom_data() {
        QTest::addColumn<TaskSet>("set");
        TaskSet engineer = engineersSet();
        engineer.frame({6, 0}).deadline = 120;
        engineer.frame({7, 0}).deadline = 1000;
        QTest::newRow("paper") << exampleSet("pessimism");
        QTest::newRow("plain") << threePlainTasks();
        QTest::newRow("engineer") << engineer;
    }

    void thePlotsHaveTheRoom() {
        QFETCH(TaskSet, set);
        constexpr int titleBar = 20;
        WindowFixture f(TaskSet{});
        f.window.resize(1366, 768 - titleBar);
        QVERIFY(f.window.file().start(set) && f.settle());
        f.window.notices().post({.text = "Remarks on the file:", .details = {"One remark.", "And another."}});
        QCoreApplication::processEvents();
        double area = 0;
        for (const Panel* panel : f.window.findChildren<Panel*>()) {
            if (panel->isVisible() && drawn(*panel)) {
                QCoreApplication::processEvents();
                area += panel->plot().area().pixels.width() * panel->plot().area().pixels.height();
            }
        }
        qInfo("%.1f %% of the screen, %lld controls", 100 * area / (1366 * 768), controlsIn(f.window));
        QVERIFY(area >= 0.4 * 1366 * 768);
        QVERIFY(controlsIn(f.window) <= 25);
        QCOMPARE(f.tree().verticalScrollBar()->maximum(), 0);
        QCOMPARE(f.tree().horizontalScrollBar()->maximum(), 0);
    }

    void aResponseHasRoomForItsDecimals() {
        TaskSet set{.tasks = {plainTask("P", 1, 10), plainTask("Q", 9000, 20000)}};
        set.frame({0, 0}).wcet = Decimal(1234).timesPowerOfTen(-4);
        WindowFixture f(set);
        QVERIFY(f.settle());
        const QString response = f.tree().tasks().index(1, TaskModel::Response).data().toString();
        QCOMPARE(response, u"9112.5408");
        const QFontMetrics metrics = f.tree().fontMetrics();
        const int iconAndPadding = metrics.height() + 10;
        QVERIFY(f.tree().columnWidth(TaskModel::Response) >= metrics.horizontalAdvance(response) + iconAndPadding);
    }

    void tabsAndTheVerdictKeepTheirPlaces() {
        const WindowFixture f;
        const auto layout = [&] {
            const auto* tabs = f.find<QTabBar>("viewTabs");
            QStringList places{QString::number(f.window.findChild<VerdictBar*>()->height())};
            for (int tab = 0; tab < 7 && f.settle(); ++tab) {
                places << tabs->tabText(tab) + QString::number(tabs->tabRect(tab).left());
            }
            return places;
        };
        const QStringList first = layout();
        for (const char* file : {"textbook", "edf", "four-protocols", "digraph", "can", "deadlock", "pathfinder"}) {
            f.document.undoStack().setClean();
            QVERIFY(f.window.file().start(exampleSet(file)) && f.settle());
            QCoreApplication::processEvents();
            QCOMPARE(layout(), first);
        }
    }

    void homeworkIsSavedInFiveActions() {
        WindowFixture f;
        QGuiApplication::clipboard()->setText("Task\tC\tT\nP\t1\t4\nQ\t2\t6\nR\t3\t12\n");
        QVERIFY(withDialog([&] { f.press(Qt::Key_V, Qt::ControlModifier); },
                           [](QDialog& preview) { QTest::keyClick(&preview, Qt::Key_Return); }));
        QVERIFY(f.refocus() && f.settle() && f.window.panels().view() == View::Schedule);
        QVERIFY(f.document.set()->name.empty() && f.document.set()->notes.empty());
        f.press(Qt::Key_3, Qt::ControlModifier);
        const Panel& working = f.window.panels().panel(PanelId::Working);
        QVERIFY(withDialog([&] { QTest::mouseClick(child<QWidget>(working, "export"), Qt::LeftButton); },
                           [&](QDialog& dialog) {
                               static_cast<QFileDialog&>(dialog).setDirectory(f.folder.path());
                               QTest::keyClick(child<QWidget>(dialog, "fileNameEdit"), Qt::Key_Return);
                           }));
        QVERIFY(io::readBytes(f.path("working.pdf")).startsWith("%PDF"));
        const std::vector<Passage> passages = f.window.panels().panel(PanelId::Working).printed().passages;
        QVERIFY(std::ranges::any_of(passages, [](const Passage& passage) {
            return passage.figure && passage.heading == u"Schedule · Rate-monotonic priorities";
        }));
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::FirstScreenTest)

#include "first_screen_test.moc"
