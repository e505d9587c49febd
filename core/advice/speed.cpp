// Speeds are tried as fractions down the Stern–Brocot tree, which meets simple ones such as 4/3 first. With preemptive
// fixed priorities and deadlines within separations, the lowest speed is some work over an instant before a deadline.
// So once no fraction with such a denominator lies between a speed that fails and one that suffices, the one that
// suffices is the lowest.

#include "core/advice/speed.h"

#include "core/analysis/analyse.h"
#include "core/analysis/policies.h"
#include "core/response/workers.h"

#include <algorithm>

namespace stepbound {
namespace {

using Clock = std::chrono::steady_clock;
/// Nothing where that cannot be told.
using Suffices = std::function<std::optional<bool>(Ratio speed)>;

constexpr std::int64_t fastest = 1'000'000;

/// Work times the denominator and time times the numerator: the same set at that speed, in finer ticks.
TimedSet atSpeed(TimedSet set, Ratio speed) {
    return rescaled(std::move(set), speed.denominator, speed.numerator);
}

bool deadlinesAreWithinSeparations(const TimedTask& task) {
    return task.anyOrder ? std::ranges::all_of(
                               task.frames, [](const TimedFrame& frame) { return frame.deadline <= frame.separation; })
                         : std::ranges::all_of(task.edges, [&](const TimedEdge& edge) {
                               return task.frames[edge.from].deadline <= edge.separation;
                           });
}

/// Narrows two neighbours in the tree until the fractions between them have denominators above `finest`.
class Descent {
public:
    Descent(Suffices suffices, std::int64_t finest) : m_suffices(std::move(suffices)), m_finest(finest) {}

    /// False if a speed could not be judged. The range holds either way, but `enough` may still be 1/0.
    bool run() {
        try {
            while (mediant(m_range.tooSlow, m_range.enough, 1)) {
                if (!advance(m_range.tooSlow, m_range.enough, false) ||
                    !advance(m_range.enough, m_range.tooSlow, true)) {
                    return false;
                }
            }
        } catch (const TimeOverflow&) {
            return false;
        }
        return true;
    }

    [[nodiscard]] const SpeedRange& range() const { return m_range; }

private:
    [[nodiscard]] std::optional<Ratio> mediant(Ratio from, Ratio towards, std::int64_t times) const {
        const Ratio next{from.numerator + times * towards.numerator, from.denominator + times * towards.denominator};
        return next.denominator <= m_finest && next.numerator / next.denominator <= fastest ? std::optional(next)
                                                                                            : std::nullopt;
    }

    /// Moves one end towards the other while the answer stays the same, in strides that double and then halve.
    bool advance(Ratio& end, Ratio towards, bool answer) {
        bool growing = true;
        for (std::int64_t stride = 1; stride > 0; stride = growing ? stride * 2 : stride / 2) {
            const std::optional<Ratio> next = mediant(end, towards, stride);
            const std::optional<bool> found = next ? m_suffices(*next) : !answer;
            if (!found) {
                return false;
            }
            end = *found == answer ? *next : end;
            growing = growing && *found == answer;
        }
        return true;
    }

    Suffices m_suffices;
    std::int64_t m_finest;
    SpeedRange m_range{{0, 1}, {1, 0}};
};

Ratio quotient(Ratio top, Ratio bottom) {
    return Ratio{top.numerator * bottom.denominator, top.denominator * bottom.numerator}.reduced();
}

} // namespace

std::optional<CriticalSpeeds> criticalSpeeds(const TimedSet& set, Budget budget, const std::stop_token& stop) {
    if (std::ranges::all_of(set.tasks, [](const TimedTask& task) { return task.largestWcet() == zeroTime; })) {
        return std::nullopt;
    }
    const bool constrained = policyOf(set).hasCriticalInstant(set) && set.isPreemptive() &&
                             std::ranges::all_of(set.tasks, deadlinesAreWithinSeparations);
    Time longestDeadline;
    for (const TimedTask& task : set.tasks) {
        longestDeadline = std::max(longestDeadline, std::ranges::max(task.frames, {}, &TimedFrame::deadline).deadline);
    }
    constexpr std::int64_t finestShown = 2000;
    const bool canBeExact = constrained && !set.lenient && longestDeadline.ticks() <= finestShown;
    const auto lowest = [&](const Suffices& suffices) {
        Descent descent(suffices, canBeExact ? longestDeadline.ticks() : finestShown);
        const bool ended = descent.run();
        return SpeedRange{descent.range().tooSlow, descent.range().enough, ended && canBeExact};
    };

    CriticalSpeeds speeds;
    speeds.test = lowest([&](Ratio speed) {
        const Verdict verdict = analyse(atSpeed(set, speed), {.search = {.stop = stop}, .proofOnly = true}).verdict;
        return stop.stop_requested() ? std::nullopt : std::optional(verdict == Verdict::Schedulable);
    });
    if (speeds.test.enough.denominator == 0) {
        return std::nullopt;
    }
    const Clock::time_point end = later(Clock::now(), budget);
    speeds.real = lowest([&](Ratio speed) -> std::optional<bool> {
        if (speed >= speeds.test.enough) {
            return true;
        }
        const SearchOptions options{.budget = end - Clock::now(), .goal = SearchOptions::Goal::Verdict, .stop = stop};
        const Verdict verdict = options.budget > Budget(0)
                                    ? analyse(atSpeed(set, speed), {Method::Exact, 1, options, true}).verdict
                                    : Verdict::NotProven;
        return verdict == Verdict::NotProven ? std::nullopt : std::optional(verdict == Verdict::Schedulable);
    });
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    if (policyOf(set).sustainability(set, 0, Relaxation::FasterProcessor) != Sustainability::Full) {
        // A miss at one speed says nothing of a lower one.
        speeds.real.tooSlow = {0, 1};
    }
    speeds.real.enough = std::min(speeds.test.enough, speeds.real.enough);

    speeds.limitOfTwoApplies = constrained && !set.hasJitter() && !set.hasTypedBlocking();
    const auto least = [](const SpeedRange& range) { return range.exact ? range.enough : range.tooSlow; };
    speeds.leastRatio = std::max(Ratio{1, 1}, quotient(least(speeds.test), speeds.real.enough));
    speeds.mostRatio =
        least(speeds.real).numerator > 0 ? quotient(speeds.test.enough, least(speeds.real)) : Ratio{fastest, 1};
    return speeds;
}

} // namespace stepbound
