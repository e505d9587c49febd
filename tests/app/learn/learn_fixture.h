#pragma once

#include "app/area/panel_area.h"
#include "app/learn/learn_menu.h"
#include "app/learn/lesson_player.h"
#include "app/panels/panel.h"
#include "tests/app/support/window_fixture.h"

#include <QTextDocumentFragment>

namespace stepbound::app::test {

inline QString withoutMarkup(const QString& html) {
    return QTextDocumentFragment::fromHtml(html).toPlainText();
}

inline void clickInMenu(const MainWindow& window, const QString& name) {
    auto* action = child<QAction>(window, qPrintable(name));
    auto* menu = qobject_cast<QMenu*>(action->parent());
    menu->popup({});
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
}

struct LearnFixture : WindowFixture {
    using WindowFixture::WindowFixture;

    [[nodiscard]] LessonPlayer& player() const { return window.learn().player(); }

    /// Through the menu, and then with the Page Down key.
    void startLesson(int lesson, std::size_t step = 0) {
        clickInMenu(window, QStringLiteral("lesson%1").arg(lesson));
        if (!refocus() || !player().playing()) {
            qFatal("The lesson did not start");
        }
        while (player().index() < step) {
            press(Qt::Key_PageDown);
        }
    }

    /// The panel, once it is on screen with all results in.
    [[nodiscard]] Panel& drawn(PanelId id) const {
        Panel& panel = window.panels().panel(id);
        if (!settle() || !QTest::qWaitFor([&] { return panel.isVisible() && !panel.working(); }, patience)) {
            qFatal("The panel was not drawn");
        }
        return panel;
    }

    [[nodiscard]] bool goalIsReached() const {
        return QTest::qWaitFor([this] { return labelText("cardTitle") == u"That's it"; }, patience);
    }
};

} // namespace stepbound::app::test
