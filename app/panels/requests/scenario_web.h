#pragma once

#include "app/panels/scene.h"
#include "core/request/scenarios.h"

namespace stepbound::app {

/// The RBFs of all scenarios as pairs of points. Lines that overlap, or that are closer than the pixels of `size`, are
/// joined into one, so there are far fewer than jobs.
std::vector<QPointF> scenarioWeb(const AllScenarios& all, const Scene& scene, Range view, QSizeF size);

} // namespace stepbound::app
