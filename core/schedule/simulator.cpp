#include "core/schedule/simulator.h"

#include "core/schedule/decision_log.h"
#include "core/schedule/dispatcher.h"
#include "core/schedule/releases.h"

#include <algorithm>
#include <functional>

namespace stepbound {
namespace {

void append(std::vector<Interval>& intervals, Interval next) {
    if (!intervals.empty() && intervals.back().until == next.from) {
        intervals.back().until = next.until;
    } else {
        intervals.push_back(next);
    }
}

/// Lengthens the last record if the next one only goes on from it.
template <typename Record, typename Gist>
void append(std::vector<Record>& records, const Record& next, Gist gistOf) {
    if (!records.empty() && records.back().when.until == next.when.from && gistOf(records.back()) == gistOf(next)) {
        records.back().when.until = next.when.until;
    } else {
        records.push_back(next);
    }
}

/// Moves the clock from event to event, and writes down what the dispatcher decides.
class Simulation {
public:
    Simulation(const TimedSet& set, const std::vector<Scenario>& scenarios, const SimulationOptions& options)
        : m_set(set), m_options(options), m_releases(set, options.synchronous), m_dispatcher(set, options) {
        m_schedule.jobs.resize(std::min(scenarios.size(), set.tasks.size()));
        m_schedule.end = std::max(options.until, zeroTime);
        const bool mayLeaveOut = options.blocked && set.isIndependent();
        for (TaskIndex task = 0; task < m_schedule.jobs.size(); ++task) {
            if (mayLeaveOut && isTheBlocker(task)) {
                m_schedule.leftOut.push_back(task);
            } else {
                m_releases.start(task, scenarios[task]);
            }
        }
    }

    using Observer = std::function<void(const Decision&, Interval)>;

    Schedule run(const Observer& observe = {}) && {
        while (m_now < m_schedule.end) {
            releaseDueJobs();
            if (const Time next = std::min(m_releases.next(), m_schedule.end); next > m_now) {
                const Time from = m_now;
                const Decision& decision = m_dispatcher.decide();
                follow(decision, next);
                if (observe) {
                    observe(decision, {from, m_now});
                }
            }
        }
        for (std::vector<ScheduledJob>& jobs : m_schedule.jobs) {
            for (ScheduledJob& job : jobs) {
                job.missed = job.finish ? *job.finish > job.deadline : m_schedule.end >= job.deadline;
                for (Hold& hold : job.holds) {
                    hold.when.until = std::min(hold.when.until, m_schedule.end);
                }
            }
        }
        return std::move(m_schedule);
    }

private:
    ScheduledJob& recordOf(JobRef job) { return m_schedule.jobs[job.task][job.job]; }

    /// It stands below the blocked task, and cannot be blocked for as long.
    [[nodiscard]] bool isTheBlocker(TaskIndex task) const {
        const DispatchRule& rule = m_dispatcher.rule();
        return rule.rankOf(task) > rule.rankOf(*m_options.blocked) &&
               m_set.tasks[task].blocking < m_set.tasks[*m_options.blocked].blocking;
    }

    void releaseDueJobs() {
        while (m_releases.next() == m_now && m_now < m_schedule.end) {
            if (m_released++ == m_options.mostJobs) {
                m_schedule.end = m_now;
                return;
            }
            auto [task, job] = m_releases.take();
            if (!m_dispatcher.release({task, m_schedule.jobs[task].size()}, job.frame, job.deadline)) {
                job.finish = m_now;
            }
            m_schedule.jobs[task].push_back(std::move(job));
        }
    }

    void follow(const Decision& decision, Time limit) {
        const Interval slice{m_now, m_now + std::min(decision.length, limit - m_now)};
        if (decision.preempted) {
            ++recordOf(*decision.preempted).preemptions;
        }
        for (const auto& [job, resource] : decision.locks) {
            recordOf(job).holds.push_back({{m_now, never}, resource});
        }
        for (auto [job, wait] : decision.waiters) {
            wait.when = slice;
            append(recordOf(job).waits, wait,
                   [](const Wait& each) { return std::tuple(each.why, each.holder, each.resource); });
        }
        if (decision.deadlock && !m_schedule.deadlock) {
            m_schedule.deadlock = decision.deadlock;
            m_schedule.deadlock->at = m_now;
        }
        if (decision.job) {
            serve(decision, slice);
        } else {
            append(m_schedule.idle, slice);
        }
        m_now = slice.until;
    }

    void serve(const Decision& decision, Interval slice) {
        ScheduledJob& record = recordOf(*decision.job);
        append(decision.isBlocking ? m_schedule.blocking : record.runs, slice);
        if (decision.boost) {
            append(record.boosts, Boost{slice, *decision.boost}, [](const Boost& boost) { return boost.task; });
        }
        const Dispatcher::Progress progress = m_dispatcher.run(slice.until - slice.from);
        for (const ResourceIndex resource : progress.freed) {
            std::ranges::find(record.holds.rbegin(), record.holds.rend(), resource, &Hold::resource)->when.until =
                slice.until;
        }
        if (progress.isDone && !decision.isBlocking) {
            record.finish = slice.until;
        }
    }

    const TimedSet& m_set;
    const SimulationOptions& m_options;
    Releases m_releases;
    Dispatcher m_dispatcher;
    Schedule m_schedule;
    Time m_now;
    std::size_t m_released = 0;
};

} // namespace

Time ScheduledJob::servedBefore(Time t) const {
    Time served;
    for (const Interval& run : runs) {
        served += std::min(run.until, t) - std::min(run.from, t);
    }
    return served;
}

std::size_t Schedule::misses() const {
    std::size_t count = 0;
    for (const std::vector<ScheduledJob>& ofTask : jobs) {
        count += std::ranges::count_if(ofTask, &ScheduledJob::missed);
    }
    return count;
}

std::size_t Schedule::preemptions() const {
    std::size_t count = 0;
    for (const std::vector<ScheduledJob>& ofTask : jobs) {
        for (const ScheduledJob& job : ofTask) {
            count += job.preemptions;
        }
    }
    return count;
}

Schedule simulate(const TimedSet& set, const std::vector<Scenario>& scenarios, const SimulationOptions& options) {
    return Simulation(set, scenarios, options).run();
}

std::vector<LoggedDecision> decisionsOf(const TimedSet& set, const std::vector<Scenario>& scenarios,
                                        const SimulationOptions& options, Interval window, std::size_t most) {
    std::vector<LoggedDecision> log;
    std::optional<std::pair<JobRef, bool>> last;
    Simulation(set, scenarios, options).run([&](const Decision& decision, Interval when) {
        const auto running = decision.job ? std::optional(std::pair(*decision.job, decision.isBlocking)) : std::nullopt;
        if (when.until > window.from && when.from < window.until && log.size() < most) {
            log.push_back({when, decision, running && running == last});
        }
        last = running;
    });
    return log;
}

} // namespace stepbound
