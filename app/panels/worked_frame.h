#pragma once

#include "app/panels/scene.h"
#include "core/analysis/response_equation.h"

namespace stepbound::app {

/// The response-time equation of one frame, and what the core made of it.
struct WorkedFrame {
    WorkedFrame(std::shared_ptr<const TimedSet> set, FrameRef worked, Interference standIn)
        : frame(worked), interference(standIn), equation(std::move(set), worked.task, standIn),
          derivation(equation.derive(worked.frame)), approximation(equation.approximation()) {}

    FrameRef frame;
    Interference interference;
    ResponseEquation equation;
    Derivation derivation;
    std::optional<ApproximationFacts> approximation;

    /// The worst job's arrival, from which its response and its deadline count.
    [[nodiscard]] Time arrival(const TimedSet& set) const {
        return derivation.jobs.empty() ? zeroTime - set.tasks[frame.task].jitter : derivation.jobs.back().arrival;
    }
    /// Where the iteration ends: at the job's finish, or at its start if it cannot be preempted. There is a job.
    [[nodiscard]] Time fixedPoint() const {
        return derivation.solvesForStart && !derivation.iterations.empty() ? derivation.iterations.back().to
                                                                           : derivation.jobs.back().finish;
    }

    [[nodiscard]] bool isOfScenarios() const { return interference.kind == Interference::Kind::ChosenScenarios; }
};

} // namespace stepbound::app
