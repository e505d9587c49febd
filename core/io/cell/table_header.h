#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/remark.h"
#include "core/model/validation.h"

namespace stepbound::io {

/// What a row says, read as a table's header.
struct TableHeader {
    /// One for each cell.
    std::vector<ColumnRole> roles;
    std::vector<std::string> units;
    /// Columns that were ignored or read on a weak hint.
    std::vector<Remark> remarks;
    /// A heading that shares its role with another, and neither is the better name for it.
    std::optional<std::string> rival;

    [[nodiscard]] std::size_t knownColumns() const;
    [[nodiscard]] bool isComplete() const;
};

TableHeader readHeader(const std::vector<std::string>& cells);

/// The role's word in `--columns`.
const char* keyword(ColumnRole role);
std::optional<ColumnRole> roleNamed(std::string_view word);

} // namespace stepbound::io
