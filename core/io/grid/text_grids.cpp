#include "core/io/grid/text_grids.h"

#include "core/io/grid/code_lines.h"
#include "core/io/grid/delimited.h"
#include "core/io/grid/homework.h"
#include "core/io/grid/page.h"
#include "core/io/grid/records.h"
#include "core/io/grid/table_rows.h"

#include <QRegularExpression>

namespace stepbound::io {
namespace {

/// None if the text is not YAML, or has no tasks as such.
Grids readYaml(const QByteArray& text) {
    constexpr qsizetype sampled = 1 << 14;
    static const QRegularExpression key(QStringLiteral(R"(^\s*[{\[]|(?m)^[ -]*['"]?\w[^\n,;:|]*:(\s|$))"),
                                        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression nested(QStringLiteral(R"((?m)^\w+: *\n +(- )?\w+:|^ *- \w+: .*\n +\w+:)"));
    const QString start = QString::fromUtf8(text.left(sampled));
    try {
        return start.contains(key) ? readRecords(JsonTree::fromYaml(text)) : Grids();
    } catch (const UnfoldsTooFar&) {
        throw;
    } catch (const ReadError&) {
        // Read line by line, YAML with a slip in it would lose its structure.
        if (start.contains(nested) && !start.contains(QLatin1String("\n|"))) {
            throw;
        }
        return {};
    }
}

} // namespace

Grids readTextGrids(const QByteArray& text, const ReadOptions& options) {
    const std::string_view view(text.begin(), text.end());
    if (options.split) {
        constexpr std::array marks{',', ';', '\t', '|', blanks};
        return options.split == Split::Anything
                   ? readCodeLines(view)
                   : readDelimited(view, marks.at(static_cast<std::size_t>(*options.split)), options);
    }
    for (const auto read : {readYaml, readLatex, readPage}) {
        if (Grids grids = read(text); !grids.empty()) {
            return grids;
        }
    }
    const Separator separator = separatorOf(view);
    for (const auto read : {readNamedValues, readTuples}) {
        if (Grids grids = separator.givesTasks ? Grids() : read(view); !grids.empty()) {
            return grids;
        }
    }
    return looksLikeCode(view) ? readCodeLines(view) : readDelimited(view, separator.mark, options);
}

} // namespace stepbound::io
