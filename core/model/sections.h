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

/// The names of the resources, in the order of their first use.
std::vector<std::string> resourcesOf(const std::vector<Task>& tasks);

} // namespace stepbound
