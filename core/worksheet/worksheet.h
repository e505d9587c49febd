#pragma once

// The questions that can be worked by hand on a set, their answers, and the first wrong step in a student's work.

#include "core/analysis/demand_view.h"
#include "core/response/analysis.h"
#include "core/schedule/simulator.h"

namespace stepbound {

/// A question that the set does not lend itself to is left empty.
struct Worksheet {
    static constexpr std::size_t mostSlots = 36;
    static constexpr std::size_t mostTasks = 8;

    /// The set is valid, and has a task.
    explicit Worksheet(const TaskSet& written);

    std::shared_ptr<const TimedSet> set;
    /// By the exact search.
    Analysis analysis;
    /// The frame at fault; else the lowest that can be blocked; else the lowest.
    FrameRef subject;

    /// The set's own releases, over so many slots of one length, in which nothing changes.
    Schedule schedule;
    Time slot;
    std::size_t slotCount = 0;
    /// Under fixed priorities: the subject's iteration, from its start to its fixed point, which stands once.
    std::vector<Time> iteration;
    /// Another start that textbooks use: the first, with one job of each task above added.
    Time laterStart;
    /// Under EDF, up to the first excess.
    std::vector<CheckPoint> demands;
    /// Under fixed priorities, for each task.
    std::vector<Time> blockings;
};

/// Who runs in each slot; nothing for an idle one.
using Painting = std::vector<std::optional<TaskIndex>>;

struct SlotMistake {
    enum class Why {
        /// The painted task has no job with work left.
        NothingToRun,
        /// The slot is idle, although `other` is ready.
        Idle,
        HigherPriority,
        EarlierDeadline,
        /// `other` has started, and cannot be preempted.
        NotPreemptive,
        /// The painted job has to wait for `other`, which has `resource`.
        Blocked,
    };

    std::size_t slot = 0;
    Why why = Why::NothingToRun;
    JobRef other;
    /// The painted task's oldest job with work left.
    std::size_t paintedJob = 0;
    std::optional<ResourceIndex> resource;
};

/// Nothing if every slot is right. Any way of breaking a tie between deadlines is.
std::optional<SlotMistake> firstMistake(const Worksheet& sheet, const Painting& painting);

struct IterationCheck {
    enum class Outcome { Right, Unfinished, WrongStart, WrongStep };

    Outcome outcome = Outcome::Right;
    /// Which value is wrong.
    std::size_t step = 0;
};

/// The values may end at the fixed point, or once they show that the deadline is passed.
IterationCheck checkIteration(const Worksheet& sheet, const std::vector<Decimal>& values);

} // namespace stepbound
