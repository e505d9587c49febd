#include "core/edf/cases.h"

#include "core/request/scenarios.h"

#include <algorithm>

namespace stepbound::edf {
namespace {

Scenario repeating(const TimedTask& task, FrameIndex frame) {
    return task.legalPart({{frame}, 0});
}

/// The jobs behind DBF(t); nothing if they cannot be listed.
std::optional<Scenario> runDueBy(Demand& demand, TaskIndex index, Time t) {
    const TimedTask& task = demand.set().tasks[index];
    const std::optional<FrameIndex> last = demand.curveOf(index).lastFrameDueBy(t);
    if (task.hasOneScenario() || !last) {
        return steepestScenario(task);
    }
    return demand.curveOf(index).scenarioEndingWith(*last, t + task.jitter - task.frames[*last].deadline);
}

Time workOf(const TimedTask& task, const Scenario& scenario, Time releasedBefore, Time dueBy) {
    Time work;
    Time arrival = zeroTime - task.jitter;
    for (std::size_t job = 0; job < scenario.frames.size() && arrival < releasedBefore; ++job) {
        const TimedFrame& frame = task.frames[scenario.frames[job]];
        work += arrival + frame.deadline <= dueBy ? frame.wcet : zeroTime;
        arrival += job + 1 < scenario.frames.size() ? *task.separation(scenario.frames[job], scenario.frames[job + 1])
                                                    : zeroTime;
    }
    return work;
}

/// Makes the analysed job the last of the longest run that lets it arrive at `arrival`. False if that cannot be listed.
bool placeJob(Arrangement& arrangement, Demand& demand, FrameRef frame, Time arrival) {
    const TimedTask& task = demand.set().tasks[frame.task];
    const std::optional<Scenario> run =
        demand.curveOf(frame.task).scenarioEndingWith(frame.frame, arrival + task.jitter);
    arrangement.scenarios[frame.task] = task.hasOneScenario() || !run ? repeating(task, frame.frame) : *run;
    arrangement.job = {frame.task, run ? run->frames.size() - 1 : 0};
    arrangement.delay = arrival + task.jitter;
    for (std::size_t job = 0; job < arrangement.job.job; ++job) {
        arrangement.delay -= *task.separation(run->frames[job], run->frames[job + 1]);
    }
    return run.has_value();
}

void placeBlocking(Arrangement& arrangement, Demand& demand, const Blocker* blocker, Time deadline) {
    const TimedSet& set = demand.set();
    arrangement.blocked = demand.blocking().typedFor(deadline);
    if (blocker != nullptr && blocker->frame.task != arrangement.job.task) {
        const TaskIndex task = blocker->frame.task;
        arrangement.scenarios[task] = repeating(set.tasks[task], blocker->frame.frame);
        arrangement.startBlocker(set, blocker->frame, blocker->section);
    }
}

} // namespace

std::vector<ExcessCase> casesOfExcess(Demand& demand, const Excess& excess, std::size_t most) {
    const TimedSet& set = demand.set();
    const Blocker* blocker = demand.at(excess.at).blocker;
    Arrangement common{.until = excess.demand + oneTick};
    bool isListed = true;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        const std::optional<Scenario> run = runDueBy(demand, task, excess.at);
        isListed = isListed && run;
        common.scenarios.push_back(run.value_or(Scenario{}));
    }
    std::vector<ExcessCase> cases;
    for (TaskIndex task = 0; task < set.tasks.size() && cases.size() < most; ++task) {
        Dbf& curve = demand.curveOf(task);
        if (curve.dueBy(excess.at).value > curve.dueBy(excess.at - oneTick).value) {
            const FrameRef frame{task, *curve.lastFrameDueBy(excess.at)};
            Arrangement arrangement = common;
            const bool isPlaced = placeJob(arrangement, demand, frame, excess.at - set.frame(frame).deadline);
            placeBlocking(arrangement, demand, blocker, excess.at);
            cases.push_back({frame, isListed && isPlaced ? std::optional(std::move(arrangement)) : std::nullopt});
        }
    }
    return cases;
}

Arrangement caseOfJob(Demand& demand, FrameRef frame, const JobTerms& terms, Time finish) {
    const TimedSet& set = demand.set();
    Arrangement arrangement{
        .until = std::max(finish, terms.arrival + set.tasks[frame.task].jitter + set.frame(frame).wcet) + oneTick};
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        const TimedTask& task = set.tasks[index];
        Scenario& best = arrangement.scenarios.emplace_back(steepestScenario(task));
        if (task.hasOneScenario() || index == frame.task) {
            continue;
        }
        Time most;
        const Time before = finish - terms.safePart;
        for (const auto& scenario : {runDueBy(demand, index, terms.deadline),
                                     demand.curveOf(index).requests().scenarioReaching(before + task.jitter)}) {
            if (const Time work = scenario ? workOf(task, *scenario, before, terms.deadline) : zeroTime; work > most) {
                most = work;
                best = *scenario;
            }
        }
    }
    placeJob(arrangement, demand, frame, terms.arrival);
    placeBlocking(arrangement, demand, terms.blocker, terms.deadline);
    return arrangement;
}

Arrangement plainCase(Demand& demand, FrameRef frame) {
    const TimedSet& set = demand.set();
    const Time deadline = set.frame(frame).deadline;
    Arrangement arrangement{.until = deadline * 3};
    std::ranges::transform(set.tasks, std::back_inserter(arrangement.scenarios), steepestScenario);
    placeJob(arrangement, demand, frame, zeroTime - set.tasks[frame.task].jitter);
    placeBlocking(arrangement, demand, demand.blocking().longest(deadline, frame.task).blocker, deadline);
    return arrangement;
}

} // namespace stepbound::edf
