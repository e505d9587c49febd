#pragma once

#include "core/model/time.h"

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace stepbound {

/// A number as a person writes it, held exactly: digits · 10^exponent, or a fraction such as the 50/3 ms of 60 Hz.
/// What cannot be held is cut to 18 digits, the last of them not 0. No tick is that fine, so it stays known as rounded.
class Decimal {
public:
    static constexpr int significantDigits = 15;

    constexpr Decimal() = default;
    Decimal(std::int64_t digits, int exponent = 0); // Implicit, so that `.wcet = 2` reads well.
    Decimal(std::floating_point auto) = delete;

    /// Reads "2240", "-0.5", ".5" or "2.24e3", whatever the locale. Digits past the 15th significant one are taken for
    /// float noise, and are rounded off.
    static std::optional<Decimal> parse(std::string_view text);
    /// Likewise, but it keeps those digits.
    static std::optional<Decimal> parseExactly(std::string_view text);
    /// Likewise, and it also reads "50/3".
    static std::optional<Decimal> parseFraction(std::string_view text);
    /// The multiple of 10^exponent that is nearest to `value`: where a dragged handle lands.
    static Decimal nearest(double value, int exponent);

    /// The value is numerator() / divisor(). The divisor is 1 unless the decimals would never end.
    [[nodiscard]] Decimal numerator() const {
        Decimal top = *this;
        top.m_divisor = 1;
        return top;
    }
    [[nodiscard]] std::int64_t divisor() const { return m_divisor; }
    [[nodiscard]] bool isFraction() const { return m_divisor > 1; }

    /// Of a fraction, these two speak of its first 18 digits.
    [[nodiscard]] std::int64_t digits() const { return isFraction() ? expansion().m_digits : m_digits; }
    /// The place of the last digit that is not zero; 0 for zero.
    [[nodiscard]] int exponent() const { return isFraction() ? expansion().m_exponent : m_exponent; }
    /// The number of digits before the point: 3 for 250, 0 for 0.25, -1 for 0.025.
    [[nodiscard]] int magnitude() const;
    [[nodiscard]] Decimal timesPowerOfTen(int power) const;
    /// To 15 significant digits.
    [[nodiscard]] Decimal rounded() const;

    /// Plain digits with a point, also valid as a JSON number. Only extreme values get an exponent, and a fraction gets
    /// 18 digits.
    [[nodiscard]] std::string toString() const;
    /// The same, but "50/3" for a fraction.
    [[nodiscard]] std::string toExactString() const;
    /// The same, but "16.66…" for a fraction, or for more than 15 digits.
    [[nodiscard]] std::string toShortString() const;
    /// For display only.
    [[nodiscard]] double toDouble() const;

    friend bool operator==(const Decimal&, const Decimal&) = default;
    friend std::strong_ordering operator<=>(const Decimal& left, const Decimal& right);
    /// A sum of decimals is exact where it has at most 15 significant digits, and rounded to 15 otherwise.
    friend Decimal operator+(const Decimal& left, const Decimal& right);
    friend Decimal operator-(const Decimal& left, const Decimal& right) { return left + -right; }
    friend Decimal operator-(Decimal value) {
        value.m_digits = -value.m_digits;
        return value;
    }
    friend Decimal operator*(const Decimal& left, const Decimal& right);
    /// The divisor is not 0.
    friend Decimal operator/(const Decimal& left, const Decimal& right);

private:
    /// top · 10^exponent / bottom.
    static Decimal fraction(Wide top, int exponent, Wide bottom);
    [[nodiscard]] Decimal expansion() const;

    std::int64_t m_digits = 0;
    int m_exponent = 0;
    /// It shares no factor with 10, or with the digits.
    std::int32_t m_divisor = 1;
};

} // namespace stepbound
