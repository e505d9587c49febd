#include "core/schedule/early_ends.h"

#include <algorithm>
#include <set>

namespace stepbound {
namespace {

/// The points of its execution from which a job of the frame can hold others up.
std::set<Time> blockingPointsOf(const TimedSet& set, FrameRef frame) {
    if (!set.tasks[frame.task].preemptive) {
        return {zeroTime};
    }
    std::set<Time> points;
    for (const TimedSection& section : set.frame(frame).sections) {
        points.insert(section.start);
    }
    return points;
}

class Timeline {
public:
    explicit Timeline(const Schedule& schedule) : m_schedule(schedule) {
        for (TaskIndex task = 0; task < schedule.jobs.size(); ++task) {
            for (std::size_t job = 0; job < schedule.jobs[task].size(); ++job) {
                m_jobs.push_back({task, job});
                for (const Interval& run : schedule.jobs[task][job].runs) {
                    m_runs.emplace(run.from, std::pair(run.until, m_jobs.back()));
                }
            }
        }
    }

    [[nodiscard]] const ScheduledJob& recordOf(JobRef job) const { return m_schedule.jobs[job.task][job.job]; }

    [[nodiscard]] std::set<Time> releases() const {
        std::set<Time> instants;
        for (const JobRef job : m_jobs) {
            instants.insert(recordOf(job).release);
        }
        return instants;
    }

    /// The jobs that are released before `until`, and not done before `from`.
    [[nodiscard]] std::vector<JobRef> pendingIn(Time from, Time until) const {
        std::vector<JobRef> pending;
        std::ranges::copy_if(m_jobs, std::back_inserter(pending), [&](JobRef job) {
            return recordOf(job).release < until && recordOf(job).finish.value_or(never) >= from;
        });
        return pending;
    }

    /// Gives the blocker just over `lacking` more of the time before the release: all others end at one instant.
    [[nodiscard]] std::optional<EarlyEnds> clearedFor(JobRef blocker, Time lacking, Time release) const {
        for (auto run = std::make_reverse_iterator(m_runs.lower_bound(release)); run != m_runs.rend(); ++run) {
            const auto& [end, job] = run->second;
            const Time from = std::max(run->first, recordOf(blocker).release);
            const Time until = std::min(end, release);
            if (until <= from) {
                break;
            }
            if (job != blocker && until - from > lacking) {
                EarlyEnds ends{.release = release, .endsJustShort = job};
                for (const JobRef other : pendingIn(until - lacking, release)) {
                    ends.executions[other] = recordOf(other).servedBefore(until - lacking);
                }
                ends.executions.erase(blocker);
                return ends;
            }
            lacking -= job != blocker ? until - from : zeroTime;
        }
        return std::nullopt;
    }

private:
    const Schedule& m_schedule;
    std::vector<JobRef> m_jobs;
    /// By their starts, each with its end and its job.
    std::map<Time, std::pair<Time, JobRef>> m_runs;
};

} // namespace

void forEachEarlyEnd(const TimedSet& set, const Schedule& schedule,
                     const std::function<bool(const EarlyEnds&)>& visit) {
    const Timeline timeline(schedule);
    for (const Time release : timeline.releases()) {
        for (const JobRef blocker : timeline.pendingIn(release + oneTick, release)) {
            const ScheduledJob& record = timeline.recordOf(blocker);
            const Time served = record.servedBefore(release);
            for (const Time point : blockingPointsOf(set, {blocker.task, record.frame})) {
                const auto ends =
                    point >= served ? timeline.clearedFor(blocker, point - served, release) : std::nullopt;
                if (ends && !visit(*ends)) {
                    return;
                }
            }
        }
    }
}

} // namespace stepbound
