#include "core/io/cell/quantity.h"

#include "core/io/common/user_text.h"

#include <algorithm>
#include <array>
#include <map>

namespace stepbound::io {
namespace {

std::string lowered(std::string_view word) {
    std::string lower(word);
    std::ranges::transform(lower, lower.begin(), [](char letter) {
        return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    });
    return lower;
}

/// In seconds; 0 for a count that has no length.
std::optional<Decimal> lengthOf(std::string_view word) {
    static const auto units = [] {
        std::map<std::string, Decimal, std::less<>> all;
        const auto add = [&](Decimal length, std::initializer_list<const char*> names) {
            for (const char* name : names) {
                all[name] = length;
            }
        };
        add({1, -9}, {"ns", "nsec", "nanosecond", "nanoseconds"});
        add({1, -6}, {"us", "\u00B5s", "\u03BCs", "usec", "\u00B5sec", "microsecond", "microseconds"});
        add({1, -3}, {"ms", "msec", "millisecond", "milliseconds"});
        add(1, {"s", "sec", "secs", "second", "seconds"});
        add(60, {"min", "minute", "minutes"});
        add(3600, {"h", "hour", "hours"});
        add(0, {"cycles", "ticks", "clocks", "tu", "hz", "khz", "%"});
        return all;
    }();
    constexpr std::size_t longest = 16;
    const auto found = word.size() <= longest ? units.find(lowered(word)) : units.end();
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

/// The number if `mark` is its decimal mark and any other sign parts groups of three digits.
std::optional<Decimal> readWith(std::string_view number, char mark) {
    const std::size_t wholeEnd = std::min({number.find(mark), number.find_first_of("eE"), number.size()});
    std::string plain;
    for (std::size_t at = 0; at < number.size(); ++at) {
        const char character = number[at];
        if (character == mark || std::string_view(".,' ").find(character) == std::string_view::npos) {
            plain += character == mark ? '.' : character;
            continue;
        }
        const std::size_t next = std::min(number.find_first_not_of("0123456789", at + 1), number.size());
        const std::size_t first = number.find_first_not_of("+-");
        const bool isFirstGroup = plain.size() == at;
        if (at >= wholeEnd || next != at + 4 ||
            (isFirstGroup && (at == first || at > first + 3 || number[first] == '0'))) {
            return std::nullopt;
        }
    }
    return Decimal::parse(plain);
}

/// Also turns full-width digits and all kinds of space into plain ones.
std::string withPlainSigns(std::string_view cell) {
    if (std::ranges::all_of(cell, [](unsigned char character) { return character <= '~'; })) {
        return std::string(cell);
    }
    QString text = QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size()));
    for (QChar& character : text) {
        // Not for all characters: 10³ must not become 103.
        if (character.decompositionTag() == QChar::Wide) {
            character = character.decomposition().front();
        }
        character = character.isSpace() ? u' ' : character;
    }
    return text.replace(u'\u2019', u'\'').replace(u'\u2212', u'-').toStdString();
}

} // namespace

std::optional<Quantity> parseQuantity(std::string_view cell) {
    constexpr std::size_t longest = 400;
    if (cell.size() > longest) {
        return std::nullopt;
    }
    if (cell.find_first_not_of("0123456789") == std::string_view::npos) {
        const auto whole = Decimal::parse(cell);
        return whole ? std::optional(Quantity{*whole, *whole}) : std::nullopt;
    }
    const std::string plain = withPlainSigns(cell);
    std::string_view text = plain;
    // Spreadsheets mark a number that is kept as text with an apostrophe.
    if (text.starts_with('\'')) {
        text = text.substr(1, text.size() - (text.ends_with('\'') ? 2 : 1));
    }
    const std::size_t lastDigit = text.find_last_of("0123456789.");
    const std::string_view number = text.substr(0, lastDigit + 1);
    const std::string_view unit = trimmed(text.substr(lastDigit + 1));
    const auto byPoint = readWith(number, '.');
    const auto byComma = readWith(number, ',');
    if ((!byPoint && !byComma) || (!unit.empty() && !isUnit(unit))) {
        return std::nullopt;
    }
    Quantity quantity{byPoint ? *byPoint : *byComma, byComma ? *byComma : *byPoint, std::nullopt, std::string(unit)};
    if (!byPoint || !byComma) {
        quantity.shows = byPoint ? DecimalMark::Point : DecimalMark::Comma;
    }
    return quantity;
}

bool isNumeric(std::string_view cell) {
    return parseQuantity(cell).has_value();
}

bool isUnit(std::string_view word) {
    return lengthOf(word).has_value();
}

std::string decimalUnit(std::string_view unit) {
    return lengthOf(unit) > Decimal(1) ? "s" : std::string(unit);
}

std::optional<Decimal> converted(const Decimal& value, std::string_view from, std::string_view to) {
    if (lowered(from) == lowered(to)) {
        return value;
    }
    const Decimal source = lengthOf(from).value_or(0);
    const Decimal target = lengthOf(to).value_or(0);
    if (source == 0 || target.digits() != 1) {
        return std::nullopt;
    }
    return Decimal(value.digits() * source.digits(), value.exponent() + source.exponent() - target.exponent());
}

} // namespace stepbound::io
