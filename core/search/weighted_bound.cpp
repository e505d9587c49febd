#include "core/search/weighted_bound.h"

#include <algorithm>
#include <cmath>

namespace stepbound::exact {
namespace {

constexpr std::int64_t mostInstants = 512;
constexpr int patience = 50;
constexpr std::size_t mostReleasesAtLast = 16'000;
constexpr double wholeWeight = 1 << 20;

/// In each short stretch before the bound, the instant at which the MRBFs keep the processor busy by least.
std::vector<Time> tightInstants(const Staircase& sum, Time bound) {
    const Time stretch(bound.ticks() / mostInstants + 1);
    std::vector<Time> instants;
    Time least;
    for (std::size_t step = 1; step < sum.size() && sum[step].after < bound; ++step) {
        const Time slack = sum[step - 1].value - sum[step].after;
        if (instants.empty() || instants.back() / stretch != sum[step].after / stretch) {
            instants.emplace_back();
            least = never;
        }
        if (slack < least) {
            least = slack;
            instants.back() = sum[step].after;
        }
    }
    return instants;
}

} // namespace

WeightedBound::WeightedBound(std::shared_ptr<const Contest> contest, Time work, Time bound)
    : m_contest(std::move(contest)), m_work(work), m_bound(bound), m_instants(tightInstants(m_contest->sum, bound)),
      m_weights(m_instants.size(), 1), m_tooMany(m_contest->tasks.size()) {}

bool WeightedBound::isExhausted() const {
    return m_instants.empty() || m_fruitlessTries >= patience;
}

std::vector<Time> WeightedBound::slacksUnder(const std::vector<WeightedInstant>& weights) {
    std::vector<Time> slacks(m_instants.size());
    std::ranges::transform(m_instants, slacks.begin(), [&](Time instant) { return m_work - oneTick - instant; });
    for (TaskIndex task = 0; task < m_tooMany.size(); ++task) {
        const Contender& contender = m_contest->tasks[task];
        std::optional<Staircase> heaviest;
        if (contender.shape->swing > zeroTime && !m_tooMany[task]) {
            heaviest = heaviestRbf(*contender.shape, weights, m_mostReleases);
            m_tooMany[task] = !heaviest;
        }
        const Staircase& curve = heaviest ? *heaviest : contender.envelope;
        for (std::size_t place = 0, step = 0; place < slacks.size(); ++place) {
            while (step + 1 < curve.size() && curve[step + 1].after < m_instants[place]) {
                ++step;
            }
            slacks[place] += curve[step].value;
        }
    }
    return slacks;
}

void WeightedBound::improve() {
    const double total = std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
    std::vector<WeightedInstant> weights;
    for (std::size_t place = 0; place < m_instants.size(); ++place) {
        m_weights[place] /= total;
        weights.push_back({m_instants[place], std::llround(m_weights[place] * wholeWeight)});
    }
    const std::vector<Time> slacks = slacksUnder(weights);
    Wide sum = 0;
    for (std::size_t place = 0; place < slacks.size(); ++place) {
        sum += slacks[place].wide() * weights[place].weight;
    }
    if (sum < 0) {
        aimLower();
        return;
    }
    reweigh(slacks, static_cast<double>(sum) / wholeWeight);
    if (++m_fruitlessTries == patience && m_mostReleases < mostReleasesAtLast &&
        std::ranges::count(m_tooMany, true) > 0) {
        m_mostReleases *= 8;
        m_tooMany.assign(m_tooMany.size(), false);
        m_fruitlessTries = 0;
    }
}

// Weight moves to where the slack is least, about as far as should bring the mean just below 0: Polyak's step.
void WeightedBound::reweigh(const std::vector<Time>& slacks, double mean) {
    const auto excess = [&](std::size_t place) { return static_cast<double>(slacks[place].ticks()) - mean; };
    double variance = 1;
    for (std::size_t place = 0; place < slacks.size(); ++place) {
        variance += m_weights[place] * excess(place) * excess(place);
    }
    const double margin = static_cast<double>(m_bound.ticks()) / 5000;
    const double rate = (mean + margin) / variance;
    // No weight may leap, or die for good.
    constexpr double largestLeap = 3;
    constexpr double leastWeight = 1e-9;
    for (std::size_t place = 0; place < slacks.size(); ++place) {
        m_weights[place] = m_weights[place] * std::exp(std::min(-rate * excess(place), largestLeap)) + leastWeight;
    }
}

// The weights that have just worked are a good start, with a little spread over the rest.
void WeightedBound::aimLower() {
    constexpr double spread = 0.05;
    m_bound = m_instants.back();
    m_instants.pop_back();
    m_weights.pop_back();
    m_fruitlessTries = 0;
    for (double& weight : m_weights) {
        weight += spread / static_cast<double>(m_weights.size());
    }
}

} // namespace stepbound::exact
