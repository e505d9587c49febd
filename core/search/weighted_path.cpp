#include "core/search/weighted_path.h"

#include <algorithm>
#include <numeric>

namespace stepbound::exact {
namespace {

/// The length of a cell. It divides the steepest cycle, so that a loop of one frame loses nothing to the grid.
std::optional<Ratio> cellFor(const MoveGraph& graph, Ratio steepest, Time span) {
    constexpr std::int64_t leastCells = 256;
    constexpr std::int64_t mostCells = 2048;
    constexpr std::int64_t leastInAMove = 12;
    const Time shortest = std::ranges::min(graph.moves(), {}, &MoveGraph::Move::separation).separation;
    const Wide period = steepest.numerator > 0 ? steepest.denominator : shortest.wide();
    const Wide most = period * mostCells / span.wide();
    Wide parts = std::max(period * leastCells / span.wide(), period * leastInAMove / shortest.wide()) + 1;
    if (period <= std::min(parts, most) || period > span.wide() * mostCells) {
        return span.ticks() <= mostCells ? std::optional(Ratio{1, 1}) : std::nullopt;
    }
    // Another loop must not come to look steeper than the steepest.
    for (int tries = 0; parts <= most && tries < 64; ++tries, parts += parts / 32 + 1) {
        const auto looksSteeper = [&](const MoveGraph::Move& move) {
            return move.from == move.to &&
                   move.wcet.wide() * parts > Wide{steepest.numerator} * (move.separation.wide() * parts / period);
        };
        if (std::ranges::none_of(graph.moves(), looksSteeper) || parts * 2 > most) {
            return Ratio{static_cast<std::int64_t>(period), static_cast<std::int64_t>(parts)};
        }
    }
    return parts <= most ? std::optional(Ratio{static_cast<std::int64_t>(period), static_cast<std::int64_t>(parts)})
                         : std::nullopt;
}

} // namespace

std::vector<Time> instantsUpTo(Time end) {
    constexpr std::int64_t mostInstants = 512;
    const std::int64_t count = std::min(end.ticks(), mostInstants);
    std::vector<Time> instants;
    for (std::int64_t place = 1; place <= count; ++place) {
        instants.push_back(Time::fromWide(end.wide() * place / count));
    }
    return instants;
}

WeightsAhead weightsAheadOf(std::span<const double> weights) {
    constexpr double whole = 1 << 20;
    const double scale = whole / std::accumulate(weights.begin(), weights.end(), 0.0);
    WeightsAhead ahead(weights.size() + 1);
    double sum = 0;
    for (std::size_t place = weights.size(); place-- > 0;) {
        sum += weights[place];
        ahead[place] = static_cast<std::int64_t>(sum * scale);
    }
    return ahead;
}

std::optional<WeightedPath> WeightedPath::of(const MoveGraph& graph, Ratio steepest, Time jitter,
                                             std::span<const Time> instants) {
    constexpr std::size_t mostMoves = 64;
    const Time span = instants.back() + jitter;
    const bool hasChoice = graph.stateCount() > 1 || graph.moves().size() > 1;
    const auto cell = hasChoice && !graph.moves().empty() && graph.moves().size() + graph.stateCount() <= mostMoves
                          ? cellFor(graph, steepest, span)
                          : std::nullopt;
    if (!cell) {
        return std::nullopt;
    }
    WeightedPath path;
    const auto cellsIn = [&](Time length) { return length.wide() * cell->denominator / cell->numerator; };
    const auto cells = static_cast<std::size_t>(cellsIn(span - oneTick) + 1);
    for (std::size_t instant = 0; instant < instants.size(); ++instant) {
        path.m_instantAfter.resize(static_cast<std::size_t>(cellsIn(instants[instant] + jitter - oneTick) + 1),
                                   static_cast<std::uint16_t>(instant));
    }
    const std::size_t states = graph.stateCount();
    for (MoveGraph::State state = 0; state < states; ++state) {
        path.m_unit =
            std::max(path.m_unit, static_cast<std::int64_t>((graph.peak(state).wide() * Wide{cells} >> 40) + 1));
    }
    const auto inUnits = [&](Time work) { return (work.ticks() + path.m_unit - 1) / path.m_unit; };
    for (MoveGraph::State state = 0; state < states; ++state) {
        std::vector<Stride>& strides = path.m_strides.emplace_back();
        for (const MoveGraph::Move& move : graph.movesFrom(state)) {
            const auto length = static_cast<std::size_t>(std::min(cellsIn(move.separation), Wide{cells}));
            strides.push_back({inUnits(move.wcet), length * states + move.to - state, move.frame});
        }
        if (strides.empty()) {
            strides.push_back({inUnits(graph.peak(state)), cells * states, graph.peakFrame(state)});
        }
    }
    return path;
}

std::vector<WeightedPath::Job> WeightedPath::heaviest(const WeightsAhead& ahead,
                                                      std::vector<std::int64_t>& gains) const {
    // By cell, then by state. Past the grid there is nothing to gain.
    const std::size_t states = m_strides.size();
    const std::size_t end = m_instantAfter.size() * states;
    gains.resize(std::max(gains.size(), 2 * end + states));
    std::fill_n(gains.begin() + static_cast<std::ptrdiff_t>(end), end + states, 0);
    for (std::size_t cell = m_instantAfter.size(); cell-- > 0;) {
        const std::int64_t weight = ahead[m_instantAfter[cell]];
        for (std::int64_t* gain = &gains[cell * states]; const std::vector<Stride>& strides : m_strides) {
            std::int64_t most = 0;
            for (const Stride& stride : strides) {
                most = std::max(most, stride.work * weight + gain[stride.offset]);
            }
            *gain++ = most;
        }
    }
    std::vector<Job> jobs;
    for (auto place = static_cast<std::size_t>(
             std::max_element(gains.begin(), gains.begin() + static_cast<std::ptrdiff_t>(states)) - gains.begin());
         place < end;) {
        const std::size_t instant = m_instantAfter[place / states];
        const Stride& best = *std::ranges::find(m_strides[place % states], gains[place], [&](const Stride& stride) {
            return stride.work * ahead[instant] + gains[place + stride.offset];
        });
        jobs.push_back({best.frame, instant, Time(best.work * m_unit)});
        place += best.offset;
    }
    return jobs;
}

} // namespace stepbound::exact
