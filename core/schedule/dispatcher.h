#pragma once

// Who runs, and why. The simulator and the checking of exercises both ask here.

#include "core/schedule/dispatch_rule.h"

#include <set>
#include <span>

namespace stepbound {

struct Decision {
    struct Lock {
        JobRef job;
        ResourceIndex resource = 0;
    };
    struct Waiter {
        JobRef job;
        /// It has no interval yet.
        Wait wait;
    };

    /// Nothing if the processor is idle.
    std::optional<JobRef> job;
    /// What runs is the typed blocking that goes just ahead of that job.
    bool isBlocking = false;
    Choice why = Choice::Idle;
    /// Unless a job is released, it holds for this long: until the job ends, locks or unlocks, or a timer expires.
    Time length = never;
    /// The task with whose urgency the job runs, if not its own.
    std::optional<TaskIndex> boost;
    /// The job that loses the processor, although it could have gone on.
    std::optional<JobRef> preempted;
    /// Taken at this instant, also by jobs that then have to wait.
    std::vector<Lock> locks;
    /// The jobs that are held up against the order of urgency.
    std::vector<Waiter> waiters;
    /// Its instant is left to the caller.
    std::optional<Deadlock> deadlock;

    /// Null if the job is not among the waiters.
    [[nodiscard]] const Wait* waitOf(JobRef waiter) const;
};

/// Tell it each release, ask for a decision, and tell it for how long that was followed.
class Dispatcher {
public:
    struct Progress {
        std::vector<ResourceIndex> freed;
        bool isDone = false;
    };

    /// Both must outlive it.
    Dispatcher(const TimedSet& set, const SimulationOptions& options);

    [[nodiscard]] const DispatchRule& rule() const { return *m_rule; }

    /// False if the job has no work, and so is done at once.
    bool release(JobRef job, FrameIndex frame, Time deadline);
    /// The job that would run if the task did.
    [[nodiscard]] std::optional<JobRef> nextJobOf(TaskIndex task) const;

    /// The favoured task wins any tie. The result holds until the next call.
    const Decision& decide(std::optional<TaskIndex> favoured = {});
    /// Follows the last decision, for no longer than its length.
    Progress run(Time length);

private:
    /// Work that is released and not finished.
    struct Work {
        JobRef job;
        FrameIndex frame = 0;
        Time deadline;
        bool isBlocking = false;
        Time execution;
        Time served;
        /// Its sections that are still to be locked, the next one last.
        std::vector<const TimedSection*> ahead;
        /// Those that it holds, the innermost last.
        std::vector<const TimedSection*> held;
    };
    /// The order among one task's work.
    using Turn = std::tuple<Time, std::size_t, bool>;
    struct Claim {
        Time urgency;
        bool yields = false;
        TaskIndex task = 0;

        auto operator<=>(const Claim&) const = default;
    };
    struct Queue {
        std::map<Turn, Work> works;
        /// That of the first of them.
        std::optional<Claim> claim;
    };

    [[nodiscard]] Turn turnOf(const Work& work) const;
    [[nodiscard]] Time urgencyOf(const Work& work) const;
    Work& firstWorkOf(TaskIndex task) { return m_queues[task].works.begin()->second; }
    Work& holderOf(const Wait& wait);
    [[nodiscard]] std::span<const TimedSection> sectionsOf(JobRef job, const TimedFrame& frame) const;
    void enqueue(Work work);
    void renewClaim(TaskIndex task);

    Work* choose(std::optional<TaskIndex> favoured);
    [[nodiscard]] bool cannotBePreempted(const Work& work) const;
    bool staysOnATie(const Work& running);
    Work* runnerFor(TaskIndex task);
    Work* endOfChain(Work& claimant);
    std::optional<Wait> passLocks(Work& work, const Work& claimant);
    void noteWait(JobRef job, const Wait& wait);
    void passOver(const Work& runner, const Wait& wait);
    /// The most urgent claim of another task that is no more urgent than the work.
    [[nodiscard]] const Claim* nextClaimAfter(const Work& work) const;
    [[nodiscard]] std::optional<TaskIndex> ceilingBoostOf(const Work& work) const;

    const TimedSet& m_set;
    const SimulationOptions& m_options;
    std::unique_ptr<DispatchRule> m_rule;
    ProtocolRules m_protocol;
    Locks m_locks;
    std::vector<Queue> m_queues;
    std::set<Claim> m_claims;
    /// Unfinished work that has run, in the order of its starts.
    std::vector<Work*> m_started;
    Work* m_running = nullptr;
    Decision m_decision;
};

} // namespace stepbound
