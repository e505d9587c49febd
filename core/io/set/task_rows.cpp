#include "core/io/set/task_rows.h"

#include "core/io/cell/cell_text.h"
#include "core/io/cell/units.h"
#include "core/io/common/problem_text.h"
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

TaskRows::TaskRows(const Columns& columns, const ReadOptions& options, std::vector<Remark>& remarks, Ledger& ledger)
    : m_columns(columns), m_table(columns.table), m_options(options), m_remarks(remarks), m_ledger(ledger) {
    const std::vector<Row> rows = m_table.firstRows();
    m_allHaveHashes = std::ranges::all_of(rows, [](const Row& row) { return row.kind == RowKind::Hash; });
    m_width = widthOf(rows);
    checkRowsAbove();
    chooseProcessor();
}

bool TaskRows::hasNumberFor(const Row& row, ColumnRole role) const {
    const std::string_view cell = m_columns.text(row, role);
    return isNumeric(trimmed(cell.substr(row.kind == RowKind::Hash && cell.starts_with('#') ? 1 : 0)));
}

void TaskRows::doubt(const Row& row, const QString& cause, Question question) const {
    if (m_options.rows != DoubtfulRows::Skip || row.isKept) {
        throw ReadError(cause, row.isKept ? Question::None : question, row.sources());
    }
}

void TaskRows::doubtCell(const Row& row, std::size_t column, const QString& cause) const {
    if (m_options.rows != DoubtfulRows::Skip || row.isKept) {
        m_columns.fail(row, column, cause, row.isKept ? Question::None : Question::BadRow);
    }
}

void TaskRows::doubtAsAWhole(const Row& row) const {
    doubt(row, Columns::at(row, tr("%1 is not understood, and may be about a task").arg(inQuotes(row.text()))));
}

void TaskRows::checkRowsAbove() const {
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
    if (!m_onProcessor && row.numbers() >= 2) {
        m_ledger.listAsHarmless(row);
    }
    return m_onProcessor;
}

bool TaskRows::isTaskBehindHash(const Row& row) const {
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
    doubt(row, Columns::at(row, tr("%1 may start a task or a comment").arg(inQuotes(row.cell(0)))), Question::Rows);
    return false;
}

bool TaskRows::hasOneCellForBoth(const Row& row) const {
    return row.hasMergedCells && m_columns.text(row, ColumnRole::Wcet) == m_columns.text(row, ColumnRole::Period);
}

bool TaskRows::isTotal(const Row& row) {
    const bool hasBoth =
        hasNumberFor(row, ColumnRole::Wcet) && hasNumberFor(row, ColumnRole::Period) && !hasOneCellForBoth(row);
    const auto wcet = parseQuantity(m_columns.text(row, ColumnRole::Wcet));
    const bool isSum = wcet && (wcet->byPoint == m_totalWcet || wcet->byComma == m_totalWcet);
    // Looking at every name would be slow, and a total comes last.
    if ((hasBoth && !isSum && row.index != m_table.body.back()) || !m_columns.text(row, ColumnRole::Frame).empty() ||
        (!isSummary(row.cell(0)) && !isSummary(m_columns.text(row, ColumnRole::Name)))) {
        return false;
    }
    if (!hasBoth || (isSum && m_count > 1 && !m_options.rows)) {
        // A task may be called "sum", and have a slip in its period.
        if (!hasBoth &&
            (isBlank(m_columns.text(row, ColumnRole::Period)) || hasNumberFor(row, ColumnRole::Period) || !wcet)) {
            m_ledger.listAsHarmless(row);
        }
        return true;
    }
    if (m_options.rows == DoubtfulRows::Keep || (!isSum && !m_options.rows)) {
        addRemark(m_remarks, {Columns::at(row, tr("%1 was read as a task.").arg(inQuotes(row.text()).simplified())),
                              Remark::Weight::Warning, Question::Rows});
        return false;
    }
    doubt(row, Columns::at(row, tr("%1 may be a task or a total").arg(inQuotes(row.text()).simplified())),
          Question::Rows);
    return true;
}

bool TaskRows::hasWork(const Row& row) const {
    const bool isRecord = m_table.grid->form == GridForm::Records || m_table.grid->form == GridForm::NamedValues;
    const auto hasTime = [&](ColumnRole role) { return !m_columns.text(row, role).empty(); };
    const bool isEmpty =
        m_columns.text(row, ColumnRole::Wcet).empty() && m_columns.text(row, ColumnRole::Period).empty();
    if (isEmpty && row.numbers() == 0 &&
        !(isRecord && row.size() > 1 &&
          (!m_columns.text(row, ColumnRole::Name).empty() || std::ranges::any_of(timeRoles, hasTime)))) {
        return false;
    }
    for (const ColumnRole role : {ColumnRole::Wcet, ColumnRole::Period}) {
        const std::string_view cell = m_columns.text(row, role);
        if (!isNumeric(cell)) {
            doubtCell(row, m_columns.of(role),
                      isBlank(cell) ? tr("is empty") : tr("%1 is not a number").arg(inQuotes(cell)));
            return false;
        }
    }
    if ((hasOneCellForBoth(row) || isStruckOut(m_columns.text(row, ColumnRole::Name))) && !row.isKept) {
        doubtAsAWhole(row);
        return false;
    }
    // Firmware lists a task that is switched off with a rate of 0.
    if (const auto period = parseQuantity(m_columns.text(row, ColumnRole::Period)); period && period->byPoint <= 0) {
        doubtCell(row, m_columns.of(ColumnRole::Period), causeOf(Fault::NotPositive));
        return false;
    }
    return true;
}

std::size_t TaskRows::widthOf(const std::vector<Row>& rows) const {
    const GridForm form = m_table.grid->form;
    std::size_t roles = m_columns.roles.size();
    // The preview gives every column of a sheet a role.
    while (form == GridForm::Sheet && m_columns.roles[roles - 1] == ColumnRole::Skip) {
        --roles;
    }
    if (form == GridForm::Tuples || m_table.headerRow) {
        return std::max(roles, form == GridForm::Tuples ? 0 : m_table.headerCells.size());
    }
    // Where no cell can be empty, most rows have the right width. Elsewhere the first one says it.
    std::map<std::size_t, std::size_t> rowsWith;
    std::size_t usual = 0;
    for (const Row& row : rows) {
        const bool counts = row.numbers() >= 2 && (usual == 0 || form == GridForm::Blanks || form == GridForm::Code);
        if (counts && ++rowsWith[row.size()] > rowsWith[usual]) {
            usual = row.size();
        }
    }
    return std::max(roles, usual);
}

// A decimal comma or a blank in a name would move every cell after it.
bool TaskRows::fitsWidth(const Row& row) {
    const GridForm form = m_table.grid->form;
    if (row.size() == m_width) {
        return true;
    }
    if (form == GridForm::Sheet) {
        // A note may stand beside a task. After a gap, a run of numbers is rather a time line.
        m_isPastTable = (m_isPastTable || (row.followsGap && m_count > 0)) && isNumeric(row.cell(m_width)) &&
                        isNumeric(row.cell(m_width + 1)) && !row.isKept && m_lastWidth < row.size();
        if (m_isPastTable) {
            doubtAsAWhole(row);
        }
        return !m_isPastTable;
    }
    // (p, e) may stand beside (p, e, D), but with an offset in front, a short tuple lacks its first number.
    const bool lacksDeadline =
        row.size() == 3 && m_columns.roles.size() == 4 && m_columns.roles.back() == ColumnRole::Deadline;
    const bool mustBeFull =
        form == GridForm::Blanks || form == GridForm::Code || (form == GridForm::Tuples && !lacksDeadline);
    if (row.size() < m_width && !mustBeFull) {
        return true;
    }
    const QString cause = Columns::at(
        row, tr("%1 has %2 cells where %3 are expected")
                 .arg(inQuotes(row.text()).simplified(), QString::number(row.size()), QString::number(m_width)));
    if (row.size() > m_width && form != GridForm::Code && form != GridForm::Tuples) {
        throw ReadError(tr("%1; put quotes around a cell that holds the separator").arg(cause), Question::Columns,
                        row.sources());
    }
    doubt(row, cause);
    return false;
}

// In code, the word before a time may be its key or its unit, as in MS(10), and need not be the same in every line.
bool TaskRows::hasUsualKeys(const Row& row) {
    if (!m_first) {
        m_first = row;
    }
    if (m_table.grid->form != GridForm::Code) {
        return true;
    }
    const std::vector<ColumnRole>& roles = m_columns.roles;
    for (std::size_t column = 1; column + 1 < roles.size(); ++column) {
        const std::string_view word = row.cell(column);
        if (roles[column] != ColumnRole::Skip || !isTime(roles[column + 1]) || word == m_first->cell(column) ||
            isNumeric(word)) {
            continue;
        }
        if (const Heading key = headingOf(word);
            (key.role && isTime(*key.role)) || !key.unit.isEmpty() || unitNamed(word)) {
            doubt(row, Columns::at(row, tr("%1 stands where an earlier line has %2")
                                            .arg(inQuotes(word), inQuotes(m_first->cell(column)))));
            return false;
        }
    }
    return true;
}

void TaskRows::passOverText(const Row& row) {
    constexpr std::size_t mostTextsRead = 100;
    if (m_count > 0 && ++m_texts < mostTextsRead && !unitsStatedIn(shortLine(row.text())).empty()) {
        m_changeOfUnit = row;
    }
}

// One answer leaves out all rows that cannot be read, so the refusal of the first has the cells of the others too.
bool TaskRows::isTask(const Row& row) {
    try {
        return examine(row);
    } catch (ReadError& refusal) {
        if (refusal.question == Question::BadRow) {
            addFaultsAfter(row, refusal.cells);
        }
        throw;
    }
}

void TaskRows::addFaultsAfter(const Row& row, std::vector<SourceCell>& cells) {
    constexpr auto mostRows = 200;
    auto next = std::ranges::find(m_table.body, row.index) + 1;
    for (int count = 0; count < mostRows && next != m_table.body.end(); ++count, ++next) {
        try {
            examine(m_table.row(*next));
        } catch (const ReadError& refusal) {
            std::ranges::copy(refusal.cells, std::back_inserter(cells));
        }
    }
}

bool TaskRows::examine(const Row& row) {
    if (m_table.isText(row)) {
        passOverText(row);
        return false;
    }
    if (m_table.repeatsHeader(row)) {
        m_ledger.takeRepeated(row);
        return false;
    }
    if (row.kind == RowKind::Hash && !isTaskBehindHash(row)) {
        return false;
    }
    if (row.kind == RowKind::Doubtful || (row.size() == 1 && !isNumeric(row.cell(0)))) {
        doubtAsAWhole(row);
        return false;
    }
    if ((!row.isKept && isTotal(row)) || (row.numbers() >= 2 && !fitsWidth(row)) || !isOnProcessor(row) ||
        !hasWork(row) || !hasUsualKeys(row)) {
        return false;
    }
    if (const std::optional<Row> text = std::exchange(m_changeOfUnit, std::nullopt)) {
        doubtAsAWhole(*text);
    }
    ++m_count;
    m_lastWidth = row.size();
    m_totalWcet = m_totalWcet + parseQuantity(m_columns.text(row, ColumnRole::Wcet)).value_or(Quantity()).byPoint;
    return true;
}

} // namespace stepbound::io
