#pragma once

#include "core/response/queued_runs.h"
#include "core/search/ledger.h"
#include "core/search/overrun_search.h"
#include "core/search/weighted_bound.h"

namespace stepbound::exact {

/// Closes in on one frame's response, a slice of time at a time. While the verdict is open it asks whether the deadline
/// can be passed. After that it asks in turn whether the witness can be beaten, and whether the bound can be neared.
/// Weights bring the bound down faster than either, so they get every other turn for as long as they help.
class FrameSearch {
public:
    FrameSearch(const TimedSet& set, FrameRef frame, Ledger& ledger) : m_set(set), m_frame(frame), m_ledger(ledger) {}

    /// False once there is nothing more that it can do.
    bool advance(Curves& curves, const Slice& slice);

    [[nodiscard]] FrameRef frame() const { return m_frame; }
    /// Roughly, the steps that it holds in memory.
    [[nodiscard]] std::size_t size() const;
    /// Frees that memory. What is in the ledger stays.
    void forget() { m_pursuits.clear(); }

private:
    /// How long the work of one run and the frame after it, up to its safe part, can take to be served.
    struct Question {
        std::vector<FrameIndex> queued;
        Time work;
        /// A finish less this is a response.
        Time arrival;
        Time bound;
    };

    struct Pursuit {
        std::shared_ptr<const Contest> contest;
        std::optional<OverrunSearch> closing;
        std::optional<OverrunSearch> probing;
        std::optional<WeightedBound> weighing;
    };

    WorstRun updateBounds(Curves& curves, const std::stop_token& stop);
    Question nextQuestion(const WorstRun& run, Time toBeat);
    bool takeTurn(Pursuit& pursuit, const Question& question, Time target, bool decides, const Slice& slice);
    bool weigh(Pursuit& pursuit, const Question& question, Time target, const Slice& slice);
    bool pursue(Pursuit& pursuit, const Question& question, Time target, bool probes, const Slice& slice);
    bool offer(const OverrunSearch& search, const Question& question, const std::stop_token& stop);

    const TimedSet& m_set;
    FrameRef m_frame;
    Ledger& m_ledger;
    /// By their work.
    std::map<Time, Pursuit> m_pursuits;
    std::size_t m_turns = 0;
};

} // namespace stepbound::exact
