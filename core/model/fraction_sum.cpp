#include "core/model/fraction_sum.h"

namespace stepbound {
namespace {

// Far above any whole number that a sum is compared with, and far below where a Wide overflows.
constexpr Wide saturated = FixedRange::one << 60;

} // namespace

FixedRange FixedRange::of(Ratio ratio) {
    const Wide scaled = Wide{ratio.numerator} << fractionBits;
    const Wide least = scaled / ratio.denominator;
    return {least, least * ratio.denominator == scaled ? least : least + 1};
}

void FractionSum::Exact::add(Ratio term) {
    const auto [top, bottom] = term.reduced();
    const std::uint64_t common = std::gcd(denominator.dividedBy(bottom).second, static_cast<std::uint64_t>(bottom));
    numerator = numerator * (bottom / common) + denominator.dividedBy(common).first * top;
    denominator = denominator * (bottom / common);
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
    return exact.numerator <=> exact.denominator * whole;
}

std::int64_t FractionSum::ceil() const {
    auto whole = static_cast<std::int64_t>(m_range.least >> FixedRange::fractionBits);
    while (compare(whole) > 0) {
        ++whole;
    }
    return whole;
}

} // namespace stepbound
