#include "core/io/cell/table_header.h"
#include "core/io/grid/homework.h"
#include "core/io/grid/typed_lines.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace stepbound::io {
namespace {

class TupleReader {
public:
    Grids read(std::string_view text) && {
        GridBuilder builder;
        builder.start(GridForm::Tuples);
        for (const QString& line : typedLines(text, builder)) {
            ++m_line;
            isCommentLine(line) ? addText(line) : readLine(line);
        }
        if (m_balance <= 0) {
            return {};
        }
        dropConstructor();
        addColumnOfSections();
        // An order that is stated once holds for all, even if it comes after them.
        if (std::ranges::count_if(m_rows, &TypedRow::isOrder) == 1) {
            const auto order = std::ranges::find_if(m_rows, &TypedRow::isOrder);
            std::rotate(std::min(order, std::ranges::find_if(m_rows, &TypedRow::isTuple)), order, order + 1);
        }
        for (const TypedRow& row : m_rows) {
            builder.add(row.info, row.cells);
        }
        return builder.grids();
    }

private:
    struct TypedRow {
        RowInfo info;
        std::vector<std::string> cells;
        /// Its name stands right before its bracket.
        bool isCall = false;
        /// As Liu writes them, after its numbers: (10, 5; [A, 4 [B, 2]]).
        std::string sections;

        [[nodiscard]] bool isOrder() const { return info.startsTable; }
        [[nodiscard]] bool isTuple() const { return info.kind == RowKind::Cells && !isOrder(); }
    };

    static std::vector<std::string> cellsOf(const QString& name, const QString& values, const QString& unit = {}) {
        std::vector cells{name.toStdString()};
        for (const QString& value : values.split(values.contains(u';') ? u';' : u',')) {
            addCell(cells, (value.trimmed() + unit).toStdString());
        }
        return cells;
    }

    void addText(const QString& text) {
        if (hasWords(text)) {
            m_rows.push_back({{m_line, kindOfRest(text)}, {text.trimmed().toStdString()}});
        }
    }

    /// Text, which may state the order.
    void addWords(QString text) {
        static const QRegularExpression letters(
            QStringLiteral(R"([(\[<⟨]((?:[^()\[\]<>⟨⟩=\d]|\([^()\d]*\)|\[[^\[\]\d]*\]){3,200})[)\]>⟩])"));
        const QRegularExpressionMatch match = letters.match(text);
        const std::vector<std::string> cells = cellsOf(QStringLiteral("Task"), match.captured(1));
        const auto isClear = [](const Heading& heading) { return heading.unclearOutside.count(u' ') == 0; };
        if (const TableHeader header = cells.size() > 2 ? readHeader(cells) : TableHeader();
            header.isPlain() && std::ranges::all_of(header.headings, isClear)) {
            addText(text.left(match.capturedStart()));
            m_rows.push_back({{.line = m_line, .startsTable = true}, cells});
            text.remove(0, match.capturedEnd());
        }
        addText(text);
    }

    void readLine(const QString& line) {
        static const QRegularExpression tuple(
            QStringLiteral(
                R"((?:\b((?:[Tt]ask )?\w{1,40})\s{0,9}[=:]\s{0,9}|\b(\w{1,40})|(?<![\w)])([^\W\d]\w{0,20}\d|\p{Lu}) )?[(\[<⟨]\s*([-~]?\.?\d[^()\[\]<>⟨⟩=,;]*[,;][^()\[\]<>⟨⟩=]*?)(?:[,;]\s*(\[\s*\pL[^()]*\]))?[)\]>⟩](?: ?([mµμun]?s)\b)?)"),
            QRegularExpression::UseUnicodePropertiesOption);
        static const QRegularExpression cellAfter(QStringLiteral(R"([,;\t] *\d)"));
        const QString rest = QString(line).remove(tuple);
        m_balance -= looksLikeData(rest.toStdString()) ? 1 : 0;
        // A list between other cells belongs to a table.
        const bool isInTable = rest.contains(cellAfter);
        qsizetype end = 0;
        for (const QRegularExpressionMatch& match : tuple.globalMatch(line)) {
            addWords(line.sliced(end, match.capturedStart() - end));
            m_rows.push_back({{.line = m_line, .followsGap = end == 0},
                              cellsOf(match.captured(1) + match.captured(2) + match.captured(3), match.captured(4),
                                      match.captured(6)),
                              match.capturedLength(2) > 0,
                              match.captured(5).toStdString()});
            end = match.capturedEnd();
            m_balance += isInTable ? 0 : 1;
        }
        addWords(line.sliced(end));
    }

    void addColumnOfSections() {
        if (std::ranges::all_of(m_rows, [](const TypedRow& row) { return row.sections.empty(); })) {
            return;
        }
        for (TypedRow& row : m_rows) {
            if (row.info.kind == RowKind::Cells) {
                row.cells.push_back(row.isOrder() ? "Sections" : (row.sections.empty() ? "-" : row.sections));
            }
        }
    }

    /// In "Task(1, 5), Task(2, 8)", the word is no name.
    void dropConstructor() {
        const auto first = std::ranges::find_if(m_rows, &TypedRow::isTuple);
        const auto isAlike = [&](const TypedRow& row) {
            return row.isCall && row.cells.front() == first->cells.front();
        };
        const auto count = std::ranges::count_if(m_rows, isAlike);
        if (count > 1 && count == std::ranges::count_if(m_rows, &TypedRow::isTuple)) {
            for (TypedRow& row : m_rows) {
                row.cells.front() = row.isCall ? std::string() : row.cells.front();
            }
        }
    }

    std::vector<TypedRow> m_rows;
    std::uint32_t m_line = 0;
    /// Tuples, less the lines that look like a table's rows.
    std::ptrdiff_t m_balance = 0;
};

} // namespace

Grids readTuples(std::string_view text) {
    return TupleReader().read(text);
}

} // namespace stepbound::io
