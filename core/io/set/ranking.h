#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/remark.h"
#include "core/model/validation.h"

namespace stepbound::io {

/// Sorts the tasks by their priority numbers, one for each. Ties keep their order, with a warning.
void sortByPriority(TaskSet& set, const std::vector<Decimal>& priorities, UrgentPriority urgent,
                    std::vector<Remark>& remarks);

/// Whether tasks with longer deadlines mostly stand above those with shorter ones.
bool looksReversed(const TaskSet& set);

} // namespace stepbound::io
