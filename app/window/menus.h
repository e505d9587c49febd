#pragma once

// The menus that hold no state of their own.

class QMenu;
class QWidget;

namespace stepbound::app {

class ClipboardActions;
class Document;
class DocumentFile;
class EditorPane;
class PanelArea;
class Theme;

QMenu* editMenu(Document& document, const EditorPane& editor, const ClipboardActions& clipboard, QWidget* window);
QMenu* viewMenu(Theme& theme, PanelArea& panels, QWidget* window);
QMenu* examplesMenu(DocumentFile& file, PanelArea& panels, Document& document, QWidget* window);
QMenu* helpMenu(QWidget* window);

/// Gives the theme the appearance that was last chosen in the View menu.
void restoreAppearance(Theme& theme);

} // namespace stepbound::app
