#pragma once

#include "core/schedule/simulator.h"

#include <queue>

namespace stepbound {

/// The jobs of a simulation, in the order of their releases.
class Releases {
public:
    Releases(const TimedSet& set, bool synchronous)
        : m_set(set), m_synchronous(synchronous), m_sources(set.tasks.size()) {}

    void start(TaskIndex task, const Scenario& scenario);
    /// `never` once all scenarios have ended.
    [[nodiscard]] Time next() const { return m_queue.empty() ? never : m_queue.top().first; }
    std::pair<TaskIndex, ScheduledJob> take();

private:
    struct Source {
        Scenario scenario;
        std::size_t job = 0;
        FrameIndex frame = 0;
        Time arrival;
    };
    using Release = std::pair<Time, TaskIndex>;

    void plan(TaskIndex index);

    const TimedSet& m_set;
    bool m_synchronous;
    std::vector<Source> m_sources;
    std::priority_queue<Release, std::vector<Release>, std::greater<>> m_queue;
};

} // namespace stepbound
