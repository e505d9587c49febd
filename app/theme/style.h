#pragma once

class QWidget;

namespace stepbound::app {

class Theme;

/// Makes every widget follow the theme from now on, and the theme follow the desktop.
void styleApplication(Theme& theme);

/// Roles that the style gives a widget's appearance by.
enum class Role {
    /// A QFrame on the surface colour, with a border and round corners.
    Card,
    /// A label in the muted colour.
    Muted,
    /// A bold label.
    Heading,
    /// A label or a field that shows bad input.
    Invalid,
    /// A QToolButton that has an outline even at rest.
    Outlined,
    /// A QToolButton that is only its text, in the accent colour.
    Quiet,
    /// The QPushButton that leads on.
    Primary,
    Plain,
};

void setRole(QWidget* widget, Role role);

} // namespace stepbound::app
