#include "core/io/cell/quantity.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"
#include "core/io/set/table.h"

#include <algorithm>

namespace stepbound::io {
namespace {

std::vector<std::string> withRowUnder(std::vector<std::string> cells, const Row& row) {
    cells.resize(std::max(cells.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (const std::string under(row.cell(column)); under != cells[column] && !under.empty()) {
            // "Timing" above "Period" adds nothing to it.
            const Heading above = headingOf(cells[column]);
            cells[column] = headingOf(under).role && !above.role && above.unit.isEmpty() && !above.isAlarming
                                ? under
                                : std::string(trimmed(cells[column] + ' ' + under));
        }
    }
    return cells;
}

class HeaderSearch {
public:
    explicit HeaderSearch(const std::shared_ptr<const Grid>& grid) : m_grid(*grid), m_tables{{grid}} {}

    std::vector<Table> run() && {
        for (std::uint32_t index = 0; index < m_grid.size(); ++index) {
            const Row row = m_grid[index];
            const bool mayBeHeader =
                row.startsTable || (row.size() > 1 && row.kind != RowKind::Prose && !row.isWrittenAsTask &&
                                    m_grid.form != GridForm::Tuples && row.numbers() < 2);
            if (!mayBeHeader || !spend(row) ||
                !(completesMergedHeader(row) || continuesHeader(row) || startsTable(row))) {
                m_tables.back().body.push_back(index);
                m_hasData = m_hasData || (row.kind != RowKind::Comment && row.size() > 1 && row.numbers() > 0);
            }
        }
        return std::move(m_tables);
    }

private:
    /// Reading headings is slow. A header that comes after this much text is refused as a row that is no task.
    bool spend(const Row& row) {
        constexpr std::size_t most = 1 << 19;
        constexpr std::size_t costOfACell = 8;
        m_spent += row.text().size() + costOfACell * row.size();
        return m_spent < most;
    }

    void extendHeader(const Row& row, std::vector<std::string> cells, TableHeader header) {
        Table& table = m_tables.back();
        table.headerCells = std::move(cells);
        table.header = std::move(header);
        table.lastHeaderRow = row.index;
    }

    /// A row of units or of symbols under the header is part of it.
    bool continuesHeader(const Row& row) {
        const Table& table = m_tables.back();
        if (!table.header.isComplete() || !table.body.empty() || row.numbers() > 0 || row.startsTable) {
            return false;
        }
        std::vector<std::string> cells = table.headerCells;
        // Between blanks, the place under the names is left out. It is filled in only once the row is known as this.
        const std::size_t shift = m_grid.form == GridForm::Blanks && row.size() + 1 == cells.size() ? 1 : 0;
        const std::string_view name = shift == 0 ? row.cell(columnOf(table.header.roles, ColumnRole::Name)) : "";
        bool addsToTimes = false;
        for (std::size_t column = shift; column < cells.size(); ++column) {
            const std::string cell(row.cell(column - shift));
            const ColumnRole role = table.header.roles[column];
            if (isBlank(cell) || cell == cells[column] || (!isTime(role) && role != ColumnRole::Priority)) {
                continue;
            }
            cells[column] += unitNamed(cell) ? " (" + cell + ')' : ' ' + cell;
            const Heading heading = headingOf(cells[column]);
            const bool isMeantAsUnit = isBlank(name) && headingOf(cell).unclearOutside.isEmpty();
            const bool isUnderstood = heading.unclearOutside.isEmpty() &&
                                      heading.unclearInside == table.header.headings[column].unclearInside;
            if (isTime(role) && !isUnderstood && !isMeantAsUnit) {
                return false;
            }
            addsToTimes = addsToTimes || isTime(role);
        }
        TableHeader header = readHeader(cells);
        if (!addsToTimes || header.roles != table.header.roles) {
            return false;
        }
        extendHeader(row, std::move(cells), std::move(header));
        return true;
    }

    /// A heading over several columns is told apart by the row under it: "Execution time" above "min" and "max".
    bool completesMergedHeader(const Row& row) {
        const Table& table = m_tables.back();
        std::vector<std::string> cells = table.body.empty() ? table.headerCells : std::vector<std::string>();
        const auto isMerged = [](const std::string& left, const std::string& right) {
            return !left.empty() && left == right;
        };
        if (row.numbers() > 0 || row.startsTable || std::ranges::adjacent_find(cells, isMerged) == cells.end()) {
            return false;
        }
        cells = withRowUnder(std::move(cells), row);
        TableHeader header = readHeader(cells);
        if (!header.isComplete() || (readHeader(row.cells()).isComplete() && header.rival)) {
            return false;
        }
        extendHeader(row, std::move(cells), std::move(header));
        return true;
    }

    /// "Time (µs)" is merged above "WCET" and "Deadline".
    [[nodiscard]] bool givesUnitToRowUnder(const Row& row, const TableHeader& header) const {
        const auto sharesUnit = [](const Heading& left, const Heading& right) {
            return !left.unit.isEmpty() && left.text == right.text;
        };
        return row.hasMergedCells && row.index + 1 < m_grid.size() && m_grid[row.index + 1].numbers() == 0 &&
               std::ranges::adjacent_find(header.headings, sharesUnit) != header.headings.end() &&
               readHeader(withRowUnder(row.cells(), m_grid[row.index + 1])).isPlain();
    }

    [[nodiscard]] bool isHeader(const Row& row, const TableHeader& header) const {
        const Table& open = m_tables.back();
        const auto known = static_cast<std::size_t>(
            std::ranges::count_if(header.headings, [](const Heading& heading) { return heading.role.has_value(); }));
        if (row.startsTable || m_grid.isHeaderGiven) {
            return row.startsTable;
        }
        if (givesUnitToRowUnder(row, header)) {
            return true;
        }
        if (!header.isComplete()) {
            return row.followsGap && row.kind == RowKind::Cells && row.numbers() == 0 && known * 2 >= row.size() &&
                   std::ranges::any_of(header.headings,
                                       [](const Heading& heading) { return heading.role && !heading.isSymbol; }) &&
                   open.headerRow && m_hasData && widthOfDataAfter(m_grid, row) > 0;
        }
        if (!open.header.isComplete()) {
            return true;
        }
        // A title or a comment may name columns too. The header is the one that names most, and a comment only at need.
        const bool followsComment = m_grid[*open.headerRow].kind != RowKind::Cells;
        if (!m_hasData) {
            return row.kind == RowKind::Cells
                       ? followsComment || std::pair(header.isPlain(), header.knownColumns()) >=
                                               std::pair(open.header.isPlain(), open.header.knownColumns())
                       : followsComment;
        }
        return header.isPlain() && (row.kind == RowKind::Cells || known == header.headings.size());
    }

    bool startsTable(const Row& row) {
        std::vector<std::string> cells = row.cells();
        TableHeader header = readHeader(cells);
        if (!isHeader(row, header)) {
            return false;
        }
        Table next{m_tables.back().grid, {}, row.index, row.index, std::move(cells), std::move(header)};
        Table& open = m_tables.back();
        // The text just before a header is about what follows.
        const auto text = std::find_if_not(open.body.rbegin(), open.body.rend(), [&](std::uint32_t index) {
                              return open.isText(m_grid[index]);
                          }).base();
        next.above.assign(text, open.body.end());
        open.body.erase(text, open.body.end());
        const auto titleOf = [&](std::uint32_t index) { return m_grid[index].text(); };
        const auto setTitle = std::find_if(next.above.rbegin(), next.above.rend(),
                                           [&](std::uint32_t index) { return isSetTitle(titleOf(index)); });
        if (!next.above.empty() && m_grid.form != GridForm::Records) {
            next.title = shortLine(titleOf(setTitle != next.above.rend() ? *setTitle : next.above.back()));
        }
        if (open.headerRow && open.body.empty()) {
            open.above.push_back(*open.headerRow);
            open.above.insert(open.above.end(), next.above.begin(), next.above.end());
            next.above = std::move(open.above);
            m_tables.pop_back();
        } else if (isRepeatedAtPageBreak(open, next, row)) {
            return false;
        }
        m_tables.push_back(std::move(next));
        m_hasData = false;
        return true;
    }

    /// It then stays among the rows, where a name that comes again shows that another set has begun.
    static bool isRepeatedAtPageBreak(const Table& open, const Table& next, const Row& row) {
        return next.headerCells == open.headerCells && next.above.empty() && !row.followsGap && !row.startsTable &&
               open.repeatsHeader(row) && columnOf(open.header.roles, ColumnRole::Name) != SIZE_MAX;
    }

    const Grid& m_grid;
    std::vector<Table> m_tables;
    bool m_hasData = false;
    std::size_t m_spent = 0;
};

} // namespace

std::size_t widthOfDataAfter(const Grid& grid, const Row& row) {
    constexpr std::size_t nearby = 5;
    for (std::size_t index = row.index + 1; index < std::min(grid.size(), row.index + nearby); ++index) {
        if (grid[index].kind != RowKind::Comment && grid[index].numbers() > 0) {
            return grid[index].size();
        }
    }
    return 0;
}

std::vector<Table> cutAtHeaders(const std::shared_ptr<const Grid>& grid) {
    return HeaderSearch(grid).run();
}

} // namespace stepbound::io
