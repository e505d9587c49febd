#include "core/edf/edf_equation.h"

#include "core/edf/edf_analysis.h"
#include "core/response/queued_runs.h"

namespace stepbound::edf {
namespace {

/// A task's requests, as far as they are due by some deadline.
class RequestsUpTo final : public RequestCurve {
public:
    RequestsUpTo(RequestCurve& requests, Time most) : m_requests(requests), m_most(most) {}

    Plateau plateauAt(Time t) override {
        const Plateau plateau = m_requests.plateauAt(t);
        return plateau.value < m_most ? plateau : Plateau{m_most, never};
    }
    std::optional<Period> pattern() override { return std::nullopt; }

private:
    RequestCurve& m_requests;
    Time m_most;
};

class DeadlineEquation final : public Equation {
public:
    DeadlineEquation(const TimedSet& set, TaskIndex task)
        : m_set(set), m_task(task), m_demand(set), m_responses(responsesOf(m_demand)) {
        loadTasksDueBy({});
    }

    [[nodiscard]] bool exists() const override { return m_responses.has_value(); }
    [[nodiscard]] const std::vector<Workload::Share>& shares() const override { return m_shares; }
    [[nodiscard]] Interference interference() const override { return {}; }

    Derivation termsOf(FrameIndex frame) override {
        const FrameRef at{m_task, frame};
        const Time wcet = m_set.frame(at).wcet;
        const Time jitter = m_set.tasks[m_task].jitter;
        loadTasksDueBy({});
        if (wcet == zeroTime) {
            return {.jobs = {{frame, zeroTime - jitter, zeroTime}}, .response = jitter, .firstJobResponse = jitter};
        }
        if (!m_responses) {
            return {.overloaded = m_demand.load().compare(1) > 0};
        }
        Effort effort(effortForOneTask);
        const ResponseBound bound = m_responses->refine(at, effort);
        effort = Effort(3 * effortForOneTask);
        const JobTerms terms = m_responses->termsBehind(at, bound, effort);
        const std::optional<Time> finish = m_responses->finishOf(at, terms, effort);
        return {.jobs = finish ? std::vector<OwnJob>{{frame, terms.arrival, *finish}} : std::vector<OwnJob>(),
                .ownWork = terms.blocking() + terms.ownWork - (terms.solvesForStart ? wcet : zeroTime),
                .queuedWork = terms.ownWork - wcet,
                .response = bound.response,
                .firstJobResponse = bound.response,
                .capped = bound.capped,
                .blocking = terms.blocking(),
                .blockers = terms.blocker != nullptr ? std::vector{*terms.blocker} : std::vector<Blocker>(),
                .solvesForStart = terms.solvesForStart,
                .countsReleasesAtStart = terms.solvesForStart && terms.blocker == nullptr,
                .deadline = terms.deadline,
                .demands = loadTasksDueBy(terms.deadline)};
    }

private:
    std::vector<Time> loadTasksDueBy(std::optional<Time> deadline) {
        std::vector<Time> demands;
        m_shares.clear();
        for (TaskIndex other = 0; other < m_set.tasks.size(); ++other) {
            Dbf& curve = m_demand.curveOf(other);
            demands.push_back(deadline && other != m_task ? curve.dueBy(*deadline).value : zeroTime);
            m_shares.push_back({std::make_shared<RequestsUpTo>(curve.requests(), demands.back()),
                                {{}, demands.back()},
                                m_set.tasks[other].jitter});
        }
        return demands;
    }

    const TimedSet& m_set;
    TaskIndex m_task;
    Demand m_demand;
    std::optional<Responses> m_responses;
    std::vector<Workload::Share> m_shares;
};

} // namespace

std::unique_ptr<Equation> equationOf(const TimedSet& set, TaskIndex task) {
    return std::make_unique<DeadlineEquation>(set, task);
}

} // namespace stepbound::edf
