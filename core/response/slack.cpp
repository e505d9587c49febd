// The test never accepts more for more work, shorter separations or shorter deadlines, so bisection finds each limit.

#include "core/response/slack.h"

#include "core/response/mrbf_test.h"

#include <algorithm>
#include <cmath>

namespace stepbound {
namespace {

void change(Frame& frame, Field field, const Decimal& value) {
    if (field == Field::Deadline) {
        frame.deadline = value;
    } else {
        (field == Field::Wcet ? frame.wcet : frame.separation) = value;
    }
}

/// Judges a set with one number changed.
class Trial {
public:
    Trial(const TaskSet& set, std::stop_token stop) : m_set(set), m_timed(timed(set)), m_stop(std::move(stop)) {
        m_timed.lenient.reset();
    }

    [[nodiscard]] const TimedSet& unchanged() const { return m_timed; }

    bool isProven(FrameRef at, Field field, Time value) {
        Task task = m_set.tasks[at.task];
        change(task.frames[at.frame], field, m_timed.tick.toDecimal(value));
        TimedTask other = timed(task, m_timed.tick);
        std::swap(m_timed.tasks[at.task], other);
        const bool proven =
            !m_stop.stop_requested() &&
            mrbfTest(m_timed, {.endsAtFirstFailure = true, .stop = m_stop}).verdict == Verdict::Schedulable;
        std::swap(m_timed.tasks[at.task], other);
        return proven;
    }

    /// The proven value that is nearest to `bad`, which is not proven, on the way there from `good`.
    std::optional<Time> limit(FrameRef at, Field field, Time good, Time bad) {
        if (!isProven(at, field, good)) {
            return std::nullopt;
        }
        while (std::abs((bad - good).ticks()) > 1) {
            const Time middle = good + Time((bad - good).ticks() / 2);
            (isProven(at, field, middle) ? good : bad) = middle;
        }
        return good;
    }

    std::optional<Decimal> largestWcet(FrameRef at) {
        return decimal(limit(at, Field::Wcet, zeroTime, m_timed.frame(at).deadline + oneTick));
    }

    // Doubling first keeps the trials near the separation as it is, where the curves are quick to work out.
    std::optional<Decimal> shortestSeparation(FrameRef at) {
        Time bad;
        Time good = m_timed.frame(at).separation;
        if (!isProven(at, Field::Separation, good) && !isProven(at, Field::Separation, limits::value)) {
            return std::nullopt;
        }
        while (good < limits::value && !isProven(at, Field::Separation, good)) {
            bad = good;
            good = std::min(good * 2, limits::value);
        }
        return decimal(limit(at, Field::Separation, good, bad));
    }

private:
    [[nodiscard]] std::optional<Decimal> decimal(std::optional<Time> time) const {
        return time ? std::optional(m_timed.tick.toDecimal(*time)) : std::nullopt;
    }

    const TaskSet& m_set;
    TimedSet m_timed;
    std::stop_token m_stop;
};

double relativeSize(const Mend& mend) {
    const double from = mend.from.toDouble();
    const double to = mend.to.toDouble();
    return std::abs(to - from) / std::max(from, to);
}

} // namespace

Slack slackOf(const TaskSet& set, FrameRef frame, const std::stop_token& stop) {
    Trial trial(set, stop);
    return {trial.largestWcet(frame), trial.shortestSeparation(frame)};
}

std::vector<Mend> mendsFor(const TaskSet& set, std::size_t most, const std::stop_token& stop) {
    Trial trial(set, stop);
    const Analysis analysis = mrbfTest(trial.unchanged(), {.stop = stop});
    const auto failing = std::ranges::find_if(
        analysis.tasks, [](const TaskResult& task) { return task.verdict != Verdict::Schedulable; });
    std::vector<Mend> mends;
    // Nothing below the first task that fails can help it.
    for (auto task = static_cast<TaskIndex>(failing - analysis.tasks.begin()) + 1;
         failing != analysis.tasks.end() && task-- > 0;) {
        for (FrameIndex index = 0; index < set.tasks[task].frames.size() && !stop.stop_requested(); ++index) {
            const FrameRef at{task, index};
            const Frame& frame = set.frame(at);
            const FrameResult& result = analysis.frame(at);
            if (const auto wcet = trial.largestWcet(at); wcet > Decimal(0)) {
                mends.push_back({at, Field::Wcet, frame.wcet, *wcet});
            }
            if (const auto separation = trial.shortestSeparation(at)) {
                mends.push_back({at, Field::Separation, frame.separation, *separation});
            }
            if (result.verdict != Verdict::Schedulable && result.upper.value_or(never) <= limits::value &&
                trial.isProven(at, Field::Deadline, *result.upper)) {
                mends.push_back(
                    {at, Field::Deadline, frame.effectiveDeadline(), trial.unchanged().tick.toDecimal(*result.upper)});
            }
        }
    }
    std::ranges::stable_sort(mends, {}, relativeSize);
    mends.resize(std::min(mends.size(), most));
    return mends;
}

TaskSet mended(TaskSet set, const Mend& mend) {
    change(set.frame(mend.frame), mend.field, mend.to);
    return set;
}

} // namespace stepbound
