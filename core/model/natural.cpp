#include "core/model/natural.h"

#include <algorithm>

namespace stepbound {
namespace {

__extension__ using DoubleLimb = unsigned __int128;
constexpr int limbBits = 64;

} // namespace

Natural::Natural(std::uint64_t value) : m_limbs(value == 0 ? 0 : 1, value) {}

void Natural::trim() {
    while (!m_limbs.empty() && m_limbs.back() == 0) {
        m_limbs.pop_back();
    }
}

std::pair<Natural, std::uint64_t> Natural::dividedBy(std::uint64_t divisor) const {
    Natural quotient = *this;
    DoubleLimb rest = 0;
    for (std::size_t limb = limbs(); limb-- > 0;) {
        rest = rest << limbBits | m_limbs[limb];
        quotient.m_limbs[limb] = static_cast<std::uint64_t>(rest / divisor);
        rest %= divisor;
    }
    quotient.trim();
    return {std::move(quotient), static_cast<std::uint64_t>(rest)};
}

Natural operator+(const Natural& left, const Natural& right) {
    Natural sum;
    DoubleLimb carry = 0;
    for (std::size_t limb = 0; limb <= std::max(left.limbs(), right.limbs()); ++limb, carry >>= limbBits) {
        carry += limb < left.limbs() ? left.m_limbs[limb] : 0;
        carry += limb < right.limbs() ? right.m_limbs[limb] : 0;
        sum.m_limbs.push_back(static_cast<std::uint64_t>(carry));
    }
    sum.trim();
    return sum;
}

Natural operator*(const Natural& left, const Natural& right) {
    Natural product;
    product.m_limbs.resize(left.limbs() + right.limbs());
    for (std::size_t row = 0; row < right.limbs(); ++row) {
        DoubleLimb carry = 0;
        for (std::size_t limb = 0; limb < left.limbs(); ++limb, carry >>= limbBits) {
            carry += DoubleLimb{left.m_limbs[limb]} * right.m_limbs[row] + product.m_limbs[row + limb];
            product.m_limbs[row + limb] = static_cast<std::uint64_t>(carry);
        }
        product.m_limbs[row + left.limbs()] = static_cast<std::uint64_t>(carry);
    }
    product.trim();
    return product;
}

std::strong_ordering operator<=>(const Natural& left, const Natural& right) {
    if (left.limbs() != right.limbs()) {
        return left.limbs() <=> right.limbs();
    }
    return std::lexicographical_compare_three_way(left.m_limbs.rbegin(), left.m_limbs.rend(), right.m_limbs.rbegin(),
                                                  right.m_limbs.rend());
}

} // namespace stepbound
