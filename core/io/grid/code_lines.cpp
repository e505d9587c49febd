#include "core/io/grid/code_lines.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/table_header.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace stepbound::io {
namespace {

struct CodeLine {
    std::string_view text;
    std::vector<std::string> cells;
    std::string comment;
    bool isComment = false;
    /// As a call or an initialiser has.
    bool hasBrackets = false;
    std::size_t numbers = 0;
};

bool isOperator(char character) {
    return std::string_view("+-*/%^<>").find(character) != std::string_view::npos;
}

/// 200U, 0.5f and 1_000 are numbers.
std::string withoutSuffix(std::string token) {
    static const QRegularExpression literal(
        QStringLiteral(R"(^([-+]?\d[\d_]*(?:\.\d*)?)(?:[uU][lL]*|[lL]+[uU]?|[fF])?$)"));
    if (token.find_first_of("_uUlLfF") == std::string::npos || token.find_first_of("0123456789") > 1) {
        return token;
    }
    const auto match = literal.match(QString::fromStdString(token));
    return match.hasMatch() ? match.captured(1).remove(u'_').toStdString() : token;
}

/// To a compiler 010 is 8, which its author may not have meant.
std::string withOctalShown(std::string token) {
    if (token.size() < 3 || token.front() != '0') {
        return token;
    }
    bool isOctal = false;
    const QByteArray digits = QByteArray::fromStdString(token);
    const qulonglong value = digits.toULongLong(&isOctal, 8);
    return isOctal && value != digits.toULongLong() ? token + " → " + std::to_string(value) : token;
}

class LineSplitter {
public:
    CodeLine split(std::string_view text) {
        m_line = {trimmed(text)};
        m_rest = m_line.text;
        m_isMarkup = m_rest.starts_with('<');
        const bool isBlockComment = m_rest.starts_with("/*") && m_rest.find("*/", 2) == m_rest.size() - 2;
        m_line.isComment = m_closer == nullptr && (m_rest.starts_with("//") || m_rest.starts_with("# ") ||
                                                   m_rest.starts_with("-- ") || isBlockComment);
        m_rest.remove_prefix(m_line.isComment ? 2 : 0);
        m_rest.remove_suffix(m_line.isComment && isBlockComment ? 2 : 0);
        m_line.hasBrackets = !m_isMarkup && m_rest.find_first_of("({") != std::string_view::npos;
        m_hasCommas = m_rest.find(',') != std::string_view::npos;
        m_mayGoOn = false;
        while (!m_rest.empty()) {
            takeNext();
        }
        m_line.numbers += std::ranges::count_if(m_line.cells, isNumeric);
        return std::move(m_line);
    }

private:
    void takeComment() {
        const std::size_t end = m_closer != nullptr ? m_rest.find(m_closer) : std::string_view::npos;
        m_line.comment.append(m_rest.substr(0, end)).push_back(' ');
        m_rest.remove_prefix(end == std::string_view::npos ? m_rest.size() : end + std::string_view(m_closer).size());
        m_closer = end == std::string_view::npos ? m_closer : nullptr;
    }

    [[nodiscard]] bool startsComment(std::string_view text) const {
        return text.starts_with("/*") || text.starts_with("//") || text.starts_with("<!--") ||
               (text.starts_with("# ") && !m_isMarkup);
    }

    /// Takes an end of the line.
    [[nodiscard]] bool follows(std::string_view end, char before) const {
        return m_line.text.substr(0, m_line.text.size() - end.size()).ends_with(before);
    }

    [[nodiscard]] bool endsToken(std::string_view text) const {
        const bool isScope = text.starts_with("::") || follows(text, ':');
        return std::string_view(" \t,;|()[]{}=\"\\").find(text.front()) != std::string_view::npos ||
               (text.front() == ':' && !isScope) || startsComment(text) ||
               (m_isMarkup && (text.front() == '<' || text.front() == '>' || text.starts_with("/>")));
    }

    void takeNext() {
        const char next = m_rest.front();
        const std::size_t close = next == '"' || next == '\'' ? m_rest.find(next, 1) : std::string_view::npos;
        if (m_closer != nullptr) {
            takeComment();
        } else if (startsComment(m_rest)) {
            m_closer = m_rest.starts_with("/*") ? "*/" : (next == '<' ? "-->" : nullptr);
            m_rest.remove_prefix(next == '<' ? 4 : 2);
            takeComment();
        } else if (close != std::string_view::npos) {
            addCell(m_line.cells, trimmed(m_rest.substr(1, close - 1)));
            m_rest.remove_prefix(close + 1);
            m_mayGoOn = false;
        } else if (endsToken(m_rest)) {
            m_mayGoOn = m_mayGoOn && std::string_view(" \t()").find(next) != std::string_view::npos;
            m_rest.remove_prefix(m_rest.starts_with("=>") ? 2 : 1);
        } else {
            takeToken();
        }
    }

    void takeToken() {
        std::size_t end = 1;
        while (end < m_rest.size() && !endsToken(m_rest.substr(end))) {
            ++end;
        }
        const std::string token = withoutSuffix(std::string(trimmed(m_rest.substr(0, end))));
        if (token.empty()) {
            m_rest.remove_prefix(end);
            return;
        }
        const bool isSigned = (token.front() == '-' || token.front() == '+') && isNumeric(token);
        const bool followsBlank = follows(m_rest, ' ');
        m_rest.remove_prefix(end);
        std::string* last = m_mayGoOn ? &m_line.cells.back() : nullptr;
        // Between commas, blanks part no values.
        const bool isOneValue = last != nullptr && followsBlank && isNumeric(*last) &&
                                (unitNamed(token) || (m_hasCommas && token.front() >= '0' && token.front() <= '9'));
        if (last != nullptr &&
            (isOperator(last->back()) || (isOperator(token.front()) && !(isSigned && followsBlank)) || isOneValue)) {
            last->append(" ").append(token);
        } else {
            const std::string cell = m_line.hasBrackets ? withOctalShown(token) : token;
            m_line.numbers += cell != token ? 1 : 0;
            addCell(m_line.cells, cell);
        }
        m_mayGoOn = true;
    }

    CodeLine m_line;
    std::string_view m_rest;
    /// What ends the comment that is open.
    const char* m_closer = nullptr;
    bool m_isMarkup = false;
    bool m_hasCommas = false;
    /// The next token may belong to the last cell.
    bool m_mayGoOn = false;
};

/// What the lines of the tasks have in common.
struct LinePattern {
    std::size_t numbers = 0;
    std::size_t width = SIZE_MAX;
    /// The names of the macros.
    std::set<std::string> starts;
};

LinePattern patternOf(const std::vector<CodeLine>& lines) {
    std::map<std::size_t, std::size_t> linesWith;
    LinePattern pattern;
    for (const CodeLine& line : lines) {
        if (!line.isComment && line.numbers >= 2 && ++linesWith[line.numbers] > linesWith[pattern.numbers]) {
            pattern.numbers = line.numbers;
        }
    }
    for (const CodeLine& line : lines) {
        if (!line.isComment && line.numbers == pattern.numbers && line.numbers > 0) {
            pattern.width = std::min(pattern.width, line.cells.size());
            pattern.starts.insert(line.cells.front());
        }
    }
    return pattern;
}

/// As MS is in `MS(5)`.
bool wrapsAValue(const CodeLine& line, const std::string& word) {
    return line.text.find(word + '(') != std::string_view::npos ||
           line.text.find(word + " (") != std::string_view::npos;
}

/// Lines the cells up with those of the other tasks. False for a line that is neither a task nor a header.
bool align(CodeLine& line, const LinePattern& pattern) {
    std::vector<std::string>& cells = line.cells;
    if (cells.empty()) {
        return false;
    }
    if (line.numbers == 0 && (line.isComment || !pattern.starts.contains(cells.front()))) {
        if (cells.size() + 1 == pattern.width && !pattern.starts.contains(cells.front())) {
            cells.insert(cells.begin(), std::string());
        }
        return cells.size() == pattern.width && readHeader(cells).isPlain();
    }
    // Words that other lines lack are part of the name, but not one that may scale the first number.
    std::size_t last = 1;
    while (cells.size() + 1 - last > pattern.width && !isNumeric(cells[last]) && !isNumeric(cells[last + 1])) {
        ++last;
    }
    if (last > 1 && !wrapsAValue(line, cells[last])) {
        joinCells(cells, 1, last);
    }
    return line.numbers >= 2 || pattern.starts.contains(cells.front()) ||
           (cells.size() == pattern.width && line.text.find(',') != std::string_view::npos);
}

} // namespace

bool looksLikeCode(std::string_view text) {
    static const QRegularExpression call(QStringLiteral(
        R"(^(?:\{|[^,;\t|(){}\[\]]*+[({\[]\s*+[^\d\s,(){}\[\]~.+-](?:[^,(){}\[\]]|\([^(),]*+\))*+,).*\d.*[)}\]][\s,;\\]*+(?:(?://|/\*|#).*)?$)"));
    constexpr auto bytesSampled = 1U << 16;
    constexpr auto longestLine = 400U;
    std::ptrdiff_t balance = 0;
    LineSplitter splitter;
    for (text = text.substr(0, bytesSampled); !text.empty();) {
        if (const CodeLine line = splitter.split(takeLine(text)); !line.isComment && line.numbers >= 2) {
            balance += line.text.size() < longestLine && excerptOf(line.text).contains(call) ? 1 : -1;
        }
    }
    return balance > 0;
}

Grids readCodeLines(std::string_view text, std::optional<ReadError> doubt) {
    constexpr std::size_t costOfACell = 48;
    constexpr auto mostHeaders = 1000;
    std::vector<CodeLine> lines;
    GridBuilder builder;
    for (LineSplitter splitter; !text.empty();) {
        lines.push_back(splitter.split(takeLine(text)));
        builder.spend(costOfACell * (lines.back().cells.size() + 1));
    }
    const LinePattern pattern = patternOf(lines);
    builder.start(GridForm::Code).doubt = std::move(doubt);
    int headersTried = 0;
    for (std::uint32_t number = 0; CodeLine & line : lines) {
        ++number;
        headersTried += line.numbers == 0 && line.cells.size() + 1 >= pattern.width ? 1 : 0;
        if ((line.numbers > 0 || headersTried < mostHeaders) && align(line, pattern)) {
            builder.add(
                {.line = number,
                 .kind = line.isComment && line.numbers > 0 ? RowKind::Comment : RowKind::Cells,
                 .isWrittenAsTask = line.hasBrackets && !line.isComment && pattern.starts.contains(line.cells.front())},
                line.cells);
            if (!trimmed(line.comment).empty()) {
                builder.setAside(number, excerptOf(trimmed(line.comment)));
            }
        } else {
            builder.add({number, RowKind::Prose}, {std::string(line.text)});
        }
    }
    return builder.grids();
}

} // namespace stepbound::io
