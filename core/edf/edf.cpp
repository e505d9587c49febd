#include "core/edf/edf.h"

#include "core/edf/edf_analysis.h"
#include "core/edf/edf_equation.h"

#include <numeric>

namespace stepbound::edf {
namespace {

class EarliestDeadlineFirst : public DispatchRule {
public:
    explicit EarliestDeadlineFirst(const TimedSet& set) : m_set(set) {}

    [[nodiscard]] Time urgencyOf(const Job& job) const override { return job.deadline; }
    [[nodiscard]] Choice reason() const override { return Choice::EarlierDeadline; }
    [[nodiscard]] std::optional<std::size_t> rankOf(TaskIndex /*task*/) const override { return std::nullopt; }
    [[nodiscard]] Locks::Level levelOf(FrameRef frame) const override { return m_set.frame(frame).deadline.ticks(); }
    [[nodiscard]] Time timerFor(Time /*urgency*/, Time /*nextUrgency*/) const override { return never; }

private:
    const TimedSet& m_set;
};

/// A job's latest start stands still while it waits, and moves on while it runs.
class LeastLaxityFirst final : public EarliestDeadlineFirst {
public:
    LeastLaxityFirst(const TimedSet& set, Time quantum) : EarliestDeadlineFirst(set), m_quantum(quantum) {}

    [[nodiscard]] Time urgencyOf(const Job& job) const override { return job.deadline - job.workLeft; }
    [[nodiscard]] Choice reason() const override { return Choice::LeastLaxity; }
    [[nodiscard]] Time timerFor(Time urgency, Time nextUrgency) const override {
        return nextUrgency - urgency + m_quantum;
    }

private:
    Time m_quantum;
};

Time quantumOf(const TimedSet& set, Time until) {
    std::int64_t divisor = 0;
    for (const TimedTask& task : set.tasks) {
        divisor = std::gcd(std::gcd(divisor, task.offset.ticks()), task.jitter.ticks());
        for (const TimedFrame& frame : task.frames) {
            for (const Time time : {frame.wcet, frame.separation, frame.deadline}) {
                divisor = std::gcd(divisor, time.ticks());
            }
        }
    }
    constexpr std::int64_t mostQuanta = 2000;
    return Time(divisor) * (divisor > 0 ? until.ticks() / divisor / mostQuanta + 1 : 1);
}

class Edf final : public Policy {
public:
    [[nodiscard]] Analysis analyse(const TimedSet& set, const AnalysisOptions& options) const override {
        return analyseSporadic(set, options);
    }
    [[nodiscard]] Arrangement arrange(const TimedSet& set, FrameRef frame, const Witness* /*witness*/) const override {
        return likelyWorstCase(set, frame);
    }
    [[nodiscard]] std::unique_ptr<Equation> equation(const TimedSet& set, TaskIndex task,
                                                     Interference /*interference*/) const override {
        return equationOf(set, task);
    }
    [[nodiscard]] std::unique_ptr<DispatchRule> dispatchRule(const TimedSet& set,
                                                             const SimulationOptions& /*options*/) const override {
        return std::make_unique<EarliestDeadlineFirst>(set);
    }

    [[nodiscard]] Test test() const override { return Test::Demand; }
    [[nodiscard]] bool ranksTasks() const override { return false; }
    [[nodiscard]] bool hasCriticalInstant(const TimedSet& /*set*/) const override { return false; }
    [[nodiscard]] bool isPredictable(const TimedSet& set) const override { return set.isIndependent(); }
    [[nodiscard]] bool audsleyIsOptimal(const TimedSet& /*set*/, Method /*method*/) const override { return false; }

    [[nodiscard]] Sustainability sustainability(const TimedSet& set, TaskIndex task, Relaxation change) const override {
        switch (change) {
        case Relaxation::LessWork:
        case Relaxation::LongerSeparation:
            return Sustainability::Full;
        case Relaxation::FasterProcessor:
            return set.hasSections() ? Sustainability::OfProofs : Sustainability::Full;
        case Relaxation::LaterDeadline:
            return ofLaterDeadline(set, task);
        }
        return Sustainability::None;
    }

    // The twin's deadlines are later, so its jobs may run in another order. But if deadlines are in order, the analysed
    // job can arrive so late that it is due as in the twin. Then it is done no sooner, for the others can only be due
    // earlier. Without preemption they may also block otherwise, and what holds is that the exact demand test fails.
    void keepRealWitnesses(const TimedSet& set, Analysis& ofTwin) const override {
        if (!set.hasRoundedDeadlines()) {
            return;
        }
        const bool canShift = !set.hasSections() && deadlinesAreInOrder(set);
        const bool isPreemptive = set.isPreemptive();
        for (const FrameRef frame : set.frames()) {
            FrameResult& result = ofTwin.frame(frame);
            if (!result.witness || set.lenient->frame(frame).wcet == zeroTime) {
                continue;
            }
            Witness shifted = *result.witness;
            shifted.response -= set.latestDeadline(frame) - set.frame(frame).deadline;
            const bool isReal = canShift && (isPreemptive || result.verdict == Verdict::Unschedulable);
            result.witness = isReal ? std::make_shared<const Witness>(std::move(shifted)) : nullptr;
        }
    }

private:
    static Sustainability ofLaterDeadline(const TimedSet& set, TaskIndex task) {
        // A job that is due after the next one of its task can block that one.
        if ((!set.tasks[task].preemptive || set.tasks[task].hasSections()) && !set.deadlinesAreInOrder(task)) {
            return Sustainability::None;
        }
        // Among independent jobs EDF is optimal, and an exact test cannot fail on less demand.
        const bool isOptimal = set.isIndependent() && !set.hasTypedBlocking();
        return isOptimal || demandIsExact(set) ? Sustainability::Full : Sustainability::OfProofs;
    }
};

} // namespace

const Policy& policy() {
    static const Edf edf;
    return edf;
}

std::unique_ptr<DispatchRule> leastLaxityFirst(const TimedSet& set, Time until) {
    return std::make_unique<LeastLaxityFirst>(set, quantumOf(set, until));
}

} // namespace stepbound::edf
