// What the user has mended in the preview, or with options, is done to the grid before any table is looked for.

#include "core/io/common/user_text.h"
#include "core/io/set/table.h"

#include <QCoreApplication>

#include <algorithm>
#include <utility>

namespace stepbound::io {
namespace {

struct SheetEditsText {
    Q_DECLARE_TR_FUNCTIONS(SheetEditsText)
};

class Cropper {
public:
    Cropper(const std::shared_ptr<const Grid>& grid, const SheetEdits& edits)
        : m_source(*grid), m_edits(edits), m_range(edits.range.value_or(CellRange())),
          m_grid(m_builder.startFrom(grid)) {
        m_grid.isTurned = edits.isTurned.value_or(false);
        m_grid.isTurnGiven = edits.isTurned.has_value();
        m_grid.isHeaderGiven = edits.header.has_value();
        // What is special about these forms hangs on where their cells stand.
        const bool movesCells = m_grid.isTurned || m_range.firstColumn > 0;
        if (movesCells && (m_grid.form == GridForm::Tuples || m_grid.form == GridForm::Code ||
                           (m_grid.isTurned && m_grid.form == GridForm::Blanks))) {
            m_grid.form = GridForm::OtherMarks;
        }
    }

    std::shared_ptr<const Grid> run() && {
        m_grid.isTurned ? addColumnsAsRows() : addRows();
        return m_builder.grids().front();
    }

private:
    [[nodiscard]] bool hasRow(std::uint32_t number) const {
        const auto chosen = m_edits.rows.find(number);
        return number >= m_range.firstRow && number <= m_range.lastRow &&
               (chosen == m_edits.rows.end() || chosen->second);
    }

    [[nodiscard]] bool hasColumn(std::uint32_t column) const {
        return column >= m_range.firstColumn && column <= m_range.lastColumn &&
               !m_edits.omittedColumns.contains(column);
    }

    /// Takes the number of a row, or if turned of a column. Nothing before a header that is given belongs to the table.
    [[nodiscard]] bool hasLine(std::uint32_t number, bool isInRange) const {
        return number == m_edits.header || (isInRange && number > m_edits.header.value_or(0));
    }

    void addRows() {
        for (std::uint32_t column = 0; column < m_source.width(); ++column) {
            if (hasColumn(column)) {
                m_grid.origins.push_back(column);
            }
        }
        for (std::uint32_t index = 0; index < m_source.size(); ++index) {
            const Row row = m_source[index];
            RowInfo info = row;
            info.origin = index;
            info.isKept = m_edits.rows.contains(row.number);
            info.startsTable = m_edits.header ? row.number == m_edits.header : row.startsTable && !info.isKept;
            info.kind = info.isKept || row.number == m_edits.header ? RowKind::Cells : row.kind;
            if (hasLine(row.number, hasRow(row.number))) {
                std::vector<std::string> cells;
                for (std::size_t place = 0; place < m_grid.origins.size() && m_grid.origins[place] < row.size();
                     ++place) {
                    cells.emplace_back(row.cell(m_grid.origins[place]));
                }
                m_builder.add(info, cells);
            }
        }
    }

    void addColumnsAsRows() {
        for (std::uint32_t index = 0; index < m_source.size(); ++index) {
            const Row row = m_source[index];
            const bool isText = row.kind == RowKind::Prose || row.kind == RowKind::Comment || row.size() == 1;
            if (hasRow(row.number) && isText) {
                m_builder.add({.line = row.line, .kind = RowKind::Prose, .isCopy = true}, {std::string(row.text())});
            } else if (hasRow(row.number) && m_grid.origins.size() < Grid::mostColumns) {
                m_grid.origins.push_back(index);
            }
        }
        for (std::uint32_t column = 0; column < m_source.width(); ++column) {
            if (hasLine(column + 1, hasColumn(column))) {
                std::vector<std::string> cells;
                for (const std::uint32_t index : m_grid.origins) {
                    cells.emplace_back(m_source[index].cell(column));
                }
                m_builder.add({.line = column + 1, .startsTable = column + 1 == m_edits.header, .origin = column},
                              cells);
            }
        }
    }

    const Grid& m_source;
    const SheetEdits& m_edits;
    CellRange m_range;
    GridBuilder m_builder;
    Grid& m_grid;
};

} // namespace

std::shared_ptr<const Grid> retyped(const std::shared_ptr<const Grid>& grid, const SheetEdits& edits) {
    if (edits.cells.empty()) {
        return grid;
    }
    GridBuilder builder;
    Grid& changed = builder.startLike(*grid);
    for (std::size_t index = 0; index < grid->size(); ++index) {
        Row row = (*grid)[index];
        std::vector<std::string> cells = row.cells();
        for (auto cell = edits.cells.lower_bound({row.number, 0});
             cell != edits.cells.end() && cell->first.first == row.number; ++cell) {
            const std::size_t column = std::min<std::size_t>(cell->first.second, Grid::mostColumns);
            cells.resize(std::max(cells.size(), column + 1));
            const QString was = excerptOf(std::exchange(cells[column], cell->second));
            changed.asides.add([&] {
                return Unused{row.place(), SheetEditsText::tr("%1, retyped as %2").arg(was, excerptOf(cell->second)),
                              was, true};
            });
            // A line that was not understood has been typed out as cells.
            row.kind = column > 0 && row.kind == RowKind::Doubtful ? RowKind::Cells : row.kind;
        }
        builder.add(row, cells);
    }
    return builder.grids().front();
}

std::shared_ptr<const Grid> cropped(const std::shared_ptr<const Grid>& grid, const SheetEdits& edits) {
    return edits.placeTheTable() || !edits.rows.empty() || !edits.omittedColumns.empty() ? Cropper(grid, edits).run()
                                                                                         : grid;
}

} // namespace stepbound::io
