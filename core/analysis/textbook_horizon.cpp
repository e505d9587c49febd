#include "core/analysis/textbook_horizon.h"

#include "core/analysis/utilisation_tests.h"
#include "core/periodic/hyperperiod.h"

#include <algorithm>

namespace stepbound {

std::optional<TextbookHorizon> textbookHorizonOf(const TimedSet& set) {
    if (!set.isIndependent() || set.hasTypedBlocking() || !isWithinFullLoad(set)) {
        return std::nullopt;
    }
    TextbookHorizon horizon;
    std::vector<Scenario> periodic;
    long double load = 0;
    long double lead = 0;
    for (const TimedTask& task : set.tasks) {
        const std::optional<Time> period = task.separation(0, 0);
        if (task.frames.size() > 1 || !period || task.jitter > zeroTime) {
            return std::nullopt;
        }
        const TimedFrame& frame = task.frames.front();
        const long double share = static_cast<long double>(frame.wcet.ticks()) / period->ticks();
        load += share;
        lead += share * (*period - frame.deadline).ticks();
        horizon.longestDeadline = std::max(horizon.longestDeadline, frame.deadline);
        periodic.push_back({{0}, 0});
    }
    horizon.hyperperiod = hyperperiodOf(set, periodic);
    horizon.until = horizon.hyperperiod;
    // The sums are inexact, and a whole L* must not fall a tick short.
    constexpr double noise = 1e-12;
    if (load < 1 - noise) {
        horizon.lStar = static_cast<double>(lead / (1 - load));
        if (*horizon.lStar < static_cast<double>(limits::value.ticks())) {
            const Time lStar(static_cast<std::int64_t>(std::max(*horizon.lStar, 0.0) * (1 + noise)));
            horizon.until = std::min(horizon.hyperperiod.value_or(never), std::max(horizon.longestDeadline, lStar));
        }
    }
    return horizon;
}

} // namespace stepbound
