#pragma once

// A valid task set in whole ticks, with every default filled in: what all analyses read.

#include "core/model/validation.h"

#include <memory>

namespace stepbound {

/// A place in TimedSet::resources.
using ResourceIndex = std::size_t;

struct TimedSection {
    ResourceIndex resource = 0;
    Time start;
    Time end;
    /// end − start, unless rounding took some of that.
    Time length;
    /// The section of the same frame that it lies directly in.
    std::optional<std::size_t> outer;

    friend bool operator==(const TimedSection&, const TimedSection&) = default;
};

struct TimedFrame {
    Time wcet;
    Time separation;
    Time deadline;
    /// In the order in which they were written.
    std::vector<TimedSection> sections;
    /// Each job takes one of the sections, of which there are several.
    bool alternatives = false;

    friend bool operator==(const TimedFrame&, const TimedFrame&) = default;
};

struct TimedEdge {
    FrameIndex from = 0;
    FrameIndex to = 0;
    Time separation;

    friend auto operator<=>(const TimedEdge&, const TimedEdge&) = default;
};

struct TimedTask {
    std::vector<TimedFrame> frames;
    /// Any frame may follow any other, after that one's separation. `edges` is then empty.
    bool anyOrder = true;
    /// Sorted. A cyclic task is the graph that is one ring.
    std::vector<TimedEdge> edges;
    Time offset;
    Time jitter;
    Time blocking;
    /// The user's active scenario, as far as it is legal; nothing if none was chosen.
    std::optional<Scenario> chosen;
    std::map<std::size_t, Time> delays;
    bool preemptive = true;
    /// Written as FrameOrder::Cyclic, so that under periodic arrivals it starts with its first frame.
    bool cyclic = false;
    /// Set by withDerivedBlocking(): the blocker started before the critical instant, so it ends just short of
    /// `blocking`.
    bool blockedFromBefore = false;

    /// The least time from a job of one frame to a next job of the other; nothing if that cannot follow.
    [[nodiscard]] std::optional<Time> separation(FrameIndex from, FrameIndex to) const;
    /// The frames that may come next. Any frame may come first.
    [[nodiscard]] std::vector<FrameIndex> successors(std::optional<FrameIndex> last) const;
    /// These frames and all that can come after them, in order.
    [[nodiscard]] std::vector<FrameIndex> reachableFrom(std::vector<FrameIndex> starts) const;
    /// Round and round the list of frames, from the first. For a task that is not a graph.
    [[nodiscard]] Scenario inListedOrder() const;
    /// The scenario up to its first step that the task's order forbids.
    [[nodiscard]] Scenario legalPart(const Scenario& scenario) const;
    [[nodiscard]] Time largestWcet() const;
    [[nodiscard]] Time shortestDeadline() const;
    /// `never` if no job can follow another.
    [[nodiscard]] Time shortestSeparation() const;
    /// Whether no job can be due before an earlier one of this task.
    [[nodiscard]] bool deadlinesAreInOrder() const;
    [[nodiscard]] bool hasSections() const;
    [[nodiscard]] bool hasOneScenario() const { return frames.size() == 1; }

    friend bool operator==(const TimedTask&, const TimedTask&) = default;
};

struct TimedSet {
    Tick tick;
    std::vector<TimedTask> tasks;
    /// Where values had to be rounded to the safe side, the set rounded the other way. Bounds come from this set, and
    /// witnesses from that one. Read it through lenientTwinOf().
    std::shared_ptr<const TimedSet> lenient;
    Scheduler scheduler{};
    Arrivals arrivals{};
    Protocol protocol{};
    /// Their names, in the order of their first use.
    std::vector<std::string> resources;

    [[nodiscard]] bool hasSections() const;
    [[nodiscard]] bool isPreemptive() const;
    [[nodiscard]] bool hasJitter() const;
    [[nodiscard]] bool hasTypedBlocking() const;
    [[nodiscard]] bool hasRoundedDeadlines() const;
    /// All of them, in order.
    [[nodiscard]] std::vector<FrameRef> frames() const;
    /// No task can hold up a more urgent one, typed blocking aside.
    [[nodiscard]] bool isIndependent() const { return isPreemptive() && !hasSections(); }
    /// The deadline as it was written is at most this.
    [[nodiscard]] Time latestDeadline(FrameRef at) const { return (lenient ? *lenient : *this).frame(at).deadline; }
    /// Whether no job of the task can be due before an earlier one, wherever its deadlines lie between two ticks.
    [[nodiscard]] bool deadlinesAreInOrder(TaskIndex task) const;
    [[nodiscard]] const TimedFrame& frame(FrameRef at) const { return tasks.at(at.task).frames.at(at.frame); }
    [[nodiscard]] const TimedSection& section(SectionRef at) const { return frame(at.frame).sections.at(at.section); }
};

class InvalidTaskSet : public std::invalid_argument {
public:
    explicit InvalidTaskSet(const Problem& first)
        : std::invalid_argument("the task set is not valid; validate() lists why"), problem(first) {}

    Problem problem;
};

/// The one step from what is written to what is analysed. Throws InvalidTaskSet if validate() finds an error.
TimedSet timed(const TaskSet& set);

/// One task of a valid set, rounded to the safe side. Its resources are numbered as if it stood alone.
TimedTask timed(const Task& task, Tick tick);

/// Which way a value between two ticks goes.
struct Rounder {
    Tick tick;
    bool isSafe = true;

    /// More of it is harder.
    [[nodiscard]] Time work(const Decimal& value) const { return isSafe ? tick.ceil(value) : tick.floor(value); }
    /// More of it is easier.
    [[nodiscard]] Time room(const Decimal& value) const { return isSafe ? tick.floor(value) : tick.ceil(value); }
};

/// The set rounded the other way, or else itself. It has the policy that the set has now.
TimedSet lenientTwinOf(const TimedSet& set);

/// Only these of its tasks, in this order.
TimedSet withTasks(const TimedSet& set, const std::vector<TaskIndex>& tasks);

/// The set with its work (WCETs, sections, blocking) times one factor, and all other times times another.
/// Throws TimeOverflow.
TimedSet rescaled(TimedSet set, std::int64_t workFactor, std::int64_t timeFactor);

/// Whether the results of each hold for the other: they differ at most in names, scenarios, delays, and the offsets of
/// sporadic tasks. Those may still show a miss where the exact method has left a verdict open.
bool sameAnalysis(const TimedSet& left, const TimedSet& right);

} // namespace stepbound
