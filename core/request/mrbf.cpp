#include "core/request/mrbf.h"

#include "core/request/step_merge.h"

#include <algorithm>

namespace stepbound {
namespace {

using Status = StepMerge::Status;

bool steepestFrameBeatsAll(const TimedTask& task, const Bounds& bounds) {
    return task.anyOrder && !bounds.steepestCycle.empty() &&
           std::ranges::all_of(task.frames, [&](const TimedFrame& frame) {
               return frame.wcet <= bounds.cycleWork && frame.separation >= bounds.cycleLength;
           });
}

/// The shortest and earliest period of steps that end with one whole `known` period.
Period tightened(const std::vector<Step>& steps, const Period& known) {
    std::size_t first = std::ranges::lower_bound(steps, known.after, {}, &Step::after) - steps.begin();
    const std::size_t knownCount = steps.size() - first;
    const auto stepAt = [&](std::size_t index) {
        return index < steps.size()
                   ? steps[index]
                   : Step{steps[index - knownCount].after + known.length, steps[index - knownCount].value + known.rise};
    };
    std::size_t count = 0;
    Period period;
    const auto recurs = [&](std::size_t index) {
        return stepAt(index + count) == Step{steps[index].after + period.length, steps[index].value + period.rise};
    };
    for (std::size_t matched = first; matched < steps.size();) {
        do {
            ++count;
        } while (knownCount % count != 0);
        period.length = stepAt(first + count).after - steps[first].after;
        period.rise = stepAt(first + count).value - steps[first].value;
        for (matched = first; matched < steps.size() && recurs(matched);) {
            ++matched;
        }
    }
    while (first > 0 && recurs(first - 1)) {
        --first;
    }
    period.after = steps[first].after;
    // The step before may recur in height, though not over its whole width.
    if (first > 0 && stepAt(first - 1 + count).value == steps[first - 1].value + period.rise) {
        period.after = std::max(steps[first - 1].after, stepAt(first - 1 + count).after - period.length);
    }
    return period;
}

} // namespace

Mrbf::Mrbf(const TimedTask& task, const WorkLimit& limit)
    : m_bounds(boundsOf(task)),
      m_merge(steepestFrameBeatsAll(task, m_bounds) ? nullptr : std::make_unique<StepMerge>(task, limit)) {}

Mrbf::Mrbf(Mrbf&&) noexcept = default;
Mrbf& Mrbf::operator=(Mrbf&&) noexcept = default;
Mrbf::~Mrbf() = default;

Plateau Mrbf::plateauAt(Time t) {
    if (t <= zeroTime) {
        return {};
    }
    if (!m_merge) {
        const std::int64_t jobs = (t - oneTick) / m_bounds.cycleLength + 1;
        return {m_bounds.cycleWork * jobs, m_bounds.cycleLength * jobs};
    }
    m_merge->extendPast(t);
    if (m_merge->status() == Status::Repeating) {
        return plateauAmong(m_merge->steps(), m_merge->repetition(), t);
    }
    if (t > m_merge->knownUntil()) {
        return {m_bounds.upper.floorAt(t), t};
    }
    return plateauAmong(m_merge->steps(), m_merge->knownUntil(), t);
}

Time Mrbf::exactUntil() const {
    return m_merge ? m_merge->knownUntil() : never;
}

bool Mrbf::cappedAt(Time t) {
    if (m_merge) {
        m_merge->extendPast(t);
    }
    return t > exactUntil();
}

std::optional<Period> Mrbf::pattern() {
    if (!m_merge) {
        return Period{zeroTime, m_bounds.cycleLength, m_bounds.cycleWork};
    }
    if (cappedAt(never)) {
        return std::nullopt;
    }
    if (m_merge->status() == Status::Flat) {
        return Period{m_merge->steps().back().after, oneTick, zeroTime};
    }
    return tightened(m_merge->steps(), m_merge->repetition());
}

std::optional<Period> Mrbf::period() {
    const std::optional<Period> found = pattern();
    return found && found->rise > zeroTime ? found : std::nullopt;
}

std::optional<Scenario> Mrbf::scenarioReaching(Time t, std::size_t mostJobs) {
    t = std::max(t, oneTick);
    if (!m_merge) {
        const auto jobs = static_cast<std::size_t>((t - oneTick) / m_bounds.cycleLength + 1);
        return jobs > mostJobs ? std::nullopt
                               : std::optional(Scenario{std::vector(jobs, m_bounds.steepestCycle.front())});
    }
    auto frames = cappedAt(t) ? std::nullopt : m_merge->framesReaching(t, mostJobs);
    return frames ? std::optional(Scenario{std::move(*frames)}) : std::nullopt;
}

} // namespace stepbound
