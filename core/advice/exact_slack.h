#pragma once

// How far one number may move, with the exact search as the judge.

#include "core/response/exact_search.h"
#include "core/response/slack.h"

namespace stepbound {

struct ExactSlack {
    /// Proven, and never less than the test's.
    Slack slack;
    /// Beyond that value the set really misses; if there is none, it does at every value.
    bool wcetIsTight = false;
    bool separationIsTight = false;
};

struct SlackOptions {
    /// For the search of both limits. With none, they are the test's.
    Budget budget{1};
    /// A limit with fewer significant digits than these, that lies between two ticks, gets up to three more decimals.
    int leastDigits = 0;
    std::stop_token stop;
};

/// The set is valid. After a stop the result means nothing.
ExactSlack exactSlackOf(const TaskSet& set, FrameRef frame, const SlackOptions& options);

} // namespace stepbound
