// Blanks part the cells, but also the words within a heading or a name. Here those become one cell again.

#include "core/io/cell/quantity.h"
#include "core/io/cell/units.h"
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
                }
            }
            joinCells(words, first, last);
        }
    }
    return words;
}

std::shared_ptr<const Grid> withHeadingsJoined(const Grid& grid) {
    constexpr std::size_t mostWords = 60;
    // Reading headings is slow.
    std::ptrdiff_t wordsLeft = 5000;
    return rewritten(grid, [&](const Row& row) {
        const bool mayBeHeader = row.size() > 1 && row.size() < mostWords && wordsLeft > 0 && row.numbers() < 2;
        const std::size_t width = mayBeHeader ? widthOfDataAfter(grid, row) : 0;
        wordsLeft -= width > 0 ? std::ssize(row) : 0;
        return width > 0 ? withPhrasesJoined(row.cells(), width) : row.cells();
    });
}

/// As if the tasks stood in columns: the words before a row's numbers are its heading.
std::vector<std::string> cellsWithOneHeading(const Grid& grid, const Row& row) {
    std::vector<std::string> cells = row.cells();
    if (row.numbers() == 0) {
        // The corner above the headings is simply left out.
        if (row.size() > 1 && headingOf(row.cell(0)).role != ColumnRole::Name && row.index + 1 < grid.size() &&
            grid[row.index + 1].numbers() > 0 &&
            cellsWithOneHeading(grid, grid[row.index + 1]).size() == row.size() + 1) {
            cells.insert(cells.begin(), std::string());
        }
        return cells;
    }
    std::size_t last = 0;
    std::string heading = cells.front();
    const bool headsNames = headingOf(heading).role == ColumnRole::Name;
    for (std::size_t next = 1; next + 1 < row.size() && !isNumeric(cells[next]) && !isBlank(cells[next]); ++next) {
        heading += ' ' + cells[next];
        // In the row of names, what follows the heading is no number, and yet no part of it.
        last = !headsNames || isPhrase(heading) ? next : last;
    }
    joinCells(cells, 0, last);
    return cells;
}

class NameJoiner {
public:
    explicit NameJoiner(const Table& table)
        : m_table(table), m_width(table.header.roles.size()),
          m_nameColumn(columnOf(table.header.roles, ColumnRole::Name)) {
        std::ranges::copy_if(table.firstRows(), std::back_inserter(m_rows),
                             [](const Row& row) { return row.numbers() >= 2; });
        m_areNumbered = areNumbered();
        m_lacksFirstHeading = lacksFirstHeading();
    }

    [[nodiscard]] std::vector<std::string> cellsOf(const Row& row) const {
        std::vector<std::string> cells = row.cells();
        if (row.index <= m_table.lastHeaderRow) {
            // In a row of units, the place under the names is simply left out.
            const std::size_t width = m_width + (m_lacksFirstHeading ? 1 : 0);
            cells.insert(cells.begin(), row.size() + 1 == width ? 1 : 0, std::string());
        } else if (m_nameColumn == 0 && !m_lacksFirstHeading && row.size() > 1) {
            joinCells(cells, 0, lastWordOfName(row));
        }
        return cells;
    }

private:
    /// Every name is a word and a number, as in "Job 1".
    [[nodiscard]] bool areNumbered() const {
        if (m_rows.empty() || columnOf(m_table.header.roles, ColumnRole::Frame) != SIZE_MAX) {
            return false;
        }
        const Heading word = headingOf(m_rows.front().cell(0));
        return word.role == ColumnRole::Name && !word.isSymbol && isNumeric(m_rows.front().cell(1)) &&
               std::ranges::all_of(m_rows, [&](const Row& row) { return row.cell(0) == m_rows.front().cell(0); });
    }

    /// That of the names, or of the rows' numbers before them.
    [[nodiscard]] bool lacksFirstHeading() const {
        const auto hasOneMore = [&](const Row& row) {
            const bool isCounted = (m_nameColumn == 0 && isNumeric(row.cell(0)) && !isNumeric(row.cell(1))) ||
                                   (m_rows.size() > 1 && row.cell(0) == std::to_string(&row - m_rows.data()));
            return row.size() == m_width + 1 && (isCounted || (m_nameColumn == SIZE_MAX && !isNumeric(row.cell(0))));
        };
        return m_table.header.isComplete() && !m_rows.empty() && std::ranges::all_of(m_rows, hasOneMore) &&
               (m_nameColumn == 0 || m_table.header.roles.front() != ColumnRole::Skip);
    }

    [[nodiscard]] std::size_t lastWordOfName(const Row& row) const {
        std::size_t last = m_areNumbered && row.numbers() > 1 ? 1 : 0;
        while (last + m_width < row.size() && !isNumeric(row.cell(last + 1))) {
            ++last;
        }
        return last == 0 && row.size() == m_width + 1 && headingOf(row.cell(0)).role == ColumnRole::Name ? 1 : last;
    }

    const Table& m_table;
    std::size_t m_width;
    std::size_t m_nameColumn;
    std::vector<Row> m_rows;
    bool m_areNumbered = false;
    bool m_lacksFirstHeading = false;
};

} // namespace

std::shared_ptr<const Grid> withWordsJoined(const Grid& grid) {
    if (grid.size() <= mostRowsToTurn) {
        auto sideways = rewritten(grid, [&](const Row& row) { return cellsWithOneHeading(grid, row); });
        if (std::ranges::any_of(cutAtHeaders(sideways), [](const Table& table) { return !turned(table).empty(); })) {
            return sideways;
        }
    }
    const std::shared_ptr<const Grid> headed = withHeadingsJoined(grid);
    std::vector<Table> tables = cutAtHeaders(headed);
    findStart(tables.back());
    auto next = tables.begin();
    std::optional<NameJoiner> joiner;
    return rewritten(*headed, [&](const Row& row) {
        for (; next != tables.end() && next->headerRow <= row.index; ++next) {
            if (next->headerRow) {
                joiner.emplace(*next);
            }
        }
        return joiner ? joiner->cellsOf(row) : row.cells();
    });
}

} // namespace stepbound::io
