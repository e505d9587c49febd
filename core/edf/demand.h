#pragma once

// Assumes one processor under EDF, and sporadic arrivals.
// Theorem: no deadline is missed if, for every t ≥ 0, the work that can be due in a window of length t fits in it,
// together with one blocker. If each task's deadlines are in order and there are no sections, the converse holds too.

#include "core/blocking/deadline_blocking.h"
#include "core/request/dbf.h"
#include "core/response/analysis.h"
#include "core/response/workload.h"

namespace stepbound::edf {

bool deadlinesAreInOrder(const TimedSet& set);
/// Whether an excess shows a miss.
bool demandIsExact(const TimedSet& set);

/// The demand of a whole set. It extends its curves as they are read, so one thread uses it at a time.
class Demand {
public:
    struct Reading {
        /// Σ DBF(t).
        Time work;
        /// What blocking adds to that. A task whose deadlines are in order either blocks or has work due, not both.
        Time blocking;
        /// Null unless a derived blocker adds to it.
        const Blocker* blocker = nullptr;
        /// Nothing changes up to here.
        Time until;

        [[nodiscard]] Time total() const { return work + blocking; }
    };

    struct Outcome {
        bool passes = false;
        /// If it neither passes nor has an excess, a work limit came first.
        std::optional<Excess> excess;
    };

    explicit Demand(const TimedSet& set, std::optional<int> periods = {});

    [[nodiscard]] const TimedSet& set() const { return m_set; }
    Dbf& curveOf(TaskIndex task) { return m_curves[task]; }
    [[nodiscard]] const DeadlineBlocking& blocking() const { return m_blocking; }
    [[nodiscard]] const FractionSum& load() const { return m_load; }
    [[nodiscard]] bool isInOrder(TaskIndex task) const { return m_inOrder[task]; }
    /// In the steps that Effort counts.
    [[nodiscard]] std::size_t costOfReading() const { return m_costOfReading; }

    /// Throws TimeOverflow.
    Reading at(Time t);
    /// There is no first excess after it. Nothing under overload, or if none is known at full load.
    std::optional<Time> horizon();
    /// At a load of exactly 1, how all demands, requests and blocking repeat together, if that is known.
    std::optional<Period> patternAtFullLoad();
    /// No window from this length on has more excess, blocking included. The load is at most 1.
    [[nodiscard]] Time mostExcessFrom(Time t) const;
    /// Given that `reading` fits in t, the longest shorter window that might not fit: Zhang and Burns' step.
    [[nodiscard]] Time nextToCheck(Time t, const Reading& reading) const;
    /// With `anyExcess`, the excess that it gives need not be the first.
    Outcome test(Effort& effort, bool anyExcess = false);

private:
    struct OutOfEffort {};

    [[nodiscard]] std::optional<Time> horizonOfLines() const;
    std::optional<Excess> lastExcessIn(Time from, Time until, Effort& effort);

    const TimedSet& m_set;
    std::vector<Dbf> m_curves;
    std::vector<bool> m_inOrder;
    DeadlineBlocking m_blocking;
    FractionSum m_load;
    Time m_longestDeadline;
    /// Sorted. Only at these lengths can the total fall, as a task with deadlines out of order ceases to block.
    std::vector<Time> m_drops;
    std::size_t m_costOfReading = 24;
    std::vector<Plateau> m_due;
    std::vector<Time> m_dueSince;
};

} // namespace stepbound::edf
