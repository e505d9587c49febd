#include "core/io/cell/words.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>

namespace stepbound::io {
namespace {

QString withoutTex(QString text) {
    static const QRegularExpression font(QStringLiteral(
        R"(\\(text\w*|math\w*|emph|operatorname|mbox|si|unit|rm|bf|it|left|right)(?![a-zA-Z])\s*|[{}]|(?<!\\)_)"));
    static const QRegularExpression space(QStringLiteral(R"(\\[,;:! ]|\\quad|~)"));
    static const QRegularExpression micro(QStringLiteral(R"(\\(up|text)?mu(?![a-z])[\s{}]*)"));
    text.replace(micro, QStringLiteral("µ")).replace(space, QStringLiteral(" ")).remove(font);
    for (const auto& [command, sign] : {std::pair(u"\\tau", u"τ"),
                                        {u"\\varphi", u"φ"},
                                        {u"\\phi", u"φ"},
                                        {u"\\Phi", u"Φ"},
                                        {u"\\pi", u"π"},
                                        {u"\\approx", u"≈"},
                                        {u"\\sim", u"~"},
                                        {u"\\leq", u"≤"},
                                        {u"\\geq", u"≥"},
                                        {u"\\times", u"×"},
                                        {u"\\%", u"%"},
                                        {u"\\_", u"_"}}) {
        text.replace(QString::fromUtf16(command), QString::fromUtf16(sign));
    }
    return text;
}

bool standsAlone(QChar character) {
    const QChar::Script script = character.script();
    return character == u'%' || character == u'×' || character == u'ー' || script == QChar::Script_Han ||
           script == QChar::Script_Hiragana || script == QChar::Script_Katakana || script == QChar::Script_Hangul;
}

bool continuesWord(QChar last, QChar next) {
    return !standsAlone(last) && !standsAlone(next) && !(last.isLower() && next.isUpper()) &&
           !(last.isDigit() && next.isLetter());
}

} // namespace

QString withoutMarkup(QString text) {
    constexpr qsizetype longest = 1000;
    const auto mayMark = [](QChar character) { return QStringView(u"*_`$\\<&[").contains(character); };
    if (text.size() > longest || std::ranges::none_of(std::as_const(text), mayMark)) {
        return text;
    }
    static const QRegularExpression maths(QStringLiteral(R"(\$+([^$]+)\$+|\\\((.+?)\\\))"));
    static const QRegularExpression emphasis(QStringLiteral(R"((?<![\w*])(\*{1,3}|_{1,3}|`+)(\S|\S.*?\S)\1(?![\w*]))"),
                                             QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression tags(QStringLiteral(R"(<(b|i|em|strong|code|sub)>(.*?)</\1>)"));
    static const QRegularExpression link(QStringLiteral(R"(\[([^\]]+)\]\([^)\s]*[#.:][^)\s]*\))"));
    static const QRegularExpression lineBreak(QStringLiteral(R"(<br\s*/?>)"));
    static const QRegularExpression command(QStringLiteral(R"(\\(text\w+|math\w+|emph|tau|mu)\b)"));
    static const QRegularExpression escape(QStringLiteral(R"(\\([_*|#\[\]<>~%]))"));
    for (auto match = maths.match(text); match.hasMatch(); match = maths.match(text)) {
        text.replace(match.capturedStart(), match.capturedLength(), withoutTex(match.captured(1) + match.captured(2)));
    }
    if (text.contains(command)) {
        text = withoutTex(text);
    }
    const QString inside = QStringLiteral("\\2");
    // A line break must not join two numbers into one.
    text.replace(link, QStringLiteral("\\1")).replace(tags, inside).replace(lineBreak, QStringLiteral(" · "));
    text.replace(emphasis, inside).replace(emphasis, inside).replace(escape, QStringLiteral("\\1"));
    for (const auto& [entity, sign] : {std::pair(u"&micro;", u"µ"),
                                       {u"&mu;", u"µ"},
                                       {u"&tau;", u"τ"},
                                       {u"&nbsp;", u" "},
                                       {u"&lt;", u"<"},
                                       {u"&gt;", u">"},
                                       {u"&amp;", u"&"}}) {
        text.replace(QString::fromUtf16(entity), QString::fromUtf16(sign));
    }
    return text.trimmed();
}

QString folded(const QString& text) {
    if (std::ranges::all_of(text, [](QChar character) { return character.unicode() < 0x80; })) {
        return text.toLower();
    }
    QString plain = text.normalized(QString::NormalizationForm_KD).toLower();
    return plain.removeIf([](QChar character) { return character.isMark(); });
}

std::vector<Word> wordsOf(const QString& text) {
    std::vector<Word> words;
    int depth = 0;
    int group = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar character = text[at];
        const QString plain = folded(character);
        const bool follows = !words.empty() && words.back().until == at;
        if (plain.isEmpty()) {
            if (follows) {
                ++words.back().until;
            }
        } else if (QStringView(u"([{【").contains(plain.front())) {
            ++depth;
            ++group;
        } else if (QStringView(u")]}】").contains(plain.front())) {
            depth = std::max(depth - 1, 0);
            ++group;
        } else if (plain.front().isLetterOrNumber() || standsAlone(plain.front())) {
            if (!follows || !continuesWord(text[at - 1], character)) {
                words.push_back({{}, at, at, group, depth > 0});
            }
            words.back().folded += plain;
            ++words.back().until;
        }
    }
    return words;
}

QString joinedWords(const std::vector<Word>& words, std::size_t first, std::size_t count) {
    QString joined;
    for (std::size_t at = first; at < first + count; ++at) {
        joined += words[at].folded;
    }
    return joined;
}

QStringList foldedList(const char* words) {
    return folded(QString::fromUtf8(words)).split(u' ', Qt::SkipEmptyParts);
}

} // namespace stepbound::io
