#include "core/io/set/table_cells.h"

#include "core/io/common/user_text.h"

#include <algorithm>
#include <array>
#include <utility>

namespace stepbound::io {
namespace {

bool isTime(ColumnRole role) {
    using enum ColumnRole;
    return role == Wcet || role == Deadline || role == Period || role == Offset || role == Jitter || role == Blocking;
}

bool isBlank(std::string_view cell) {
    constexpr std::array<std::string_view, 9> words{"", "-", "\u2013", "\u2014", "n/a", "N/A", "NA", "null", "NULL"};
    return std::ranges::count(words, cell) > 0;
}

} // namespace

TableCells::TableCells(const TableLayout& layout, const ReadOptions& options, std::vector<Remark>& remarks)
    : m_layout(layout), m_remarks(remarks), m_roles(options.columns.empty() ? layout.header.roles : options.columns),
      m_units(layout.header.units), m_mark(options.decimalMark) {
    checkRoles(!options.columns.empty());
    m_units.resize(m_roles.size());
    const std::string& periodUnit = m_units[columnOf(ColumnRole::Period)];
    m_unit = periodUnit == m_units[columnOf(ColumnRole::Wcet)] ? periodUnit : decimalUnit(periodUnit);
    if (options.columns.empty() || options.columns == layout.header.roles) {
        std::ranges::copy(layout.header.remarks, std::back_inserter(remarks));
    }
}

void TableCells::checkRoles(bool chosen) const {
    if (!chosen && m_layout.header.knownColumns() == 0) {
        throw ReadError(
            tr("there is no header that says which column is which, and the order of columns is never guessed"),
            Question::Columns);
    }
    const QString place =
        chosen ? QString() : tr("line %1: %2").arg(QString::number(m_layout.headerRow.line), QString());
    if (!chosen && m_layout.header.rival) {
        throw ReadError(place + tr("another column has the same meaning as %1").arg(inQuotes(*m_layout.header.rival)),
                        Question::Columns);
    }
    for (const ColumnRole role : {ColumnRole::Wcet, ColumnRole::Period}) {
        if (!has(role)) {
            throw ReadError(place + tr("no column holds the %1").arg(QLatin1String(keyword(role))), Question::Columns);
        }
    }
    for (const ColumnRole role : m_roles) {
        if (role != ColumnRole::Skip && std::ranges::count(m_roles, role) > 1) {
            throw ReadError(tr("two columns hold the %1").arg(QLatin1String(keyword(role))), Question::Columns);
        }
    }
}

std::size_t TableCells::columnOf(ColumnRole role) const {
    const auto found = std::ranges::find(m_roles, role);
    return found == m_roles.end() ? SIZE_MAX : static_cast<std::size_t>(found - m_roles.begin());
}

void TableCells::fail(const TableRow& row, ColumnRole role, const QString& cause, Question question) const {
    throw ReadError(tr("line %1, %2: %3").arg(QString::number(row.line), QLatin1String(keyword(role)), cause),
                    question);
}

bool TableCells::takeUnits(const TableRow& row) {
    std::vector<std::string> units = m_units;
    for (std::size_t column = 0; column < m_roles.size(); ++column) {
        std::string cell(row.cell(column));
        std::erase_if(
            cell, [](char character) { return std::string_view("()[]").find(character) != std::string_view::npos; });
        if (isTime(m_roles[column]) && !isBlank(cell)) {
            if (!isUnit(cell)) {
                return false;
            }
            units[column] = cell;
        }
    }
    return std::exchange(m_units, units) != units;
}

std::optional<DecimalMark> TableCells::markShownElsewhere() const {
    std::optional<DecimalMark> shown;
    TableRows rows = m_layout.body;
    for (std::size_t count = 0; count < limits::tasks; ++count) {
        const TableRow* row = rows.next();
        for (std::size_t column = 0;
             row != nullptr && !row->isComment && column < std::min(m_roles.size(), row->cells.size()); ++column) {
            const auto quantity = isTime(m_roles[column]) ? parseQuantity(row->cells[column]) : std::nullopt;
            if (quantity && quantity->shows &&
                std::exchange(shown, quantity->shows).value_or(*quantity->shows) != quantity->shows) {
                return std::nullopt;
            }
        }
    }
    return shown;
}

Decimal TableCells::resolve(const Quantity& quantity, const TableRow& row, ColumnRole role) {
    if (quantity.isAmbiguous() && !m_mark) {
        m_mark = markShownElsewhere();
        const bool hasComma = quantity.byComma < quantity.byPoint;
        const QString doubt = tr("%1 may mean %2 or %3")
                                  .arg(inQuotes(text(row, role)), QString::fromStdString(quantity.byPoint.toString()),
                                       QString::fromStdString(quantity.byComma.toString()));
        if (!m_mark && (hasComma || m_layout.separator == ';')) {
            fail(row, role, doubt, Question::DecimalMark);
        }
        // Where commas part the cells, a point can only be the decimal mark.
        if (hasComma || m_mark == DecimalMark::Comma || (!m_mark && m_layout.separator != ',')) {
            const QString taken =
                QString::fromStdString((m_mark == DecimalMark::Comma ? quantity.byComma : quantity.byPoint).toString());
            m_remarks.push_back({tr("Line %1: %2. It was read as %3, and others like it in the same way.")
                                     .arg(QString::number(row.line), doubt, taken),
                                 Remark::Weight::Warning, Question::DecimalMark});
        }
        m_mark = m_mark.value_or(DecimalMark::Point);
    }
    return m_mark == DecimalMark::Comma ? quantity.byComma : quantity.byPoint;
}

Decimal TableCells::inCommonUnit(const Decimal& value, const std::string& unit, const TableRow& row, ColumnRole role) {
    if (unit.empty() || value == 0) {
        if (value != 0 && !m_firstWithoutUnit) {
            m_firstWithoutUnit = {row, role};
        }
        return value;
    }
    if (m_unit.empty()) {
        m_unit = decimalUnit(unit);
    }
    const std::optional<Decimal> common = converted(value, unit, m_unit);
    if (!common) {
        fail(row, role, tr("the unit %1 cannot be converted to %2").arg(inQuotes(unit), inQuotes(m_unit)));
    }
    m_unitsDiffer = m_unitsDiffer || *common != value;
    return *common;
}

std::optional<Decimal> TableCells::number(const TableRow& row, ColumnRole role) {
    const std::string_view cell = text(row, role);
    if (cell.empty()) {
        return std::nullopt;
    }
    const std::optional<Quantity> quantity = parseQuantity(cell);
    if (!quantity && isBlank(cell)) {
        return std::nullopt;
    }
    if (!quantity) {
        fail(row, role, tr("%1 is not a number").arg(inQuotes(cell)));
    }
    const Decimal value = resolve(*quantity, row, role);
    return isTime(role)
               ? inCommonUnit(value, quantity->unit.empty() ? m_units[columnOf(role)] : quantity->unit, row, role)
               : value;
}

std::string TableCells::finishUnit() {
    if (m_firstWithoutUnit && !m_unit.empty()) {
        const auto& [row, role] = *m_firstWithoutUnit;
        if (m_unitsDiffer) {
            fail(row, role,
                 tr("%1 has no unit, while other cells have several; give it one").arg(inQuotes(text(row, role))));
        }
        m_remarks.push_back({tr("Times without a unit, as in line %1, were taken to be in %2 like the others.")
                                 .arg(QString::number(row.line), inQuotes(m_unit))});
    }
    return m_unit;
}

} // namespace stepbound::io
