#pragma once

#include "core/io/common/remark.h"
#include "core/io/json/json_tree.h"
#include "core/model/validation.h"

namespace stepbound::io {

inline constexpr std::string_view firstFormat = "stepbound/1";
/// Adds schedulers, arrivals, protocols, preemption and sections.
inline constexpr std::string_view secondFormat = "stepbound/2";

bool isLesson(const JsonTree::Value& root);
/// It names one of our formats, or has tasks with frames. Anything else is someone else's JSON.
bool isTaskSetFile(const JsonTree::Value& root);

/// The set has all its names, but is not yet validated.
TaskSet readJson(const JsonTree::Value& root, std::vector<Remark>& remarks);

} // namespace stepbound::io
