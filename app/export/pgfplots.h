#pragma once

#include "app/plot/plate.h"

namespace stepbound::app {

/// A LaTeX document that compiles alone, and whose tikzpictures can be pasted into another.
QString toPgfplots(const Plate& plate);

} // namespace stepbound::app
