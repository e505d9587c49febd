#include "core/blocking/deadline_blocking.h"

#include "core/blocking/nesting.h"

#include <algorithm>

namespace stepbound {

DeadlineBlocking::DeadlineBlocking(const TimedSet& set) : m_ofTask(set.tasks.size()) {
    constexpr Time always{INT64_MIN};
    const std::vector<Time> ceilings = deadlineCeilingsOf(set);
    const bool usesCeilings = rulesOf(set.protocol).preemptsSections;
    forEachSection(set, [&](SectionRef at, const TimedSection& section) {
        m_all.push_back({{at.frame, at.section, section.length,
                          usesCeilings ? Blocker::Why::PushThrough : Blocker::Why::NonPreemptive},
                         usesCeilings ? ceilings[section.resource] : always,
                         set.latestDeadline(at.frame)});
    });
    std::vector<std::pair<Time, TaskIndex>> typedFrom;
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        const TimedTask& task = set.tasks[index];
        for (FrameIndex frame = 0; !task.preemptive && frame < task.frames.size(); ++frame) {
            m_all.push_back({{{index, frame}, std::nullopt, task.frames[frame].wcet, Blocker::Why::NonPreemptive},
                             always,
                             set.latestDeadline({index, frame})});
        }
        for (FrameIndex frame = 0; task.blocking > zeroTime && frame < task.frames.size(); ++frame) {
            if (task.frames[frame].wcet > zeroTime) {
                typedFrom.emplace_back(task.frames[frame].deadline - task.jitter, index);
            }
        }
    }
    std::erase_if(
        m_all, [](const Threat& threat) { return threat.from >= threat.until || threat.blocker.length == zeroTime; });
    std::ranges::stable_sort(m_all, std::greater(), [](const Threat& threat) { return threat.blocker.length; });
    for (const Threat& threat : m_all) {
        const TaskIndex task = threat.blocker.frame.task;
        if (m_ofTask[task].empty()) {
            m_blockingTasks.push_back(task);
        }
        m_ofTask[task].push_back(threat);
    }
    std::ranges::sort(typedFrom);
    for (const auto& [from, task] : typedFrom) {
        if (m_typed.empty() || set.tasks[task].blocking > m_typed.back().value) {
            m_typed.push_back({from - oneTick, set.tasks[task].blocking});
            m_typedTasks.push_back(task);
        }
    }
}

DeadlineBlocking::Longest DeadlineBlocking::firstOf(const std::vector<Threat>& threats, Time t,
                                                    std::optional<TaskIndex> without) {
    Time until = never;
    for (const Threat& threat : threats) {
        if (t >= threat.until || threat.blocker.frame.task == without) {
            continue;
        }
        if (t >= threat.from) {
            return {&threat.blocker, std::min(until, threat.until - oneTick)};
        }
        until = std::min(until, threat.from - oneTick);
    }
    return {nullptr, until};
}

DeadlineBlocking::Longest DeadlineBlocking::longest(Time t, std::optional<TaskIndex> without) const {
    return firstOf(m_all, t, without);
}

DeadlineBlocking::Longest DeadlineBlocking::longestOf(TaskIndex task, Time t) const {
    return firstOf(m_ofTask[task], t, {});
}

Plateau DeadlineBlocking::typed(Time t) const {
    return plateauAmong(m_typed, never, t);
}

std::optional<TaskIndex> DeadlineBlocking::typedFor(Time t) const {
    const auto next = std::ranges::lower_bound(m_typed, t, {}, &Step::after);
    return next == m_typed.begin() ? std::nullopt : std::optional(m_typedTasks[next - m_typed.begin() - 1]);
}

} // namespace stepbound
