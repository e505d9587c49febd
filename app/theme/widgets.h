#pragma once

#include "app/theme/style.h"

class QAction;
class QLabel;
class QToolButton;

namespace stepbound::app {

/// A label that shows its text as it is, wraps, and never makes its window wider.
QLabel* plainLabel(const char* objectName, Role role = Role::Plain);

/// A button for the action, which the Tab key reaches.
QToolButton* actionButton(QAction* action);

} // namespace stepbound::app
