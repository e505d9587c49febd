#pragma once

#include "core/blocking/blocking.h"
#include "core/response/analysis.h"

namespace stepbound {

/// Turns the witnesses of the fixed-priority equations into cases with real blockers.
class Arranger {
public:
    explicit Arranger(const TimedSet& set);

    [[nodiscard]] const std::vector<Blocking>& blocking() const { return m_blocking; }
    [[nodiscard]] const std::vector<SectionRef>& nestingCycle() const { return m_cycle; }
    /// Without a witness, the frame's first job meets the steepest scenarios.
    Arrangement arrange(FrameRef frame, const Witness* witness);

private:
    bool startDeadlock(Arrangement& arrangement, FrameRef frame) const;
    void start(Arrangement& arrangement, FrameRef blocker, std::optional<std::size_t> section) const;

    const TimedSet& m_set;
    std::vector<Blocking> m_blocking;
    std::vector<SectionRef> m_cycle;
    std::vector<Scenario> m_steepest;
};

} // namespace stepbound
