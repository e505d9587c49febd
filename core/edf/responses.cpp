#include "core/edf/responses.h"

#include <algorithm>
#include <utility>

namespace stepbound::edf {
namespace {

bool hasRoundedDeadlines(const TimedSet& set) {
    return set.lenient &&
           !std::ranges::equal(set.tasks, set.lenient->tasks, [](const TimedTask& a, const TimedTask& b) {
               return a.jitter == b.jitter &&
                      std::ranges::equal(a.frames, b.frames, {}, &TimedFrame::deadline, &TimedFrame::deadline);
           });
}

} // namespace

Responses::Responses(Demand& demand, bool passes, std::int64_t sweepEffort, const std::stop_token& stop)
    : m_demand(demand), m_set(demand.set()), m_passes(passes), m_doubt(hasRoundedDeadlines(m_set) ? oneTick : zeroTime),
      m_requested(m_set.tasks.size()), m_due(m_set.tasks.size()), m_pattern(demand.patternAtFullLoad()) {
    sweep(isFull() ? sweepEffort / 4 : sweepEffort, stop);
    for (std::size_t next = m_pieces.size(); next-- > 1;) {
        if (Piece& piece = m_pieces[next - 1]; m_pieces[next].mostLate > piece.mostLate) {
            piece.mostLate = m_pieces[next].mostLate;
            piece.mostLateAt = m_pieces[next].mostLateAt;
        }
    }
}

std::optional<Responses::Solution> Responses::solve(Time deadline, Time work, std::optional<TaskIndex> without,
                                                    Time from, Effort& effort) try {
    const TaskIndex skipped = without.value_or(m_due.size());
    constexpr std::size_t overhead = 32;
    std::size_t extra = 0;
    for (Time t = std::max(from, oneTick); effort.spend(m_due.size() + overhead + std::exchange(extra, 0));) {
        Solution next{work, never};
        for (TaskIndex task = 0; task < m_due.size(); ++task) {
            Known& requested = m_requested[task];
            Known& due = m_due[task];
            if (task == skipped) {
                continue;
            }
            if (t < requested.since || t > requested.until) {
                const Time jitter = m_set.tasks[task].jitter;
                const Plateau plateau = m_demand.curveOf(task).requests().plateauAt(t + jitter);
                requested = {plateau.value, t, plateau.until - jitter};
            }
            // Once a task's demand has passed its requests, by how much does not matter.
            if (deadline < due.since || (deadline > due.until && due.value < requested.value)) {
                const Plateau plateau = m_demand.curveOf(task).dueBy(deadline);
                due = {plateau.value, deadline, plateau.until};
                extra += m_set.tasks[task].frames.size() - 1;
            }
            next.finish += std::min(due.value, requested.value);
            next.until = std::min(next.until, due.value < requested.value ? due.until : never);
        }
        if (next.finish <= t) {
            effort.spend(extra);
            return next;
        }
        t = next.finish;
    }
    return std::nullopt;
} catch (const TimeOverflow&) {
    return std::nullopt;
}

// Step by step while the effort lasts, and then in strides of a fixed share of the way that it has come.
void Responses::sweep(std::int64_t steps, const std::stop_token& stop) {
    constexpr std::int64_t stridesToDouble = 48;
    const auto forStrides =
        static_cast<std::int64_t>(1'000'000 + 10'000 * m_due.size() + 1000 * m_demand.costOfReading());
    Effort effort(steps + forStrides, stop);
    Time from = never;
    for (TaskIndex task = 0; task < m_due.size(); ++task) {
        from = std::min(from, m_demand.curveOf(task).firstDeadline());
    }
    Time blockingBefore;
    for (Time finish; from != never;) {
        const DeadlineBlocking::Longest longest = m_demand.blocking().longest(from);
        const Plateau typed = m_demand.blocking().typed(from);
        const Time blocking = longest.length() + typed.value;
        const Time sameBlocking = std::min(longest.until, typed.until);
        const bool strides = effort.left() < forStrides;
        m_exactUntil = strides ? std::min(m_exactUntil, from) : never;
        const Time last =
            strides ? std::min(sameBlocking, from + Time(std::abs(from.ticks()) / stridesToDouble)) : from;
        const auto solution = from < Time(INT64_MAX / 4)
                                  ? solve(last, blocking, {}, blocking < blockingBefore ? zeroTime : finish, effort)
                                  : std::nullopt;
        if (!solution) {
            m_exactUntil = std::min(m_exactUntil, from);
            m_sweptUntil = from;
            m_pieces.push_back({from, never, m_demand.mostExcessFrom(from) - std::min(from, zeroTime), from});
            return;
        }
        finish = solution->finish;
        blockingBefore = blocking;
        if (m_pieces.empty() || finish != m_pieces.back().finish) {
            m_pieces.push_back({from, finish, finish - from, from});
        }
        const Time until = std::min(solution->until, sameBlocking);
        if (m_pattern && std::min(from, finish) > m_pattern->after + m_doubt) {
            m_repeatsFrom = std::min(m_repeatsFrom, last);
        }
        from = until == never ? never : until + oneTick;
        if (from != never && m_repeatsFrom != never && from >= m_repeatsFrom + m_pattern->length) {
            Time mostLate = pieceAt(m_repeatsFrom)->finish - m_repeatsFrom;
            std::for_each(pieceAt(m_repeatsFrom) + 1, m_pieces.cend(),
                          [&](const Piece& piece) { mostLate = std::max(mostLate, piece.mostLate); });
            m_pieces.push_back({from, never, mostLate, from});
            return;
        }
    }
}

std::vector<Responses::Piece>::const_iterator Responses::pieceAt(Time deadline) const {
    return std::prev(std::ranges::upper_bound(m_pieces, deadline, {}, &Piece::from));
}

std::pair<Time, Time> Responses::mostLateFrom(Time deadline) const {
    const auto piece = pieceAt(deadline);
    const Time here = piece->finish == never ? piece->mostLate : piece->finish - deadline;
    const auto next = std::next(piece);
    return next != m_pieces.end() && next->mostLate > here ? std::pair(next->mostLate, next->mostLateAt)
                                                           : std::pair(here, deadline);
}

Time Responses::nextLaterThan(Time lateness, Time deadline, Effort& effort) const {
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

ResponseBound Responses::withinLimits(FrameRef frame, ResponseBound bound) const {
    const TimedFrame& own = m_set.frame(frame);
    const Time least = own.wcet + m_set.tasks[frame.task].jitter;
    bound.response = std::max(m_passes ? std::min(bound.response, own.deadline) : bound.response, least);
    bound.capped = bound.capped && bound.response > least;
    return bound;
}

ResponseBound Responses::quickBound(FrameRef frame) const {
    const TimedTask& task = m_set.tasks[frame.task];
    const auto [lateness, deadline] = mostLateFrom(relativeDeadlineOf(frame) - task.jitter);
    const bool isTight = task.hasOneScenario() && task.preemptive && !task.hasSections() && deadline < m_exactUntil;
    return withinLimits(frame, {lateness + relativeDeadlineOf(frame), deadline, !isTight});
}

JobTerms Responses::termsOf(FrameRef frame, Time deadline) {
    const TimedTask& task = m_set.tasks[frame.task];
    const bool inOrder = m_demand.isInOrder(frame.task);
    const Time arrival = deadline - relativeDeadlineOf(frame);
    Dbf& curve = m_demand.curveOf(frame.task);
    const Time readAt = inOrder ? arrival + task.jitter : deadline;
    const Plateau own = inOrder ? curve.runEndingWith(frame.frame, readAt) : curve.dueBy(readAt);
    const DeadlineBlocking::Longest longest =
        m_demand.blocking().longest(deadline, inOrder ? std::optional(frame.task) : std::nullopt);
    const Plateau typed = m_demand.blocking().typed(deadline);
    // As under fixed priorities, a blocker's early end lets the job start ahead of the releases at that instant.
    const Time safePart =
        task.preemptive ? zeroTime : m_set.frame(frame).wcet - (longest.blocker != nullptr ? zeroTime : oneTick);
    return {deadline,
            arrival,
            own.value,
            longest.blocker,
            typed.value,
            safePart,
            std::min(longest.until, typed.until),
            own.until == never ? never : own.until - readAt + deadline};
}

std::optional<Time> Responses::finishOf(FrameRef frame, const JobTerms& terms, Effort& effort) {
    const auto solution =
        solve(terms.deadline, terms.blocking() + terms.ownWork - terms.safePart, frame.task, zeroTime, effort);
    return solution ? std::optional(solution->finish + terms.safePart) : std::nullopt;
}

// The finish grows with the deadline while the blocking stays. So where the response has fallen well short of the
// worst, one look ahead clears a whole stretch of deadlines.
ResponseBound Responses::refine(FrameRef frame, Effort& effort) {
    const ResponseBound quick = quickBound(frame);
    if (!quick.capped || quick.deadline >= m_sweptUntil || (isFull() && m_sweptUntil != never)) {
        return quick;
    }
    const Time relative = relativeDeadlineOf(frame);
    Time next = relative - m_set.tasks[frame.task].jitter;
    // The worst so far, as finish − deadline.
    Time lateness = m_set.frame(frame).wcet - next;
    Time worstDeadline = next;
    Time safeAt;
    Time sameBlockingUntil = next - oneTick;
    Time stride;
    Time repeatedAt = never;
    while (lateness + relative < quick.response && next != never &&
           (next = nextLaterThan(lateness, next, effort)) < m_sweptUntil) {
        effort.spend(m_demand.isInOrder(frame.task) ? 0 : m_set.tasks[frame.task].frames.size());
        const bool goesOn = next <= sameBlockingUntil;
        const JobTerms terms = termsOf(frame, goesOn ? std::min(next + stride, sameBlockingUntil) : next);
        const auto solution = solve(terms.deadline, terms.blocking() + terms.ownWork - terms.safePart, frame.task,
                                    goesOn ? safeAt : zeroTime, effort);
        if (!solution) {
            break;
        }
        const Time finish = solution->finish + terms.safePart;
        if (finish - next > lateness) {
            if (terms.deadline > next) {
                stride = Time(stride.ticks() / 8);
                continue;
            }
            lateness = finish - next;
            worstDeadline = next;
        }
        safeAt = solution->finish;
        sameBlockingUntil = terms.blockingUntil;
        const Time until = std::min({solution->until, terms.blockingUntil, terms.ownWorkUntil});
        if (terms.deadline >= m_repeatsFrom && safeAt > m_pattern->after) {
            repeatedAt = std::min(repeatedAt, terms.deadline + m_pattern->length);
        }
        next = until >= repeatedAt - oneTick ? never : until + oneTick;
        stride = next == never ? zeroTime : lateness - (finish - next);
    }
    const Time rest = next == never ? lateness : mostLateFrom(next).first;
    const Time response = std::min(quick.response, std::max(lateness, rest) + relative);
    return withinLimits(frame, {response, response < lateness + relative ? quick.deadline : worstDeadline,
                                response > lateness + relative});
}

} // namespace stepbound::edf
