#include "core/analysis/own_schedule.h"

#include "core/analysis/policies.h"
#include "core/periodic/hyperperiod.h"
#include "core/request/scenarios.h"
#include "core/response/verdict.h"
#include "core/schedule/early_ends.h"

#include <algorithm>

namespace stepbound {
namespace {

/// From the task's first job to the first that repeats, or to its last.
Time leadInOf(const TimedTask& task, const Scenario& scenario) {
    Time length;
    for (std::size_t job = 1; job < scenario.frames.size() && job <= scenario.repeatFrom.value_or(job); ++job) {
        length += task.separation(scenario.frames[job - 1], scenario.frames[job]).value_or(zeroTime);
    }
    return length;
}

Arrangement ownArrangementOf(const TimedSet& set) {
    Arrangement own{.scenarios = ownScenariosOf(set), .yields = false};
    Time longestLeadIn;
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        const TimedTask& task = set.tasks[index];
        Time leadIn = leadInOf(task, own.scenarios[index]);
        if (!areExact(set.arrivals)) {
            own.offsets.push_back(task.offset);
            for (const auto& [job, delay] : task.delays) {
                own.delays[{index, job}] = delay;
                leadIn += delay;
            }
        }
        longestLeadIn = std::max(longestLeadIn, leadIn);
    }
    own.until = longestLeadIn + usualEndOf(set) * 2;
    return own;
}

class OwnScheduleSearch {
public:
    OwnScheduleSearch(Analysis& analysis, const TimedSet& set, const AnalysisOptions& options)
        : m_analysis(analysis), m_set(set), m_options(options) {
        for (TaskIndex task = 0; task < analysis.tasks.size(); ++task) {
            if (options.search.onlyTask.value_or(task) == task && isOpen(task)) {
                m_open.push_back(task);
            }
        }
    }

    void run(std::chrono::steady_clock::time_point end) {
        if (isDone()) {
            return;
        }
        const Arrangement own = ownArrangementOf(m_set);
        const bool ranToItsEnd = offerMissesIn(own);
        for (const TaskIndex task : std::vector(m_open)) {
            if (m_set.tasks[task].blocking > zeroTime && mayGoOn(end)) {
                Arrangement blocked = own;
                blocked.blocked = task;
                offerMissesIn(blocked);
            }
        }
        if (ranToItsEnd) {
            runOn(own, end);
        }
        if (!isDone() && !policyOf(m_set).isPredictable(m_set)) {
            tryEarlyEnds(own, end);
        }
    }

private:
    [[nodiscard]] bool isOpen(TaskIndex task) const {
        return std::ranges::count(m_analysis.tasks[task].frames, Verdict::NotProven, &FrameResult::verdict) > 0;
    }

    [[nodiscard]] bool isDone() const {
        const std::optional<TaskIndex> only = m_options.search.onlyTask;
        return m_open.empty() || m_options.search.stop.stop_requested() ||
               (!m_options.wantsValues() &&
                (only ? m_analysis.tasks[*only].verdict : m_analysis.verdict) == Verdict::Unschedulable);
    }

    bool mayGoOn(std::chrono::steady_clock::time_point end) {
        if (!isDone() && std::chrono::steady_clock::now() >= end) {
            m_analysis.outOfTime = true;
            m_analysis.undecided.reset();
            return false;
        }
        return !isDone();
    }

    /// Through a long hyperperiod, or on to any job that has a delay. It takes about half of the budget at most.
    void runOn(Arrangement own, std::chrono::steady_clock::time_point end) {
        const Time rest = own.delays.empty()
                              ? std::min(hyperperiodOf(m_set, own.scenarios).value_or(never), limits::value)
                              : limits::value;
        if (rest * 2 > own.until && mayGoOn(end)) {
            own.until += rest * 2;
            offerMissesIn(own,
                          static_cast<std::size_t>(std::min(m_options.search.budget.count(), 1.0) / 2 * jobsInASecond));
        }
    }

    /// False if the limit on jobs came before the end.
    bool offerMissesIn(const Arrangement& arrangement, std::size_t mostJobs = SIZE_MAX) {
        WorstCase replay = replayOf(m_set, arrangement);
        replay.options.mostJobs = std::min(replay.options.mostJobs, mostJobs);
        const Schedule schedule = replay.schedule();
        const bool ranToItsEnd = schedule.end >= replay.options.until;
        if (schedule.misses() == 0) {
            return ranToItsEnd;
        }
        for (const TaskIndex task : m_open) {
            // Typed blocking holds up only the task that it is typed for.
            if (arrangement.blocked.value_or(task) != task) {
                continue;
            }
            for (const auto job : worstJobsOf(schedule, task, m_set.tasks[task].frames.size())) {
                const FrameRef frame{task, job ? schedule.jobs[task][*job].frame : 0};
                if (job && schedule.jobs[task][*job].missed && m_analysis.frame(frame).verdict == Verdict::NotProven) {
                    offerWitness(m_analysis.frame(frame),
                                 witnessOf(schedule, {task, *job}, arrangement, replay.fineness));
                }
            }
        }
        passVerdicts(m_analysis, m_set);
        std::erase_if(m_open, [&](TaskIndex task) { return !isOpen(task); });
        return ranToItsEnd;
    }

    void tryEarlyEnds(const Arrangement& own, std::chrono::steady_clock::time_point end) {
        // Each try runs the schedule from its start, so the cost grows with the square of this.
        constexpr std::size_t mostJobs = 1000;
        WorstCase replay = replayOf(m_set, own);
        replay.options.mostJobs = mostJobs;
        const Schedule schedule = replay.schedule();
        Time longestDeadline;
        for (const FrameRef frame : m_set.frames()) {
            longestDeadline = std::max(longestDeadline, m_set.frame(frame).deadline);
        }
        forEachEarlyEnd(m_set, schedule, [&](const EarlyEnds& ends) {
            if (!mayGoOn(end)) {
                return false;
            }
            Arrangement arrangement = own;
            arrangement.executions = ends.executions;
            arrangement.endsJustShort = ends.endsJustShort;
            arrangement.until = ends.release + longestDeadline * 2;
            offerMissesIn(arrangement);
            return true;
        });
    }

    Analysis& m_analysis;
    const TimedSet& m_set;
    const AnalysisOptions& m_options;
    /// The tasks that have a frame with an open verdict.
    std::vector<TaskIndex> m_open;
};

} // namespace

void seekMissesInOwnSchedule(Analysis& analysis, const TimedSet& set, const AnalysisOptions& options,
                             std::chrono::steady_clock::time_point end) try {
    OwnScheduleSearch(analysis, set, options).run(end);
} catch (const TimeOverflow&) {
    // What has been established still holds.
    passVerdicts(analysis, set);
}

} // namespace stepbound
