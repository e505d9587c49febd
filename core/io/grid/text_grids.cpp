#include "core/io/grid/text_grids.h"

#include "core/io/grid/delimited.h"
#include "core/io/grid/homework.h"
#include "core/io/grid/page.h"
#include "core/io/grid/records.h"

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
    if (Grids grids = readYaml(text); !grids.empty()) {
        return grids;
    }
    if (Grids grids = readPage(text); !grids.empty()) {
        return grids;
    }
    const Separator separator = separatorOf(view);
    for (const auto read : {readNamedValues, readTuples}) {
        if (Grids grids = separator.givesTasks ? Grids() : read(view); !grids.empty()) {
            return grids;
        }
    }
    return readDelimited(view, separator.mark, options);
}

} // namespace stepbound::io
