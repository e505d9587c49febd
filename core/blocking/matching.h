#pragma once

#include "core/model/time.h"

#include <vector>

namespace stepbound {

/// For each row a column of its own, so that their weights add up to most. No row is shorter than there are rows.
std::vector<std::size_t> heaviestMatching(const std::vector<std::vector<Time>>& weights);

} // namespace stepbound
