#pragma once

#include "core/io/json/json_members.h"

namespace stepbound::app {

/// The set after a lesson's change, such as {"t1/a": {"wcet": 2}, "t1": {"scenario": ["a", "b"]}}. It is valid, or
/// else a ReadError says why not.
TaskSet changed(TaskSet set, const io::JsonTree::Value& change, const io::Where& where,
                std::vector<io::Remark>& remarks);

} // namespace stepbound::app
