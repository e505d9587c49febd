#pragma once

#include "core/model/task_set.h"

namespace stepbound {

/// Names unnamed tasks t1, t2, … and unnamed frames a, b, …, after their places, and avoids the names in use.
void fillInNames(TaskSet& set);

} // namespace stepbound
