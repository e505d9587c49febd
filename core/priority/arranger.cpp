#include "core/priority/arranger.h"

#include "core/blocking/nesting.h"
#include "core/request/scenarios.h"

#include <algorithm>

namespace stepbound {

Arranger::Arranger(const TimedSet& set) : m_set(set), m_blocking(blockingOf(set)), m_cycle(nestingCycleOf(set)) {}

void Arranger::start(Arrangement& arrangement, FrameRef blocker, std::optional<std::size_t> section) const {
    if (std::ranges::count(arrangement.headStarts, blocker.task, &Arrangement::HeadStart::task) == 0) {
        arrangement.scenarios[blocker.task] = m_set.tasks[blocker.task].legalPart({{blocker.frame}, 0});
        arrangement.startBlocker(m_set, blocker, section);
    }
}

// From the lowest task up, each enters its outer section and is preempted there.
bool Arranger::startDeadlock(Arrangement& arrangement, FrameRef frame) const {
    std::vector<SectionRef> cycle = m_cycle;
    std::ranges::sort(cycle, std::greater());
    const auto taskOf = [](SectionRef at) { return at.frame.task; };
    const auto own = std::ranges::find(cycle, frame.task, taskOf);
    const bool followsOwn = own != cycle.end() && own->frame != frame;
    if (cycle.empty() || !m_set.tasks[frame.task].hasSections() ||
        std::ranges::adjacent_find(cycle, {}, taskOf) != cycle.end() ||
        (followsOwn && !m_set.tasks[frame.task].separation(own->frame.frame, frame.frame))) {
        return false;
    }
    for (const SectionRef inner : cycle) {
        // The highest needs no head start, which keeps the picture plain.
        if (inner != cycle.back() || inner.frame.task > frame.task || own == cycle.end()) {
            start(arrangement, inner.frame, m_set.section(inner).outer);
        } else {
            arrangement.scenarios[inner.frame.task] = m_set.tasks[inner.frame.task].legalPart({{inner.frame.frame}, 0});
        }
    }
    if (own != cycle.end()) {
        arrangement.job.job = followsOwn ? 1 : 0;
    }
    if (followsOwn) {
        arrangement.scenarios[frame.task] = {{own->frame.frame, frame.frame}};
        arrangement.until += *m_set.tasks[frame.task].separation(own->frame.frame, frame.frame);
    }
    return true;
}

Arrangement Arranger::arrange(FrameRef frame, const Witness* witness) {
    if (m_steepest.empty()) {
        std::ranges::transform(m_set.tasks, std::back_inserter(m_steepest), steepestScenario);
    }
    const TimedTask& task = m_set.tasks[frame.task];
    const Witness firstJob{m_set.frame(frame).deadline + task.jitter, {frame.frame}};
    const Witness& given = witness != nullptr ? *witness : firstJob;
    Arrangement arrangement{.scenarios = m_steepest,
                            .job = {frame.task, given.ownJobs.size() - 1},
                            .blocked = frame.task,
                            .until = finishOf(given, task) + oneTick};
    for (const auto& [higher, scenario] : given.above) {
        arrangement.scenarios[higher] = scenario;
    }
    if (!task.hasOneScenario()) {
        arrangement.scenarios[frame.task] = {given.ownJobs};
    }
    if (!m_blocking[frame.task].derived || witness == nullptr) {
        // Long enough to see the deadline pass.
        arrangement.until += m_set.frame(frame).deadline * 2;
    }
    if (!startDeadlock(arrangement, frame)) {
        for (const Blocker& blocker : m_blocking[frame.task].blockers) {
            start(arrangement, blocker.frame, blocker.section);
        }
    }
    return arrangement;
}

} // namespace stepbound
