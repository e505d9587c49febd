#pragma once

#include "core/io/cell/quantity.h"
#include "core/io/grid/table_layout.h"

#include <QCoreApplication>

namespace stepbound::io {

/// Reads the cells of a table's rows by their roles, and brings all times to one unit and one decimal mark.
class TableCells {
    Q_DECLARE_TR_FUNCTIONS(TableCells)

public:
    /// Throws ReadError unless the roles are known and complete.
    TableCells(const TableLayout& layout, const ReadOptions& options, std::vector<Remark>& remarks);

    [[nodiscard]] bool has(ColumnRole role) const { return columnOf(role) < m_roles.size(); }
    [[nodiscard]] std::size_t width() const { return m_roles.size(); }
    /// Empty without such a column.
    [[nodiscard]] std::string_view text(const TableRow& row, ColumnRole role) const { return row.cell(columnOf(role)); }
    /// Nothing for an empty cell, or one with only a dash.
    std::optional<Decimal> number(const TableRow& row, ColumnRole role);
    /// Takes a row of units under the header; false if the row is something else.
    bool takeUnits(const TableRow& row);
    /// The unit of all times that were read. Throws if some had none while the others differed.
    std::string finishUnit();

    [[noreturn]] void fail(const TableRow& row, ColumnRole role, const QString& cause,
                           Question question = Question::None) const;

private:
    [[nodiscard]] std::size_t columnOf(ColumnRole role) const;
    void checkRoles(bool chosen) const;
    Decimal resolve(const Quantity& quantity, const TableRow& row, ColumnRole role);
    [[nodiscard]] std::optional<DecimalMark> markShownElsewhere() const;
    Decimal inCommonUnit(const Decimal& value, const std::string& unit, const TableRow& row, ColumnRole role);

    const TableLayout& m_layout;
    std::vector<Remark>& m_remarks;
    std::vector<ColumnRole> m_roles;
    std::vector<std::string> m_units;
    std::optional<DecimalMark> m_mark;
    std::string m_unit;
    bool m_unitsDiffer = false;
    std::optional<std::pair<TableRow, ColumnRole>> m_firstWithoutUnit;
};

} // namespace stepbound::io
