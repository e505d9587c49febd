// Periodic arrivals are among the sporadic ones, so the sporadic bounds hold, but their witnesses may be impossible.
// Theorem: if tasks have no choice of frames, and no jitter or blocking of any kind, a job that ends early delays no
// other, so the schedule with full WCETs is the worst. It repeats once the pending work at O_max + kH is what it was
// one hyperperiod H earlier. For any other set, a simulation gives witnesses only.

#include "core/periodic/periodic_analysis.h"

#include "core/periodic/hyperperiod.h"
#include "core/request/scenarios.h"
#include "core/response/verdict.h"
#include "core/response/workers.h"

#include <algorithm>

namespace stepbound {
namespace {

constexpr std::size_t jobsOfAGuess = 20'000;

/// The frame first, and then for as long as the task can go on, since a periodic task may not pause.
Scenario startingWith(const TimedTask& task, FrameIndex frame) {
    Scenario scenario{{frame}};
    while (!task.cyclic && !scenario.repeatFrom) {
        const std::vector<FrameIndex> next = task.successors(scenario.frames.back());
        if (next.empty()) {
            break;
        }
        const auto seen = std::ranges::find_first_of(scenario.frames, next);
        if (seen != scenario.frames.end()) {
            scenario.repeatFrom = seen - scenario.frames.begin();
        } else {
            scenario.frames.push_back(next.front());
        }
    }
    return task.cyclic ? task.inListedOrder() : scenario;
}

Time latestOffsetOf(const TimedSet& set) {
    return std::ranges::max_element(set.tasks, {}, &TimedTask::offset)->offset;
}

/// Far enough for the schedule to settle in most cases. The limit on jobs usually comes first.
Time usualEnd(const TimedSet& set, const std::vector<Scenario>& scenarios) {
    Time longest;
    for (const TimedTask& task : set.tasks) {
        for (const TimedFrame& frame : task.frames) {
            longest = std::max(longest, frame.deadline + frame.separation + task.jitter);
        }
    }
    return latestOffsetOf(set) + hyperperiodOf(set, scenarios).value_or(limits::value * 100) * 2 + longest;
}

/// For each frame of the task, its first job of longest response. One that is not done counts for as long as it has
/// waited.
std::vector<std::optional<std::size_t>> worstJobsOf(const Schedule& schedule, TaskIndex task, std::size_t frames) {
    const std::vector<ScheduledJob>& jobs = schedule.jobs[task];
    const auto responseOf = [&](std::size_t job) {
        return jobs[job].finish.value_or(schedule.end) - jobs[job].arrival;
    };
    std::vector<std::optional<std::size_t>> worst(frames);
    for (std::size_t job = 0; job < jobs.size(); ++job) {
        std::optional<std::size_t>& known = worst[jobs[job].frame];
        known = known && responseOf(*known) >= responseOf(job) ? *known : job;
    }
    return worst;
}

/// The jobs that are pending at t, each by its age and the work that it has had.
std::vector<std::pair<Time, Time>> pendingAt(const std::vector<ScheduledJob>& jobs, Time t) {
    std::vector<std::pair<Time, Time>> pending;
    for (const ScheduledJob& job : jobs) {
        if (job.release < t && job.finish.value_or(never) > t) {
            Time& served = pending.emplace_back(t - job.arrival, zeroTime).second;
            for (const Interval& run : job.runs) {
                served += std::min(run.until, t) - std::min(run.from, t);
            }
        }
    }
    return pending;
}

class PeriodicAnalysis {
public:
    PeriodicAnalysis(const TimedSet& set, const AnalysisOptions& options)
        : m_set(set), m_options(options), m_isExact(options.method == Method::Exact),
          m_isEdf(set.scheduler == Scheduler::Edf),
          m_end(later(std::chrono::steady_clock::now(), options.search.budget)), m_scenarios(periodicScenarios(set)),
          m_effort(jobsWithin(m_isExact ? options.search.budget : Budget(0)), options.search.stop) {}

    Analysis run(const SporadicAnalysis& sporadic) && {
        m_analysis = boundsOnly(sporadic({.method = m_isExact ? Method::Mrbf : m_options.method,
                                          .periods = m_options.periods,
                                          .search = {.stop = m_options.search.stop}}));
        m_analysis.method = m_options.method;
        if (!isSettled()) {
            simulateUsualScenarios();
        }
        if (m_isExact && !isSettled()) {
            search(sporadic);
        }
        return std::move(m_analysis);
    }

private:
    [[nodiscard]] Analysis boundsOnly(Analysis analysis) const {
        analysis.excess.reset();
        for (TaskIndex index = 0; index < analysis.tasks.size(); ++index) {
            const TimedTask& task = m_set.tasks[index];
            // A job that cannot come late in the schedule may be over before the overload has built up.
            const std::vector<FrameIndex> late = task.reachableFrom(boundsOf(task).steepestCycle);
            for (FrameIndex frame = 0; FrameResult & result : analysis.tasks[index].frames) {
                result.witness.reset();
                result.overloaded = std::ranges::binary_search(late, frame++) && result.overloaded;
            }
        }
        passPlainVerdicts(analysis, m_set);
        return analysis;
    }

    [[nodiscard]] bool isSettled() const {
        const SearchProgress progress = progressOf(m_analysis);
        const bool wantsVerdict =
            m_options.proofOnly || (m_isExact && m_options.search.goal == SearchOptions::Goal::Verdict);
        return progress.closed == progress.frames || (wantsVerdict && m_analysis.verdict != Verdict::NotProven);
    }

    [[nodiscard]] bool mayGoOn() {
        return m_effort.spend(1) && (!m_isExact || std::chrono::steady_clock::now() < m_end);
    }

    [[nodiscard]] bool hasOneSchedule(TaskIndex index) const {
        const TimedTask& task = m_set.tasks[index];
        const auto sameTimes = [](const TimedFrame& a, const TimedFrame& b) {
            return a.separation == b.separation && a.deadline == b.deadline;
        };
        const TimedTask& lenient = m_set.lenient ? m_set.lenient->tasks[index] : task;
        return (task.cyclic || task.hasOneScenario()) && task.jitter == zeroTime && task.blocking == zeroTime &&
               task.offset == lenient.offset && task.edges == lenient.edges &&
               std::ranges::equal(task.frames, lenient.frames, sameTimes) &&
               std::ranges::none_of(m_analysis.tasks[index].frames, &FrameResult::overloaded);
    }

    Schedule scheduleOf(const std::vector<Scenario>& scenarios, Time until, std::optional<TaskIndex> yields,
                        std::size_t mostJobs) {
        Schedule schedule =
            simulate(m_set, scenarios,
                     {.until = until,
                      .mostJobs = std::min<std::size_t>(mostJobs, std::max<std::int64_t>(m_effort.left(), 0)),
                      .yields = yields});
        for (const std::vector<ScheduledJob>& jobs : schedule.jobs) {
            m_effort.spend(jobs.size());
        }
        return schedule;
    }

    /// No scenarios stand for the usual ones. With `isWorst`, no schedule is worse, and this one has been through all
    /// that it does.
    void takeWorstJobs(const Schedule& schedule, const std::vector<Scenario>& scenarios, TaskIndex task, bool yields,
                       bool isWorst) {
        for (FrameIndex frame = 0; const auto job : worstJobsOf(schedule, task, m_set.tasks[task].frames.size())) {
            FrameResult& result = m_analysis.frame({task, frame++});
            if (!job || result.overloaded) {
                continue;
            }
            const ScheduledJob& worst = schedule.jobs[task][*job];
            const Time end = worst.finish.value_or(schedule.end);
            Witness witness{end - worst.arrival,
                            {worst.frame},
                            {},
                            Arrangement{.scenarios = scenarios,
                                        .job = {task, *job},
                                        .until = worst.finish ? end + oneTick : end,
                                        .yields = yields},
                            !worst.finish};
            offerWitness(result, std::make_shared<const Witness>(std::move(witness)));
            result.upper = isWorst ? result.lower() : result.upper;
        }
    }

    /// Whether it has closed the first so many tasks, which no later one disturbs.
    bool closeByRepetition(std::size_t count, std::optional<TaskIndex> yields) {
        std::vector<Scenario> scenarios = m_scenarios;
        std::fill(scenarios.begin() + static_cast<std::ptrdiff_t>(count), scenarios.end(), Scenario{});
        const Time length = hyperperiodOf(m_set, scenarios).value_or(latestOffsetOf(m_set) + oneTick);
        for (std::int64_t rounds = 2; mayGoOn() && length.wide() * rounds < never.wide() / 4; rounds *= 2) {
            const Time end = latestOffsetOf(m_set) + length * rounds;
            const Schedule schedule = scheduleOf(scenarios, end, yields, mostJobsAtOnce);
            if (schedule.end < end) {
                return false;
            }
            if (std::ranges::all_of(schedule.jobs, [&](const auto& jobs) {
                    return pendingAt(jobs, end) == pendingAt(jobs, end - length);
                })) {
                for (TaskIndex task = yields.value_or(0); task < (yields ? *yields + 1 : count); ++task) {
                    takeWorstJobs(schedule, {}, task, yields.has_value(), true);
                }
                return true;
            }
        }
        return false;
    }

    /// How many of the first tasks have one schedule, with a hyperperiod that the effort allows.
    [[nodiscard]] std::size_t tasksToClose() const {
        const std::int64_t simulations = m_isEdf ? static_cast<std::int64_t>(m_set.tasks.size()) : 1;
        const std::int64_t mostJobs = std::min<std::int64_t>(mostJobsAtOnce, m_effort.left() / simulations);
        std::size_t count = 0;
        for (std::vector<Scenario> first; m_set.isIndependent() && count < m_set.tasks.size() && hasOneSchedule(count);
             ++count) {
            first.push_back(m_scenarios[count]);
            const std::optional<Time> length = hyperperiodOf(m_set, first);
            Wide jobs =
                length || std::ranges::none_of(first, [](const Scenario& each) { return each.repeatFrom.has_value(); })
                    ? 0
                    : mostJobs;
            for (TaskIndex task = 0; length && task <= count; ++task) {
                const TimedTask& each = m_set.tasks[task];
                Time round = each.anyOrder ? each.frames.front().separation : zeroTime;
                std::ranges::for_each(each.edges, [&](const TimedEdge& edge) { round += edge.separation; });
                jobs += round == zeroTime ? 1
                                          : (length->wide() * 2 + latestOffsetOf(m_set).wide()) / round.wide() *
                                                Wide{each.frames.size()};
            }
            if (jobs >= mostJobs) {
                break;
            }
        }
        return m_isEdf && count < m_set.tasks.size() ? 0 : count;
    }

    // Under EDF each task gets a schedule of its own, in which it loses every tie.
    void simulateUsualScenarios() {
        const std::size_t closable = tasksToClose();
        bool closed = closable > 0 && (m_isEdf || closeByRepetition(closable, {}));
        for (TaskIndex task = 0; m_isEdf && closed && task < closable; ++task) {
            closed = closeByRepetition(closable, task);
        }
        if (!closed || closable < m_set.tasks.size()) {
            // Half of the effort is kept for other scenarios.
            const std::size_t most =
                m_isExact ? std::clamp<std::int64_t>(m_effort.left() / 2, jobsOfAGuess, mostJobsAtOnce) : jobsOfAGuess;
            const std::size_t jobs = m_isExact || m_analysis.verdict == Verdict::NotProven ? most : 0;
            m_effort = Effort(std::max<std::int64_t>(m_effort.left(), 2 * jobsOfAGuess), m_options.search.stop);
            const Schedule schedule = scheduleOf(m_scenarios, usualEnd(m_set, m_scenarios), {}, jobs);
            for (TaskIndex task = 0; task < m_set.tasks.size(); ++task) {
                takeWorstJobs(schedule, {}, task, false, false);
            }
        }
        passPlainVerdicts(m_analysis, m_set);
    }

    void takeBounds(const Analysis& sporadic) {
        for (TaskIndex task = 0; task < sporadic.tasks.size(); ++task) {
            for (FrameIndex frame = 0; FrameResult & result : m_analysis.tasks[task].frames) {
                const std::optional<Time> upper = sporadic.frame({task, frame++}).upper;
                result.upper = upper.value_or(never) < result.upper.value_or(never) ? upper : result.upper;
            }
        }
        passPlainVerdicts(m_analysis, m_set);
    }

    // The frames of a sporadic witness are a good guess here too. A task that stops early only requests less, which is
    // harmless among independent tasks.
    void tryScenariosFor(FrameRef frame, const Witness* sporadic) {
        std::vector<Scenario> scenarios = m_scenarios;
        scenarios[frame.task] = startingWith(m_set.tasks[frame.task], frame.frame);
        if (sporadic != nullptr && m_set.isIndependent()) {
            const std::vector<Scenario> given =
                sporadic->arrangement ? sporadic->arrangement->scenarios : scenariosOf(*sporadic, m_set, frame.task);
            for (TaskIndex task = 0; task < given.size(); ++task) {
                scenarios[task] =
                    m_set.tasks[task].cyclic || m_set.tasks[task].hasOneScenario() ? scenarios[task] : given[task];
            }
        }
        // Each witness keeps a copy of them.
        m_effort.spend(scenarios.size() * m_set.tasks[frame.task].frames.size());
        takeWorstJobs(scheduleOf(scenarios, usualEnd(m_set, scenarios), frame.task, jobsOfAGuess), scenarios,
                      frame.task, true, false);
    }

    void search(const SporadicAnalysis& sporadic) {
        AnalysisOptions options = m_options;
        options.search.budget = (m_end - std::chrono::steady_clock::now()) * 3 / 4;
        options.search.resume = nullptr;
        if (options.search.onProgress) {
            options.search.onProgress = [&](const SearchProgress& progress) {
                takeBounds(progress.analysis);
                m_options.search.onProgress(progressOf(m_analysis));
            };
        }
        const Analysis searched = sporadic(options);
        takeBounds(searched);
        for (const bool undecided : {true, false}) {
            for (TaskIndex task = 0; task < searched.tasks.size(); ++task) {
                for (FrameIndex frame = 0; frame < searched.tasks[task].frames.size(); ++frame) {
                    const FrameResult& result = m_analysis.frame({task, frame});
                    if (!result.closed() && undecided == (result.verdict == Verdict::NotProven) && mayGoOn()) {
                        tryScenariosFor({task, frame}, searched.frame({task, frame}).witness.get());
                    }
                }
            }
        }
        passPlainVerdicts(m_analysis, m_set);
    }

    /// About 130 MB of schedule.
    static constexpr std::size_t mostJobsAtOnce = 500'000;

    const TimedSet& m_set;
    const AnalysisOptions& m_options;
    bool m_isExact;
    bool m_isEdf;
    std::chrono::steady_clock::time_point m_end;
    std::vector<Scenario> m_scenarios;
    /// Counts simulated jobs.
    Effort m_effort;
    Analysis m_analysis;
};

} // namespace

Analysis analysePeriodic(const TimedSet& set, const AnalysisOptions& options, const SporadicAnalysis& sporadic) {
    return PeriodicAnalysis(set, options).run(sporadic);
}

Arrangement likelyPeriodicCase(const TimedSet& set, FrameRef frame) {
    Arrangement arrangement{.scenarios = periodicScenarios(set), .job = {frame.task, 0}};
    arrangement.scenarios[frame.task] = startingWith(set.tasks[frame.task], frame.frame);
    const Schedule schedule =
        simulate(set, arrangement.scenarios,
                 {.until = usualEnd(set, arrangement.scenarios), .mostJobs = jobsOfAGuess, .yields = frame.task});
    const auto job = worstJobsOf(schedule, frame.task, set.tasks[frame.task].frames.size())[frame.frame];
    arrangement.job.job = job.value_or(0);
    arrangement.until = job ? schedule.jobs[frame.task][*job].finish.value_or(schedule.end) + oneTick : schedule.end;
    return arrangement;
}

} // namespace stepbound
