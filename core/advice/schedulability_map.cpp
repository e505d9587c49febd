#include "core/advice/schedulability_map.h"

#include "core/advice/map_grid.h"
#include "core/advice/sustainability.h"
#include "core/analysis/analyse.h"
#include "core/analysis/utilisation_tests.h"
#include "core/response/workers.h"

#include <algorithm>
#include <utility>

namespace stepbound {
namespace {

using Setting = std::pair<Parameter, Decimal>;

/// The speed comes last, as it scales the other number too.
std::array<Setting, 2> inOrderOfSetting(const Setting& x, const Setting& y) {
    return x.first.kind == Parameter::Kind::Speed ? std::array{y, x} : std::array{x, y};
}

MapGrid::Judge onPointsOf(const SchedulabilityMap& map, std::function<MapGrid::Finding(TimedSet)> judge) {
    return [&map, judge = std::move(judge)](const Decimal& x, const Decimal& y) {
        try {
            return judge(map.setAt(x, y));
        } catch (const TimeOverflow&) {
            return MapGrid::Finding();
        }
    };
}

} // namespace

SchedulabilityMap::SchedulabilityMap(TaskSet set, MapAxis x, MapAxis y)
    : m_set(std::move(set)), m_x(std::move(x)), m_y(std::move(y)), m_timed(timed(m_set)) {
    int decimals = m_timed.tick.decimals;
    Decimal largest = largestValueOf(m_set);
    for (const MapAxis* axis : {&m_x, &m_y}) {
        const Parameter parameter = axis->parameter();
        m_timed.arrivals = arrivalsToJudge(parameter, m_timed);
        // It has a value of its own now, so it no longer follows the separation.
        if (parameter.kind == Parameter::Kind::Deadline) {
            m_set.frame(parameter.frame).deadline = valueOf(m_set, parameter);
        }
        for (const Decimal& value : parameter.kind == Parameter::Kind::Speed ? std::vector<Decimal>() : axis->values) {
            decimals = std::max(decimals, -value.numerator().exponent());
            largest = std::max(largest, value);
        }
    }
    // A speed of four digits then still leaves every value within its limit.
    constexpr std::int64_t room = 10'000;
    m_hasOneTick = !m_timed.lenient && largest * room <= Tick{decimals, m_timed.tick.parts}.toDecimal(limits::value);
    if (m_hasOneTick) {
        m_timed = withDecimals(std::move(m_timed), decimals);
    }
}

bool SchedulabilityMap::isUnderEdf() const {
    return m_set.scheduler == Scheduler::Edf;
}

TaskSet SchedulabilityMap::writtenAt(const Decimal& x, const Decimal& y) const {
    TaskSet set = m_set;
    for (const auto& [parameter, value] : inOrderOfSetting({m_x.parameter(), x}, {m_y.parameter(), y})) {
        set = withValue(std::move(set), parameter, value);
    }
    return set;
}

TimedSet SchedulabilityMap::setAt(const Decimal& x, const Decimal& y) const try {
    if (!m_hasOneTick) {
        TimedSet set = timed(writtenAt(x, y));
        set.arrivals = m_timed.arrivals;
        return set;
    }
    TimedSet set = m_timed;
    for (const auto& [parameter, value] : inOrderOfSetting({m_x.parameter(), x}, {m_y.parameter(), y})) {
        if (parameter.kind != Parameter::Kind::Speed && !parameter.risingIsHarder() &&
            set.tick.floor(value) == zeroTime) {
            throw TimeOverflow();
        }
        setValue(set, m_set, parameter, value);
    }
    return set;
} catch (const InvalidTaskSet&) {
    throw TimeOverflow();
}

// What the policy promises at the four corners, it promises between them.
MapGrid SchedulabilityMap::blankGrid(Scheduler scheduler, bool isOfTheTest) const {
    std::array along{Sustainability::Full, Sustainability::Full};
    for (const Decimal& x : {m_x.values.front(), m_x.values.back()}) {
        for (const Decimal& y : {m_y.values.front(), m_y.values.back()}) {
            TimedSet corner = m_timed;
            corner.scheduler = scheduler;
            for (const auto& [parameter, value] : {Setting{m_x.parameter(), x}, Setting{m_y.parameter(), y}}) {
                if (parameter.kind != Parameter::Kind::Speed) {
                    setValue(corner, m_set, parameter, std::min(value, corner.tick.toDecimal(limits::value * 100)));
                }
            }
            along = {std::min(along[0], sustainabilityOf(m_x.parameter(), m_set, corner)),
                     std::min(along[1], sustainabilityOf(m_y.parameter(), m_set, corner))};
        }
    }
    // If proofs carry to easier points, then so does the lack of one to harder points.
    if (isOfTheTest) {
        std::ranges::replace(along, Sustainability::OfProofs, Sustainability::Full);
    }
    return {m_x, m_y, along[0], along[1]};
}

MapGrid SchedulabilityMap::gridOf(Region region, const std::stop_token& stop) const {
    const Scheduler scheduler = region == Region::Edf ? Scheduler::Edf : m_set.scheduler;
    const auto judge = [&](TimedSet set) -> MapGrid::Finding {
        if (region == Region::Load) {
            return {isWithinFullLoad(set.lenient ? *set.lenient : set) ? Verdict::Schedulable : Verdict::Unschedulable};
        }
        set.scheduler = scheduler;
        const Analysis analysis = analyse(set, {.search = {.stop = stop}, .proofOnly = true});
        return {analysis.verdict == Verdict::Schedulable ? Verdict::Schedulable : Verdict::Unschedulable,
                analysis.frameAtFault()};
    };
    MapGrid grid = region == Region::Load ? MapGrid(m_x, m_y, Sustainability::Full, Sustainability::Full)
                                          : blankGrid(scheduler, true);
    grid.narrow(onPointsOf(*this, judge), [&] { return !stop.stop_requested(); });
    return grid;
}

// Too long a period breaks the bound's assumptions, so here columns say nothing about each other, and have two ends.
Boundary SchedulabilityMap::utilisationBoundary() const {
    const auto kind = utilisationBoundOf(m_set.scheduler);
    Boundary boundary;
    for (const Decimal& x : m_x.values) {
        const auto testAt = [&](std::size_t row) {
            try {
                return utilisationTestsOf(setAt(x, valueAtStep(m_y, row)))[static_cast<std::size_t>(kind)];
            } catch (const TimeOverflow&) {
                return UtilisationTest{};
            }
        };
        const auto isTooLong = [&](std::size_t row) {
            const UtilisationTest test = testAt(row);
            const TaskIndex task = m_y.parameter().frame.task;
            return (test.unmet == UtilisationTest::Unmet::DeadlineBeforePeriod && test.unmetAt == task) ||
                   (test.unmet == UtilisationTest::Unmet::NotRateMonotonic && test.unmetAt == task + 1);
        };
        const auto firstThatFails = [&](std::size_t from, const auto& holds) {
            for (std::size_t until = m_y.values.size(); from < until;) {
                const std::size_t row = (from + until) / 2;
                std::tie(from, until) = holds(row) ? std::pair(row + 1, until) : std::pair(from, row);
            }
            return from;
        };
        const std::size_t first =
            m_y.parameter().kind == Parameter::Kind::Separation ? firstThatFails(0, isTooLong) : 0;
        const bool hasAny = first < m_y.values.size() && testAt(first).accepts;
        BoundaryPoint& point = boundary.emplace_back();
        if (hasAny) {
            point.limit =
                valueAtStep(m_y, firstThatFails(first, [&](std::size_t row) { return testAt(row).accepts; }) - 1);
            point.easyEnd = first > 0 ? std::optional(valueAtStep(m_y, first)) : std::nullopt;
        }
    }
    return boundary;
}

Boundary SchedulabilityMap::boundaryOf(Region region, const std::stop_token& stop) const {
    return region == Region::UtilisationBound ? utilisationBoundary() : gridOf(region, stop).inner();
}

// Each pass is finer and gives a point more time, so the whole boundary takes shape before any hard point is settled.
TrueRegion SchedulabilityMap::trueRegion(Budget budget, const std::stop_token& stop,
                                         const std::function<void(const TrueRegion&)>& onProgress) const {
    using namespace std::chrono_literals;
    using std::chrono::steady_clock;
    const steady_clock::time_point end = later(steady_clock::now(), budget);
    MapGrid grid = blankGrid(m_set.scheduler, false);
    grid.startFrom(gridOf(Region::Test, stop), gridOf(Region::Load, stop));
    steady_clock::time_point nextReport;
    const auto goesOn = [&] {
        if (onProgress && steady_clock::now() >= nextReport) {
            onProgress({grid.inner(), grid.outer()});
            nextReport = steady_clock::now() + 200ms;
        }
        return !stop.stop_requested() && steady_clock::now() < end;
    };
    bool timeWouldHelp = true;
    std::size_t coarseness = 8;
    for (Budget patience = 15ms; !grid.isClosed() && timeWouldHelp && goesOn(); patience *= 1.5, coarseness /= 2) {
        timeWouldHelp = coarseness > 0;
        const auto judge = [&](const TimedSet& set) -> MapGrid::Finding {
            const SearchOptions search{.budget = std::min<Budget>(patience, end - steady_clock::now()),
                                       .goal = SearchOptions::Goal::Verdict,
                                       .threads = 1,
                                       .stop = stop};
            const Analysis analysis = analyse(set, {Method::Exact, 1, search, true});
            timeWouldHelp = timeWouldHelp || analysis.undecided == Undecided::OutOfTime;
            return {analysis.verdict, analysis.frameAtFault()};
        };
        grid.narrow(onPointsOf(*this, judge), goesOn, coarseness);
    }
    return {grid.inner(), grid.outer()};
}

} // namespace stepbound
