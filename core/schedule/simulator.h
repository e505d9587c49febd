#pragma once

// An event-driven simulator of one processor. It shares no logic with the analyses, so each checks the other.

#include "core/model/timed_set.h"

namespace stepbound {

struct Interval {
    Time from;
    Time until;

    friend bool operator==(const Interval&, const Interval&) = default;
};

/// From the lock to the unlock, whether the job ran or not.
struct Hold {
    Interval when;
    ResourceIndex resource = 0;
};

/// A job was more urgent than the one that ran, or the processor was idle, and yet it did not run.
struct Wait {
    enum class Why {
        /// It asked for the resource, which `holder` had.
        Resource,
        /// The ceiling of the resource that `holder` had kept it from starting, or from taking another.
        Ceiling,
        /// `holder` could not be preempted: as a task, or while it had the resource.
        NonPreemptive,
        /// `holder` ran on behalf of a more urgent job, which waited for the resource.
        Inheritance,
    };

    Interval when;
    Why why = Why::Resource;
    JobRef holder;
    std::optional<ResourceIndex> resource;
};

/// A job ran with the urgency of another task: one that it inherited from, or a resource's ceiling.
struct Boost {
    Interval when;
    TaskIndex task = 0;
};

struct ScheduledJob {
    FrameIndex frame = 0;
    Time arrival;
    /// Up to the task's jitter after the arrival.
    Time release;
    /// Absolute.
    Time deadline;
    /// When it ran. It was preempted between these.
    std::vector<Interval> runs;
    /// Nothing if the simulation ended first.
    std::optional<Time> finish;
    bool missed = false;
    /// How often it lost the processor while it could have gone on.
    std::size_t preemptions = 0;
    /// In the order of their locks.
    std::vector<Hold> holds;
    std::vector<Wait> waits;
    std::vector<Boost> boosts;

    [[nodiscard]] Time servedBefore(Time t) const;
    [[nodiscard]] std::optional<Time> response() const {
        return finish ? std::optional(*finish - arrival) : std::nullopt;
    }
};

struct Deadlock {
    Time at;
    /// Each waits for the next, and the last for the first.
    std::vector<JobRef> jobs;
    /// What each of them asks for.
    std::vector<ResourceIndex> resources;
};

struct Schedule {
    /// For each simulated task, its jobs in order.
    std::vector<std::vector<ScheduledJob>> jobs;
    std::vector<Interval> idle;
    /// When the blocked task was kept waiting by work of lower priority.
    std::vector<Interval> blocking;
    /// Before the instant that was asked for, if there were too many jobs.
    Time end;
    /// Tasks below the blocked one that cannot be blocked for as long. The blocking must be their own work, so they
    /// stay silent rather than suffer it.
    std::vector<TaskIndex> leftOut;
    /// The first, if there are several. The other jobs go on.
    std::optional<Deadlock> deadlock;

    [[nodiscard]] std::size_t misses() const;
    [[nodiscard]] std::size_t preemptions() const;
};

/// Which ready job runs. Among equals the running job stays, and then list order decides.
enum class Dispatch {
    FixedPriority,
    EarliestDeadline,
    /// In steps of the largest time that divides all of the set's, or of a multiple that leaves at most 2,000 steps.
    /// No analysis covers it.
    LeastLaxity,
};

struct SimulationOptions {
    Time until;
    /// Ignore offsets and delays: every task starts at 0 and releases densely.
    bool synchronous = false;
    /// The task that suffers its blocking, at its first release.
    std::optional<TaskIndex> blocked;
    std::size_t mostJobs = 100'000;
    /// In place of the set's scheduler.
    std::optional<Dispatch> dispatch;
    /// In place of list order: all tasks, from the highest priority down.
    std::vector<TaskIndex> priorities;
    /// The task that loses every tie.
    std::optional<TaskIndex> yields;
    /// Jobs that run for less than their WCET. Their sections end with them.
    std::map<JobRef, Time> executions;
    /// The section that a job takes, where they are alternatives. Any other job takes one whose resource is held when
    /// it is released, and else they take turns.
    std::map<JobRef, std::size_t> alternatives;
};

/// Runs one scenario for each of the first tasks; tasks without one stay silent. Jitter is at its worst: a task's first
/// job arrives that long before its offset, and no job is released before the offset, or later than it must be.
/// Under periodic arrivals the first job arrives at the offset, delays do not count, and a cyclic task that is not
/// silent goes round from its first frame.
Schedule simulate(const TimedSet& set, const std::vector<Scenario>& scenarios, const SimulationOptions& options);

} // namespace stepbound
