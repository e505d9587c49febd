#pragma once

#include "core/io/set/columns.h"
#include "core/io/set/ledger.h"
#include "core/model/decimal.h"

namespace stepbound::io {

/// The names in a table's column of processors, as far as a list can show them.
QStringList processorsIn(const Table& table, const std::vector<ColumnRole>& roles);

/// Tells which of a table's rows are tasks. Any other row is left to the ledger, or throws a ReadError.
class TaskRows {
    Q_DECLARE_TR_FUNCTIONS(TaskRows)

public:
    TaskRows(const Columns& columns, const ReadOptions& options, std::vector<Remark>& remarks, Ledger& ledger);

    /// Takes the rows of the body in their order.
    bool isTask(const Row& row);

private:
    bool examine(const Row& row);
    void addFaultsAfter(const Row& row, std::vector<SourceCell>& cells);
    void checkRowsAbove() const;
    void chooseProcessor();
    [[nodiscard]] bool hasNumberFor(const Row& row, ColumnRole role) const;
    /// Throws, unless such rows are to be skipped.
    void doubt(const Row& row, const QString& cause, Question question = Question::BadRow) const;
    void doubtCell(const Row& row, std::size_t column, const QString& cause) const;
    void doubtAsAWhole(const Row& row) const;
    void passOverText(const Row& row);
    [[nodiscard]] bool isTaskBehindHash(const Row& row) const;
    [[nodiscard]] bool hasOneCellForBoth(const Row& row) const;
    bool isTotal(const Row& row);
    [[nodiscard]] bool hasWork(const Row& row) const;
    [[nodiscard]] std::size_t widthOf(const std::vector<Row>& rows) const;
    bool fitsWidth(const Row& row);
    bool hasUsualKeys(const Row& row);
    bool isOnProcessor(const Row& row);

    const Columns& m_columns;
    const Table& m_table;
    const ReadOptions& m_options;
    std::vector<Remark>& m_remarks;
    Ledger& m_ledger;
    std::size_t m_width = 0;
    /// The first task's row, and the width of the last one's.
    std::optional<Row> m_first;
    std::size_t m_lastWidth = 0;
    bool m_isPastTable = false;
    std::size_t m_count = 0;
    std::size_t m_texts = 0;
    /// Text after the last task that names a unit, which may hold for the tasks below it.
    std::optional<Row> m_changeOfUnit;
    Decimal m_totalWcet;
    bool m_allHaveHashes = false;
    bool m_mustChoose = false;
    bool m_onProcessor = true;
};

} // namespace stepbound::io
