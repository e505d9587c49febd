#pragma once

#include "core/policy/equation.h"

namespace stepbound::edf {

/// It knows MRBFs only.
std::unique_ptr<Equation> equationOf(const TimedSet& set, TaskIndex task);

} // namespace stepbound::edf
