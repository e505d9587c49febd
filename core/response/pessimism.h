#pragma once

// A released path, kept for other programs.

#include "core/analysis/pessimism.h"

namespace stepbound {

inline bool mixesScenariosOnly(const TimedSet& set) {
    return hasCriticalInstant(set);
}

} // namespace stepbound
