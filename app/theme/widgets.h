#pragma once

#include "app/theme/style.h"

#include <QIcon>
#include <QLabel>
#include <QWidget>

#include <map>
#include <vector>

class QAction;
class QToolButton;

namespace stepbound::app {

/// Wraps, and never makes its window wider. A layout asks for its size many times, and each would lay the text out
/// anew, so it remembers the answer.
class WrappingLabel : public QLabel {
public:
    explicit WrappingLabel(QWidget* parent = nullptr);

    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {1, fontMetrics().height()}; }

private:
    mutable std::tuple<QString, QFont, Qt::TextFormat> m_measured;
    /// By the width.
    mutable std::map<int, int> m_heights;
};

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
