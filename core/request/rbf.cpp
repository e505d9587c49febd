#include "core/request/rbf.h"

#include <algorithm>

namespace stepbound {

Rbf::Rbf(const TimedTask& task, const Scenario& scenario) {
    const Scenario legal = task.legalPart(scenario);
    Time release;
    Time work;
    m_jobs.reserve(legal.frames.size());
    for (std::size_t job = 0; job < legal.frames.size(); ++job) {
        const FrameIndex frame = legal.frames[job];
        work += task.frames[frame].wcet;
        m_jobs.push_back({release, work});
        if (const auto next = legal.frameOfJob(job + 1)) {
            release += *task.separation(frame, *next);
        }
    }
    if (legal.repeatFrom) {
        const std::size_t first = *legal.repeatFrom;
        const Time workBefore = first == 0 ? zeroTime : m_jobs[first - 1].value;
        m_period = Period{m_jobs[first].after, release - m_jobs[first].after, work - workBefore};
        m_jobsPerPeriod = m_jobs.size() - first;
    }
}

std::size_t Rbf::jobsBefore(Time t) const {
    const std::int64_t periods = m_period ? m_period->wholePeriodsBefore(t) : 0;
    const Time folded = m_period ? t - m_period->length * periods : t;
    return (std::ranges::lower_bound(m_jobs, folded, {}, &Step::after) - m_jobs.begin()) + periods * m_jobsPerPeriod;
}

Plateau Rbf::plateauAt(Time t) {
    return m_period ? plateauAmong(m_jobs, *m_period, t) : plateauAmong(m_jobs, never, t);
}

std::optional<Period> Rbf::pattern() {
    return m_period ? m_period : Period{m_jobs.empty() ? zeroTime : m_jobs.back().after, oneTick, zeroTime};
}

Line Rbf::upperLine() const {
    Line line{slope(), zeroTime};
    for (const Step& job : m_jobs) {
        line.intercept = std::max(line.intercept, job.value - line.slope.floorOf(job.after));
    }
    return line;
}

} // namespace stepbound
