#pragma once

#include "app/panels/scene.h"

namespace stepbound::app {

/// The tasks' utilisations end to end against the bounds, and a table of the textbook's tests.
Plate drawUtilisation(const Scene& scene, const Look& look, const Viewport& viewport);

} // namespace stepbound::app
