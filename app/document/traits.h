#pragma once

#include "core/model/task_set.h"
#include "core/policy/policy.h"

namespace stepbound::app {

/// What a set makes use of. The window shows only the parts that these call for.
struct Traits {
    static Traits of(const TaskSet& set);

    /// Some task has several frames. Without that, the window speaks the textbook's language.
    bool frames = false;
    /// The frames of some task follow a cycle or a graph.
    bool frameOrder = false;
    /// What its policy says of itself.
    Policy::Test test = Policy::Test::ResponseTimes;
    bool ranksTasks = true;
    bool exactArrivals = false;
    bool sections = false;
    bool nonPreemptive = false;
    bool offsets = false;
    bool jitter = false;
    bool typedBlocking = false;
    /// The user has chosen scenarios, offsets or delays.
    bool ownCase = false;

    [[nodiscard]] bool testsDemand() const { return test == Policy::Test::Demand; }
    /// The quick test piles up MRBFs, each of which may mix scenarios.
    [[nodiscard]] bool testsMrbfs() const { return frames && test == Policy::Test::ResponseTimes; }
    /// Tasks can hold each other up against the order of urgency.
    [[nodiscard]] bool blocking() const { return sections || nonPreemptive; }

    /// The tasks of a first homework.
    [[nodiscard]] bool plain() const { return !frames && !blocking() && !typedBlocking; }

    friend bool operator==(const Traits&, const Traits&) = default;
};

} // namespace stepbound::app
