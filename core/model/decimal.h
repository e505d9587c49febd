#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace stepbound {

/// A number as a person writes it, held exactly: digits · 10^exponent.
class Decimal {
public:
    static constexpr int significantDigits = 15;

    constexpr Decimal() = default;
    Decimal(std::int64_t digits, int exponent = 0); // Implicit, so that `.wcet = 2` reads well.
    Decimal(std::floating_point auto) = delete;

    /// Reads "2240", "-0.5", ".5" or "2.24e3", whatever the locale. Digits past the 15th significant one are float
    /// noise, and are rounded off.
    static std::optional<Decimal> parse(std::string_view text);
    /// The multiple of 10^exponent that is nearest to `value`: where a dragged handle lands.
    static Decimal nearest(double value, int exponent);

    [[nodiscard]] std::int64_t digits() const { return m_digits; }
    /// The place of the last digit that is not zero; 0 for zero.
    [[nodiscard]] int exponent() const { return m_exponent; }
    /// The number of digits before the point: 3 for 250, 0 for 0.25, -1 for 0.025.
    [[nodiscard]] int magnitude() const;
    [[nodiscard]] Decimal timesPowerOfTen(int power) const { return {m_digits, m_exponent + power}; }

    /// Plain digits with a point, also valid as a JSON number. Only extreme values get an exponent.
    [[nodiscard]] std::string toString() const;
    /// For display only.
    [[nodiscard]] double toDouble() const;

    friend bool operator==(const Decimal&, const Decimal&) = default;
    friend std::strong_ordering operator<=>(const Decimal& left, const Decimal& right);
    /// Exact, where the result has at most 15 significant digits; rounded to 15 otherwise.
    friend Decimal operator+(const Decimal& left, const Decimal& right);
    friend Decimal operator-(const Decimal& left, const Decimal& right) {
        return left + Decimal(-right.m_digits, right.m_exponent);
    }

private:
    std::int64_t m_digits = 0;
    int m_exponent = 0;
};

} // namespace stepbound
