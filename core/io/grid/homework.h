#pragma once

// Tasks as they are typed in an exercise. Each reader gives no grid if the text is not of its kind.

#include "core/io/grid/grid.h"

namespace stepbound::io {

/// "T1 = (4, 1), T2 = (9, 2)". The first column is the name. There is a header only where the text states the
/// order, as in "Tasks (C, T)".
Grids readTuples(std::string_view text);

/// "A: C = 1; T = 4", or "C1 = 1, T1 = 4".
Grids readNamedValues(std::string_view text);

} // namespace stepbound::io
