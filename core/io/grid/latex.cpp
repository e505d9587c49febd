#include "core/io/cell/quantity.h"
#include "core/io/grid/page.h"
#include "core/io/markup/tex_comments.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

/// What stands before the \end of the environment that has just begun. The scanner goes on after it.
QStringView takeEnvironment(TexScanner& scanner) {
    const QStringView start = scanner.rest;
    int depth = 1;
    for (qsizetype at = start.indexOf(u'\\'); at >= 0; at = scanner.rest.indexOf(u'\\')) {
        scanner.rest = scanner.rest.sliced(at);
        const QStringView body = start.chopped(scanner.rest.size());
        const QStringView command = scanner.takeCommand();
        depth += command == u"begin" ? 1 : (command == u"end" ? -1 : 0);
        if (depth == 0) {
            scanner.takeArgument();
            return body;
        }
    }
    scanner.rest = start.last(0);
    return start;
}

/// What stands before the next & or \\ of this table. The scanner goes on after it.
QStringView takeTexCell(TexScanner& scanner, bool& endsRow) {
    const QStringView start = scanner.rest;
    while (!scanner.rest.isEmpty()) {
        const QStringView cell = start.chopped(scanner.rest.size());
        const QChar next = scanner.rest.front();
        if (next == u'{') {
            scanner.takeArgument();
            continue;
        }
        const QStringView command = next == u'\\' ? scanner.takeCommand() : QStringView();
        scanner.rest = scanner.rest.sliced(next == u'\\' ? 0 : 1);
        endsRow = command == u"\\" || command == u"tabularnewline" || command == u"cr";
        if (endsRow || next == u'&') {
            scanner.takeArguments(endsRow ? "o" : "");
            return cell;
        }
        if (command == u"begin") {
            takeEnvironment(scanner);
        }
        scanner.takeVerbatim(command);
    }
    endsRow = true;
    return start;
}

/// The first argument of the command, as a count; 1 if the cell does not have it.
int spanIn(QStringView cell, QStringView command) {
    const qsizetype at = cell.indexOf(command);
    return at < 0 ? 1 : TexScanner{cell.sliced(at + command.size())}.takeArguments("om").front().trimmed().toInt();
}

class LatexReader {
public:
    explicit LatexReader(QString text) : m_text(std::move(text)) {
        m_builder.start(GridForm::Page);
        blankComments();
    }

    Grids read(bool isRowsOnly) && {
        isRowsOnly ? readTable(m_text) : readProse(m_text, 0);
        return m_builder.grids();
    }

private:
    struct Span {
        std::size_t column = 0;
        std::size_t last = 0;
    };

    struct TexRow {
        std::uint32_t line = 0;
        std::vector<std::string> cells;
        std::vector<Span> spans;
        /// For \multirow: the column, and how many rows down it holds, or up.
        std::vector<std::pair<std::size_t, int>> reaches;
    };

    /// Their lines are set aside, and blanks take their place, so that all else stays in its line.
    void blankComments() {
        QChar* const first = m_text.data();
        for (TexScanner scanner{m_text}; const auto comment = takeNextTexComment(scanner);) {
            for (const QStringView line : comment->tokenize(u'\n')) {
                if (line.trimmed().size() > 1) {
                    m_builder.setAside(lineOf(line), line.toString());
                }
                std::fill_n(first + (line.data() - first), line.size(), u' ');
            }
        }
        m_line = 1;
        m_counted = 0;
    }

    /// Places must come in their order.
    std::uint32_t lineOf(QStringView place) {
        const qsizetype at = std::max<qsizetype>(place.data() - m_text.constData(), m_counted);
        m_line += static_cast<std::uint32_t>(QStringView(m_text).sliced(m_counted, at - m_counted).count(u'\n'));
        m_counted = at;
        return m_line;
    }

    std::string shown(std::uint32_t line, QStringView tex) {
        ShownText text;
        addTex(text, tex, m_isMaths);
        return QString::fromStdString(m_builder.cellOf(line, text)).simplified().toStdString();
    }

    void addProse(QStringView prose) {
        for (const QStringView line : prose.tokenize(u'\n')) {
            const std::uint32_t number = lineOf(line);
            m_builder.add({number, RowKind::Prose}, {line.trimmed().isEmpty() ? std::string() : shown(number, line)});
        }
    }

    /// A column may put text beside each of its cells, as in r@{\,ms} or r@{.}l.
    void addInserts(QStringView columns) {
        const std::uint32_t line = lineOf(columns);
        for (TexScanner scanner{columns}; !scanner.rest.isEmpty();) {
            const bool inserts = QStringView(u"@<>!").contains(scanner.rest.front());
            scanner.rest = scanner.rest.sliced(1);
            const std::string text = inserts ? shown(line, scanner.takeArgument()) : std::string();
            if (!text.empty() && text.find('\\') == std::string::npos) {
                m_builder.add({.line = line, .kind = RowKind::Prose, .isCopy = true}, {text});
                m_builder.setAside(line, QStringLiteral("@{%1}").arg(QString::fromStdString(text)), true);
            }
        }
    }

    void readProse(QStringView prose, int depth) {
        constexpr int deepestLayout = 3;
        for (TexScanner scanner{prose}; const auto passed = scanner.takeUpToBegin();) {
            const QStringView name = scanner.takeArgument();
            const QStringView start = scanner.rest;
            if (!scanner.takeTableArguments(name)) {
                continue;
            }
            addProse({prose.begin(), passed->end()});
            addInserts(start.chopped(scanner.rest.size()));
            const QStringView body = takeEnvironment(scanner);
            m_isMaths = name == u"array";
            // A table that only holds others lays them out.
            if (depth < deepestLayout && holdsTable(body)) {
                readProse(body, depth + 1);
            } else {
                readTable(body);
            }
            m_isMaths = false;
            prose = scanner.rest;
        }
        addProse(prose);
    }

    static bool holdsTable(QStringView body) {
        for (TexScanner scanner{body}; scanner.takeUpToBegin();) {
            if (scanner.takeTableArguments(scanner.takeArgument()) && takeEnvironment(scanner).count(u'&') > 1) {
                return true;
            }
        }
        return false;
    }

    TexRow takeRow(TexScanner& scanner) {
        TexRow row;
        for (bool endsRow = false; !endsRow;) {
            const QStringView cell = takeTexCell(scanner, endsRow);
            // Rules stand before the first cell, on lines of their own.
            row.line = row.line > 0 ? row.line : lineOf(cell.trimmed().last(0));
            const std::size_t column = row.cells.size();
            addCell(row.cells, shown(row.line, cell));
            const auto width = static_cast<std::size_t>(std::max(spanIn(cell, u"\\multicolumn"), 1));
            row.cells.resize(std::max(row.cells.size(), std::min(column + width, Grid::mostColumns)));
            if (column < Grid::mostColumns && width > 1) {
                row.spans.push_back({column, column + width - 1});
            }
            if (const int rows = spanIn(cell, u"\\multirow"); rows != 1 && column < Grid::mostColumns) {
                row.reaches.emplace_back(column, rows);
            }
        }
        return row;
    }

    void fillMultirows(std::vector<TexRow>& rows) {
        for (std::ptrdiff_t place = 0; place < std::ssize(rows); ++place) {
            for (const auto& [column, reach] : rows[place].reaches) {
                const int step = reach < 0 ? -1 : 1;
                for (std::ptrdiff_t next = place + step;
                     next >= 0 && next < std::ssize(rows) && next != place + reach && reach != 0 &&
                     column < rows[next].cells.size() && rows[next].cells[column].empty();
                     next += step) {
                    m_builder.spend(rows[place].cells[column].size() + 1);
                    rows[next].cells[column] = rows[place].cells[column];
                }
            }
        }
    }

    void readTable(QStringView body) {
        constexpr std::size_t costOfACell = 48;
        std::vector<TexRow> rows;
        for (TexScanner scanner{body}; !scanner.rest.isEmpty();) {
            rows.push_back(takeRow(scanner));
            m_builder.spend(costOfACell * rows.back().cells.size());
        }
        fillMultirows(rows);
        m_builder.add({}, {});
        for (bool isFirst = true; const TexRow& row : rows) {
            const bool isHeader = isFirst && row.cells.size() > 1 && std::ranges::none_of(row.cells, isNumeric) &&
                                  std::ranges::count(row.cells, std::string()) + 1 < std::ssize(row.cells);
            isFirst = isFirst && !isHeader && std::ranges::none_of(row.cells, isNumeric);
            m_builder.add({.line = row.line, .startsTable = isHeader}, row.cells);
            for (const Span& span : row.spans) {
                m_builder.merge(span.column, span.last);
            }
        }
    }

    QString m_text;
    GridBuilder m_builder;
    /// The line at which the text has been counted up to.
    std::uint32_t m_line = 1;
    qsizetype m_counted = 0;
    bool m_isMaths = false;
};

} // namespace

Grids readLatex(const QByteArray& text) {
    static const QRegularExpression table(
        QStringLiteral(R"(\\begin ?\{(\w*[Tt]abu(lar[*xy]?)?|longtable|(long)?tblr)\})"));
    // An array of equations is homework.
    static const QRegularExpression rows(
        QStringLiteral(R"((?m)(^[^=&\n]*+&[^=\n]*\\\\[^&\n]*+\n(?:\s*\\\w+rule\n|\s*\\hline\n)?){2})"));
    if (!text.contains('\\')) {
        return {};
    }
    const QString page = QString::fromUtf8(text);
    constexpr auto sampled = 1 << 16;
    if (!page.contains(table) && (text.contains("\n|") || !page.left(sampled).contains(rows))) {
        return {};
    }
    return LatexReader(page).read(!page.contains(table) && !text.contains("\\begin{array}"));
}

} // namespace stepbound::io
