#pragma once

#include "core/policy/policy.h"

namespace stepbound {

/// Any scheduler, with periodic arrivals. Its derivation stays that of sporadic ones.
class Periodic final : public Policy {
public:
    explicit Periodic(const Policy& scheduler) : m_scheduler(scheduler) {}

    [[nodiscard]] Analysis analyse(const TimedSet& set, const AnalysisOptions& options) const override;
    [[nodiscard]] Arrangement arrange(const TimedSet& set, FrameRef frame, const Witness* witness) const override;
    [[nodiscard]] std::unique_ptr<Equation> equation(const TimedSet& set, TaskIndex task,
                                                     Interference interference) const override {
        return m_scheduler.equation(set, task, interference);
    }
    [[nodiscard]] std::unique_ptr<DispatchRule> dispatchRule(const TimedSet& set,
                                                             const SimulationOptions& options) const override {
        return m_scheduler.dispatchRule(set, options);
    }

    [[nodiscard]] Test test() const override { return m_scheduler.test(); }
    [[nodiscard]] bool ranksTasks() const override { return m_scheduler.ranksTasks(); }
    [[nodiscard]] bool hasCriticalInstant(const TimedSet& /*set*/) const override { return false; }
    [[nodiscard]] bool isPredictable(const TimedSet& set) const override { return m_scheduler.isPredictable(set); }
    [[nodiscard]] bool audsleyIsOptimal(const TimedSet& set, Method method) const override;
    [[nodiscard]] Sustainability sustainability(const TimedSet& set, TaskIndex task, Relaxation change) const override;
    void keepRealWitnesses(const TimedSet& set, Analysis& ofTwin) const override;

private:
    const Policy& m_scheduler;
};

} // namespace stepbound
