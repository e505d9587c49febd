#pragma once

#include "core/schedule/locks.h"

namespace stepbound {

/// Why the processor goes to one job.
enum class Choice {
    /// Nothing is ready, or all that is waits in a deadlock.
    Idle,
    HigherPriority,
    EarlierDeadline,
    LeastLaxity,
    /// Another is as urgent. The running job stays, and otherwise list order decides.
    Tie,
    /// It has started, and cannot be preempted: as a task, or inside a section.
    NonPreemptive,
    /// A more urgent job waits for a resource that it holds.
    Inheritance,
    /// The ceiling of a resource that it holds keeps a more urgent job from starting.
    Ceiling,
};

/// What a scheduler tells the Dispatcher.
class DispatchRule {
public:
    struct Job {
        TaskIndex task = 0;
        /// Absolute.
        Time deadline;
        Time workLeft;
    };

    virtual ~DispatchRule() = default;

    /// Lower goes first.
    [[nodiscard]] virtual Time urgencyOf(const Job& job) const = 0;
    /// What it means to be the most urgent.
    [[nodiscard]] virtual Choice reason() const = 0;
    /// The task's place in the order of priorities; nothing where only jobs have one. A task's jobs go by arrival if it
    /// has a place, and otherwise by deadline.
    [[nodiscard]] virtual std::optional<std::size_t> rankOf(TaskIndex task) const = 0;
    /// The preemption level, which ceilings are made of.
    [[nodiscard]] virtual Locks::Level levelOf(FrameRef frame) const = 0;
    /// For how long a job may run ahead of the next most urgent, until the dispatcher must decide anew although
    /// nothing has happened. `never` for no timer.
    [[nodiscard]] virtual Time timerFor(Time urgency, Time nextUrgency) const = 0;
};

/// That of the set's policy, unless the options ask for another. The policies stand above the simulator, which they
/// use, so this is the one call that goes up: core/analysis/policies.cpp defines it.
std::unique_ptr<DispatchRule> dispatchRuleFor(const TimedSet& set, const SimulationOptions& options);

} // namespace stepbound
