#include "core/advice/sustainability.h"

#include "core/analysis/policies.h"

namespace stepbound {

Sustainability sustainabilityOf(Parameter parameter, const TaskSet& set, const TimedSet& timedSet) {
    const auto of = [&](Relaxation change) {
        return policyOf(timedSet).sustainability(timedSet, parameter.frame.task, change);
    };
    switch (parameter.kind) {
    case Parameter::Kind::Wcet:
        return of(Relaxation::LessWork);
    case Parameter::Kind::Speed:
        return of(Relaxation::FasterProcessor);
    case Parameter::Kind::Deadline:
        return of(Relaxation::LaterDeadline);
    case Parameter::Kind::Separation:
        return set.frame(parameter.frame).deadline
                   ? of(Relaxation::LongerSeparation)
                   : std::min(of(Relaxation::LongerSeparation), of(Relaxation::LaterDeadline));
    }
    return Sustainability::None;
}

Arrivals arrivalsToJudge(Parameter parameter, const TimedSet& set) {
    const bool canHurt =
        parameter.kind == Parameter::Kind::Separation &&
        policyOf(set).sustainability(set, parameter.frame.task, Relaxation::LongerSeparation) == Sustainability::None;
    return canHurt ? mostGeneralArrivals : set.arrivals;
}

} // namespace stepbound
