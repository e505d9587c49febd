#include "core/io/grid/typed_lines.h"

#include "core/io/markup/markdown.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

constexpr auto longestHomework = 1U << 20;
constexpr auto longestHomeworkLine = 20'000;

} // namespace

QStringList typedLines(std::string_view text, GridBuilder& asides) {
    static const QRegularExpression bullet(QStringLiteral(R"(^\s*([-*•]|\\item|\d{1,2}[.)]|\(?[a-z]\))\s+)"));
    static const QRegularExpression subscript(QStringLiteral("[₀-₉（），；：＝]"));
    static const QRegularExpression index(QStringLiteral(R"((?<=\pL)(?|_\{(\w{1,3})\}|\[(\d{1,3})\](?= ?=)))"));
    QStringList lines =
        text.size() > longestHomework ? QStringList() : QString::fromStdString(std::string(text)).split(u'\n');
    for (std::uint32_t number = 0; QString & line : lines) {
        if (line.size() > longestHomeworkLine) {
            return {};
        }
        line = QString::fromStdString(asides.cellOf(++number, shownMarkdown(line.remove(bullet))));
        line.replace(index, QStringLiteral("_\\1"));
        for (qsizetype at = line.indexOf(subscript); at >= 0; at = line.indexOf(subscript, at + 1)) {
            line[at] = line.at(at).decomposition().front();
        }
    }
    return lines;
}

bool isCommentLine(const QString& line) {
    return line.startsWith(QLatin1String("# ")) || line.startsWith(QLatin1String("##")) ||
           line.startsWith(QLatin1String("//"));
}

RowKind kindOfRest(const QString& rest) {
    static const QRegularExpression assignment(QStringLiteral(R"(\b[CDTPJBOcdtpe]_?\w?\s*=\s*\d|=\s*[(\[]\s*\d)"));
    const bool matters = rest.contains(assignment) || looksLikeData(rest.toStdString());
    return matters && !isCommentLine(rest) ? RowKind::Doubtful : RowKind::Prose;
}

bool hasWords(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) { return character.isLetterOrNumber(); });
}

} // namespace stepbound::io
