#pragma once

#include "core/io/cell/table_header.h"
#include "core/io/grid/table_rows.h"

namespace stepbound::io {

/// How a table is split, and where its header and its tasks are.
struct TableLayout {
    char separator = ',';
    /// Empty if there is none.
    TableRow headerRow;
    TableHeader header;
    /// The rows from the first after the header, or from the first with numbers.
    TableRows body;
};

TableLayout layoutOf(std::string_view text);

} // namespace stepbound::io
