#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>

namespace stepbound {

/// How many comparisons one MRBF may take before it goes on along its upper line.
class WorkLimit {
public:
    static constexpr std::int64_t usual = 2'000'000;

    explicit WorkLimit(std::int64_t comparisons = usual) : m_left(comparisons) {}

    /// For each task of one set, on one thread. In a large set a task has less of its own, and borrows the rest from a
    /// reserve that all copies share. So a few hard tasks stay exact, and a set full of them still ends soon.
    static WorkLimit sharedAmong(std::size_t tasks) {
        constexpr std::int64_t half = 5 * usual;
        WorkLimit limit(std::min(usual, half / std::max<std::int64_t>(static_cast<std::int64_t>(tasks), 1)));
        limit.m_mayBorrow = usual - limit.m_left;
        limit.m_reserve = std::make_shared<std::int64_t>(half);
        return limit;
    }

    void spendOne() { --m_left; }
    /// Borrows if it must.
    bool hasWorkLeft() {
        if (m_left < 0 && m_reserve) {
            const std::int64_t loan = std::min({-m_left, m_mayBorrow, *m_reserve});
            m_left += loan;
            m_mayBorrow -= loan;
            *m_reserve -= loan;
        }
        return m_left >= 0;
    }

private:
    std::int64_t m_left;
    std::int64_t m_mayBorrow = 0;
    std::shared_ptr<std::int64_t> m_reserve;
};

} // namespace stepbound
