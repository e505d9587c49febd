#include "core/advice/trial.h"

#include "core/analysis/analyse.h"

namespace stepbound {

Trial::Trial(TaskSet set, std::stop_token stop, int moreDecimals)
    : m_set(std::move(set)), m_tick(tickOf(m_set)), m_stop(std::move(stop)) {
    constexpr int decimalsForFractions = 3;
    constexpr std::int64_t roomToGrow = 1000;
    const Decimal largest = largestValueOf(m_set);
    // A finer step than the tick can hold would have the set rounded.
    const auto fitting = [&](int more, const Decimal& value) {
        while (more > 0 && value > Tick{m_tick.decimals + more, m_tick.parts}.toDecimal(limits::value)) {
            --more;
        }
        return more;
    };
    m_step = {m_tick.decimals + std::max(fitting(moreDecimals, largest),
                                         fitting(m_tick.parts > 1 ? decimalsForFractions : 0, largest * roomToGrow))};
    const Time farOff = std::min(m_step.ceil(largest), limits::value) * roomToGrow;
    m_largest = std::clamp(farOff, Time(limits::value.ticks() / m_tick.parts), limits::value);
    m_largestIsFarOff = m_largest >= farOff;
}

bool Trial::isOver() const {
    return m_stop.stop_requested() || (m_end && !m_testGoesOn && std::chrono::steady_clock::now() >= *m_end);
}

Time Trial::present(Parameter parameter) const {
    const Decimal value = valueOf(m_set, parameter);
    return parameter.risingIsHarder() ? m_step.ceil(value) : m_step.floor(value);
}

Time Trial::easiest(Parameter parameter) const {
    return parameter.risingIsHarder() ? m_step.ceil(leastWcetOf(m_set.frame(parameter.frame)))
                                      : std::max(m_largest, present(parameter));
}

Decimal Trial::valueAt(Parameter parameter, Time steps) const {
    if (steps == present(parameter)) {
        return valueOf(m_set, parameter);
    }
    return parameter.risingIsHarder() && steps == easiest(parameter) ? leastWcetOf(m_set.frame(parameter.frame))
                                                                     : m_step.toDecimal(steps);
}

std::optional<TimedSet> Trial::setAt(Parameter parameter, const Decimal& written) {
    const Frame before = m_set.frame(parameter.frame);
    m_set = withValue(std::move(m_set), parameter, written);
    std::optional<TimedSet> set;
    try {
        set = timed(m_set);
    } catch (const InvalidTaskSet&) {
        set.reset();
    }
    m_set.frame(parameter.frame) = before;
    return set;
}

Sustainability Trial::sustainabilityBetween(Parameter parameter, Time one, Time other) {
    const auto at = [&](Time value) {
        std::optional<TimedSet> set = setAt(parameter, valueAt(parameter, value));
        if (!set) {
            return Sustainability::None;
        }
        set->arrivals = arrivalsToJudge(parameter, *set);
        return sustainabilityOf(parameter, m_set, *set);
    };
    return std::min(at(one), at(other));
}

Verdict Trial::verdictWith(Parameter parameter, const Decimal& written) {
    const std::optional<TimedSet> set = isOver() ? std::nullopt : setAt(parameter, written);
    if (!set) {
        return Verdict::NotProven;
    }
    AnalysisOptions options{.search = {.goal = SearchOptions::Goal::Verdict, .stop = m_stop}, .proofOnly = true};
    if (m_end > std::chrono::steady_clock::now()) {
        // The nearer to the limit, the harder, and there are many trials to come.
        constexpr int share = 6;
        options.method = Method::Exact;
        options.search.budget = (*m_end - std::chrono::steady_clock::now()) / share;
    }
    return analyse(*set, options).verdict;
}

Trial::Limit Trial::limitBetween(Parameter parameter, Time good, Time bad, Verdict verdictOfBad) {
    while (std::abs((bad - good).ticks()) > 1) {
        const Time middle = good + Time((bad - good).ticks() / 2);
        const Verdict verdict = verdictAt(parameter, middle);
        (verdict == Verdict::Schedulable ? good : bad) = middle;
        verdictOfBad = verdict == Verdict::Schedulable ? verdictOfBad : verdict;
    }
    // 0 is no value to try, so half a step stands in for it.
    if (bad == zeroTime && !parameter.risingIsHarder()) {
        verdictOfBad = verdictWith(parameter, Tick{m_step.decimals + 1}.toDecimal(Time(5)));
    }
    return {good, verdictOfBad == Verdict::Unschedulable};
}

std::optional<Time> Trial::provenNearby(Parameter parameter) {
    constexpr int mostTries = 10;
    const Time now = present(parameter);
    if (parameter.risingIsHarder() || isOver() ||
        sustainabilityBetween(parameter, now, easiest(parameter)) != Sustainability::None) {
        return std::nullopt;
    }
    Time stride = std::max(Time(now.ticks() / 32), oneTick);
    for (int tries = 0; tries < mostTries && now + stride < easiest(parameter); ++tries, stride *= 2) {
        if (verdictAt(parameter, now + stride) == Verdict::Schedulable) {
            return now + stride;
        }
    }
    return std::nullopt;
}

Trial::Limit Trial::limitOf(Parameter parameter, std::optional<Time> good) {
    // A job cannot be longer than its deadline, and a separation cannot be 0.
    Time bad = parameter.risingIsHarder() ? m_step.floor(m_set.frame(parameter.frame).effectiveDeadline()) + oneTick
                                          : zeroTime;
    Verdict verdictOfBad = Verdict::Unschedulable;
    const Time now = present(parameter);
    if (!good || (parameter.risingIsHarder() ? *good < now : *good > now)) {
        const Verdict verdict = verdictAt(parameter, now);
        good = verdict == Verdict::Schedulable ? now : good;
        std::tie(bad, verdictOfBad) =
            verdict == Verdict::Schedulable ? std::pair(bad, verdictOfBad) : std::pair(now, verdict);
    }
    if (!good) {
        const Verdict verdict = verdictAt(parameter, easiest(parameter));
        good = verdict == Verdict::Schedulable ? easiest(parameter) : provenNearby(parameter);
        if (!good) {
            return {std::nullopt,
                    verdict == Verdict::Unschedulable && (parameter.risingIsHarder() || m_largestIsFarOff)};
        }
    }
    // Doubling first keeps the trials near the value as it is, where the curves are quick to work out.
    while (!parameter.risingIsHarder() && bad > zeroTime && bad * 2 < *good) {
        const Verdict verdict = verdictAt(parameter, bad * 2);
        (verdict == Verdict::Schedulable ? *good : bad) = bad * 2;
        verdictOfBad = verdict == Verdict::Schedulable ? verdictOfBad : verdict;
    }
    return limitBetween(parameter, *good, bad, verdictOfBad);
}

Decimal Trial::valueOfLimit(Parameter parameter, Time limit) {
    const Decimal value = valueAt(parameter, limit);
    const bool rises = parameter.risingIsHarder();
    const Decimal nextTick = m_tick.toDecimal(rises ? m_tick.floor(value) + oneTick : m_tick.ceil(value) - oneTick);
    const bool isOnlyTickWithinStep = m_tick.toDecimal(oneTick) > m_step.toDecimal(oneTick) &&
                                      (rises ? m_step.floor(nextTick) : m_step.ceil(nextTick)) == limit;
    return isOnlyTickWithinStep && verdictWith(parameter, nextTick) == Verdict::Schedulable ? nextTick : value;
}

Trial::Limit Trial::withoutGaps(Parameter parameter, Time from, Limit limit) {
    const Time harder(parameter.risingIsHarder() ? 1 : -1);
    const Time last = limit.value.value_or(easiest(parameter));
    const Time beyond = std::max(last + harder, oneTick);
    limit.isTight =
        limit.isTight &&
        sustainabilityBetween(parameter, last, limit.value ? beyond : present(parameter)) == Sustainability::Full;
    if (!limit.value || sustainabilityBetween(parameter, from, last) != Sustainability::None) {
        return limit;
    }
    constexpr int mostTries = 2000;
    for (int tries = 0; from != last && tries < mostTries; ++tries, from += harder) {
        if (verdictAt(parameter, from + harder) != Verdict::Schedulable) {
            break;
        }
    }
    return from == last ? limit : Limit{from};
}

} // namespace stepbound
