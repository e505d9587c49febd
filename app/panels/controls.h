#pragma once

// Small widgets that the panels share.

#include "app/theme/widgets.h"

#include <QLabel>

class QBoxLayout;
class QComboBox;
class QToolButton;

namespace stepbound::app {

/// One line of plain text that gives way, with an ellipsis, where room is short.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(QWidget* parent);

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Wrapped plain text that keeps two lines of room, so that the plot above it holds still while numbers change.
class Caption : public WrappingLabel {
public:
    explicit Caption(QWidget* parent);

    [[nodiscard]] int heightForWidth(int width) const override;
};

/// Wraps, and never takes its text for markup.
QLabel* plainLabel(QWidget* parent);
/// `name` is its tooltip and its accessible name.
QToolButton* iconButton(const QString& iconName, const QString& name, QWidget* parent);
QToolButton* textButton(const QString& text, const QString& toolTip, QWidget* parent);
/// As wide as its text where there is room, and narrower where there is not.
QComboBox* chooser(const QString& name, QWidget* parent);
/// Leaves the box alone if it has these items already. It signals nothing.
void setChoices(QComboBox& box, const QStringList& items, std::size_t current);
/// A layout without margins, for the whole of `parent`.
QBoxLayout* columnIn(QWidget* parent);

} // namespace stepbound::app
