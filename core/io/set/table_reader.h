#pragma once

#include "core/io/set/ledger.h"
#include "core/model/task_set.h"

namespace stepbound::io {

/// Reads the tables as one set. It has all its names, but is not yet validated.
TaskSet readTables(const std::vector<Table>& tables, const ReadOptions& options, std::vector<Remark>& remarks,
                   Ledger& ledger);

} // namespace stepbound::io
