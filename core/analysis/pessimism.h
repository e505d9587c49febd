#pragma once

// Why the MRBF bound of a frame stands above its true response.

#include "core/request/step.h"
#include "core/response/analysis.h"

#include <stop_token>

namespace stepbound {

/// A step of an MRBF, and a scenario whose RBF reaches it.
struct SuppliedStep {
    Step step;
    Scenario scenario;
};

/// How the MRBF of one task above is pieced together, as far as the bound reads it.
struct TaskSupply {
    TaskIndex task = 0;
    /// Steps in a row share their scenario wherever one can supply them.
    std::vector<SuppliedStep> steps;
    /// There are more steps than are listed.
    bool abridged = false;
    /// No one scenario supplies all of the steps.
    bool mixesScenarios = false;
    /// What the MRBF charges at the idle instant, and what the witness really requests by then.
    Time charged;
    Time requested;
};

struct PessimismCause {
    /// When the witness's workload is all served and its job finishes (starts, if it is not preemptive), counted from
    /// the critical instant.
    Time idleInstant;
    /// The witness's blocking, queued work and WCET.
    Time ownWork;
    /// One for each task above.
    std::vector<TaskSupply> supplies;
};

/// Whether the bound's only pessimism is that an MRBF mixes scenarios: fixed priorities, sporadic arrivals, no
/// sections. For other sets, the two functions below give no supplies and no combinations.
bool hasCriticalInstant(const TimedSet& set);

PessimismCause explainPessimism(const TimedSet& set, FrameRef frame, Time bound, const Witness& witness);

/// Every combination of scenarios that matters to the frame, each with its response, worst first. A scenario that never
/// requests more than another does not matter. Nothing if there are more than `most`, or the frame has no bound.
std::optional<std::vector<Witness>> scenarioCombinations(const TimedSet& written, FrameRef frame, std::size_t most,
                                                         const std::stop_token& stop = {});

} // namespace stepbound
