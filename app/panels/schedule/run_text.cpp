#include "app/panels/schedule/run_text.h"

#include "app/theme/policy_text.h"
#include "core/advice/priorities.h"

namespace stepbound::app {
namespace {

std::optional<Time> startOf(const ScheduledJob& job) {
    return job.runs.empty() ? std::nullopt : std::optional(job.runs.front().from);
}

std::optional<Time> latenessOf(const ScheduledJob& job) {
    return job.finish ? std::optional(*job.finish - job.deadline) : std::nullopt;
}

} // namespace

// On a slide, the picture stands without the window's controls.
QString RunText::title() const {
    const TimedSet& set = *m_scene.timed;
    const QString name = m_scene.frameName(*m_scene.focus);
    const bool isByRate = m_scene.traits.ranksTasks && m_scene.traits.plain() && set.tasks.size() > 1 &&
                          std::ranges::is_sorted(rateMonotonic(set));
    QStringList parts{m_scene.shown == Case::Own
                          ? tr("Schedule")
                          : (m_scene.shown == Case::Worst ? tr("Worst case of %1") : tr("A schedule of %1")).arg(name),
                      isByRate ? tr("Rate-monotonic priorities") : schedulerName(set.scheduler)};
    if (set.hasSections()) {
        const QString protocol = protocolName(set.protocol, set.scheduler);
        const QString acronym = protocolAcronym(set.protocol, set.scheduler);
        parts << (protocol.contains(acronym) ? acronym : protocol);
    }
    return parts.join(u" · ");
}

/// Empty if only the selected frame misses: the next sentence is about that.
QString RunText::missesSentence() const {
    constexpr std::size_t mostNamed = 3;
    std::vector<std::pair<Time, FrameRef>> firstMisses;
    bool isAnothers = false;
    for (TaskIndex task = 0; task < m_schedule.jobs.size(); ++task) {
        for (const std::size_t index : m_run.listedJobs(task)) {
            const ScheduledJob& job = m_schedule.jobs[task][index];
            if (job.missed && m_run.range().contains(m_scene.place(job.deadline))) {
                isAnothers = isAnothers || FrameRef{task, job.frame} != *m_scene.focus;
                if (firstMisses.empty() || firstMisses.back().second.task != task) {
                    firstMisses.emplace_back(job.deadline, FrameRef{task, job.frame});
                }
            }
        }
    }
    std::ranges::stable_sort(firstMisses, {}, &std::pair<Time, FrameRef>::first);
    QStringList misses;
    for (const auto& [deadline, frame] : std::span(firstMisses).first(std::min(firstMisses.size(), mostNamed))) {
        misses << tr("%1 at %2").arg(m_scene.frameName(frame), m_scene.number(deadline, Rounding::Down));
    }
    if (firstMisses.size() > mostNamed) {
        misses << QStringLiteral("…");
    }
    return isAnothers ? tr("Deadlines are missed, first by %1.").arg(misses.join(u"; ")) : QString();
}

QString RunText::slowestJobSentence() const {
    const QString name = m_scene.frameName(*m_scene.focus);
    const ScheduledJob* job = m_run.slowestJob();
    if (job == nullptr) {
        return tr("No job of %1 is in view.").arg(name);
    }
    const Time response = m_run.responseOf(*job);
    QString taken = m_run.analysed().quantity(response);
    if (m_run.analysed().place(response) != m_scene.place(m_run.endOf(*job) - job->arrival)) {
        taken = tr("%1, or up to just under %2").arg(m_scene.quantity(m_run.endOf(*job) - job->arrival), taken);
    }
    const QString pattern = job->finish ? tr("The slowest job of %1 here arrives at %2 and takes %3.")
                                        : tr("A job of %1 arrives at %2 and is still not done after %3.");
    const QString sentence = pattern.arg(name, m_scene.quantity(job->arrival), taken);
    return job->finish || job->missed ? sentence + u' ' + JobStanding(m_run.analysed(), response).judgement : sentence;
}

QString RunText::deadlockSentence() const {
    const Deadlock& deadlock = *m_schedule.deadlock;
    QStringList links;
    for (std::size_t link = 0; link < deadlock.jobs.size(); ++link) {
        links << tr("%1 waits for %2, which %3 holds")
                     .arg(m_scene.taskName(deadlock.jobs[link].task), m_scene.resourceName(deadlock.resources[link]),
                          m_scene.taskName(deadlock.jobs[(link + 1) % deadlock.jobs.size()].task));
    }
    return tr("Deadlock at %1: %2.").arg(m_scene.quantity(deadlock.at), links.join(u"; "));
}

QStringList RunText::earlyEndBehind(const Witness& witness, const Scene& scene) {
    if (!witness.arrangement || !witness.arrangement->endsJustShort) {
        return {};
    }
    return {tr("That is because a job of %1 ends early, and lets another go first.")
                .arg(scene.taskName(witness.arrangement->endsJustShort->task))};
}

QString RunText::caption() const {
    QStringList sentences;
    if (m_schedule.deadlock) {
        sentences << deadlockSentence();
    }
    const QString others = m_schedule.deadlock ? QString() : missesSentence();
    sentences << others;
    const ScheduledJob* job = m_run.slowestJob();
    if (m_scene.place(m_schedule.end) >= m_run.range().from &&
        (!m_schedule.deadlock || (job != nullptr && job->finish))) {
        sentences << slowestJobSentence();
    }
    if (others.isEmpty() && !m_schedule.deadlock) {
        sentences << missElsewhere(m_run.analysed());
    }
    if (const auto witness = m_scene.shown == Case::Own ? nullptr : shownWitness(m_run.analysed())) {
        sentences << earlyEndBehind(*witness, m_scene);
    }
    if (const auto& span = m_run.hyperperiod(); span && !m_scene.traits.sections && !m_scene.omits("hyperperiod")) {
        sentences << tr("The hyperperiod is %1.").arg(m_scene.quantity(span->until - span->from));
    }
    if (m_scene.place(m_schedule.end) < m_run.range().until) {
        sentences
            << tr("The simulation stops at %1, because there are too many jobs.").arg(m_scene.quantity(m_schedule.end));
    }
    if (!m_schedule.leftOut.empty()) {
        sentences << tr("Tasks below with less blocking are left out: the hatched work is theirs.");
    }
    if (m_scene.traits.plain() && !m_scene.emphasis) {
        sentences << (m_run.shown().options.yields && !m_scene.traits.ranksTasks
                          ? tr("On equal deadlines, %1 goes last.").arg(m_scene.taskName(*m_run.shown().options.yields))
                          : textOf(m_scene.set->scheduler).ties);
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString RunText::waitLabel(const Wait& wait) const {
    const QString resource = wait.resource ? m_scene.resourceName(*wait.resource) : QString();
    return std::array{tr("waits for %1").arg(resource), tr("ceiling of %1").arg(resource), tr("no preemption"),
                      tr("inheritance")}
        .at(static_cast<std::size_t>(wait.why));
}

QString RunText::waitReason(const Wait& wait) const {
    const QString holder = m_scene.taskName(wait.holder.task);
    const QString resource = wait.resource ? m_scene.resourceName(*wait.resource) : QString();
    switch (wait.why) {
    case Wait::Why::Resource:
        return tr("Waits for %1, which %2 holds").arg(resource, holder);
    case Wait::Why::Ceiling:
        return tr("Held back by the ceiling of %1, which %2 holds").arg(resource, holder);
    case Wait::Why::Inheritance:
        return tr("Waits while %1 runs with an inherited priority").arg(holder);
    case Wait::Why::NonPreemptive:
        break;
    }
    return tr("Waits for %1, which cannot be preempted").arg(holder);
}

QString RunText::describe(JobRef which, double place) const {
    const Scene scene = m_scene.exactly();
    const ScheduledJob& job = m_schedule.jobs.at(which.task).at(which.job);
    const FrameRef frame{which.task, job.frame};
    QStringList lines{tr("%1, job %2: WCET %3")
                          .arg(scene.frameName(frame), QString::number(which.job + 1),
                               scene.quantity(scene.timed->frame(frame).wcet)),
                      tr("Arrives at %1, due at %2").arg(scene.number(job.arrival), scene.number(job.deadline))};
    if (job.release != job.arrival) {
        lines << tr("Released at %1, after its jitter").arg(scene.number(job.release));
    }
    lines << (job.finish ? tr("Done at %1: response %2").arg(scene.number(*job.finish), scene.quantity(*job.response()))
                         : tr("Not done by %1").arg(scene.number(m_schedule.end)));
    if (job.preemptions > 0) {
        lines << tr("Preemptions: %1").arg(job.preemptions);
    }
    if (job.missed) {
        lines << tr("Misses its deadline");
    }
    const auto isNow = [&](Interval when) {
        return scene.place(when.from) <= place && place < scene.place(when.until);
    };
    for (const Hold& hold : job.holds) {
        if (isNow(hold.when)) {
            lines << tr("Holds %1 from %2 to %3")
                         .arg(scene.resourceName(hold.resource), scene.number(hold.when.from),
                              scene.number(hold.when.until));
        }
    }
    for (const Boost& boost : job.boosts) {
        if (isNow(boost.when)) {
            lines << tr("Has the priority of %1").arg(scene.taskName(boost.task));
        }
    }
    for (const Wait& wait : job.waits) {
        if (isNow(wait.when)) {
            lines << waitReason(wait);
        }
    }
    return lines.join(u'\n');
}

Table RunText::table(TaskIndex first, TaskIndex end) const {
    Table table{.header = {tr("Task"), tr("Frame"), tr("Job"), m_scene.withUnit(tr("Arrival")),
                           m_scene.withUnit(tr("Release")), m_scene.withUnit(tr("Start")),
                           m_scene.withUnit(tr("Finish")), m_scene.withUnit(tr("Deadline")),
                           m_scene.withUnit(tr("Response")), tr("Preemptions"), tr("Missed"),
                           m_scene.withUnit(tr("Lateness"))}};
    for (TaskIndex task = first; task < end; ++task) {
        for (const std::size_t index : m_run.jobsInView(task)) {
            const ScheduledJob& job = m_schedule.jobs[task][index];
            table.rows.push_back({QString::fromStdString(m_scene.set->tasks[task].name),
                                  QString::fromStdString(m_scene.set->frame({task, job.frame}).name),
                                  static_cast<double>(index + 1), m_scene.cell(job.arrival), m_scene.cell(job.release),
                                  m_scene.cell(startOf(job)), m_scene.cell(job.finish), m_scene.cell(job.deadline),
                                  m_scene.cell(job.response()), static_cast<double>(job.preemptions),
                                  job.missed ? 1.0 : 0.0, m_scene.cell(latenessOf(job))});
        }
    }
    return table;
}

Table RunText::shortTable(TaskIndex first, TaskIndex end, std::size_t mostRows) const {
    Table table{.header = {tr("Task"), tr("Job"), m_scene.withUnit(tr("Arrival")), tr("Deadline"), tr("Start"),
                           tr("Finish"), tr("Response"), tr("Lateness"), tr("Preemptions")}};
    std::size_t count = 0;
    for (TaskIndex task = first; task < end; ++task) {
        for (const std::size_t index : m_run.listedJobs(task)) {
            if (const ScheduledJob& job = m_schedule.jobs[task][index]; ++count <= mostRows) {
                table.rows.push_back({m_scene.frameName({task, job.frame}), static_cast<double>(index + 1),
                                      m_scene.cell(job.arrival), m_scene.cell(job.deadline), m_scene.cell(startOf(job)),
                                      m_scene.cell(job.finish), m_scene.cell(job.response()),
                                      m_scene.cell(latenessOf(job)), static_cast<double>(job.preemptions)});
            }
        }
    }
    if (count > mostRows) {
        table.rows.emplace_back(table.header.size()).front() = tr("%1 more").arg(count - mostRows);
    }
    return table;
}

} // namespace stepbound::app
