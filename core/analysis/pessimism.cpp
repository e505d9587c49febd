#include "core/analysis/pessimism.h"

#include "core/analysis/policies.h"
#include "core/blocking/blocking.h"
#include "core/request/mrbf.h"
#include "core/request/rbf.h"
#include "core/response/verdict.h"
#include "core/search/combination.h"
#include "core/search/interference.h"
#include "core/search/survival.h"

#include <algorithm>

namespace stepbound {
namespace {

using exact::Staircase;

/// One scenario that reaches all of the MRBF's steps from `first` up to `end`, if there is one.
std::optional<Scenario> scenarioThrough(const exact::InterferingTask& task, std::size_t first, std::size_t end) {
    std::vector<exact::Floor> floors;
    for (std::size_t step = first; step < end; ++step) {
        floors.push_back({task.envelope[step].after + oneTick, task.envelope[step].value});
    }
    const exact::Survival survival(task, floors);
    if (!survival.envelope(floors.back().instant)) {
        return std::nullopt;
    }
    return Scenario{survival.safestPath(survival, floors.back().instant).frames};
}

TaskSupply supplyOf(const TimedTask& task, Time until, std::size_t mostSteps) {
    TaskSupply supply;
    Mrbf mrbf(task);
    exact::InterferingTask interfering{std::make_shared<const exact::TaskShape>(task)};
    Time after;
    while (after < until && interfering.envelope.size() < mostSteps && !mrbf.cappedAt(after + oneTick + task.jitter)) {
        const Plateau plateau = mrbf.plateauAt(after + oneTick + task.jitter);
        interfering.envelope.push_back({after, plateau.value});
        after = plateau.until - task.jitter;
    }
    // A long jitter may hide more jobs than are worth listing.
    if (!mrbf.scenarioReaching(oneTick + task.jitter)) {
        interfering.envelope.clear();
        after = zeroTime;
    }
    supply.abridged = after < until;

    for (std::size_t first = 0; first < interfering.envelope.size();) {
        std::size_t end = first + 1;
        Scenario scenario = scenarioThrough(interfering, first, end).value_or(Scenario{});
        for (; end < interfering.envelope.size(); ++end) {
            std::optional<Scenario> longer = scenarioThrough(interfering, first, end + 1);
            if (!longer) {
                supply.mixesScenarios = true;
                break;
            }
            scenario = std::move(*longer);
        }
        for (; first < end; ++first) {
            supply.steps.push_back({interfering.envelope[first], scenario});
        }
    }
    return supply;
}

bool covers(const Staircase& high, const Staircase& low) {
    return std::ranges::all_of(
        low, [&](const Step& step) { return exact::valueAt(high, step.after + oneTick) >= step.value; });
}

/// The scenarios of a task that no other covers up to the horizon. Nothing if there are too many to go through.
std::optional<std::vector<exact::Path>> scenariosThatMatter(const TimedTask& task, Time horizon, std::size_t most,
                                                            Effort& effort) {
    struct Partial {
        exact::Path path;
        MoveGraph::State state = 0;
        Time release;
    };
    if (task.hasOneScenario()) {
        return std::vector<exact::Path>(1);
    }
    const MoveGraph graph(task);
    std::vector<Partial> open;
    for (auto state = static_cast<MoveGraph::State>(graph.stateCount()); state-- > 0;) {
        open.push_back({{}, state, zeroTime - task.jitter});
    }
    std::vector<exact::Path> kept;
    while (!open.empty()) {
        const Partial partial = std::move(open.back());
        open.pop_back();
        const auto after = [&](FrameIndex frame) {
            exact::Path path = partial.path;
            path.frames.push_back(frame);
            exact::raise(path.curve, partial.release, path.curve.back().value + task.frames[frame].wcet);
            return path;
        };
        if (!effort.spend((partial.path.frames.size() + 1) * (kept.size() + graph.moves().size())) ||
            kept.size() > 4 * most) {
            return std::nullopt;
        }
        const auto moves = graph.movesFrom(partial.state);
        if (partial.release >= horizon) {
            if (std::ranges::none_of(
                    kept, [&](const exact::Path& other) { return covers(other.curve, partial.path.curve); })) {
                std::erase_if(kept, [&](const exact::Path& other) { return covers(partial.path.curve, other.curve); });
                kept.push_back(partial.path);
            }
        } else if (moves.empty()) {
            open.push_back({after(graph.peakFrame(partial.state)), partial.state, horizon});
        } else {
            for (const MoveGraph::Move& move : moves) {
                open.push_back({after(move.frame), move.to, partial.release + move.separation});
            }
        }
    }
    return kept;
}

/// The end of the longest busy period in which the frame may take part; nothing if that is not known.
std::optional<Time> horizonOf(const TimedSet& set, FrameRef frame, Effort& effort) {
    Workload above = exact::Curves(set).mrbfsAbove(frame.task);
    const WorstRuns runs = worstRuns(set.tasks[frame.task], above, effort);
    const WorstRun& run = runs.frames[frame.frame];
    return runs.exhaustive && run.response ? std::optional(std::max(run.lastFinish, oneTick)) : std::nullopt;
}

} // namespace

bool hasCriticalInstant(const TimedSet& set) {
    return policyOf(set).hasCriticalInstant(set);
}

PessimismCause explainPessimism(const TimedSet& set, FrameRef frame, Time bound, const Witness& witness) {
    if (!hasCriticalInstant(set) || witness.arrangement) {
        return {finishOf(witness, set.tasks.at(frame.task))};
    }
    const TimedTask task = withDerivedBlocking(set).tasks.at(frame.task);
    const Time safePart = safePartOf(task, frame.frame);
    PessimismCause cause{finishOf(witness, task) - safePart, task.blocking - safePart};
    for (const FrameIndex job : witness.ownJobs) {
        cause.ownWork += task.frames[job].wcet;
    }
    const Time arrival = cause.idleInstant - witness.response;

    const std::size_t mostSteps = std::clamp<std::size_t>(4000 / (frame.task + 1), 8, 200);
    const std::vector<Scenario> scenarios = scenariosOf(witness, set, frame.task);
    for (TaskIndex index = 0; index < frame.task; ++index) {
        const TimedTask& higher = set.tasks[index];
        TaskSupply& supply = cause.supplies.emplace_back(supplyOf(higher, arrival + bound, mostSteps));
        supply.task = index;
        supply.charged = Mrbf(higher).at(cause.idleInstant + higher.jitter);
        supply.requested = Rbf(higher, scenarios[index]).at(cause.idleInstant + higher.jitter);
    }
    return cause;
}

std::optional<std::vector<Witness>> scenarioCombinations(const TimedSet& written, FrameRef frame, std::size_t most,
                                                         const std::stop_token& stop) {
    if (!hasCriticalInstant(written)) {
        return std::nullopt;
    }
    const TimedSet set = withDerivedBlocking(written);
    Effort effort(effortForOneTask, stop);
    const std::optional<Time> horizon = horizonOf(set, frame, effort);
    if (!horizon) {
        return std::nullopt;
    }
    std::vector<std::vector<exact::Path>> choices;
    std::size_t count = 1;
    for (TaskIndex higher = 0; higher < frame.task; ++higher) {
        auto paths = scenariosThatMatter(set.tasks[higher], *horizon, most, effort);
        if (!paths || count * paths->size() > most) {
            return std::nullopt;
        }
        count *= paths->size();
        choices.push_back(std::move(*paths));
    }
    std::vector<Witness> witnesses;
    for (std::size_t number = 0; number < count; ++number) {
        Witness listed;
        std::vector<Scenario> scenarios;
        for (std::size_t rest = number; const std::vector<exact::Path>& paths : choices) {
            scenarios.push_back({paths[rest % paths.size()].frames});
            rest /= paths.size();
            if (const TaskIndex higher = scenarios.size() - 1; !set.tasks[higher].hasOneScenario()) {
                listed.above[higher] = scenarios.back();
            }
        }
        const WorstRun run =
            exact::Combination(set, frame.task, std::move(scenarios)).worstRuns(stop).frames[frame.frame];
        if (!run.reached || run.capped) {
            return std::nullopt;
        }
        witnesses.push_back(*witnessOf(run, frame.frame, std::move(listed.above)));
    }
    std::ranges::stable_sort(witnesses, std::greater(), &Witness::response);
    return witnesses;
}

} // namespace stepbound
