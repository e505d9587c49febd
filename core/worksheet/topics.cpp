#include "core/worksheet/topics.h"

#include "core/analysis/analyse.h"
#include "core/model/fraction_sum.h"
#include "core/model/random.h"
#include "core/study/exercise.h"
#include "core/worksheet/worksheet.h"

#include <algorithm>

namespace stepbound {
namespace {

std::int64_t wholeOf(const Decimal& value) {
    return Tick{}.floor(value).ticks();
}

/// Three tasks in rate-monotonic order, with periods from the list.
TaskSet threeTasks(Random& random, std::vector<std::int64_t> periods, std::int64_t mostWcet) {
    while (periods.size() > 3) {
        periods.erase(periods.begin() + static_cast<std::ptrdiff_t>(random.below(periods.size())));
    }
    TaskSet set;
    for (char name = 'A'; const std::int64_t period : periods) {
        const std::int64_t wcet = random.between(1, std::min(period / 2, mostWcet));
        set.tasks.push_back({.name = {name++}, .frames = {{"a", wcet, period}}});
    }
    return set;
}

void shortenDeadlines(Random& random, TaskSet& set) {
    for (Task& task : set.tasks) {
        Frame& frame = task.frames.front();
        const std::int64_t period = wholeOf(frame.separation);
        frame.deadline = random.between(std::max(wholeOf(frame.wcet) + 1, period / 2), period);
    }
}

/// The lowest task starts first, and takes a resource that the highest needs.
void shareResources(Random& random, TaskSet& set) {
    set.protocol = random.below(2) == 0 ? Protocol::Pip : Protocol::Ceiling;
    const auto hold = [&](TaskIndex task, std::initializer_list<const char*> resources) {
        Frame& frame = set.tasks[task].frames.front();
        frame.wcet = 1;
        for (const char* resource : resources) {
            frame.sections.push_back({resource, random.between(1, task == 0 ? 1 : 3), frame.wcet});
            frame.wcet = frame.wcet + frame.sections.back().length;
        }
        frame.wcet = frame.wcet + random.between(0, 1);
    };
    hold(0, {"Q", "V"});
    hold(1, {"V"});
    hold(2, {"Q"});
    set.tasks[0].offset = random.between(2, 4);
    set.tasks[1].offset = random.between(2, 3);
}

TaskSet candidate(Topic topic, Random& random) {
    TaskSet set = topic == Topic::Offsets     ? threeTasks(random, {4, 6, 8, 12, 12, 24}, 4)
                  : topic == Topic::Resources ? threeTasks(random, {10, 12, 14, 15, 18, 20, 24}, 1)
                                              : threeTasks(random, {4, 5, 6, 7, 8, 9, 10, 12, 14, 15, 18, 20}, 6);
    if (topic == Topic::Resources) {
        shareResources(random, set);
    }
    if (topic != Topic::FixedPriorities) {
        shortenDeadlines(random, set);
    }
    set.scheduler = topic == Topic::Edf ? Scheduler::Edf : Scheduler::FixedPriority;
    set.arrivals = topic == Topic::Offsets ? Arrivals::Periodic : Arrivals::Sporadic;
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        set.tasks[task].preemptive = topic != Topic::NonPreemptive;
        if (topic == Topic::Offsets && task > 0) {
            set.tasks[task].offset = random.between(0, 5);
        }
    }
    return set;
}

bool teaches(Topic topic, const TaskSet& set, Verdict wanted) {
    TimedSet timedSet = timed(set);
    const Analysis test = analyse(timedSet);
    FractionSum load;
    std::ranges::for_each(test.tasks, [&](const TaskResult& task) { load.add(task.slope); });
    if (test.verdict != wanted || load.compare(1) > 0 || load.compare(1, {2, 5}) < 0) {
        return false;
    }
    const Worksheet sheet(set);
    const bool shown = (sheet.schedule.misses() > 0) == (wanted == Verdict::Unschedulable);
    switch (topic) {
    case Topic::Edf:
        return sheet.demands.size() >= 3 && sheet.slotCount > 0;
    case Topic::Offsets:
        // The offsets must matter.
        timedSet.arrivals = Arrivals::Sporadic;
        return shown && sheet.slotCount > 0 && analyse(timedSet).verdict != Verdict::Schedulable &&
               set.tasks[1].offset != set.tasks[2].offset;
    case Topic::Resources:
        return sheet.slotCount > 0 && !sheet.iteration.empty() && !sheet.schedule.jobs.front().front().waits.empty();
    default:
        return sheet.slotCount > 0 && sheet.iteration.size() >= (topic == Topic::NonPreemptive ? 2U : 3U);
    }
}

} // namespace

TaskSet exerciseSet(Topic topic, std::uint64_t seed) {
    if (topic == Topic::Multiframe) {
        return exerciseFrom(seed).set;
    }
    Random random(seed, static_cast<std::uint64_t>(topic) + 100);
    const Verdict wanted = random.below(2) == 0 ? Verdict::Schedulable : Verdict::Unschedulable;
    for (;;) {
        if (TaskSet set = candidate(topic, random); teaches(topic, set, wanted)) {
            return set;
        }
    }
}

} // namespace stepbound
