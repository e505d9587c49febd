#include "core/request/step_merge.h"

#include <algorithm>

namespace stepbound {
namespace {

// One more move from here cannot overflow.
constexpr Time farthest{INT64_MAX / 2};

/// Puts the earliest on top of the heap, and the one with most work among equals.
constexpr auto comesLater = [](const auto& a, const auto& b) {
    return a.release != b.release ? a.release > b.release : a.work < b.work;
};

} // namespace

StepMerge::StepMerge(const TimedTask& task, WorkLimit limit, Keep keep)
    : m_graph(task), m_steepest(steepestCycle(m_graph)), m_largestHeadroom(std::ranges::max(m_steepest.headroom)),
      m_lanes(m_graph.stateCount()), m_limit(std::move(limit)), m_keep(keep) {
    for (MoveGraph::State state = 0; state < m_lanes.size(); ++state) {
        m_lanes[state].newest = state;
        if (keep == Keep::BestOfEachState) {
            m_lanes[state].prefixes.push_back(state);
        }
        m_prefixes.push_back({.state = state});
    }
    const Prefix& largest =
        *std::ranges::max_element(m_prefixes, {}, [&](const Prefix& start) { return m_graph.peak(start.state); });
    m_steps.push_back({zeroTime, m_graph.peak(largest.state)});
    m_prefixOfStep.push_back(largest.state);
    for (Index index = 0; index < m_graph.moves().size(); ++index) {
        const MoveGraph::Move& move = m_graph.moves()[index];
        if (keep == Keep::BestOfEachState || isUseful(move)) {
            m_longestMove = std::max(m_longestMove, move.separation);
            aim(index, move.from);
        }
    }
    lookForRepetition();
}

// A needless long move would delay the proof of the period by its whole length.
bool StepMerge::isUseful(const MoveGraph::Move& move) const {
    const Wide mostExcess = m_largestHeadroom - m_steepest.headroom[move.from];
    if (mostExcess + m_steepest.excess(move.wcet, move.separation) + m_steepest.headroom[move.to] < 0) {
        return false;
    }
    return m_lanes.size() > 1 || std::ranges::none_of(m_graph.moves(), [&](const MoveGraph::Move& other) {
               return &other != &move && other.wcet.wide() * (move.separation / other.separation) >= move.wcet.wide();
           });
}

// The paper's pruning rule: nothing that follows can reach the lower line.
bool StepMerge::isHopeless(Time release, Time work, MoveGraph::State state) const {
    return m_keep == Keep::WhatRaisesTheMrbf && m_steepest.excess(work, release) + m_steepest.headroom[state] < 0;
}

void StepMerge::aim(Index move, Index source) {
    const MoveGraph::Move& along = m_graph.moves()[move];
    const Time beaten = m_lanes[along.to].work - along.wcet;
    for (; source != none; source = m_prefixes[source].nextInState) {
        m_limit.spendOne();
        if (const Prefix& prefix = m_prefixes[source]; prefix.work > beaten) {
            m_heap.push_back({prefix.release + along.separation, prefix.work + along.wcet, source, move});
            std::ranges::push_heap(m_heap, comesLater);
            return;
        }
    }
    m_lanes[along.from].waiting.push_back(move);
}

void StepMerge::accept(const Prefix& prefix) {
    const auto index = static_cast<Index>(m_prefixes.size());
    Lane& lane = m_lanes[prefix.state];
    m_prefixes[lane.newest].nextInState = index;
    m_prefixes.push_back(prefix);
    lane.newest = index;
    lane.work = prefix.work;
    if (m_keep == Keep::BestOfEachState) {
        lane.prefixes.push_back(index);
    }

    // Aiming may put a move back on the list.
    const auto woken = static_cast<std::ptrdiff_t>(lane.waiting.size());
    for (std::ptrdiff_t place = 0; place < woken; ++place) {
        aim(lane.waiting[place], index);
    }
    lane.waiting.erase(lane.waiting.begin(), lane.waiting.begin() + woken);

    const Step step{prefix.release, prefix.work + m_graph.peak(prefix.state)};
    if (step.value > m_steps.back().value) {
        if (step.after == m_steps.back().after) {
            m_steps.pop_back();
            m_prefixOfStep.pop_back();
        }
        m_steps.push_back(step);
        m_prefixOfStep.push_back(index);
    }
}

void StepMerge::mergeNextInstant() {
    const Time now = m_heap.front().release;
    while (!m_heap.empty() && m_heap.front().release == now) {
        std::ranges::pop_heap(m_heap, comesLater);
        const Cursor cursor = m_heap.back();
        m_heap.pop_back();
        const MoveGraph::Move& move = m_graph.moves()[cursor.move];
        if (cursor.work > m_lanes[move.to].work && !isHopeless(now, cursor.work, move.to)) {
            accept({now, cursor.work, move.to, cursor.source, static_cast<Index>(move.frame)});
        }
        aim(cursor.move, m_prefixes[cursor.source].nextInState);
    }
    if (m_steps.back().after == now) {
        lookForRepetition();
    }
}

// The future depends only on the prefixes within the longest move of now, and on each state's best work.
bool StepMerge::repeatsCheckpoint() {
    const auto [now, top] = m_steps.back();
    const Time then = m_checkpoint.step.after;
    const Time length = now - then;
    const Time rise = top - m_checkpoint.step.value;
    if (m_checkpoint.prefixes == 0 || m_steepest.excess(rise, length) != 0) {
        return false;
    }
    for (std::size_t late = m_prefixes.size(), early = m_checkpoint.prefixes;; --late, --early, m_limit.spendOne()) {
        const bool lateMatters = m_prefixes[late - 1].release + m_longestMove > now;
        const bool earlyMatters = early > 0 && m_prefixes[early - 1].release + m_longestMove > then;
        if (!lateMatters && !earlyMatters) {
            break;
        }
        if (lateMatters != earlyMatters) {
            return false;
        }
        const Prefix& a = m_prefixes[early - 1];
        const Prefix& b = m_prefixes[late - 1];
        if (a.state != b.state || a.release + length != b.release || a.work + rise != b.work) {
            return false;
        }
    }
    for (MoveGraph::State state = 0; state < m_lanes.size(); ++state) {
        const Time before = m_checkpoint.laneWork[state];
        const Time after = m_lanes[state].work;
        if (before + rise != after && !(isHopeless(then, before, state) && isHopeless(now, after, state))) {
            return false;
        }
    }
    m_repetition = {then, length, rise};
    return true;
}

void StepMerge::lookForRepetition() {
    if (repeatsCheckpoint()) {
        m_status = Status::Repeating;
        m_steps.pop_back();
    } else if (m_steps.size() >= m_nextCheckpoint) {
        // The gaps grow, so that in the end one holds a whole period.
        m_nextCheckpoint = m_steps.size() + 1 + m_steps.size() / 4;
        m_checkpoint.step = m_steps.back();
        m_checkpoint.prefixes = m_prefixes.size();
        m_checkpoint.laneWork.resize(m_lanes.size());
        std::ranges::transform(m_lanes, m_checkpoint.laneWork.begin(), &Lane::work);
    }
}

void StepMerge::extendPast(Time t) {
    while (m_status == Status::Growing && m_steps.back().after < t) {
        if (m_heap.empty()) {
            m_status = Status::Flat;
        } else if (!m_limit.hasWorkLeft() || m_heap.front().release > farthest || m_steps.back().value > farthest) {
            m_status = Status::OutOfWork;
            m_knownUntil = m_heap.front().release;
        } else {
            mergeNextInstant();
        }
    }
}

std::optional<std::vector<FrameIndex>> StepMerge::framesReaching(Time t, std::size_t mostJobs) const {
    const std::int64_t periods = m_status == Status::Repeating ? m_repetition.wholePeriodsBefore(t) : 0;
    const auto next = std::ranges::lower_bound(m_steps, t - m_repetition.length * periods, {}, &Step::after);
    return framesThrough(m_prefixOfStep[next - m_steps.begin() - 1], periods, mostJobs);
}

std::pair<std::size_t, std::int64_t> StepMerge::findInLane(const Lane& lane, Time release) const {
    const std::int64_t periods = m_status == Status::Repeating ? m_repetition.wholePeriodsBefore(release + oneTick) : 0;
    const auto next = std::ranges::upper_bound(lane.prefixes, release - m_repetition.length * periods, {},
                                               [&](Index index) { return m_prefixes[index].release; });
    // One from before the repetition stands for the last of the period before.
    if (periods > 0 && *std::prev(next) < m_checkpoint.prefixes) {
        return {lane.prefixes.size() - 1, periods - 1};
    }
    return {next - lane.prefixes.begin() - 1, periods};
}

Plateau StepMerge::workBefore(MoveGraph::State state, Time release) const {
    const Lane& lane = m_lanes[state];
    const auto [place, periods] = findInLane(lane, release);
    const Time work = m_prefixes[lane.prefixes[place]].work + m_repetition.rise * periods;
    if (place + 1 < lane.prefixes.size()) {
        return {work, m_prefixes[lane.prefixes[place + 1]].release + m_repetition.length * periods - oneTick};
    }
    if (m_status == Status::Repeating) {
        const Index first = *std::ranges::lower_bound(lane.prefixes, m_checkpoint.prefixes);
        return {work, m_prefixes[first].release + m_repetition.length * (periods + 1) - oneTick};
    }
    return {work, m_heap.empty() ? never : m_heap.front().release - oneTick};
}

std::optional<std::vector<FrameIndex>> StepMerge::framesUpTo(MoveGraph::State state, Time release,
                                                             std::size_t mostJobs) const {
    const auto [place, periods] = findInLane(m_lanes[state], release);
    return framesThrough(m_lanes[state].prefixes[place], periods, mostJobs);
}

std::optional<std::vector<FrameIndex>> StepMerge::framesThrough(Index last, std::int64_t periods,
                                                                std::size_t mostJobs) const {
    // Prefixes repeat with the steps, so one that was never stored is a stored one, some periods on.
    const auto stored = static_cast<Wide>(m_prefixes.size());
    const Wide perPeriod = stored - static_cast<Wide>(m_checkpoint.prefixes);
    std::vector<FrameIndex> frames{m_graph.peakFrame(m_prefixes[last].state)};
    for (Wide index = last + periods * perPeriod; frames.size() <= mostJobs;) {
        const Wide shift = index < stored ? 0 : ((index - stored) / perPeriod + 1) * perPeriod;
        const Prefix& prefix = m_prefixes[static_cast<std::size_t>(index - shift)];
        if (prefix.parent == none) {
            std::ranges::reverse(frames);
            return frames;
        }
        frames.push_back(prefix.lastFrame);
        index = prefix.parent + shift;
    }
    return std::nullopt;
}

} // namespace stepbound
