#pragma once

#include "core/request/bounds.h"
#include "core/request/step.h"

namespace stepbound {

/// The request bound function of one scenario, released densely from 0. Only the scenario's legal part counts.
class Rbf final : public RequestCurve {
public:
    Rbf(const TimedTask& task, const Scenario& scenario);

    Plateau plateauAt(Time t) override;
    std::optional<Period> pattern() override;
    /// The number of jobs released in [0, t).
    [[nodiscard]] std::size_t jobsBefore(Time t) const;
    /// Nothing if the scenario stops.
    [[nodiscard]] const std::optional<Period>& period() const { return m_period; }
    [[nodiscard]] Ratio slope() const { return m_period ? Ratio::of(m_period->rise, m_period->length) : Ratio{}; }
    /// A line that the curve never exceeds.
    [[nodiscard]] Line upperLine() const;

private:
    /// One for each listed job.
    std::vector<Step> m_jobs;
    std::optional<Period> m_period;
    std::size_t m_jobsPerPeriod = 0;
};

} // namespace stepbound
