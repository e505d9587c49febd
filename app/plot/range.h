#pragma once

#include <QSet>
#include <QSizeF>
#include <QString>

#include <optional>

namespace stepbound::app {

/// A stretch of an axis, in the unit that the axis shows.
struct Range {
    double from = 0;
    double until = 1;

    [[nodiscard]] double length() const { return until - from; }
    [[nodiscard]] double middle() const { return from + length() / 2; }
    [[nodiscard]] bool contains(double value) const { return from <= value && value <= until; }
    [[nodiscard]] Range shifted(double distance) const { return {from + distance, until + distance}; }
    [[nodiscard]] Range scaled(double factor, double around) const {
        return {around + (from - around) * factor, around + (until - around) * factor};
    }

    friend bool operator==(const Range&, const Range&) = default;
};

/// What a plot wants to be given. Along an axis without a range, the figure chooses what shows its point.
struct Viewport {
    std::optional<Range> x;
    std::optional<Range> y;
    QSizeF size{640, 400};
    /// Keys of series whose points need not be worked out.
    QSet<QString> hidden;
    /// The figure may be shorter than `size`, since paper is cut to fit.
    bool onPaper = false;
};

} // namespace stepbound::app
