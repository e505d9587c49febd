#pragma once

#include "core/response/options.h"

namespace stepbound {

/// The MRBF test under fixed priorities, of a set from withDerivedBlocking(). It does not look at sections.
Analysis priorityTest(const TimedSet& set, const TestOptions& options);

} // namespace stepbound
