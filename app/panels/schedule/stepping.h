#pragma once

#include "app/panels/schedule/run.h"
#include "app/plot/plate.h"

namespace stepbound::app {

/// Gives a schedule's plate a line of details for each decision in view and one for the end, under a first line. With
/// `steps`, the chart ends after that decision, and the caption explains it.
void addSteps(Plate& plate, const Run& run, std::optional<std::size_t> steps, const Look& look);

} // namespace stepbound::app
