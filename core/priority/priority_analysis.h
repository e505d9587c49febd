#pragma once

#include "core/response/options.h"

namespace stepbound {

/// Sporadic arrivals under fixed priorities, with any blocking.
Analysis analyseFixedPriorities(const TimedSet& set, const AnalysisOptions& options);

} // namespace stepbound
