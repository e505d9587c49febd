#pragma once

#include "core/model/task_set.h"

#include <QPointF>

namespace stepbound::app {

/// A place in the unit square for each frame: joined frames near each other, few edges crossing, the longer side
/// upright. The same graph always gets the same layout.
std::vector<QPointF> layOutGraph(std::size_t frames, const std::vector<Edge>& edges);

} // namespace stepbound::app
