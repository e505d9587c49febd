#pragma once

#include "core/search/interference.h"

namespace stepbound::exact {

/// Lowers the bound on a busy period without branching. A processor that is busy at some instants is also busy on any
/// weighted average of them, and to that average each task can add only so much, whatever the others do. Floating point
/// only proposes the weights: the proof is in whole numbers.
class WeightedBound {
public:
    /// Weights go by their place between 0 and the target, so those of one question are a good start for the next.
    explicit WeightedBound(std::vector<double> weights) : m_weights(std::move(weights)) {}

    /// Tries weights until they show that `work` is served by the last sampled instant, or `patience` tries in a row
    /// gain nothing, or the slice ends. Returns the most work that they have shown to be served by then, if that is at
    /// least `work`.
    std::optional<Time> prove(Curves& curves, const SampledTasks& samples, Time work, int patience, const Slice& slice);

    [[nodiscard]] int fruitlessTries() const { return m_fruitlessTries; }
    [[nodiscard]] const std::vector<double>& weights() const { return m_weights; }

private:
    void fitTo(const SampledTasks& samples, Time work);
    void reweigh(const std::vector<Time>& slacks, double mean, Time target);

    std::vector<double> m_weights;
    /// The last question, and how near the weights have come.
    std::pair<Time, Time> m_question;
    double m_leastMean = 0;
    int m_fruitlessTries = 0;
};

} // namespace stepbound::exact
