#include "core/io/grid/typed_lines.h"

#include "core/io/cell/vocabulary.h"
#include "core/io/cell/words.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

constexpr auto longestHomework = 1U << 20;
constexpr auto longestHomeworkLine = 20'000;

} // namespace

QStringList typedLines(std::string_view text) {
    static const QRegularExpression bullet(QStringLiteral(R"(^\s*([-*•]|\\item|\d{1,2}[.)]|\(?[a-z]\))\s+)"));
    static const QRegularExpression subscript(QStringLiteral("[₀-₉（），；：＝]"));
    QStringList lines =
        text.size() > longestHomework ? QStringList() : QString::fromStdString(std::string(text)).split(u'\n');
    for (QString& line : lines) {
        if (line.size() > longestHomeworkLine) {
            return {};
        }
        line = withoutMarkup(line.remove(bullet)).trimmed();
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
    static const QRegularExpression number(QStringLiteral(R"((?<![\w.])\d)"),
                                           QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression assignment(QStringLiteral(R"(\b[CDTPJBOcdtpe]_?\w?\s*=\s*\d|=\s*[(\[]\s*\d)"));
    const auto namesATime = [](const Word& word) {
        const std::optional<Term> term = termOf(word.folded);
        return term && term->kind != Term::Kind::Symbol && (isTime(term->role) || term->role == ColumnRole::Priority);
    };
    const bool matters = rest.contains(assignment) || looksLikeData(rest.toStdString()) ||
                         (rest.contains(number) && std::ranges::any_of(wordsOf(rest), namesATime));
    return matters && !isCommentLine(rest) ? RowKind::Doubtful : RowKind::Prose;
}

bool hasWords(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) { return character.isLetterOrNumber(); });
}

} // namespace stepbound::io
