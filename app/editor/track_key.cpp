#include "app/editor/track_key.h"

#include "app/editor/limit_slider.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

#include <QPainter>

namespace stepbound::app {

TrackKey::TrackKey(const Theme& theme, std::vector<LimitSlider*> sliders)
    : m_theme(theme), m_sliders(std::move(sliders)) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setToolTip(plainToolTip(
        tr("The verdict on the whole set, if this one number were changed: proven by the test, "
           "schedulable although the test cannot prove it, or with a missed deadline. Grey is not known.")));
    for (const LimitSlider* slider : m_sliders) {
        connect(slider, &LimitSlider::judged, this, qOverload<>(&QWidget::update));
    }
}

QSize TrackKey::sizeHint() const {
    return {1, fontMetrics().height()};
}

void TrackKey::paintEvent(QPaintEvent* /*event*/) {
    using Outcome = Sensitivity::Outcome;
    const Look& look = m_theme.look();
    QPainter painter(this);
    painter.setFont(look.font(0.85));
    const int sample = painter.fontMetrics().height();
    int x = 0;
    for (const auto& entry : {std::pair(Outcome::ProvenByTest, tr("proven")), std::pair(Outcome::Misses, tr("misses")),
                              std::pair(Outcome::ProvenBySearch, tr("schedulable, but not by the test"))}) {
        const auto has = [&](const LimitSlider* slider) {
            return std::ranges::count(slider->track().points, entry.first, &Sensitivity::Point::outcome) > 0;
        };
        if (entry.first != Outcome::ProvenBySearch || std::ranges::any_of(m_sliders, has)) {
            painter.setPen(trackPen(entry.first, look));
            painter.drawLine(x, height() / 2, x + sample, height() / 2);
            x += sample + 4;
            painter.setPen(look.mutedText);
            painter.drawText(rect().adjusted(x, 0, 0, 0), Qt::AlignVCenter,
                             painter.fontMetrics().elidedText(entry.second, Qt::ElideRight, width() - x));
            x += painter.fontMetrics().horizontalAdvance(entry.second) + sample * 2 / 3;
        }
    }
}

} // namespace stepbound::app
