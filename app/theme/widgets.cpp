#include "app/theme/widgets.h"

#include "app/theme/text.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace stepbound::app {

WrappingLabel::WrappingLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setWordWrap(true);
}

int WrappingLabel::heightForWidth(int width) const {
    constexpr std::size_t mostWidths = 8;
    if (const std::tuple now{text(), font(), textFormat()}; now != m_measured || m_heights.size() > mostWidths) {
        m_measured = now;
        m_heights.clear();
    }
    const auto [place, isNew] = m_heights.try_emplace(width);
    return isNew ? place->second = QLabel::heightForWidth(width) : place->second;
}

QSize WrappingLabel::sizeHint() const {
    return wordWrap() ? minimumSizeHint() : QLabel::sizeHint();
}

QLabel* plainLabel(const char* objectName, Role role) {
    auto* label = new WrappingLabel;
    label->setObjectName(QLatin1String(objectName));
    setRole(label, role);
    return label;
}

QToolButton* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    return button;
}

QToolButton* quietButton(const char* objectName, const QString& text, const QString& toolTip) {
    auto* button = new QToolButton;
    button->setObjectName(QLatin1String(objectName));
    button->setText(text);
    button->setToolTip(plainToolTip(toolTip));
    setRole(button, Role::Quiet);
    return button;
}

QToolButton* menuButton(const char* objectName, const QString& text, const QString& toolTip) {
    QToolButton* button = quietButton(objectName, {}, toolTip);
    setMenuText(*button, text);
    button->setMenu(new QMenu(button));
    button->menu()->setToolTipsVisible(true);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void setMenuText(QToolButton& button, const QString& text) {
    button.setText(text + QStringLiteral(" ▾"));
    button.setAccessibleName(text);
}

IconLabel::IconLabel(double lines) : m_lines(lines) {
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void IconLabel::setIcon(const QIcon& icon) {
    m_icon = icon;
    update();
}

QSize IconLabel::sizeHint() const {
    return QSize(1, 1) * qRound(fontMetrics().height() * m_lines);
}

void IconLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

} // namespace stepbound::app
