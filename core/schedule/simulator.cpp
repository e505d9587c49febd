// A lock is taken when a job first runs at that point. A freed resource goes to nobody: whoever waited asks again when
// it next runs. So who waits for whom is worked out afresh at every event.

#include "core/schedule/simulator.h"

#include "core/schedule/locks.h"
#include "core/schedule/releases.h"

#include <algorithm>
#include <numeric>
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

/// Lengthens the last record if the next one only goes on from it.
template <typename Record, typename Gist>
void append(std::vector<Record>& records, const Record& next, Gist gistOf) {
    if (!records.empty() && records.back().when.until == next.when.from && gistOf(records.back()) == gistOf(next)) {
        records.back().when.until = next.when.until;
    } else {
        records.push_back(next);
    }
}

Time quantumOf(const TimedSet& set, Time until) {
    std::int64_t divisor = 0;
    for (const TimedTask& task : set.tasks) {
        divisor = std::gcd(std::gcd(divisor, task.offset.ticks()), task.jitter.ticks());
        for (const TimedFrame& frame : task.frames) {
            for (const Time time : {frame.wcet, frame.separation, frame.deadline}) {
                divisor = std::gcd(divisor, time.ticks());
            }
        }
    }
    constexpr std::int64_t mostQuanta = 2000;
    return Time(divisor) * (divisor > 0 ? until.ticks() / divisor / mostQuanta + 1 : 1);
}

class Simulation {
public:
    Simulation(const TimedSet& set, const std::vector<Scenario>& scenarios, const SimulationOptions& options)
        : m_set(set), m_options(options),
          m_dispatch(options.dispatch.value_or(set.scheduler == Scheduler::Edf ? Dispatch::EarliestDeadline
                                                                               : Dispatch::FixedPriority)),
          m_quantum(m_dispatch == Dispatch::LeastLaxity ? quantumOf(set, options.until) : never),
          m_releases(set, options.synchronous), m_locks(set.protocol, set.resources.size()), m_ranks(set.tasks.size()),
          m_pending(set.tasks.size()) {
        std::iota(m_ranks.begin(), m_ranks.end(), 0);
        for (std::size_t rank = 0; rank < options.priorities.size(); ++rank) {
            m_ranks.at(options.priorities[rank]) = rank;
        }
        findCeilings();
        m_schedule.jobs.resize(std::min(scenarios.size(), set.tasks.size()));
        m_schedule.end = std::max(options.until, zeroTime);
        const bool mayLeaveOut = options.blocked && m_dispatch == Dispatch::FixedPriority && set.isIndependent();
        for (TaskIndex task = 0; task < m_schedule.jobs.size(); ++task) {
            if (mayLeaveOut && m_ranks[task] > m_ranks[*options.blocked] &&
                set.tasks[task].blocking < set.tasks[*options.blocked].blocking) {
                m_schedule.leftOut.push_back(task);
            } else {
                m_releases.start(task, scenarios[task]);
            }
        }
    }

    Schedule run() && {
        while (m_now < m_schedule.end) {
            releaseDueJobs();
            if (const Time next = std::min(m_releases.next(), m_schedule.end); next > m_now) {
                execute(next);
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
    /// Work that is released and not finished.
    struct Work {
        JobRef job;
        /// The typed blocking, which goes just ahead of the job.
        bool isBlocking = false;
        Time execution;
        Time served;
        /// Its sections that are still to be locked, the next one last.
        std::vector<const TimedSection*> ahead;
        /// Those that it holds, the innermost last, each with its place among the job's holds.
        std::vector<std::pair<const TimedSection*, std::size_t>> held;
    };

    /// The order among one task's work: by deadline unless priorities are fixed, then by arrival.
    using Turn = std::tuple<Time, std::size_t, bool>;

    struct Claim {
        /// A rank, a deadline or a latest start.
        Time urgency;
        bool yields = false;
        TaskIndex task = 0;

        auto operator<=>(const Claim&) const = default;
    };

    struct Pending {
        std::map<Turn, Work> works;
        /// That of the first of them.
        std::optional<Claim> claim;
    };

    ScheduledJob& recordOf(JobRef job) { return m_schedule.jobs[job.task][job.job]; }
    Work& firstWorkOf(TaskIndex task) { return m_pending[task].works.begin()->second; }
    Turn turnOf(JobRef job, bool isBlocking) {
        return {m_dispatch == Dispatch::FixedPriority ? zeroTime : recordOf(job).deadline, job.job, !isBlocking};
    }
    Work& workOf(JobRef job) { return m_pending[job.task].works.at(turnOf(job, false)); }

    [[nodiscard]] Locks::Level levelOf(FrameRef frame) const {
        return m_dispatch == Dispatch::FixedPriority ? static_cast<Locks::Level>(m_ranks[frame.task])
                                                     : m_set.frame(frame).deadline.ticks();
    }

    void findCeilings() {
        for (TaskIndex task = 0; task < m_set.tasks.size() && !m_set.resources.empty(); ++task) {
            for (FrameIndex frame = 0; frame < m_set.tasks[task].frames.size(); ++frame) {
                for (const TimedSection& section : m_set.tasks[task].frames[frame].sections) {
                    m_locks.addUser(section.resource, {levelOf({task, frame}), task});
                }
            }
        }
    }

    Time urgencyOf(const Work& work) {
        if (m_dispatch == Dispatch::FixedPriority) {
            return Time(static_cast<std::int64_t>(m_ranks[work.job.task]));
        }
        const Time deadline = recordOf(work.job).deadline;
        return m_dispatch == Dispatch::LeastLaxity ? deadline - (work.execution - work.served) : deadline;
    }

    void renewClaim(TaskIndex task) {
        std::optional<Claim>& claim = m_pending[task].claim;
        const auto fresh = m_pending[task].works.empty()
                               ? std::nullopt
                               : std::optional(Claim{urgencyOf(firstWorkOf(task)), task == m_options.yields, task});
        if (claim && claim != fresh) {
            m_claims.erase(*claim);
        }
        if (fresh && claim != fresh) {
            m_claims.insert(*fresh);
        }
        claim = fresh;
    }

    void admit(JobRef job) {
        const TimedTask& task = m_set.tasks[job.task];
        const TimedFrame& frame = task.frames[recordOf(job).frame];
        // A job with no work has no deadline to lend.
        const bool canBeBlocked = m_dispatch == Dispatch::FixedPriority || frame.wcet > zeroTime;
        if (job.task == m_options.blocked && job.job == 0 && task.blocking > zeroTime && canBeBlocked) {
            m_pending[job.task].works.emplace(turnOf(job, true), Work{job, true, task.blocking});
        }
        const auto shortened = m_options.executions.find(job);
        Work work{job, false,
                  shortened == m_options.executions.end() ? frame.wcet : std::min(shortened->second, frame.wcet)};
        for (const TimedSection& section : frame.sections) {
            if (section.start < section.end) {
                work.ahead.push_back(&section);
            }
        }
        std::ranges::sort(work.ahead, [](const TimedSection* a, const TimedSection* b) {
            return std::tie(b->start, a->end, b) < std::tie(a->start, b->end, a);
        });
        if (work.execution <= zeroTime) {
            recordOf(job).finish = m_now;
        } else {
            m_pending[job.task].works.emplace(turnOf(job, false), std::move(work));
        }
        renewClaim(job.task);
    }

    void releaseDueJobs() {
        while (m_releases.next() == m_now && m_now < m_schedule.end) {
            if (m_released++ == m_options.mostJobs) {
                m_schedule.end = m_now;
                return;
            }
            auto [task, job] = m_releases.take();
            m_schedule.jobs[task].push_back(std::move(job));
            admit({task, m_schedule.jobs[task].size() - 1});
        }
    }

    /// Takes the locks that are due at this point of the work, up to the first that is refused.
    std::optional<Wait> passLocks(Work& work, Locks::Level level) {
        for (; !work.ahead.empty() && work.ahead.back()->start == work.served; work.ahead.pop_back()) {
            const ResourceIndex resource = work.ahead.back()->resource;
            if (const auto bar = m_locks.barToLock(work.job, level, resource)) {
                return bar;
            }
            m_locks.take(resource, work.job);
            work.held.emplace_back(work.ahead.back(), recordOf(work.job).holds.size());
            recordOf(work.job).holds.push_back({{m_now, never}, resource});
        }
        return std::nullopt;
    }

    /// The work that can run for the claimant: itself, or whatever it waits for, through any chain. Null in a deadlock,
    /// and where plain locks leave the processor to the next claim.
    Work* runnerFor(Work& claimant) {
        const Locks::Level level = levelOf({claimant.job.task, recordOf(claimant.job).frame});
        Work* work = &claimant;
        if (const auto bar = claimant.served == zeroTime ? m_locks.barToStart(claimant.job, level) : std::nullopt) {
            m_waits.emplace_back(claimant.job, *bar);
            work = m_started.back();
        }
        for (Deadlock chain{m_now};;) {
            // Nobody inherits under plain locks, so a holder takes no further lock for the claimant's sake.
            const bool mayRun = m_set.protocol != Protocol::None || work->job.task == claimant.job.task;
            if (!mayRun && std::ranges::count(m_waits, work->job, &Waiting::first) == 0) {
                return nullptr;
            }
            const std::optional<Wait> bar = passLocks(*work, level);
            if (!bar) {
                return work;
            }
            if (std::ranges::count(m_waits, work->job, &Waiting::first) == 0) {
                m_waits.emplace_back(work->job, *bar);
            }
            chain.jobs.push_back(work->job);
            chain.resources.push_back(*bar->resource);
            if (const auto again = std::ranges::find(chain.jobs, bar->holder); again != chain.jobs.end()) {
                chain.resources.erase(chain.resources.begin(), chain.resources.begin() + (again - chain.jobs.begin()));
                chain.jobs.erase(chain.jobs.begin(), again);
                m_schedule.deadlock = m_schedule.deadlock.value_or(chain);
                return nullptr;
            }
            work = &workOf(bar->holder);
        }
    }

    [[nodiscard]] bool cannotBePreempted(const Work& work) const {
        return (!m_set.tasks[work.job.task].preemptive && !work.isBlocking) ||
               (m_set.protocol == Protocol::Npp && !work.held.empty());
    }

    bool staysOnATie(const Work& running) {
        const Claim& first = *m_claims.begin();
        return first.task != running.job.task && running.job.task != m_options.yields &&
               urgencyOf(running) == first.urgency && &running == &firstWorkOf(running.job.task);
    }

    /// Also lists who waits meanwhile.
    Work* choose() {
        m_waits.clear();
        m_onBehalfOf.reset();
        if (m_running != nullptr && (cannotBePreempted(*m_running) || staysOnATie(*m_running)) &&
            !passLocks(*m_running, levelOf({m_running->job.task, recordOf(m_running->job).frame}))) {
            const auto resource = m_set.tasks[m_running->job.task].preemptive && !m_running->held.empty()
                                      ? std::optional(m_running->held.front().first->resource)
                                      : std::nullopt;
            passOver(*m_running, {{}, Wait::Why::NonPreemptive, m_running->job, resource});
            return m_running;
        }
        for (const Claim& claim : m_claims) {
            Work& claimant = firstWorkOf(claim.task);
            Work* runner = runnerFor(claimant);
            if (runner != nullptr && runner != &claimant) {
                const bool inherits = m_set.protocol != Protocol::Ceiling;
                m_onBehalfOf = inherits && claim.task != runner->job.task ? std::optional(claim.task) : std::nullopt;
                passOver(*runner, {{},
                                   inherits ? Wait::Why::Inheritance : Wait::Why::Ceiling,
                                   runner->job,
                                   m_waits.back().second.resource});
            }
            if (runner != nullptr) {
                return runner;
            }
        }
        return nullptr;
    }

    /// Notes the wait for all that are more urgent than the runner, and have no other reason.
    void passOver(const Work& runner, const Wait& wait) {
        const Time urgency = urgencyOf(runner);
        for (auto claim = m_claims.begin(); claim != m_claims.end() && claim->urgency < urgency; ++claim) {
            if (const JobRef job = firstWorkOf(claim->task).job;
                std::ranges::count(m_waits, job, &Waiting::first) == 0) {
                m_waits.emplace_back(job, wait);
            }
        }
    }

    /// How long the work can run before the scheduler must decide anew.
    Time sliceOf(const Work& work) {
        Time until = std::min({work.execution, work.ahead.empty() ? never : work.ahead.back()->start,
                               work.held.empty() ? never : work.held.back().first->end});
        if (m_dispatch == Dispatch::LeastLaxity) {
            const auto rival = std::ranges::find_if(m_claims, [&](const Claim& claim) {
                return claim.task != work.job.task && claim.urgency >= urgencyOf(work);
            });
            if (rival != m_claims.end()) {
                until = std::min(until, work.served + rival->urgency - urgencyOf(work) + m_quantum);
            }
        }
        return until - work.served;
    }

    [[nodiscard]] std::optional<TaskIndex> boostOf(const Work& work) const {
        if (m_set.protocol != Protocol::Ceiling || m_dispatch != Dispatch::FixedPriority) {
            return m_onBehalfOf;
        }
        TaskIndex highest = work.job.task;
        for (const auto& [section, hold] : work.held) {
            const TaskIndex ceiling = m_locks.ceilingOf(section->resource).task;
            highest = m_ranks[ceiling] < m_ranks[highest] ? ceiling : highest;
        }
        return highest == work.job.task ? std::nullopt : std::optional(highest);
    }

    void serve(Work& work, Interval slice) {
        ScheduledJob& record = recordOf(work.job);
        append(work.isBlocking ? m_schedule.blocking : record.runs, slice);
        if (const auto task = boostOf(work)) {
            append(record.boosts, Boost{slice, *task}, [](const Boost& boost) { return boost.task; });
        }
        if (work.served == zeroTime) {
            m_started.push_back(&work);
        }
        work.served += slice.until - slice.from;
        const bool isDone = work.served == work.execution;
        for (; !work.held.empty() && (isDone || work.held.back().first->end == work.served); work.held.pop_back()) {
            m_locks.free(work.held.back().first->resource);
            record.holds[work.held.back().second].when.until = slice.until;
        }
        const JobRef job = work.job;
        m_running = isDone ? nullptr : &work;
        if (isDone) {
            record.finish = work.isBlocking ? record.finish : slice.until;
            std::erase(m_started, &work);
            m_pending[job.task].works.erase(turnOf(job, work.isBlocking));
        }
        renewClaim(job.task);
    }

    /// Gives the processor to one piece of work, until `limit` at the latest.
    void execute(Time limit) {
        Work* work = choose();
        if (m_running != nullptr && m_running != work && !m_running->isBlocking &&
            std::ranges::count(m_waits, m_running->job, &Waiting::first) == 0) {
            ++recordOf(m_running->job).preemptions;
        }
        const Interval slice{m_now, work != nullptr ? m_now + std::min(sliceOf(*work), limit - m_now) : limit};
        for (auto& [job, wait] : m_waits) {
            wait.when = slice;
            append(recordOf(job).waits, wait,
                   [](const Wait& each) { return std::tuple(each.why, each.holder, each.resource); });
        }
        if (work != nullptr) {
            serve(*work, slice);
        } else {
            append(m_schedule.idle, slice);
            m_running = nullptr;
        }
        m_now = slice.until;
    }

    using Waiting = std::pair<JobRef, Wait>;

    const TimedSet& m_set;
    const SimulationOptions& m_options;
    Dispatch m_dispatch;
    Time m_quantum;
    Releases m_releases;
    Locks m_locks;
    std::vector<std::size_t> m_ranks;
    std::vector<Pending> m_pending;
    std::set<Claim> m_claims;
    /// Unfinished work that has run, in the order of its starts.
    std::vector<Work*> m_started;
    Work* m_running = nullptr;
    std::optional<TaskIndex> m_onBehalfOf;
    std::vector<Waiting> m_waits;
    Schedule m_schedule;
    Time m_now;
    std::size_t m_released = 0;
};

} // namespace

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

} // namespace stepbound
