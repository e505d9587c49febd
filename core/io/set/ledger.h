#pragma once

// Nothing is dropped out of sight. Whoever puts a cell into the set says so here; all other cells are then listed as
// unused, so no format and no rule for rows has to remember to.

#include "core/io/set/table.h"

#include <map>

namespace stepbound::io {

class Ledger {
public:
    /// All that the file holds.
    explicit Ledger(Grids sources = {}) : m_sources(std::move(sources)) {}

    /// Takes the header and the tasks' rows in the columns that are used, and lists each other column once.
    void take(const Table& table, const std::vector<std::uint32_t>& tasks, const std::vector<bool>& isUsed);
    /// It says nothing new.
    void takeRepeated(const Row& row);
    /// A row that is known not to matter, such as a total.
    void listAsHarmless(const Row& row);
    /// Words in a cell whose number is used.
    void listPart(const Row& row, const QString& words);
    /// A table that is not the set goes by its name.
    void listOther(const Table& table);
    /// Of a table that is turned, a task that the user has left out.
    void listColumn(const Grid& grid, std::size_t column);
    /// Lists all that is still open.
    [[nodiscard]] UnusedList close(const std::vector<Table>& read);

    void noteConversion(const Row& row, std::size_t column, const QString& value);
    /// What the first cells became whose unit was converted.
    [[nodiscard]] const std::map<SourceCell, QString>& conversions() const { return m_conversions; }
    [[nodiscard]] bool isTaken(const SourceCell& cell) const { return markOf(cell) == Mark::Taken; }

private:
    enum class Mark : std::uint8_t { Open, Taken, Listed };
    struct ColumnSample;

    [[nodiscard]] Mark markOf(const SourceCell& cell) const;
    /// False unless the cell was open and has something in it.
    bool mark(const Row& row, std::size_t column, Mark mark);
    [[nodiscard]] QString placeIn(const Grid& grid, const QString& place) const;
    [[nodiscard]] Unused unusedColumn(const Table& table, std::size_t column, const ColumnSample& sample) const;
    /// Calls `word` with the text of the row's open cells, if it has any.
    template <typename Word>
    void listRest(const Row& row, Word word);
    void listIfLikeATask(const Grid& grid, const Row& row);
    void listAsText(const Grid& grid, const Row& row, bool mayBeTitle);

    Grids m_sources;
    std::map<const Grid*, std::vector<Mark>> m_marks;
    UnusedList m_unused;
    std::map<SourceCell, QString> m_conversions;
};

} // namespace stepbound::io
