#include "core/io/common/user_text.h"

#include <algorithm>
#include <array>

namespace stepbound::io {

std::string_view trimmed(std::string_view text) {
    constexpr std::array<std::string_view, 7> spaces{" ", "\t", "\n", "\u00A0", "\u202F", "\u200B", "\uFEFF"};
    const auto isPlain = [](char character) { return character > ' ' && character <= '~'; };
    for (std::size_t before = 0;
         before != text.size() && !text.empty() && !(isPlain(text.front()) && isPlain(text.back()));) {
        before = text.size();
        for (const std::string_view space : spaces) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

QString excerptOf(std::string_view text) {
    constexpr std::size_t longest = 4000;
    const QString start = QString::fromStdString(std::string(text.substr(0, longest)));
    return text.size() > longest ? start + u'…' : start;
}

bool isMisspelt(std::string_view word, std::string_view meant) {
    const auto same = [](char left, char right) {
        return QChar::fromLatin1(left).toLower() == QChar::fromLatin1(right).toLower();
    };
    // One letter apart, short words are simply other words.
    const bool allowsSlip = meant.size() > 3;
    while (!word.empty() && !meant.empty() && same(word.front(), meant.front())) {
        word.remove_prefix(1);
        meant.remove_prefix(1);
    }
    while (!word.empty() && !meant.empty() && same(word.back(), meant.back())) {
        word.remove_suffix(1);
        meant.remove_suffix(1);
    }
    const bool isSwap = word.size() == 2 && meant.size() == 2 && same(word[0], meant[1]) && same(word[1], meant[0]);
    return (word.empty() && meant.empty()) || (allowsSlip && (isSwap || (word.size() <= 1 && meant.size() <= 1)));
}

std::string struckOut(std::string_view text) {
    return text.empty() ? std::string() : "~~" + std::string(text) + "~~";
}

bool isStruckOut(std::string_view text) {
    return text.starts_with("~~");
}

QString printable(QString text) {
    std::ranges::replace_if(text, [](QChar character) { return character.category() == QChar::Other_Control; }, u' ');
    return text;
}

QString inQuotes(QStringView text) {
    constexpr qsizetype longest = 60;
    return u'"' + printable(text.size() > longest ? text.left(longest).toString() + u'…' : text.toString()) + u'"';
}

QString shortLine(std::string_view text) {
    return inQuotes(text).mid(1).chopped(1);
}

QString inQuotes(std::string_view text) {
    constexpr std::size_t enough = 256;
    return inQuotes(QString::fromStdString(std::string(text.substr(0, enough))));
}

} // namespace stepbound::io
