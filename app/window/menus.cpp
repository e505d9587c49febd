#include "app/window/menus.h"

#include "app/area/panel_area.h"
#include "app/editor/edit_actions.h"
#include "app/editor/editor_pane.h"
#include "app/files/clipboard_actions.h"
#include "app/files/document_file.h"
#include "app/files/examples.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QUndoStack>

namespace stepbound::app {
namespace {

struct Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)
};

const QLatin1String appearanceKey("appearance");

void addUndoAndRedo(QMenu& menu, QUndoStack& stack) {
    QAction* undo = menu.addAction(icon(QStringLiteral("undo")), {}, QKeySequence::Undo, &stack, &QUndoStack::undo);
    QAction* redo = menu.addAction(icon(QStringLiteral("redo")), {}, &stack, &QUndoStack::redo);
    undo->setObjectName(QStringLiteral("undo"));
    redo->setObjectName(QStringLiteral("redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    // The stack's own actions would take an "&" in a task's name for a shortcut.
    const auto refresh = [&stack, undo, redo] {
        undo->setEnabled(stack.canUndo());
        redo->setEnabled(stack.canRedo());
        undo->setText(stack.canUndo() ? Menus::tr("&Undo: %1").arg(withoutMnemonic(stack.undoText()))
                                      : Menus::tr("&Undo"));
        redo->setText(stack.canRedo() ? Menus::tr("&Redo: %1").arg(withoutMnemonic(stack.redoText()))
                                      : Menus::tr("&Redo"));
    };
    QObject::connect(&stack, &QUndoStack::indexChanged, undo, refresh);
    refresh();
}

void addAppearances(QMenu& menu, Theme& theme) {
    auto* group = new QActionGroup(&menu);
    for (const auto& choice :
         {std::pair(Theme::Mode::System, Menus::tr("Follow the s&ystem")),
          std::pair(Theme::Mode::Light, Menus::tr("&Light")), std::pair(Theme::Mode::Dark, Menus::tr("&Dark"))}) {
        QAction* action = group->addAction(menu.addAction(choice.second, &theme, [&theme, mode = choice.first] {
            theme.setMode(mode);
            QSettings().setValue(appearanceKey, static_cast<int>(mode));
        }));
        action->setCheckable(true);
        action->setChecked(theme.mode() == choice.first);
    }
}

void showAbout(QWidget* window) {
    QMessageBox::about(
        window, Menus::tr("About Stepbound"),
        Menus::tr("<h3>Stepbound %1</h3><p>Real-time schedulability, made visible.</p>"
                  "<p>It implements Berten and Goossens' test for non-cyclic generalized multiframe tasks.</p>"
                  "<p>Free software under the GNU General Public License, version 3 or later. "
                  "It uses Qt and QCustomPlot.</p>")
            .arg(QLatin1String(STEPBOUND_VERSION)));
}

} // namespace

void restoreAppearance(Theme& theme) {
    const int saved = QSettings().value(appearanceKey).toInt();
    theme.setMode(static_cast<Theme::Mode>(std::clamp(saved, 0, static_cast<int>(Theme::Mode::Dark))));
}

QMenu* editMenu(Document& document, const EditorPane& editor, const ClipboardActions& clipboard, QWidget* window) {
    auto* menu = new QMenu(Menus::tr("&Edit"), window);
    const EditActions& edits = editor.editActions();
    addUndoAndRedo(*menu, document.undoStack());
    menu->addSeparator();
    menu->addActions({clipboard.cut, clipboard.copy, clipboard.copyTable, clipboard.paste});
    menu->addSeparator();
    menu->addActions(
        {edits.addTask, edits.addFrame, edits.duplicate, edits.rename, edits.moveUp, edits.moveDown, edits.remove});
    menu->addSeparator();
    menu->addActions({edits.editSections, edits.forbidPreemption, editor.detailsAction()});
    return menu;
}

QMenu* viewMenu(Theme& theme, PanelArea& panels, QWidget* window) {
    auto* menu = new QMenu(Menus::tr("&View"), window);
    auto* group = new QActionGroup(menu);
    for (const ViewKind& kind : panels.views()) {
        group->addAction(menu->addAction({}, &panels, [&panels, view = kind.view] { panels.setView(view); }))
            ->setCheckable(true);
    }
    const auto refresh = [&panels, group] {
        for (const ViewKind& kind : panels.views()) {
            QAction* action = group->actions().at(static_cast<int>(kind.view));
            const auto tab =
                static_cast<std::size_t>(std::ranges::find(panels.tabs(), kind.view) - panels.tabs().begin());
            const QKeySequence keys = tab < panels.tabs().size() ? PanelArea::shortcut(tab) : QKeySequence();
            action->setText(kind.title + u'\t' + keys.toString(QKeySequence::NativeText));
            action->setVisible(kind.standing != ViewKind::Standing::Absent);
            action->setChecked(kind.view == panels.view());
        }
    };
    QObject::connect(&panels, &PanelArea::rearranged, menu, refresh);
    refresh();
    menu->addSeparator();
    addAppearances(*menu, theme);
    return menu;
}

QMenu* examplesMenu(DocumentFile& file, PanelArea& panels, Document& document, QWidget* window) {
    auto* menu = new QMenu(Menus::tr("E&xamples"), window);
    for (const Example& example : examples()) {
        if (example.startsGroup) {
            menu->addSeparator();
        }
        const auto open = [&file, &panels, &document, example] {
            if (!file.start(example.load())) {
                return;
            }
            if (example.aboutFrameOrder || document.traits().sections) {
                document.select({0});
                panels.setView(example.aboutFrameOrder ? View::Graph : View::Blocking);
            } else if (panels.view() == View::Graph) {
                panels.setView(View::Analysis);
                panels.showFirstPicture();
            }
        };
        // What follows a tab stands in the menu's second column.
        menu->addAction(withoutMnemonic(example.title) + u'\t' + withoutMnemonic(example.point), &file, open)
            ->setObjectName(QLatin1String(example.file));
    }
    return menu;
}

QMenu* helpMenu(QWidget* window) {
    auto* menu = new QMenu(Menus::tr("&Help"), window);
    menu->addAction(Menus::tr("&About Stepbound"), window, [window] { showAbout(window); });
    return menu;
}

} // namespace stepbound::app
