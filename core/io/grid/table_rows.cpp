#include "core/io/grid/table_rows.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/section_text.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"

#include <algorithm>

namespace stepbound::io {
namespace {

bool isRule(const TableRow& row) {
    return std::ranges::all_of(
        row.cells, [](const std::string& cell) { return cell.find_first_not_of("-=:+ ") == std::string::npos; });
}

bool hasOpenBracket(std::string_view cell) {
    int depth = 0;
    for (const char character : cell) {
        depth += character == '(' || character == '[' || character == '{' ? 1 : 0;
        depth -= depth > 0 && (character == ')' || character == ']' || character == '}') ? 1 : 0;
    }
    return depth > 0;
}

std::size_t numbersBetween(std::string_view text, char separator) {
    const std::string ends{separator == wideBlanks ? blanks : separator, '\n'};
    std::size_t count = 0;
    while (!text.empty() && count < 2) {
        const std::string_view cell = text.substr(0, text.find_first_of(ends));
        count += isNumeric(trimmed(cell)) ? 1 : 0;
        text.remove_prefix(std::min(cell.size() + 1, text.size()));
    }
    return count;
}

} // namespace

const TableRow* TableRows::next() {
    m_row.followsGap = false;
    while (!m_rest.empty()) {
        readRow();
        if (!isRule(m_row)) {
            return &m_row;
        }
        m_row.followsGap = true;
    }
    return nullptr;
}

void TableRows::skipBlanks() {
    m_rest.remove_prefix(std::min(m_rest.find_first_not_of(m_separator == '\t' ? " " : " \t"), m_rest.size()));
}

bool TableRows::endsCell(std::size_t at) const {
    if (at >= m_rest.size()) {
        return true;
    }
    const char character = m_rest[at];
    return character == '\n' || character == m_separator ||
           (isByBlanks() && (character == '\t' || m_rest.substr(at, 2) == "  "));
}

std::size_t TableRows::endOfCell() const {
    std::size_t at = 0;
    while (!endsCell(at)) {
        ++at;
    }
    return at;
}

bool TableRows::opensCell(std::size_t close) {
    const std::string_view inside = m_rest.substr(1, close - 1);
    const bool isDitto = endsCell(1);
    if (close < m_rest.size() && inside.find('\n') == std::string_view::npos) {
        return !isDitto || m_separator != '\t';
    }
    if (m_row.kind == RowKind::Comment) {
        return false;
    }
    if (close >= m_rest.size() || !endsCell(std::min(m_rest.find_first_not_of(' ', close + 1), m_rest.size()))) {
        m_row.quote = isDitto ? m_row.quote : std::max(m_row.quote, TableRow::Quote::Stray);
        return false;
    }
    if (isDitto && endsCell(close - 1)) {
        return false;
    }
    if (m_doubtful == DoubtfulRows::Skip || numbersBetween(inside, m_separator) < 2) {
        return true;
    }
    m_row.quote = TableRow::Quote::Doubtful;
    return false;
}

std::string TableRows::takeQuoted() {
    std::string cell;
    std::size_t at = 1;
    for (; at < m_rest.size() && (m_rest[at] != '"' || m_rest.substr(at, 2) == "\"\""); ++at) {
        cell += m_rest[at];
        at += m_rest[at] == '"' ? 1 : 0;
    }
    if (!opensCell(at)) {
        return {};
    }
    m_line += static_cast<std::uint32_t>(std::ranges::count(cell, '\n'));
    m_rest.remove_prefix(at + 1);
    return cell;
}

// The separator parts neither "(3,1,2)", nor "[A,7[B,2]]", nor a heading such as "WCET (C, ms)".
void TableRows::joinBrackets() {
    constexpr std::size_t mostPieces = 64;
    std::vector<std::string>& cells = m_row.cells;
    if (std::ranges::none_of(cells, hasOpenBracket)) {
        return;
    }
    const bool isText = std::ranges::none_of(cells, isNumeric);
    for (std::size_t first = 0; first < cells.size(); ++first) {
        std::string joined = cells[first];
        std::size_t last = first;
        while (last + 1 < std::min(cells.size(), first + mostPieces) && hasOpenBracket(joined)) {
            joined += (isByBlanks() ? ' ' : m_separator) + cells[++last];
        }
        if (last > first && !hasOpenBracket(joined) && (isText || isNumeric(joined) || sectionsIn(joined))) {
            cells[first] = joined;
            cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(first + 1),
                        cells.begin() + static_cast<std::ptrdiff_t>(last + 1));
        }
    }
}

// Between blanks, "2 ms" and "WCET (ms)" are one cell each.
void TableRows::joinUnits() {
    std::size_t kept = 0;
    for (std::string& cell : m_row.cells) {
        const bool isRemark = (cell.starts_with('(') || cell.starts_with('[')) && !isNumeric(cell);
        if (kept > 0 && (isRemark || (!isNumeric(cell) && isNumeric(m_row.cells[kept - 1]) && unitNamed(cell)))) {
            m_row.cells[kept - 1] += ' ' + cell;
        } else {
            std::swap(m_row.cells[kept++], cell);
        }
    }
    m_row.cells.resize(kept);
}

void TableRows::takeCommentMark() {
    const std::size_t marks = m_rest.starts_with("//") ? 2 : std::min(m_rest.find_first_not_of('#'), m_rest.size());
    // "# 2" is rather a name.
    const bool isNumbered =
        !isByBlanks() && m_rest.starts_with("# ") && Decimal::parse(m_rest.substr(2, endOfCell() - 2));
    const bool isSetOff = marks < m_rest.size() && m_rest[marks] == ' ' && (marks <= 2 || !isByBlanks()) && !isNumbered;
    m_row.kind = marks == 0 ? RowKind::Cells : (isSetOff || m_rest.starts_with('/') ? RowKind::Comment : RowKind::Hash);
    if (m_row.kind == RowKind::Comment) {
        m_rest.remove_prefix(marks);
    } else if (m_separator == '|' && m_rest.starts_with('|')) {
        m_rest.remove_prefix(1);
    }
}

void TableRows::readRow() {
    m_row.line = ++m_line;
    m_row.cells.clear();
    m_row.quote = TableRow::Quote::Sound;
    skipBlanks();
    takeCommentMark();
    for (bool more = true; more;) {
        skipBlanks();
        std::string cell = m_rest.starts_with('"') ? takeQuoted() : std::string();
        const std::size_t end = endOfCell();
        cell += m_rest.substr(0, end);
        more = end < m_rest.size() && m_rest[end] != '\n';
        m_rest.remove_prefix(std::min(end + 1, m_rest.size()));
        addCell(m_row.cells, trimmed(cell));
    }
    while (!m_row.cells.empty() && m_row.cells.back().empty()) {
        m_row.cells.pop_back();
    }
    joinBrackets();
    if (m_separator == blanks) {
        joinUnits();
    }
}

} // namespace stepbound::io
