#include "core/periodic/periodic.h"

#include "core/periodic/periodic_analysis.h"

#include <algorithm>
#include <numeric>

namespace stepbound {
namespace {

/// Whether a job with a rounded deadline can be due within the same tick as one of another frame.
bool roundedDeadlinesMayTie(const TimedSet& set) {
    std::int64_t grid = 0;
    for (const TimedTask& task : set.tasks) {
        grid = std::gcd(grid, task.offset.ticks());
        std::ranges::for_each(task.frames,
                              [&](const TimedFrame& frame) { grid = std::gcd(grid, frame.separation.ticks()); });
        std::ranges::for_each(task.edges,
                              [&](const TimedEdge& edge) { grid = std::gcd(grid, edge.separation.ticks()); });
    }
    // Every arrival is on that grid.
    const auto phaseOf = [&](FrameRef frame) { return set.latestDeadline(frame).ticks() % grid; };
    const std::vector<FrameRef> frames = set.frames();
    std::map<std::int64_t, std::size_t> framesByPhase;
    std::ranges::for_each(frames, [&](FrameRef frame) { ++framesByPhase[phaseOf(frame)]; });
    return std::ranges::any_of(frames, [&](FrameRef frame) {
        return set.latestDeadline(frame) > set.frame(frame).deadline && framesByPhase[phaseOf(frame)] > 1;
    });
}

} // namespace

Analysis Periodic::analyse(const TimedSet& set, const AnalysisOptions& options) const {
    return analysePeriodic(set, options, m_scheduler);
}

Arrangement Periodic::arrange(const TimedSet& set, FrameRef frame, const Witness* /*witness*/) const {
    return likelyPeriodicCase(set, frame);
}

// The test may give up on a hyperperiod that another order would close. And where a lower task can block, a miss may
// depend on the order of those above.
bool Periodic::audsleyIsOptimal(const TimedSet& set, Method method) const {
    return method == Method::Exact && onlyTasksAboveMatter(set) && m_scheduler.audsleyIsOptimal(set, method);
}

Sustainability Periodic::sustainability(const TimedSet& set, TaskIndex task, Relaxation change) const {
    const Sustainability ofSporadic = m_scheduler.sustainability(set, task, change);
    // A set that is not predictable is proven by its sporadic bounds only.
    const Sustainability ofProofs = std::min(ofSporadic, Sustainability::OfProofs);
    switch (change) {
    case Relaxation::LessWork:
        return ofSporadic;
    case Relaxation::FasterProcessor:
        return set.hasSections() ? ofProofs : ofSporadic;
    case Relaxation::LongerSeparation:
        return Sustainability::None;
    case Relaxation::LaterDeadline:
        return ranksTasks() || isPredictable(set) ? ofSporadic : ofProofs;
    }
    return Sustainability::None;
}

// No job can be moved, so the twin's schedule must be the set's own.
void Periodic::keepRealWitnesses(const TimedSet& set, Analysis& ofTwin) const {
    bool isSameSchedule =
        ranksTasks() || !set.hasRoundedDeadlines() || (!set.hasSections() && !roundedDeadlinesMayTie(set));
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        isSameSchedule = isSameSchedule && arrivesAsWritten(set, task);
    }
    if (!isSameSchedule) {
        ofTwin.dropWitnesses();
    }
}

} // namespace stepbound
