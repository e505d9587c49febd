#pragma once

#include "core/response/analysis.h"

#include <QWidget>

namespace stepbound::app {

class Theme;

/// A card that is washed with a verdict's colour, or with the accent where there is none.
class TintedCard : public QWidget {
public:
    explicit TintedCard(const Theme& theme, QWidget* parent = nullptr) : QWidget(parent), m_theme(theme) {}

    void setTint(std::optional<Verdict> verdict);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Theme& m_theme;
    std::optional<Verdict> m_tint;
};

} // namespace stepbound::app
