#pragma once

// An event-driven, preemptive, fixed-priority simulator. It shares no logic with the analyses, so each checks the
// other.

#include "core/model/timed_set.h"

namespace stepbound {

struct Interval {
    Time from;
    Time until;

    friend bool operator==(const Interval&, const Interval&) = default;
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

    [[nodiscard]] std::optional<Time> response() const {
        return finish ? std::optional(*finish - arrival) : std::nullopt;
    }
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
};

struct SimulationOptions {
    Time until;
    /// Ignore offsets and delays: every task starts at 0 and releases densely.
    bool synchronous = false;
    /// The task that suffers its blocking, at its first release.
    std::optional<TaskIndex> blocked;
    std::size_t mostJobs = 100'000;
};

/// Runs one scenario for each of the first tasks; tasks without one stay silent. Jitter is at its worst: a task's first
/// job arrives that long before its offset, and no job is released before the offset, or later than it must be.
Schedule simulate(const TimedSet& set, const std::vector<Scenario>& scenarios, const SimulationOptions& options);

} // namespace stepbound
