#include "core/model/fraction_sum.h"

#include <algorithm>

namespace stepbound {
namespace {

__extension__ using DoubleLimb = unsigned __int128;
using Natural = std::vector<std::uint64_t>;
constexpr int limbBits = 64;

// Far above any whole number that a sum is compared with, and far below where a Wide overflows.
constexpr Wide saturated = FixedRange::one << 60;

void trim(Natural& number) {
    while (!number.empty() && number.back() == 0) {
        number.pop_back();
    }
}

/// left · leftFactor + right · rightFactor, for factors below 2^63.
Natural combine(const Natural& left, std::uint64_t leftFactor, const Natural& right = {},
                std::uint64_t rightFactor = 0) {
    Natural sum(std::max(left.size(), right.size()) + 1);
    DoubleLimb carry = 0;
    for (std::size_t limb = 0; limb < sum.size(); ++limb) {
        carry += limb < left.size() ? DoubleLimb{left[limb]} * leftFactor : 0;
        carry += limb < right.size() ? DoubleLimb{right[limb]} * rightFactor : 0;
        sum[limb] = static_cast<std::uint64_t>(carry);
        carry >>= limbBits;
    }
    trim(sum);
    return sum;
}

/// The quotient and the remainder.
std::pair<Natural, std::uint64_t> divide(Natural number, std::uint64_t divisor) {
    DoubleLimb rest = 0;
    for (std::size_t limb = number.size(); limb-- > 0;) {
        rest = rest << limbBits | number[limb];
        number[limb] = static_cast<std::uint64_t>(rest / divisor);
        rest %= divisor;
    }
    trim(number);
    return {std::move(number), static_cast<std::uint64_t>(rest)};
}

std::strong_ordering compareNaturals(const Natural& left, const Natural& right) {
    if (left.size() != right.size()) {
        return left.size() <=> right.size();
    }
    return std::lexicographical_compare_three_way(left.rbegin(), left.rend(), right.rbegin(), right.rend());
}

} // namespace

FixedRange FixedRange::of(Ratio ratio) {
    const Wide scaled = Wide{ratio.numerator} << fractionBits;
    const Wide least = scaled / ratio.denominator;
    return {least, least * ratio.denominator == scaled ? least : least + 1};
}

void FractionSum::Exact::add(Ratio term) {
    const auto [top, bottom] = term.reduced();
    const std::uint64_t common = std::gcd(divide(denominator, bottom).second, static_cast<std::uint64_t>(bottom));
    numerator = combine(numerator, bottom / common, divide(denominator, common).first, top);
    denominator = combine(denominator, bottom / common);
}

void FractionSum::add(Ratio term) {
    if (term.numerator != 0 && m_range.least < saturated) {
        m_range += FixedRange::of(term);
        m_waiting.push_back(term);
    }
}

std::strong_ordering FractionSum::compare(std::int64_t whole, Ratio extra) const {
    FixedRange total = FixedRange::of(extra);
    total += m_range;
    const Wide target = FixedRange::one * whole;
    if (total.least > target || total.most < target || total.least == total.most) {
        return total.least <=> target;
    }
    if (!m_exact) {
        m_exact = Exact{};
    }
    for (const Ratio term : m_waiting) {
        m_exact->add(term);
    }
    m_waiting.clear();
    Exact exact = *m_exact;
    exact.add(extra);
    return compareNaturals(exact.numerator, combine(exact.denominator, whole));
}

std::int64_t FractionSum::ceil() const {
    auto whole = static_cast<std::int64_t>(m_range.least >> FixedRange::fractionBits);
    while (compare(whole) > 0) {
        ++whole;
    }
    return whole;
}

} // namespace stepbound
