#include "app/panels/schedule/schedule_plate.h"

#include "app/document/bulky.h"
#include "app/panels/rows.h"
#include "app/panels/schedule/lock_marks.h"
#include "app/panels/schedule/run_text.h"
#include "app/panels/schedule/stepping.h"

#include <map>

namespace stepbound::app {
namespace {

// Heights within a row, whose middle is 0. Rows count downwards.
constexpr double baseline = 0.36;
constexpr double jobTop = -0.14;
constexpr double waitingTop = 0.2;
constexpr double arrowTop = -0.44;

class GanttDrawing {
    Q_DECLARE_TR_FUNCTIONS(SchedulePlate)

public:
    GanttDrawing(const Run& run, const Rows& rows, const Look& look, const Viewport& viewport)
        : m_run(run), m_scene(run.scene()), m_rows(rows), m_look(look), m_width(viewport.size.width()),
          m_pixel(run.range().length() / m_width), m_alarm(look.verdict(Verdict::Unschedulable)),
          m_figure(blankFigure(look)), m_addBox{run.range(), m_pixel},
          m_locks(run, look, m_addBox, {jobTop, baseline}) {}

    Figure draw() {
        m_figure.x = m_run.analysed().timeAxis(tr("Time t"), m_run.range());
        m_figure.x.limits.from = std::min(
            m_run.range().from, -m_scene.place(std::ranges::max(m_scene.timed->tasks, {}, &TimedTask::jitter).jitter));
        if (std::ranges::any_of(m_scene.timed->tasks, [](const TimedTask& task) { return task.jitter > zeroTime; })) {
            m_releases.name = tr("Arrival");
        }
        m_rows.layOut(m_figure, [this](std::size_t row) { return m_scene.taskName(row); });
        addIdleTime();
        for (TaskIndex task = m_rows.first; task < m_rows.end; ++task) {
            addTask(task);
        }
        addBlocking();
        m_locks.drawOn(m_figure);
        addHyperperiod();
        for (Series* series : {&m_baselines, &m_ticks, &m_spared, &m_late, &m_misses, &m_deadlines, &m_releases}) {
            if (!series->points.empty()) {
                m_figure.series.push_back(std::move(*series));
            }
        }
        if (const ScheduledJob* job = m_run.slowestJob(); job != nullptr && job->finish) {
            addResponse(*job);
        }
        return std::move(m_figure);
    }

private:
    [[nodiscard]] QPointF at(Time time, TaskIndex task, double height) const {
        return {m_scene.place(time), static_cast<double>(task) + height};
    }

    void addResponse(const ScheduledJob& job) {
        const Time response = m_run.responseOf(job);
        const JobStanding standing(m_run.analysed(), response);
        const Time drawn = *job.finish - job.arrival;
        QString text = m_scene.place(drawn) == m_run.analysed().place(response)
                           ? tr("takes %1").arg(m_run.analysed().number(response))
                           : tr("takes %1, or up to %2").arg(m_scene.number(drawn), m_run.analysed().number(response));
        text += standing.beside.isEmpty() || m_scene.omits("worst") ? QString()
                                                                    : QStringLiteral(" (%1)").arg(standing.beside);
        // Short of room on the right, the note would turn back over the cross.
        const Range range = m_figure.x.range;
        const double needed = range.length() * (standing.beside.isEmpty() ? 0.15 : 0.4);
        const bool leads = job.missed && m_scene.place(*job.finish) + needed > range.until;
        // The first note has the first claim on its place.
        m_figure.notes.insert(m_figure.notes.begin(),
                              {at(leads ? job.deadline : *job.finish, m_scene.focus->task,
                                  m_rows.pixels < 34 ? 0 : (arrowTop + jobTop) / 2),
                               text, job.missed ? m_alarm : m_look.text, leads ? Qt::AlignLeft : Qt::AlignRight, true});
    }

    void addHyperperiod() {
        if (const auto& span = m_run.hyperperiod()) {
            Guide end{.x = m_scene.place(span->until),
                      .label = tr("hyperperiod %1").arg(m_scene.number(span->until - span->from)),
                      .stroke = {m_look.mutedText, 1, Qt::DashLine},
                      .answer = true,
                      .key = "hyperperiod"};
            if (span->from > zeroTime && !m_scene.traits.sections) {
                end.label = tr("%1, from %2").arg(end.label, m_scene.number(span->from));
                m_figure.guides.push_back({.x = m_scene.place(span->from), .stroke = end.stroke, .key = end.key});
            }
            m_figure.guides.push_back(end);
        }
    }

    void addIdleTime() {
        Series idle{
            .key = "idle", .name = tr("Idle"), .shape = Shape::Boxes, .fill = m_look.wash(m_look.mutedText, 0.12)};
        for (const Interval& interval : m_run.schedule().idle) {
            if (m_scene.place(interval.until - interval.from) >= 2 * m_pixel) {
                m_addBox(idle, at(interval.from, 0, arrowTop), at(interval.until, m_rows.count - 1, baseline));
            }
        }

        idle.answer = true;
        if (!idle.points.empty()) {
            m_figure.series.push_back(std::move(idle));
        }
    }

    void addBlocking() {
        Series blocked{.key = "blocked",
                       .name = tr("Extra blocking"),
                       .shape = Shape::Boxes,
                       .stroke = {m_look.mutedText},
                       .fill = m_look.mutedText,
                       .hatched = true,
                       .answer = true};
        for (const Interval& interval : m_run.schedule().blocking) {
            m_addBox(blocked, at(interval.from, m_scene.focus->task, jobTop),
                     at(interval.until, m_scene.focus->task, baseline));
        }
        if (!blocked.points.empty()) {
            m_figure.series.push_back(std::move(blocked));
        }
    }

    /// A gap between two jobs in a row, wider than the arrows that often stand there.
    void addPartings(TaskIndex task, const std::vector<std::size_t>& visible) {
        const double width = 8 * m_look.scale;
        const auto isWide = [&](Interval run) {
            return m_scene.place(run.until - run.from) * m_width / m_run.range().length() >= 2.5 * width;
        };
        const std::vector<ScheduledJob>& jobs = m_run.schedule().jobs[task];
        Series partings{.key = "partings", .shape = Shape::Boxes, .fill = m_look.surface, .answer = true};
        for (const std::size_t index : visible) {
            if (index > 0 && !jobs[index].runs.empty() && !jobs[index - 1].runs.empty() &&
                jobs[index - 1].runs.back().until == jobs[index].runs.front().from &&
                isWide(jobs[index - 1].runs.back()) && isWide(jobs[index].runs.front())) {
                const QPointF half(width / 2 * m_run.range().length() / m_width, 0);
                const Time instant = jobs[index].runs.front().from;
                partings.points.insert(partings.points.end(),
                                       {at(instant, task, jobTop) - half, at(instant, task, baseline) + half});
            }
        }
        if (!partings.points.empty()) {
            m_figure.series.push_back(std::move(partings));
        }
    }

    void addTask(TaskIndex task) {
        const std::vector<std::size_t> visible = m_run.jobsInView(task);
        const double perJob = m_width / static_cast<double>(std::max<std::size_t>(visible.size(), 1)) / m_look.scale;
        const bool roomy = perJob >= 14 && m_rows.pixels >= 12;
        // Where arrows would hide the jobs, a tick under the row marks each release.
        const bool hasArrows = roomy && ((m_rows.count > 5 && task == m_scene.focus->task) ||
                                         (m_rows.count <= 5 ? perJob >= 22 : perJob >= 60 && m_rows.pixels >= 40));
        const double y = static_cast<double>(task) + baseline;
        m_baselines.points.insert(m_baselines.points.end(), {{m_run.range().from, y}, {m_run.range().until, y}});
        Series waiting{.key = "waiting", .shape = Shape::Boxes, .fill = m_look.faint};
        std::map<FrameIndex, Series> running;
        for (const std::size_t index : visible) {
            const ScheduledJob& job = m_run.schedule().jobs[task][index];
            const QString label =
                roomy && m_scene.set->tasks[task].frames.size() > 1 ? m_scene.frameLabel({task, job.frame}) : QString();
            for (const Interval& run : job.runs) {
                m_addBox(running[roomy ? job.frame : 0], at(run.from, task, jobTop), at(run.until, task, baseline),
                         label);
            }
            m_addBox(waiting, at(job.arrival, task, waitingTop), at(m_run.endOf(job), task, baseline));
            if (job.missed) {
                addMiss(task, job);
            }
            if (hasArrows) {
                addArrows(task, index);
            } else if (perJob >= 5) {
                m_ticks.points.insert(m_ticks.points.end(),
                                      {at(job.arrival, task, baseline),
                                       at(job.arrival, task, baseline + std::min(0.2, 4 / m_rows.pixels))});
            }
            if (roomy) {
                m_locks.addJob(task, job);
                addHandles({task, index}, job);
            }
        }
        addScenarioEnd(task);
        if (task == std::clamp(m_scene.focus->task, m_rows.first, m_rows.end - 1)) {
            waiting.name = tr("Waiting or preempted");
        }
        waiting.answer = true;
        m_figure.series.push_back(std::move(waiting));
        for (auto& [frame, boxes] : running) {
            boxes.key = QStringLiteral("running");
            boxes.shape = Shape::Boxes;
            // It parts two jobs in a row.
            boxes.stroke = {m_look.surface};
            boxes.answer = true;
            boxes.fill = m_look.frame(m_scene.hues[task], frame);
            m_figure.series.push_back(std::move(boxes));
        }
        addPartings(task, visible);
    }

    /// Without this, a row that falls silent would look like a fault of the simulation.
    void addScenarioEnd(TaskIndex task) {
        const Scenario scenario = m_run.shown().scenarios.at(task);
        const std::vector<ScheduledJob>& jobs = m_run.schedule().jobs[task];
        if (m_scene.shown == Case::Own && !scenario.repeatFrom && !jobs.empty() &&
            jobs.size() == scenario.frames.size() && jobs.back().finish) {
            m_figure.notes.push_back(
                {at(std::max(*jobs.back().finish, jobs.back().deadline), task, (jobTop + baseline) / 2),
                 tr("its scenario ends"), m_look.mutedText, Qt::AlignRight, true});
        }
    }

    void addMiss(TaskIndex task, const ScheduledJob& job) {
        const QPointF due = at(job.deadline, task, arrowTop + 0.04);
        if (m_misses.points.empty() || m_misses.points.back().y() != due.y() ||
            std::abs(due.x() - m_misses.points.back().x()) > 6 * m_pixel) {
            m_misses.points.push_back(due);
        }
        m_addBox(m_late, at(job.deadline, task, baseline), at(m_run.endOf(job), task, baseline + 0.08));
    }

    /// Where one job is due just as the next arrives, each of the two arrows takes half of the height.
    void addArrows(TaskIndex task, std::size_t index) {
        const std::vector<ScheduledJob>& jobs = m_run.schedule().jobs[task];
        const ScheduledJob& job = jobs[index];
        const auto meet = [this](Time one, Time other) { return std::abs(m_scene.place(one - other)) < 3 * m_pixel; };
        const auto onwards = std::span(jobs).subspan(index - std::min<std::size_t>(index, 4));
        const auto around = onwards.first(std::min<std::size_t>(onwards.size(), 9));
        const bool sharesArrival =
            std::ranges::any_of(around, [&](const ScheduledJob& other) { return meet(other.deadline, job.arrival); });
        const bool sharesDeadline =
            std::ranges::any_of(around, [&](const ScheduledJob& other) { return meet(other.arrival, job.deadline); });
        m_releases.points.insert(m_releases.points.end(), {at(job.arrival, task, sharesArrival ? jobTop : baseline),
                                                           at(job.arrival, task, arrowTop)});
        m_deadlines.points.insert(m_deadlines.points.end(), {at(job.deadline, task, sharesDeadline ? jobTop : arrowTop),
                                                             at(job.deadline, task, baseline)});
    }

    void addHandles(JobRef which, const ScheduledJob& job) {
        const TimedTask& task = m_scene.timed->tasks[which.task];
        if (job.finish && !job.runs.empty()) {
            const Time execution = m_run.executionOf(which);
            const Time spared = task.frames[job.frame].wcet - execution;
            const QRectF edge = QRectF(at(*job.finish, which.task, jobTop), at(*job.finish, which.task, baseline))
                                    .adjusted(-3 * m_pixel, 0, 3 * m_pixel, 0);
            if (spared > zeroTime) {
                m_addBox(m_spared, at(*job.finish, which.task, jobTop), at(*job.finish + spared, which.task, baseline));
            }
            if (m_scene.place(task.frames[job.frame].wcet) > 12 * m_pixel) {
                m_figure.handles.push_back({.region = edge,
                                            .row = which.task,
                                            .item = which.job,
                                            .value = m_scene.place(execution),
                                            .grip = Handle::Grip::End});
            }
        }
        // Dragging the worst case makes it the user's own, which must not replace one that they have.
        if ((m_scene.shown == Case::Own || !m_scene.traits.ownCase) &&
            (which.job == 0 || !m_scene.traits.exactArrivals)) {
            const auto delay = task.delays.find(which.job);
            const Time shift = which.job == 0 ? task.offset : delay != task.delays.end() ? delay->second : zeroTime;
            m_figure.handles.push_back(
                {.region = QRectF(at(job.arrival, which.task, arrowTop), at(m_run.endOf(job), which.task, baseline)),
                 .row = which.task,
                 .item = which.job,
                 .value = m_scene.place(shift)});
        }
    }

    const Run& m_run;
    const Scene& m_scene;
    const Rows& m_rows;
    const Look& m_look;
    double m_width;
    double m_pixel;
    QColor m_alarm;
    Figure m_figure;
    BoxAdder m_addBox;
    LockMarks m_locks;
    Series m_baselines{.key = "baselines", .shape = Shape::Segments, .stroke = {m_look.faint}};
    Series m_ticks{.key = "releases", .shape = Shape::Segments, .stroke = {m_look.mutedText}};
    Series m_releases{.key = "releases", .name = tr("Release"), .shape = Shape::Arrows, .stroke = {m_look.text, 1.2}};
    Series m_deadlines{.key = "deadlines", .name = tr("Deadline"), .shape = Shape::Arrows, .stroke = {m_alarm, 1.4}};
    Series m_misses{.key = "misses",
                    .name = tr("Miss"),
                    .shape = Shape::Markers,
                    .stroke = {m_alarm},
                    .marker = Marker::Cross,
                    .answer = true};
    Series m_spared{
        .key = "spared", .name = tr("Ends early"), .shape = Shape::Boxes, .stroke = {m_look.text, 1, Qt::DashLine}};
    Series m_late{.key = "misses", .shape = Shape::Boxes, .fill = m_alarm, .answer = true};
};

} // namespace

Plate drawSchedule(const Scene& scene, const ScheduleChoices& choices, const Look& look, const Viewport& viewport) {
    const auto run = makeBulky<const Run>(scene, choices, viewport.x);
    // The room above the first row is for the label of a guide.
    const Rows rows(scene.keys.size(), scene.focus->task, viewport, (scene.keys.size() > 8 ? 21 : 26) * look.scale,
                    run->hyperperiod() ? 0.35 : 0);
    Figure figure = GanttDrawing(*run, rows, look, viewport).draw();
    figure.printHeight += scene.traits.sections ? 14 * static_cast<int>(rows.end - rows.first) : 0;
    figure.readOut = [run, rows](QPointF place) {
        const std::optional<TaskIndex> task = rows.at(place.y());
        const auto job = task ? run->jobAt(*task, place.x()) : std::nullopt;
        const QString instant = QStringLiteral("t = ") + run->scene().quantity(place.x());
        return ReadOut{.text = job ? instant + u'\n' + RunText(*run).describe({*task, *job}, place.x()) : instant};
    };
    Plate plate{.title = RunText(*run).title(),
                .figures = {std::move(figure)},
                .caption = RunText(*run).caption(),
                .table = [run, rows] { return RunText(*run).table(rows.first, rows.end); }};
    if (choices.listedJobs > 0) {
        // A worst case is about one task, whose jobs must not drown among the others'.
        const bool listsAll = scene.shown == Case::Own || scene.traits.plain();
        const TaskIndex focus = scene.focus->task;
        plate.shownTable = [table = RunText(*run).shortTable(listsAll ? rows.first : focus,
                                                             listsAll ? rows.end : focus + 1, choices.listedJobs)] {
            return table;
        };
    }
    if (choices.isStepped) {
        addSteps(plate, *run, choices.steps, look);
        plate.details = viewport.onPaper ? QStringList() : plate.details;
    }
    return plate;
}

} // namespace stepbound::app
