#include "core/response/workload.h"

#include "core/request/approximation.h"
#include "core/request/rbf.h"

#include <algorithm>
#include <utility>

namespace stepbound {
namespace {

// In m_value, marks a share that is on its line.
constexpr Time onLine{-1};

Wide ceilOf(Wide fixed) {
    return (fixed + FixedRange::one - 1) >> FixedRange::fractionBits;
}

/// The share's line at t = 0, jitter included.
FixedRange startOf(const Workload::Share& share) {
    const FixedRange slope = FixedRange::of(share.upper.slope);
    const Wide intercept = share.upper.intercept.wide() * FixedRange::one;
    return {intercept + slope.least * share.jitter.wide(), intercept + slope.most * share.jitter.wide()};
}

} // namespace

std::pair<Time, Ratio> Workload::Share::at(Time t) const {
    const Time own = t + jitter;
    if (own <= lineAfter) {
        return {curve->at(own), {}};
    }
    const auto rest = static_cast<std::int64_t>(own.wide() * upper.slope.numerator % upper.slope.denominator);
    return {upper.floorAt(own), {rest, upper.slope.denominator}};
}

Workload::Share Workload::mrbfShare(const TimedTask& task, std::optional<int> periods, const WorkLimit& limit) {
    auto mrbf = std::make_shared<Mrbf>(task, limit);
    const Time lineAfter = periods ? lineTakesOverAfter(*mrbf, *periods) : never;
    const Line upper = mrbf->bounds().upper;
    return {std::move(mrbf), upper, task.jitter, lineAfter};
}

Workload::Share Workload::scenarioShare(const TimedTask& task, const Scenario& scenario) {
    auto rbf = std::make_shared<Rbf>(task, scenario);
    const Line upper = rbf->upperLine();
    return {std::move(rbf), upper, task.jitter, never, false};
}

void Workload::reserve(std::size_t shares) {
    m_shares.reserve(shares);
    for (auto* column : {&m_since, &m_until, &m_value}) {
        column->reserve(shares);
    }
    m_stale.reserve(shares);
}

void Workload::add(Share share) {
    // To an earlier solution, the new share looks like at least this much more work.
    const Time firstJob = share.curve->at(oneTick);
    m_latest.work -= firstJob;
    m_first.work -= firstJob;
    m_solvedSinceAdd = false;

    m_load.add(share.upper.slope);
    m_keepsUp = m_keepsUp && share.keepsUp;
    m_shares.push_back(std::move(share));
    m_since.push_back(zeroTime);
    m_until.push_back(zeroTime);
    m_value.push_back(zeroTime);
    m_stale.push_back(0);
    m_earliestUntil = zeroTime;
}

void Workload::refresh(std::size_t share, Time t) {
    const Share& source = m_shares[share];
    const Time own = t + source.jitter;
    const auto countLine = [&](int sign) {
        const FixedRange slope = FixedRange::of(source.upper.slope);
        const FixedRange start = startOf(source);
        m_lineSlope += {sign * slope.least, sign * slope.most};
        m_lineStart += {sign * start.least, sign * start.most};
        m_sharesOnLines += sign;
    };
    const Plateau plateau = own > source.lineAfter ? Plateau{onLine, never} : source.curve->plateauAt(own);
    if (m_value[share] == onLine) {
        countLine(-1);
    } else {
        m_sum -= m_value[share].wide();
    }
    m_value[share] = plateau.value;
    m_since[share] = t;
    if (plateau.value == onLine) {
        countLine(1);
        m_until[share] = never;
        return;
    }
    m_sum += plateau.value.wide();
    m_until[share] = std::min(plateau.until, source.lineAfter) - source.jitter;
    // Only a curve on its upper line has plateaus of a single tick that matter here.
    if (plateau.until == own) {
        m_exactUntil = std::min(m_exactUntil, source.curve->exactUntil() - source.jitter);
    }
}

void Workload::moveTo(Time t) {
    if (t >= m_latestSince && t <= m_earliestUntil) {
        return;
    }
    // Listing the stale shares first keeps this loop free of branches.
    std::size_t stale = 0;
    Time earliest = never;
    for (std::size_t share = 0; share < m_until.size(); ++share) {
        const bool isStale = (static_cast<int>(t > m_until[share]) | static_cast<int>(t < m_since[share])) != 0;
        m_stale[stale] = static_cast<std::uint32_t>(share);
        stale += isStale ? 1 : 0;
        earliest = std::min(earliest, isStale ? never : m_until[share]);
    }
    m_earliestUntil = zeroTime; // Stays so if a curve overflows.
    for (std::size_t place = 0; place < stale; ++place) {
        refresh(m_stale[place], t);
        earliest = std::min(earliest, m_until[m_stale[place]]);
    }
    m_earliestUntil = earliest;
    m_latestSince = t;
}

Time Workload::linesAt(Time t) const {
    const Wide least = ceilOf(m_lineStart.least + m_lineSlope.least * t.wide());
    if (least == ceilOf(m_lineStart.most + m_lineSlope.most * t.wide())) {
        return Time::fromWide(least);
    }
    Time whole;
    FractionSum fractions;
    for (std::size_t share = 0; share < m_shares.size(); ++share) {
        if (m_value[share] == onLine) {
            const auto [ticks, fraction] = m_shares[share].at(t);
            whole += ticks;
            fractions.add(fraction);
        }
    }
    return whole + Time(fractions.ceil());
}

Time Workload::at(Time t) {
    moveTo(t);
    return Time::fromWide(m_sum) + (m_sharesOnLines > 0 ? linesAt(t) : zeroTime);
}

// No curve is below its slope · t, so no solution is below work / (1 − load).
Time Workload::lowerEstimate(Time work) const {
    const Wide spare = FixedRange::one - m_load.range().least;
    return m_keepsUp && spare > 0 ? Time::fromWide(work.wide() * FixedRange::one / spare) : work;
}

std::optional<Time> Workload::iterate(Time work, Time from, Effort& effort) {
    constexpr int patience = 16;
    for (int turn = 0; effort.spend(costOfIteration()); ++turn) {
        const Time next = work + at(from);
        if (next <= from) {
            return next;
        }
        from = turn == patience ? std::max(next, lowerEstimate(work)) : next;
    }
    return std::nullopt;
}

std::optional<Time> Workload::finish(Time work, Effort& effort, Time atLeast) {
    try {
        Time from = std::max({work, atLeast, oneTick});
        for (const Solution& known : {m_latest, m_first}) {
            if (known.work <= work) {
                from = std::max(from, known.finish + (work - known.work));
            }
        }
        const std::optional<Time> found = iterate(work, from, effort);
        if (found) {
            m_latest = {work, *found};
            m_first = std::exchange(m_solvedSinceAdd, true) ? m_first : m_latest;
        }
        return found;
    } catch (const TimeOverflow&) {
        return std::nullopt;
    }
}

std::optional<Time> Workload::linearFinish(Time work) {
    const Wide spare = FixedRange::one - m_load.range().most;
    const Wide limit = never.wide() / 2;
    for (; m_startsSummed < m_shares.size() && m_startsAtMost / FixedRange::one <= limit; ++m_startsSummed) {
        m_startsAtMost += startOf(m_shares[m_startsSummed]).most;
    }
    if (spare <= 0 || m_startsAtMost / FixedRange::one + work.wide() > limit) {
        return std::nullopt;
    }
    const Wide bound = (work.wide() * FixedRange::one + m_startsAtMost + spare - 1) / spare;
    return bound > limit ? std::nullopt : std::optional(Time::fromWide(bound));
}

std::optional<Period> Workload::pattern() {
    Period sum{zeroTime, oneTick, zeroTime};
    try {
        for (const Share& share : m_shares) {
            const Ratio slope = share.upper.slope.reduced();
            const auto own = share.lineAfter == never
                                 ? share.curve->pattern()
                                 : Period{share.lineAfter, Time(slope.denominator), Time(slope.numerator)};
            if (!own) {
                return std::nullopt;
            }
            const std::int64_t times = own->length.ticks() / std::gcd(own->length.ticks(), sum.length.ticks());
            sum = {std::max(sum.after, own->after), sum.length * times, sum.rise * times};
            sum.rise += own->rise * (sum.length / own->length);
        }
    } catch (const TimeOverflow&) {
        return std::nullopt;
    }
    return sum;
}

} // namespace stepbound
