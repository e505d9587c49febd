#include "core/priority/priority_equation.h"

#include "core/request/scenarios.h"
#include "core/response/queued_runs.h"

#include <span>

namespace stepbound {
namespace {

class PriorityEquation final : public Equation {
public:
    PriorityEquation(const TimedSet& set, TaskIndex task, Interference interference) : m_interference(interference) {
        const std::vector<Blocking> all = blockingOf(set);
        m_blocking = all.at(task);
        m_task = set.isIndependent() ? set.tasks[task] : withDerivedBlocking(set, all).tasks[task];
        const bool approximates = interference.kind == Interference::Kind::Approximation;
        const WorkLimit limit = WorkLimit::sharedAmong(set.tasks.size());
        for (const TimedTask& higher : std::span(set.tasks).first(task)) {
            m_above.add(interference.kind == Interference::Kind::ChosenScenarios
                            ? Workload::scenarioShare(higher, chosenScenario(higher))
                            : Workload::mrbfShare(
                                  higher, approximates ? std::optional(interference.periods) : std::nullopt, limit));
        }
    }

    [[nodiscard]] bool exists() const override { return m_blocking.derived.has_value(); }
    [[nodiscard]] const std::vector<Workload::Share>& shares() const override { return m_above.shares(); }
    [[nodiscard]] Interference interference() const override { return m_interference; }

    Derivation termsOf(FrameIndex frame) override {
        if (!m_runs) {
            Effort effort(effortForOneTask);
            m_runs = worstRuns(m_task, m_above, effort);
        }
        const WorstRun& run = m_runs->frames.at(frame);
        const Time wcet = m_task.frames[frame].wcet;
        if (!m_blocking.derived && wcet > zeroTime) {
            return {.overloaded = run.overloaded, .blockers = m_blocking.blockers};
        }
        const bool solvesForStart = !m_task.preemptive && wcet > zeroTime;
        return {.jobs = run.reached ? jobsOf(run, frame) : std::vector<OwnJob>(),
                .ownWork =
                    wcet == zeroTime ? zeroTime : m_task.blocking + run.queuedWork + (solvesForStart ? zeroTime : wcet),
                .queuedWork = run.queuedWork,
                .response = run.response,
                .firstJobResponse = run.firstJobResponse,
                .capped = run.capped,
                .overloaded = run.overloaded,
                .blocking = wcet == zeroTime ? zeroTime : m_task.blocking,
                .blockers = m_blocking.blockers,
                .solvesForStart = solvesForStart,
                .countsReleasesAtStart = solvesForStart && !m_task.blockedFromBefore};
    }

private:
    std::vector<OwnJob> jobsOf(const WorstRun& run, FrameIndex last) {
        std::vector<FrameIndex> frames = run.queued;
        frames.push_back(last);
        std::vector<OwnJob> jobs;
        Effort effort(2 * effortForOneTask);
        Time arrival = zeroTime - m_task.jitter;
        Time work = m_task.blocking;
        for (const FrameIndex frame : frames) {
            arrival += jobs.empty() ? zeroTime : *m_task.separation(jobs.back().frame, frame);
            work += m_task.frames[frame].wcet;
            const Time safePart = safePartOf(m_task, frame);
            const auto finish = m_task.frames[frame].wcet == zeroTime ? std::max(arrival, zeroTime)
                                                                      : m_above.finish(work - safePart, effort);
            if (!finish) {
                return {};
            }
            jobs.push_back({frame, arrival, *finish + safePart});
        }
        return jobs;
    }

    Interference m_interference;
    Blocking m_blocking;
    /// With its derived blocking.
    TimedTask m_task;
    Workload m_above;
    std::optional<WorstRuns> m_runs;
};

} // namespace

std::unique_ptr<Equation> priorityEquation(const TimedSet& set, TaskIndex task, Interference interference) {
    return std::make_unique<PriorityEquation>(set, task, interference);
}

} // namespace stepbound
