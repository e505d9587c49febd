#include "app/panels/requests/scenario_web.h"

#include <cmath>

namespace stepbound::app {
namespace {

/// A level or upright line: where it lies, and how far it reaches.
struct Bar {
    double at = 0;
    Range span;
};

/// Bars within one `lane` of each other count as lying on one line.
std::vector<Bar> joined(std::vector<Bar> bars, double lane) {
    const auto laneOf = [lane](const Bar& bar) { return std::floor(bar.at / lane); };
    std::ranges::sort(bars, {}, [&](const Bar& bar) { return std::pair(laneOf(bar), bar.span.from); });
    std::vector<Bar> result;
    for (const Bar& bar : bars) {
        if (!result.empty() && laneOf(result.back()) == laneOf(bar) && bar.span.from <= result.back().span.until) {
            result.back().span.until = std::max(result.back().span.until, bar.span.until);
        } else {
            result.push_back(bar);
        }
    }
    return result;
}

} // namespace

std::vector<QPointF> scenarioWeb(const AllScenarios& all, const Scene& scene, Range view, QSizeF size) {
    std::vector<Bar> levels;
    std::vector<Bar> jumps;
    Range work{std::numeric_limits<double>::max(), 0};
    for (const ReachableJob& job : all.jobs) {
        const Range time{scene.place(job.release), scene.place(std::min(job.next, all.completeUntil))};
        if (time.until >= view.from) {
            levels.push_back({scene.place(job.after), time});
            jumps.push_back({time.from, {scene.place(job.before), scene.place(job.after)}});
            work = {std::min(work.from, scene.place(job.before)), std::max(work.until, scene.place(job.after))};
        }
    }
    std::vector<QPointF> points;
    // Half a tick keeps all lines apart that differ at all.
    const double finest = scene.place(oneTick) / 2;
    for (const Bar& bar : joined(std::move(levels), std::max(finest, work.length() / size.height()))) {
        points.insert(points.end(), {{bar.span.from, bar.at}, {bar.span.until, bar.at}});
    }
    for (const Bar& bar : joined(std::move(jumps), std::max(finest, view.length() / size.width()))) {
        points.insert(points.end(), {{bar.at, bar.span.from}, {bar.at, bar.span.until}});
    }
    return points;
}

} // namespace stepbound::app
