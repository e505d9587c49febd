#include "core/io/set/ledger.h"

#include "core/io/cell/harmless.h"
#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace stepbound::io {
namespace {

struct LedgerText {
    Q_DECLARE_TR_FUNCTIONS(LedgerText)
};

} // namespace

/// What a column that is not used holds.
struct Ledger::ColumnSample {
    QStringList firstCells;
    std::size_t count = 0;
    /// Whether it only numbers the rows, from 0 or from 1.
    std::array<bool, 2> counts{true, true};
    bool isConstant = true;
    /// Even a column of comments may say "non-preemptive" or "D = 2".
    bool hasNews = false;

    void add(std::string_view cell) {
        constexpr auto shown = 3;
        if (firstCells.size() < shown) {
            firstCells << shortLine(cell);
        }
        counts = {counts[0] && cell == std::to_string(count), counts[1] && cell == std::to_string(count + 1)};
        constexpr auto mostRead = 200U;
        isConstant = isConstant && shortLine(cell) == firstCells.front();
        hasNews = hasNews || (count < mostRead && !isNumeric(cell) && commentMayMatter(excerptOf(cell)));
        ++count;
    }
};

Ledger::Mark Ledger::markOf(const SourceCell& cell) const {
    const auto marks = m_marks.find(cell.grid);
    const std::optional<std::size_t> number = cell.grid->numberOfCell(cell.row, cell.column);
    return marks == m_marks.end() || !number ? Mark::Open : marks->second[*number];
}

bool Ledger::mark(const Row& row, std::size_t column, Mark mark) {
    const std::optional<SourceCell> cell = row.cell(column).empty() ? std::nullopt : row.source(column);
    const std::optional<std::size_t> number = cell ? cell->grid->numberOfCell(cell->row, cell->column) : std::nullopt;
    // Turning may have put a heading of its own into the corner.
    if (!number || (*cell->grid)[cell->row].cell(cell->column) != row.cell(column)) {
        return false;
    }
    Mark& known = m_marks.try_emplace(cell->grid, cell->grid->cellCount()).first->second[*number];
    const bool wasOpen = known == Mark::Open;
    known = wasOpen ? mark : known;
    return wasOpen;
}

QString Ledger::placeIn(const Grid& grid, const QString& place) const {
    const bool hasSeveral = m_sources.size() > 1 || grid.form == GridForm::Records;
    return hasSeveral && !grid.title.isEmpty() ? grid.title + QStringLiteral(", ") + place : place;
}

Unused Ledger::unusedColumn(const Table& table, std::size_t column, const ColumnSample& sample) const {
    const Grid& grid = *table.grid;
    const QString content = sample.firstCells.join(u", ") +
                            (std::cmp_less(sample.firstCells.size(), sample.count) ? QStringLiteral(", …") : QString());
    if (column < table.headerCells.size() && !table.headerCells[column].empty()) {
        const QString heading = excerptOf(table.headerCells[column]);
        const bool isKey = grid.form == GridForm::Records || grid.form == GridForm::NamedValues;
        const bool isCounter = heading == u"#" && (sample.counts[0] || sample.counts[1]);
        const Row header = table.row(*table.headerRow);
        const std::optional<SourceCell> source = header.source(column);
        return {placeIn(grid, source ? (*source->grid)[source->row].place() : header.place()),
                isKey ? heading + QStringLiteral(": ") + content : heading, heading,
                sample.count == 0 || isCounter || (isHarmless(table.header.headings[column]) && !sample.hasNews)};
    }
    const SourceCell cell =
        table.row(table.body.front()).source(column).value_or(SourceCell{&grid, 0, static_cast<std::uint32_t>(column)});
    const QString place =
        grid.isTurned ? (*cell.grid)[cell.row].place() : LedgerText::tr("column %1").arg(columnLetters(cell.column));
    const bool isMacro = grid.form == GridForm::Code && column == 0 && sample.isConstant &&
                         !isNumeric(sample.firstCells.front().toStdString());
    return {placeIn(grid, place), content, place, isMacro || (column == 0 && (sample.counts[0] || sample.counts[1]))};
}

void Ledger::take(const Table& table, const std::vector<std::uint32_t>& tasks, const std::vector<bool>& isUsed) {
    std::vector<ColumnSample> samples(table.grid->width());
    const auto uses = [&](std::size_t column) { return column < isUsed.size() && isUsed[column]; };
    for (const std::uint32_t index : tasks) {
        const Row row = table.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (mark(row, column, uses(column) ? Mark::Taken : Mark::Listed) && !uses(column) &&
                !isBlank(row.cell(column))) {
                samples[column].add(row.cell(column));
            }
        }
    }
    for (std::uint32_t index = table.headerRow.value_or(UINT32_MAX); index <= table.lastHeaderRow; ++index) {
        const Row row = table.row(index);
        for (std::size_t column = 0; column < row.size(); ++column) {
            // A number above a column that is used may be a task's. And of several rows, not all adds to a heading.
            const bool isInHeading = table.headerRow == table.lastHeaderRow ||
                                     (column < table.headerCells.size() &&
                                      table.headerCells[column].find(row.cell(column)) != std::string::npos);
            if (isInHeading && !(uses(column) && isNumeric(row.cell(column)))) {
                mark(row, column, uses(column) ? Mark::Taken : Mark::Listed);
            }
        }
    }
    for (std::size_t column = 0; column < samples.size(); ++column) {
        const bool isHeaded = column < table.headerCells.size() && !table.headerCells[column].empty();
        if (!uses(column) && (isHeaded || samples[column].count > 0)) {
            m_unused.add([&] { return unusedColumn(table, column, samples[column]); });
        }
    }
}

void Ledger::takeRepeated(const Row& row) {
    for (std::size_t column = 0; column < row.size(); ++column) {
        mark(row, column, Mark::Listed);
    }
}

template <typename Word>
void Ledger::listRest(const Row& row, Word word) {
    std::string text;
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (mark(row, column, Mark::Listed)) {
            text.append(text.empty() ? "" : " ").append(row.cell(column));
        }
    }
    if (!text.empty()) {
        m_unused.add([&] { return word(excerptOf(text)); });
    }
}

void Ledger::listAsHarmless(const Row& row) {
    listRest(row, [&](const QString& text) { return Unused{row.place(), text, text, true}; });
}

void Ledger::listPart(const Row& row, const QString& words) {
    m_unused.add([&] { return Unused{row.place(), words, words}; });
}

void Ledger::listAsText(const Grid& grid, const Row& row, bool mayBeTitle) {
    listRest(row, [&](const QString& text) {
        return unusedText(placeIn(grid, row.place()), text, mayBeTitle || isSetTitle(row.text()));
    });
}

void Ledger::listOther(const Table& table) {
    std::vector<std::uint32_t> rows = table.body;
    rows.insert(rows.begin(), table.headerRow ? 1 : 0, table.headerRow.value_or(0));
    for (const std::uint32_t index : rows) {
        if (const Row row = table.row(index); index == table.headerRow || !table.isText(row)) {
            listRest(row, [&](const QString& text) {
                return Unused{placeIn(*table.grid, row.place()), text, table.name()};
            });
        }
    }
}

void Ledger::listColumn(const Grid& grid, std::size_t column) {
    QStringList cells;
    for (std::size_t index = 0; index < grid.size() && index < Grid::mostColumns; ++index) {
        if (const Row row = grid[index]; row.size() > 1 && mark(row, column, Mark::Listed)) {
            cells << shortLine(row.cell(column));
        }
    }
    if (!cells.isEmpty()) {
        const QString place = LedgerText::tr("column %1").arg(columnLetters(column));
        m_unused.add([&] {
            return Unused{placeIn(grid, place), cells.join(u' '),
                          LedgerText::tr("the column of %1").arg(cells.front())};
        });
    }
}

// It goes by the words before its numbers.
void Ledger::listIfLikeATask(const Grid& grid, const Row& row) {
    const auto isMarked = [this](const SourceCell& cell) { return markOf(cell) != Mark::Open; };
    if (row.size() < 3 || std::ranges::any_of(row.sources(), isMarked) || row.kind == RowKind::Prose ||
        (row.numbers() == 0 && !row.isWrittenAsTask)) {
        return;
    }
    listRest(row, [&](const QString& text) {
        QStringList words;
        for (std::size_t column = 0; column < row.size() && !isNumeric(row.cell(column)); ++column) {
            words << shortLine(row.cell(column));
        }
        const QString name = words.join(u' ').trimmed();
        return Unused{placeIn(grid, row.place()), text,
                      name.isEmpty() ? row.place() : LedgerText::tr("the row of %1").arg(name)};
    });
}

// What may be a task comes first, since a verdict names only a few.
UnusedList Ledger::close(const std::vector<Table>& read) {
    for (const Table& table : read) {
        for (std::size_t place = 0; table.grid->isTurned && place < table.body.size(); ++place) {
            listIfLikeATask(*table.grid, table.row(table.body[place]));
        }
    }
    for (const auto& grid : m_sources) {
        for (std::size_t index = 0; grid->form != GridForm::Blanks && index < grid->size(); ++index) {
            listIfLikeATask(*grid, (*grid)[index]);
        }
        m_unused.append(grid->asides);
    }

    for (const Table& table : read) {
        const GridForm form = table.grid->form;
        const bool hasTitles = form != GridForm::Tuples && form != GridForm::NamedValues && form != GridForm::Code;
        for (const std::uint32_t index : table.above) {
            const Row row = table.row(index);
            listAsText(*table.grid, row,
                       hasTitles && (row.numbers() == 0 || (form == GridForm::Blanks && row.size() > 1)));
        }
        for (const std::uint32_t index : table.body) {
            listAsText(*table.grid, table.row(index), false);
        }
    }
    for (const auto& grid : m_sources) {
        for (std::size_t index = 0; index < grid->size(); ++index) {
            listAsText(*grid, (*grid)[index], false);
        }
    }
    return m_unused;
}

void Ledger::noteConversion(const Row& row, std::size_t column, const QString& value) {
    constexpr std::size_t most = 1000;
    if (const std::optional<SourceCell> cell = row.source(column); cell && m_conversions.size() < most) {
        QString& text = m_conversions[*cell];
        text += text.isEmpty() ? value : QStringLiteral(", ") + value;
    }
}

} // namespace stepbound::io
