#pragma once

// The releases behind an excess or a response bound, for the simulator to judge.

#include "core/edf/responses.h"

namespace stepbound::edf {

struct ExcessCase {
    /// A frame whose job is due just at the excess.
    FrameRef frame;
    /// Nothing if the runs are too long to list.
    std::optional<Arrangement> arrangement;
};

/// One for each of up to `most` tasks that have a job due just then.
std::vector<ExcessCase> casesOfExcess(Demand& demand, const Excess& excess, std::size_t most);

/// The job with these terms, beside the scenarios that bring most work that is due before it and released before
/// `finish`. For tasks of one frame, that is the worst case.
Arrangement caseOfJob(Demand& demand, FrameRef frame, const JobTerms& terms, Time finish);

/// The frame's first job beside the steepest scenarios, where no equation says more.
Arrangement plainCase(Demand& demand, FrameRef frame);

} // namespace stepbound::edf
