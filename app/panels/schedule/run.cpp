#include "app/panels/schedule/run.h"

#include "app/plot/ticks.h"
#include "core/periodic/hyperperiod.h"

namespace stepbound::app {
namespace {

/// With more, the picture is about the selected frame's busy period alone.
constexpr auto mostTasksInOverview = 6U;
/// A deadline within so many times the finish is worth showing.
constexpr auto nearby = 1.5;
constexpr auto narrowMargin = 1.02;

Scene simulatedScene(Scene scene, const TimedSet& simulated) {
    scene.timed = std::make_shared<const TimedSet>(simulated);
    scene.format = {*scene.set, simulated.tick};
    scene.test.reset();
    scene.search.reset();
    return scene;
}

} // namespace

Run::Run(Scene scene, const ScheduleChoices& choices, std::optional<Range> zoom)
    : m_analysed(std::move(scene)), m_shown(shownCaseOf(m_analysed)), m_scene(simulatedScene(m_analysed, m_shown.set)) {
    if (const std::optional<Time> length = m_scene.traits.frames ? std::nullopt : hyperperiodOf(m_shown.set);
        length && *length < limits::value) {
        const Time start = m_shown.options.synchronous ? zeroTime : latestOffsetOf(m_shown.set.tasks);
        m_hyperperiod = {start, start + *length};
    }
    for (const auto& [job, execution] : choices.executions) {
        m_shown.options.executions[job] = m_shown.set.tick.ceil(execution);
    }
    const std::optional<Range> given = zoom ? zoom : choices.span;
    const std::optional<Range> homework = homeworkRange();
    const double usual = homework ? homework->until : horizon();
    // Running on past the view lets the jobs at its edge finish.
    m_shown.options.until = std::max(m_shown.options.until, m_scene.atOrAfter((given ? given->until : usual) + usual));
    m_shown.options.mostJobs = 200'000;
    m_schedule = m_shown.schedule();
    m_range = given ? *given : (homework ? *homework : tellingRange(usual));
    if (!zoom) {
        const double jitter = m_scene.traits.exactArrivals
                                  ? 0
                                  : m_scene.place(std::ranges::max(m_shown.set.tasks, {}, &TimedTask::jitter).jitter);
        m_range.from -= (given || m_range.from > 0 ? 0 : std::min(jitter, m_range.length())) + 0.012 * m_range.length();
    }
}

/// Far enough for the listed jobs of the focus task to reach their deadlines and their bounds.
double Run::horizon() const {
    constexpr std::size_t mostRepeatingJobs = 8;
    const FrameRef focus = *m_scene.focus;
    const TimedTask& task = m_shown.set.tasks[focus.task];
    const Scenario& own = m_shown.scenarios.at(focus.task);
    const std::size_t listed = own.repeatFrom ? std::min(own.frames.size(), mostRepeatingJobs) : own.frames.size();
    double end = m_scene.place(latestOffsetOf(m_shown.set.tasks));
    for (std::size_t job = 1; job < listed; ++job) {
        end += m_scene.place(task.separation(own.frames[job - 1], own.frames[job]).value_or(zeroTime));
    }
    for (const auto& [job, delay] : task.delays) {
        end += job > listed ? 0 : m_scene.place(delay);
    }
    const Time bound = m_analysed.test ? m_analysed.test->frame(focus).upper.value_or(zeroTime) : zeroTime;
    end += std::max(m_scene.place(task.frames[focus.frame].deadline), m_analysed.place(bound));
    return std::max(1.3 * end, hyperperiodIsShort() ? m_scene.place(m_hyperperiod->until) : 0);
}

bool Run::hyperperiodIsShort() const {
    constexpr std::int64_t mostJobsInARow = 40;
    return m_hyperperiod && m_shown.set.tasks.size() <= 2 * std::size_t{mostTasksInOverview} &&
           std::ranges::all_of(m_shown.set.tasks, [this](const TimedTask& task) {
               return m_hyperperiod->until / task.frames.front().separation <= mostJobsInARow;
           });
}

std::optional<Range> Run::homeworkRange() const {
    constexpr std::int64_t mostJobsInARow = 100;
    const std::vector<TimedTask>& tasks = m_shown.set.tasks;
    if (!m_scene.traits.plain() || m_scene.shown != Case::Own || tasks.size() > 2 * std::size_t{mostTasksInOverview}) {
        return std::nullopt;
    }
    const Time shortest = std::ranges::min(tasks, {}, &TimedTask::shortestSeparation).shortestSeparation();
    Time longest;
    Time lastDeadline;
    for (const TimedTask& task : tasks) {
        longest = std::max(longest, task.frames.front().separation);
        lastDeadline = std::max(lastDeadline, task.offset + task.frames.front().deadline);
    }
    const bool misses = m_analysed.test && m_analysed.best().verdict == Verdict::Unschedulable;
    const Time least = misses ? lastDeadline : zeroTime;
    if (m_hyperperiod && m_hyperperiod->until / shortest <= mostJobsInARow) {
        return Range{0, narrowMargin * m_scene.place(std::max(m_hyperperiod->until, least))};
    }
    const Time end = std::max(latestOffsetOf(tasks) + longest * 2, least);
    return end / shortest <= mostJobsInARow ? std::optional(Range{0, roundedUp(m_scene.place(end))}) : std::nullopt;
}

/// The case's own job, or else the slowest of the focus frame's listed jobs.
const ScheduledJob* Run::tellingJob() const {
    const std::vector<ScheduledJob>& jobs = m_schedule.jobs.at(m_scene.focus->task);
    if (m_analysed.shown != Case::Own) {
        return m_shown.job.job < jobs.size() ? &jobs[m_shown.job.job] : nullptr;
    }
    const ScheduledJob* telling = nullptr;
    const std::size_t listed = std::min(jobs.size(), m_shown.scenarios[m_scene.focus->task].frames.size());
    for (const ScheduledJob& job : std::span(jobs).first(listed)) {
        telling = job.frame == m_scene.focus->frame ? &job : telling;
    }
    return telling;
}

Range Run::tellingRange(double horizon) const {
    const ScheduledJob* job = tellingJob();
    if (job == nullptr) {
        return {0, roundedUp(horizon)};
    }
    if (m_schedule.deadlock) {
        return {0, roundedUp(std::max(2 * m_scene.place(m_schedule.deadlock->at), m_analysed.place(oneTick)))};
    }
    const double deadline = m_scene.place(job->deadline);
    const Told told{*job, job->finish ? m_scene.place(*job->finish) : deadline, deadline};
    for (const auto candidate : {&Run::untilLocksAreOver, &Run::overShortHyperperiod, &Run::overLateBusyPeriod}) {
        if (const std::optional<Range> range = (this->*candidate)(told)) {
            return *range;
        }
    }
    return fromTheStart(told);
}

/// With resources, the story is over when the processor first falls idle.
std::optional<Range> Run::untilLocksAreOver(const Told& told) const {
    constexpr double longestStory = 8;
    const auto idle = std::ranges::lower_bound(m_schedule.idle, endOf(told.job), {}, &Interval::from);
    if (!m_scene.traits.sections || idle == m_schedule.idle.end() ||
        m_scene.place(idle->from) >= longestStory * told.finish) {
        return std::nullopt;
    }
    const double nearDeadline = told.deadline < nearby * told.finish ? told.deadline : 0;
    return Range{0, roundedUp(narrowMargin * std::max(m_scene.place(idle->from), nearDeadline))};
}

std::optional<Range> Run::overShortHyperperiod(const Told& told) const {
    if (!hyperperiodIsShort() || told.finish > m_scene.place(m_hyperperiod->until)) {
        return std::nullopt;
    }
    return Range{0, narrowMargin * std::max(m_scene.place(m_hyperperiod->until), told.job.missed ? told.deadline : 0)};
}

/// A job that lies far out is shown with its own busy period only.
std::optional<Range> Run::overLateBusyPeriod(const Told& told) const {
    constexpr double farOut = 4;
    const auto busy = std::ranges::upper_bound(m_schedule.idle, told.job.arrival, {}, &Interval::until);
    const double start = busy == m_schedule.idle.begin() ? 0 : m_scene.place(std::prev(busy)->until);
    const double length = std::max(told.finish, told.deadline) - start;
    return start > farOut * length ? std::optional(Range{start - 0.1 * length, start + 1.2 * length}) : std::nullopt;
}

/// Up to the job's deadline, and if there is room, for two periods of the tasks down to its own.
Range Run::fromTheStart(const Told& told) const {
    const TaskIndex focus = m_scene.focus->task;
    const bool isCrowded = m_shown.set.tasks.size() > mostTasksInOverview;
    // A deadline that is far off would squeeze the preemptions out of sight.
    const bool isFarOff =
        told.finish > 0 && (isCrowded || focus > 0) && told.deadline > (isCrowded ? nearby : 5) * told.finish;
    const double needed = isFarOff ? 1.15 * told.finish : 1.08 * std::max(told.finish, told.deadline);
    double longestPeriod = 0;
    for (const TimedTask& task : std::span(m_shown.set.tasks).first(isCrowded || isFarOff ? 0 : focus + 1)) {
        longestPeriod = std::max(longestPeriod,
                                 m_scene.place(std::ranges::max(task.frames, {}, &TimedFrame::separation).separation));
    }
    const double wanted = std::clamp(2.4 * longestPeriod, needed, 2.3 * needed);
    return {0, std::min(roundedUp(wanted), std::max(m_scene.place(m_schedule.end), m_analysed.place(oneTick)))};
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

std::vector<std::size_t> Run::listedJobs(TaskIndex task) const {
    std::vector<std::size_t> jobs = jobsInView(task);
    if (m_hyperperiod && m_range.until <= narrowMargin * m_scene.place(m_hyperperiod->until)) {
        std::erase_if(jobs,
                      [&](std::size_t job) { return m_schedule.jobs[task][job].arrival >= m_hyperperiod->until; });
    }
    return jobs;
}

const ScheduledJob* Run::slowestJob() const {
    const ScheduledJob* slowest = nullptr;
    for (const std::size_t index : listedJobs(m_scene.focus->task)) {
        const ScheduledJob& job = m_schedule.jobs[m_scene.focus->task][index];
        if (job.frame == m_scene.focus->frame &&
            (slowest == nullptr || endOf(job) - job.arrival > endOf(*slowest) - slowest->arrival)) {
            slowest = &job;
        }
    }
    return slowest;
}

Time Run::responseOf(const ScheduledJob& job) const {
    return m_analysed.timed->tick.ceil(m_shown.set.tick.toDecimal(endOf(job) - job.arrival));
}

Time Run::executionOf(JobRef job) const {
    const Time wcet = m_shown.set.frame({job.task, m_schedule.jobs.at(job.task).at(job.job).frame}).wcet;
    const auto shortened = m_shown.options.executions.find(job);
    return shortened == m_shown.options.executions.end() ? wcet : std::min(wcet, shortened->second);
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

} // namespace stepbound::app
