#include "core/model/decimal.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace stepbound {
namespace {

// Far outside what a task set can hold, yet safe to add and subtract.
constexpr std::int64_t largestExponent = 100'000'000;
// Two numbers whose sizes differ by no more than this can be aligned in a Wide.
constexpr int alignableDigits = 18;
constexpr int keptDigits = 18;

Wide powerOfTen(int exponent) {
    Wide power = 1;
    for (int i = 0; i < exponent; ++i) {
        power *= 10;
    }
    return power;
}

Decimal roundedToSignificant(Wide digits, int exponent) {
    const int sign = digits < 0 ? -1 : 1;
    const Wide limit = powerOfTen(Decimal::significantDigits);
    bool roundUp = false;
    for (digits *= sign; digits >= limit; digits /= 10) {
        roundUp = digits % 10 >= 5;
        ++exponent;
    }
    return {sign * static_cast<std::int64_t>(digits + (roundUp ? 1 : 0)), exponent};
}

Wide absolute(Wide value) {
    return value < 0 ? -value : value;
}

Wide commonFactor(Wide left, Wide right) {
    while (right != 0) {
        left = std::exchange(right, left % right);
    }
    return absolute(left);
}

/// The first 18 digits of top · 10^exponent / bottom. If more follow, the last is not 0.
Decimal leadingDigits(Wide top, int exponent, Wide bottom) {
    Wide digits = absolute(top) / bottom;
    Wide rest = absolute(top) % bottom;
    for (const Wide full = powerOfTen(keptDigits - 1); rest != 0 && digits < full; --exponent) {
        digits = digits * 10 + rest * 10 / bottom;
        rest = rest * 10 % bottom;
    }
    bool moreFollow = rest != 0;
    for (const Wide limit = powerOfTen(keptDigits); digits >= limit; digits /= 10, ++exponent) {
        moreFollow = moreFollow || digits % 10 != 0;
    }
    digits += moreFollow && digits % 10 == 0 ? 1 : 0;
    return {static_cast<std::int64_t>(top < 0 ? -digits : digits), exponent};
}

Wide aligned(const Decimal& value, int exponent) {
    const Decimal top = value.numerator();
    return top.digits() * powerOfTen(top.exponent() - exponent);
}

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

int takeSign(std::string_view& text) {
    const int sign = text.starts_with('-') ? -1 : 1;
    if (text.starts_with('-') || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    return sign;
}

std::optional<std::int64_t> parseExponent(std::string_view text) {
    const int sign = takeSign(text);
    if (text.empty() || !std::ranges::all_of(text, isDigit)) {
        return std::nullopt;
    }
    std::int64_t exponent = 0;
    for (const char digit : text) {
        exponent = std::min(exponent * 10 + (digit - '0'), largestExponent);
    }
    return sign * exponent;
}

} // namespace

Decimal::Decimal(std::int64_t digits, int exponent) : m_digits(digits), m_exponent(digits == 0 ? 0 : exponent) {
    while (m_digits != 0 && m_digits % 10 == 0) {
        m_digits /= 10;
        ++m_exponent;
    }
}

Decimal Decimal::fraction(Wide top, int exponent, Wide bottom) {
    const Wide common = commonFactor(top, bottom) * (bottom < 0 ? -1 : 1);
    top /= common;
    bottom /= common;
    // A half is five tenths, and a fifth two.
    for (const Wide room = powerOfTen(2 * keptDigits); const int factor : {2, 5}) {
        for (; bottom % factor == 0 && absolute(top) < room; --exponent) {
            bottom /= factor;
            top *= 10 / factor;
        }
    }
    for (; top != 0 && top % 10 == 0; top /= 10) {
        ++exponent;
    }
    if (absolute(top) >= powerOfTen(keptDigits) || bottom > INT32_MAX) {
        return leadingDigits(top, exponent, bottom);
    }
    Decimal value(static_cast<std::int64_t>(top), exponent);
    value.m_divisor = static_cast<std::int32_t>(bottom);
    return value;
}

Decimal Decimal::expansion() const {
    return leadingDigits(m_digits, m_exponent, m_divisor);
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
    const std::optional<Decimal> value = parseExactly(text);
    return value ? std::optional(value->rounded()) : std::nullopt;
}

std::optional<Decimal> Decimal::parseFraction(std::string_view text) {
    const std::size_t bar = text.find('/');
    const std::optional<Decimal> top = parseExactly(text.substr(0, bar));
    if (bar == std::string_view::npos) {
        return top;
    }
    const std::optional<Decimal> bottom = parseExactly(text.substr(bar + 1));
    return top && bottom > Decimal() ? std::optional(*top / *bottom) : std::nullopt;
}

std::optional<Decimal> Decimal::parseExactly(std::string_view text) {
    const int sign = takeSign(text);
    const std::size_t mark = text.find_first_of("eE");
    auto exponent = mark == std::string_view::npos ? 0 : parseExponent(text.substr(mark + 1));
    if (!exponent) {
        return std::nullopt;
    }
    const Wide full = powerOfTen(keptDigits);
    Wide digits = 0;
    bool sawDigit = false;
    bool sawPoint = false;
    for (const char character : text.substr(0, mark)) {
        if (character == '.' && !sawPoint) {
            sawPoint = true;
            continue;
        }
        if (!isDigit(character)) {
            return std::nullopt;
        }
        sawDigit = true;
        *exponent -= sawPoint ? 1 : 0;
        if (digits < full) {
            digits = digits * 10 + (character - '0');
        } else {
            // The 19th digit only has to tell that something follows the 18th.
            digits += character != '0' && digits % 10 == 0 ? 1 : 0;
            ++*exponent;
        }
    }
    if (!sawDigit) {
        return std::nullopt;
    }
    return leadingDigits(sign * digits, static_cast<int>(std::clamp(*exponent, -largestExponent, largestExponent)), 1);
}

Decimal Decimal::nearest(double value, int exponent) {
    constexpr double limit = 1e18;
    const double multiples = value / std::pow(10.0, exponent);
    return std::isnan(multiples) ? Decimal()
                                 : roundedToSignificant(std::llround(std::clamp(multiples, -limit, limit)), exponent);
}

Decimal Decimal::timesPowerOfTen(int power) const {
    Decimal value = *this;
    value.m_exponent += m_digits == 0 ? 0 : power;
    return value;
}

Decimal Decimal::rounded() const {
    constexpr std::int64_t tooLong = 1'000'000'000'000'000;
    const bool isShort = !isFraction() && m_digits < tooLong && m_digits > -tooLong;
    return isShort ? *this : roundedToSignificant(digits(), exponent());
}

int Decimal::magnitude() const {
    if (isFraction()) {
        return expansion().magnitude();
    }
    int length = 0;
    for (std::int64_t rest = m_digits; rest != 0; rest /= 10) {
        ++length;
    }
    return length + m_exponent;
}

std::string Decimal::toString() const {
    if (isFraction()) {
        return expansion().toString();
    }
    constexpr int longestPlain = 24;
    std::string text = std::to_string(m_digits);
    if (std::abs(magnitude()) > longestPlain) {
        return text + 'e' + std::to_string(m_exponent);
    }
    if (m_exponent >= 0) {
        return text.append(m_exponent, '0');
    }
    text.insert(m_digits < 0 ? 1 : 0, std::max(0, 1 - magnitude()), '0');
    return text.insert(text.size() + m_exponent, 1, '.');
}

std::string Decimal::toExactString() const {
    if (!isFraction()) {
        return toString();
    }
    constexpr int mostZeros = 9;
    if (m_exponent < -mostZeros) {
        return std::to_string(m_digits) + 'e' + std::to_string(m_exponent) + '/' + std::to_string(m_divisor);
    }
    // 1/60 reads better than 0.05/3.
    const int decimals = std::max(-m_exponent, 0);
    const std::int64_t bottom = m_divisor * static_cast<std::int64_t>(powerOfTen(decimals));
    const std::int64_t common = std::gcd(m_digits, bottom);
    return Decimal(m_digits / common, m_exponent + decimals).toString() + '/' + std::to_string(bottom / common);
}

std::string Decimal::toShortString() const {
    constexpr int shownDigits = 4;
    std::string text = toString();
    if (rounded() == *this || text.find('.') == std::string::npos) {
        return text;
    }
    text.resize(std::min(text.size(), text.find('.') + 1 + std::max(shownDigits - magnitude(), 1)));
    return text + "…";
}

double Decimal::toDouble() const {
    const double digits = static_cast<double>(m_digits) / m_divisor;
    return m_exponent < 0 ? digits / std::pow(10.0, -m_exponent) : digits * std::pow(10.0, m_exponent);
}

std::strong_ordering operator<=>(const Decimal& left, const Decimal& right) {
    if (left.m_digits == 0 || right.m_digits == 0 || (left.m_digits < 0) != (right.m_digits < 0)) {
        return left.m_digits <=> right.m_digits;
    }
    if (left.magnitude() != right.magnitude()) {
        return left.m_digits > 0 ? left.magnitude() <=> right.magnitude() : right.magnitude() <=> left.magnitude();
    }
    const int exponent = std::min(left.m_exponent, right.m_exponent);
    return aligned(left, exponent) * right.m_divisor <=> aligned(right, exponent) * left.m_divisor;
}

Decimal operator+(const Decimal& left, const Decimal& right) {
    if (left.m_digits == 0 || right.m_digits == 0) {
        return left.m_digits == 0 ? right : left;
    }
    if (std::abs(left.magnitude() - right.magnitude()) > alignableDigits) {
        return left.magnitude() > right.magnitude() ? left : right;
    }
    const int exponent = std::min(left.m_exponent, right.m_exponent);
    if (!left.isFraction() && !right.isFraction()) {
        return roundedToSignificant(aligned(left, exponent) + aligned(right, exponent), exponent);
    }
    // With a divisor's ten digits more, they must still fit in a Wide.
    constexpr int mostAligned = 27;
    if (std::max(left.numerator().magnitude(), right.numerator().magnitude()) - exponent > mostAligned) {
        return left.expansion() + right.expansion();
    }
    return Decimal::fraction(aligned(left, exponent) * right.m_divisor + aligned(right, exponent) * left.m_divisor,
                             exponent, Wide{left.m_divisor} * right.m_divisor);
}

Decimal operator*(const Decimal& left, const Decimal& right) {
    return Decimal::fraction(Wide{left.m_digits} * right.m_digits, left.m_exponent + right.m_exponent,
                             Wide{left.m_divisor} * right.m_divisor);
}

Decimal operator/(const Decimal& left, const Decimal& right) {
    return Decimal::fraction(Wide{left.m_digits} * right.m_divisor, left.m_exponent - right.m_exponent,
                             Wide{right.m_digits} * left.m_divisor);
}

} // namespace stepbound
