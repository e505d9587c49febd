#pragma once

#include "core/response/options.h"

namespace stepbound {

/// The exact search under fixed priorities, of a set from withDerivedBlocking(). It does not look at sections.
Analysis prioritySearch(const TimedSet& set, const SearchOptions& options);

} // namespace stepbound
