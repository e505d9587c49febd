#pragma once

// A bad case for one job, told compactly, and made into something that the simulator runs.

#include "core/schedule/simulator.h"

namespace stepbound {

struct Arrangement {
    /// A task whose first job has run for just over `served` at the critical instant.
    struct HeadStart {
        TaskIndex task = 0;
        Time served;
    };

    /// One for each task, released densely from the critical instant; from its offset, if arrivals are periodic.
    std::vector<Scenario> scenarios;
    /// The analysed job.
    JobRef job;
    /// How much later than it could the analysed job arrives.
    Time delay;
    /// In the order in which they start, each preempting the one before.
    std::vector<HeadStart> headStarts;
    /// The task that suffers its typed blocking.
    std::optional<TaskIndex> blocked;
    /// How long after the critical instant to look.
    Time until;
    /// Whether the analysed job's task loses every tie.
    bool yields = true;

    /// If there are any, one for each task: it starts there, and not at the critical instant.
    std::vector<Time> offsets;
    /// With offsets, how much later than they could these jobs arrive.
    std::map<JobRef, Time> delays;
    /// Jobs that run for less than their WCET.
    std::map<JobRef, Time> executions;
    /// The one of them that ends a fraction of a tick earlier still.
    std::optional<JobRef> endsJustShort;
    /// The section that a job takes, where they are alternatives.
    std::map<JobRef, std::size_t> alternatives;

    /// Gives the blocker's task a head start into that section, or into a job that cannot be preempted.
    void startBlocker(const TimedSet& set, FrameRef blocker, std::optional<std::size_t> section);
};

struct WorstCase {
    /// The set with this case's scenarios, offsets and delays. Read times through its tick, which is finer where a
    /// blocker must start, or a job must end, a fraction of a tick early.
    TimedSet set;
    std::vector<Scenario> scenarios;
    SimulationOptions options;
    JobRef job;
    Time criticalInstant;
    /// How many of its ticks make one of the analysed set's: a power of ten.
    std::int64_t fineness = 1;

    [[nodiscard]] Schedule schedule() const { return simulate(set, scenarios, options); }
    /// The job's response in the analysed set's ticks, rounded up to the value that an ever later blocker approaches.
    /// For a job that is not done, how long it has waited. Nothing if it has not been released.
    [[nodiscard]] std::optional<Time> responseIn(const Schedule& schedule) const;
};

/// A time of a replay in the set's own ticks: "just under 5" is 5.
inline Time inWholeTicks(Time fine, std::int64_t fineness) {
    return Time((fine.ticks() + fineness - 1) / fineness);
}

/// Throws TimeOverflow.
WorstCase replayOf(const TimedSet& set, const Arrangement& arrangement);

/// The set with the case as its own scenarios, offsets and delays. Under periodic arrivals, offsets stay as they are.
/// A set cannot say that a job ends early.
TaskSet withReleasesOf(TaskSet set, const WorstCase& worstCase);

// Their names in release 1.1.
inline WorstCase staged(const TimedSet& set, const Arrangement& arrangement) {
    return replayOf(set, arrangement);
}
inline TaskSet keeping(TaskSet set, const WorstCase& worstCase) {
    return withReleasesOf(std::move(set), worstCase);
}

} // namespace stepbound
