#pragma once

#include <QString>

#include <functional>

class QMenu;
class QWidget;

namespace stepbound::app {

class Theme;

/// Puts the manual, the glossary and the shortcuts at the top of the menu. F1 opens the manual at `currentPlace`.
void addManual(QMenu& menu, QWidget& window, const Theme& theme, const std::function<QString()>& currentPlace);

} // namespace stepbound::app
