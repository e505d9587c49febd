#include "core/schedule/arrangement.h"

#include <algorithm>

namespace stepbound {
namespace {

void placeStarts(WorstCase& result, const Arrangement& arrangement) {
    for (TimedTask& task : result.set.tasks) {
        task.delays.clear();
    }
    // All head starts together must come to less than a tick.
    const Time lead(arrangement.headStarts.size() == 1 ? result.fineness / 2 : 1);
    std::vector<std::optional<Time>> early(result.set.tasks.size());
    for (const auto& [task, served] : arrangement.headStarts) {
        early[task] = result.criticalInstant;
        result.criticalInstant += served * result.fineness + lead;
    }
    for (TaskIndex index = 0; index < early.size(); ++index) {
        TimedTask& task = result.set.tasks[index];
        task.offset = arrangement.offsets.empty() ? early[index].value_or(result.criticalInstant)
                                                  : arrangement.offsets[index] * result.fineness;
        // A blocker arrives as it starts, so that it is due as late as can be.
        if (early[index] && task.jitter > zeroTime) {
            task.delays[0] = task.jitter;
        }
    }
    for (const auto& [job, delay] : arrangement.delays) {
        result.set.tasks[job.task].delays[job.job] = delay * result.fineness;
    }
    if (arrangement.delay > zeroTime) {
        result.set.tasks[result.job.task].delays[result.job.job] += arrangement.delay * result.fineness;
    }
}

bool needsItsTie(const WorstCase& worstCase) {
    SimulationOptions ordinary = worstCase.options;
    ordinary.yields.reset();
    return worstCase.options.yields && worstCase.responseIn(simulate(worstCase.set, worstCase.scenarios, ordinary)) <
                                           worstCase.responseIn(worstCase.schedule());
}

} // namespace

void Arrangement::startBlocker(const TimedSet& set, FrameRef blocker, std::optional<std::size_t> section) {
    headStarts.push_back({blocker.task, section ? set.section({blocker, *section}).start : zeroTime});
    if (section && set.frame(blocker).alternatives) {
        alternatives[{blocker.task, 0}] = *section;
    }
}

std::optional<Time> WorstCase::responseIn(const Schedule& schedule) const {
    if (job.task >= schedule.jobs.size() || job.job >= schedule.jobs[job.task].size()) {
        return std::nullopt;
    }
    const ScheduledJob& analysed = schedule.jobs[job.task][job.job];
    return inWholeTicks(analysed.finish.value_or(schedule.end) - analysed.arrival, fineness);
}

WorstCase replayOf(const TimedSet& set, const Arrangement& arrangement) {
    WorstCase result{set,
                     arrangement.scenarios,
                     {.blocked = arrangement.blocked,
                      .yields = arrangement.yields ? std::optional(arrangement.job.task) : std::nullopt},
                     arrangement.job};
    result.set.lenient.reset();
    result.options.alternatives = arrangement.alternatives;
    const std::size_t fractions = arrangement.headStarts.size() + (arrangement.endsJustShort ? 1 : 0);
    for (; static_cast<std::size_t>(result.fineness) <= fractions; result.fineness *= 10) {
        ++result.set.tick.decimals;
    }
    if (result.fineness > 1) {
        result.set = rescaled(std::move(result.set), result.fineness, result.fineness);
    }
    if (!areExact(set.arrivals)) {
        placeStarts(result, arrangement);
    }
    for (const auto& [job, execution] : arrangement.executions) {
        result.options.executions[job] =
            execution * result.fineness - Time(job == arrangement.endsJustShort ? result.fineness / 2 : 0);
    }
    for (TaskIndex task = 0; task < result.scenarios.size(); ++task) {
        result.set.tasks[task].chosen = result.scenarios[task];
    }
    result.options.until = result.criticalInstant + arrangement.until * result.fineness;
    return result;
}

TaskSet withReleasesOf(TaskSet set, const WorstCase& worstCase) {
    const Tick tick = worstCase.set.tick;
    const bool sporadic = !areExact(set.arrivals);
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        Task& task = set.tasks[index];
        const Scenario& scenario = worstCase.scenarios.at(index);
        const bool goesWithoutSaying = task.frames.size() == 1 && task.scenarios.empty() && scenario.repeatFrom;
        if (!scenario.frames.empty() && !goesWithoutSaying) {
            task.activeScenario = std::ranges::find(task.scenarios, scenario) - task.scenarios.begin();
            if (task.activeScenario == task.scenarios.size()) {
                task.scenarios.push_back(scenario);
            }
        }
        if (sporadic) {
            task.offset = tick.toDecimal(worstCase.set.tasks[index].offset);
            task.delays.clear();
            for (const auto& [job, delay] : worstCase.set.tasks[index].delays) {
                task.delays[job] = tick.toDecimal(delay);
            }
        }
    }
    // A file cannot say who loses a tie, but a job that comes a little later is due a little later.
    if (sporadic && needsItsTie(worstCase)) {
        Decimal& delay = set.tasks[worstCase.job.task].delays[worstCase.job.job];
        delay = delay + tick.toDecimal(oneTick).timesPowerOfTen(-1);
    }
    return set;
}

} // namespace stepbound
