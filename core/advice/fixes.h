#pragma once

// Single changes after which a set that fails is proven.

#include "core/advice/priorities.h"
#include "core/advice/slack.h"
#include "core/analysis/analyse.h"

#include <variant>

namespace stepbound {

/// A change to one number. A deadline or an edge that follows a separation moves with it.
struct TimingFix {
    FrameRef frame;
    /// Field::Wcet, Field::Separation or Field::Deadline.
    Field field = Field::Wcet;
    Decimal from;
    Decimal to;
};

/// Up to `most` of them, by the test, the smallest relative change first. None for a set that is proven already.
/// After a stop, those found so far.
std::vector<TimingFix> timingFixesFor(const TaskSet& set, std::size_t most, const std::stop_token& stop = {});

/// Another order of priorities, scheduler or protocol costs no time.
using Fix = std::variant<PriorityOrder, Scheduler, Protocol, TimingFix>;

/// The free fixes, and then up to `mostTimingFixes` others, the smallest relative change first. Each is as small as the
/// exact search can prove within the budget. None for a set that turns out to be schedulable. After a stop, those found
/// so far.
std::vector<Fix> fixesFor(const TaskSet& set, std::size_t mostTimingFixes, Budget budget,
                          const std::stop_token& stop = {});

TaskSet withFix(TaskSet set, const Fix& fix);

// Their names in release 1.1.
using Mend = TimingFix;
inline std::vector<TimingFix> mendsFor(const TaskSet& set, std::size_t most, const std::stop_token& stop = {}) {
    return timingFixesFor(set, most, stop);
}
inline TaskSet mended(TaskSet set, const TimingFix& fix) {
    return withFix(std::move(set), fix);
}

} // namespace stepbound
