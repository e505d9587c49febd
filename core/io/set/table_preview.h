#pragma once

#include "core/io/set/ledger.h"

#include <QStringList>

namespace stepbound::io {

/// One sheet of a file as it was split into cells, with what each became. It is seen with a task in each row, so where
/// the table is turned, its rows are the file's columns.
class TablePreview {
public:
    enum class RowUse : std::uint8_t {
        /// Of another table, or outside the range.
        Outside,
        Header,
        Task,
        /// Text, a total, or unticked.
        LeftOut,
    };

    TablePreview() = default;
    /// `table` is null if the sheet has none. Without a refusal, the ledger has been closed.
    TablePreview(std::shared_ptr<const Grid> source, std::size_t sheetIndex, const Table* table,
                 const ReadOptions& options, const Ledger& ledger, const ReadError* refusal);

    [[nodiscard]] std::size_t rowCount() const { return m_uses.size(); }
    [[nodiscard]] std::size_t columnCount() const { return m_places.size(); }
    [[nodiscard]] bool isTurned() const { return m_isTurned; }
    /// As the file counts them: "7" or "C".
    [[nodiscard]] QString rowLabel(std::size_t row) const { return label(row, m_isTurned); }
    [[nodiscard]] QString columnLabel(std::size_t column) const { return label(column, !m_isTurned); }
    [[nodiscard]] RowUse useOf(std::size_t row) const { return m_uses.at(row); }
    [[nodiscard]] std::optional<std::size_t> rowAtFault() const;
    /// Its header or its first task; rowCount() if there is none.
    [[nodiscard]] std::size_t firstRowOfTable() const;
    /// Nothing for a column that is outside the table.
    [[nodiscard]] std::optional<ColumnRole> roleOf(std::size_t column) const;
    /// A line of text that is no row of cells.
    [[nodiscard]] bool isText(std::size_t row) const;

    [[nodiscard]] QString text(std::size_t row, std::size_t column) const;
    /// "0.5 ms" for a cell whose unit was converted; else empty.
    [[nodiscard]] QString conversion(std::size_t row, std::size_t column) const;
    [[nodiscard]] bool isAtFault(std::size_t row, std::size_t column) const;
    [[nodiscard]] bool isRetyped(std::size_t row, std::size_t column) const;

    // Each of these changes the options that it was read with.
    void chooseRole(ReadOptions& options, std::size_t column, ColumnRole role) const;
    void chooseRange(ReadOptions& options, std::size_t top, std::size_t left, std::size_t bottom,
                     std::size_t right) const;
    /// Nothing for no header.
    void chooseHeader(ReadOptions& options, std::optional<std::size_t> row) const;
    void tick(ReadOptions& options, std::size_t row, bool isTask) const;
    void turn(ReadOptions& options) const;
    void retype(ReadOptions& options, std::size_t row, std::size_t column, const QString& text) const;

    /// Empty if the table has none.
    QStringList header;
    /// One for each column of the table: what the header says, or the options.
    std::vector<ColumnRole> roles;
    QStringList processors;
    /// The names of all sets and of all sheets in the file, and which of them this is.
    QStringList sets;
    std::size_t set = 0;
    QStringList sheets;
    std::size_t sheet = 0;
    /// The code page, if the text is not Unicode.
    QString encoding;
    /// It is text, and can be split in another way.
    bool canBeSplit = false;

private:
    [[nodiscard]] SourceCell cellAt(std::size_t row, std::size_t column) const;
    [[nodiscard]] std::uint32_t numberOf(std::size_t row) const;
    [[nodiscard]] QString label(std::size_t place, bool isColumnOfTheFile) const;
    void findUses(const Table& table, const Ledger& ledger, bool wasRead);
    SheetEdits& editsIn(ReadOptions& options) const;
    /// The table moves, so what was said about its columns or its sets no longer holds.
    SheetEdits& editsThatMove(ReadOptions& options) const;

    std::shared_ptr<const Grid> m_source;
    SheetEdits m_edits;
    bool m_isTurned = false;
    std::vector<RowUse> m_uses;
    /// For each column, its place in `roles`.
    std::vector<std::optional<std::size_t>> m_places;
    std::map<SourceCell, QString> m_conversions;
    std::vector<SourceCell> m_atFault;
};

} // namespace stepbound::io
