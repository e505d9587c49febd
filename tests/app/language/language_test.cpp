#include "app/area/panel_area.h"
#include "app/export/export.h"
#include "app/files/clipboard_actions.h"
#include "app/files/document_file.h"
#include "app/files/examples.h"
#include "app/panels/panel.h"
#include "app/window/session.h"
#include "core/io/writing.h"
#include "tests/app/support/window_fixture.h"
#include "tests/suite.h"

#include <QAbstractButton>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QUndoStack>

namespace stepbound::app::test {
namespace {

struct SessionFixture : Fixture {
    explicit SessionFixture(const QString& code, TaskSet set = paperExample())
        : Fixture(std::move(set)),
          session(state, theme, languageOf(code), std::make_unique<Translation>(languageOf(code))) {
        window().setWindowState(Qt::WindowNoState);
        if (!show(window()) || !settle()) {
            qFatal("The window did not come up");
        }
    }

    [[nodiscard]] MainWindow& window() const { return session.window(); }
    [[nodiscard]] QString firstMenu() const { return window().menuBar()->actions().front()->text(); }

    /// Clicks the language in its menu, and waits for the next window.
    [[nodiscard]] bool choose(const QString& code) const {
        const QPointer<MainWindow> former = &window();
        auto* action = child<QAction>(window(), qPrintable("language-" + code));
        auto* menu = qobject_cast<QMenu*>(action->parent());
        menu->popup({});
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        return QTest::qWaitFor([&] { return former.isNull(); }, patience) && window().isVisible() && show(window());
    }

    void typeWcet(const QString& text) const {
        auto* field = child<QLineEdit>(window(), "wcet");
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, text);
    }

    Session session;
};

qsizetype recoveryCopies() {
    return QDir(Recovery::folder()).entryList({"*.json"}).size();
}

/// Entries whose mnemonic an earlier entry of the same menu has.
QStringList clashesIn(const QWidget& menu) {
    QStringList clashes;
    QSet<QKeySequence> taken;
    for (const QAction* action : menu.actions()) {
        const QKeySequence key = QKeySequence::mnemonic(action->text());
        if (!key.isEmpty() && taken.contains(key)) {
            clashes << action->text();
        }
        taken << key;
        if (action->menu() != nullptr) {
            clashes += clashesIn(*action->menu());
        }
    }
    return clashes;
}

void addLanguageRows() {
    QTest::addColumn<QString>("code");
    for (const Language& language : languages()) {
        QTest::newRow(qPrintable(language.code)) << language.code;
    }
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void takesTheFirstPreferenceThatItSpeaks() {
        QCOMPARE(bestLanguage({"it-IT", "de-AT", "fr"}).code, "de");
        QCOMPARE(bestLanguage({"en-GB", "fr"}).code, "en");
        QCOMPARE(bestLanguage({"zh-Hans-CN"}).code, "zh_CN");
        QCOMPARE(bestLanguage({"ja", "C"}).code, "en");
        QCOMPARE(languageOf("fr_CA.UTF-8")->code, "fr");
        QVERIFY(!languageOf("klingon") && !languageOf(""));
    }

    void translatesQtsOwnButtons() {
        const Translation german(languageOf("de"));
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().front()->text().remove('&'), "Abbrechen");
    }

    void keepsTheDocumentItsHistoryAndItsFile() {
        SessionFixture f("en");
        const QString file = f.path("set.json");
        QVERIFY(f.window().file().saveTo(file));
        f.window().panels().setView(View::Schedule);
        f.typeWcet("0.5");

        QVERIFY(f.choose("fr"));
        QCOMPARE(f.firstMenu(), "&Fichier");
        QCOMPARE(savedLanguage()->code, "fr");
        QVERIFY(child<QAction>(f.window(), "language-fr")->isChecked());
        QCOMPARE(child<QLineEdit>(f.window(), "wcet")->text(), "0,5");
        QVERIFY(f.window().panels().view() == View::Schedule);
        QVERIFY(f.window().isWindowModified());
        QCOMPARE(recoveryCopies(), 1);
        QVERIFY2(!Orphan::claim(), "the copy belongs to the new window");

        QTest::keyClick(f.window().windowHandle(), Qt::Key_S, Qt::ControlModifier);
        QVERIFY(io::readTaskSet(io::readBytes(file)).set.tasks[1].frames[0].wcet == Decimal(5, -1));
        QCOMPARE(recoveryCopies(), 0);

        QVERIFY(f.choose("en"));
        QCOMPARE(f.firstMenu(), "&File");
        QTest::keyClick(f.window().windowHandle(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(*f.document.set() == paperExample());
    }

    void translatesAnExampleOnlyWhileItIsUntouched() {
        SessionFixture f("en", examples().front().load());
        const QStringList latin = f.theme.look().font().families();
        QVERIFY(f.choose("zh_CN"));
        QCOMPARE(f.document.set()->name, "论文中的悲观性示例");
        QCOMPARE(child<QAction>(f.window(), "addTask")->iconText(), "添加任务");
        QVERIFY(f.theme.look().font().families() != latin);
        f.typeWcet("2\r");
        QVERIFY(f.choose("de"));
        QCOMPARE(f.theme.look().font().families(), latin);
        QCOMPARE(f.document.set()->name, "论文中的悲观性示例");
        QCOMPARE(f.document.undoStack().count(), 1);
    }

    void takesEitherMarkAndWritesAPoint_data() { addLanguageRows(); }

    void takesEitherMarkAndWritesAPoint() {
        QFETCH(QString, code);
        SessionFixture f(code);
        f.typeWcet("0.75\r");
        QVERIFY(f.document.set()->tasks[1].frames[0].wcet == Decimal(75, -2));
        f.typeWcet("0,25\r");
        QVERIFY(f.settle());
        QVERIFY(io::toJson(*f.document.set()).contains("\"wcet\": 0.25"));
        const QString table = resultTable(f.state, u',');
        QVERIFY2(table.contains(",0.25,"), qPrintable(table));
        QVERIFY(io::readTaskSet(table.toUtf8()).set.tasks[1].frames[0].wcet == Decimal(25, -2));
        QVERIFY(
            rendered(f.window().panels().panel(PanelId::Response).printed(), ExportFormat::Csv).contains(",0.25\n"));
    }

    void fitsASmallScreenWithDistinctMnemonics_data() { addLanguageRows(); }

    void fitsASmallScreenWithDistinctMnemonics() {
        QFETCH(QString, code);
        SessionFixture f(code);
        const QSize screen(1366, 700);
        QCOMPARE(clashesIn(*f.window().menuBar()).join(", "), "");
        for (const ViewKind& kind : std::vector(f.window().panels().views())) {
            f.window().panels().setView(kind.view);
            QCoreApplication::processEvents();
            QCOMPARE(f.window().minimumSizeHint().expandedTo(screen), screen);
        }
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::LanguageTest)
#include "language_test.moc"
