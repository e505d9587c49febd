#pragma once

#include "core/response/options.h"

namespace stepbound {

/// The tasks' present places, listed from the new highest priority down.
using PriorityOrder = std::vector<TaskIndex>;

/// By shortest separation. Ties keep their order.
PriorityOrder rateMonotonic(const TimedSet& set);
/// By shortest deadline. Ties keep their order.
PriorityOrder deadlineMonotonic(const TimedSet& set);

struct Assignment {
    enum class Outcome {
        Found,
        /// The method accepts no order at all.
        NoneExists,
        /// The budget, a stop or a work limit came first.
        OutOfTime,
        /// Audsley's algorithm found none, but is not optimal for this set, so an order may still exist.
        NoneFound,
    };

    Outcome outcome = Outcome::OutOfTime;
    PriorityOrder order;
};

/// Audsley's assignment, under Method::Mrbf or Method::Exact. An order that already works is kept.
/// Under EDF no order does better than another.
Assignment assignPriorities(const TimedSet& set, Method method, Budget budget, const std::stop_token& stop = {});

TaskSet reordered(TaskSet set, const PriorityOrder& order);

} // namespace stepbound
