#include "app/theme/widgets.h"

#include <QAction>
#include <QLabel>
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

} // namespace stepbound::app
