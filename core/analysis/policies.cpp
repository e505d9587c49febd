// The only place that knows which name stands for which policy.

#include "core/analysis/policies.h"

#include "core/edf/edf.h"
#include "core/periodic/periodic.h"
#include "core/priority/fixed_priorities.h"

namespace stepbound {
namespace {

template <const Policy& (*Sporadic)()>
const Policy& withArrivals(Arrivals arrivals) {
    static const Periodic periodic(Sporadic());
    switch (arrivals) {
    case Arrivals::Sporadic:
        return Sporadic();
    case Arrivals::Periodic:
        return periodic;
    }
    throw std::invalid_argument("no such arrivals");
}

} // namespace

const Policy& policyOf(Scheduler scheduler, Arrivals arrivals) {
    switch (scheduler) {
    case Scheduler::FixedPriority:
        return withArrivals<fixedPriorities>(arrivals);
    case Scheduler::Edf:
        return withArrivals<edf::policy>(arrivals);
    }
    throw std::invalid_argument("no such scheduler");
}

std::unique_ptr<DispatchRule> dispatchRuleFor(const TimedSet& set, const SimulationOptions& options) {
    if (options.dispatch) {
        switch (*options.dispatch) {
        case Dispatch::FixedPriority:
            return fixedPriorities().dispatchRule(set, options);
        case Dispatch::EarliestDeadline:
            return edf::policy().dispatchRule(set, options);
        case Dispatch::LeastLaxity:
            return edf::leastLaxityFirst(set, options.until);
        }
    }
    return policyOf(set).dispatchRule(set, options);
}

} // namespace stepbound
