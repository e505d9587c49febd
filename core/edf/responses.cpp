#include "core/edf/responses.h"

#include <algorithm>

namespace stepbound::edf {
namespace {

/// A rounded deadline, or one that counts from a rounded jitter, may be a tick later than it seems.
Time doubtOf(const TimedSet& set) {
    const bool isRounded =
        set.lenient && (set.hasRoundedDeadlines() ||
                        !std::ranges::equal(set.tasks, set.lenient->tasks, {}, &TimedTask::jitter, &TimedTask::jitter));
    return isRounded ? oneTick : zeroTime;
}

} // namespace

/// Goes up through the deadlines that a job of one frame may have, and keeps the most by which it is late. Its finish
/// grows with its deadline while the blocking stays. So where it has fallen well short of the worst, solving for a
/// later deadline clears all before that one.
class Responses::Scan {
public:
    Scan(Responses& responses, FrameRef frame)
        : m_of(responses), m_frame(frame),
          m_next(responses.relativeDeadlineOf(frame) - responses.m_set.tasks[frame.task].jitter),
          m_lateness(responses.m_set.frame(frame).wcet - m_next), m_worstDeadline(m_next),
          m_sameBlockingUntil(m_next - oneTick) {}

    /// Ends early once the job is known to be that late.
    void run(Time enough, Effort& effort) {
        for (bool goesOn = true; goesOn && m_lateness < enough && m_next != never;) {
            m_next = m_of.m_sweep.nextLaterThan(m_lateness, m_next, effort);
            goesOn = m_next < m_of.m_sweep.sweptUntil() && step(effort);
        }
    }

    [[nodiscard]] Time lateness() const { return m_lateness; }
    [[nodiscard]] Time worstDeadline() const { return m_worstDeadline; }
    /// With the sweep's bound for the deadlines that it has not reached.
    [[nodiscard]] Time latenessAtMost() const {
        return m_next == never ? m_lateness : std::max(m_lateness, m_of.m_sweep.mostLateFrom(m_next).first);
    }

private:
    /// False if the effort runs out.
    bool step(Effort& effort) {
        const TaskIndex task = m_frame.task;
        effort.spend(m_of.m_demand.isInOrder(task) ? 0 : m_of.m_set.tasks[task].frames.size());
        const bool hasSameBlocking = m_next <= m_sameBlockingUntil;
        const JobTerms terms =
            m_of.termsOf(m_frame, hasSameBlocking ? std::min(m_next + m_stride, m_sameBlockingUntil) : m_next);
        const auto solution = m_of.m_window.solve(terms.deadline, terms.workToSolveFor(), task,
                                                  hasSameBlocking ? m_solved : zeroTime, effort);
        if (!solution) {
            return false;
        }
        const Time lateness = solution->finish + terms.safePart - m_next;
        if (lateness > m_lateness && terms.deadline > m_next) {
            // The worse job may lie anywhere within the stride.
            m_stride = Time(m_stride.ticks() / 8);
            return true;
        }
        if (lateness > m_lateness) {
            m_lateness = lateness;
            m_worstDeadline = m_next;
        }
        movePast(terms, *solution);
        return true;
    }

    /// To the first deadline at which some term changes.
    void movePast(const JobTerms& terms, const BusyWindow::Solution& solution) {
        m_solved = solution.finish;
        m_sameBlockingUntil = terms.blockingUntil;
        m_repeatedAt = std::min(m_repeatedAt, m_of.m_sweep.repetitionOf(terms.deadline, solution.finish));
        const Time until = std::min({solution.until, terms.blockingUntil, terms.ownWorkUntil});
        m_next = until >= m_repeatedAt - oneTick ? never : until + oneTick;
        // Others' work must grow by this much before the job is any later.
        m_stride = m_next == never ? zeroTime : m_lateness - (solution.finish + terms.safePart - m_next);
    }

    Responses& m_of;
    FrameRef m_frame;
    /// Every earlier deadline is cleared.
    Time m_next;
    /// The worst so far, as finish − deadline.
    Time m_lateness;
    Time m_worstDeadline;
    /// The last solution is a starting point for deadlines up to this one.
    Time m_sameBlockingUntil;
    Time m_solved;
    Time m_stride;
    Time m_repeatedAt = never;
};

Responses::Responses(Demand& demand, bool passes, std::int64_t sweepEffort, const std::stop_token& stop)
    : m_demand(demand), m_set(demand.set()), m_passes(passes), m_doubt(doubtOf(m_set)), m_window(demand),
      m_sweep(demand, m_window, m_doubt, isFull() ? sweepEffort / 4 : sweepEffort, stop) {}

ResponseBound Responses::withinLimits(FrameRef frame, ResponseBound bound) const {
    const Time least = m_set.frame(frame).wcet + m_set.tasks[frame.task].jitter;
    bound.response = std::max(std::min(bound.response, limitOf(frame)), least);
    bound.capped = bound.capped && bound.response > least;
    return bound;
}

ResponseBound Responses::quickBound(FrameRef frame) const {
    const TimedTask& task = m_set.tasks[frame.task];
    const auto [lateness, deadline] = m_sweep.mostLateFrom(relativeDeadlineOf(frame) - task.jitter);
    const bool isTight =
        task.hasOneScenario() && task.preemptive && !task.hasSections() && deadline < m_sweep.exactUntil();
    return withinLimits(frame, {lateness + relativeDeadlineOf(frame), deadline, !isTight});
}

ResponseBound Responses::refine(FrameRef frame, Effort& effort) {
    const ResponseBound quick = quickBound(frame);
    if (!quick.capped || quick.deadline >= m_sweep.sweptUntil() || (isFull() && m_sweep.sweptUntil() != never)) {
        return quick;
    }
    const Time relative = relativeDeadlineOf(frame);
    Scan scan(*this, frame);
    scan.run(quick.response - relative, effort);
    const Time reached = scan.lateness() + relative;
    const Time response = std::min(quick.response, scan.latenessAtMost() + relative);
    return withinLimits(frame,
                        {response, response < reached ? quick.deadline : scan.worstDeadline(), response > reached});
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
            !task.preemptive,
            std::min(longest.until, typed.until),
            own.until == never ? never : own.until - readAt + deadline};
}

std::optional<Time> Responses::finishOf(FrameRef frame, const JobTerms& terms, Effort& effort) {
    const auto solution = m_window.solve(terms.deadline, terms.workToSolveFor(), frame.task, zeroTime, effort);
    return solution ? std::optional(solution->finish + terms.safePart) : std::nullopt;
}

JobTerms Responses::termsBehind(FrameRef frame, const ResponseBound& bound, Effort& effort) {
    const JobTerms own = termsOf(frame, bound.deadline);
    const std::optional<Time> finish = finishOf(frame, own, effort);
    if (bound.capped || !finish || std::min(*finish - own.arrival, limitOf(frame)) == bound.response) {
        return own;
    }
    // The sweep was tighter. There the task's own jobs count as the others' do.
    const Time deadline = quickBound(frame).deadline;
    JobTerms swept{.deadline = deadline,
                   .arrival = deadline - relativeDeadlineOf(frame),
                   .blocker = m_demand.blocking().longest(deadline).blocker,
                   .typedBlocking = m_demand.blocking().typed(deadline).value};
    const auto window = m_window.solve(deadline, swept.blocking(), {}, zeroTime, effort);
    if (!window) {
        return own;
    }
    Dbf& curve = m_demand.curveOf(frame.task);
    swept.ownWork =
        std::min(curve.dueBy(deadline).value, curve.requests().at(window->finish + m_set.tasks[frame.task].jitter));
    return swept;
}

} // namespace stepbound::edf
