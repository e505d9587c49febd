#pragma once

#include "core/search/weighted_path.h"

namespace stepbound::exact {

/// Lowers the bound on a busy period without branching. A processor that is busy at some instants is also busy on any
/// weighted average of them, and to that average each task can add only so much, whatever the others do. Floating point
/// only proposes the weights: the proof is in whole numbers.
class WeightedBound {
public:
    /// The busy period of this much work is known to be no longer than `bound`, which is within the contest's horizon.
    WeightedBound(std::shared_ptr<const Contest> contest, Time work, Time bound);

    /// One try of weights. Only while not exhausted.
    void improve();

    [[nodiscard]] Time bound() const { return m_bound; }
    /// More tries are unlikely to help.
    [[nodiscard]] bool isExhausted() const;

private:
    /// By how much the heaviest scenarios exceed what keeps the processor busy, at each instant.
    std::vector<Time> slacksUnder(const std::vector<WeightedInstant>& weights);
    void reweigh(const std::vector<Time>& slacks, double mean);
    void aimLower();

    std::shared_ptr<const Contest> m_contest;
    Time m_work;
    Time m_bound;
    /// Rising, and all before the bound.
    std::vector<Time> m_instants;
    std::vector<double> m_weights;
    /// Tasks with more releases than this are credited with their whole envelope. It grows when nothing else helps.
    std::size_t m_mostReleases = 250;
    std::vector<bool> m_tooMany;
    int m_fruitlessTries = 0;
};

} // namespace stepbound::exact
