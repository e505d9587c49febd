#include "app/editor/task_tree.h"
#include "app/help/help_window.h"
#include "app/plot/plot_view.h"
#include "core/io/reading.h"
#include "tests/app/learn/learn_fixture.h"
#include "tests/suite.h"

#include <QLabel>
#include <QLineEdit>
#include <QTextBlock>
#include <QTextBrowser>

namespace stepbound::app::test {
namespace {

QString pageText(const QString& file) {
    return QString::fromUtf8(io::readBytes(":/docs/" + file));
}

QStringList anchorsIn(const QString& file) {
    QTextDocument page;
    typeset(page, file, Look::light(), 600);
    QStringList anchors;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        anchors += block.textFormats().value(0).format.anchorNames();
    }
    return anchors;
}

/// The first line in sight.
QString topLine(const HelpWindow& manual) {
    return child<QTextBrowser>(manual, "manualPage")->cursorForPosition({40, 8}).block().text();
}

} // namespace

class HelpTest : public QObject {
    Q_OBJECT

private slots:
    void f1OpensTheCurrentPanel() {
        LearnFixture app;
        const auto placeAtF1 = [&] {
            app.press(Qt::Key_F1);
            auto* manual = app.window.findChild<HelpWindow*>();
            const QString place = manual->isVisible() ? manual->place() + u' ' + topLine(*manual) : QString();
            manual->close();
            return app.refocus() ? place : QString();
        };
        QVERIFY(placeAtF1().startsWith("guide.md "));
        app.drawn(PanelId::Response).plot().setFocus();
        QCOMPARE(placeAtF1(), "panels.md#response-time Response time");
        app.press(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(placeAtF1(), "panels.md#schedule Schedule");
        app.window.panels().setView(View::Graph);
        app.tree().setFocus();
        QCOMPARE(placeAtF1(), "guide.md#the-order-of-frames The order of frames");
        app.startLesson(9);
        QCOMPARE(placeAtF1(), "teaching.md#lessons Lessons");
        app.drawn(PanelId::Algorithm).plot().setFocus();
        QCOMPARE(placeAtF1(), "panels.md#algorithm-1 Algorithm 1");
    }

    void linksAndSearchLeadOnAndBack() {
        LearnFixture app;
        clickInMenu(app.window, "glossary");
        HelpWindow& manual = *app.window.findChild<HelpWindow*>();
        QVERIFY(QTest::qWaitForWindowActive(&manual, patience));
        auto* page = child<QTextBrowser>(manual, "manualPage");
        const QPoint link = page->cursorRect(page->document()->find("names the les")).center();
        QTest::mouseClick(page->viewport(), Qt::LeftButton, {}, link);
        QTRY_COMPARE(manual.place(), "teaching.md#lessons");
        QTest::keyClick(manual.windowHandle(), Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(manual.place(), "glossary.md");

        auto* search = child<QLineEdit>(manual, "manualSearch");
        QTest::keyClicks(search, "CLICKER");
        QTRY_COMPARE(manual.place(), "teaching.md#projector-mode");
        QCOMPARE(page->extraSelections().size(), 1);
        QTest::keyClicks(search, "zz");
        QTRY_VERIFY(child<QLabel>(manual, "noMatch")->isVisible());
    }

    void everyLinkHasItsTarget() {
        const QRegularExpression link(R"(\]\(([^)#: ]*)(?:#([^)]*))?\))");
        int links = 0;
        for (const ManualPage& page : manualPages()) {
            for (const QRegularExpressionMatch& match : link.globalMatch(pageText(page.file))) {
                const QString file = match.captured(1).isEmpty() ? page.file : match.captured(1);
                const bool found = QFile::exists(":/docs/" + file) &&
                                   (match.captured(2).isEmpty() || anchorsIn(file).contains(match.captured(2)));
                QVERIFY2(found, qPrintable(page.file + ": " + match.captured()));
                ++links;
            }
        }
        QVERIFY(links > 0);
    }

    void theGuideListsEveryShortcut() {
        const LearnFixture app;
        const QString keys = pageText("guide.md").section("## Keys", 1);
        const QRegularExpression tab(R"(^Ctrl\+\d$)");
        for (const QAction* action : app.window.findChildren<QAction*>()) {
            const QString key = action->shortcut().toString().replace("PgDown", "Page Down").replace("PgUp", "Page Up");
            QVERIFY2(key.contains(tab) || keys.contains(key), qPrintable(key));
        }
    }
};

} // namespace stepbound::app::test

STEPBOUND_TEST(stepbound::app::test::HelpTest)
#include "help_test.moc"
