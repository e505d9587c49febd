#include "core/model/decimal.h"

#include "core/model/time.h"

#include <algorithm>
#include <cmath>

namespace stepbound {
namespace {

// Far outside what a task set can hold, yet safe to add and subtract.
constexpr std::int64_t largestExponent = 100'000'000;
// Two numbers whose sizes differ by no more than this can be aligned in a Wide.
constexpr int alignableDigits = 18;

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

Wide aligned(const Decimal& value, int exponent) {
    return value.digits() * powerOfTen(value.exponent() - exponent);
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

std::optional<Decimal> Decimal::parse(std::string_view text) {
    const int sign = takeSign(text);
    const std::size_t mark = text.find_first_of("eE");
    auto exponent = mark == std::string_view::npos ? 0 : parseExponent(text.substr(mark + 1));
    if (!exponent) {
        return std::nullopt;
    }
    const Wide full = powerOfTen(alignableDigits);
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
            ++*exponent;
        }
    }
    if (!sawDigit) {
        return std::nullopt;
    }
    return roundedToSignificant(sign * digits,
                                static_cast<int>(std::clamp(*exponent, -largestExponent, largestExponent)));
}

Decimal Decimal::nearest(double value, int exponent) {
    constexpr double limit = 1e18;
    const double multiples = value / std::pow(10.0, exponent);
    return std::isnan(multiples) ? Decimal()
                                 : roundedToSignificant(std::llround(std::clamp(multiples, -limit, limit)), exponent);
}

int Decimal::magnitude() const {
    int length = 0;
    for (std::int64_t rest = m_digits; rest != 0; rest /= 10) {
        ++length;
    }
    return length + m_exponent;
}

std::string Decimal::toString() const {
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

double Decimal::toDouble() const {
    const auto digits = static_cast<double>(m_digits);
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
    return aligned(left, exponent) <=> aligned(right, exponent);
}

Decimal operator+(const Decimal& left, const Decimal& right) {
    if (left.m_digits == 0 || right.m_digits == 0) {
        return left.m_digits == 0 ? right : left;
    }
    if (std::abs(left.magnitude() - right.magnitude()) > alignableDigits) {
        return left.magnitude() > right.magnitude() ? left : right;
    }
    const int exponent = std::min(left.m_exponent, right.m_exponent);
    return roundedToSignificant(aligned(left, exponent) + aligned(right, exponent), exponent);
}

} // namespace stepbound
