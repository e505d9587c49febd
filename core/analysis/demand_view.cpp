#include "core/analysis/demand_view.h"

#include "core/edf/edf_analysis.h"

#include <algorithm>

namespace stepbound {

struct DemandView::State {
    explicit State(std::shared_ptr<const TimedSet> tasks) : set(std::move(tasks)), demand(*set) {}

    std::shared_ptr<const TimedSet> set;
    edf::Demand demand;

    /// The last deadline by t at which work falls due; nothing if there is none.
    std::optional<Time> deadlineBy(Time t) {
        const Time work = t < zeroTime ? zeroTime : demand.at(t).work;
        if (work == zeroTime) {
            return std::nullopt;
        }
        for (Time before(-1); t - before > oneTick;) {
            const Time middle = before + Time((t - before).ticks() / 2);
            (demand.at(middle).work == work ? t : before) = middle;
        }
        return t;
    }

    Time firstDeadline() {
        Time t;
        for (auto reading = demand.at(t); reading.work == zeroTime; reading = demand.at(t)) {
            if (reading.until == never || t > limits::value * 100) {
                return never;
            }
            t = reading.until + oneTick;
        }
        return t;
    }
};

DemandView::DemandView(std::shared_ptr<const TimedSet> set) : m_state(std::make_unique<State>(std::move(set))) {}
DemandView::DemandView(DemandView&&) noexcept = default;
DemandView& DemandView::operator=(DemandView&&) noexcept = default;
DemandView::~DemandView() = default;

DemandHorizons DemandView::horizons() {
    edf::Demand& demand = m_state->demand;
    if (demand.load().compare(1) > 0) {
        return {};
    }
    Workload all;
    for (TaskIndex task = 0; task < m_state->set->tasks.size(); ++task) {
        Mrbf& requests = demand.curveOf(task).requests();
        all.add({{m_state->set, &requests}, requests.bounds().upper, m_state->set->tasks[task].jitter});
    }
    Effort effort(edf::effortForOneSet / 100);
    return {demand.horizon(),
            all.finish(demand.blocking().longestEver() + demand.blocking().typed(never).value, effort)};
}

CheckPoint DemandView::at(Time t) {
    const edf::Demand::Reading reading = m_state->demand.at(t);
    CheckPoint point{.at = t,
                     .blocking = reading.blocking,
                     .blocker = reading.blocker != nullptr ? std::optional(*reading.blocker) : std::nullopt,
                     .total = reading.total()};
    for (TaskIndex task = 0; task < m_state->set->tasks.size(); ++task) {
        point.demands.push_back(m_state->demand.curveOf(task).dueBy(t).value);
    }
    return point;
}

CheckPoints DemandView::checkPoints(Time until, std::size_t most) {
    CheckPoints result;
    Effort effort(edf::effortForOneSet / 10);
    edf::Demand::Reading before;
    for (Time t; t <= until && !result.abridged;) {
        const edf::Demand::Reading reading = m_state->demand.at(t);
        const bool changes = reading.work != before.work || reading.blocking != before.blocking;
        result.abridged = (changes && result.points.size() == most) || !effort.spend(m_state->demand.costOfReading());
        if (changes && !result.abridged) {
            result.points.push_back(at(t));
        }
        if (reading.until == never) {
            break;
        }
        before = reading;
        t = reading.until + oneTick;
    }
    return result;
}

// Going down as the test does, but against the least slack so far instead of 0.
std::optional<CheckPoint> DemandView::tightest() {
    edf::Demand& demand = m_state->demand;
    Effort effort(edf::effortForOneSet / 10);
    const edf::Demand::Outcome outcome = demand.test(effort);
    if (outcome.excess) {
        return at(outcome.excess->at);
    }
    const Time first = m_state->firstDeadline();
    if (!outcome.passes || first == never) {
        return std::nullopt;
    }
    Time tightest = first;
    Time least = first - demand.at(first).total();
    const std::optional<Period> pattern = demand.patternAtFullLoad();
    const Time end = pattern ? pattern->after + pattern->length : never;
    for (Time from = first; least > zeroTime && from < end && demand.mostExcessFrom(from) > zeroTime - least;) {
        const Time until = from * 4;
        for (Time t = until; t > from && effort.spend(demand.costOfReading());) {
            edf::Demand::Reading reading = demand.at(t);
            if (const Time slack = t - reading.total(); slack < least || (slack == least && t < tightest)) {
                t = tightest = std::max(*m_state->deadlineBy(t), first);
                least = std::min(slack, t - demand.at(t).total());
                effort.spend(demand.costOfReading() * 32);
            }
            reading.work += least + oneTick;
            t = std::min(t - oneTick, demand.nextToCheck(t, reading));
        }
        if (effort.left() < 0 || until > limits::value * 100) {
            return std::nullopt;
        }
        from = until;
    }
    return at(tightest);
}

CheckPoints DemandView::qpaSteps(std::size_t most) {
    CheckPoints result;
    const std::optional<Time> horizon = horizons().nearest();
    const Time first = m_state->firstDeadline();
    for (std::optional<Time> t = horizon ? m_state->deadlineBy(*horizon) : std::nullopt; t;) {
        if (result.points.size() == most) {
            result.abridged = true;
            break;
        }
        const CheckPoint& point = result.points.emplace_back(at(*t));
        const Time next = m_state->demand.nextToCheck(*t, {point.total}) + oneTick;
        if (point.total > *t || next <= first) {
            break;
        }
        t = next < *t && next == point.total ? next : m_state->deadlineBy(next - oneTick);
    }
    return result;
}

DemandOutline DemandView::outline(Time from, Time until, std::size_t mostPieces) {
    edf::Demand& demand = m_state->demand;
    from = std::max(from, zeroTime);
    until = std::max(until, from + oneTick);
    DemandOutline result;
    std::vector<Time>& instants = result.tasks.instants = {from};
    while (instants.back() < until && instants.size() <= mostPieces) {
        instants.push_back(std::min(demand.at(instants.back()).until, until - oneTick) + oneTick);
    }
    if (instants.back() < until) {
        result.tasks.sampled = true;
        instants = evenInstants(from, until, mostPieces);
    }
    // A sample must not hide an excess, so it takes the value at its end.
    const auto readAt = [&](std::size_t end) { return result.tasks.sampled ? instants[end] : instants[end - 1]; };
    for (std::size_t end = 1; end < instants.size(); ++end) {
        const bool mayBlock = !demand.blocking().blockingTasks().empty();
        result.blocking.push_back(static_cast<double>(
            (mayBlock ? demand.at(readAt(end)).blocking : demand.blocking().typed(readAt(end)).value).ticks()));
    }
    for (TaskIndex task = 0; task < m_state->set->tasks.size(); ++task) {
        auto& pieces = result.tasks.shares.emplace_back();
        Plateau due{zeroTime, Time(-1)};
        for (std::size_t end = 1; end < instants.size(); ++end) {
            due = readAt(end) > due.until ? demand.curveOf(task).dueBy(readAt(end)) : due;
            pieces.push_back({static_cast<double>(due.value.ticks()), static_cast<double>(due.value.ticks())});
        }
    }
    return result;
}

} // namespace stepbound
