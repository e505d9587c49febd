#include "core/io/cell/quantity.h"

#include "core/io/cell/units.h"
#include "core/io/cell/vocabulary.h"
#include "core/io/cell/words.h"
#include "core/io/common/user_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace stepbound::io {
namespace {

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
    return Decimal::parseExactly(plain);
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
        character = character.category() == QChar::Separator_Space ? u' ' : character;
    }
    static const QRegularExpression timesTen(QStringLiteral(R"((?<=\d) ?[×·] ?10\^(?=-?\d))"));
    return text.replace(u'\u2019', u'\'').replace(u'\u2212', u'-').replace(timesTen, QStringLiteral("e")).toStdString();
}

Precision takePrecision(std::string_view& text) {
    using enum Precision;
    constexpr std::array<std::pair<std::string_view, Precision>, 14> signs{{{"~", About},
                                                                            {"\u2248", About},
                                                                            {"\u223C", About},
                                                                            {"approx.", About},
                                                                            {"approx", About},
                                                                            {"about", About},
                                                                            {"ca.", About},
                                                                            {"\u7EA6", About},
                                                                            {"<=", AtMost},
                                                                            {"<", AtMost},
                                                                            {"\u2264", AtMost},
                                                                            {">=", AtLeast},
                                                                            {">", AtLeast},
                                                                            {"\u2265", AtLeast}}};
    for (const auto& [sign, precision] : signs) {
        if (text.starts_with(sign)) {
            text = trimmed(text.substr(sign.size()));
            return precision;
        }
    }
    return Exact;
}

std::optional<Quantity> parseNumberAndUnit(std::string_view text) {
    const Precision precision = takePrecision(text);
    const std::size_t lastDigit = text.find_last_of("0123456789.");
    const std::string_view number = text.substr(0, lastDigit + 1);
    std::string_view unit = trimmed(text.substr(lastDigit + 1));
    if (unit.size() > 2 && unit.starts_with('(') && unit.ends_with(')')) {
        unit = unit.substr(1, unit.size() - 2);
    }
    const auto byPoint = readWith(number, '.');
    const auto byComma = readWith(number, ',');
    if ((!byPoint && !byComma) || (!unit.empty() && !unitNamed(unit))) {
        return std::nullopt;
    }
    Quantity quantity{byPoint ? *byPoint : *byComma, byComma ? *byComma : *byPoint, std::nullopt, std::string(unit),
                      precision};
    if (!byPoint || !byComma) {
        quantity.shows = byPoint ? DecimalMark::Point : DecimalMark::Comma;
    }
    return quantity;
}

/// "5 ms (200 Hz)" and "200 Hz (5 ms)" are the time, if the rate says the same to the precision that people write.
std::optional<Quantity> parseTimeWithRate(std::string_view text) {
    constexpr double tolerance = 0.05;
    const std::size_t open = text.find('(');
    if (open == std::string_view::npos || !text.ends_with(')')) {
        return std::nullopt;
    }
    auto time = parseNumberAndUnit(trimmed(text.substr(0, open)));
    auto rate = parseNumberAndUnit(trimmed(text.substr(open + 1, text.size() - open - 2)));
    if (time && isUnit(time->unit, Unit::Kind::Rate)) {
        std::swap(time, rate);
    }
    const auto period = time && rate && isUnit(rate->unit, Unit::Kind::Rate) && isUnit(time->unit, Unit::Kind::Time)
                            ? converted(rate->byPoint, rate->unit, time->unit)
                            : std::nullopt;
    return period && std::abs(time->byPoint.toDouble() / period->toDouble() - 1) < tolerance ? time : std::nullopt;
}

/// "3 ms (hard)". Without a unit before it, a word that is not known may be the unit.
std::optional<Quantity> parseWithRemark(std::string_view text) {
    const std::size_t open = text.find('(');
    if (open == std::string_view::npos || !text.ends_with(')')) {
        return std::nullopt;
    }
    std::optional<Quantity> quantity = parseNumberAndUnit(trimmed(text.substr(0, open)));
    const std::string remark(text.substr(open + 1, text.size() - open - 2));
    if (!quantity || remark.find_first_of("0123456789/") != std::string::npos) {
        return std::nullopt;
    }
    for (const Word& word : wordsOf(QString::fromStdString(remark))) {
        const std::optional<Term> term = termOf(word.folded);
        if (term && (term->kind == Term::Kind::Most || term->kind == Term::Kind::Least)) {
            quantity->precision = term->kind == Term::Kind::Most ? Precision::AtMost : Precision::AtLeast;
        } else if (unitOfWord(word.folded) || (term ? term->kind == Term::Kind::Alarming : quantity->unit.empty()) ||
                   (quantity->unit.empty() && term->kind != Term::Kind::Filler)) {
            return std::nullopt;
        } else {
            quantity->remark = remark;
        }
    }
    return quantity->remark.empty() && quantity->precision == Precision::Exact ? std::nullopt : quantity;
}

constexpr std::size_t longestNumber = 400;

} // namespace

std::optional<Quantity> parseQuantity(std::string_view cell) {
    if (cell.size() > longestNumber) {
        return std::nullopt;
    }
    if (cell.find_first_not_of("0123456789") == std::string_view::npos) {
        const auto whole = Decimal::parseExactly(cell);
        return whole ? std::optional(Quantity{*whole, *whole}) : std::nullopt;
    }
    if (cell.starts_with('=') && cell.find_first_not_of("0123456789e-/", 1) == std::string_view::npos) {
        const auto fraction = Decimal::parseFraction(cell.substr(1));
        return fraction ? std::optional(Quantity{*fraction, *fraction}) : std::nullopt;
    }
    const std::string plain = withPlainSigns(cell);
    std::string_view text = plain;
    // Spreadsheets mark a number that is kept as text with an apostrophe.
    if (text.starts_with('\'')) {
        text = text.substr(1, text.size() - (text.ends_with('\'') ? 2 : 1));
    }
    if (text.find_first_of("0123456789") == std::string_view::npos) {
        return std::nullopt;
    }
    for (const auto parse : {parseNumberAndUnit, parseTimeWithRate, parseWithRemark}) {
        if (std::optional<Quantity> quantity = parse(text)) {
            return quantity;
        }
    }
    return std::nullopt;
}

std::vector<Quantity> parseList(std::string_view cell) {
    const std::size_t kind = cell.empty() ? std::string_view::npos : std::string_view("([{").find(cell.front());
    const std::size_t close = kind == std::string_view::npos ? kind : cell.find(")]}"[kind]);
    if (close == std::string_view::npos) {
        return {};
    }
    const std::string_view unit = trimmed(cell.substr(close + 1));
    std::string_view rest = cell.substr(1, close - 1);
    const char separator = rest.find(';') == std::string_view::npos ? ',' : ';';
    std::vector<Quantity> values;
    for (bool more = true; more;) {
        const std::size_t end = rest.find(separator);
        const std::string_view item = trimmed(rest.substr(0, end));
        std::optional<Quantity> value = parseQuantity(item);
        // In "(1,000)" and "(0,05)" the comma parts no values.
        const bool isPadded = item.size() > 1 && item[0] == '0' && item[1] >= '0' && item[1] <= '9';
        if (!value || isPadded || (!unit.empty() && (!value->unit.empty() || !unitNamed(unit)))) {
            return {};
        }
        value->unit += unit;
        values.push_back(std::move(*value));
        more = end != std::string_view::npos;
        rest.remove_prefix(more ? end + 1 : 0);
    }
    // In accounts, "(5)" is minus five.
    return values.size() == 1 && cell.front() == '(' ? std::vector<Quantity>() : values;
}

bool isNumeric(std::string_view cell) {
    return parseQuantity(cell) || !parseList(cell).empty();
}

bool isBlank(std::string_view cell) {
    constexpr std::array<std::string_view, 11> words{"",    "-",  "--",   "\u2013", "\u2014", "n/a",
                                                     "N/A", "NA", "null", "NULL",   "None"};
    return std::ranges::count(words, cell) > 0;
}

bool isSpreadsheetError(std::string_view cell) {
    if (!cell.starts_with('#') || cell.size() < 3) {
        return cell.starts_with("Err:5");
    }
    const bool isShouted =
        std::ranges::none_of(cell, [](char letter) { return letter == ' ' || (letter >= 'a' && letter <= 'z'); });
    return cell == "#N/A" || cell == "#NV" || cell.find_first_not_of('#') == std::string_view::npos ||
           (isShouted && (cell.ends_with('!') || cell.ends_with('?')));
}

std::string unambiguous(std::string number) {
    const std::optional<Quantity> quantity = parseQuantity(number);
    // A fourth decimal tells 1.125 from a thousand and more.
    return quantity && quantity->isAmbiguous() ? std::move(number) + '0' : std::move(number);
}

std::string cellOf(const Decimal& value) {
    return value.isFraction() ? '=' + value.toExactString() : unambiguous(value.toString());
}

} // namespace stepbound::io
