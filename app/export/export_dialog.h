#pragma once

#include "app/plot/plate.h"

class QWidget;

namespace stepbound::app {

/// Asks for a file and a format, writes the plate there, and says so if that fails.
void exportWithDialog(const Plate& plate, QWidget* parent);

} // namespace stepbound::app
