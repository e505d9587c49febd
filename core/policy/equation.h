#pragma once

#include "core/response/working.h"
#include "core/response/workload.h"

namespace stepbound {

/// A policy's response-time equation for one task, which ResponseEquation iterates and outlines.
class Equation {
public:
    virtual ~Equation() = default;

    /// False where no analysis gives a bound.
    [[nodiscard]] virtual bool exists() const = 0;
    /// All of the frame's derivation but its iterations.
    virtual Derivation termsOf(FrameIndex frame) = 0;
    /// What goes before the job of the frame that was last asked for.
    [[nodiscard]] virtual const std::vector<Workload::Share>& shares() const = 0;
    /// What stands for the other tasks. A policy need not offer every kind.
    [[nodiscard]] virtual Interference interference() const = 0;
};

} // namespace stepbound
