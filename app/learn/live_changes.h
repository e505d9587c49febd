#pragma once

#include "core/model/task_set.h"

namespace stepbound::app {

/// What somebody has changed in a step's set, to be carried on to other steps.
struct LiveChanges {
    TaskSet written;
    TaskSet changed;

    /// Another step's set with these changes, wherever it agrees with `written`. One of other tasks stays as it is, and
    /// so does one that would not be valid.
    [[nodiscard]] TaskSet carriedInto(const TaskSet& set) const;
};

} // namespace stepbound::app
