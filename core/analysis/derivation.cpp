#include "core/response/derivation.h"

#include "core/edf/edf_analysis.h"
#include "core/request/scenarios.h"
#include "core/response/queued_runs.h"

#include <algorithm>

namespace stepbound {
namespace {

constexpr std::size_t mostIterationsListed = 200;
constexpr std::size_t iterationsWithoutEnd = 12;

double ticksOf(Time time) {
    return static_cast<double>(time.ticks());
}

/// The last instant of the straight piece that the share is on at t.
Time endOfPiece(const Workload::Share& share, Time t) {
    const Time own = t + share.jitter;
    return own > share.lineAfter ? never : std::min(share.curve->plateauAt(own).until, share.lineAfter) - share.jitter;
}

WorkloadOutline::Piece pieceOf(const Workload::Share& share, Time from, Time until) {
    if (until + share.jitter > share.lineAfter) {
        return {share.upper.at(ticksOf(from + share.jitter)), share.upper.at(ticksOf(until + share.jitter))};
    }
    const double value = ticksOf(share.curve->at(until + share.jitter));
    return {value, value};
}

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

} // namespace

struct ResponseEquation::State {
    std::shared_ptr<const TimedSet> set;
    TaskIndex index = 0;
    Interference interference;
    Workload above;
    /// A tick, where releases at the instant count too.
    Time lookAhead;

    // Under fixed priorities. The task has its derived blocking.
    TimedTask task;
    Blocking blocking;
    std::optional<WorstRuns> runs;

    // Under EDF.
    std::unique_ptr<edf::Demand> demand;
    std::optional<edf::Responses> responses;

    void loadTasksAbove() {
        const std::vector<Blocking> all = blockingOf(*set);
        blocking = all.at(index);
        task = set->isIndependent() ? set->tasks[index] : withDerivedBlocking(*set, all).tasks[index];
        const bool approximates = interference.kind == Interference::Kind::Approximation;
        const WorkLimit limit = WorkLimit::sharedAmong(set->tasks.size());
        for (const TimedTask& higher : std::span(set->tasks).first(index)) {
            above.add(interference.kind == Interference::Kind::ChosenScenarios
                          ? Workload::scenarioShare(higher, chosenScenario(higher))
                          : Workload::mrbfShare(
                                higher, approximates ? std::optional(interference.periods) : std::nullopt, limit));
        }
    }

    std::vector<Time> loadTasksDueBy(std::optional<Time> deadline) {
        std::vector<Time> demands;
        above = {};
        for (TaskIndex other = 0; other < set->tasks.size(); ++other) {
            Dbf& curve = demand->curveOf(other);
            demands.push_back(deadline && other != index ? curve.dueBy(*deadline).value : zeroTime);
            above.add({std::make_shared<RequestsUpTo>(curve.requests(), demands.back()),
                       {{}, demands.back()},
                       set->tasks[other].jitter});
        }
        return demands;
    }

    Derivation termsByPriority(FrameIndex frame) {
        if (!runs) {
            Effort effort(effortForOneTask);
            runs = worstRuns(task, above, effort);
        }
        const WorstRun& run = runs->frames.at(frame);
        const Time wcet = task.frames[frame].wcet;
        if (!blocking.derived && wcet > zeroTime) {
            return {.overloaded = run.overloaded, .blockers = blocking.blockers};
        }
        const bool solvesForStart = !task.preemptive && wcet > zeroTime;
        return {.jobs = run.reached ? jobsOf(run, frame) : std::vector<OwnJob>(),
                .ownWork =
                    wcet == zeroTime ? zeroTime : task.blocking + run.queuedWork + (solvesForStart ? zeroTime : wcet),
                .queuedWork = run.queuedWork,
                .response = run.response,
                .firstJobResponse = run.firstJobResponse,
                .capped = run.capped,
                .overloaded = run.overloaded,
                .blocking = wcet == zeroTime ? zeroTime : task.blocking,
                .blockers = blocking.blockers,
                .solvesForStart = solvesForStart,
                .countsReleasesAtStart = solvesForStart && !task.blockedFromBefore};
    }

    Derivation termsByDeadline(FrameIndex frame) {
        const Time wcet = task.frames.at(frame).wcet;
        loadTasksDueBy({});
        if (wcet == zeroTime) {
            return {.jobs = {{frame, zeroTime - task.jitter, zeroTime}},
                    .response = task.jitter,
                    .firstJobResponse = task.jitter};
        }
        if (!responses) {
            return {.overloaded = demand->load().compare(1) > 0};
        }
        Effort effort(effortForOneTask);
        const edf::ResponseBound bound = responses->refine({index, frame}, effort);
        edf::JobTerms terms = responses->termsOf({index, frame}, bound.deadline);
        // Jobs of its own that are due earlier count only if they come before it is done.
        const Time ownRequests = demand->curveOf(index).requests().at(terms.arrival + bound.response + task.jitter);
        terms.ownWork = std::max(wcet, std::min(terms.ownWork, ownRequests));
        effort = Effort(effortForOneTask);
        const std::optional<Time> finish = responses->finishOf({index, frame}, terms, effort);
        return {.jobs = finish ? std::vector<OwnJob>{{frame, terms.arrival, *finish}} : std::vector<OwnJob>(),
                .ownWork = terms.blocking() + terms.ownWork - (task.preemptive ? zeroTime : wcet),
                .queuedWork = terms.ownWork - wcet,
                .response = bound.response,
                .firstJobResponse = bound.response,
                .capped = bound.capped,
                .blocking = terms.blocking(),
                .blockers = terms.blocker != nullptr ? std::vector{*terms.blocker} : std::vector<Blocker>(),
                .solvesForStart = !task.preemptive,
                .countsReleasesAtStart = !task.preemptive && terms.blocker == nullptr,
                .deadline = terms.deadline,
                .demands = loadTasksDueBy(terms.deadline)};
    }

    std::vector<OwnJob> jobsOf(const WorstRun& run, FrameIndex last) {
        std::vector<FrameIndex> frames = run.queued;
        frames.push_back(last);
        std::vector<OwnJob> jobs;
        Effort effort(2 * effortForOneTask);
        Time arrival = zeroTime - task.jitter;
        Time work = task.blocking;
        for (const FrameIndex frame : frames) {
            arrival += jobs.empty() ? zeroTime : *task.separation(jobs.back().frame, frame);
            work += task.frames[frame].wcet;
            const Time safePart = safePartOf(task, frame);
            const auto finish = task.frames[frame].wcet == zeroTime ? std::max(arrival, zeroTime)
                                                                    : above.finish(work - safePart, effort);
            if (!finish) {
                return {};
            }
            jobs.push_back({frame, arrival, *finish + safePart});
        }
        return jobs;
    }

    /// The instants at which some share jumps or bends; nothing if there are too many.
    [[nodiscard]] std::vector<Time> corners(Time from, Time until, std::size_t mostPieces) const {
        std::vector<Time> ends(above.shares().size(), from);
        std::vector<Time> instants{from};
        while (instants.back() < until && instants.size() <= mostPieces) {
            Time next = until;
            for (std::size_t share = 0; share < ends.size(); ++share) {
                if (ends[share] == instants.back()) {
                    ends[share] = endOfPiece(above.shares()[share], instants.back() + oneTick);
                }
                next = std::min(next, ends[share]);
            }
            instants.push_back(next);
        }
        return instants.back() < until ? std::vector<Time>() : instants;
    }
};

ResponseEquation::ResponseEquation(std::shared_ptr<const TimedSet> set, TaskIndex task, Interference interference) {
    m_state = std::make_unique<State>(State{std::move(set), task, interference});
    State& state = *m_state;
    if (state.set->scheduler == Scheduler::FixedPriority) {
        state.loadTasksAbove();
        return;
    }
    state.interference = {};
    state.task = state.set->tasks.at(task);
    state.demand = std::make_unique<edf::Demand>(*state.set);
    if (auto responses = edf::responsesOf(*state.demand)) {
        state.responses.emplace(std::move(*responses));
    }
    state.loadTasksDueBy({});
}

ResponseEquation::ResponseEquation(ResponseEquation&&) noexcept = default;
ResponseEquation& ResponseEquation::operator=(ResponseEquation&&) noexcept = default;
ResponseEquation::~ResponseEquation() = default;

Iteration ResponseEquation::evaluate(Time ownWork, Time at) {
    Iteration iteration{.from = at};
    FractionSum fractions;
    Time sum = ownWork;
    for (const Workload::Share& share : m_state->above.shares()) {
        const auto [whole, fraction] =
            at + m_state->lookAhead > zeroTime ? share.at(at + m_state->lookAhead) : std::pair<Time, Ratio>();
        iteration.shares.push_back(whole);
        sum += whole;
        fractions.add(fraction);
        if (m_state->interference.kind == Interference::Kind::Approximation) {
            iteration.fractions.push_back(fraction.reduced());
        }
    }
    iteration.to = sum + Time(fractions.ceil());
    return iteration;
}

Derivation ResponseEquation::derive(FrameIndex frame) {
    State& state = *m_state;
    Derivation result = state.demand ? state.termsByDeadline(frame) : state.termsByPriority(frame);
    state.lookAhead = result.countsReleasesAtStart ? oneTick : zeroTime;
    const bool hasEquation = state.demand ? state.responses.has_value() : state.blocking.derived.has_value();
    if (!hasEquation && result.jobs.empty()) {
        return result;
    }
    try {
        const std::size_t most = result.jobs.empty() ? iterationsWithoutEnd : mostIterationsListed;
        result.iterations.push_back(evaluate(result.ownWork, result.ownWork));
        while (result.iterations.back().to != result.iterations.back().from && result.iterations.size() < most) {
            result.iterations.push_back(evaluate(result.ownWork, result.iterations.back().to));
        }
    } catch (const TimeOverflow&) {
        return result;
    }
    const Time afterFixedPoint = result.solvesForStart ? state.task.frames[frame].wcet : zeroTime;
    if (!result.jobs.empty() && result.iterations.back().from != result.jobs.back().finish - afterFixedPoint) {
        result.abridged = true;
        result.iterations.push_back(evaluate(result.ownWork, result.jobs.back().finish - afterFixedPoint));
    }
    return result;
}

WorkloadOutline ResponseEquation::outline(Time from, Time until, std::size_t mostPieces) {
    from = std::max(from, zeroTime);
    until = std::max(until, from + oneTick);
    WorkloadOutline result{m_state->corners(from, until, mostPieces)};
    result.sampled = result.instants.empty();
    if (result.sampled) {
        result.instants = evenInstants(from, until, mostPieces);
    }
    for (const Workload::Share& share : m_state->above.shares()) {
        auto& pieces = result.shares.emplace_back();
        pieces.reserve(result.instants.size());
        Time flatUntil;
        for (std::size_t end = 1; end < result.instants.size(); ++end) {
            const Time t = result.instants[end];
            if (t <= flatUntil) {
                pieces.push_back(pieces.back());
                continue;
            }
            pieces.push_back(pieceOf(share, result.sampled ? t : result.instants[end - 1], t));
            flatUntil = t + share.jitter > share.lineAfter ? zeroTime : endOfPiece(share, t);
        }
    }
    return result;
}

std::optional<ApproximationFacts> ResponseEquation::approximation() {
    if (m_state->interference.kind != Interference::Kind::Approximation) {
        return std::nullopt;
    }
    const std::int64_t periods = m_state->interference.periods;
    ApproximationFacts facts{.guaranteedSpeed = {periods, periods + 1}};
    for (const Workload::Share& share : m_state->above.shares()) {
        constexpr std::size_t mostCounted = 1'000'000;
        facts.lineAfter.push_back(std::max(zeroTime, share.lineAfter - share.jitter));
        for (Time t; t < std::min(share.lineAfter, share.curve->exactUntil()) && facts.stepsUsed < mostCounted;
             ++facts.stepsUsed) {
            t = share.curve->plateauAt(t + oneTick).until;
        }
    }
    return facts;
}

} // namespace stepbound
