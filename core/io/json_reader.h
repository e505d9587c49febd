#pragma once

#include "core/io/reading.h"

namespace stepbound::io {

inline constexpr std::string_view currentFormat = "stepbound/1";

/// Reads a task-set file from decoded text. The set has all its names, but is not yet validated.
TaskSet readJson(const QByteArray& text, std::vector<Remark>& remarks);

} // namespace stepbound::io
