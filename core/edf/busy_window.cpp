#include "core/edf/busy_window.h"

#include <algorithm>
#include <utility>

namespace stepbound::edf {

std::optional<BusyWindow::Solution> BusyWindow::solve(Time deadline, Time work, std::optional<TaskIndex> without,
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

} // namespace stepbound::edf
