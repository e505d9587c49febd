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
    /// Rows of units and the like under the header are part of it.
    std::uint32_t lastHeaderRow = 0;
    std::vector<std::string> headerCells;
    TableHeader header;
    /// Places in the grid: of the rows before the header that are no table's, and of those after it.
    std::vector<std::uint32_t> above;
    std::vector<std::uint32_t> body;

    [[nodiscard]] Row row(std::uint32_t index) const { return (*grid)[index]; }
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

/// More rows than this are no headings down the side.
inline constexpr auto mostRowsToTurn = 200U;

/// Of the next row with a number, if one is near; else 0.
std::size_t widthOfDataAfter(const Grid& grid, const Row& row);

// The steps from grids to tables, in their order.

/// For a grid whose cells are parted by blanks: the words of each heading and name are one cell.
std::shared_ptr<const Grid> withWordsJoined(const Grid& grid);
/// With the cells that the user has retyped.
std::shared_ptr<const Grid> retyped(const std::shared_ptr<const Grid>& grid, const SheetEdits& edits);
/// Cut down to the user's range and rows, under the user's header, and turned if the user says so.
std::shared_ptr<const Grid> cropped(const std::shared_ptr<const Grid>& grid, const SheetEdits& edits);
/// Cuts a grid at its headers. Rows before the first make a table without one.
std::vector<Table> cutAtHeaders(const std::shared_ptr<const Grid>& grid);
/// A grid with the tasks in rows, for each block of the table that has them in columns; none if there is no such block.
Grids turned(const Table& table);
/// Without a header that is understood, the table starts at its first row of numbers, and the row before is its header.
void findStart(Table& table);
/// Parts the sets that stand under one header.
std::vector<Table> splitIntoSets(const Table& table, const ReadOptions& options);

/// Every table with numbers in it. Those with a WCET and a period come first.
std::vector<Table> tablesIn(const Grids& grids, const ReadOptions& options);

} // namespace stepbound::io
