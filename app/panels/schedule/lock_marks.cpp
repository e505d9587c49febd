#include "app/panels/schedule/lock_marks.h"

#include "app/panels/schedule/run_text.h"

namespace stepbound::app {

LockMarks::LockMarks(const Run& run, const Look& look, BoxAdder addBox, Range box)
    : m_run(run), m_scene(run.scene()), m_look(look), m_addBox(addBox), m_box(box),
      m_waits{.key = "waits",
              .name = RunText::tr("Blocked"),
              .shape = Shape::Boxes,
              .stroke = {look.verdict(Verdict::Unschedulable), 1, Qt::DotLine},
              .fill = look.wash(look.verdict(Verdict::Unschedulable), 0.13),
              .answer = true},
      m_holders{.key = "waits",
                .shape = Shape::Arrows,
                .stroke = {look.verdict(Verdict::Unschedulable), 1, Qt::DotLine},
                .answer = true} {}

QPointF LockMarks::at(Time time, TaskIndex task, double share) const {
    return {m_scene.place(time), static_cast<double>(task) + m_box.from + share * m_box.length()};
}

void LockMarks::addHold(TaskIndex task, const ScheduledJob& job, std::size_t index) {
    const Hold& hold = job.holds[index];
    const auto depth = static_cast<std::size_t>(std::ranges::count_if(
        std::span(job.holds).first(index), [&](const Hold& outer) { return outer.when.until > hold.when.from; }));
    const double top = std::min(0.14 * static_cast<double>(depth), 0.42);
    Series& series = m_holds[{depth, hold.resource}];
    // A thin bar runs on while the job is preempted, since it still has the resource.
    m_addBox(series, at(hold.when.from, task, top), at(hold.when.until, task, top + 0.12));
    for (const Interval& run : job.runs) {
        const Interval both{std::max(run.from, hold.when.from), std::min(run.until, hold.when.until)};
        if (both.from < both.until) {
            m_addBox(series, at(both.from, task, top), at(both.until, task, 0.76), m_scene.resourceName(hold.resource));
        }
    }
}

void LockMarks::addJob(TaskIndex task, const ScheduledJob& job) {
    for (std::size_t index = 0; index < job.holds.size(); ++index) {
        addHold(task, job, index);
    }
    for (const Boost& boost : job.boosts) {
        const bool named = (m_scene.place(boost.when.until - boost.when.from)) / m_addBox.pixel >
                           9.0 * static_cast<double>(m_scene.taskName(boost.task).size() + 2);
        m_addBox(m_boosts[boost.task], at(boost.when.from, task, -0.46), at(boost.when.until, task, -0.03),
                 named ? QStringLiteral("↑ ") + m_scene.taskName(boost.task) : QStringLiteral("↑"));
    }
    for (const Wait& wait : job.waits) {
        m_addBox(m_waits, at(wait.when.from, task, 0.16), at(wait.when.until, task, 0.76),
                 RunText(m_run).waitLabel(wait));
        // At the start, where it crosses no label.
        const double start = m_scene.place(wait.when.from) + 5 * m_addBox.pixel;
        if (wait.why == Wait::Why::Resource && m_scene.place(wait.when.until - wait.when.from) > 8 * m_addBox.pixel) {
            const bool down = wait.holder.task > task;
            m_holders.points.insert(m_holders.points.end(), {{start, at({}, task, down ? 1 : 0.16).y()},
                                                             {start, at({}, wait.holder.task, down ? 0 : 1).y()}});
        }
    }
}

void LockMarks::drawOn(Figure& figure) {
    constexpr ResourceIndex mostInLegend = 4;
    if (!m_waits.points.empty()) {
        figure.series.push_back(std::move(m_waits));
    }
    for (bool named = false; auto& [task, boost] : m_boosts) {
        figure.series.push_back({.key = "boosts",
                                 .name = std::exchange(named, true) ? QString() : RunText::tr("↑ Raised priority"),
                                 .shape = Shape::Boxes,
                                 .stroke = {m_look.text},
                                 .fill = m_scene.colour(task, m_look),
                                 .answer = true,
                                 .points = std::move(boost.points),
                                 .labels = std::move(boost.labels)});
    }
    for (auto& [which, hold] : m_holds) {
        hold.key = QStringLiteral("holds %1").arg(which.second);
        if (figure.find(hold.key) == nullptr && m_scene.timed->resources.size() <= mostInLegend) {
            hold.name = RunText::tr("Holds %1").arg(m_scene.resourceName(which.second));
        }
        hold.shape = Shape::Boxes;
        hold.fill = m_scene.resourceColour(which.second, m_look);
        hold.answer = true;
        figure.series.push_back(std::move(hold));
    }
    figure.series.push_back(std::move(m_holders));
    if (const auto& deadlock = m_run.schedule().deadlock) {
        figure.guides.push_back({.x = m_scene.place(deadlock->at),
                                 .label = RunText::tr("deadlock"),
                                 .stroke = {m_look.verdict(Verdict::Unschedulable), 2},
                                 .answer = true});
    }
}

} // namespace stepbound::app
