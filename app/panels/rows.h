#pragma once

#include "app/plot/figure.h"
#include "core/model/task_set.h"

namespace stepbound::app {

/// A plot's rows, numbered from 0 at the top: as many as there is room for, around the one that matters.
struct Rows {
    /// `padding` is the room, in rows, that is kept above the first.
    Rows(std::size_t rowCount, std::size_t focus, const Viewport& viewport, double leastPixels, double padding = 0);

    /// Names the visible rows, and sets the figure's y axis and its height in print.
    void layOut(Figure& figure, const std::function<QString(std::size_t)>& nameOf) const;
    /// The row at a place on the axis, if it has one.
    [[nodiscard]] std::optional<std::size_t> at(double y) const;

    std::size_t count;
    Range limits;
    Range range;
    /// The rows that are at least partly in view.
    std::size_t first = 0;
    std::size_t end = 0;
    /// The height of one.
    double pixels = 0;
};

/// For a chart with a row for each frame.
std::optional<FrameRef> frameOfRow(const TimedSet& set, double row);

} // namespace stepbound::app
