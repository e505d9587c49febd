#include "core/advice/margin.h"

#include "core/analysis/analyse.h"

namespace stepbound {

std::optional<Margin> marginOf(const TaskSet& set, Budget budget, const std::stop_token& stop) {
    const TimedSet timedSet = timed(set);
    const Analysis analysis = analyse(timedSet, {.method = Method::Exact, .search = {.budget = budget, .stop = stop}});
    if (analysis.verdict != Verdict::Schedulable) {
        return std::nullopt;
    }
    std::optional<Margin> least;
    for (const FrameRef frame : timedSet.frames()) {
        const FrameResult& result = analysis.frame(frame);
        const Decimal deadline = set.frame(frame).effectiveDeadline();
        const Decimal time = deadline - result.bound(timedSet.tick, deadline).value_or(deadline);
        if (!least || time < least->time) {
            least = {time, frame, result.closed()};
        }
    }
    return least;
}

} // namespace stepbound
