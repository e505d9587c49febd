#pragma once

// Without preemption, or with locks, a job that ends early can make another late: it lets a third one start, or take a
// resource, just before that one is released.

#include "core/schedule/simulator.h"

#include <functional>

namespace stepbound {

struct EarlyEnds {
    /// The instant just before which the blocker is then under way.
    Time release;
    /// As in an Arrangement.
    std::map<JobRef, Time> executions;
    JobRef endsJustShort;
};

/// For each release in a schedule with full WCETs, and each job that was waiting then and could have blocked it: the
/// early ends that let it. It goes on while `visit` returns true.
void forEachEarlyEnd(const TimedSet& set, const Schedule& schedule, const std::function<bool(const EarlyEnds&)>& visit);

} // namespace stepbound
