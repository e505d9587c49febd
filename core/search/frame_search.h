#pragma once

#include "core/response/queued_runs.h"
#include "core/search/ascent.h"
#include "core/search/ledger.h"
#include "core/search/overrun_search.h"
#include "core/search/weighted_bound.h"

#include <array>

namespace stepbound::exact {

/// Closes in on one frame's response, a slice of time at a time: on the deadline while the verdict is open, and then on
/// the truth. Weights lower the bound and the ascent raises the witness, each in strides that halve when one fails.
/// They come within a few percent, however many tasks there are. Only branching can close the gap, if there are few.
class FrameSearch {
public:
    FrameSearch(const TimedSet& set, FrameRef frame, Ledger& ledger) : m_set(set), m_frame(frame), m_ledger(ledger) {}

    /// False once there is nothing more that it can do.
    bool advance(Curves& curves, const Slice& slice);

    [[nodiscard]] FrameRef frame() const { return m_frame; }
    /// Roughly, the steps that it holds in memory.
    [[nodiscard]] std::size_t size() const;
    /// Frees that memory. What is in the ledger stays.
    void forget();

private:
    enum class Means { Branching, Ascent, Weights };

    /// How long the work of one run and the frame after it, up to its safe part, can take to be served.
    struct Question {
        std::vector<FrameIndex> queued;
        Time work;
        /// A finish less this is a response.
        Time arrival;
        Time bound;
    };

    /// Where the search stands.
    struct Position {
        WorstRun run;
        std::shared_ptr<const Witness> witness;
        /// The deadline while that is in question, and otherwise the witness's response.
        Time toBeat;
        bool decides = false;
    };

    struct Branching {
        std::shared_ptr<const InterferingTasks> interfering;
        std::optional<OverrunSearch> closing;
        std::optional<OverrunSearch> probing;
    };

    WorstRun updateBounds(Curves& curves, const std::stop_token& stop);
    [[nodiscard]] Question questionAfter(std::vector<FrameIndex> queued, Time response) const;
    [[nodiscard]] std::optional<Means> nextMeans() const;
    void renew();
    /// In tries without gain.
    [[nodiscard]] int patience() const { return 20 << m_renewals; }

    // Each is false if it can do no more.
    bool weigh(Curves& curves, const Position& position, const Slice& slice);
    bool climb(Curves& curves, const Position& position, const Slice& slice);
    bool branch(Curves& curves, const Position& position, const Slice& slice);

    /// The frame's response under these scenarios.
    std::optional<Time> offer(const std::vector<Scenario>& scenarios, const Question& question,
                              const std::stop_token& stop);

    const TimedSet& m_set;
    FrameRef m_frame;
    Ledger& m_ledger;

    /// By Means.
    std::array<Clock::duration, 3> m_spent{};
    std::array<bool, 3> m_isSpent{};
    /// How often weights and the ascent have started again, each time with twice the patience.
    int m_renewals = 0;
    bool m_wasOpen = true;
    /// By a question's work, how often its stride has halved.
    std::map<Time, int> m_failedProofs;
    std::map<Time, int> m_failedClimbs;
    std::optional<WeightedBound> m_weighing;
    std::optional<Ascent> m_ascent;
    /// What the ascent started from.
    std::shared_ptr<const Witness> m_foothold;
    /// By their work.
    std::map<Time, Branching> m_branchingsByWork;
    std::size_t m_branchings = 0;
};

} // namespace stepbound::exact
