#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/remark.h"
#include "core/io/common/unused.h"
#include "core/model/validation.h"

namespace stepbound::io {

/// Why other XML is not read by itself.
QString notSimSo();

/// Reads a SimSo simulation file from decoded text. The set has all its names, but is not yet validated.
TaskSet readSimSo(const QByteArray& text, const ReadOptions& options, std::vector<Remark>& remarks, UnusedList& unused);

} // namespace stepbound::io
