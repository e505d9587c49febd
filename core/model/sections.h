#pragma once

#include "core/model/task_set.h"

namespace stepbound {

/// Where a section lies in its frame's execution: [start, end).
struct SectionSpan {
    Decimal start;
    Decimal end;
    /// The innermost other section that this one starts in.
    std::optional<std::size_t> outer;
};

/// One for each of the frame's sections, with the default starts filled in.
std::vector<SectionSpan> spansOf(const Frame& frame);

/// Whether the sections, unless they nest, are too long for one job to take them all.
bool mustBeAlternatives(const Frame& frame);
bool hasAlternatives(const TaskSet& set);

/// The names of the resources, in the order of their first use.
std::vector<std::string> resourcesOf(const std::vector<Task>& tasks);

} // namespace stepbound
