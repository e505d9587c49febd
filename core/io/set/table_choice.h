#pragma once

// Which of a file's tables is the set.

#include "core/io/set/table.h"
#include "core/io/set/table_preview.h"

namespace stepbound::io {

/// One, unless they are to be joined. Throws ReadError if that is for the user to say.
std::vector<Table> chooseTables(std::vector<Table> tables, const ReadOptions& options, std::vector<Remark>& remarks);

/// Of the chosen table, or else the first.
TablePreview previewOf(const std::vector<Table>& tables, const ReadOptions& options);

} // namespace stepbound::io
