#pragma once

#include "core/policy/equation.h"

namespace stepbound {

std::unique_ptr<Equation> priorityEquation(const TimedSet& set, TaskIndex task, Interference interference);

} // namespace stepbound
