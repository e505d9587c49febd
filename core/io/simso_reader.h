#pragma once

#include "core/io/reading.h"

namespace stepbound::io {

/// Reads a SimSo simulation file from decoded text. The set has all its names, but is not yet validated.
TaskSet readSimSo(const QByteArray& text, const ReadOptions& options, std::vector<Remark>& remarks);

} // namespace stepbound::io
