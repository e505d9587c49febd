#include "core/io/set/table.h"

#include "core/io/cell/quantity.h"
#include "core/model/validation.h"

#include <algorithm>

namespace stepbound::io {
namespace {

bool hasNumbers(const Table& table) {
    return std::ranges::any_of(table.body, [&](std::uint32_t index) {
        const Row row = table.row(index);
        return row.kind != RowKind::Comment && row.kind != RowKind::Prose && row.size() > 1 &&
               row.numbers() > (table.headerRow ? 0 : 1);
    });
}

/// What stands before the first header belongs to it, unless it is a table with its tasks in columns.
void addTables(const std::shared_ptr<const Grid>& grid, std::vector<Table>& tables) {
    std::vector<Table> cut = cutAtHeaders(grid);
    for (std::size_t place = 0; place < cut.size(); ++place) {
        Table& table = cut[place];
        const Grids upright = grid->isTurned || grid->isTurnGiven || grid->isHeaderGiven ? Grids() : turned(table);
        for (const auto& each : upright) {
            addTables(each, tables);
        }
        if (!upright.empty()) {
            continue;
        }
        if (!table.headerRow && place + 1 < cut.size()) {
            cut[place + 1].above.insert(cut[place + 1].above.begin(), table.body.begin(), table.body.end());
        } else {
            tables.push_back(std::move(table));
        }
    }
}

} // namespace

void findStart(Table& table) {
    const auto first = std::ranges::find_if(table.body, [&](std::uint32_t index) {
        const Row row = table.row(index);
        return row.kind != RowKind::Comment && (row.numbers() >= 2 || row.isKept || row.isWrittenAsTask);
    });
    if (table.headerRow || first == table.body.end() || table.grid->form == GridForm::Tuples ||
        table.grid->isHeaderGiven) {
        return;
    }
    table.above.assign(table.body.begin(), first);
    table.body.erase(table.body.begin(), first);
    if (table.above.empty()) {
        return;
    }
    if (const Row before = table.row(table.above.back()); before.size() > 1 && before.kind == RowKind::Cells) {
        table.above.pop_back();
        // A row with a number in it is rather a task with a slip.
        if (before.numbers() > 0 && before.size() == table.row(table.body.front()).size()) {
            table.body.insert(table.body.begin(), before.index);
            return;
        }
        table.headerRow = table.lastHeaderRow = before.index;
        table.headerCells = before.cells();
        table.header = readHeader(table.headerCells);
    }
}

bool Table::isText(const Row& row) const {
    if (row.kind == RowKind::Prose || row.kind == RowKind::Comment) {
        return true;
    }
    if (row.kind == RowKind::Doubtful || row.isKept) {
        return false;
    }
    if (row.size() == 1) {
        return !isNumeric(row.cell(0)) && (row.kind == RowKind::Hash || !looksLikeData(row.cell(0)));
    }
    return grid->form == GridForm::Blanks && row.size() != header.roles.size() &&
           (row.numbers() == 0 || (row.numbers() == 1 && isSetTitle(row.text())));
}

std::vector<Row> Table::firstRows() const {
    std::vector<Row> rows;
    for (std::size_t place = 0; place < body.size() && rows.size() < limits::tasks; ++place) {
        if (const Row next = row(body[place]); !isText(next) && !repeatsHeader(next)) {
            rows.push_back(next);
        }
    }
    return rows;
}

QStringList Table::notes() const {
    // In a page, only the prose that is nearest is about the table.
    const std::size_t most = grid->form == GridForm::Page ? 3 : 100;
    constexpr std::size_t longest = 1000;
    QStringList texts;
    const auto add = [&](std::string_view text) {
        texts << QString::fromStdString(std::string(text.substr(0, longest)));
    };
    for (std::size_t place = above.size() - std::min(above.size(), most); place < above.size(); ++place) {
        const Row note = (*grid)[above[place]];
        add(note.text());
        // A row of units may stand above the header.
        for (std::size_t column = 0;
             column < note.size() && note.kind == RowKind::Cells && note.size() > 1 && column < header.roles.size();
             ++column) {
            add(note.cell(column));
        }
    }
    for (std::size_t place = 0, count = 0; place < body.size() && count < most; ++place) {
        if (const Row note = row(body[place]); isText(note)) {
            add(note.text());
            ++count;
        }
    }
    return texts;
}

QString Table::name() const {
    // A sheet's name stands for the rows right under a header, not for those further down.
    const bool isFurtherDown = headerRow && !body.empty() && body.front() > lastHeaderRow + 1;
    const bool goesByPlace = title.isEmpty() && !body.empty() && (grid->title.isEmpty() || isFurtherDown);
    QStringList parts{grid->title, goesByPlace ? row(body.front()).place() : title};
    parts.removeAll(QString());
    return parts.join(u": ");
}

std::vector<Table> tablesIn(const Grids& grids, const ReadOptions& options) {
    std::vector<Table> whole;
    for (const auto& grid : grids) {
        addTables(grid, whole);
    }
    std::vector<Table> tables;
    for (Table& table : whole) {
        findStart(table);
        std::ranges::move(splitIntoSets(table, options), std::back_inserter(tables));
    }
    // A table whose header is complete stays, so that it is refused if nothing in it is a number.
    const bool hasAny = std::ranges::any_of(tables, hasNumbers);
    std::erase_if(tables, [&](const Table& table) {
        const bool hasRows =
            std::ranges::any_of(table.body, [&](std::uint32_t index) { return !table.isText(table.row(index)); });
        return hasAny && !hasNumbers(table) && !(table.header.isComplete() && hasRows);
    });
    std::ranges::stable_partition(tables, [](const Table& table) { return table.header.isComplete(); });
    return tables;
}

} // namespace stepbound::io
