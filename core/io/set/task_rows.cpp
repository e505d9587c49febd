#include "core/io/set/task_rows.h"

#include "core/io/cell/cell_text.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"

#include <algorithm>
#include <utility>

namespace stepbound::io {
namespace {

constexpr auto mostProcessors = 100;

} // namespace

QStringList processorsIn(const Table& table, const std::vector<ColumnRole>& roles) {
    QStringList processors;
    const std::size_t column = columnOf(roles, ColumnRole::Processor);
    std::string_view last;
    for (std::size_t place = 0;
         column < roles.size() && place < table.body.size() && processors.size() < mostProcessors; ++place) {
        const Row row = table.row(table.body[place]);
        const std::string_view cell = row.cell(column);
        if (!cell.empty() && cell != last && !table.isText(row) && !table.repeatsHeader(row) && row.numbers() >= 2) {
            last = cell;
            if (const QString name = QString::fromStdString(std::string(cell)); !processors.contains(name)) {
                processors << name;
            }
        }
    }
    return processors;
}

TaskRows::TaskRows(const Columns& columns, const ReadOptions& options, std::vector<Remark>& remarks)
    : m_columns(columns), m_table(columns.table), m_options(options), m_remarks(remarks) {
    const std::vector<Row> rows = m_table.firstRows();
    m_allHaveHashes = std::ranges::all_of(rows, [](const Row& row) { return row.kind == RowKind::Hash; });
    checkRowsAbove();
    chooseProcessor();
}

bool TaskRows::hasNumberFor(const Row& row, ColumnRole role) const {
    const std::string_view cell = m_columns.text(row, role);
    return isNumeric(trimmed(cell.substr(row.kind == RowKind::Hash && cell.starts_with('#') ? 1 : 0)));
}

void TaskRows::leaveOut(const Row& row, Remark::Weight weight) {
    if (m_remarks.size() <= mostRemarks) {
        m_remarks.push_back({Columns::at(row, tr("%1 was left out.").arg(inQuotes(row.text()).simplified())), weight});
    }
}

void TaskRows::doubt(const Row& row, const QString& cause) {
    if (m_options.rows != DoubtfulRows::Skip) {
        throw ReadError(cause, Question::Rows);
    }
    leaveOut(row, Remark::Weight::Warning);
}

void TaskRows::doubtAsAWhole(const Row& row) {
    doubt(row, Columns::at(row, tr("%1 is not understood, and may be about a task").arg(inQuotes(row.text()))));
}

void TaskRows::checkRowsAbove() {
    for (const std::uint32_t index : m_table.above) {
        const Row row = m_table.row(index);
        const bool fits = m_table.grid->form != GridForm::Blanks || row.size() == m_columns.roles.size();
        if (row.kind == RowKind::Doubtful ||
            (row.kind == RowKind::Cells && fits && hasNumberFor(row, ColumnRole::Wcet) &&
             hasNumberFor(row, ColumnRole::Period))) {
            doubtAsAWhole(row);
        }
    }
}

void TaskRows::chooseProcessor() {
    const QStringList processors = processorsIn(m_table, m_columns.roles);
    QStringList names;
    std::ranges::transform(processors, std::back_inserter(names), [](const QString& name) { return inQuotes(name); });
    if (m_options.processor && !processors.contains(*m_options.processor) && processors.size() < mostProcessors) {
        throw ReadError(
            processors.isEmpty()
                ? tr("the table names no processors")
                : tr("no row is on processor %1; there are: %2").arg(inQuotes(*m_options.processor), names.join(u", ")),
            Question::Processor);
    }
    if (!m_options.processor && processors.size() > 1) {
        throw ReadError(
            tr("the tasks are on several processors, and one is analysed at a time: %1").arg(names.join(u", ")),
            Question::Processor);
    }
    m_mustChoose = processors.size() > 1;
}

bool TaskRows::isOnProcessor(const Row& row) {
    const std::string_view cell = m_columns.text(row, ColumnRole::Processor);
    const bool continues = m_columns.has(ColumnRole::Frame) && m_columns.text(row, ColumnRole::Name).empty();
    if (m_mustChoose && cell.empty() && !continues && row.numbers() >= 2 && !isSummary(row.cell(0))) {
        m_columns.fail(row, m_columns.of(ColumnRole::Processor),
                       tr("is empty, while other rows name several processors"));
    }
    if (m_mustChoose && !cell.empty()) {
        m_onProcessor = cell == m_options.processor->toStdString();
    }
    return m_onProcessor;
}

bool TaskRows::isTaskBehindHash(const Row& row) {
    // A line of hashes may also be the edge of a comment.
    const bool isEdge = row.cell(0).ends_with('#') && row.numbers() == 0 &&
                        (m_table.grid->form == GridForm::Blanks || !isSpreadsheetError(row.cell(1)));
    if (isSpreadsheetError(row.cell(0)) && !isEdge) {
        return true;
    }
    if (!hasNumberFor(row, ColumnRole::Wcet) && !hasNumberFor(row, ColumnRole::Period)) {
        return false;
    }
    if (m_options.rows == DoubtfulRows::Keep || (m_allHaveHashes && !m_options.rows)) {
        return true;
    }
    doubt(row, Columns::at(row, tr("%1 may start a task or a comment").arg(inQuotes(row.cell(0)))));
    return false;
}

bool TaskRows::isTotal(const Row& row) {
    const bool hasBoth = hasNumberFor(row, ColumnRole::Wcet) && hasNumberFor(row, ColumnRole::Period);
    const auto wcet = parseQuantity(m_columns.text(row, ColumnRole::Wcet));
    const bool isSum = wcet && (wcet->byPoint == m_totalWcet || wcet->byComma == m_totalWcet);
    // Looking at every name would be slow, and a total comes last.
    if ((hasBoth && !isSum && row.index != m_table.body.back()) || !m_columns.text(row, ColumnRole::Frame).empty() ||
        (!isSummary(row.cell(0)) && !isSummary(m_columns.text(row, ColumnRole::Name)))) {
        return false;
    }
    if (!hasBoth || (isSum && m_count > 1 && !m_options.rows)) {
        leaveOut(row, hasBoth ? Remark::Weight::Warning : Remark::Weight::Note);
        return true;
    }
    if (m_options.rows == DoubtfulRows::Keep || (!isSum && !m_options.rows)) {
        addRemark(m_remarks, {Columns::at(row, tr("%1 was read as a task.").arg(inQuotes(row.text()).simplified())),
                              Remark::Weight::Warning, Question::Rows});
        return false;
    }
    doubt(row, Columns::at(row, tr("%1 may be a task or a total").arg(inQuotes(row.text()).simplified())));
    return true;
}

bool TaskRows::hasWork(const Row& row) {
    const bool isRecord = m_table.grid->form == GridForm::Records || m_table.grid->form == GridForm::NamedValues;
    const bool isEmpty =
        m_columns.text(row, ColumnRole::Wcet).empty() && m_columns.text(row, ColumnRole::Period).empty();
    if (isEmpty && row.numbers() == 0 &&
        !(isRecord && row.size() > 1 && !m_columns.text(row, ColumnRole::Name).empty())) {
        leaveOut(row, Remark::Weight::Warning);
        return false;
    }
    for (const ColumnRole role : {ColumnRole::Wcet, ColumnRole::Period}) {
        const std::string_view cell = m_columns.text(row, role);
        if (!isNumeric(cell)) {
            doubt(row, m_columns.at(row, m_columns.of(role),
                                    isBlank(cell) ? tr("is empty") : tr("%1 is not a number").arg(inQuotes(cell))));
            return false;
        }
    }
    return true;
}

// A decimal comma or a blank in a name would move every cell after it.
void TaskRows::checkWidth(const Row& row) {
    const GridForm form = m_table.grid->form;
    const std::size_t roles = m_columns.roles.size();
    if (m_width == 0) {
        m_width = form == GridForm::Tuples
                      ? roles
                      : std::max(roles, m_table.headerRow ? m_table.headerCells.size() : row.size());
        if (m_width > roles) {
            addRemark(m_remarks, {tr("The columns after the first %1 were ignored.").arg(roles),
                                  Remark::Weight::Warning, Question::Columns});
        }
    }
    // (p, e) may stand beside (p, e, D), but with an offset in front, a short tuple lacks its first number.
    const bool lacksDeadline = row.size() == 3 && roles == 4 && m_columns.roles.back() == ColumnRole::Deadline;
    const bool mustBeFull = form == GridForm::Blanks || (form == GridForm::Tuples && !lacksDeadline);
    if (row.size() > m_width && form == GridForm::Sheet) {
        addRemark(m_remarks, {Columns::at(row, tr("%1 was left out.").arg(inQuotes(row.cell(row.size() - 1))))});
    } else if (row.size() > m_width || (mustBeFull && row.size() < m_width)) {
        throw ReadError(
            Columns::at(
                row,
                tr("%1 has %2 cells where %3 are expected; put quotes around a cell that holds the separator")
                    .arg(inQuotes(row.text()).simplified(), QString::number(row.size()), QString::number(m_width))),
            Question::Columns);
    }
}

void TaskRows::passOverText(const Row& row) {
    constexpr std::size_t mostTextsRead = 100;
    const bool hasBoth =
        row.kind == RowKind::Comment && hasNumberFor(row, ColumnRole::Wcet) && hasNumberFor(row, ColumnRole::Period);
    if (hasBoth || (row.kind == RowKind::Cells && !isSetTitle(row.text()))) {
        leaveOut(row, Remark::Weight::Warning);
    }
    if (m_count > 0 && ++m_texts < mostTextsRead && !unitsStatedIn(shortLine(row.text())).empty()) {
        m_changeOfUnit = row;
    }
}

bool TaskRows::isTask(const Row& row) {
    if (m_table.isText(row)) {
        passOverText(row);
        return false;
    }
    if (m_table.repeatsHeader(row) || (row.kind == RowKind::Hash && !isTaskBehindHash(row))) {
        return false;
    }
    if (row.kind == RowKind::Doubtful || (row.size() == 1 && !isNumeric(row.cell(0)))) {
        doubtAsAWhole(row);
        return false;
    }
    if (isTotal(row)) {
        return false;
    }
    if (row.numbers() >= 2) {
        checkWidth(row);
    }
    if (!isOnProcessor(row) || !hasWork(row)) {
        return false;
    }
    if (const std::optional<Row> text = std::exchange(m_changeOfUnit, std::nullopt)) {
        doubtAsAWhole(*text);
    }
    ++m_count;
    m_totalWcet = m_totalWcet + parseQuantity(m_columns.text(row, ColumnRole::Wcet)).value_or(Quantity()).byPoint;
    return true;
}

} // namespace stepbound::io
