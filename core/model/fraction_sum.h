#pragma once

#include "core/model/natural.h"
#include "core/model/ratio.h"

#include <optional>
#include <vector>

namespace stepbound {

/// A number in units of 2^-62, known to lie between two values.
struct FixedRange {
    static constexpr int fractionBits = 62;
    static constexpr Wide one = Wide{1} << fractionBits;

    Wide least = 0;
    Wide most = 0;

    static FixedRange of(Ratio ratio);

    FixedRange& operator+=(const FixedRange& other) {
        least += other.least;
        most += other.most;
        return *this;
    }
};

/// A sum of slopes that compares exactly: a load may miss 1 by less than a double can tell.
class FractionSum {
public:
    void add(Ratio term);

    [[nodiscard]] const FixedRange& range() const { return m_range; }
    /// Compares the sum plus `extra` with a whole number.
    [[nodiscard]] std::strong_ordering compare(std::int64_t whole, Ratio extra = {}) const;
    [[nodiscard]] std::int64_t ceil() const;

private:
    struct Exact {
        Natural numerator;
        Natural denominator{1};

        void add(Ratio term);
    };

    FixedRange m_range;
    // The exact sum is rarely needed, so terms wait here until it is.
    mutable std::vector<Ratio> m_waiting;
    mutable std::optional<Exact> m_exact;
};

} // namespace stepbound
