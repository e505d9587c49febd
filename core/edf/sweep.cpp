#include "core/edf/sweep.h"

#include <algorithm>

namespace stepbound::edf {

Sweep::Sweep(Demand& demand, BusyWindow& window, Time doubt, std::int64_t steps, const std::stop_token& stop)
    : m_pattern(demand.patternAtFullLoad()) {
    sweep(demand, window, doubt, steps, stop);
    for (std::size_t next = m_pieces.size(); next-- > 1;) {
        if (Piece& piece = m_pieces[next - 1]; m_pieces[next].mostLate > piece.mostLate) {
            piece.mostLate = m_pieces[next].mostLate;
            piece.mostLateAt = m_pieces[next].mostLateAt;
        }
    }
}

// Step by step while the effort lasts, and then in strides of a fixed share of the way that it has come.
void Sweep::sweep(Demand& demand, BusyWindow& window, Time doubt, std::int64_t steps, const std::stop_token& stop) {
    constexpr std::int64_t stridesToDouble = 48;
    const std::size_t tasks = demand.set().tasks.size();
    const auto forStrides = static_cast<std::int64_t>(1'000'000 + 10'000 * tasks + 1000 * demand.costOfReading());
    Effort effort(steps + forStrides, stop);
    Time from = never;
    for (TaskIndex task = 0; task < tasks; ++task) {
        from = std::min(from, demand.curveOf(task).firstDeadline());
    }
    Time blockingBefore;
    for (Time finish; from != never;) {
        const DeadlineBlocking::Longest longest = demand.blocking().longest(from);
        const Plateau typed = demand.blocking().typed(from);
        const Time blocking = longest.length() + typed.value;
        const Time sameBlocking = std::min(longest.until, typed.until);
        const bool strides = effort.left() < forStrides;
        m_exactUntil = strides ? std::min(m_exactUntil, from) : never;
        const Time last =
            strides ? std::min(sameBlocking, from + Time(std::abs(from.ticks()) / stridesToDouble)) : from;
        const auto solution =
            from < Time(INT64_MAX / 4)
                ? window.solve(last, blocking, {}, blocking < blockingBefore ? zeroTime : finish, effort)
                : std::nullopt;
        if (!solution) {
            m_exactUntil = std::min(m_exactUntil, from);
            m_sweptUntil = from;
            m_pieces.push_back({from, never, demand.mostExcessFrom(from) - std::min(from, zeroTime), from});
            return;
        }
        finish = solution->finish;
        blockingBefore = blocking;
        if (m_pieces.empty() || finish != m_pieces.back().finish) {
            m_pieces.push_back({from, finish, finish - from, from});
        }
        if (m_pattern && std::min(from, finish) > m_pattern->after + doubt) {
            m_repeatsFrom = std::min(m_repeatsFrom, last);
        }
        const Time until = std::min(solution->until, sameBlocking);
        from = until == never ? never : until + oneTick;
        if (from != never && m_repeatsFrom != never && from >= m_repeatsFrom + m_pattern->length) {
            endWithRepetition(from);
            return;
        }
    }
}

void Sweep::endWithRepetition(Time from) {
    Time mostLate = pieceAt(m_repeatsFrom)->finish - m_repeatsFrom;
    std::for_each(pieceAt(m_repeatsFrom) + 1, m_pieces.cend(),
                  [&](const Piece& piece) { mostLate = std::max(mostLate, piece.mostLate); });
    m_pieces.push_back({from, never, mostLate, from});
}

Time Sweep::repetitionOf(Time deadline, Time finish) const {
    return deadline >= m_repeatsFrom && finish > m_pattern->after ? deadline + m_pattern->length : never;
}

std::vector<Sweep::Piece>::const_iterator Sweep::pieceAt(Time deadline) const {
    return std::prev(std::ranges::upper_bound(m_pieces, deadline, {}, &Piece::from));
}

std::pair<Time, Time> Sweep::mostLateFrom(Time deadline) const {
    const auto piece = pieceAt(deadline);
    const Time here = piece->finish == never ? piece->mostLate : piece->finish - deadline;
    const auto next = std::next(piece);
    return next != m_pieces.end() && next->mostLate > here ? std::pair(next->mostLate, next->mostLateAt)
                                                           : std::pair(here, deadline);
}

Time Sweep::nextLaterThan(Time lateness, Time deadline, Effort& effort) const {
    if (mostLateFrom(deadline).first <= lateness) {
        return never;
    }
    auto piece = pieceAt(deadline);
    while (piece->finish != never && piece->finish - std::max(deadline, piece->from) <= lateness) {
        effort.spend(1);
        ++piece;
    }
    return std::max(deadline, piece->from);
}

} // namespace stepbound::edf
