#include "core/io/grid/homework.h"
#include "core/io/grid/typed_lines.h"

#include <QRegularExpression>

#include <utility>

namespace stepbound::io {

Grids readTuples(std::string_view text) {
    static const QRegularExpression tuple(
        QStringLiteral(
            R"((?:\b((?:[Tt]ask )?\w{1,40})\s{0,9}[=:]\s{0,9}|\b(\w{1,40})|(?<![\w)])([^\W\d]\w{0,20}\d) )?[(\[<⟨]\s*([-~]?\.?\d[^()\[\]<>⟨⟩=,;]*[,;][^()\[\]<>⟨⟩=]*)[)\]>⟩](?: ?([mµμun]?s)\b)?)"),
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression cellAfter(QStringLiteral(R"([,;\t] *\d)"));
    GridBuilder builder;
    builder.start(GridForm::Tuples);
    std::ptrdiff_t balance = 0;
    for (std::uint32_t number = 0; const QString& line : typedLines(text)) {
        ++number;
        const bool isComment = isCommentLine(line);
        const QString rest = isComment ? line : QString(line).remove(tuple);
        balance -= looksLikeData(rest.toStdString()) ? 1 : 0;
        if (hasWords(rest)) {
            builder.add({number, kindOfRest(rest)}, {rest.trimmed().toStdString()});
        }
        bool startsLine = true;
        for (const QRegularExpressionMatch& match : tuple.globalMatch(isComment ? QString() : line)) {
            std::vector cells{(match.captured(1) + match.captured(2) + match.captured(3)).toStdString()};
            const QString values = match.captured(4);
            for (const QString& value :
                 values.split(values.contains(u';') ? u';' : u',').mid(0, Grid::mostColumns - 1)) {
                cells.push_back((value.trimmed() + match.captured(5)).toStdString());
            }
            builder.add({.line = number, .followsGap = std::exchange(startsLine, false)}, cells);
            // A list between other cells belongs to a table.
            balance += rest.contains(cellAfter) ? 0 : 1;
        }
    }
    return balance > 0 ? builder.grids() : Grids();
}

} // namespace stepbound::io
