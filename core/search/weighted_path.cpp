// A job gains its WCET times the weight that lies after its release. A release matters only if no earlier one in the
// same state has gained as much.

#include "core/search/weighted_path.h"

#include "core/search/release_merge.h"

#include <algorithm>

namespace stepbound::exact {
namespace {

constexpr std::uint32_t none = UINT32_MAX;

/// A job may be released here. The jobs before it have this work and gain.
struct Release {
    Wide gain = 0;
    Time instant;
    Time work;
    std::uint32_t parent = none;
    MoveGraph::State state = 0;
};

Staircase curveEndingAt(const std::vector<Release>& visited, std::uint32_t last, Time lastWcet) {
    std::vector<Step> jobs;
    for (Time work = visited[last].work + lastWcet; last != none; last = visited[last].parent) {
        jobs.push_back({visited[last].instant, work});
        work = visited[last].work;
    }
    Staircase curve{Step{}};
    std::for_each(jobs.rbegin(), jobs.rend(), [&](const Step& job) { raise(curve, job.after, job.value); });
    return curve;
}

} // namespace

std::optional<Staircase> heaviestRbf(const TaskShape& task, std::span<const WeightedInstant> weights,
                                     std::size_t mostReleases) {
    const std::vector<MoveGraph::Move>& moves = task.graph.moves();
    // One for each move, and a last one for the starts.
    ReleaseMerge<Release> releases(moves.size() + 1);
    for (MoveGraph::State state = 0; state < task.graph.stateCount(); ++state) {
        releases.push(moves.size(), {.instant = zeroTime - task.jitter, .state = state});
    }
    std::int64_t weightAhead = 0;
    for (const WeightedInstant& point : weights) {
        weightAhead += point.weight;
    }
    const Time end = weights.back().instant;
    std::vector<Wide> mostGain(task.graph.stateCount(), -1);
    std::vector<Release> visited;
    std::pair<Wide, std::uint32_t> best{-1, 0};
    while (const Release* earliest =
               releases.earliest([&](const Release& each) { return each.gain <= mostGain[each.state]; })) {
        if (visited.size() == mostReleases) {
            return std::nullopt;
        }
        const auto index = static_cast<std::uint32_t>(visited.size());
        const Release release = visited.emplace_back(*earliest);
        mostGain[release.state] = release.gain;
        for (; weights.front().instant <= release.instant; weights = weights.subspan(1)) {
            weightAhead -= weights.front().weight;
        }
        best = std::max(best, {release.gain + task.graph.peak(release.state).wide() * weightAhead, index});
        for (const MoveGraph::Move& move : task.graph.movesFrom(release.state)) {
            if (const Time next = release.instant + move.separation; next < end) {
                releases.push(&move - moves.data(), {release.gain + move.wcet.wide() * weightAhead, next,
                                                     release.work + move.wcet, index, move.to});
            }
        }
    }
    return curveEndingAt(visited, best.second, task.graph.peak(visited[best.second].state));
}

} // namespace stepbound::exact
