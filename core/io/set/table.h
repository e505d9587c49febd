#pragma once

#include "core/io/cell/table_header.h"
#include "core/io/grid/grid.h"

#include <QStringList>

namespace stepbound::io {

/// The rows of a grid that may be one task set.
struct Table {
    std::shared_ptr<const Grid> grid;
    QString title;
    /// The header's place in the grid, if there is one.
    std::optional<std::uint32_t> headerRow;
    std::vector<std::string> headerCells;
    TableHeader header;
    /// Places in the grid: of the rows before the header that are no table's, and of those after it.
    std::vector<std::uint32_t> above;
    std::vector<std::uint32_t> body;
    /// Blanks part the cells, and every name is a word and a number, as in "Job 1".
    bool hasNumberedNames = false;

    /// A row of the grid, with a name that blanks have parted as one cell.
    [[nodiscard]] Row row(std::uint32_t index) const;
    /// Text in place of cells: a title, a comment or prose.
    [[nodiscard]] bool isText(const Row& row) const;
    [[nodiscard]] bool repeatsHeader(const Row& row) const {
        return headerRow && row.text() == (*grid)[*headerRow].text();
    }
    /// The body without its text, as far as a set can have tasks.
    [[nodiscard]] std::vector<Row> firstRows() const;
    /// What its titles, comments and prose say.
    [[nodiscard]] QStringList notes() const;
    /// The title, or else the place of its first row.
    [[nodiscard]] QString name() const;
};

// The steps from grids to tables, in their order.

/// Cuts a grid at its headers. Rows before the first make a table without one.
std::vector<Table> cutAtHeaders(const std::shared_ptr<const Grid>& grid);
/// A grid with the tasks in rows, for each block of the table that has them in columns; none if there is no such block.
Grids turned(const Table& table);
/// Parts the sets that stand under one header.
std::vector<Table> splitIntoSets(const Table& table, const ReadOptions& options);

/// Every table with numbers in it. Those with a WCET and a period come first.
std::vector<Table> tablesIn(const Grids& grids, const ReadOptions& options);

} // namespace stepbound::io
