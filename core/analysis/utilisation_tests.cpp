#include "core/analysis/utilisation_tests.h"

#include "core/blocking/blocking.h"
#include "core/model/fraction_sum.h"
#include "core/request/bounds.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace stepbound {
namespace {

using Kind = UtilisationTest::Kind;
using Unmet = UtilisationTest::Unmet;
using Term = std::pair<Time, Time>;

bool isOneRepeatingFrame(const TimedTask& task) {
    return task.hasOneScenario() && task.shortestSeparation() != never;
}

bool fails(Unmet assumption, Kind kind, const TimedSet& set, TaskIndex index, const std::optional<Time>& blocking) {
    const TimedTask& task = set.tasks[index];
    const Time period = task.shortestSeparation();
    const Time periodAbove = index == 0 ? period : set.tasks[index - 1].shortestSeparation();
    switch (assumption) {
    case Unmet::SeveralFrames:
        return !isOneRepeatingFrame(task);
    case Unmet::NonPreemptive:
        return !task.preemptive;
    case Unmet::Jitter:
        return task.jitter > zeroTime;
    case Unmet::Blocking:
        return !blocking || (kind >= Kind::Harmonic && *blocking > zeroTime) ||
               (kind > Kind::Harmonic && task.hasSections());
    case Unmet::DeadlineBeforePeriod:
        return kind != Kind::EdfDensity && task.frames.front().deadline < period;
    case Unmet::NotRateMonotonic:
        return kind <= Kind::Harmonic && period < periodAbove;
    case Unmet::NotHarmonic:
        return kind == Kind::Harmonic && period.ticks() % periodAbove.ticks() != 0;
    }
    return false;
}

double shareOf(const Term& term) {
    return Ratio::of(term.first, term.second).toDouble();
}

/// Liu and Layland's test is (1 + U/n)^n ≤ 2. Where even that would take too long, a near tie is not accepted.
bool acceptsExactly(Kind kind, std::span<const Term> terms) {
    constexpr std::size_t mostLimbs = 20'000;
    Natural top = kind == Kind::Hyperbolic ? 1 : 0;
    Natural bottom = 1;
    for (const auto& [work, period] : terms) {
        top = kind == Kind::Hyperbolic ? top * (work + period).ticks() : top * period.ticks() + bottom * work.ticks();
        bottom = bottom * period.ticks();
    }
    if (kind == Kind::Hyperbolic) {
        return top <= bottom * 2;
    }
    bottom = bottom * terms.size();
    top = top + bottom;
    if (top.limbs() * terms.size() > mostLimbs) {
        return false;
    }
    Natural left = 1;
    Natural right = 2;
    for (std::size_t power = 0; power < terms.size(); ++power) {
        left = left * top;
        right = right * bottom;
    }
    return left <= right;
}

void compareLevels(UtilisationTest& test, const std::vector<std::optional<Time>>& blocking) {
    // Far more than the error of these sums.
    constexpr double nearTie = 1e-10;
    const bool isProduct = test.kind == Kind::Hyperbolic;
    std::vector<Term> all = std::move(test.terms);
    std::size_t worstCount = 0;
    double above = isProduct ? 1 : 0;
    test.accepts = true;
    for (std::size_t count = 1; count <= all.size(); ++count) {
        const Term plain = all[count - 1];
        const Term blocked{plain.first + blocking[count - 1].value_or(zeroTime), plain.second};
        const auto with = [&](const Term& term) {
            return isProduct ? above * (shareOf(term) + 1) : above + shareOf(term);
        };
        const auto tasks = static_cast<double>(count);
        const double limit = isProduct ? 2 : tasks * std::expm1(std::log(2.0) / tasks);
        const double value = with(blocked);
        if (worstCount == 0 || value - limit >= test.value - test.limit) {
            std::tie(worstCount, test.value, test.limit) = std::tuple(count, value, limit);
        }
        // The last task's comparison implies that of any other that is not blocked.
        if (blocked != plain || count == all.size()) {
            all[count - 1] = blocked;
            test.accepts = test.accepts &&
                           (std::abs(value - limit) > nearTie ? value < limit
                                                              : acceptsExactly(test.kind, std::span(all).first(count)));
            all[count - 1] = plain;
        }
        above = with(plain);
    }
    all.resize(worstCount);
    if (worstCount > 0) {
        all.back().first += blocking[worstCount - 1].value_or(zeroTime);
    }
    test.terms = std::move(all);
}

void compare(UtilisationTest& test, const TimedSet& set, const std::vector<std::optional<Time>>& blocking) {
    for (const TimedTask& task : set.tasks) {
        const Time deadline = test.kind == Kind::EdfDensity ? task.frames.front().deadline : never;
        test.terms.emplace_back(task.frames.front().wcet, std::min(task.shortestSeparation(), deadline));
    }
    if (test.kind < Kind::Harmonic) {
        compareLevels(test, blocking);
        return;
    }
    FractionSum sum;
    for (const Term& term : test.terms) {
        sum.add(Ratio::of(term.first, term.second));
        test.value += shareOf(term);
    }
    test.limit = 1;
    test.accepts = sum.compare(1) <= 0;
}

} // namespace

bool isWithinFullLoad(const TimedSet& set) {
    FractionSum load;
    for (const TimedTask& task : set.tasks) {
        load.add(boundsOf(task).upper.slope);
    }
    return load.compare(1) <= 0;
}

std::vector<UtilisationTest> utilisationTestsOf(const TimedSet& set) {
    const bool hasNumbers = std::ranges::all_of(set.tasks, isOneRepeatingFrame);
    std::vector<std::optional<Time>> blocking(set.tasks.size());
    for (TaskIndex task = 0; const Blocking& each : hasNumbers ? blockingOf(set) : std::vector<Blocking>()) {
        blocking[task] = each.derived ? std::optional(*each.derived + set.tasks[task].blocking) : std::nullopt;
        ++task;
    }
    std::vector<UtilisationTest> tests;
    for (const Kind kind :
         {Kind::LiuLayland, Kind::Hyperbolic, Kind::Harmonic, Kind::EdfUtilisation, Kind::EdfDensity}) {
        UtilisationTest& test = tests.emplace_back(UtilisationTest{kind});
        for (const Unmet assumption : {Unmet::SeveralFrames, Unmet::NonPreemptive, Unmet::Jitter, Unmet::Blocking,
                                       Unmet::DeadlineBeforePeriod, Unmet::NotRateMonotonic, Unmet::NotHarmonic}) {
            for (TaskIndex task = 0; task < set.tasks.size() && !test.unmet; ++task) {
                if (fails(assumption, kind, set, task, blocking[task])) {
                    test.unmet = assumption;
                    test.unmetAt = task;
                }
            }
        }
        if (hasNumbers) {
            compare(test, set, blocking);
        }
        test.accepts = test.accepts && test.applies();
    }
    return tests;
}

} // namespace stepbound
