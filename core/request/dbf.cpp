#include "core/request/dbf.h"

#include "core/request/step_merge.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace stepbound {
namespace {

Wide ceilDivided(Wide top, Wide bottom) {
    return top / bottom + (top % bottom > 0 ? 1 : 0);
}

Time movedUnlessNever(Time instant, Time by) {
    return instant == never ? never : instant + by;
}

} // namespace

Dbf::Dbf(const TimedTask& task, const WorkLimit& limit, std::optional<int> periods)
    : m_requests(task, limit),
      m_runs(task.anyOrder ? nullptr : std::make_unique<StepMerge>(task, limit, StepMerge::Keep::BestOfEachState)),
      m_contenders(task.frames.size()), m_largestWcet(task.largestWcet()),
      m_firstDeadline(task.shortestDeadline() - task.jitter) {
    const Ratio slope = m_requests.bounds().upper.slope;
    for (const TimedFrame& frame : task.frames) {
        m_endings.push_back({frame.wcet, frame.deadline - task.jitter, frame.wcet.wide() * slope.denominator});
    }
    // Longest paths. They settle, since no cycle is steeper than the slope.
    for (bool moved = true; std::exchange(moved, false);) {
        for (const auto& [from, to, separation] : task.edges) {
            const Wide headroom = m_endings[from].headroom - separation.wide() * slope.numerator +
                                  m_endings[to].wcet.wide() * slope.denominator;
            moved = moved || headroom > m_endings[to].headroom;
            m_endings[to].headroom = std::max(m_endings[to].headroom, headroom);
        }
    }
    const std::vector<FrameIndex>& cycle = m_requests.bounds().steepestCycle;
    m_hasSlowFrames =
        !task.anyOrder && !task.cyclic && !cycle.empty() && task.reachableFrom(cycle).size() < task.frames.size();
    std::iota(m_contenders.begin(), m_contenders.end(), 0);
    std::ranges::stable_sort(m_contenders, {}, [&](FrameIndex frame) { return m_endings[frame].due; });
    if (task.anyOrder) {
        std::size_t kept = 1;
        for (const FrameIndex frame : m_contenders) {
            if (m_endings[frame].wcet > m_endings[m_contenders[kept - 1]].wcet) {
                m_contenders[kept++] = frame;
            }
        }
        m_contenders.resize(kept);
    }
    if (periods && slope.numerator > 0) {
        m_lineFrom =
            Time::fromWide(std::min(Wide{std::max(*periods, 1) - 1} * slope.denominator, never.wide() / 4)) + oneTick;
    }
}

Dbf::Dbf(Dbf&&) noexcept = default;
Dbf& Dbf::operator=(Dbf&&) noexcept = default;
Dbf::~Dbf() = default;

bool Dbf::isOnLine(Time x) {
    if (x >= m_lineFrom) {
        return true;
    }
    if (!m_runs) {
        return m_requests.cappedAt(x + oneTick);
    }
    m_runs->extendPast(x + oneTick);
    return x >= m_runs->knownUntil();
}

Plateau Dbf::runEndingWith(FrameIndex frame, Time x) {
    if (x < zeroTime) {
        return {zeroTime, zeroTime - oneTick};
    }
    const Ending& ending = m_endings[frame];
    if (isOnLine(x)) {
        const Ratio slope = m_requests.bounds().upper.slope;
        return {Time::fromWide((x.wide() * slope.numerator + ending.headroom) / slope.denominator), x};
    }
    Plateau before;
    if (m_runs) {
        before = m_runs->workBefore(static_cast<MoveGraph::State>(frame), x);
    } else {
        const Plateau requested = m_requests.plateauAt(x + oneTick);
        before = {requested.value - m_largestWcet, movedUnlessNever(requested.until, Time(-1))};
    }
    return {before.value + ending.wcet, std::min(before.until, movedUnlessNever(m_lineFrom, Time(-1)))};
}

Plateau Dbf::dueBy(Time t) {
    Plateau most{zeroTime, never};
    for (const FrameIndex frame : m_contenders) {
        const Plateau run = runEndingWith(frame, t - m_endings[frame].due);
        most = {std::max(most.value, run.value),
                std::min(most.until, movedUnlessNever(run.until, m_endings[frame].due))};
    }
    return most;
}

std::optional<FrameIndex> Dbf::lastFrameDueBy(Time t) {
    const auto work = [&](FrameIndex frame) { return runEndingWith(frame, t - m_endings[frame].due).value; };
    const FrameIndex frame = std::ranges::max(m_contenders, {}, work);
    return work(frame) > zeroTime ? std::optional(frame) : std::nullopt;
}

std::optional<Scenario> Dbf::scenarioEndingWith(FrameIndex frame, Time x, std::size_t mostJobs) {
    if (isOnLine(x)) {
        return std::nullopt;
    }
    if (m_runs) {
        auto frames = m_runs->framesUpTo(static_cast<MoveGraph::State>(frame), x, mostJobs);
        return frames ? std::optional(Scenario{std::move(*frames)}) : std::nullopt;
    }
    std::optional<Scenario> scenario = m_requests.scenarioReaching(x + oneTick, mostJobs);
    if (scenario) {
        scenario->frames.back() = frame;
    }
    return scenario;
}

bool Dbf::cappedAt(Time t) {
    return t >= m_firstDeadline && isOnLine(t - m_firstDeadline);
}

Plateau Dbf::plateauAt(Time t) {
    const Plateau due = dueBy(t - oneTick);
    return {due.value, movedUnlessNever(due.until, oneTick)};
}

std::optional<Period> Dbf::pattern() {
    std::optional<Period> runs;
    if (m_lineFrom != never) {
        const Ratio slope = m_requests.bounds().upper.slope.reduced();
        runs = {m_lineFrom, Time(slope.denominator), Time(slope.numerator)};
    } else if (!m_runs) {
        runs = m_requests.pattern();
    } else if (m_hasSlowFrames) {
        return std::nullopt;
    } else if (m_runs->extendPast(never); m_runs->status() == StepMerge::Status::Repeating) {
        runs = m_runs->repetition();
    } else if (m_runs->status() == StepMerge::Status::Flat) {
        runs = {m_runs->lastRelease(), oneTick, zeroTime};
    }
    if (runs) {
        runs->after += std::ranges::max(m_endings, {}, &Ending::due).due;
    }
    return runs;
}

Time Dbf::exactUntil() const {
    return movedUnlessNever(std::min(m_lineFrom, m_runs ? m_runs->knownUntil() : m_requests.exactUntil()),
                            m_firstDeadline);
}

Line Dbf::upperLine() const {
    const Ratio slope = m_requests.bounds().upper.slope;
    const auto intercept = [&](const Ending& ending) { return ending.headroom - ending.due.wide() * slope.numerator; };
    return {slope,
            Time::fromWide(ceilDivided(intercept(std::ranges::max(m_endings, {}, intercept)), slope.denominator))};
}

} // namespace stepbound
