#include "app/theme/widgets.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace stepbound::app {

QLabel* plainLabel(const char* objectName, Role role) {
    auto* label = new QLabel;
    label->setObjectName(QLatin1String(objectName));
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setWordWrap(true);
    setRole(label, role);
    return label;
}

QToolButton* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    return button;
}

QLayout* segmented(const std::vector<QToolButton*>& buttons) {
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    for (QToolButton* button : buttons) {
        button->setCheckable(true);
        button->setProperty("segment",
                            button == buttons.front() ? "left" : (button == buttons.back() ? "right" : "middle"));
        setRole(button, Role::Outlined);
        row->addWidget(button);
    }
    return row;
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
