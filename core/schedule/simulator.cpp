#include "core/schedule/simulator.h"

#include <algorithm>
#include <queue>
#include <set>

namespace stepbound {
namespace {

void append(std::vector<Interval>& intervals, Interval next) {
    if (!intervals.empty() && intervals.back().until == next.from) {
        intervals.back().until = next.until;
    } else {
        intervals.push_back(next);
    }
}

class Simulation {
public:
    Simulation(const TimedSet& set, const std::vector<Scenario>& scenarios, const SimulationOptions& options)
        : m_set(set), m_options(options), m_tasks(std::min(scenarios.size(), set.tasks.size())) {
        m_schedule.jobs.resize(m_tasks.size());
        m_schedule.end = std::max(options.until, zeroTime);
        for (TaskIndex task = 0; task < m_tasks.size(); ++task) {
            if (options.blocked && task > *options.blocked &&
                set.tasks[task].blocking < set.tasks[*options.blocked].blocking) {
                m_schedule.leftOut.push_back(task);
                continue;
            }
            m_tasks[task].scenario = set.tasks[task].legalPart(scenarios[task]);
            planNextJob(task);
        }
    }

    Schedule run() && {
        while (m_now < m_schedule.end) {
            releaseDueJobs();
            const Time next = m_releases.empty() ? m_schedule.end : std::min(m_releases.top().first, m_schedule.end);
            if (next > m_now) {
                execute(next);
            }
        }
        for (std::vector<ScheduledJob>& jobs : m_schedule.jobs) {
            for (ScheduledJob& job : jobs) {
                job.missed = job.finish ? *job.finish > job.deadline : m_schedule.end >= job.deadline;
            }
        }
        return std::move(m_schedule);
    }

private:
    struct TaskState {
        Scenario scenario;
        ScheduledJob planned;
        /// The oldest job that is not finished, and the work that it has had.
        std::size_t current = 0;
        Time served;
    };

    void planNextJob(TaskIndex index) {
        const TimedTask& task = m_set.tasks[index];
        const std::vector<ScheduledJob>& earlier = m_schedule.jobs[index];
        const auto frame = m_tasks[index].scenario.frameOfJob(earlier.size());
        if (!frame) {
            return;
        }
        const Time offset = m_options.synchronous ? zeroTime : task.offset;
        Time arrival = earlier.empty() ? offset - task.jitter
                                       : earlier.back().arrival + *task.separation(earlier.back().frame, *frame);
        if (const auto delay = task.delays.find(earlier.size()); delay != task.delays.end() && !m_options.synchronous) {
            arrival += delay->second;
        }
        m_tasks[index].planned = {*frame, arrival, std::max(arrival, offset), arrival + task.frames[*frame].deadline};
        m_releases.emplace(m_tasks[index].planned.release, index);
    }

    void releaseDueJobs() {
        while (!m_releases.empty() && m_releases.top().first == m_now) {
            if (m_released++ == m_options.mostJobs) {
                m_schedule.end = m_now;
                return;
            }
            const TaskIndex task = m_releases.top().second;
            m_releases.pop();
            if (task == m_options.blocked && m_schedule.jobs[task].empty()) {
                m_blockingLeft = m_set.tasks[task].blocking;
            }
            ScheduledJob& job = m_schedule.jobs[task].emplace_back(m_tasks[task].planned);
            if (m_set.tasks[task].frames[job.frame].wcet == zeroTime) {
                job.finish = m_now;
            }
            updateReadiness(task);
            planNextJob(task);
        }
    }

    void updateReadiness(TaskIndex task) {
        const std::vector<ScheduledJob>& jobs = m_schedule.jobs[task];
        std::size_t& current = m_tasks[task].current;
        while (current < jobs.size() && jobs[current].finish) {
            ++current;
        }
        if (current < jobs.size() || isBlocked(task)) {
            m_ready.insert(task);
        } else {
            m_ready.erase(task);
        }
    }

    [[nodiscard]] bool isBlocked(TaskIndex task) const {
        return task == m_options.blocked && m_blockingLeft > zeroTime;
    }

    /// Gives the processor to the most urgent work, until that is done or `limit` comes.
    void execute(Time limit) {
        if (m_ready.empty()) {
            append(m_schedule.idle, {m_now, limit});
            m_now = limit;
            return;
        }
        const TaskIndex task = *m_ready.begin();
        if (isBlocked(task)) {
            const Time length = std::min(m_blockingLeft, limit - m_now);
            append(m_schedule.blocking, {m_now, m_now + length});
            m_blockingLeft -= length;
            m_now += length;
        } else {
            TaskState& state = m_tasks[task];
            ScheduledJob& job = m_schedule.jobs[task][state.current];
            const Time left = m_set.tasks[task].frames[job.frame].wcet - state.served;
            const Time length = std::min(left, limit - m_now);
            append(job.runs, {m_now, m_now + length});
            state.served += length;
            m_now += length;
            if (length == left) {
                job.finish = m_now;
                state.served = zeroTime;
            }
        }
        updateReadiness(task);
    }

    using Release = std::pair<Time, TaskIndex>;

    const TimedSet& m_set;
    const SimulationOptions& m_options;
    std::vector<TaskState> m_tasks;
    std::priority_queue<Release, std::vector<Release>, std::greater<>> m_releases;
    std::set<TaskIndex> m_ready;
    Schedule m_schedule;
    Time m_now;
    Time m_blockingLeft;
    std::size_t m_released = 0;
};

} // namespace

Schedule simulate(const TimedSet& set, const std::vector<Scenario>& scenarios, const SimulationOptions& options) {
    return Simulation(set, scenarios, options).run();
}

} // namespace stepbound
