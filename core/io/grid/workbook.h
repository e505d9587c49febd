#pragma once

#include "core/io/grid/grid.h"

namespace stepbound::io {

/// A grid for each sheet of an .xlsx or .ods file. Formulas give their stored values.
Grids readWorkbook(const QByteArray& bytes);

} // namespace stepbound::io
