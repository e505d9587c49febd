#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace stepbound {

/// A whole number of any size, for the few comparisons that nothing smaller can decide.
class Natural {
public:
    Natural(std::uint64_t value = 0);

    /// The quotient and the remainder.
    [[nodiscard]] std::pair<Natural, std::uint64_t> dividedBy(std::uint64_t divisor) const;
    [[nodiscard]] std::size_t limbs() const { return m_limbs.size(); }

    friend Natural operator+(const Natural& left, const Natural& right);
    friend Natural operator*(const Natural& left, const Natural& right);
    friend std::strong_ordering operator<=>(const Natural& left, const Natural& right);
    friend bool operator==(const Natural&, const Natural&) = default;

private:
    void trim();

    /// Base 2^64, least significant first.
    std::vector<std::uint64_t> m_limbs;
};

} // namespace stepbound
