#pragma once

// Text as words that can be looked up, whatever its letter case and accents.

#include <QString>

#include <vector>

namespace stepbound::io {

/// In lower case, without accents, and with full-width letters as plain ones.
QString folded(const QString& text);

struct Word {
    QString folded;
    /// Its place in the text.
    qsizetype from = 0;
    qsizetype until = 0;
    /// Words with no bracket between them share this.
    int group = 0;
    bool inBrackets = false;
};

/// Also parts camelCase. A percent sign is a word, and so is each character of a script that is written without blanks.
std::vector<Word> wordsOf(const QString& text);

/// How many words from `first` on make the longest run that is known when joined; 0 if none is.
template <typename Predicate>
std::size_t longestKnown(const std::vector<Word>& words, std::size_t first, Predicate isKnown) {
    constexpr std::size_t longestRun = 8;
    QString joined;
    std::size_t known = 0;
    for (std::size_t count = 1;
         count <= longestRun && first + count <= words.size() && words[first + count - 1].group == words[first].group;
         ++count) {
        joined += words[first + count - 1].folded;
        known = isKnown(joined) ? count : known;
    }
    return known;
}

QString joinedWords(const std::vector<Word>& words, std::size_t first, std::size_t count);

/// The words of a vocabulary, which are parted by blanks, folded.
QStringList foldedList(const char* words);

} // namespace stepbound::io
