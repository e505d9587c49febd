#pragma once

#include "app/panels/schedule/run.h"

namespace stepbound::app {

/// The Gantt chart. A handle's row is a task and its item a job. Its value is the execution time at the job's end, and
/// otherwise the offset for job 0 or the delay.
Plate drawSchedule(const Scene& scene, const ScheduleChoices& choices, const Look& look, const Viewport& viewport);

} // namespace stepbound::app
