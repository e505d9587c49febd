#include "app/notices/tinted_card.h"

#include "app/theme/theme.h"

#include <QPainter>

namespace stepbound::app {

void TintedCard::setTint(std::optional<Verdict> verdict) {
    if (std::exchange(m_tint, verdict) != verdict) {
        update();
    }
}

void TintedCard::paintEvent(QPaintEvent* /*event*/) {
    const Look& look = m_theme.look();
    const QColor colour = m_tint ? look.verdict(*m_tint) : look.accent;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(look.wash(colour, 0.35));
    painter.setBrush(look.wash(colour, 0.07));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

} // namespace stepbound::app
