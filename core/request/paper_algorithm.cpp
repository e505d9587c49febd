#include "core/request/paper_algorithm.h"

#include "core/request/bounds.h"

namespace stepbound {

PaperAlgorithm::PaperAlgorithm(const TimedTask& task, Time horizon, Pruning pruning)
    : m_frames(task.frames), m_horizon(horizon), m_pruning(pruning), m_slope(boundsOf(task).upper.slope),
      m_largestWcet(task.largestWcet()), m_queue{Point{}}, m_steps{Step{}} {}

const PaperAlgorithm::Turn& PaperAlgorithm::step() {
    const Point point = *m_queue.begin();
    m_queue.erase(m_queue.begin());
    ++m_popped;
    m_turn.popped = point;
    m_turn.successors.clear();
    if (point.time >= m_horizon) {
        return m_turn;
    }
    for (const TimedFrame& frame : m_frames) {
        const Point next{point.time + frame.separation, point.work + frame.wcet};
        raiseAfter(point.time, next.work);
        Fate fate = Fate::Pruned;
        if (m_pruning == Pruning::Off || m_slope < Ratio::of(next.work + m_largestWcet, next.time)) {
            fate = m_queue.insert(next).second ? Fate::Queued : Fate::AlreadyQueued;
        }
        m_turn.successors.push_back({next, fate});
    }
    return m_turn;
}

void PaperAlgorithm::run() {
    while (!finished()) {
        step();
    }
}

// Points come in order of time, so only the last step can be in the way.
void PaperAlgorithm::raiseAfter(Time instant, Time work) {
    if (work <= m_steps.back().value) {
        return;
    }
    if (m_steps.back().after == instant) {
        m_steps.pop_back();
    }
    m_steps.push_back({instant, work});
}

} // namespace stepbound
