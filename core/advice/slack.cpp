#include "core/advice/exact_slack.h"
#include "core/advice/trial.h"
#include "core/response/workers.h"

namespace stepbound {
namespace {

/// A longer period can make a periodic set worse, so a limit that holds for all longer ones is that of sporadic
/// arrivals.
TimedSet judgedFor(Knob knob, TimedSet set) {
    set.arrivals = knob.kind == Knob::Kind::Separation ? Arrivals::Sporadic : set.arrivals;
    return set;
}

std::pair<std::optional<Decimal>, bool> limitOfKnob(const TaskSet& set, const TimedSet& timedSet, Knob knob,
                                                    const SlackOptions& options) {
    const bool searches = options.budget > Budget(0);
    Trial trial(set, judgedFor(knob, timedSet), options.stop);
    Trial::Limit limit = trial.limitOf(knob);
    const auto end = later(std::chrono::steady_clock::now(), options.budget / 2);
    if (searches && !limit.isTight) {
        trial.searchUntil(end);
        limit = trial.limitOf(knob, limit.value);
    }
    const bool speaksOfTheSet = judgedFor(knob, {.arrivals = set.arrivals}).arrivals == set.arrivals;
    if (!limit.value) {
        return {std::nullopt, limit.isTight && speaksOfTheSet};
    }
    const Decimal coarse = timedSet.tick.toDecimal(*limit.value);
    const int digits = *limit.value == zeroTime ? 0 : Decimal(limit.value->ticks()).magnitude();
    const int decimals = timedSet.tick.decimals + std::min(options.leastDigits - digits, 3);
    if (decimals <= timedSet.tick.decimals || timedSet.lenient) {
        return {coarse, limit.isTight && speaksOfTheSet};
    }
    try {
        Trial finer(set, judgedFor(knob, withDecimals(timedSet, decimals)), options.stop);
        if (searches) {
            finer.searchUntil(std::max(end, later(std::chrono::steady_clock::now(), options.budget / 8)));
        }
        const Decimal beyond = timedSet.tick.toDecimal(*limit.value + Time(knob.risingIsHarder() ? 1 : -1));
        limit = finer.limitBetween(knob, finer.tick().floor(coarse), finer.tick().floor(beyond),
                                   limit.isTight ? Verdict::Unschedulable : Verdict::NotProven);
        return {finer.tick().toDecimal(*limit.value), limit.isTight && speaksOfTheSet};
    } catch (const TimeOverflow&) {
        return {coarse, limit.isTight && speaksOfTheSet};
    }
}

} // namespace

ExactSlack exactSlackOf(const TaskSet& set, FrameRef frame, const SlackOptions& options) {
    const TimedSet timedSet = timed(set);
    const auto [wcet, wcetIsTight] = limitOfKnob(set, timedSet, {Knob::Kind::Wcet, frame}, options);
    const auto [separation, separationIsTight] = limitOfKnob(set, timedSet, {Knob::Kind::Separation, frame}, options);
    return {{wcet, separation}, wcetIsTight, separationIsTight};
}

Slack slackOf(const TaskSet& set, FrameRef frame, const std::stop_token& stop) {
    return exactSlackOf(set, frame, {.budget = Budget(0), .stop = stop}).slack;
}

} // namespace stepbound
