#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/remark.h"
#include "core/model/validation.h"

namespace stepbound::io {

inline constexpr std::string_view firstFormat = "stepbound/1";
/// Adds schedulers, arrivals, protocols, preemption and sections.
inline constexpr std::string_view secondFormat = "stepbound/2";

/// The value of "format" at the top of a JSON text; empty if there is none.
std::string formatOf(const QByteArray& text);

/// Reads a task-set file from decoded text. The set has all its names, but is not yet validated.
TaskSet readJson(const QByteArray& text, std::vector<Remark>& remarks);

} // namespace stepbound::io
