#include "core/search/survival.h"

#include <algorithm>

namespace stepbound::exact {
namespace {

using Move = MoveGraph::Move;

// Lower than any floor and earlier than any release, yet safe to compute with.
constexpr Time farBelow{INT64_MIN / 4};

struct Release {
    Time instant;
    Time work;
    MoveGraph::State state = 0;
};

/// Releases in the order of their instants. Those that one move leads to come in order, so each move has a queue.
class ReleaseMerge {
public:
    ReleaseMerge(std::size_t queues, std::size_t room) : m_queues(queues) {
        for (Queue& queue : m_queues) {
            queue.releases.reserve(room);
        }
    }

    void push(std::size_t queue, const Release& release) { m_queues[queue].releases.push_back(release); }

    /// The earliest with more work than its state has had; null if there is none.
    const Release* earliest(const std::vector<Time>& mostWork) {
        const Release* found = nullptr;
        for (auto& [releases, head] : m_queues) {
            while (head < releases.size() && releases[head].work <= mostWork[releases[head].state]) {
                ++head;
            }
            if (head < releases.size() && (found == nullptr || releases[head].instant < found->instant)) {
                found = &releases[head];
            }
        }
        return found;
    }

private:
    struct Queue {
        std::vector<Release> releases;
        std::size_t head = 0;
    };

    std::vector<Queue> m_queues;
};

} // namespace

Survival::Survival(const InterferingTask& task, const std::vector<Floor>& floors)
    : m_task(task), m_highestFloor(floors.empty() ? farBelow : floors.back().work),
      m_needs(task.shape->graph.stateCount(), {{never, m_highestFloor}}) {
    if (floors.empty()) {
        return;
    }
    const std::vector<Move>& moves = task.shape->graph.moves();
    // What a release needs for the floors ahead of it. Its largest job alone may clear them all.
    std::vector<Time> ahead;
    for (MoveGraph::State state = 0; state < m_needs.size(); ++state) {
        ahead.push_back(m_highestFloor - task.shape->graph.peak(state));
    }
    std::vector<std::size_t> cursors(moves.size(), 1);
    std::size_t floorsBehind = floors.size() - 1;
    for (Time now = floors.back().instant - oneTick; now + task.shape->jitter >= zeroTime;) {
        while (floorsBehind > 0 && floors[floorsBehind - 1].instant > now) {
            --floorsBehind;
        }
        const Floor behind = floorsBehind > 0 ? floors[floorsBehind - 1] : Floor{farBelow, farBelow};
        for (MoveGraph::State state = 0; state < m_needs.size(); ++state) {
            if (const Time need = std::max(ahead[state], behind.work); need < m_needs[state].back().work) {
                m_needs[state].push_back({now, need});
            }
        }
        now = behind.instant - oneTick;
        std::size_t chosen = moves.size();
        for (std::size_t index = 0; index < moves.size(); ++index) {
            const Move& move = moves[index];
            const std::vector<Need>& needs = m_needs[move.to];
            std::size_t& cursor = cursors[index];
            const Time useful = ahead[move.from] + move.wcet;
            while (cursor < needs.size() && needs[cursor].work >= useful) {
                ++cursor;
            }
            if (cursor < needs.size() && needs[cursor].latest - move.separation >= now) {
                now = needs[cursor].latest - move.separation;
                chosen = index;
            }
        }
        if (chosen < moves.size()) {
            ahead[moves[chosen].from] = m_needs[moves[chosen].to][cursors[chosen]].work - moves[chosen].wcet;
        }
    }
}

Time Survival::needAt(MoveGraph::State state, Time release) const {
    return std::prev(
               std::ranges::partition_point(m_needs[state], [&](const Need& need) { return need.latest >= release; }))
        ->work;
}

std::optional<Staircase> Survival::envelope(Time horizon) const {
    const MoveGraph& graph = m_task.shape->graph;
    const std::vector<Move>& moves = graph.moves();
    ReleaseMerge releases(moves.size(), m_task.envelope.size() / graph.stateCount());
    // For each move, the need that held for the last release that it led to.
    std::vector<std::size_t> needOf(moves.size());
    std::ranges::transform(moves, needOf.begin(), [&](const Move& move) { return m_needs[move.to].size() - 1; });
    std::vector<Time> mostWork(graph.stateCount());
    Staircase curve{Step{}};
    curve.reserve(m_task.envelope.size());

    const auto visit = [&](Release release) {
        const MoveGraph::State state = release.state;
        mostWork[state] = release.work;
        Time level = release.work + graph.peak(state) >= m_highestFloor ? release.work + graph.peak(state) : zeroTime;
        for (const Move& move : graph.movesFrom(state)) {
            const Release next{release.instant + move.separation, release.work + move.wcet, move.to};
            std::size_t& need = needOf[&move - moves.data()];
            const std::vector<Need>& needs = m_needs[move.to];
            while (needs[need].latest < next.instant) {
                --need;
            }
            if (next.work >= needs[need].work) {
                level = std::max(level, next.work);
                if (next.instant < horizon) {
                    releases.push(&move - moves.data(), next);
                }
            }
        }
        raise(curve, release.instant, level);
    };

    bool survives = false;
    for (MoveGraph::State state = 0; state < graph.stateCount(); ++state) {
        if (m_needs[state].back().work <= zeroTime) {
            survives = true;
            visit({zeroTime - m_task.shape->jitter, zeroTime, state});
        }
    }
    while (const Release* earliest = releases.earliest(mostWork)) {
        visit(*earliest);
    }
    return survives ? std::optional(std::move(curve)) : std::nullopt;
}

Path Survival::safestPath(const Survival& strict, Time horizon) const {
    const MoveGraph& graph = m_task.shape->graph;
    const auto startCost = [&](MoveGraph::State start) {
        return std::pair(strict.m_needs[start].back().work > zeroTime, m_needs[start].back().work);
    };
    MoveGraph::State state = 0;
    for (MoveGraph::State start = 1; start < graph.stateCount(); ++start) {
        state = startCost(start) < startCost(state) ? start : state;
    }
    Path path;
    Time work;
    for (Time release = zeroTime - m_task.shape->jitter; release < horizon;) {
        const Move* best = nullptr;
        Time bestMargin;
        for (const Move& move : graph.movesFrom(state)) {
            const Time margin = move.wcet - needAt(move.to, release + move.separation);
            const bool better =
                best == nullptr || margin > bestMargin || (margin == bestMargin && move.separation < best->separation);
            if (better && work + move.wcet >= strict.needAt(move.to, release + move.separation)) {
                best = &move;
                bestMargin = margin;
            }
        }
        path.frames.push_back(best != nullptr ? best->frame : graph.peakFrame(state));
        work += best != nullptr ? best->wcet : graph.peak(state);
        raise(path.curve, release, work);
        if (best == nullptr) {
            break;
        }
        release += best->separation;
        state = best->to;
    }
    return path;
}

} // namespace stepbound::exact
