#include "core/io/grid/page.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/words.h"
#include "core/io/common/user_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

bool isRuledLine(std::string_view line) {
    return line.find_first_not_of("|+-=: \t") == std::string_view::npos &&
           line.find_first_of("-=") != std::string_view::npos;
}

bool hasBar(std::string_view line) {
    return line.find('|') != std::string_view::npos;
}

std::string_view nextLine(std::string_view text) {
    return trimmed(text.substr(0, text.find('\n')));
}

/// With bars and dashes for the lines of boxes, and for LaTeX's ampersands and rules.
QByteArray withPlainBars(QByteArray text) {
    static const QRegularExpression upright(QStringLiteral("[│┃║]"));
    static const QRegularExpression otherLine(QStringLiteral(R"([\x{2500}-\x{257F}])"));
    static const QRegularExpression tabular(QStringLiteral(R"(\\begin\{tabular\*?\}[^\n]*)"));
    static const QRegularExpression texRule(QStringLiteral(R"(\\(hline|toprule|midrule|bottomrule)|(?<!\\)%[^\n]*)"));
    static const QRegularExpression texRow(QStringLiteral(R"(^(.*?)\\\\ *$)"), QRegularExpression::MultilineOption);
    if (text.contains("│") || text.contains("┃") || text.contains("║")) {
        return QString::fromUtf8(text)
            .replace(upright, QStringLiteral("|"))
            .replace(otherLine, QStringLiteral("-"))
            .toUtf8();
    }
    if (text.contains("\\begin{tabular")) {
        QString page = QString::fromUtf8(text).remove(tabular).remove(texRule).replace(QStringLiteral("\\end{tabular}"),
                                                                                       QString());
        return page.replace(texRow, QStringLiteral("|\\1|")).replace(u'&', u'|').toUtf8();
    }
    return text;
}

bool hasBarTable(std::string_view text) {
    bool followsBars = false;
    bool followsBoxedRow = false;
    while (!text.empty()) {
        const std::string_view line = trimmed(takeLine(text));
        const bool isBoxed = line.size() > 1 && line.starts_with('|') && line.ends_with('|');
        if ((followsBars && hasBar(line) && isRuledLine(line)) || (followsBoxedRow && isBoxed)) {
            return true;
        }
        followsBars = hasBar(line);
        followsBoxedRow = isBoxed || (followsBoxedRow && isRuledLine(line));
    }
    return false;
}

std::string plainCell(std::string_view cell) {
    cell = trimmed(cell);
    return cell.find_first_of("*_`$\\<&[") == std::string_view::npos
               ? std::string(cell)
               : withoutMarkup(QString::fromStdString(std::string(cell))).toStdString();
}

std::vector<std::string> cellsBetweenBars(std::string_view line) {
    line.remove_prefix(line.starts_with('|') ? 1 : 0);
    std::vector<std::string> cells;
    std::size_t from = 0;
    for (std::size_t at = 0; at <= line.size() && cells.size() < Grid::mostColumns; ++at) {
        if (at == line.size() || (line[at] == '|' && (at == 0 || line[at - 1] != '\\'))) {
            cells.push_back(plainCell(line.substr(from, at - from)));
            from = at + 1;
        }
    }
    return cells;
}

} // namespace

Grids readPage(const QByteArray& text) {
    const QByteArray page = withPlainBars(text);
    std::string_view rest(page.begin(), page.end());
    if (!hasBarTable(rest)) {
        return {};
    }
    GridBuilder builder;
    builder.start(GridForm::Page);
    bool isInTable = false;
    for (std::uint32_t number = 1; !rest.empty(); ++number) {
        const std::string_view line = trimmed(takeLine(rest));
        if (isRuledLine(line)) {
            continue;
        }
        const std::vector<std::string> cells = hasBar(line) ? cellsBetweenBars(line) : std::vector<std::string>();
        const bool isHeader = !isInTable && hasBar(line) && isRuledLine(nextLine(rest));
        if (hasBar(line) &&
            (isInTable || isHeader || line.starts_with('|') || std::ranges::count_if(cells, isNumeric) >= 2)) {
            builder.add({.line = number, .startsTable = isHeader}, cells);
            isInTable = true;
        } else {
            // Right under a table, it may be a row that lost its bars.
            const bool isDoubtful = isInTable && !line.starts_with('#') && looksLikeData(line);
            const std::string_view words = line.substr(std::min(line.find_first_not_of("# "), line.size()));
            builder.add({number, isDoubtful ? RowKind::Doubtful : RowKind::Prose}, {plainCell(words)});
            isInTable = isDoubtful;
        }
    }
    return builder.grids();
}

} // namespace stepbound::io
