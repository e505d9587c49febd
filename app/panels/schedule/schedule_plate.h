#pragma once

#include "app/panels/scene.h"

namespace stepbound::app {

/// The Gantt chart. A handle's row is a task and its item a job; its value is the offset for job 0, else the delay.
Plate drawSchedule(const Scene& scene, bool synchronous, const Look& look, const Viewport& viewport);

} // namespace stepbound::app
