#include "app/panels/schedule/run.h"

#include "app/plot/ticks.h"
#include "core/request/scenarios.h"

namespace stepbound::app {

Run::Run(Scene scene, bool synchronous, std::optional<Range> range)
    : m_scene(std::move(scene)), m_synchronous(synchronous) {
    constexpr std::size_t mostJobs = 200'000;
    std::vector<Scenario> scenarios(m_scene.timed->tasks.size());
    std::ranges::transform(m_scene.timed->tasks, scenarios.begin(), chosenScenario);
    const Range usual = defaultRange(scenarios.at(m_scene.focus->task));
    m_range = range.value_or(usual);
    // Running on past the view lets the jobs at its edge finish.
    const Time until = m_scene.atOrAfter(m_range.until + usual.until);
    m_schedule =
        simulate(*m_scene.timed, scenarios,
                 {.until = until, .synchronous = synchronous, .blocked = m_scene.focus->task, .mostJobs = mostJobs});
    if (!range && m_schedule.end > zeroTime) {
        m_range.until = std::min(m_range.until, m_scene.place(m_schedule.end));
    }
}

Range Run::defaultRange(const Scenario& own) const {
    constexpr std::size_t mostRepeatingJobs = 8;
    const FrameRef focus = *m_scene.focus;
    const TimedTask& task = m_scene.timed->tasks[focus.task];
    const std::size_t listed = own.repeatFrom ? std::min(own.frames.size(), mostRepeatingJobs) : own.frames.size();
    double lastArrival = 0;
    for (std::size_t job = 1; job < listed; ++job) {
        lastArrival += m_scene.place(*task.separation(own.frames[job - 1], own.frames[job]));
    }
    double longest = 0;
    double jitter = 0;
    double offset = 0;
    for (TaskIndex index = 0; index <= focus.task; ++index) {
        const TimedTask& other = m_scene.timed->tasks[index];
        longest =
            std::max(longest, m_scene.place(std::ranges::max(other.frames, {}, &TimedFrame::separation).separation));
        jitter = std::max(jitter, m_scene.place(other.jitter));
        offset = std::max(offset, m_synchronous ? 0 : m_scene.place(other.offset));
    }
    for (const auto& [job, delay] : task.delays) {
        lastArrival += m_synchronous || job > listed ? 0 : m_scene.place(delay);
    }
    const Time bound = m_scene.test ? m_scene.test->frame(focus).upper.value_or(zeroTime) : zeroTime;
    const double deadline = m_scene.place(task.frames[focus.frame].deadline);
    // A deadline that is far off would squeeze the preemptions out of sight.
    const bool farOff = focus.task > 0 && bound > zeroTime && deadline > 5 * m_scene.place(bound);
    const double needed =
        offset + lastArrival + (farOff ? 1.3 * m_scene.place(bound) : std::max(deadline, m_scene.place(bound)));
    const double until =
        roundedUp(std::max(1.1 * needed, own.repeatFrom && !farOff ? std::min(2.4 * longest, 2.5 * needed) : 0));
    return {-std::min(jitter, until) - 0.012 * until, until};
}

std::vector<std::size_t> Run::jobsInView(TaskIndex task) const {
    const Time from = m_scene.atOrAfter(m_range.from);
    const Time until = m_scene.atOrAfter(m_range.until);
    const std::vector<ScheduledJob>& jobs = m_schedule.jobs.at(task);
    std::vector<std::size_t> visible;
    for (std::size_t index = 0; index < jobs.size() && jobs[index].arrival < until; ++index) {
        if (std::max(endOf(jobs[index]), jobs[index].deadline) >= from) {
            visible.push_back(index);
        }
    }
    return visible;
}

const ScheduledJob* Run::slowestJob() const {
    const ScheduledJob* slowest = nullptr;
    for (const std::size_t index : jobsInView(m_scene.focus->task)) {
        const ScheduledJob& job = m_schedule.jobs[m_scene.focus->task][index];
        if (job.frame == m_scene.focus->frame &&
            (slowest == nullptr || endOf(job) - job.arrival > endOf(*slowest) - slowest->arrival)) {
            slowest = &job;
        }
    }
    return slowest;
}

std::optional<std::size_t> Run::jobAt(TaskIndex task, double place) const {
    const std::vector<ScheduledJob>& jobs = m_schedule.jobs.at(task);
    const auto arrived = static_cast<std::size_t>(
        std::ranges::partition_point(jobs,
                                     [&](const ScheduledJob& job) { return m_scene.place(job.arrival) <= place; }) -
        jobs.begin());
    for (std::size_t index = 0; index < arrived; ++index) {
        if (m_scene.place(endOf(jobs[index])) > place) {
            return index;
        }
    }
    return arrived > 0 ? std::optional(arrived - 1) : std::nullopt;
}

QString Run::slowestJobSentence() const {
    const QString name = m_scene.frameName(*m_scene.focus);
    const ScheduledJob* job = slowestJob();
    if (job == nullptr) {
        return tr("No job of %1 is in view. “Show the worst case” loads a scenario that has one.").arg(name);
    }
    const QString arrival = m_scene.quantity(job->arrival);
    const QString response = m_scene.quantity(endOf(*job) - job->arrival);
    const QString deadline = m_scene.quantity(job->deadline - job->arrival);
    if (!job->finish) {
        return tr("A job of %1 arrives at %2 and is still not done after %3; its deadline is %4.")
            .arg(name, arrival, response, deadline);
    }
    return (job->missed ? tr("The slowest job of %1 here arrives at %2 and takes %3, so it misses its deadline of %4.")
                        : tr("The slowest job of %1 here arrives at %2 and takes %3, within its deadline of %4."))
        .arg(name, arrival, response, deadline);
}

QString Run::caption() const {
    QStringList sentences;
    if (m_scene.place(m_schedule.end) >= m_range.from) {
        sentences << slowestJobSentence();
    }
    if (m_scene.place(m_schedule.end) < m_range.until) {
        sentences
            << tr("The simulation stops at %1, because there are too many jobs.").arg(m_scene.quantity(m_schedule.end));
    }
    if (!m_schedule.leftOut.empty()) {
        sentences << tr("Tasks below with less blocking are left out: the hatched work is theirs.");
    }
    return sentences.join(u' ');
}

QString Run::describe(TaskIndex task, std::size_t index) const {
    const ScheduledJob& job = m_schedule.jobs.at(task).at(index);
    const FrameRef frame{task, job.frame};
    QStringList lines{tr("%1, job %2: WCET %3")
                          .arg(m_scene.frameName(frame), QString::number(index + 1),
                               m_scene.quantity(m_scene.timed->frame(frame).wcet)),
                      tr("Arrives at %1, due at %2").arg(m_scene.number(job.arrival), m_scene.number(job.deadline))};
    if (job.release != job.arrival) {
        lines << tr("Released at %1, after its jitter").arg(m_scene.number(job.release));
    }
    lines << (job.finish
                  ? tr("Done at %1: response %2").arg(m_scene.number(*job.finish), m_scene.quantity(*job.response()))
                  : tr("Not done by %1").arg(m_scene.number(m_schedule.end)));
    if (job.runs.size() > 1) {
        lines << tr("Preemptions: %1").arg(job.runs.size() - 1);
    }
    if (job.missed) {
        lines << tr("Misses its deadline");
    }
    lines << (index == 0 ? tr("Drag it to change the task's offset.") : tr("Drag it to delay it."));
    return lines.join(u'\n');
}

Table Run::table(TaskIndex first, TaskIndex end) const {
    Table table{.header = {tr("Task"), tr("Frame"), tr("Job"), m_scene.withUnit(tr("Arrival")),
                           m_scene.withUnit(tr("Release")), m_scene.withUnit(tr("Start")),
                           m_scene.withUnit(tr("Finish")), m_scene.withUnit(tr("Deadline")),
                           m_scene.withUnit(tr("Response")), tr("Preemptions"), tr("Missed")}};
    for (TaskIndex task = first; task < end; ++task) {
        for (const std::size_t index : jobsInView(task)) {
            const ScheduledJob& job = m_schedule.jobs[task][index];
            const auto start = job.runs.empty() ? std::nullopt : std::optional(job.runs.front().from);
            table.rows.push_back({QString::fromStdString(m_scene.set->tasks[task].name),
                                  QString::fromStdString(m_scene.set->frame({task, job.frame}).name),
                                  static_cast<double>(index + 1), m_scene.cell(job.arrival), m_scene.cell(job.release),
                                  m_scene.cell(start), m_scene.cell(job.finish), m_scene.cell(job.deadline),
                                  m_scene.cell(job.response()), std::max(static_cast<double>(job.runs.size()) - 1, 0.0),
                                  job.missed ? 1.0 : 0.0});
        }
    }
    return table;
}

} // namespace stepbound::app
