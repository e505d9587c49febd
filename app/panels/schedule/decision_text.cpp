#include "app/panels/schedule/decision_text.h"

namespace stepbound::app {

DecisionText::DecisionText(const Run& run, const LoggedDecision& logged)
    : m_run(run), m_scene(run.scene()), m_logged(logged), m_decision(logged.decision) {
    const Time now = logged.when.from;
    for (TaskIndex task = 0; task < run.schedule().jobs.size(); ++task) {
        const std::vector<ScheduledJob>& jobs = run.schedule().jobs[task];
        for (std::size_t index = 0; index < jobs.size() && jobs[index].arrival <= now; ++index) {
            if (jobs[index].release <= now && jobs[index].finish.value_or(never) > now) {
                m_ready.push_back({{task, index}, run.executionOf({task, index}) - jobs[index].servedBefore(now)});
            }
        }
    }
}

QString DecisionText::nameOf(JobRef job) const {
    return m_scene.frameName({job.task, recordOf(job).frame});
}

QString DecisionText::readyList() const {
    constexpr std::size_t mostNamed = 6;
    QStringList jobs;
    for (const auto& [job, workLeft] : std::span(m_ready).first(std::min(m_ready.size(), mostNamed))) {
        jobs << (m_decision.waitOf(job) != nullptr ? tr("%1 (blocked, %2 left, due at %3)")
                                                   : tr("%1 (%2 left, due at %3)"))
                    .arg(nameOf(job), m_scene.number(workLeft), m_scene.number(recordOf(job).deadline, Rounding::Down));
    }
    if (m_ready.size() > mostNamed) {
        jobs << tr("%1 more").arg(m_ready.size() - mostNamed);
    }
    return jobs.isEmpty() ? QString() : tr("Ready: %1.").arg(jobs.join(u"; "));
}

QString DecisionText::reason() const {
    const QString now = m_scene.quantity(m_logged.when.from);
    if (!m_decision.job) {
        return (m_ready.empty() ? tr("At %1 no job is ready, so the processor is idle.")
                                : tr("At %1 the processor is idle, as the jobs are caught in a deadlock."))
            .arg(now);
    }
    const QString name = nameOf(*m_decision.job);
    if (m_decision.isBlocking) {
        return tr("At %1, less urgent work runs: it is the extra blocking of %2.").arg(now, name);
    }
    if (m_decision.preempted) {
        return tr("At %1, %2 preempts %3, because %4.").arg(now, name, nameOf(*m_decision.preempted), because());
    }
    return (m_logged.goesOn ? tr("At %1, %2 runs on, because %3.") : tr("At %1, %2 runs, because %3."))
        .arg(now, name, because());
}

QString DecisionText::because() const {
    if (m_ready.size() == 1) {
        return tr("no other job is ready");
    }
    const std::vector<Decision::Waiter>& waiters = m_decision.waiters;
    const auto cause = std::ranges::find_if(
        waiters, [this](const auto& waiter) { return waiter.wait.resource && waiter.wait.holder == *m_decision.job; });
    const QString waiter = cause == waiters.end() ? QString() : nameOf(cause->job);
    const QString resource = cause == waiters.end() ? QString() : m_scene.resourceName(*cause->wait.resource);
    switch (m_decision.why) {
    case Choice::NonPreemptive:
        return m_scene.timed->tasks[m_decision.job->task].preemptive
                   ? tr("it cannot be preempted in a critical section")
                   : tr("it cannot be preempted");
    case Choice::Inheritance:
    case Choice::Ceiling:
        if (cause == waiters.end()) {
            return tr("a more urgent job has to wait for it");
        }
        if (cause->wait.why == Wait::Why::Ceiling) {
            return tr("it holds %1, whose ceiling holds %2 back").arg(resource, waiter);
        }
        return m_decision.boost ? tr("it holds %1, for which %2 waits, and so inherits the priority of %3")
                                      .arg(resource, waiter, m_scene.taskName(*m_decision.boost))
                                : tr("it holds %1, for which %2 waits").arg(resource, waiter);
    case Choice::Tie:
        return byTie();
    case Choice::Idle:
    case Choice::HigherPriority:
    case Choice::EarlierDeadline:
    case Choice::LeastLaxity:
        break;
    }
    return byUrgency();
}

QString DecisionText::byUrgency() const {
    const bool hasOlderJobFirst =
        std::ranges::all_of(m_ready, [this](const ReadyJob& other) { return other.job.task == m_decision.job->task; });
    if (m_decision.why == Choice::HigherPriority && hasOlderJobFirst) {
        return tr("the jobs of one task go in the order of their arrivals");
    }
    const QString urgency = m_decision.why == Choice::HigherPriority
                                ? tr("it has the highest priority")
                                : tr("its deadline, %1, is the earliest")
                                      .arg(m_scene.number(recordOf(*m_decision.job).deadline, Rounding::Down));
    return amongTheUnblocked(urgency);
}

QString DecisionText::byTie() const {
    const Time deadline = recordOf(*m_decision.job).deadline;
    const auto isRival = [&](const ReadyJob& other) {
        return other.job.task != m_decision.job->task && recordOf(other.job).deadline == deadline &&
               m_decision.waitOf(other.job) == nullptr;
    };
    if (std::ranges::none_of(m_ready, isRival)) {
        return byUrgency();
    }
    const std::optional<TaskIndex> yields = m_run.shown().options.yields;
    const bool passesTheLoser =
        std::ranges::any_of(m_ready, [&](const ReadyJob& other) { return other.job.task == yields && isRival(other); });
    const QString pattern = m_logged.goesOn ? tr("on equal deadlines (%1) the running job stays")
                                            : tr("on equal deadlines (%1) the higher row goes first");
    const QString due = m_scene.number(deadline, Rounding::Down);
    return amongTheUnblocked(
        passesTheLoser && !m_logged.goesOn
            ? tr("in its worst case %1 loses on equal deadlines (%2)").arg(m_scene.taskName(*yields), due)
            : pattern.arg(due));
}

QString DecisionText::amongTheUnblocked(const QString& reason) const {
    return m_decision.waiters.empty() ? reason : tr("%1 among the jobs that are not blocked").arg(reason);
}

} // namespace stepbound::app
