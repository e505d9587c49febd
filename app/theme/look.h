#pragma once

#include "app/theme/hues.h"
#include "core/response/analysis.h"

#include <QColor>
#include <QFont>

namespace stepbound::app {

/// The colours and sizes that everything is drawn with. A plain value, so a figure can be drawn in any look.
struct Look {
    static Look light();
    static Look dark();
    /// Light, on pure white, at scale 1.
    static Look print();

    bool isDark = false;
    /// Multiplies type sizes and line widths.
    double scale = 1;

    /// Behind the cards.
    QColor window;
    /// Of cards, plots and fields.
    QColor surface;
    QColor text;
    QColor mutedText;
    QColor border;
    QColor grid;
    /// For curves that are only context, such as all other scenarios.
    QColor faint;
    QColor accent;

    /// Safe for colour-blind readers.
    [[nodiscard]] QColor task(Hue hue) const;
    /// Akin to the task's colour.
    [[nodiscard]] QColor frame(Hue hue, FrameIndex index) const;
    /// Strong enough for text. Always show verdictGlyph() or verdictWord() with it.
    [[nodiscard]] QColor verdict(Verdict verdict) const;
    /// For what the test charges beyond the truth. The verdict's own amber is darkened for text, and would look brown.
    [[nodiscard]] static QColor pessimism() { return {0xe9a013}; }
    /// An opaque background that holds `strength` (0 to 1) of the colour.
    [[nodiscard]] QColor wash(const QColor& colour, double strength = 0.12) const;
    /// The application's font at `relative` times its size. That font already follows the scale.
    [[nodiscard]] QFont font(double relative = 1, bool bold = false) const;

    /// The application's font before any scaling.
    QFont baseFont;
};

/// `share` (0 to 1) of the way from one colour to the other.
QColor mix(const QColor& from, const QColor& to, double share);
/// Black or white, whichever reads better on the fill.
QColor textOn(const QColor& fill);

} // namespace stepbound::app
