#include "app/notices/toast.h"

#include <QAccessible>

namespace stepbound::app {

Toast::Toast(QWidget* parent) : QLabel(parent) {
    setObjectName(QStringLiteral("toast"));
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
}

void Toast::say(const QString& sentence) {
    using namespace std::chrono_literals;
    setText(sentence);
    ensurePolished();
    const QSize room = parentWidget()->size();
    const int wide = std::min(fontMetrics().horizontalAdvance(sentence) + 48, room.width() * 3 / 5);
    resize(wide, heightForWidth(wide));
    move((room.width() - wide) / 2, room.height() - height() - 24);
    show();
    raise();
    m_timer.start(2500ms + 50ms * sentence.size());
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

} // namespace stepbound::app
