#pragma once

// Other people's JSON and YAML.

#include "core/io/grid/grid.h"
#include "core/io/json/json_tree.h"

namespace stepbound::io {

/// A grid for each list or map of records with a WCET and a period, however deep it lies, and for each list of rows.
/// Every key that is in none of them is an aside of the first.
Grids readRecords(const JsonTree& tree);

} // namespace stepbound::io
