#pragma once

// All that differs between schedulers, and between kinds of arrivals. policyOf() gives a set's.

#include "core/policy/equation.h"
#include "core/response/options.h"
#include "core/schedule/dispatch_rule.h"

namespace stepbound {

/// A change to a set that ought to make its deadlines easier to meet.
enum class Relaxation { LessWork, FasterProcessor, LongerSeparation, LaterDeadline };

/// Whether it does. From the weakest promise to the strongest.
enum class Sustainability {
    /// It can hurt.
    None,
    /// What is proven stays proven. But a set may miss, and a harder one not.
    OfProofs,
    /// A miss also says that every harder set misses.
    Full,
};

/// Nothing here has a default, so a policy that leaves something out does not compile. It holds no state.
class Policy {
public:
    enum class Test { ResponseTimes, Demand };

    virtual ~Policy() = default;

    /// Takes the set's ticks as they are: analyse() sees to rounding.
    [[nodiscard]] virtual Analysis analyse(const TimedSet& set, const AnalysisOptions& options) const = 0;
    /// The releases behind a witness that has no arrangement. Without a witness, the best guess at the worst case.
    [[nodiscard]] virtual Arrangement arrange(const TimedSet& set, FrameRef frame, const Witness* witness) const = 0;
    /// The set must outlive these two.
    [[nodiscard]] virtual std::unique_ptr<Equation> equation(const TimedSet& set, TaskIndex task,
                                                             Interference interference) const = 0;
    [[nodiscard]] virtual std::unique_ptr<DispatchRule> dispatchRule(const TimedSet& set,
                                                                     const SimulationOptions& options) const = 0;

    // What may be assumed of it.

    /// What its quick verdict rests on.
    [[nodiscard]] virtual Test test() const = 0;
    /// List order is the order of priorities. So tasks never tie, and each has a blocking of its own.
    [[nodiscard]] virtual bool ranksTasks() const = 0;
    /// Every worst case is some scenarios, released densely from one instant. So the bound's only pessimism is that an
    /// MRBF mixes scenarios.
    [[nodiscard]] virtual bool hasCriticalInstant(const TimedSet& set) const = 0;
    /// Given the releases, a job that ends early delays no other. So a simulation with full WCETs proves them.
    [[nodiscard]] virtual bool isPredictable(const TimedSet& set) const = 0;
    /// If Audsley's algorithm finds no order that the method accepts, there is none.
    [[nodiscard]] virtual bool audsleyIsOptimal(const TimedSet& set, Method method) const = 0;
    /// Of that change to that task. Between two sets that have an answer, all have at least the weaker one.
    [[nodiscard]] virtual Sustainability sustainability(const TimedSet& set, TaskIndex task,
                                                        Relaxation change) const = 0;
    /// The set was rounded, and the analysis is of its lenient twin. Keeps of each witness what can also happen with
    /// the values as they were written.
    virtual void keepRealWitnesses(const TimedSet& set, Analysis& ofTwin) const = 0;

    /// No task can delay one above it.
    [[nodiscard]] bool onlyTasksAboveMatter(const TimedSet& set) const { return ranksTasks() && set.isIndependent(); }
};

} // namespace stepbound
