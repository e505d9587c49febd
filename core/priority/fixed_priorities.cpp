#include "core/priority/fixed_priorities.h"

#include "core/priority/arranger.h"
#include "core/priority/priority_analysis.h"
#include "core/priority/priority_equation.h"

#include <algorithm>
#include <numeric>

namespace stepbound {
namespace {

class HighestPriorityFirst final : public DispatchRule {
public:
    HighestPriorityFirst(std::size_t tasks, const std::vector<TaskIndex>& priorities) : m_ranks(tasks) {
        std::iota(m_ranks.begin(), m_ranks.end(), 0);
        for (std::size_t rank = 0; rank < priorities.size(); ++rank) {
            m_ranks.at(priorities[rank]) = rank;
        }
    }

    [[nodiscard]] Time urgencyOf(const Job& job) const override { return Time(levelOf({job.task})); }
    [[nodiscard]] Choice reason() const override { return Choice::HigherPriority; }
    [[nodiscard]] std::optional<std::size_t> rankOf(TaskIndex task) const override { return m_ranks[task]; }
    [[nodiscard]] Locks::Level levelOf(FrameRef frame) const override {
        return static_cast<Locks::Level>(m_ranks[frame.task]);
    }
    [[nodiscard]] Time timerFor(Time /*urgency*/, Time /*nextUrgency*/) const override { return never; }

private:
    std::vector<std::size_t> m_ranks;
};

class FixedPriorities final : public Policy {
public:
    [[nodiscard]] Analysis analyse(const TimedSet& set, const AnalysisOptions& options) const override {
        return analyseFixedPriorities(set, options);
    }
    [[nodiscard]] Arrangement arrange(const TimedSet& set, FrameRef frame, const Witness* witness) const override {
        return Arranger(set).arrange(frame, witness);
    }
    [[nodiscard]] std::unique_ptr<Equation> equation(const TimedSet& set, TaskIndex task,
                                                     Interference interference) const override {
        return priorityEquation(set, task, interference);
    }
    [[nodiscard]] std::unique_ptr<DispatchRule> dispatchRule(const TimedSet& set,
                                                             const SimulationOptions& options) const override {
        return std::make_unique<HighestPriorityFirst>(set.tasks.size(), options.priorities);
    }

    [[nodiscard]] Test test() const override { return Test::ResponseTimes; }
    [[nodiscard]] bool ranksTasks() const override { return true; }
    [[nodiscard]] bool hasCriticalInstant(const TimedSet& set) const override { return !set.hasSections(); }
    [[nodiscard]] bool isPredictable(const TimedSet& set) const override { return set.isIndependent(); }
    [[nodiscard]] bool audsleyIsOptimal(const TimedSet& set, Method /*method*/) const override {
        return !set.hasSections();
    }

    // The schedule does not look at deadlines, and less work or a longer separation only takes schedules away. Speed
    // moves the sections. Without jitter, that is the same as longer separations and later deadlines.
    [[nodiscard]] Sustainability sustainability(const TimedSet& set, TaskIndex /*task*/,
                                                Relaxation change) const override {
        const bool movesLocks = change == Relaxation::FasterProcessor && set.hasSections() && set.hasJitter();
        return movesLocks ? Sustainability::OfProofs : Sustainability::Full;
    }

    // Each schedule of the twin is one of the set.
    void keepRealWitnesses(const TimedSet& /*set*/, Analysis& /*ofTwin*/) const override {}
};

} // namespace

const Policy& fixedPriorities() {
    static const FixedPriorities policy;
    return policy;
}

} // namespace stepbound
