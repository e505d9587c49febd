#pragma once

// The same set under other rules, side by side.

#include "core/blocking/blocking.h"
#include "core/response/analysis.h"

#include <stop_token>

namespace stepbound {

struct ComparedSchedule {
    enum class Rule { ListedOrder, RateMonotonic, DeadlineMonotonic, Edf, LeastLaxity };

    Rule rule = Rule::ListedOrder;
    /// Its tasks stand in the set's order. It counts its own misses() and preemptions().
    Schedule schedule;
};

/// The same releases under each rule, in that order.
std::vector<ComparedSchedule> compareSchedulers(const TimedSet& set, const std::vector<Scenario>& scenarios,
                                                SimulationOptions options);

/// Whether the set has another scheduler, and EDF's test shows that it would miss under EDF too.
bool missesUnderEdfToo(TimedSet set, const std::stop_token& stop = {});

struct ComparedProtocol {
    Protocol protocol = Protocol::None;
    /// By the test. Under fixed priorities each task has its `blocking`.
    Analysis analysis;
};

/// In the order of allProtocols.
std::vector<ComparedProtocol> compareProtocols(const TimedSet& set, const std::stop_token& stop = {});

/// Who has the processor between the arrival of a worst case's job and its finish, in that case's ticks.
struct TimeTaken {
    struct Share {
        TaskIndex task = 0;
        Time time;
    };

    Time response;
    Time ownExecution;
    /// The largest first. The job's own task is among them if it has other jobs that run.
    std::vector<Share> others;
    Time typedBlocking;
    /// Before its release, or in a deadlock.
    Time rest;
};

TimeTaken timeTakenIn(const Schedule& schedule, JobRef job);

} // namespace stepbound
