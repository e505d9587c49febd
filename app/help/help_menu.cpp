#include "app/help/help_menu.h"

#include "app/help/help_window.h"

#include <QMenu>

namespace stepbound::app {
namespace {

void openManual(QWidget& window, const Theme& theme, const QString& place) {
    auto* manual = window.findChild<HelpWindow*>();
    (manual != nullptr ? manual : new HelpWindow(theme, &window))->open(place);
}

} // namespace

void addManual(QMenu& menu, QWidget& window, const Theme& theme, const std::function<QString()>& currentPlace) {
    const QList<QAction*> others = menu.actions();
    menu.addAction(HelpWindow::tr("&Manual"), Qt::Key_F1, &window,
                   [&window, &theme, currentPlace] { openManual(window, theme, currentPlace()); });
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
