#include "core/advice/schedulability_map.h"

#include "core/analysis/analyse.h"
#include "core/analysis/utilisation_tests.h"
#include "core/model/fraction_sum.h"
#include "core/request/bounds.h"
#include "core/response/workers.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace stepbound {
namespace {

struct Finding {
    Verdict verdict = Verdict::NotProven;
    std::optional<FrameRef> frame;
};

using Judge = std::function<Finding(TimedSet)>;

/// Counting from the easy end.
const Decimal& valueAtStep(const MapAxis& axis, std::size_t step) {
    return axis.values[axis.knob.risingIsHarder() ? step : axis.values.size() - 1 - step];
}

bool isWithinFullLoad(const TimedSet& set) {
    FractionSum load;
    for (const TimedTask& task : set.tasks) {
        load.add(boundsOf(task).upper.slope);
    }
    return load.compare(1) <= 0;
}

} // namespace

/// What is known of a region. Columns and rows count from their easy ends, so a point that is inside takes all before
/// it along, and one that is outside all after it.
class SchedulabilityMap::Frontier {
public:
    explicit Frontier(const SchedulabilityMap& map)
        : m_map(map), m_columns(map.x().values.size(), {0, map.y().values.size()}) {}

    /// The inside of one and the outside of another.
    Frontier(const Frontier& inner, const Frontier& outer) : Frontier(outer) {
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            m_columns[column].inside = inner.m_columns[column].inside;
        }
    }

    [[nodiscard]] bool isClosed() const {
        return std::ranges::all_of(m_columns, [](const Column& column) { return column.inside >= column.outsideFrom; });
    }

    /// Ever finer columns, each of which its neighbours have narrowed already. It ends early once `goesOn` says so.
    /// With a `coarseness`, it takes every so many columns, to within twice so many rows.
    void narrow(const Judge& judge, const std::function<bool()>& goesOn, std::size_t coarseness = 0) {
        const std::size_t first = std::bit_ceil(m_columns.size());
        for (std::size_t stride = first; stride > coarseness / 2; stride /= 2) {
            for (std::size_t column = stride == first ? 0 : stride; column < m_columns.size(); column += 2 * stride) {
                narrowColumn(column, judge, goesOn, 2 * coarseness);
            }
        }
    }

    [[nodiscard]] Boundary inner() const { return boundaryAt(&Column::inside); }
    [[nodiscard]] Boundary outer() const { return boundaryAt(&Column::outsideFrom); }

private:
    struct Column {
        /// So many rows are.
        std::size_t inside = 0;
        std::size_t outsideFrom = 0;
        std::optional<FrameRef> frame;
    };

    Verdict look(std::size_t column, std::size_t row, const Judge& judge) {
        Finding finding;
        try {
            finding = judge(m_map.setAt(valueAtStep(m_map.x(), column), valueAtStep(m_map.y(), row)));
        } catch (const TimeOverflow&) {
            return Verdict::NotProven;
        }
        for (std::size_t other = 0; other < m_columns.size(); ++other) {
            Column& each = m_columns[other];
            if (finding.verdict == Verdict::Schedulable && other <= column) {
                each.inside = std::max(each.inside, row + 1);
            } else if (finding.verdict == Verdict::Unschedulable && other >= column && row < each.outsideFrom) {
                each.outsideFrom = row;
                each.frame = finding.frame;
            }
        }
        return finding.verdict;
    }

    // Rows that cannot be judged are closed in from both sides.
    void narrowColumn(std::size_t index, const Judge& judge, const std::function<bool()>& goesOn,
                      std::size_t tolerance) {
        const Column& column = m_columns[index];
        std::size_t openFrom = column.outsideFrom;
        std::size_t openUntil = 0;
        const auto bisect = [&](std::size_t from, std::size_t until) {
            if (const std::size_t row = (from + until) / 2; look(index, row, judge) == Verdict::NotProven) {
                openFrom = std::min(openFrom, row);
                openUntil = std::max(openUntil, row + 1);
            }
        };
        while (column.inside + tolerance < std::min(openFrom, column.outsideFrom) && goesOn()) {
            bisect(column.inside, std::min(openFrom, column.outsideFrom));
        }
        while (std::max(openUntil, column.inside) + tolerance < column.outsideFrom && goesOn()) {
            bisect(std::max(openUntil, column.inside), column.outsideFrom);
        }
    }

    [[nodiscard]] Boundary boundaryAt(std::size_t Column::* rows) const {
        Boundary boundary;
        for (const Column& column : m_columns) {
            boundary.push_back(
                {column.*rows > 0 ? std::optional(valueAtStep(m_map.y(), column.*rows - 1)) : std::nullopt,
                 {},
                 column.frame});
        }
        if (!m_map.x().knob.risingIsHarder()) {
            std::ranges::reverse(boundary);
        }
        return boundary;
    }

    const SchedulabilityMap& m_map;
    std::vector<Column> m_columns;
};

SchedulabilityMap::SchedulabilityMap(TaskSet set, MapAxis x, MapAxis y)
    : m_set(std::move(set)), m_x(std::move(x)), m_y(std::move(y)), m_timed(timed(m_set)) {
    int decimals = 0;
    for (const MapAxis* axis : {&m_x, &m_y}) {
        m_timed.arrivals = axis->knob.kind == Knob::Kind::Separation ? Arrivals::Sporadic : m_timed.arrivals;
        for (const Decimal& value : axis->values) {
            decimals = std::max(decimals, axis->knob.kind == Knob::Kind::Speed ? 0 : -value.exponent());
        }
        // It has a value of its own now, so it no longer follows the separation.
        if (axis->knob.kind == Knob::Kind::Deadline) {
            m_set.frame(axis->knob.frame).deadline = valueOf(m_set, axis->knob);
        }
    }
    // Where the set's largest value allows no finer tick, points are rounded to the safe side.
    for (; decimals > m_timed.tick.decimals; --decimals) {
        try {
            m_timed = withDecimals(m_timed, decimals);
        } catch (const TimeOverflow&) {
            continue;
        }
    }
}

TimedSet SchedulabilityMap::setAt(const Decimal& x, const Decimal& y) const {
    std::array turns{std::pair(m_x.knob, x), std::pair(m_y.knob, y)};
    if (m_x.knob.kind == Knob::Kind::Speed) {
        std::swap(turns[0], turns[1]);
    }
    TimedSet set = m_timed;
    for (const auto& [knob, value] : turns) {
        if (!knob.risingIsHarder() && knob.kind != Knob::Kind::Speed && set.tick.floor(value) == zeroTime) {
            throw TimeOverflow();
        }
        turn(set, m_set, knob, value);
    }
    return set;
}

SchedulabilityMap::Frontier SchedulabilityMap::frontierOf(Region region, const std::stop_token& stop) const {
    const auto judge = [&](TimedSet set) -> Finding {
        if (region == Region::Load) {
            return {isWithinFullLoad(set) ? Verdict::Schedulable : Verdict::Unschedulable};
        }
        set.scheduler = region == Region::Edf ? Scheduler::Edf : set.scheduler;
        const Analysis analysis = analyse(set, {.search = {.stop = stop}, .proofOnly = true});
        return {analysis.verdict == Verdict::Schedulable ? Verdict::Schedulable : Verdict::Unschedulable,
                analysis.frameAtFault()};
    };
    Frontier frontier(*this);
    frontier.narrow(judge, [&] { return !stop.stop_requested(); });
    return frontier;
}

// Too long a period breaks the bound's assumptions, so here columns say nothing about each other, and have two ends.
Boundary SchedulabilityMap::utilisationBoundary() const {
    const auto kind =
        m_set.scheduler == Scheduler::Edf ? UtilisationTest::Kind::EdfDensity : UtilisationTest::Kind::LiuLayland;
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
            const TaskIndex task = m_y.knob.frame.task;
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
        const std::size_t first = m_y.knob.kind == Knob::Kind::Separation ? firstThatFails(0, isTooLong) : 0;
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
    return region == Region::UtilisationBound ? utilisationBoundary() : frontierOf(region, stop).inner();
}

// Each pass is finer and gives a point more time, so the whole boundary takes shape before any hard point is settled.
TrueRegion SchedulabilityMap::trueRegion(Budget budget, const std::stop_token& stop,
                                         const std::function<void(const TrueRegion&)>& onProgress) const {
    using namespace std::chrono_literals;
    using std::chrono::steady_clock;
    const steady_clock::time_point end = later(steady_clock::now(), budget);
    Frontier frontier(frontierOf(Region::Test, stop), frontierOf(Region::Load, stop));
    steady_clock::time_point nextReport;
    const auto goesOn = [&] {
        if (onProgress && steady_clock::now() >= nextReport) {
            onProgress({frontier.inner(), frontier.outer()});
            nextReport = steady_clock::now() + 200ms;
        }
        return !stop.stop_requested() && steady_clock::now() < end;
    };
    bool timeWouldHelp = true;
    std::size_t coarseness = 8;
    for (Budget patience = 15ms; !frontier.isClosed() && timeWouldHelp && goesOn(); patience *= 1.5, coarseness /= 2) {
        timeWouldHelp = coarseness > 0;
        const auto judge = [&](const TimedSet& set) -> Finding {
            const steady_clock::time_point start = steady_clock::now();
            const SearchOptions search{.budget = std::min<Budget>(patience, end - start),
                                       .goal = SearchOptions::Goal::Verdict,
                                       .threads = 1,
                                       .stop = stop};
            const Analysis analysis = analyse(set, {Method::Exact, 1, search, true});
            timeWouldHelp = timeWouldHelp ||
                            (analysis.verdict == Verdict::NotProven && steady_clock::now() - start >= patience / 2);
            return {analysis.verdict, analysis.frameAtFault()};
        };
        frontier.narrow(judge, goesOn, coarseness);
    }
    return {frontier.inner(), frontier.outer()};
}

} // namespace stepbound
