#include "core/io/cell/words.h"

#include <QStringList>

#include <algorithm>

namespace stepbound::io {
namespace {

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
