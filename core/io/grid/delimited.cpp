// Every separator is tried on the first rows. The one that gives a header and most tasks under it wins, or else the one
// that gives most numbers. Blanks never win a tie.

#include "core/io/grid/delimited.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/table_header.h"
#include "core/io/grid/table_rows.h"

#include <QCoreApplication>

#include <algorithm>

namespace stepbound::io {
namespace {

struct Delimited {
    Q_DECLARE_TR_FUNCTIONS(Delimited)
};

constexpr auto rowsSampled = 200U;
constexpr auto bytesSampled = 1U << 16;
constexpr auto rowsAfterHeader = 10U;

std::size_t numbersIn(const TableRow& row) {
    return row.kind == RowKind::Comment ? 0 : std::ranges::count_if(row.cells, isNumeric);
}

/// A header may be typed with blanks above rows that have a separator.
std::vector<std::string> cellsOrWords(const TableRow& row) {
    if (row.cells.size() != 1 || row.line > rowsSampled || row.cells.front().size() > bytesSampled) {
        return row.cells;
    }
    for (const char separator : {wideBlanks, blanks}) {
        TableRows words(row.cells.front(), separator);
        const TableRow* split = words.next();
        const TableHeader header = split != nullptr ? readHeader(split->cells) : TableHeader();
        if (header.isPlain() &&
            std::ranges::all_of(header.headings, [](const Heading& heading) { return heading.role.has_value(); })) {
            return split->cells;
        }
    }
    return row.cells;
}

bool isClump(const std::string& cell) {
    return !isNumeric(cell) && looksLikeData(cell);
}

struct Attempt {
    char separator = ',';
    std::vector<std::string> headerCells;
    TableHeader header;
    /// The number of rows before the body.
    std::size_t skipped = 0;
    std::size_t numbers = 0;
    /// Rows with a number for both the WCET and the period.
    std::size_t tasks = 0;
    /// Rows whose cells all stand under headings.
    std::size_t fitting = 0;
    /// All rows with numbers are equally wide, and no cell holds several numbers.
    bool isEven = true;

    [[nodiscard]] bool isByBlanks() const { return separator == blanks || separator == wideBlanks; }

    [[nodiscard]] auto score() const {
        return std::tuple(numbers > 1, header.isComplete(), header.isComplete() ? tasks : isEven && !isByBlanks(),
                          header.isComplete() ? fitting : numbers, !isByBlanks(), header.knownColumns());
    }

    // Tabs that only line the columns up leave empty cells in different places.
    [[nodiscard]] bool fits(const TableRow& row) const {
        for (std::size_t column = 1; column < row.cells.size(); ++column) {
            if (!row.cells[column].empty() && (column >= headerCells.size() || headerCells[column].empty())) {
                return false;
            }
        }
        return !isByBlanks() || row.cells.size() == headerCells.size();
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
        std::vector<std::string> cells =
            numbersIn(rows[index]) < 2 ? cellsOrWords(rows[index]) : std::vector<std::string>();
        // A title or a comment may name columns too.
        if (TableHeader header = readHeader(cells);
            header.isComplete() && (!best.header.isComplete() || rows[index].kind == RowKind::Cells)) {
            best = {separator, std::move(cells), std::move(header), index + 1};
        }
    }
    // A column for one task has one number a row.
    for (std::size_t least = 2; least > 0 && !best.header.isComplete() && (least == 2 || best.skipped == rows.size());
         --least) {
        best.skipped = std::ranges::find_if(
                           rows, [&](const TableRow& row) { return row.cells.size() > 1 && numbersIn(row) >= least; }) -
                       rows.begin();
    }
    for (std::size_t index = best.skipped; index < std::min(rows.size(), best.skipped + rowsAfterHeader); ++index) {
        const auto hasNumberFor = [&](ColumnRole role) {
            return isNumeric(rows[index].cell(columnOf(best.header.roles, role)));
        };
        const bool isTask = hasNumberFor(ColumnRole::Wcet) && hasNumberFor(ColumnRole::Period);
        best.numbers += numbersIn(rows[index]);
        best.isEven = best.isEven &&
                      (numbersIn(rows[index]) == 0 || (rows[index].cells.size() == rows[best.skipped].cells.size() &&
                                                       std::ranges::none_of(rows[index].cells, isClump)));
        best.tasks += isTask ? 1 : 0;
        best.fitting += isTask && best.fits(rows[index]) ? 1 : 0;
    }
    return best;
}

GridForm formOf(char separator) {
    switch (separator) {
    case ',':
        return GridForm::Commas;
    case ';':
        return GridForm::Semicolons;
    case blanks:
    case wideBlanks:
        return GridForm::Blanks;
    default:
        return GridForm::OtherMarks;
    }
}

} // namespace

Separator separatorOf(std::string_view text) {
    Attempt best;
    for (const char separator : {'\t', ';', '|', ',', wideBlanks, blanks}) {
        Attempt next = attempt(text.substr(0, bytesSampled), separator);
        if (next.score() > best.score()) {
            best = std::move(next);
        }
    }
    return {best.separator, best.tasks > 0};
}

Grids readDelimited(std::string_view text, char separator, const ReadOptions& options) {
    GridBuilder builder;
    Grid& grid = builder.start(formOf(separator));
    TableRows rows(text, separator, options.rows);
    for (const TableRow* row = rows.next(); row != nullptr; row = rows.next()) {
        builder.add(*row, row->cells.size() == 1 && row->kind == RowKind::Cells ? cellsOrWords(*row) : row->cells);
        if (row->quote == TableRow::Quote::Doubtful && !options.rows && !grid.doubt) {
            grid.doubt = ReadError(
                Delimited::tr("line %1: a quote makes one cell of the next lines, which look like rows").arg(row->line),
                Question::Rows);
        } else if (row->quote == TableRow::Quote::Stray && grid.remarks.empty()) {
            grid.remarks.push_back(
                {Delimited::tr("A quote in line %1 is not closed, and was taken as text.").arg(row->line)});
        }
    }
    return builder.grids();
}

} // namespace stepbound::io
