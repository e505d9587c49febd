#pragma once

#include "core/io/cell/heading.h"

namespace stepbound::io {

/// What a row says, read as a table's header.
struct TableHeader {
    /// One of each for each cell.
    std::vector<Heading> headings;
    std::vector<ColumnRole> roles;
    /// A heading that shares its role with another, and neither is the better name for it.
    std::optional<QString> rival;

    [[nodiscard]] std::size_t knownColumns() const;
    /// It has a WCET and a period.
    [[nodiscard]] bool isComplete() const;
    /// Those two are headings and no more, unlike the halves of "WCETs were measured, periods are nominal".
    [[nodiscard]] bool isPlain() const;
};

TableHeader readHeader(const std::vector<std::string>& cells);

/// Past the end if no column has the role.
std::size_t columnOf(const std::vector<ColumnRole>& roles, ColumnRole role);

} // namespace stepbound::io
