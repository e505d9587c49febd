#pragma once

// What the test and the exact search answer.

#include "core/model/ratio.h"
#include "core/schedule/arrangement.h"

namespace stepbound {

/// From best to worst, so that the verdict on a whole is the largest among its parts.
enum class Verdict { Schedulable, NotProven, Unschedulable };

enum class Method { Mrbf, Approximation, Exact };

/// Scenarios under which a job really takes `response`, or comes as near to it as one likes. worstCaseOf() replays it.
struct Witness {
    Time response;
    /// The analysed task's jobs. The last one takes `response`; the others are queued before it. In a periodic
    /// schedule or the set's own, only that last one.
    std::vector<FrameIndex> ownJobs;
    /// Tasks above that are missing here follow their steepest scenario. Read it through scenariosOf().
    std::map<TaskIndex, Scenario> above;
    /// The whole case, where it takes more than fixed priorities and dense releases from one instant; `above` is then
    /// empty. One without scenarios has periodicScenarios().
    std::optional<Arrangement> arrangement;
    /// The job was not done when the simulation ended, so it takes longer still.
    bool unfinished = false;
    /// It is part of a deadlock, or waits for one, and so never ends.
    bool deadlocked = false;
};

struct FrameResult {
    /// No job of the frame takes longer. Nothing: there is no bound, or (if `capped`) none was found.
    std::optional<Time> upper;
    /// A work limit loosened `upper`.
    bool capped = false;
    /// The tasks that can go before it can ask for more than the whole processor, so the response grows without end.
    bool overloaded = false;
    /// The worst case that is known. The test gives one only where it proves a miss.
    std::shared_ptr<const Witness> witness;
    Verdict verdict = Verdict::NotProven;
    /// A test has proven the deadline itself. If that was rounded, `upper` may be the tick after it.
    bool meetsDeadline = false;

    [[nodiscard]] std::optional<Time> lower() const {
        return witness ? std::optional(witness->response) : std::nullopt;
    }
    /// A job of it is known to miss its deadline by never ending.
    [[nodiscard]] bool deadlocks() const { return verdict == Verdict::Unschedulable && witness && witness->deadlocked; }
    /// Whether the true worst response is known.
    [[nodiscard]] bool closed() const { return overloaded || (witness && upper == witness->response); }
    /// `upper` in the set's unit, given the frame's deadline as it was written.
    [[nodiscard]] std::optional<Decimal> bound(Tick tick, const Decimal& deadline) const;
};

struct TaskResult {
    std::vector<FrameResult> frames;
    /// The share of the processor that the task can claim in the long run.
    Ratio slope;
    Verdict verdict = Verdict::Schedulable;
    /// Under fixed priorities, typed and derived together. Nothing if it has no bound, and under EDF.
    std::optional<Time> blocking;
};

/// Why some frames cannot be proven, however long the search.
enum class Obstacle {
    /// Under plain locks, a task waits for as long as those in between run.
    PlainLocks,
    /// Sections nest in a cycle: see Analysis::nestingCycle.
    Deadlock,
    /// No analysis covers non-preemptive tasks beside sections under plain locks, inheritance or the ceiling protocol,
    NonPreemptiveWithProtocol,
    /// nor EDF with one of these three,
    ProtocolUnderEdf,
    /// nor the stack resource policy with jitter.
    CeilingWithJitter,
};

/// Why a set without an obstacle is not proven.
enum class Undecided {
    /// The only reason for which a larger budget may help.
    OutOfTime,
    WorkLimit,
    /// It misses with its values rounded to the safe side, but not as far as is known with them rounded the other way.
    Rounding,
    /// The periodic schedule meets every deadline with full WCETs, but a job that ends early may make another late.
    EarlyEnd,
    /// The periodic schedule does not repeat within the jobs that can be simulated.
    LongHyperperiod,
    /// There are many periodic schedules, so the bound is that of sporadic arrivals, and none that was tried misses.
    SporadicBound,
    /// The bound on blocking is not always reached, and no schedule that was tried misses.
    BlockingBound,
    /// A job can be due before an earlier one of its task, and then the demand test is only sufficient.
    DeadlinesOutOfOrder,
};

/// The first instant at which EDF's demand and blocking exceed the time.
struct Excess {
    Time at;
    Time demand;
};

struct Analysis {
    Method method = Method::Mrbf;
    std::vector<TaskResult> tasks;
    Verdict verdict = Verdict::Schedulable;
    std::optional<Obstacle> obstacle;
    /// Each of these sections lies in one on the resource of the one before it, and the first in one on that of the
    /// last.
    std::vector<SectionRef> nestingCycle;
    /// Under EDF, of sporadic arrivals. Nothing if there is none, or a work limit came first.
    std::optional<Excess> excess;
    /// The exact method always says. The test does only where that method would not help.
    std::optional<Undecided> undecided;
    /// The budget or a stop ended the exact method before it had tried all that it can.
    bool outOfTime = false;

    [[nodiscard]] FrameResult& frame(FrameRef at) { return tasks.at(at.task).frames.at(at.frame); }
    [[nodiscard]] const FrameResult& frame(FrameRef at) const { return tasks.at(at.task).frames.at(at.frame); }
    /// The highest frame with the set's verdict; nothing if the set is schedulable.
    [[nodiscard]] std::optional<FrameRef> frameAtFault() const;
    /// The sum of the slopes, for display only.
    [[nodiscard]] double utilisation() const;
    void dropWitnesses();
    /// Derives the tasks' and the set's verdicts from those of the frames.
    void sumUpVerdicts();
};

/// When the witness's last job finishes, counted from the critical instant.
Time finishOf(const Witness& witness, const TimedTask& analysed);

/// The witness as one scenario for each task down to the analysed one, which comes last.
std::vector<Scenario> scenariosOf(const Witness& witness, const TimedSet& set, TaskIndex analysed);

} // namespace stepbound
