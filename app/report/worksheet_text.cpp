#include "app/report/worksheet_text.h"

#include "app/editor/fields.h"
#include "app/panels/blocking/blocking_plate.h"
#include "app/panels/response/iteration_text.h"
#include "app/panels/schedule/run_text.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/model/sections.h"
#include "core/request/scenarios.h"

namespace stepbound::app {

WorksheetText::WorksheetText(const TaskSet& set) : m_sheet(set), m_scene(Scene::of(set, m_sheet.subject).exactly()) {
    m_scene.search = std::make_shared<const Analysis>(m_sheet.analysis);
}

QString WorksheetText::setting() const {
    const Traits& traits = m_scene.traits;
    QStringList facts{textOf(m_scene.set->scheduler).setting, textOf(m_scene.set->arrivals).setting};
    if (traits.frames) {
        facts << tr("MRBF(t) is the most work that a task can release in [0, t).");
    }
    if (traits.sections) {
        facts << tr("Protocol: %1. Sections count from the start of a job's own execution.")
                     .arg(protocolName(m_scene.set->protocol, m_scene.set->scheduler));
    }
    return facts.join(u' ');
}

QString WorksheetText::sectionsOf(const Frame& frame) const {
    QStringList parts;
    for (std::size_t index = 0; const SectionSpan& span : spansOf(frame)) {
        parts << QStringLiteral("%1 %2–%3")
                     .arg(shortened(plain(frame.sections[index++].resource), 14), number(span.start), number(span.end));
    }
    return parts.join(frame.alternatives ? u" | " : u", ");
}

Table WorksheetText::taskTable() const {
    const Traits& traits = m_scene.traits;
    const std::vector<FrameRef> frames = m_scene.timed->frames();
    Table table{.header = {tr("Task")}};
    for (const FrameRef frame : frames) {
        table.rows.push_back({m_scene.frameName(frame)});
    }
    const auto addColumn = [&](const QString& title, const auto& cellOf) {
        table.header << title;
        for (std::size_t row = 0; row < frames.size(); ++row) {
            table.rows[row].push_back(cellOf(frames[row]));
        }
    };
    for (const Field field :
         {Field::Wcet, Field::Deadline, Field::Separation, Field::Offset, Field::Jitter, Field::Blocking}) {
        const auto valueOf = [&](FrameRef frame) { return valueAt(*m_scene.set, {frame.task, frame.frame, field}); };
        if (std::ranges::any_of(frames, [&](FrameRef frame) { return valueOf(frame) != 0; })) {
            addColumn(fieldLabel(field, traits), [&](FrameRef frame) { return inFull(valueOf(frame)); });
        }
    }
    if (traits.frames) {
        addColumn(tr("Frame order"), [&](FrameRef frame) {
            return m_scene.set->tasks[frame.task].frames.size() > 1 ? orderName(m_scene.set->tasks[frame.task].order)
                                                                    : QString();
        });
    }
    if (traits.nonPreemptive) {
        addColumn(tr("Preemptive"),
                  [&](FrameRef frame) { return m_scene.set->tasks[frame.task].preemptive ? tr("yes") : tr("no"); });
    }
    if (traits.sections) {
        addColumn(tr("Critical sections"), [&](FrameRef frame) { return sectionsOf(m_scene.set->frame(frame)); });
    }
    return table;
}

QString WorksheetText::scheduleQuestion() const {
    QStringList parts{
        tr("Draw the schedule up to %1. Each task releases its jobs as early as it may, and they run for their WCETs.")
            .arg(m_scene.quantity(end()))};
    for (TaskIndex task = 0; task < m_scene.keys.size(); ++task) {
        // Where the order or the instants are the set's own choice, they have to be told.
        const TimedTask& timedTask = m_scene.timed->tasks[task];
        if (timedTask.frames.size() > 1 || !timedTask.delays.empty() || !chosenScenario(timedTask).repeatFrom) {
            QStringList jobs;
            for (const ScheduledJob& job : m_sheet.schedule.jobs[task]) {
                jobs << m_scene.frameLabel({task, job.frame}) +
                            (timedTask.delays.empty() ? QString()
                                                      : QStringLiteral(" (%1)").arg(m_scene.number(job.release)));
            }
            parts << tr("%1 releases %2.").arg(m_scene.taskName(task), jobs.join(u", "));
        }
    }
    return parts.join(u' ');
}

QString WorksheetText::iterationQuestion() const {
    return (m_scene.set->tasks[m_sheet.subject.task].preemptive
                ? tr("Give the values of the response-time iteration for %1, up to the fixed point.")
                : tr("Give the values of the iteration for the latest start of %1, up to the fixed point."))
        .arg(m_scene.frameName(m_sheet.subject));
}

QString WorksheetText::demandQuestion() const {
    return m_scene.traits.blocking() ? tr("Give the demand at each check point t, with any blocking.")
                                     : tr("Give the demand at each check point t.");
}

QString WorksheetText::blockingQuestion() const {
    return m_scene.traits.sections ? tr("For how long can each task be blocked at worst?")
                                   : tr("For how long can each task be blocked at worst? A lower job may start just "
                                        "before the task is released.");
}

QString WorksheetText::verdictQuestion() {
    return tr("Is the set schedulable?");
}

QString WorksheetText::reason(const SlotMistake& mistake, std::optional<TaskIndex> painted) const {
    const QString other = m_scene.taskName(mistake.other.task);
    const auto jobOf = [this](JobRef job) -> const ScheduledJob& {
        return m_sheet.schedule.jobs.at(job.task).at(job.job);
    };
    QString why;
    switch (mistake.why) {
    case SlotMistake::Why::NothingToRun:
        why = tr("%1 has no released job with work left.").arg(m_scene.taskName(*painted));
        break;
    case SlotMistake::Why::Idle:
        why = tr("The processor cannot be idle: %1 was released at %2, and is not done.")
                  .arg(other, m_scene.number(jobOf(mistake.other).release));
        break;
    case SlotMistake::Why::HigherPriority:
        why = tr("%1 was released at %2, and has the higher priority.")
                  .arg(other, m_scene.number(jobOf(mistake.other).release));
        break;
    case SlotMistake::Why::EarlierDeadline:
        why = tr("%1 is due at %2, and %3 only at %4.")
                  .arg(other, m_scene.number(jobOf(mistake.other).deadline), m_scene.taskName(*painted),
                       m_scene.number(jobOf({*painted, mistake.paintedJob}).deadline));
        break;
    case SlotMistake::Why::NotPreemptive:
        why = tr("%1 has started, and cannot be preempted.").arg(other);
        break;
    case SlotMistake::Why::Blocked:
        why = tr("%1 is blocked, because %2 holds %3.")
                  .arg(m_scene.taskName(*painted), other, m_scene.resourceName(*mistake.resource));
    }
    return tr("At %1: %2").arg(m_scene.number(m_sheet.slot * static_cast<std::int64_t>(mistake.slot)), why);
}

QString WorksheetText::iterationReason(Time from) const {
    WorkedFrame worked(m_scene.timed, m_sheet.subject, {});
    const Time start = m_sheet.iteration.front();
    if (from < start) {
        return tr("The iteration starts from %1, which is what is known to come first in any case.")
            .arg(m_scene.number(start));
    }
    worked.derivation.iterations = {worked.equation.evaluate(worked.derivation.ownWork, from)};
    return tr("After %1 comes %2.")
        .arg(m_scene.number(from), IterationText(m_scene, worked).lines().back().section(QStringLiteral(" = "), 1));
}

QString WorksheetText::demandReason(const CheckPoint& point) const {
    QStringList terms;
    for (TaskIndex task = 0; task < point.demands.size(); ++task) {
        if (point.demands[task] > zeroTime) {
            terms << tr("%1 of %2").arg(m_scene.number(point.demands[task]), m_scene.taskName(task));
        }
    }
    if (point.blocking > zeroTime) {
        terms << tr("%1 of blocking").arg(m_scene.number(point.blocking));
    }
    return tr("Due by t = %1: %2, which makes %3.")
        .arg(m_scene.number(point.at), terms.join(u" + "), m_scene.number(point.total));
}

QString WorksheetText::blockingReason(TaskIndex task) const {
    Scene scene = m_scene;
    scene.focus = {task, 0};
    const Time typed = scene.timed->tasks[task].blocking;
    return BlockingStory(scene).caption +
           (typed > zeroTime ? u' ' + tr("The %1 in the table is added.").arg(scene.number(typed)) : QString());
}

QString WorksheetText::verdictReason() const {
    const Analysis& analysis = m_sheet.analysis;
    if (analysis.verdict == Verdict::Schedulable && !m_sheet.demands.empty()) {
        return tr("Schedulable: the demand never exceeds t.");
    }
    if (analysis.verdict == Verdict::Schedulable) {
        QStringList responses;
        for (const FrameRef frame : m_scene.timed->frames()) {
            responses << QStringLiteral("%1: %2 ≤ %3")
                             .arg(m_scene.frameName(frame), m_scene.number(*analysis.frame(frame).upper),
                                  m_scene.number(m_scene.timed->frame(frame).deadline));
        }
        return tr("Schedulable: every response is within its deadline (%1).")
            .arg(responses.mid(0, Worksheet::mostTasks).join(u"; "));
    }
    if (analysis.excess && !m_scene.traits.exactArrivals) {
        return tr("Unschedulable: work of %1 can be due within %2.")
            .arg(m_scene.number(analysis.excess->demand), m_scene.number(analysis.excess->at));
    }
    const FrameResult& result = analysis.frame(m_sheet.subject);
    if (!result.witness || result.overloaded) {
        return tr("Unschedulable: the processor is overloaded.");
    }
    QStringList sentences{tr("Unschedulable: %1 can take %2, but its deadline is %3.")
                              .arg(m_scene.frameName(m_sheet.subject), m_scene.number(*result.lower()),
                                   m_scene.number(m_scene.timed->frame(m_sheet.subject).deadline))};
    return (sentences << RunText::earlyEndBehind(*result.witness, m_scene)).join(u' ');
}

QString WorksheetText::summary() const {
    const auto listed = [this](const auto& items, auto member) {
        QStringList numbers;
        for (const auto& item : items) {
            numbers << m_scene.number(std::invoke(member, item));
        }
        return numbers.join(u", ");
    };
    QStringList parts;
    if (!m_sheet.blockings.empty()) {
        parts << tr("Blocking: %1").arg(listed(m_sheet.blockings, std::identity()));
    }
    if (!m_sheet.iteration.empty()) {
        parts << tr("Iteration for %1: %2")
                     .arg(m_scene.frameName(m_sheet.subject), listed(m_sheet.iteration, std::identity()));
    }
    if (!m_sheet.demands.empty()) {
        parts << tr("Demand: %1").arg(listed(m_sheet.demands, &CheckPoint::total));
    }
    return parts.isEmpty() && m_sheet.analysis.verdict != Verdict::NotProven ? verdictReason() : parts.join(u'\n');
}

} // namespace stepbound::app
