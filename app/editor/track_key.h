#pragma once

#include <QWidget>

namespace stepbound::app {

class LimitSlider;
class Theme;

/// Says what the stretches of some sliders' tracks mean.
class TrackKey : public QWidget {
    Q_OBJECT

public:
    TrackKey(const Theme& theme, std::vector<LimitSlider*> sliders);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Theme& m_theme;
    std::vector<LimitSlider*> m_sliders;
};

} // namespace stepbound::app
