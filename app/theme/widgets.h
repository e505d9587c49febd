#pragma once

#include "app/theme/style.h"

#include <QIcon>
#include <QWidget>

#include <vector>

class QAction;
class QLayout;
class QLabel;
class QToolButton;

namespace stepbound::app {

/// A label that shows its text as it is, wraps, and never makes its window wider.
QLabel* plainLabel(const char* objectName, Role role = Role::Plain);

/// A button for the action, which the Tab key reaches.
QToolButton* actionButton(QAction* action);

/// Joins buttons into one switch. The caller keeps them checked as it should.
QLayout* segmented(const std::vector<QToolButton*>& buttons);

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
