#pragma once

// How far one number may move. A deadline or an edge that follows a separation moves with it. A WCET keeps room for its
// sections.

#include "core/advice/parameter.h"
#include "core/response/options.h"

namespace stepbound {

struct Slack {
    /// With all else unchanged, the set is proven up to this WCET. Nothing if none was found to do.
    std::optional<Decimal> largestWcet;
    /// Likewise, down to this separation. Under periodic arrivals it is that of sporadic ones, which holds for every
    /// longer period. Where a later deadline can hurt and follows the separation, it speaks only of the values up to
    /// the present one, or of itself if the set is not proven as it is.
    std::optional<Decimal> shortestSeparation;
};

/// With the test as the judge. The set is valid. After a stop the result means nothing.
Slack slackOf(const TaskSet& set, FrameRef frame, const std::stop_token& stop = {});

struct ExactSlack {
    /// Proven, and never less than the test's.
    Slack slack;
    /// Beyond that value the set really misses; if there is none, it does at every value that its tick can hold.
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

/// With the exact search as the judge. The set is valid. After a stop the result means nothing.
ExactSlack exactSlackOf(const TaskSet& set, FrameRef frame, const SlackOptions& options);

struct WrittenLimit {
    /// The hardest value that is proven, as in Slack. Nothing if none was found.
    std::optional<Decimal> value;
    /// Beyond it the set really misses.
    bool isTight = false;
};

/// Of a WCET, a separation or a deadline. After a stop the result means nothing.
WrittenLimit limitOf(TaskSet set, Parameter parameter, const SlackOptions& options);

} // namespace stepbound
