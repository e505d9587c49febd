#include "core/io/cell/quantity.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"
#include "core/io/set/table.h"

#include <algorithm>

namespace stepbound::io {
namespace {

/// Between blanks, "Execution Time" is one heading. "Task ID" may be two, so it is one only if the rows are narrower.
std::vector<std::string> withPhrasesJoined(std::vector<std::string> words, std::size_t rowWidth) {
    constexpr std::size_t longestPhrase = 4;
    for (const bool atNeed : {false, true}) {
        for (std::size_t first = 0; first < words.size() && !(atNeed && words.size() <= rowWidth); ++first) {
            std::string joined = words[first];
            bool hasFiller = !headingOf(joined).role;
            std::size_t last = first;
            std::string phrase = joined;
            for (std::size_t next = first + 1; next < std::min(words.size(), first + longestPhrase); ++next) {
                const Heading word = headingOf(words[next]);
                const bool isFiller = !word.role && (word.unclearOutside.isEmpty() || unitNamed(words[next]));
                joined += ' ' + words[next];
                hasFiller = hasFiller || !word.role;
                const Heading whole = headingOf(joined);
                const bool addsNothing = last + 1 == next && whole.role && whole.unclearOutside.isEmpty() &&
                                         (isFiller || (next == first + 1 && !headingOf(words[first]).role));
                if ((isPhrase(joined) && (hasFiller || atNeed)) || (atNeed && addsNothing)) {
                    last = next;
                    phrase = joined;
                }
            }
            words[first] = phrase;
            words.erase(words.begin() + static_cast<std::ptrdiff_t>(first + 1),
                        words.begin() + static_cast<std::ptrdiff_t>(last + 1));
        }
    }
    return words;
}

class HeaderSearch {
public:
    explicit HeaderSearch(const std::shared_ptr<const Grid>& grid) : m_grid(*grid), m_tables{{grid}} {}

    std::vector<Table> run() && {
        for (std::uint32_t index = 0; index < m_grid.size(); ++index) {
            const Row row = m_grid[index];
            const bool mayBeHeader = row.startsTable || (row.size() > 1 && row.kind != RowKind::Prose &&
                                                         m_grid.form != GridForm::Tuples && row.numbers() < 2);
            if (!mayBeHeader || !spend(row) || !(continuesHeader(row) || startsTable(row))) {
                m_tables.back().body.push_back(index);
                m_hasData = m_hasData || (row.kind != RowKind::Comment && row.size() > 1 && row.numbers() > 0);
            }
        }
        std::ranges::for_each(m_tables, findNumberedNames);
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

    static void findNumberedNames(Table& table) {
        if (table.grid->form != GridForm::Blanks || table.body.empty() ||
            columnOf(table.header.roles, ColumnRole::Frame) != SIZE_MAX) {
            return;
        }
        const Row first = (*table.grid)[table.body[0]];
        const Heading word = headingOf(first.cell(0));
        const auto isAlike = [&](std::uint32_t index) {
            return (*table.grid)[index].cell(0) == first.cell(0) || (*table.grid)[index].numbers() < 2;
        };
        table.hasNumberedNames = word.role == ColumnRole::Name && !word.isSymbol && isNumeric(first.cell(1)) &&
                                 std::ranges::all_of(table.body, isAlike);
    }

    /// A row of units or of symbols under the header is part of it.
    bool continuesHeader(const Row& row) {
        Table& table = m_tables.back();
        if (!table.header.isComplete() || !table.body.empty() || row.numbers() > 0 || row.startsTable) {
            return false;
        }
        std::vector<std::string> cells = table.headerCells;
        // Between blanks, the place under the names is simply left out.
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
        table.headerCells = std::move(cells);
        table.header = std::move(header);
        return true;
    }

    [[nodiscard]] std::size_t widthOfDataAfter(const Row& row) const {
        constexpr std::size_t nearby = 5;
        for (std::size_t index = row.index + 1; index < std::min(m_grid.size(), row.index + nearby); ++index) {
            if (m_grid[index].kind != RowKind::Comment && m_grid[index].numbers() > 0) {
                return m_grid[index].size();
            }
        }
        return 0;
    }

    [[nodiscard]] bool isHeader(const Row& row, const TableHeader& header) const {
        const Table& open = m_tables.back();
        const auto known = static_cast<std::size_t>(
            std::ranges::count_if(header.headings, [](const Heading& heading) { return heading.role.has_value(); }));
        if (row.startsTable) {
            return true;
        }
        if (!header.isComplete()) {
            return row.followsGap && row.kind == RowKind::Cells && row.numbers() == 0 && known * 2 >= row.size() &&
                   std::ranges::any_of(header.headings,
                                       [](const Heading& heading) { return heading.role && !heading.isSymbol; }) &&
                   open.headerRow && m_hasData && widthOfDataAfter(row) > 0;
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
        constexpr std::size_t mostWords = 60;
        const std::size_t width = widthOfDataAfter(row);
        std::vector<std::string> cells = m_grid.form == GridForm::Blanks && row.size() < mostWords && width > 0
                                             ? withPhrasesJoined(row.cells(), width)
                                             : row.cells();
        TableHeader header = readHeader(cells);
        if (!isHeader(row, header)) {
            return false;
        }
        Table next{m_tables.back().grid, {}, row.index, std::move(cells), std::move(header)};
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

std::vector<Table> cutAtHeaders(const std::shared_ptr<const Grid>& grid) {
    return HeaderSearch(grid).run();
}

} // namespace stepbound::io
