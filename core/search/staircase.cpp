#include "core/search/staircase.h"

#include <algorithm>

namespace stepbound::exact {
namespace {

class Reader {
public:
    explicit Reader(const Staircase& curve) : m_next(curve.data()), m_end(curve.data() + curve.size()) {}

    [[nodiscard]] Time nextJump() const { return m_next == m_end ? never : m_next->after; }
    /// Instants come in order, and no jump is left out.
    Time valueAfter(Time instant) {
        if (nextJump() == instant) {
            m_value = (m_next++)->value;
        }
        return m_value;
    }

private:
    const Step* m_next;
    const Step* m_end;
    Time m_value;
};

template <typename Combine, typename... Readers>
Staircase combined(std::size_t expectedSize, Combine combine, Readers... readers) {
    Staircase result;
    result.reserve(expectedSize);
    for (Time instant; instant != never; instant = std::min({readers.nextJump()...})) {
        const Time value = combine(readers.valueAfter(instant)...);
        if (result.empty() || value != result.back().value) {
            result.push_back({instant, value});
        }
    }
    return result;
}

} // namespace

Staircase lowerOf(const Staircase& left, const Staircase& right) {
    return combined(left.size(), [](Time a, Time b) { return std::min(a, b); }, Reader(left), Reader(right));
}

Staircase replaced(const Staircase& sum, const Staircase& part, const Staircase& replacement) {
    return combined(
        sum.size() + replacement.size(), [](Time all, Time old, Time fresh) { return all - old + fresh; }, Reader(sum),
        Reader(part), Reader(replacement));
}

Staircase capped(const Staircase& curve, Time until, Time cap) {
    return lowerOf(curve, {{zeroTime, cap}, {until, never}});
}

Time firstIdleInstant(const Staircase& curve, Time work) {
    std::size_t step = 0;
    while (step + 1 < curve.size() && work + curve[step].value > curve[step + 1].after) {
        ++step;
    }
    return work + curve[step].value;
}

} // namespace stepbound::exact
