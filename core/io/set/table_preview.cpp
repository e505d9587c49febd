#include "core/io/set/table_preview.h"

#include "core/io/common/user_text.h"
#include "core/io/set/task_rows.h"

#include <algorithm>

namespace stepbound::io {

TablePreview::TablePreview(std::shared_ptr<const Grid> source, std::size_t sheetIndex, const Table* table,
                           const ReadOptions& options, const Ledger& ledger, const ReadError* refusal)
    : sheet(sheetIndex), m_source(std::move(source)),
      m_edits(options.edits.sheet == sheet ? options.edits : SheetEdits()),
      m_isTurned(table != nullptr ? table->grid->isTurned : m_edits.isTurned.value_or(false)),
      m_uses(m_isTurned ? m_source->width() : m_source->size()),
      m_places(m_isTurned ? std::min(m_source->size(), Grid::mostColumns) : m_source->width()),
      m_conversions(ledger.conversions()), m_atFault(refusal != nullptr ? refusal->cells : std::vector<SourceCell>()) {
    for (std::size_t row = 0; row < m_uses.size(); ++row) {
        const bool isUnticked = m_isTurned ? m_edits.omittedColumns.contains(static_cast<std::uint32_t>(row))
                                           : m_edits.rows.contains(numberOf(row));
        m_uses[row] = isUnticked ? RowUse::LeftOut : RowUse::Outside;
    }
    if (table == nullptr) {
        return;
    }
    std::ranges::transform(table->headerCells, std::back_inserter(header), QString::fromStdString);
    roles = rolesOf(*table, options);
    roles.resize(std::max(roles.size(), table->grid->width()), ColumnRole::Skip);
    processors = processorsIn(*table, roles);
    findUses(*table, ledger, refusal == nullptr);
}

void TablePreview::findUses(const Table& table, const Ledger& ledger, bool wasRead) {
    std::size_t width = std::max(table.headerCells.size(), std::size_t{1});
    std::optional<Row> any;
    const auto setUse = [&](const Row& row, RowUse use) {
        if (const std::optional<SourceCell> cell = row.source(0)) {
            m_uses[m_isTurned ? cell->column : cell->row] = use;
            width = std::max(width, use == RowUse::Task ? row.size() : 0);
            any = row;
        }
    };
    const auto isAtFault = [&](const SourceCell& cell) { return std::ranges::count(m_atFault, cell) > 0; };
    for (const std::uint32_t index : table.above) {
        const Row row = table.row(index);
        setUse(row, std::ranges::any_of(row.sources(0), isAtFault) ? RowUse::Task : RowUse::LeftOut);
    }
    for (std::uint32_t index = table.headerRow.value_or(UINT32_MAX); index <= table.lastHeaderRow; ++index) {
        setUse(table.row(index), RowUse::Header);
    }
    const std::size_t wcet = columnOf(roles, ColumnRole::Wcet);
    for (const std::uint32_t index : table.body) {
        const Row row = table.row(index);
        const bool isTask = wasRead ? std::ranges::any_of(row.sources(wcet),
                                                          [&](const SourceCell& cell) { return ledger.isTaken(cell); })
                                    : !table.isText(row) || std::ranges::any_of(row.sources(0), isAtFault);
        setUse(row, isTask ? RowUse::Task : RowUse::LeftOut);
    }
    while (roles.size() > width && roles.back() == ColumnRole::Skip) {
        roles.pop_back();
    }
    for (std::size_t place = 0; any && place < roles.size(); ++place) {
        const std::optional<SourceCell> cell = any->source(place);
        if (const std::size_t column = cell ? (m_isTurned ? cell->row : cell->column) : SIZE_MAX;
            column < m_places.size()) {
            m_places[column] = place;
        }
    }
}

SourceCell TablePreview::cellAt(std::size_t row, std::size_t column) const {
    return {m_source.get(), static_cast<std::uint32_t>(m_isTurned ? column : row),
            static_cast<std::uint32_t>(m_isTurned ? row : column)};
}

std::uint32_t TablePreview::numberOf(std::size_t row) const {
    return m_isTurned ? static_cast<std::uint32_t>(row + 1) : (*m_source)[row].number;
}

QString TablePreview::label(std::size_t place, bool isColumnOfTheFile) const {
    if (isColumnOfTheFile) {
        return columnLetters(place);
    }
    const Row row = (*m_source)[place];
    return row.line == 0 || (m_source->form == GridForm::Records && row.startsTable) ? QString()
                                                                                     : QString::number(row.line);
}

std::optional<std::size_t> TablePreview::rowAtFault() const {
    if (m_atFault.empty() || m_atFault.front().grid != m_source.get()) {
        return std::nullopt;
    }
    return m_isTurned ? m_atFault.front().column : m_atFault.front().row;
}

std::size_t TablePreview::firstRowOfTable() const {
    return std::ranges::find_if(m_uses, [](RowUse use) { return use == RowUse::Header || use == RowUse::Task; }) -
           m_uses.begin();
}

std::optional<ColumnRole> TablePreview::roleOf(std::size_t column) const {
    return m_places.at(column) ? std::optional(roles[*m_places[column]]) : std::nullopt;
}

bool TablePreview::isText(std::size_t row) const {
    return !m_isTurned && (*m_source)[row].size() == 1 && m_source->width() > 1 && m_uses[row] != RowUse::Task;
}

QString TablePreview::text(std::size_t row, std::size_t column) const {
    const SourceCell cell = cellAt(row, column);
    return excerptOf((*m_source)[cell.row].cell(cell.column));
}

QString TablePreview::conversion(std::size_t row, std::size_t column) const {
    const auto found = m_conversions.find(cellAt(row, column));
    return found == m_conversions.end() ? QString() : found->second;
}

bool TablePreview::isAtFault(std::size_t row, std::size_t column) const {
    return std::ranges::count(m_atFault, cellAt(row, column)) > 0;
}

bool TablePreview::isRetyped(std::size_t row, std::size_t column) const {
    const SourceCell cell = cellAt(row, column);
    return m_edits.cells.contains({(*m_source)[cell.row].number, cell.column});
}

SheetEdits& TablePreview::editsIn(ReadOptions& options) const {
    if (options.edits.sheet != sheet) {
        options.edits = {.sheet = sheet};
    }
    return options.edits;
}

SheetEdits& TablePreview::editsThatMove(ReadOptions& options) const {
    options.set.reset();
    options.joinsSets = false;
    options.columns.clear();
    options.processor.reset();
    return editsIn(options);
}

void TablePreview::chooseRole(ReadOptions& options, std::size_t column, ColumnRole role) const {
    options.columns = roles;
    options.columns.at(m_places.at(column).value()) = role;
    if (columnOf(options.columns, ColumnRole::Processor) == SIZE_MAX) {
        options.processor.reset();
    }
}

void TablePreview::chooseRange(ReadOptions& options, std::size_t top, std::size_t left, std::size_t bottom,
                               std::size_t right) const {
    const bool hadRoles = !options.columns.empty();
    SheetEdits& edits = editsThatMove(options);
    const SourceCell first = cellAt(top, left);
    const SourceCell last = cellAt(bottom, right);
    edits.range = {(*m_source)[first.row].number, (*m_source)[last.row].number, first.column, last.column};
    // Rows that are chosen under a header keep it.
    const auto start = std::ranges::find(m_uses, RowUse::Header) - m_uses.begin();
    if (std::cmp_less(start, top) && m_uses[top] != RowUse::Outside) {
        edits.header = numberOf(start);
        edits.isTurned = m_isTurned;
    } else if (edits.header > 0U && (edits.header < numberOf(top) || edits.header > numberOf(bottom))) {
        edits.header.reset();
    }
    for (std::size_t column = left; hadRoles && !m_isTurned && column <= right; ++column) {
        options.columns.push_back(roleOf(column).value_or(ColumnRole::Skip));
    }
}

void TablePreview::chooseHeader(ReadOptions& options, std::optional<std::size_t> row) const {
    const std::vector<ColumnRole> chosen = options.columns;
    SheetEdits& edits = editsThatMove(options);
    edits.header = row ? numberOf(*row) : 0;
    edits.isTurned = m_isTurned;
    options.columns = chosen;
}

void TablePreview::tick(ReadOptions& options, std::size_t row, bool isTask) const {
    SheetEdits& edits = editsIn(options);
    const auto column = static_cast<std::uint32_t>(row);
    if (!m_isTurned) {
        edits.rows[numberOf(row)] = isTask;
    } else if (isTask) {
        edits.omittedColumns.erase(column);
    } else {
        edits.omittedColumns.insert(column);
    }
}

void TablePreview::turn(ReadOptions& options) const {
    SheetEdits& edits = editsThatMove(options);
    edits = {.sheet = sheet, .range = edits.range, .isTurned = !m_isTurned, .cells = edits.cells};
}

void TablePreview::retype(ReadOptions& options, std::size_t row, std::size_t column, const QString& text) const {
    const SourceCell cell = cellAt(row, column);
    editsIn(options).cells[{(*m_source)[cell.row].number, cell.column}] = text.trimmed().toStdString();
}

} // namespace stepbound::io
