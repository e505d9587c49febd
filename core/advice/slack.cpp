#include "core/advice/slack.h"

#include "core/advice/trial.h"
#include "core/response/workers.h"

#include <utility>

namespace stepbound {
namespace {

/// A limit lies beyond the present value only if that is proven, and then all between must be.
Trial::Limit vouchedFor(Trial& trial, Parameter parameter, Trial::Limit limit) {
    const Time now = trial.present(parameter);
    const bool liesBeyond = limit.value && (parameter.risingIsHarder() ? *limit.value > now : *limit.value < now);
    return trial.withoutGaps(parameter, liesBeyond ? now : limit.value.value_or(now), limit);
}

WrittenLimit limitOfParameter(const TaskSet& set, Parameter parameter, const SlackOptions& options) {
    const bool searches = options.budget > Budget(0);
    Trial trial(set, options.stop);
    Trial::Limit limit = trial.limitOf(parameter);
    const auto end = later(std::chrono::steady_clock::now(), options.budget / 2);
    if (searches && !limit.isTight) {
        trial.searchUntil(end);
        limit = trial.limitOf(parameter, limit.value);
    }
    // A search that runs out of time must not end up below the test's limit.
    trial.letTheTestGoOn();
    const Trial::Limit vouched = vouchedFor(trial, parameter, limit);
    if (!vouched.value) {
        return {std::nullopt, vouched.isTight};
    }
    const WrittenLimit coarse{trial.valueOfLimit(parameter, *vouched.value), vouched.isTight};
    if (vouched.value != limit.value) {
        return coarse;
    }
    const int digits = *limit.value == zeroTime ? 0 : Decimal(limit.value->ticks()).magnitude();
    Trial finer(set, options.stop, std::clamp(options.leastDigits - digits, 0, 3));
    if (finer.step().decimals <= trial.step().decimals) {
        return coarse;
    }
    if (searches) {
        finer.searchUntil(std::max(end, later(std::chrono::steady_clock::now(), options.budget / 8)));
    }
    const Decimal proven = trial.valueAt(parameter, *limit.value);
    const Time from = parameter.risingIsHarder() ? finer.step().ceil(proven) : finer.step().floor(proven);
    const Decimal beyond = trial.step().toDecimal(*limit.value + Time(parameter.risingIsHarder() ? 1 : -1));
    limit = finer.withoutGaps(parameter, from,
                              finer.limitBetween(parameter, from, finer.step().floor(beyond),
                                                 coarse.isTight ? Verdict::Unschedulable : Verdict::NotProven));
    return {finer.valueOfLimit(parameter, *limit.value), limit.isTight};
}

} // namespace

WrittenLimit limitOf(TaskSet set, Parameter parameter, const SlackOptions& options) {
    const Arrivals own = std::exchange(set.arrivals, arrivalsToJudge(parameter, timed(set)));
    const WrittenLimit limit = limitOfParameter(set, parameter, options);
    return {limit.value, limit.isTight && set.arrivals == own};
}

ExactSlack exactSlackOf(const TaskSet& set, FrameRef frame, const SlackOptions& options) {
    const WrittenLimit wcet = limitOf(set, {Parameter::Kind::Wcet, frame}, options);
    const WrittenLimit separation = limitOf(set, {Parameter::Kind::Separation, frame}, options);
    return {{wcet.value, separation.value}, wcet.isTight, separation.isTight};
}

Slack slackOf(const TaskSet& set, FrameRef frame, const std::stop_token& stop) {
    return exactSlackOf(set, frame, {.budget = Budget(0), .stop = stop}).slack;
}

} // namespace stepbound
