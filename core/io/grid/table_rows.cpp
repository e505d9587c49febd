#include "core/io/grid/table_rows.h"

#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"

#include <algorithm>
#include <array>

namespace stepbound::io {
namespace {

bool isRule(const TableRow& row) {
    return std::ranges::all_of(
        row.cells, [](const std::string& cell) { return cell.find_first_not_of("-=:+ ") == std::string::npos; });
}

} // namespace

const TableRow* TableRows::next() {
    while (!m_rest.empty()) {
        readRow();
        if (!isRule(m_row)) {
            return &m_row;
        }
    }
    return nullptr;
}

void TableRows::skipBlanks() {
    m_rest.remove_prefix(std::min(m_rest.find_first_not_of(m_separator == '\t' ? " " : " \t"), m_rest.size()));
}

std::size_t TableRows::endOfCell() const {
    const bool byBlanks = m_separator == blanks || m_separator == wideBlanks;
    for (std::size_t at = 0; at < m_rest.size(); ++at) {
        const char character = m_rest[at];
        if (character == '\n' || character == m_separator ||
            (byBlanks && (character == '\t' || m_rest.substr(at, 2) == "  "))) {
            return at;
        }
    }
    return m_rest.size();
}

std::string TableRows::takeQuoted() {
    std::string cell;
    std::size_t at = 1;
    for (; at < m_rest.size() && (m_rest[at] != '"' || m_rest.substr(at, 2) == "\"\""); ++at) {
        cell += m_rest[at];
        at += m_rest[at] == '"' ? 1 : 0;
    }
    if (at >= m_rest.size()) {
        m_row.hasOpenQuote = true;
        return {};
    }
    m_line += std::ranges::count(cell, '\n');
    m_rest.remove_prefix(at + 1);
    return cell;
}

// Between blanks, "2 ms" and "WCET (ms)" are one cell each.
void TableRows::joinUnits() {
    std::size_t kept = 0;
    for (std::string& cell : m_row.cells) {
        if (kept > 0 &&
            (cell.starts_with('(') || cell.starts_with('[') || (isNumeric(m_row.cells[kept - 1]) && isUnit(cell)))) {
            m_row.cells[kept - 1] += ' ' + cell;
        } else {
            std::swap(m_row.cells[kept++], cell);
        }
    }
    m_row.cells.resize(kept);
}

void TableRows::readRow() {
    m_row.line = ++m_line;
    m_row.cells.clear();
    m_row.hasOpenQuote = false;
    skipBlanks();
    m_row.isComment = m_rest.starts_with('#') || m_rest.starts_with("//");
    if (m_row.isComment || (m_separator == '|' && m_rest.starts_with('|'))) {
        m_rest.remove_prefix(m_rest.starts_with("//") ? 2 : 1);
    }
    for (bool more = true; more;) {
        skipBlanks();
        std::string cell = m_rest.starts_with('"') && !m_row.isComment ? takeQuoted() : std::string();
        const std::size_t end = endOfCell();
        cell += m_rest.substr(0, end);
        more = end < m_rest.size() && m_rest[end] != '\n';
        m_rest.remove_prefix(std::min(end + 1, m_rest.size()));
        if (m_row.cells.size() < mostColumns) {
            m_row.cells.emplace_back(trimmed(cell));
        }
    }
    while (!m_row.cells.empty() && m_row.cells.back().empty()) {
        m_row.cells.pop_back();
    }
    if (m_separator == blanks) {
        joinUnits();
    }
}

} // namespace stepbound::io
