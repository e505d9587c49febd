#include "core/request/scenarios.h"

#include "core/model/random.h"
#include "core/request/mrbf.h"

#include <set>

namespace stepbound {

Scenario steepestScenario(const TimedTask& task) {
    if (Bounds bounds = boundsOf(task); !bounds.steepestCycle.empty()) {
        return {std::move(bounds.steepestCycle), 0};
    }
    // The requests end, so the steepest scenario is the one with most work in all.
    return Mrbf(task).scenarioReaching(never).value_or(Scenario{{0}});
}

Scenario chosenScenario(const TimedTask& task) {
    return task.chosen ? *task.chosen : steepestScenario(task);
}

std::vector<Scenario> ownScenariosOf(const TimedSet& set) {
    std::vector<Scenario> scenarios;
    for (const TimedTask& task : set.tasks) {
        scenarios.push_back(task.cyclic && areExact(set.arrivals) ? task.inListedOrder() : chosenScenario(task));
    }
    return scenarios;
}

std::vector<Scenario> periodicScenarios(const TimedSet& set) {
    std::vector<Scenario> scenarios;
    for (const TimedTask& task : set.tasks) {
        scenarios.push_back(task.anyOrder || task.cyclic ? task.inListedOrder() : steepestScenario(task));
    }
    return scenarios;
}

Scenario randomScenario(const TimedTask& task, std::size_t jobs, std::uint64_t seed) {
    Random random(seed);
    Scenario scenario{.repeatFrom = 0};
    for (std::optional<FrameIndex> last; scenario.frames.size() < jobs;) {
        const std::vector<FrameIndex> choices = task.successors(last);
        if (choices.empty()) {
            break;
        }
        last = choices[random.below(choices.size())];
        scenario.frames.push_back(*last);
    }
    for (std::size_t place = 0; place < scenario.frames.size(); ++place) {
        if (task.separation(scenario.frames.back(), scenario.frames[place])) {
            scenario.repeatFrom = place;
            return scenario;
        }
    }
    scenario.repeatFrom.reset();
    return scenario;
}

AllScenarios allScenarios(const TimedTask& task, Time until, std::size_t mostJobs) {
    // A release, the work before it, and its frame; for an any-order task one entry stands for all frames.
    using Release = std::tuple<Time, Time, FrameIndex>;
    std::set<Release> pending;
    for (FrameIndex frame = 0; frame < (task.anyOrder ? 1 : task.frames.size()); ++frame) {
        pending.emplace(zeroTime, zeroTime, frame);
    }
    std::set<ReachableJob> jobs;
    while (!pending.empty() && std::get<0>(*pending.begin()) < until && jobs.size() < mostJobs) {
        const auto [release, before, frame] = pending.extract(pending.begin()).value();
        const auto add = [&](Time wcet, Time separation, FrameIndex next) {
            jobs.insert({release, before, before + wcet, release + separation});
            pending.emplace(release + separation, before + wcet, next);
        };
        if (task.anyOrder) {
            for (const TimedFrame& any : task.frames) {
                add(any.wcet, any.separation, 0);
            }
            continue;
        }
        const std::vector<FrameIndex> successors = task.successors(frame);
        for (const FrameIndex next : successors) {
            add(task.frames[frame].wcet, *task.separation(frame, next), next);
        }
        if (successors.empty()) {
            jobs.insert({release, before, before + task.frames[frame].wcet, until});
        }
    }
    return {{jobs.begin(), jobs.end()}, pending.empty() ? until : std::min(until, std::get<0>(*pending.begin()))};
}

} // namespace stepbound
