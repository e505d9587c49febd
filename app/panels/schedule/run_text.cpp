#include "app/panels/schedule/run_text.h"

#include "app/theme/policy_text.h"
#include "core/advice/priorities.h"

namespace stepbound::app {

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

QString RunText::otherMissesSentence() const {
    constexpr qsizetype mostNamed = 3;
    QStringList misses;
    for (TaskIndex task = 0; task < m_schedule.jobs.size() && misses.size() <= mostNamed; ++task) {
        for (const std::size_t index : m_run.jobsInView(task)) {
            const ScheduledJob& job = m_schedule.jobs[task][index];
            if (job.missed && FrameRef{task, job.frame} != *m_scene.focus &&
                m_run.range().contains(m_scene.place(job.deadline))) {
                misses << (misses.size() == mostNamed ? QStringLiteral("…")
                                                      : tr("%1 at %2")
                                                            .arg(m_scene.frameName({task, job.frame}),
                                                                 m_scene.number(job.deadline, Rounding::Down)));
                break;
            }
        }
    }
    return misses.isEmpty() ? QString() : tr("Deadlines are missed: %1.").arg(misses.join(u"; "));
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
    const QString others = m_schedule.deadlock ? QString() : otherMissesSentence();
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
            const auto start = job.runs.empty() ? std::nullopt : std::optional(job.runs.front().from);
            table.rows.push_back({QString::fromStdString(m_scene.set->tasks[task].name),
                                  QString::fromStdString(m_scene.set->frame({task, job.frame}).name),
                                  static_cast<double>(index + 1), m_scene.cell(job.arrival), m_scene.cell(job.release),
                                  m_scene.cell(start), m_scene.cell(job.finish), m_scene.cell(job.deadline),
                                  m_scene.cell(job.response()), static_cast<double>(job.preemptions),
                                  job.missed ? 1.0 : 0.0,
                                  m_scene.cell(job.finish ? std::optional(*job.finish - job.deadline) : std::nullopt)});
        }
    }
    return table;
}

Table RunText::shortTable(TaskIndex first, TaskIndex end) const {
    constexpr std::size_t mostRows = 300;
    enum Column {
        Task,
        Frame,
        Job,
        Arrival,
        Release,
        Start,
        Finish,
        Deadline,
        Response,
        Preemptions,
        Missed,
        Lateness
    };
    std::vector columns{Task, Job, Arrival, Deadline, Start, Finish, Response, Lateness, Preemptions};
    if (m_scene.traits.frames) {
        columns.insert(columns.begin() + 1, Frame);
    }
    Table whole = table(first, end);
    // The jobs that arrive with the next hyperperiod are in the picture's margin only.
    if (const auto& span = m_run.hyperperiod(); span && m_run.range().until < 1.05 * m_scene.place(span->until)) {
        std::erase_if(whole.rows, [limit = m_scene.timed->tick.toDecimal(span->until)](const auto& row) {
            return std::get<Decimal>(row[Arrival]) >= limit;
        });
    }
    Table table{.textColumns = m_scene.traits.frames ? 2 : 1};
    for (const Column column : columns) {
        table.header << whole.header[column];
    }
    for (const auto& row : std::span(whole.rows).first(std::min(whole.rows.size(), mostRows))) {
        std::ranges::transform(columns, std::back_inserter(table.rows.emplace_back()),
                               [&](Column column) { return row[column]; });
    }
    if (whole.rows.size() > mostRows) {
        table.rows.emplace_back(columns.size()).front() = tr("%1 more").arg(whole.rows.size() - mostRows);
    }
    return table;
}

} // namespace stepbound::app
