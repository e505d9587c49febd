#pragma once

// For how long tasks of lower priority can hold a task up, under fixed priorities (docs/theory.md).

#include "core/model/timed_set.h"

namespace stepbound {

/// A section, or a whole job that is not preemptive, that more urgent work may have to wait for.
struct Blocker {
    enum class Why {
        /// The blocked task uses the resource.
        Direct,
        /// A task above it does, and the holder runs at that one's priority.
        PushThrough,
        /// The resource is asked for inside a section that blocks in one of those ways.
        Nesting,
        /// The job, or any section under NPP, cannot be preempted.
        NonPreemptive,
    };

    FrameRef frame;
    /// Nothing for a whole job.
    std::optional<std::size_t> section;
    Time length;
    Why why = Why::Direct;
};

struct Blocking {
    /// The sum of the blockers' lengths. Nothing under plain locks or a possible deadlock, where there is no bound, and
    /// for non-preemptive tasks under a protocol that does not go with them.
    std::optional<Time> derived;
    /// From the lowest task up. Without a bound, they show how a long wait begins.
    std::vector<Blocker> blockers;
    /// A work limit came first, so `derived` is a looser sum.
    bool capped = false;
};

/// One for each task.
std::vector<Blocking> blockingOf(const TimedSet& set);

/// For each resource, the highest task that uses it.
std::vector<TaskIndex> ceilingsOf(const TimedSet& set);

/// Under the stack resource policy: for each resource, the shortest relative deadline among the frames that use it.
std::vector<Time> deadlineCeilingsOf(const TimedSet& set);

/// Buttazzo's bound under inheritance: the smaller of the sum by task and the sum by resource.
struct InheritanceSums {
    Time byTask;
    Time byResource;

    [[nodiscard]] Time bound() const { return std::min(byTask, byResource); }
};
InheritanceSums inheritanceSumsOf(const TimedSet& set, TaskIndex task);

/// Whether non-preemptive tasks stand beside sections under a protocol that lets a job wait in mid-run.
bool mixesLocksAndNonPreemption(const TimedSet& set);

/// The set as the fixed-priority equations read it: each task's derived blocking, if bounded, is added to its typed
/// one.
TimedSet withDerivedBlocking(TimedSet set);
TimedSet withDerivedBlocking(TimedSet set, const std::vector<Blocking>& blocking);

} // namespace stepbound
