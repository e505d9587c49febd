#pragma once

#include "core/io/cell/quantity.h"
#include "core/io/set/columns.h"
#include "core/io/set/ledger.h"

#include <set>

namespace stepbound::io {

/// Reads the times in the cells of one table or several, and brings them to one unit and one decimal mark.
class TableTimes {
    Q_DECLARE_TR_FUNCTIONS(TableTimes)

public:
    TableTimes(const ReadOptions& options, std::vector<Remark>& remarks, Ledger& ledger)
        : m_options(options), m_remarks(remarks), m_ledger(ledger), m_mark(options.decimalMark) {}

    /// The columns must outlive the next calls.
    void start(const Columns& columns);
    /// None for a blank cell, and several for a list.
    std::vector<Decimal> read(const Row& row, std::size_t column);
    /// For a number that is only part of its cell.
    Decimal valueOf(const Quantity& quantity, const Row& row, std::size_t column);
    /// Whether that column of units gives any time its unit.
    [[nodiscard]] bool takesUnitsFrom(std::size_t column) const;
    /// The unit of all times that were read. Throws if some had none while the others differed.
    std::string finish();

private:
    struct ColumnUnit {
        std::string unit;
        /// What may change the unit, and is not understood.
        QString unclear;
        bool isAlarming = false;
        /// A column that gives the unit row by row.
        std::size_t source = SIZE_MAX;
    };

    [[nodiscard]] ColumnUnit unitByHeading(std::size_t column) const;
    void findUnitColumns();
    [[nodiscard]] std::string unitOf(const Quantity& quantity, const Row& row, std::size_t column) const;
    Decimal resolve(const Quantity& quantity, const Row& row, std::size_t column);
    [[nodiscard]] std::optional<DecimalMark> markShownElsewhere() const;
    [[nodiscard]] bool looksGrouped(const Quantity& quantity, const Row& row, std::size_t column) const;
    [[noreturn]] void failAsUnclear(std::size_t column) const;
    void checkPrecision(const Quantity& quantity, const Row& row, std::size_t column);
    void chooseUnit(const std::string& unit, const Row& row);
    Decimal inCommonUnit(const Decimal& value, const std::string& unit, const Row& row, std::size_t column);
    void sayOnce(const QString& topic, Remark remark);

    const ReadOptions& m_options;
    std::vector<Remark>& m_remarks;
    Ledger& m_ledger;
    const Columns* m_columns = nullptr;
    std::vector<ColumnUnit> m_units;
    std::optional<DecimalMark> m_mark;
    std::string m_unit;
    /// The lengths of the units that times were in, or that the text around them states.
    std::set<Decimal> m_lengths;
    /// The first time without a unit: its place, and what to say if that is in doubt.
    std::optional<std::pair<QString, QString>> m_withoutUnit;
    std::set<QString> m_said;
    int m_compared = 0;
};

} // namespace stepbound::io
