#include "core/edf/demand.h"

#include <algorithm>

namespace stepbound::edf {
namespace {

// No window is longer, so that sums of a few stay within a Time.
constexpr Time longestWindow{INT64_MAX / 4};

} // namespace

bool deadlinesAreInOrder(const TimedSet& set) {
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        if (!set.deadlinesAreInOrder(task)) {
            return false;
        }
    }
    return true;
}

bool demandIsExact(const TimedSet& set) {
    return !set.hasSections() && !set.hasTypedBlocking() && deadlinesAreInOrder(set);
}

Demand::Demand(const TimedSet& set, std::optional<int> periods)
    : m_set(set), m_blocking(set), m_due(set.tasks.size()), m_dueSince(set.tasks.size(), never) {
    const WorkLimit limit = WorkLimit::sharedAmong(set.tasks.size());
    m_curves.reserve(set.tasks.size());
    for (const TimedTask& task : set.tasks) {
        m_load.add(m_curves.emplace_back(task, limit, periods).requests().bounds().upper.slope);
        const TaskIndex index = m_inOrder.size();
        m_inOrder.push_back(set.deadlinesAreInOrder(index));
        m_costOfReading += task.frames.size();
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            const Time deadline = set.latestDeadline({index, frame});
            m_longestDeadline = std::max(m_longestDeadline, deadline);
            if (!m_inOrder.back() && (!task.preemptive || !task.frames[frame].sections.empty())) {
                m_drops.push_back(deadline);
            }
        }
    }
    std::ranges::sort(m_drops);
}

Demand::Reading Demand::at(Time t) {
    const Plateau typed = m_blocking.typed(t);
    Reading reading{.until = typed.until};
    for (TaskIndex task = 0; task < m_curves.size(); ++task) {
        if (t < m_dueSince[task] || t > m_due[task].until) {
            m_due[task] = m_curves[task].dueBy(t);
            m_dueSince[task] = t;
        }
        reading.work += m_due[task].value;
        reading.until = std::min(reading.until, m_due[task].until);
    }
    for (const TaskIndex task : m_blocking.blockingTasks()) {
        const DeadlineBlocking::Longest longest = m_blocking.longestOf(task, t);
        const Time forgone = m_inOrder[task] ? m_due[task].value : zeroTime;
        reading.until = std::min(reading.until, longest.until);
        if (reading.work > forgone && longest.length() - forgone > reading.blocking) {
            reading.blocking = longest.length() - forgone;
            reading.blocker = longest.blocker;
        }
    }
    reading.blocking += typed.value;
    return reading;
}

// From the last of the first deadlines on, every line counts as it is. Before that, none counts below 0.
std::optional<Time> Demand::horizonOfLines() const {
    Wide intercepts = m_blocking.typed(never).value.wide();
    Wide raisedIntercepts = intercepts + m_blocking.longestEver().wide();
    Time allStarted = m_blocking.blockingTasks().empty() ? zeroTime : m_longestDeadline;
    for (const Dbf& curve : m_curves) {
        const Time intercept = curve.upperLine().intercept;
        intercepts += intercept.wide();
        raisedIntercepts += std::max(intercept, zeroTime).wide();
        allStarted = std::max(allStarted, curve.firstDeadline());
    }
    const Wide spare = FixedRange::one - m_load.range().most;
    const auto crossing = [&](Wide intercept) {
        const bool neverCrosses = spare <= 0 || intercept > longestWindow.wide();
        return intercept <= 0 ? 0 : neverCrosses ? never.wide() : intercept * FixedRange::one / spare;
    };
    const Wide horizon = std::min(crossing(raisedIntercepts), std::max(crossing(intercepts), allStarted.wide()));
    return horizon <= longestWindow.wide() ? std::optional(Time::fromWide(horizon)) : std::nullopt;
}

std::optional<Period> Demand::patternAtFullLoad() {
    if (m_load.compare(1) != 0) {
        return std::nullopt;
    }
    Time after = m_longestDeadline;
    Wide length = 1;
    for (Dbf& curve : m_curves) {
        for (const std::optional<Period>& pattern : {curve.pattern(), curve.requests().pattern()}) {
            if (!pattern) {
                return std::nullopt;
            }
            after = std::max(after, pattern->after);
            length *= pattern->length.ticks() / std::gcd(static_cast<std::int64_t>(length), pattern->length.ticks());
            if (length + after.wide() > longestWindow.wide() / 4) {
                return std::nullopt;
            }
        }
    }
    return Period{after, Time::fromWide(length), Time::fromWide(length)};
}

std::optional<Time> Demand::horizon() {
    if (m_load.compare(1) > 0) {
        return std::nullopt;
    }
    const std::optional<Time> byLines = horizonOfLines();
    const std::optional<Period> pattern = byLines ? std::nullopt : patternAtFullLoad();
    return pattern ? pattern->after + pattern->length : byLines;
}

Time Demand::mostExcessFrom(Time t) const {
    Time total = m_blocking.longestEver() + m_blocking.typed(never).value;
    t = std::max(t, zeroTime);
    for (const Dbf& curve : m_curves) {
        const Line line = curve.upperLine();
        total += line.slope.floorOf(t) + oneTick + std::max(line.intercept, zeroTime);
    }
    return total - t;
}

Time Demand::nextToCheck(Time t, const Reading& reading) const {
    const auto laterDrop = std::ranges::upper_bound(m_drops, t);
    return std::max(reading.total(), laterDrop == m_drops.begin() ? zeroTime : *std::prev(laterDrop)) - oneTick;
}

std::optional<Excess> Demand::lastExcessIn(Time from, Time until, Effort& effort) {
    for (Time t = until; t >= from;) {
        if (!effort.spend(m_costOfReading)) {
            throw OutOfEffort();
        }
        const Reading reading = at(t);
        if (reading.total() > t) {
            return Excess{t, reading.total()};
        }
        t = nextToCheck(t, reading);
    }
    return std::nullopt;
}

// Stretches of doubling length find an early excess at once, however far the horizon is. Halving then finds the first.
Demand::Outcome Demand::test(Effort& effort, bool anyExcess) {
    try {
        const std::optional<Time> end = horizon();
        std::optional<Excess> excess;
        Time clearBefore;
        while (!excess && clearBefore <= end.value_or(longestWindow)) {
            const Time until = std::min(std::max(clearBefore * 2, at(clearBefore).until), end.value_or(longestWindow));
            excess = lastExcessIn(clearBefore, until, effort);
            clearBefore = excess ? clearBefore : until + oneTick;
        }
        while (excess && !anyExcess && clearBefore < excess->at) {
            const Time middle = clearBefore + Time((excess->at - clearBefore).ticks() / 2);
            const std::optional<Excess> earlier = lastExcessIn(clearBefore, middle, effort);
            excess = earlier ? earlier : excess;
            clearBefore = earlier ? clearBefore : middle + oneTick;
        }
        return {end && !excess, excess};
    } catch (const OutOfEffort&) {
        return {};
    } catch (const TimeOverflow&) {
        return {};
    }
}

} // namespace stepbound::edf
