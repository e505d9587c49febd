#pragma once

#include "core/search/survival.h"

namespace stepbound::exact {

/// Asks whether some scenarios keep the processor busy past a target: work + Σ RBF(t) > t for every t up to it.
/// It narrows each task's envelope by what the others leave to it, tries one scenario for each, and where those fall
/// short splits on how much one task has requested by then. It can be paused, and its target raised, at any point.
class OverrunSearch {
public:
    enum class Outcome { Found, Impossible, Paused };

    OverrunSearch(std::shared_ptr<const InterferingTasks> interfering, Time work, Time target);

    Outcome advance(const Slice& slice);
    /// What was ruled out stays ruled out.
    void raiseTarget(Time target) { m_target = std::max(m_target, target); }

    [[nodiscard]] Time target() const { return m_target; }
    /// No busy period is longer, given what has been ruled out.
    [[nodiscard]] Time upperBound() const;
    /// After Found: each task's scenario.
    [[nodiscard]] const std::vector<Scenario>& found() const { return m_found; }
    /// Roughly, the steps that it holds in memory.
    [[nodiscard]] std::size_t size() const;

private:
    /// What a branch knows about one task.
    struct Domain {
        /// The most with which the task is credited.
        Staircase envelope;
        /// The floors that the branch has set, and all those that the envelope was last narrowed by.
        std::vector<Floor> floors;
        std::shared_ptr<const Survival> survival;
    };

    struct Node {
        std::vector<std::shared_ptr<const Domain>> domains;
        Staircase sum;
    };

    /// An instant, and by how much the sum exceeds what keeps the processor busy there.
    struct Slack {
        Time instant;
        Time amount;
    };

    enum class Narrowing { Same, Narrowed, Empty };

    [[nodiscard]] std::vector<Slack> slacksOf(const Staircase& sum) const;
    Narrowing narrow(Node& node, TaskIndex task, const std::vector<Floor>& moreFloors) const;
    std::optional<Outcome> propagate(Node& node, const Slice& slice) const;
    std::optional<Outcome> dive(const Slice& slice);
    void split(TaskIndex task, Time instant, Time reached);

    std::shared_ptr<const InterferingTasks> m_interfering;
    Time m_work;
    Time m_target;
    std::vector<Node> m_open;
    std::vector<Scenario> m_found;
};

} // namespace stepbound::exact
