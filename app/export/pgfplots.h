#pragma once

#include "app/plot/plate.h"

namespace stepbound::app {

/// A LaTeX document that compiles alone, and whose tikzpictures can be pasted into another.
QString toPgfplots(const Plate& plate);

/// Only these, to paste into a document. Their tables need the packages array and longtable.
QString texPassages(const std::vector<Passage>& passages);

} // namespace stepbound::app
