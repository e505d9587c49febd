#pragma once

#include "core/model/task_set.h"

namespace stepbound::app {

/// What a set makes use of. The window shows only the parts that these call for.
struct Traits {
    static Traits of(const TaskSet& set);

    /// Some task has several frames. Without that, the window speaks the textbook's language.
    bool frames = false;
    /// The frames of some task follow a cycle or a graph.
    bool frameOrder = false;
    bool edf = false;
    bool periodic = false;
    bool sections = false;
    bool nonPreemptive = false;
    bool offsets = false;
    /// The user has chosen scenarios, offsets or delays.
    bool ownCase = false;

    /// Tasks can hold each other up against the order of urgency.
    [[nodiscard]] bool blocking() const { return sections || nonPreemptive; }

    friend bool operator==(const Traits&, const Traits&) = default;
};

} // namespace stepbound::app
