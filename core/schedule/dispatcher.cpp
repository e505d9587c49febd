// A lock is taken when a job first runs at that point. A freed resource goes to nobody: whoever waited asks again when
// it next runs. So who waits for whom is worked out afresh for every decision.

#include "core/schedule/dispatcher.h"

#include <algorithm>

namespace stepbound {

const Wait* Decision::waitOf(JobRef waiter) const {
    const auto found = std::ranges::find(waiters, waiter, &Waiter::job);
    return found == waiters.end() ? nullptr : &found->wait;
}

Dispatcher::Dispatcher(const TimedSet& set, const SimulationOptions& options)
    : m_set(set), m_options(options), m_rule(dispatchRuleFor(set, options)), m_protocol(rulesOf(set.protocol)),
      m_locks(m_protocol.ceilingTest, set.resources.size()), m_queues(set.tasks.size()) {
    for (TaskIndex task = 0; task < set.tasks.size() && !set.resources.empty(); ++task) {
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            for (const TimedSection& section : set.tasks[task].frames[frame].sections) {
                m_locks.addUser(section.resource, {m_rule->levelOf({task, frame}), task});
            }
        }
    }
}

Dispatcher::Turn Dispatcher::turnOf(const Work& work) const {
    return {m_rule->rankOf(work.job.task) ? zeroTime : work.deadline, work.job.job, !work.isBlocking};
}

Time Dispatcher::urgencyOf(const Work& work) const {
    return m_rule->urgencyOf({work.job.task, work.deadline, work.execution - work.served});
}

Dispatcher::Work& Dispatcher::holderOf(const Wait& wait) {
    const auto isHolder = [&](const auto& entry) {
        return entry.second.job == wait.holder && !entry.second.isBlocking;
    };
    return std::ranges::find_if(m_queues[wait.holder.task].works, isHolder)->second;
}

void Dispatcher::enqueue(Work work) {
    const TaskIndex task = work.job.task;
    const Turn turn = turnOf(work);
    m_queues[task].works.emplace(turn, std::move(work));
    renewClaim(task);
}

void Dispatcher::renewClaim(TaskIndex task) {
    std::optional<Claim>& claim = m_queues[task].claim;
    const auto fresh = m_queues[task].works.empty()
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

std::span<const TimedSection> Dispatcher::sectionsOf(JobRef job, const TimedFrame& frame) const {
    const std::span all(frame.sections);
    if (!frame.alternatives) {
        return all;
    }
    if (const auto given = m_options.alternatives.find(job); given != m_options.alternatives.end()) {
        return all.subspan(given->second % all.size(), 1);
    }
    const auto held = std::ranges::find_if(all, [&](const TimedSection& one) { return m_locks.isHeld(one.resource); });
    return all.subspan(held != all.end() ? held - all.begin() : job.job % all.size(), 1);
}

bool Dispatcher::release(JobRef job, FrameIndex frame, Time deadline) {
    const TimedTask& task = m_set.tasks[job.task];
    const Time wcet = task.frames[frame].wcet;
    // A job with no work has no deadline to lend.
    if (job.task == m_options.blocked && job.job == 0 && task.blocking > zeroTime &&
        (wcet > zeroTime || m_rule->rankOf(job.task))) {
        enqueue({job, frame, deadline, true, task.blocking});
    }
    const auto shortened = m_options.executions.find(job);
    Work work{job, frame, deadline, false,
              shortened == m_options.executions.end() ? wcet : std::min(shortened->second, wcet)};
    if (work.execution <= zeroTime) {
        return false;
    }
    for (const TimedSection& section : sectionsOf(job, task.frames[frame])) {
        if (section.start < section.end) {
            work.ahead.push_back(&section);
        }
    }
    std::ranges::sort(work.ahead, [](const TimedSection* a, const TimedSection* b) {
        return std::tie(b->start, a->end, b) < std::tie(a->start, b->end, a);
    });
    enqueue(std::move(work));
    return true;
}

std::optional<JobRef> Dispatcher::nextJobOf(TaskIndex task) const {
    const std::map<Turn, Work>& works = m_queues.at(task).works;
    return works.empty() ? std::nullopt : std::optional(works.begin()->second.job);
}

const Decision& Dispatcher::decide(std::optional<TaskIndex> favoured) {
    // The list keeps its memory, since without preemption it is long at every decision.
    m_decision = {.waiters = std::move(m_decision.waiters)};
    m_decision.waiters.clear();
    Work* const work = choose(favoured);
    if (m_running != nullptr && m_running != work && !m_running->isBlocking &&
        m_decision.waitOf(m_running->job) == nullptr) {
        m_decision.preempted = m_running->job;
    }
    m_running = work;
    if (work == nullptr) {
        return m_decision;
    }
    m_decision.job = work->job;
    m_decision.isBlocking = work->isBlocking;
    m_decision.length = std::min({work->execution, work->ahead.empty() ? never : work->ahead.back()->start,
                                  work->held.empty() ? never : work->held.back()->end}) -
                        work->served;
    if (const Claim* next = nextClaimAfter(*work)) {
        const Time urgency = urgencyOf(*work);
        m_decision.length = std::min(m_decision.length, m_rule->timerFor(urgency, next->urgency));
        m_decision.why = m_decision.why == m_rule->reason() && next->urgency == urgency ? Choice::Tie : m_decision.why;
    }
    if (m_protocol.ceilingTest == ProtocolRules::CeilingTest::AtStart) {
        m_decision.boost = ceilingBoostOf(*work);
    }
    return m_decision;
}

Dispatcher::Progress Dispatcher::run(Time length) {
    if (m_running == nullptr) {
        return {};
    }
    Work& work = *m_running;
    if (work.served == zeroTime) {
        m_started.push_back(&work);
    }
    work.served += length;
    Progress progress{.isDone = work.served == work.execution};
    for (; !work.held.empty() && (progress.isDone || work.held.back()->end == work.served); work.held.pop_back()) {
        progress.freed.push_back(work.held.back()->resource);
        m_locks.free(progress.freed.back());
    }
    const TaskIndex task = work.job.task;
    if (progress.isDone) {
        m_running = nullptr;
        std::erase(m_started, &work);
        m_queues[task].works.erase(turnOf(work));
    }
    renewClaim(task);
    return progress;
}

Dispatcher::Work* Dispatcher::choose(std::optional<TaskIndex> favoured) {
    const bool favouredTies =
        favoured && m_queues.at(*favoured).claim && m_queues[*favoured].claim->urgency == m_claims.begin()->urgency;
    const bool mustStay = m_running != nullptr && cannotBePreempted(*m_running);
    if ((mustStay || (m_running != nullptr && !favouredTies && staysOnATie(*m_running))) &&
        !passLocks(*m_running, *m_running)) {
        const auto resource = m_set.tasks[m_running->job.task].preemptive && !m_running->held.empty()
                                  ? std::optional(m_running->held.front()->resource)
                                  : std::nullopt;
        passOver(*m_running, {{}, Wait::Why::NonPreemptive, m_running->job, resource});
        m_decision.why = mustStay ? Choice::NonPreemptive : Choice::Tie;
        return m_running;
    }
    Work* runner = favouredTies ? runnerFor(*favoured) : nullptr;
    for (auto claim = m_claims.begin(); runner == nullptr && claim != m_claims.end(); ++claim) {
        runner = runnerFor(claim->task);
    }
    return runner;
}

bool Dispatcher::cannotBePreempted(const Work& work) const {
    return (!m_set.tasks[work.job.task].preemptive && !work.isBlocking) ||
           (!m_protocol.preemptsSections && !work.held.empty());
}

bool Dispatcher::staysOnATie(const Work& running) {
    const Claim& first = *m_claims.begin();
    return first.task != running.job.task && running.job.task != m_options.yields &&
           urgencyOf(running) == first.urgency && &running == &firstWorkOf(running.job.task);
}

/// The work that can run for the task, with the reason. Null if its claim has to go by.
Dispatcher::Work* Dispatcher::runnerFor(TaskIndex task) {
    Work& claimant = firstWorkOf(task);
    Work* const runner = endOfChain(claimant);
    if (runner == &claimant) {
        m_decision.why = m_rule->reason();
    } else if (runner != nullptr) {
        const bool byCeiling = m_protocol.ceilingTest == ProtocolRules::CeilingTest::AtStart;
        m_decision.why = byCeiling ? Choice::Ceiling : Choice::Inheritance;
        m_decision.boost = task != runner->job.task ? std::optional(task) : std::nullopt;
        passOver(*runner, {{},
                           byCeiling ? Wait::Why::Ceiling : Wait::Why::Inheritance,
                           runner->job,
                           m_decision.waiters.back().wait.resource});
    }
    return runner;
}

/// The claimant itself, or whatever it waits for, through any chain. Null in a deadlock, and where nobody inherits.
Dispatcher::Work* Dispatcher::endOfChain(Work& claimant) {
    Work* work = &claimant;
    if (const auto bar = claimant.served == zeroTime
                             ? m_locks.barToStart(claimant.job, m_rule->levelOf({claimant.job.task, claimant.frame}))
                             : std::nullopt) {
        noteWait(claimant.job, *bar);
        work = m_started.back();
    }
    for (Deadlock chain;;) {
        // Without inheritance a holder takes no further lock for the claimant's sake.
        const bool mayRun = m_protocol.inherits || work->job.task == claimant.job.task;
        if (!mayRun && m_decision.waitOf(work->job) == nullptr) {
            return nullptr;
        }
        const std::optional<Wait> bar = passLocks(*work, claimant);
        if (!bar) {
            return work;
        }
        noteWait(work->job, *bar);
        chain.jobs.push_back(work->job);
        chain.resources.push_back(*bar->resource);
        if (const auto again = std::ranges::find(chain.jobs, bar->holder); again != chain.jobs.end()) {
            chain.resources.erase(chain.resources.begin(), chain.resources.begin() + (again - chain.jobs.begin()));
            chain.jobs.erase(chain.jobs.begin(), again);
            m_decision.deadlock = m_decision.deadlock.value_or(chain);
            return nullptr;
        }
        work = &holderOf(*bar);
    }
}

/// Takes the locks that are due at this point of the work, at the claimant's level, up to the first that is refused.
std::optional<Wait> Dispatcher::passLocks(Work& work, const Work& claimant) {
    for (; !work.ahead.empty() && work.ahead.back()->start == work.served; work.ahead.pop_back()) {
        const ResourceIndex resource = work.ahead.back()->resource;
        if (const auto bar =
                m_locks.barToLock(work.job, m_rule->levelOf({claimant.job.task, claimant.frame}), resource)) {
            return bar;
        }
        m_locks.take(resource, work.job);
        work.held.push_back(work.ahead.back());
        m_decision.locks.push_back({work.job, resource});
    }
    return std::nullopt;
}

void Dispatcher::noteWait(JobRef job, const Wait& wait) {
    if (m_decision.waitOf(job) == nullptr) {
        m_decision.waiters.push_back({job, wait});
    }
}

/// Notes the wait for all that are more urgent than the runner, and have no other reason.
void Dispatcher::passOver(const Work& runner, const Wait& wait) {
    const Time urgency = urgencyOf(runner);
    for (auto claim = m_claims.begin(); claim != m_claims.end() && claim->urgency < urgency; ++claim) {
        noteWait(firstWorkOf(claim->task).job, wait);
    }
}

const Dispatcher::Claim* Dispatcher::nextClaimAfter(const Work& work) const {
    const Time urgency = urgencyOf(work);
    const auto next = std::ranges::find_if(
        m_claims, [&](const Claim& claim) { return claim.task != work.job.task && claim.urgency >= urgency; });
    return next == m_claims.end() ? nullptr : &*next;
}

std::optional<TaskIndex> Dispatcher::ceilingBoostOf(const Work& work) const {
    TaskIndex highest = work.job.task;
    for (const TimedSection* section : work.held) {
        const TaskIndex ceiling = m_locks.ceilingOf(section->resource).task;
        highest = m_rule->rankOf(ceiling) < m_rule->rankOf(highest) ? ceiling : highest;
    }
    return highest == work.job.task ? std::nullopt : std::optional(highest);
}

} // namespace stepbound
