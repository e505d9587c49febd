#include "app/help/help_menu.h"

#include "app/editor/editor_pane.h"
#include "app/help/help_window.h"
#include "app/learn/learn_menu.h"
#include "app/learn/lesson_pane.h"
#include "app/panels/panel.h"
#include "app/window/main_window.h"
#include "app/window/panel_area.h"

#include <QMenu>

namespace stepbound::app {
namespace {

using View = PanelArea::View;

QString placeOf(PanelId id) {
    constexpr std::array anchors{"requests", "response-time", "schedule", "pessimism", "algorithm-1"};
    return QStringLiteral("panels.md#") + QLatin1String(anchors.at(static_cast<std::size_t>(id)));
}

/// What the user is looking at: the part with the focus, unless a tab was chosen that the focus did not follow into.
QString currentPlace(const MainWindow& window) {
    const QWidget* focus = window.focusWidget();
    const PanelArea& panels = window.panels();
    QList<Panel*> shown = panels.findChildren<Panel*>();
    shown.removeIf([](const Panel* panel) { return !panel->isVisible(); });
    for (const Panel* panel : shown) {
        if (panel->isAncestorOf(focus)) {
            return placeOf(panel->id());
        }
    }
    if (window.learn().pane().isAncestorOf(focus)) {
        return QStringLiteral("teaching.md#lessons");
    }
    if (panels.view() == View::Graph) {
        return QStringLiteral("guide.md#the-order-of-frames");
    }
    if (shown.size() == 1) {
        return placeOf(shown.front()->id());
    }
    if (shown.isEmpty()) {
        return QStringLiteral("studies.md");
    }
    return window.editor().isAncestorOf(focus) ? QStringLiteral("guide.md") : QStringLiteral("panels.md");
}

void openManual(MainWindow& window, const Theme& theme, const QString& place) {
    auto* manual = window.findChild<HelpWindow*>();
    (manual != nullptr ? manual : new HelpWindow(theme, &window))->open(place);
}

} // namespace

void addManual(QMenu& menu, MainWindow& window, const Theme& theme) {
    const QList<QAction*> others = menu.actions();
    menu.addAction(HelpWindow::tr("&Manual"), Qt::Key_F1, &window,
                   [&window, &theme] { openManual(window, theme, currentPlace(window)); });
    menu.addAction(HelpWindow::tr("&Glossary"), &window,
                   [&window, &theme] { openManual(window, theme, "glossary.md"); })
        ->setObjectName("glossary");
    menu.addAction(HelpWindow::tr("&Keyboard shortcuts"), &window,
                   [&window, &theme] { openManual(window, theme, "guide.md#keys"); })
        ->setObjectName("shortcuts");
    menu.addSeparator();
    menu.addActions(others);
}

} // namespace stepbound::app
