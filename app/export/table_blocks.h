#pragma once

#include "app/export/page.h"

namespace stepbound::app {

/// The header, and then a block for each row.
std::vector<Block> tableBlocks(const Table& table);

} // namespace stepbound::app
