#pragma once

#include "core/io/common/keywords.h"
#include "core/io/common/remark.h"
#include "core/io/common/unused.h"
#include "core/io/json/json_tree.h"
#include "core/model/validation.h"

namespace stepbound::io {

enum class FileFormat {
    First,
    /// Adds schedulers, arrivals, protocols, preemption and sections.
    Second,
    /// Adds fractions, and sections that are alternatives.
    Third,
};

template <>
inline constexpr std::array keywords<FileFormat>{"stepbound/1", "stepbound/2", "stepbound/3"};

/// Keys that the third format sets aside. They would change the verdict, so a file that has one is refused.
inline constexpr std::array<std::string_view, 4> reservedSetKeys{"contextSwitch", "reservation", "minorCycle",
                                                                 "slicing"};
inline constexpr std::array<std::string_view, 2> reservedTaskKeys{"job", "server"};

bool isLesson(const JsonTree::Value& root);
/// It names one of our formats, or has tasks with frames. Anything else is someone else's JSON.
bool isTaskSetFile(const JsonTree::Value& root);

/// The set has all its names, but is not yet validated.
TaskSet readJson(const JsonTree::Value& root, std::vector<Remark>& remarks, UnusedList& unused);

} // namespace stepbound::io
