#include "core/search/ascent.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace stepbound::exact {
namespace {

double inTicks(Time time) {
    return static_cast<double>(time.ticks());
}

/// Goes on along the steepest moves until the instant, and returns the RBF at the sampled instants.
std::vector<double> extendAndSample(const TimedTask& task, std::vector<FrameIndex>& frames, const SampledTasks& samples,
                                    const TaskShape& shape) {
    const Time until = samples.instants.back() + Time(samples.instants.back().ticks() / 4);
    std::vector<double> curve(samples.instants.size());
    Time release = zeroTime - task.jitter;
    double work = 0;
    std::size_t instant = 0;
    for (std::size_t job = 0;; ++job) {
        if (job == frames.size()) {
            const auto next = shape.steepestAfter(job == 0 ? std::nullopt : std::optional(frames.back()));
            if (!next) {
                break;
            }
            frames.push_back(*next);
        }
        release += job == 0 ? zeroTime : *task.separation(frames[job - 1], frames[job]);
        for (; instant < curve.size() && samples.instants[instant] <= release; ++instant) {
            curve[instant] = work;
        }
        work += inTicks(task.frames[frames[job]].wcet);
        if (release >= until) {
            frames.resize(job + 1);
            break;
        }
    }
    std::fill(curve.begin() + static_cast<std::ptrdiff_t>(instant), curve.end(), work);
    return curve;
}

} // namespace

double Ascent::chance() {
    constexpr std::size_t steps = 1024;
    return static_cast<double>(m_random.below(steps)) / steps;
}

void Ascent::rechoose(Curves& curves, const SampledTasks& samples, std::size_t which, double level) {
    const auto& [index, path] = samples.paths[which];
    const TimedTask& task = curves.set().tasks[index];
    const auto shortfall = [&](std::size_t place, double slack) {
        return std::max(0.0, level + m_stress[place] - slack);
    };
    // Instants that the task could make tight by moving a job count too.
    const double reach = 1.5 * chance() * inTicks(task.largestWcet());
    std::vector<double> weights(m_slacks.size());
    for (std::size_t place = 0; place < weights.size(); ++place) {
        weights[place] = shortfall(place, m_slacks[place] - reach) + 1e-9;
    }
    std::vector<FrameIndex> frames;
    std::ranges::transform(path.heaviest(weightsAheadOf(weights), m_room), std::back_inserter(frames),
                           &WeightedPath::Job::frame);
    std::vector<double> share = extendAndSample(task, frames, samples, curves.shapeOf(index));
    std::vector<double> slacks = std::move(weights);
    double change = 0;
    for (std::size_t place = 0; place < slacks.size(); ++place) {
        slacks[place] = m_slacks[place] - m_shares[which][place] + share[place];
        const double after = shortfall(place, slacks[place]);
        const double before = shortfall(place, m_slacks[place]);
        change += after * after - before * before;
    }
    if (change < 0) {
        m_slacks = std::move(slacks);
        m_shares[which] = std::move(share);
        m_scenarios[index].frames = std::move(frames);
    }
}

bool Ascent::climb(Curves& curves, const SampledTasks& samples, Time work, int patience, const Slice& slice) {
    const std::size_t count = samples.instants.size();
    if (std::exchange(m_question, {work, samples.instants.back()}) != std::pair(work, samples.instants.back())) {
        m_bestSlack = std::numeric_limits<double>::lowest();
        m_fruitlessRounds = 0;
        m_stress.assign(count, 0);
    }
    // Between two instants the slack may dip lower than at either.
    const double dip = (inTicks(samples.instants.front()) - 1) / 2;
    m_slacks.resize(count);
    std::ranges::transform(curves.steepestOfOthers(samples), samples.instants, m_slacks.begin(),
                           [&](Time others, Time instant) { return inTicks(work + others - instant) - dip; });
    std::ranges::for_each(samples.others, [&](TaskIndex task) { m_scenarios[task] = {}; });
    double squares = 1;
    for (const auto& [index, path] : samples.paths) {
        const TimedTask& task = curves.set().tasks[index];
        m_shares.push_back(extendAndSample(task, m_scenarios[index].frames, samples, curves.shapeOf(index)));
        std::ranges::transform(m_slacks, m_shares.back(), m_slacks.begin(), std::plus());
        squares += inTicks(task.largestWcet()) * inTicks(task.largestWcet());
    }
    const double typicalJob = std::sqrt(squares / static_cast<double>(samples.paths.size() + 1));

    double least = std::ranges::min(m_slacks);
    for (bool hasTime = true; hasTime && least <= 0 && m_fruitlessRounds < patience; hasTime = !slice.isOver()) {
        // A level that varies from round to round leads out of local optima.
        const double level = typicalJob * (0.25 + 1.5 * chance());
        for (std::size_t which = 0; which < samples.paths.size(); ++which) {
            rechoose(curves, samples, which, level);
        }
        least = std::ranges::min(m_slacks);
        std::ranges::transform(m_stress, m_slacks, m_stress.begin(),
                               [](double stress, double slack) { return std::max(0.0, 0.95 * stress - slack / 2); });
        const bool gains = least > m_bestSlack * 0.95;
        m_fruitlessRounds = gains ? 0 : m_fruitlessRounds + 1;
        m_bestSlack = gains ? least : m_bestSlack;
    }
    m_shares.clear();
    m_room = std::vector<std::int64_t>();
    return least > 0;
}

} // namespace stepbound::exact
