#pragma once

// How far one number may move, with the MRBF test as the judge. Values are whole ticks of the set.
// A deadline or an edge that follows a separation moves with it. A WCET keeps room for its sections.

#include "core/model/validation.h"

#include <stop_token>

namespace stepbound {

struct Slack {
    /// With all else unchanged, the set is proven up to this WCET. Nothing if no WCET will do.
    std::optional<Decimal> largestWcet;
    /// Likewise, down to this separation. Under periodic arrivals it is that of sporadic ones, which holds for every
    /// longer period.
    std::optional<Decimal> shortestSeparation;
};

/// The set is valid. After a stop the result means nothing.
Slack slackOf(const TaskSet& set, FrameRef frame, const std::stop_token& stop = {});

/// One change after which the whole set is proven.
struct Mend {
    FrameRef frame;
    /// Field::Wcet, Field::Separation or Field::Deadline.
    Field field = Field::Wcet;
    Decimal from;
    Decimal to;
};

/// Up to `most` single changes, the smallest relative change first. None for a set that is proven already.
/// After a stop, those found so far.
std::vector<Mend> mendsFor(const TaskSet& set, std::size_t most, const std::stop_token& stop = {});

TaskSet mended(TaskSet set, const Mend& mend);

} // namespace stepbound
