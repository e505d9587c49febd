#pragma once

#include "core/edf/demand.h"

namespace stepbound::edf {

/// Solves  work + Σ min(MRBF_j(t + J_j), DBF_j(d)) ≤ t.  It remembers where it last read each curve.
class BusyWindow {
public:
    struct Solution {
        Time finish;
        /// No later deadline up to this one lets more of the tasks' work in.
        Time until;
    };

    explicit BusyWindow(Demand& demand)
        : m_demand(demand), m_set(demand.set()), m_requested(m_set.tasks.size()), m_due(m_set.tasks.size()) {}

    /// The least t > 0, which the caller knows to be at least `from`. Nothing if the effort runs out.
    std::optional<Solution> solve(Time deadline, Time work, std::optional<TaskIndex> without, Time from,
                                  Effort& effort);

private:
    /// A value of a curve, and the stretch over which it is known to hold.
    struct Known {
        Time value;
        Time since = never;
        Time until;
    };

    Demand& m_demand;
    const TimedSet& m_set;
    std::vector<Known> m_requested;
    std::vector<Known> m_due;
};

} // namespace stepbound::edf
