#include "core/schedule/releases.h"

namespace stepbound {

void Releases::start(TaskIndex task, const Scenario& scenario) {
    const TimedTask& source = m_set.tasks[task];
    const bool goesRound = areExact(m_set.arrivals) && source.cyclic && !scenario.frames.empty();
    m_sources[task].scenario = goesRound ? source.inListedOrder() : source.legalPart(scenario);
    plan(task);
}

void Releases::plan(TaskIndex index) {
    const TimedTask& task = m_set.tasks[index];
    Source& source = m_sources[index];
    const auto frame = source.scenario.frameOfJob(source.job);
    if (!frame) {
        return;
    }
    const bool periodic = areExact(m_set.arrivals);
    const Time firstRelease = (m_synchronous ? zeroTime : task.offset) + (periodic ? task.jitter : zeroTime);
    source.arrival =
        source.job == 0 ? firstRelease - task.jitter : source.arrival + *task.separation(source.frame, *frame);
    source.frame = *frame;
    if (const auto delay = task.delays.find(source.job); delay != task.delays.end() && !m_synchronous && !periodic) {
        source.arrival += delay->second;
    }
    m_queue.emplace(std::max(source.arrival, firstRelease), index);
}

std::pair<TaskIndex, ScheduledJob> Releases::take() {
    const auto [release, task] = m_queue.top();
    m_queue.pop();
    Source& source = m_sources[task];
    ScheduledJob job{source.frame, source.arrival, release,
                     source.arrival + m_set.tasks[task].frames[source.frame].deadline};
    ++source.job;
    plan(task);
    return {task, std::move(job)};
}

} // namespace stepbound
