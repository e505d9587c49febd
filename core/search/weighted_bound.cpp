#include "core/search/weighted_bound.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace stepbound::exact {

void WeightedBound::fitTo(const SampledTasks& samples, Time work) {
    if (std::exchange(m_question, {work, samples.instants.back()}) == std::pair(work, samples.instants.back())) {
        return;
    }
    m_leastMean = std::numeric_limits<double>::max();
    m_fruitlessTries = 0;
    if (m_weights.size() != samples.instants.size()) {
        // Early instants have slack to spare.
        m_weights.resize(samples.instants.size());
        for (std::size_t place = 0; place < m_weights.size(); ++place) {
            m_weights[place] = std::exp(5 * static_cast<double>(place) / static_cast<double>(m_weights.size()));
        }
    }
    const double spread =
        0.02 * std::accumulate(m_weights.begin(), m_weights.end(), 0.0) / static_cast<double>(m_weights.size());
    for (double& weight : m_weights) {
        weight += spread;
    }
}

std::optional<Time> WeightedBound::prove(Curves& curves, const SampledTasks& samples, Time work, int patience,
                                         const Slice& slice) {
    fitTo(samples, work);
    std::vector<std::int64_t> room;
    const std::vector<Time>& fixed = curves.mrbfsOfOthers(samples);
    do {
        const WeightsAhead ahead = weightsAheadOf(m_weights);
        // By how much the heaviest scenarios and the work exceed what the processor serves, at each instant.
        std::vector<Time> slacks(samples.instants.size());
        for (const auto& [task, path] : samples.paths) {
            for (const WeightedPath::Job& job : path.heaviest(ahead, room)) {
                slacks[job.instant] += job.work;
            }
        }
        Time released = work;
        Wide sum = 0;
        for (std::size_t place = 0; place < slacks.size(); ++place) {
            released += slacks[place];
            slacks[place] = released + fixed[place] - samples.instants[place];
            sum += slacks[place].wide() * (ahead[place] - ahead[place + 1]);
        }
        // A processor that is busy has at least a tick of work left.
        if (sum < ahead.front()) {
            return work + Time::fromWide((ahead.front() - 1 - sum) / ahead.front());
        }
        reweigh(slacks, static_cast<double>(sum) / static_cast<double>(ahead.front()), samples.instants.back());
    } while (m_fruitlessTries < patience && !slice.isOver());
    return std::nullopt;
}

// Weight moves to where the slack is least, about as far as should bring the mean just below 0: Polyak's step.
void WeightedBound::reweigh(const std::vector<Time>& slacks, double mean, Time target) {
    const bool gains = mean < m_leastMean * 0.95;
    m_fruitlessTries = gains ? 0 : m_fruitlessTries + 1;
    m_leastMean = gains ? mean : m_leastMean;

    const double total = std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
    const auto excess = [&](std::size_t place) { return static_cast<double>(slacks[place].ticks()) - mean; };
    double variance = 1;
    for (std::size_t place = 0; place < slacks.size(); ++place) {
        m_weights[place] /= total;
        variance += m_weights[place] * excess(place) * excess(place);
    }
    const double margin = static_cast<double>(target.ticks()) / 2500;
    const double rate = (mean + margin) / variance;
    // No weight may leap, or die for good.
    constexpr double leastWeight = 1e-9;
    for (std::size_t place = 0; place < slacks.size(); ++place) {
        m_weights[place] = m_weights[place] * std::exp(std::clamp(-rate * excess(place), -1.0, 1.0)) + leastWeight;
    }
}

} // namespace stepbound::exact
