#pragma once

#include "app/theme/style.h"

#include <QIcon>
#include <QWidget>

#include <vector>

class QAction;

class QLabel;
class QToolButton;

namespace stepbound::app {

/// A label that shows its text as it is, wraps, and never makes its window wider.
QLabel* plainLabel(const char* objectName, Role role = Role::Plain);

/// A button for the action, which the Tab key reaches.
QToolButton* actionButton(QAction* action);

/// Only a word, for what is there on request.
QToolButton* quietButton(const char* objectName, const QString& text, const QString& toolTip);
/// The same, with a menu that a click opens.
QToolButton* menuButton(const char* objectName, const QString& text, const QString& toolTip);
void setMenuText(QToolButton& button, const QString& text);

/// An icon that is as tall as `lines` lines of text.
class IconLabel : public QWidget {
public:
    explicit IconLabel(double lines = 1.15);

    void setIcon(const QIcon& icon);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    double m_lines;
    QIcon m_icon;
};

} // namespace stepbound::app
