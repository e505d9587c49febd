#pragma once

// EDF's demand test, laid out for people to follow.

#include "core/blocking/blocking.h"
#include "core/response/working.h"

namespace stepbound {

/// The demand in a window of length `at`.
struct CheckPoint {
    Time at;
    /// Each task's DBF.
    std::vector<Time> demands;
    /// What blocking adds, typed and derived.
    Time blocking;
    /// Its derived part. Where that task has work due, `blocking` is only what the blocker adds in place of that work.
    std::optional<Blocker> blocker;
    Time total;

    /// Negative at an excess.
    [[nodiscard]] Time slack() const { return at - total; }
};

struct CheckPoints {
    /// The deadlines at which the demand changes, in order.
    std::vector<CheckPoint> points;
    /// There are more before the instant that was asked for.
    bool abridged = false;
};

struct DemandOutline {
    /// One share for each task. A piece has its value from its first instant on, up to but not at the next.
    WorkloadOutline tasks;
    /// One for each piece, in ticks.
    std::vector<double> blocking;
};

/// How far the test must look.
struct DemandHorizons {
    /// Where the upper lines fall under t, or at full load, where the demand repeats: the textbook's L_a.
    std::optional<Time> lines;
    /// The longest busy period: the textbook's L_b.
    std::optional<Time> busyPeriod;

    [[nodiscard]] std::optional<Time> nearest() const {
        return lines && busyPeriod ? std::min(lines, busyPeriod) : lines ? lines : busyPeriod;
    }
};

/// It extends its curves as they are read, so one thread uses it at a time. All of it throws TimeOverflow.
class DemandView {
public:
    explicit DemandView(std::shared_ptr<const TimedSet> set);
    DemandView(DemandView&&) noexcept;
    DemandView& operator=(DemandView&&) noexcept;
    ~DemandView();

    DemandHorizons horizons();
    CheckPoint at(Time t);
    /// Up to and including `until`.
    CheckPoints checkPoints(Time until, std::size_t most);
    /// The first excess, or else the first deadline of least slack. Nothing if there is no work, or a work limit comes
    /// first.
    std::optional<CheckPoint> tightest();
    /// Zhang and Burns' quick processor-demand analysis. It starts at the last deadline within the nearest horizon, and
    /// goes on at the demand, or at the deadline before where that is no less. It ends at an excess, or once the demand
    /// is within the first deadline. Empty if there is nothing to check, or no horizon.
    CheckPoints qpaSteps(std::size_t most);
    DemandOutline outline(Time from, Time until, std::size_t mostPieces);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace stepbound
