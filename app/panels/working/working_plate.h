#pragma once

#include "app/panels/scene.h"

namespace stepbound::app {

/// The whole calculation as passages, under the bar of the utilisation. On paper it ends with the schedule.
Plate drawWorking(const Scene& scene, const Look& look, const Viewport& viewport);

} // namespace stepbound::app
