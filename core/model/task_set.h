#pragma once

// A task set as its author wrote it. Analyses read the TimedSet that is made from it.

#include "core/model/decimal.h"
#include "core/model/policy.h"
#include "core/model/scenario.h"

#include <map>
#include <string>

namespace stepbound {

/// A frame holds the resource over [start, start + length) of its own execution.
struct Section {
    std::string resource;
    Decimal length;
    /// Without one, it starts at the latest end of the sections before it, or at 0.
    std::optional<Decimal> start;
    UnknownKeys unknown;

    friend bool operator==(const Section&, const Section&) = default;
};

struct Frame {
    std::string name;
    Decimal wcet;
    Decimal separation;
    /// Without one, the deadline follows the separation.
    std::optional<Decimal> deadline;
    UnknownKeys unknown;
    /// They nest or are apart. Of two with the same span, the first is the outer one.
    std::vector<Section> sections;
    /// Each job takes one of the sections. So they do not nest, start at 0 by default, and may add up to any length.
    bool alternatives = false;

    [[nodiscard]] Decimal effectiveDeadline() const { return deadline.value_or(separation); }

    friend bool operator==(const Frame&, const Frame&) = default;
};

struct Edge {
    FrameIndex from = 0;
    FrameIndex to = 0;
    /// Without one, the edge takes the separation of its source.
    std::optional<Decimal> separation;
    UnknownKeys unknown;

    friend bool operator==(const Edge&, const Edge&) = default;
};

enum class FrameOrder { Any, Cyclic, Graph };

struct Task {
    std::string name;
    std::vector<Frame> frames;
    FrameOrder order = FrameOrder::Any;
    /// Used by FrameOrder::Graph only, but always kept, so that switching the order loses nothing.
    std::vector<Edge> edges;
    Decimal offset;
    Decimal jitter;
    Decimal blocking;
    /// The scenarios that the user chose. They never change a bound, but their schedule may show a miss.
    std::vector<Scenario> scenarios;
    /// The one of them that the schedule and the paper's equation 1 use.
    std::size_t activeScenario = 0;
    /// Extra time before a job (counted from 0) arrives in the schedule.
    std::map<std::size_t, Decimal> delays;
    UnknownKeys unknown;
    bool preemptive = true;

    friend bool operator==(const Task&, const Task&) = default;
};

struct TaskSet {
    std::string name;
    /// A label only.
    std::string unit;
    std::string notes;
    /// Highest priority first.
    std::vector<Task> tasks;
    UnknownKeys unknown;
    Scheduler scheduler{};
    Arrivals arrivals{};
    Protocol protocol{};

    [[nodiscard]] const Frame& frame(FrameRef at) const { return tasks.at(at.task).frames.at(at.frame); }
    [[nodiscard]] Frame& frame(FrameRef at) { return tasks.at(at.task).frames.at(at.frame); }

    friend bool operator==(const TaskSet&, const TaskSet&) = default;
};

} // namespace stepbound
