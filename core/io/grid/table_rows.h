#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace stepbound::io {

/// Besides characters, columns may be parted by any run of blanks, or by a run of two or more.
inline constexpr char blanks = ' ';
inline constexpr char wideBlanks = '\0';

struct TableRow {
    /// Counted from 1.
    std::size_t line = 0;
    /// Trimmed, and without their quotes.
    std::vector<std::string> cells;
    /// It started with # or //, which is not among the cells.
    bool isComment = false;
    bool hasOpenQuote = false;

    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

/// Splits decoded text into rows, one at a time, and passes over empty rows and ruled lines.
class TableRows {
public:
    static constexpr std::size_t mostColumns = 1000;

    TableRows(std::string_view text, char separator) : m_rest(text), m_separator(separator) {}

    /// Null at the end. The row holds until the next call.
    const TableRow* next();

private:
    void readRow();
    void skipBlanks();
    [[nodiscard]] std::size_t endOfCell() const;
    std::string takeQuoted();
    void joinUnits();

    std::string_view m_rest;
    char m_separator;
    std::size_t m_line = 0;
    TableRow m_row;
};

} // namespace stepbound::io
