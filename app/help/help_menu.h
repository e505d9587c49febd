#pragma once

class QMenu;

namespace stepbound::app {

class MainWindow;
class Theme;

/// Puts the manual, the glossary and the shortcuts at the top of the menu.
void addManual(QMenu& menu, MainWindow& window, const Theme& theme);

} // namespace stepbound::app
