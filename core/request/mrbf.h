#pragma once

#include "core/request/bounds.h"
#include "core/request/step.h"
#include "core/request/work_limit.h"

namespace stepbound {

class StepMerge;

/// The most that any scenario of a task requests in [0, t). Steps are found as they are asked for, until they repeat;
/// from then on any instant costs the same. One thread uses it at a time.
class Mrbf final : public RequestCurve {
public:
    explicit Mrbf(const TimedTask& task, const WorkLimit& limit = WorkLimit());
    Mrbf(Mrbf&&) noexcept;
    Mrbf& operator=(Mrbf&&) noexcept;
    ~Mrbf() override;

    Plateau plateauAt(Time t) override;
    std::optional<Period> pattern() override;
    [[nodiscard]] Time exactUntil() const override;
    /// Whether the value at t is only a bound, because the work limit came first.
    bool cappedAt(Time t);
    /// The shortest period and its earliest start. Nothing if the work limit comes first, or the curve ends flat.
    std::optional<Period> period();
    /// A scenario whose RBF equals the MRBF at t. Nothing if capped there, or if it has more than `mostJobs` jobs.
    std::optional<Scenario> scenarioReaching(Time t, std::size_t mostJobs = 10'000);
    [[nodiscard]] const Bounds& bounds() const { return m_bounds; }

private:
    Bounds m_bounds;
    /// Null for a task whose MRBF is the RBF of its steepest frame, as a sporadic task's is.
    std::unique_ptr<StepMerge> m_merge;
};

} // namespace stepbound
