// Every separator is tried on the first rows. The one that gives the best header and most tasks under it wins, or else
// the one that gives most numbers. Blanks come last, so they never win a tie.

#include "core/io/grid/table_layout.h"

#include "core/io/cell/quantity.h"

#include <algorithm>

namespace stepbound::io {
namespace {

constexpr std::size_t rowsSampled = 200;
constexpr std::size_t bytesSampled = 1 << 16;
constexpr std::size_t rowsAfterHeader = 10;

std::size_t numbersIn(const TableRow& row) {
    return row.isComment ? 0 : std::ranges::count_if(row.cells, isNumeric);
}

struct Attempt {
    char separator = ',';
    TableRow headerRow;
    TableHeader header;
    /// The number of rows before the body.
    std::size_t skipped = 0;
    std::size_t numbers = 0;
    /// Rows with a number for both the WCET and the period.
    std::size_t tasks = 0;

    [[nodiscard]] auto score() const {
        return std::tuple(numbers > 1, header.isComplete(), header.isComplete() ? header.knownColumns() : 0,
                          header.isComplete() ? tasks : numbers);
    }
};

Attempt attempt(std::string_view sample, char separator) {
    std::vector<TableRow> rows;
    TableRows splitter(sample, separator);
    for (const TableRow* row = splitter.next(); row != nullptr && rows.size() < rowsSampled; row = splitter.next()) {
        rows.push_back(*row);
    }
    Attempt best{separator};
    for (std::size_t index = 0; index < rows.size() && !(best.header.isComplete() && numbersIn(rows[index]) >= 2);
         ++index) {
        // A title or a comment may name columns too. The header is the one that names most, and a comment only at need.
        TableHeader header = numbersIn(rows[index]) < 2 ? readHeader(rows[index].cells) : TableHeader();
        const bool isProse = rows[index].isComment && !best.headerRow.isComment && best.header.isComplete();
        if (header.isComplete() && !isProse &&
            (header.knownColumns() >= best.header.knownColumns() || best.headerRow.isComment)) {
            best = {separator, rows[index], std::move(header), index + 1};
        }
    }
    if (!best.header.isComplete()) {
        const auto first = std::ranges::find_if(rows, [](const TableRow& row) { return numbersIn(row) >= 2; });
        best.skipped = first - rows.begin();
        if (first != rows.begin() && std::prev(first)->cells.size() > 1 && !std::prev(first)->isComment) {
            best.headerRow = *std::prev(first);
            best.header = readHeader(best.headerRow.cells);
        }
    }
    for (std::size_t index = best.skipped; index < std::min(rows.size(), best.skipped + rowsAfterHeader); ++index) {
        const auto hasNumberFor = [&](ColumnRole role) {
            return isNumeric(rows[index].cell(std::ranges::find(best.header.roles, role) - best.header.roles.begin()));
        };
        best.numbers += numbersIn(rows[index]);
        best.tasks += hasNumberFor(ColumnRole::Wcet) && hasNumberFor(ColumnRole::Period) ? 1 : 0;
    }
    return best;
}

} // namespace

TableLayout layoutOf(std::string_view text) {
    Attempt best;
    for (const char separator : {'\t', ';', '|', ',', wideBlanks, blanks}) {
        Attempt next = attempt(text.substr(0, bytesSampled), separator);
        if (next.score() > best.score()) {
            best = std::move(next);
        }
    }
    TableRows body(text, best.separator);
    for (std::size_t row = 0; row < best.skipped; ++row) {
        body.next();
    }
    return {best.separator, std::move(best.headerRow), std::move(best.header), std::move(body)};
}

} // namespace stepbound::io
