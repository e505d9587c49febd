#pragma once

#include "core/io/set/table_preview.h"
#include "core/model/task_set.h"

namespace stepbound::io {

/// From all grids of a file to its set, which has all its names but is not yet validated. A preview that is asked for
/// is made even if this throws.
TaskSet readSheets(Grids sheets, const ReadOptions& options, std::vector<Remark>& remarks, UnusedList& unused,
                   TablePreview* preview);

} // namespace stepbound::io
