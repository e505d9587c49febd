#include "core/response/derivation.h"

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

} // namespace

struct ResponseEquation::State {
    std::shared_ptr<const TimedSet> set;
    const TimedTask& task;
    Interference interference;
    Workload above;
    std::optional<WorstRuns> runs;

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
            const auto finish =
                task.frames[frame].wcet == zeroTime ? std::max(arrival, zeroTime) : above.finish(work, effort);
            if (!finish) {
                return {};
            }
            jobs.push_back({frame, arrival, *finish});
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
    const TimedSet& tasks = *set;
    m_state = std::make_unique<State>(State{std::move(set), tasks.tasks.at(task), interference});
    const bool approximates = interference.kind == Interference::Kind::Approximation;
    const WorkLimit limit = WorkLimit::sharedAmong(tasks.tasks.size());
    for (TaskIndex index = 0; index < task; ++index) {
        const TimedTask& higher = tasks.tasks[index];
        m_state->above.add(interference.kind == Interference::Kind::ChosenScenarios
                               ? Workload::scenarioShare(higher, chosenScenario(higher))
                               : Workload::mrbfShare(
                                     higher, approximates ? std::optional(interference.periods) : std::nullopt, limit));
    }
}

ResponseEquation::ResponseEquation(ResponseEquation&&) noexcept = default;
ResponseEquation& ResponseEquation::operator=(ResponseEquation&&) noexcept = default;
ResponseEquation::~ResponseEquation() = default;

Iteration ResponseEquation::evaluate(Time ownWork, Time at) {
    Iteration iteration{.from = at};
    FractionSum fractions;
    Time sum = ownWork;
    for (const Workload::Share& share : m_state->above.shares()) {
        const auto [whole, fraction] = at > zeroTime ? share.at(at) : std::pair<Time, Ratio>();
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
    if (!state.runs) {
        Effort effort(effortForOneTask);
        state.runs = worstRuns(state.task, state.above, effort);
    }
    const WorstRun& run = state.runs->frames.at(frame);
    const Time wcet = state.task.frames[frame].wcet;
    Derivation result{.ownWork = wcet == zeroTime ? zeroTime : state.task.blocking + run.queuedWork + wcet,
                      .queuedWork = run.queuedWork,
                      .response = run.response,
                      .firstJobResponse = run.firstJobResponse,
                      .capped = run.capped,
                      .overloaded = run.overloaded};
    if (run.reached) {
        result.jobs = state.jobsOf(run, frame);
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
    if (!result.jobs.empty() && result.iterations.back().from != result.jobs.back().finish) {
        result.abridged = true;
        result.iterations.push_back(evaluate(result.ownWork, result.jobs.back().finish));
    }
    return result;
}

WorkloadOutline ResponseEquation::outline(Time from, Time until, std::size_t mostPieces) {
    from = std::max(from, zeroTime);
    until = std::max(until, from + oneTick);
    WorkloadOutline result{m_state->corners(from, until, mostPieces)};
    result.sampled = result.instants.empty();
    for (std::size_t piece = 0; result.sampled && piece <= mostPieces; ++piece) {
        result.instants.push_back(
            from + Time::fromWide((until - from).wide() * Wide{piece} / Wide{std::max<std::size_t>(mostPieces, 1)}));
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
