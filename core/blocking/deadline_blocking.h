#pragma once

// Under EDF, what can hold up the jobs that are due within a window of length t: a job that is due later, and that
// began before the window. It may be one that is not preemptive, or one inside a section. Under NPP any
// section counts, and under the stack resource policy those on a resource that some frame with D ≤ t uses.

#include "core/blocking/blocking.h"
#include "core/request/step.h"

namespace stepbound {

class DeadlineBlocking {
public:
    struct Longest {
        /// Null if nothing blocks.
        const Blocker* blocker = nullptr;
        /// It is the same for all windows up to this one.
        Time until = never;

        [[nodiscard]] Time length() const { return blocker != nullptr ? blocker->length : zeroTime; }
    };

    explicit DeadlineBlocking(const TimedSet& set);

    /// Among all tasks but one.
    [[nodiscard]] Longest longest(Time t, std::optional<TaskIndex> without = {}) const;
    [[nodiscard]] Longest longestOf(TaskIndex task, Time t) const;
    /// The largest typed blocking among the tasks that can have a job due by t.
    [[nodiscard]] Plateau typed(Time t) const;
    /// The task that it is typed for.
    [[nodiscard]] std::optional<TaskIndex> typedFor(Time t) const;

    /// The tasks that have a blocker at some t.
    [[nodiscard]] const std::vector<TaskIndex>& blockingTasks() const { return m_blockingTasks; }
    [[nodiscard]] Time longestEver() const { return m_all.empty() ? zeroTime : m_all.front().blocker.length; }

private:
    /// It blocks windows from `from` up to, but not including, `until`.
    struct Threat {
        Blocker blocker;
        Time from;
        Time until;
    };

    static Longest firstOf(const std::vector<Threat>& threats, Time t, std::optional<TaskIndex> without);

    /// The longest first.
    std::vector<Threat> m_all;
    std::vector<std::vector<Threat>> m_ofTask;
    std::vector<TaskIndex> m_blockingTasks;
    std::vector<Step> m_typed;
    std::vector<TaskIndex> m_typedTasks;
};

} // namespace stepbound
