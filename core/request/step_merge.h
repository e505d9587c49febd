#pragma once

#include "core/request/cycle_ratio.h"
#include "core/request/step.h"
#include "core/request/work_limit.h"

namespace stepbound {

/// Finds an MRBF's steps in order. Only prefixes of scenarios that no other beats in both time and work matter. Each
/// move shifts the list of those that end in its state, and one cursor a move merges the shifted lists.
class StepMerge {
public:
    enum class Status { Growing, Flat, Repeating, OutOfWork };

    enum class Keep {
        WhatRaisesTheMrbf,
        /// Also the prefixes that are only the best of those that end in their state.
        BestOfEachState,
    };

    StepMerge(const TimedTask& task, WorkLimit limit, Keep keep = Keep::WhatRaisesTheMrbf);

    /// Goes on until the step after t is known, or the status changes.
    void extendPast(Time t);

    [[nodiscard]] Status status() const { return m_status; }
    /// Once repeating, the list ends with one whole `repetition()`.
    [[nodiscard]] const std::vector<Step>& steps() const { return m_steps; }
    /// A period, but not always the shortest or the earliest.
    [[nodiscard]] const Period& repetition() const { return m_repetition; }
    /// When out of work, the last instant whose value is known.
    [[nodiscard]] Time knownUntil() const { return m_knownUntil; }
    /// When the last prefix that is kept ends.
    [[nodiscard]] Time lastRelease() const { return m_prefixes.back().release; }
    /// The frames behind the step in force at t > 0, which is known or repeats; nothing if there are too many.
    [[nodiscard]] std::optional<std::vector<FrameIndex>> framesReaching(Time t, std::size_t mostJobs) const;

    // These two need Keep::BestOfEachState, and a merge that has gone past `release`, which is before knownUntil().

    /// The most work after which a job may come in the state by `release`, and a later release with no more.
    [[nodiscard]] Plateau workBefore(MoveGraph::State state, Time release) const;
    /// The frames of that work, and the job's own; nothing if there are too many.
    [[nodiscard]] std::optional<std::vector<FrameIndex>> framesUpTo(MoveGraph::State state, Time release,
                                                                    std::size_t mostJobs) const;

private:
    using Index = std::uint32_t;
    static constexpr Index none = UINT32_MAX;

    /// Some jobs with `work` in all, after which the next may come at `release`.
    struct Prefix {
        Time release;
        Time work;
        MoveGraph::State state = 0;
        Index parent = none;
        Index lastFrame = 0;
        Index nextInState = none;
    };

    /// The next prefix that a move offers: `source`, extended by the move.
    struct Cursor {
        Time release;
        Time work;
        Index source = 0;
        Index move = 0;
    };

    struct Lane {
        Index newest = 0;
        Time work;
        /// Moves whose cursors have passed the newest prefix.
        std::vector<Index> waiting;
        /// All of its prefixes, under Keep::BestOfEachState.
        std::vector<Index> prefixes;
    };

    /// The merge as it stood at some step. If a later step finds it the same but for a shift, it repeats for ever.
    struct Checkpoint {
        Step step;
        std::size_t prefixes = 0;
        std::vector<Time> laneWork;
    };

    [[nodiscard]] bool isUseful(const MoveGraph::Move& move) const;
    [[nodiscard]] bool isHopeless(Time release, Time work, MoveGraph::State state) const;
    void aim(Index move, Index source);
    void accept(const Prefix& prefix);
    void mergeNextInstant();
    bool repeatsCheckpoint();
    void lookForRepetition();
    /// The place in its lane of the last prefix by `release`, and the whole periods that were taken off to find it.
    [[nodiscard]] std::pair<std::size_t, std::int64_t> findInLane(const Lane& lane, Time release) const;
    [[nodiscard]] std::optional<std::vector<FrameIndex>> framesThrough(Index last, std::int64_t periods,
                                                                       std::size_t mostJobs) const;

    MoveGraph m_graph;
    CycleRatio m_steepest;
    Wide m_largestHeadroom = 0;
    Time m_longestMove;
    std::vector<Prefix> m_prefixes;
    std::vector<Lane> m_lanes;
    std::vector<Cursor> m_heap;
    std::vector<Step> m_steps;
    std::vector<Index> m_prefixOfStep;
    Checkpoint m_checkpoint;
    std::size_t m_nextCheckpoint = 0;
    Period m_repetition;
    Time m_knownUntil = never;
    WorkLimit m_limit;
    Keep m_keep;
    Status m_status = Status::Growing;
};

} // namespace stepbound
