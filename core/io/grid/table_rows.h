#pragma once

#include "core/io/common/read_options.h"
#include "core/io/grid/grid.h"

namespace stepbound::io {

/// Besides characters, columns may be parted by any run of blanks, or by a run of two or more.
inline constexpr char blanks = ' ';
inline constexpr char wideBlanks = '\0';

struct TableRow : RowInfo {
    enum class Quote {
        Sound,
        /// It opens no cell, as nothing closes it.
        Stray,
        /// It is closed lines later, and those lines look like rows.
        Doubtful,
    };

    /// Trimmed, and without their quotes.
    std::vector<std::string> cells;
    Quote quote = Quote::Sound;

    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

/// Splits decoded text into rows, one at a time, and passes over empty rows and ruled lines.
class TableRows {
public:
    /// A doubtful quote takes in the lines after it only if such rows are to be skipped.
    TableRows(std::string_view text, char separator, std::optional<DoubtfulRows> doubtful = {})
        : m_rest(text), m_separator(separator), m_doubtful(doubtful) {}

    /// Null at the end. The row holds until the next call.
    const TableRow* next();

private:
    [[nodiscard]] bool isByBlanks() const { return m_separator == blanks || m_separator == wideBlanks; }
    [[nodiscard]] bool endsCell(std::size_t at) const;
    void readRow();
    void skipBlanks();
    void takeCommentMark();
    [[nodiscard]] std::size_t endOfCell() const;
    [[nodiscard]] bool opensCell(std::size_t close);
    std::string takeQuoted();
    void joinUnits();
    void joinBrackets();

    std::string_view m_rest;
    char m_separator;
    std::optional<DoubtfulRows> m_doubtful;
    std::uint32_t m_line = 0;
    TableRow m_row;
};

} // namespace stepbound::io
