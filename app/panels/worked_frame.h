#pragma once

#include "app/panels/scene.h"
#include "core/response/derivation.h"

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
    /// What this equation says of the frame. Chosen scenarios prove nothing about the others, but a miss is a miss.
    [[nodiscard]] Verdict verdict(const Scene& scene) const {
        if (derivation.response && *derivation.response <= scene.timed->frame(frame).deadline) {
            return Verdict::Schedulable;
        }
        const auto misses = [this](const auto& results) {
            return results && results->frame(frame).verdict == Verdict::Unschedulable;
        };
        return misses(scene.test) || misses(scene.search) ? Verdict::Unschedulable : Verdict::NotProven;
    }
};

} // namespace stepbound::app
