#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/remark.h"
#include "core/io/set/table_preview.h"
#include "core/model/validation.h"

namespace stepbound::io {

/// Reads a table from decoded text. The set has all its names, but is not yet validated.
TaskSet readTable(std::string_view text, const ReadOptions& options, std::vector<Remark>& remarks);

TablePreview previewOf(std::string_view text, const ReadOptions& options);

} // namespace stepbound::io
