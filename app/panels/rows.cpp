#include "app/panels/rows.h"

#include <QCoreApplication>

#include <cmath>

namespace stepbound::app {

Rows::Rows(std::size_t rowCount, std::size_t focus, const Viewport& viewport, double leastPixels, double padding)
    : count(rowCount) {
    const double mostPixels = 5.5 * leastPixels;
    constexpr double axesPixels = 64;
    const auto rows = static_cast<double>(count);
    const double height = std::max(viewport.size.height() - axesPixels, 2 * leastPixels);
    const double fitting = std::floor(height / leastPixels);
    const double spare = viewport.onPaper ? 0 : std::max(0.0, height / mostPixels - rows - padding) / 2;
    limits = {-0.5 - padding - spare, rows - 0.5 + spare};
    // The tasks above are what delays the one in focus, so they get the room.
    const double top = std::max(0.0, std::min(static_cast<double>(focus) + 2, rows) - fitting);
    range = viewport.y.value_or(rows <= fitting ? limits : Range{top - 0.5 - padding, top + fitting - 0.5});
    first = static_cast<std::size_t>(std::clamp(std::floor(range.from + 0.5), 0.0, rows));
    end = static_cast<std::size_t>(std::clamp(std::ceil(range.until + 0.5), 0.0, rows));
    pixels = std::min(height / range.length(), viewport.onPaper ? 1.8 * leastPixels : height);
}

void Rows::layOut(Figure& figure, const std::function<QString(std::size_t)>& nameOf) const {
    figure.y = {.range = range, .limits = limits};
    for (std::size_t row = std::min(first, count - 1); row < std::max(end, std::min(first + 1, count)); ++row) {
        figure.y.rows.push_back({static_cast<double>(row), nameOf(row)});
    }
    const auto shown = std::ranges::count_if(figure.y.rows, [this](const auto& row) { return range.contains(row.at); });
    if (static_cast<std::size_t>(shown) < count) {
        figure.y.title = QCoreApplication::translate("Rows", "%1 of %2 rows").arg(shown).arg(count);
    }
    figure.printHeight = static_cast<int>(range.length() * pixels) + 80;
}

std::optional<std::size_t> Rows::at(double y) const {
    const double row = std::round(y);
    return row >= 0 && row < static_cast<double>(count) ? std::optional(static_cast<std::size_t>(row)) : std::nullopt;
}

std::optional<FrameRef> frameOfRow(const TimedSet& set, double row) {
    const std::vector<FrameRef> frames = set.frames();
    const long index = std::lround(row);
    return index >= 0 && index < std::ssize(frames) ? std::optional(frames[static_cast<std::size_t>(index)])
                                                    : std::nullopt;
}

} // namespace stepbound::app
