#include "core/advice/trial.h"

#include "core/analysis/analyse.h"

namespace stepbound {

Trial::Trial(const TaskSet& set, TimedSet timedSet, std::stop_token stop)
    : m_set(set), m_timed(std::move(timedSet)), m_stop(std::move(stop)) {}

bool Trial::isOver() const {
    return m_stop.stop_requested() || (m_end && std::chrono::steady_clock::now() >= *m_end);
}

Time Trial::present(Knob knob) const {
    const Decimal value = valueOf(m_set, knob);
    return knob.risingIsHarder() ? tick().ceil(value) : tick().floor(value);
}

Time Trial::easiest(Knob knob) const {
    return knob.risingIsHarder() ? tick().ceil(leastWcetOf(m_set.frame(knob.frame))) : limits::value;
}

Verdict Trial::verdictAt(Knob knob, Time value) {
    if (isOver()) {
        return Verdict::NotProven;
    }
    AnalysisOptions options{.search = {.goal = SearchOptions::Goal::Verdict, .stop = m_stop}, .proofOnly = true};
    if (m_end) {
        // The nearer to the limit, the harder, and there are many trials to come.
        constexpr int share = 6;
        options.method = Method::Exact;
        options.search.budget = (*m_end - std::chrono::steady_clock::now()) / share;
    }
    const TimedTask before = m_timed.tasks[knob.frame.task];
    const std::shared_ptr<const TimedSet> lenient = m_timed.lenient;
    turn(m_timed, m_set, knob, tick().toDecimal(value));
    const Verdict verdict = analyse(m_timed, options).verdict;
    m_timed.tasks[knob.frame.task] = before;
    m_timed.lenient = lenient;
    return verdict;
}

Trial::Limit Trial::limitBetween(Knob knob, Time good, Time bad, Verdict verdictOfBad) {
    while (std::abs((bad - good).ticks()) > 1) {
        const Time middle = good + Time((bad - good).ticks() / 2);
        const Verdict verdict = verdictAt(knob, middle);
        (verdict == Verdict::Schedulable ? good : bad) = middle;
        verdictOfBad = verdict == Verdict::Schedulable ? verdictOfBad : verdict;
    }
    return {good, verdictOfBad == Verdict::Unschedulable};
}

Trial::Limit Trial::limitOf(Knob knob, std::optional<Time> good) {
    // A job cannot be longer than its deadline, and a separation cannot be 0.
    Time bad = knob.risingIsHarder() ? m_timed.frame(knob.frame).deadline + oneTick : zeroTime;
    Verdict verdictOfBad = Verdict::Unschedulable;
    const Time now = present(knob);
    if (!good || (knob.risingIsHarder() ? *good < now : *good > now)) {
        const Verdict verdict = verdictAt(knob, now);
        good = verdict == Verdict::Schedulable ? now : good;
        std::tie(bad, verdictOfBad) =
            verdict == Verdict::Schedulable ? std::pair(bad, verdictOfBad) : std::pair(now, verdict);
    }
    if (!good) {
        if (const Verdict verdict = verdictAt(knob, easiest(knob)); verdict != Verdict::Schedulable) {
            return {std::nullopt, verdict == Verdict::Unschedulable};
        }
        good = easiest(knob);
    }
    // Doubling first keeps the trials near the value as it is, where the curves are quick to work out.
    while (!knob.risingIsHarder() && bad > zeroTime && bad * 2 < *good) {
        const Verdict verdict = verdictAt(knob, bad * 2);
        (verdict == Verdict::Schedulable ? *good : bad) = bad * 2;
        verdictOfBad = verdict == Verdict::Schedulable ? verdictOfBad : verdict;
    }
    return limitBetween(knob, *good, bad, verdictOfBad);
}

} // namespace stepbound
