#pragma once

// Every frame's exact response and MRBF bound, as shares of its deadline.

#include "app/panels/scene.h"

namespace stepbound::app {

/// A row for each frame, in the order of the task list.
Figure gapFigure(const Scene& scene, const Look& look, const Viewport& viewport);
/// The rows within a range of the figure's y axis.
Table gapTable(const Scene& scene, Range rows);

/// What is known of a frame's true response: "3", "between 3 and 4", "at most 4" or "unbounded".
QString exactText(const Scene& scene, FrameRef frame);
/// "4" or "unbounded".
QString boundText(const Scene& scene, FrameRef frame);

} // namespace stepbound::app
