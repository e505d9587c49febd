#pragma once

#include "core/response/working.h"

namespace stepbound {

class Equation;

/// The response-time equation of one task. It extends its curves as they are read, so one thread uses it at a time.
/// It is always that of sporadic arrivals. Under EDF it knows MRBFs only, and evaluate() and outline() speak of the
/// frame that was last derived. Where no analysis gives a bound, a derivation has no iterations.
class ResponseEquation {
public:
    ResponseEquation(std::shared_ptr<const TimedSet> set, TaskIndex task, Interference interference = {});
    ResponseEquation(ResponseEquation&&) noexcept;
    ResponseEquation& operator=(ResponseEquation&&) noexcept;
    ~ResponseEquation();

    Derivation derive(FrameIndex frame);
    /// The equation's right-hand side at any instant.
    Iteration evaluate(Time ownWork, Time at);
    WorkloadOutline outline(Time from, Time until, std::size_t mostPieces);
    /// Nothing unless the interference is the approximation.
    std::optional<ApproximationFacts> approximation();

private:
    std::shared_ptr<const TimedSet> m_set;
    TaskIndex m_task;
    std::unique_ptr<Equation> m_equation;
    /// A tick, where releases at the instant count too.
    Time m_lookAhead;
};

} // namespace stepbound
