#include "core/analysis/response_equation.h"

#include "core/analysis/policies.h"

#include <algorithm>

namespace stepbound {
namespace {

constexpr std::size_t mostIterationsListed = 200;
constexpr std::size_t iterationsWithoutEnd = 12;

double ticksOf(Time time) {
    return static_cast<double>(time.ticks());
}

/// The last instant of the straight piece that the share is on at t.
Time endOfPiece(const Workload::Share& share, Time t) {
    const Time own = t + share.jitter;
    return own > share.lineAfter ? never : std::min(share.curve->plateauAt(own).until, share.lineAfter) - share.jitter;
}

WorkloadOutline::Piece pieceOf(const Workload::Share& share, Time from, Time until) {
    if (until + share.jitter > share.lineAfter) {
        return {share.upper.at(ticksOf(from + share.jitter)), share.upper.at(ticksOf(until + share.jitter))};
    }
    const double value = ticksOf(share.curve->at(until + share.jitter));
    return {value, value};
}

/// The instants at which some share jumps or bends; nothing if there are too many.
std::vector<Time> cornersOf(const std::vector<Workload::Share>& shares, Time from, Time until, std::size_t mostPieces) {
    std::vector<Time> ends(shares.size(), from);
    std::vector<Time> instants{from};
    while (instants.back() < until && instants.size() <= mostPieces) {
        Time next = until;
        for (std::size_t share = 0; share < ends.size(); ++share) {
            if (ends[share] == instants.back()) {
                ends[share] = endOfPiece(shares[share], instants.back() + oneTick);
            }
            next = std::min(next, ends[share]);
        }
        instants.push_back(next);
    }
    return instants.back() < until ? std::vector<Time>() : instants;
}

} // namespace

ResponseEquation::ResponseEquation(std::shared_ptr<const TimedSet> set, TaskIndex task, Interference interference)
    : m_set(std::move(set)), m_task(task), m_equation(policyOf(*m_set).equation(*m_set, task, interference)) {}

ResponseEquation::ResponseEquation(ResponseEquation&&) noexcept = default;
ResponseEquation& ResponseEquation::operator=(ResponseEquation&&) noexcept = default;
ResponseEquation::~ResponseEquation() = default;

Iteration ResponseEquation::evaluate(Time ownWork, Time at) {
    Iteration iteration{.from = at};
    FractionSum fractions;
    Time sum = ownWork;
    for (const Workload::Share& share : m_equation->shares()) {
        const auto [whole, fraction] =
            at + m_lookAhead + share.jitter > zeroTime ? share.at(at + m_lookAhead) : std::pair<Time, Ratio>();
        iteration.shares.push_back(whole);
        sum += whole;
        fractions.add(fraction);
        if (m_equation->interference().kind == Interference::Kind::Approximation) {
            iteration.fractions.push_back(fraction.reduced());
        }
    }
    iteration.to = sum + Time(fractions.ceil());
    return iteration;
}

Derivation ResponseEquation::derive(FrameIndex frame) {
    Derivation result = m_equation->termsOf(frame);
    const Time wcet = m_set->frame({m_task, frame}).wcet;
    m_lookAhead = result.countsReleasesAtStart ? oneTick : zeroTime;
    if (result.overloaded && m_set->lenient) {
        const TimedSet twin = lenientTwinOf(*m_set);
        result.overloaded =
            policyOf(twin).equation(twin, m_task, m_equation->interference())->termsOf(frame).overloaded;
    }
    if (wcet == zeroTime) {
        // It waits for nothing.
        const std::size_t shares = m_equation->shares().size();
        const bool approximates = m_equation->interference().kind == Interference::Kind::Approximation;
        result.iterations = {
            {.shares = std::vector<Time>(shares), .fractions = std::vector<Ratio>(approximates ? shares : 0)}};
        return result;
    }
    if (!m_equation->exists()) {
        return result;
    }
    try {
        const std::size_t most = result.jobs.empty() ? iterationsWithoutEnd : mostIterationsListed;
        result.iterations.push_back(evaluate(result.ownWork, result.ownWork));
        while (result.iterations.back().to != result.iterations.back().from && result.iterations.size() < most) {
            result.iterations.push_back(evaluate(result.ownWork, result.iterations.back().to));
        }
    } catch (const TimeOverflow&) {
        return result;
    }
    const Time afterFixedPoint = result.solvesForStart ? wcet : zeroTime;
    if (!result.jobs.empty() && result.iterations.back().from != result.jobs.back().finish - afterFixedPoint) {
        result.abridged = true;
        result.iterations.push_back(evaluate(result.ownWork, result.jobs.back().finish - afterFixedPoint));
    }
    return result;
}

WorkloadOutline ResponseEquation::outline(Time from, Time until, std::size_t mostPieces) {
    from = std::max(from, zeroTime);
    until = std::max(until, from + oneTick);
    WorkloadOutline result{cornersOf(m_equation->shares(), from, until, mostPieces)};
    result.sampled = result.instants.empty();
    if (result.sampled) {
        result.instants = evenInstants(from, until, mostPieces);
    }
    for (const Workload::Share& share : m_equation->shares()) {
        auto& pieces = result.shares.emplace_back();
        pieces.reserve(result.instants.size());
        Time flatUntil;
        for (std::size_t end = 1; end < result.instants.size(); ++end) {
            const Time t = result.instants[end];
            if (t <= flatUntil) {
                pieces.push_back(pieces.back());
                continue;
            }
            pieces.push_back(pieceOf(share, result.sampled ? t : result.instants[end - 1], t));
            flatUntil = t + share.jitter > share.lineAfter ? zeroTime : endOfPiece(share, t);
        }
    }
    return result;
}

std::optional<ApproximationFacts> ResponseEquation::approximation() {
    if (m_equation->interference().kind != Interference::Kind::Approximation) {
        return std::nullopt;
    }
    const std::int64_t periods = m_equation->interference().periods;
    ApproximationFacts facts{.guaranteedSpeed = {periods, periods + 1}};
    for (const Workload::Share& share : m_equation->shares()) {
        constexpr std::size_t mostCounted = 1'000'000;
        facts.lineAfter.push_back(std::max(zeroTime, share.lineAfter - share.jitter));
        for (Time t; t < std::min(share.lineAfter, share.curve->exactUntil()) && facts.stepsUsed < mostCounted;
             ++facts.stepsUsed) {
            t = share.curve->plateauAt(t + oneTick).until;
        }
    }
    return facts;
}

} // namespace stepbound
