// Periodic arrivals are among the sporadic ones, so the sporadic bounds hold, but their witnesses may be impossible.
// Theorem: if tasks have no choice of frames and no jitter or blocking, and the scheduler is predictable, the schedule
// with full WCETs is the worst. For any other set, a simulation gives witnesses only.

#include "core/periodic/periodic_analysis.h"

#include "core/periodic/hyperperiod.h"
#include "core/periodic/repetition.h"
#include "core/request/scenarios.h"
#include "core/response/verdict.h"
#include "core/response/workers.h"

#include <algorithm>

namespace stepbound {
namespace {

constexpr std::int64_t jobsOfAGuess = 20'000;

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

/// Far enough for the schedule to settle in most cases. The limit on jobs usually comes first.
Time usualEnd(const TimedSet& set, const std::vector<Scenario>& scenarios) {
    Time longest;
    for (const TimedTask& task : set.tasks) {
        for (const TimedFrame& frame : task.frames) {
            longest = std::max(longest, frame.deadline + frame.separation + task.jitter);
        }
    }
    return latestOffsetOf(set.tasks) + hyperperiodOf(set, scenarios).value_or(limits::value * 100) * 2 + longest;
}

class PeriodicAnalysis {
public:
    PeriodicAnalysis(const TimedSet& set, const AnalysisOptions& options, const Policy& scheduler)
        : m_set(set), m_sporadic(set), m_options(options), m_scheduler(scheduler),
          m_isExact(options.method == Method::Exact), m_end(later(Clock::now(), options.search.budget)),
          m_scenarios(periodicScenarios(set)),
          m_jobs(jobsWithin(m_isExact ? options.search.budget : Budget(0)), options.search.stop) {
        m_sporadic.arrivals = mostGeneralArrivals;
    }

    Analysis run() && {
        startFromSporadicTest();
        if (!isSettled()) {
            closeOrGuess();
        }
        if (m_isExact && !isSettled()) {
            const Analysis searched = searchAsSporadic();
            tryScenariosOf(searched);
            noteWhyUndecided(searched);
        }
        return std::move(m_analysis);
    }

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] bool isSettled() const {
        const SearchProgress progress = progressOf(m_analysis);
        const bool wantsVerdict = m_options.proofOnly || (m_isExact && !m_options.wantsValues());
        return progress.closed == progress.frames || (wantsVerdict && m_analysis.verdict != Verdict::NotProven);
    }

    bool mayGoOn() {
        const bool may = m_jobs.spend(1) && (!m_isExact || Clock::now() < m_end);
        m_analysis.outOfTime = m_analysis.outOfTime || (m_isExact && !may);
        return may;
    }

    void startFromSporadicTest() {
        m_analysis = m_scheduler.analyse(m_sporadic, {.method = m_isExact ? Method::Mrbf : m_options.method,
                                                      .periods = m_options.periods,
                                                      .search = {.stop = m_options.search.stop}});
        m_analysis.method = m_options.method;
        m_analysis.excess.reset();
        m_analysis.dropWitnesses();
        for (TaskIndex index = 0; index < m_set.tasks.size(); ++index) {
            // A job that cannot come late in the schedule may be over before the overload has built up.
            const TimedTask& task = m_set.tasks[index];
            const std::vector<FrameIndex> late = task.reachableFrom(boundsOf(task).steepestCycle);
            for (FrameIndex frame = 0; FrameResult & result : m_analysis.tasks[index].frames) {
                result.overloaded = std::ranges::binary_search(late, frame++) && result.overloaded;
            }
        }
        passVerdicts(m_analysis, m_set);
    }

    /// Nothing about its jobs is left open but how early they end.
    [[nodiscard]] bool hasFixedJobs(TaskIndex index) const {
        const TimedTask& task = m_set.tasks[index];
        const bool hasDeadlinesAsWritten =
            !m_set.lenient || std::ranges::equal(task.frames, m_set.lenient->tasks[index].frames, {},
                                                 &TimedFrame::deadline, &TimedFrame::deadline);
        return (task.cyclic || task.hasOneScenario()) && task.jitter == zeroTime && task.blocking == zeroTime &&
               arrivesAsWritten(m_set, index) && (m_scheduler.ranksTasks() || hasDeadlinesAsWritten) &&
               std::ranges::none_of(m_analysis.tasks[index].frames, &FrameResult::overloaded);
    }

    /// Where tasks can tie, each needs a schedule of its own, in which it loses every tie.
    [[nodiscard]] std::int64_t schedulesToClose() const {
        return m_scheduler.ranksTasks() ? 1 : std::ssize(m_set.tasks);
    }

    /// The scenarios of the most tasks from the top that have one worst schedule, which repeats within so many jobs.
    [[nodiscard]] std::vector<Scenario> closableWithin(std::int64_t jobs) const {
        const std::int64_t most = std::min(mostJobsAtOnce, jobs / schedulesToClose());
        std::vector<Scenario> first;
        for (bool fits = m_scheduler.isPredictable(m_set); fits && first.size() < m_set.tasks.size();) {
            first.push_back(m_scenarios[first.size()]);
            fits = hasFixedJobs(first.size() - 1) && jobsToRepeat(m_set, first) < most;
            first.resize(first.size() - (fits ? 0 : 1));
        }
        return first.size() == m_set.tasks.size() || m_scheduler.onlyTasksAboveMatter(m_set) ? first
                                                                                             : std::vector<Scenario>();
    }

    /// Whether the schedule of these first tasks has repeated, and so given their worst responses.
    bool close(const std::vector<Scenario>& first) {
        for (std::int64_t turn = 0; turn < schedulesToClose(); ++turn) {
            const auto yields = m_scheduler.ranksTasks() ? std::nullopt : std::optional<TaskIndex>(turn);
            const auto schedule = mayGoOn() ? repeatingSchedule(m_set, first, yields, m_jobs) : std::nullopt;
            if (!schedule) {
                m_analysis.outOfTime = m_analysis.outOfTime || (m_isExact && m_jobs.left() <= 0);
                return false;
            }
            for (TaskIndex task = yields.value_or(0); task < (yields ? *yields + 1 : first.size()); ++task) {
                for (const FrameIndex frame : takeWorstJobs(*schedule, task, {.yields = yields.has_value()})) {
                    m_analysis.frame({task, frame}).upper = m_analysis.frame({task, frame}).lower();
                }
            }
        }
        return true;
    }

    void closeOrGuess() {
        const std::int64_t allowed = m_jobs.left();
        std::vector<Scenario> first = closableWithin(allowed);
        // A lower task whose schedule is slow to repeat must not cost those above it their proof.
        for (int tries = 3; !first.empty() && !close(first);) {
            const bool triesAgain = m_scheduler.onlyTasksAboveMatter(m_set) && --tries > 0;
            first.resize(triesAgain ? first.size() - 1 : 0);
            m_jobs = Effort(triesAgain ? allowed : m_jobs.left(), m_options.search.stop);
        }
        if (first.size() < m_set.tasks.size() && (m_isExact || m_analysis.verdict == Verdict::NotProven)) {
            // Half of the jobs are kept for other scenarios.
            const std::size_t most =
                m_isExact ? std::clamp(m_jobs.left() / 2, jobsOfAGuess, mostJobsAtOnce) : jobsOfAGuess;
            m_jobs = Effort(std::max(m_jobs.left(), 2 * jobsOfAGuess), m_options.search.stop);
            const Schedule schedule =
                simulateWithin(m_set, m_scenarios, {.until = usualEnd(m_set, m_scenarios), .mostJobs = most}, m_jobs);
            for (TaskIndex task = 0; task < m_set.tasks.size(); ++task) {
                takeWorstJobs(schedule, task, {.yields = false});
            }
        }
        passVerdicts(m_analysis, m_set);
    }

    /// Offers each frame's worst job as its witness, and lists the frames that had one.
    std::vector<FrameIndex> takeWorstJobs(const Schedule& schedule, TaskIndex task, const Arrangement& arrangement) {
        std::vector<FrameIndex> taken;
        for (FrameIndex frame = 0; const auto job : worstJobsOf(schedule, task, m_set.tasks[task].frames.size())) {
            if (FrameResult& result = m_analysis.frame({task, frame}); job && !result.overloaded) {
                offerWitness(result, witnessOf(schedule, {task, *job}, arrangement));
                taken.push_back(frame);
            }
            ++frame;
        }
        return taken;
    }

    void takeBounds(const Analysis& sporadic) {
        for (const FrameRef frame : m_set.frames()) {
            std::optional<Time>& known = m_analysis.frame(frame).upper;
            const std::optional<Time> upper = sporadic.frame(frame).upper;
            known = upper.value_or(never) < known.value_or(never) ? upper : known;
        }
        passVerdicts(m_analysis, m_set);
    }

    Analysis searchAsSporadic() {
        AnalysisOptions options = m_options;
        options.search.budget = (m_end - Clock::now()) * 3 / 4;
        options.search.resume = nullptr;
        if (options.search.onProgress) {
            options.search.onProgress = [&](const SearchProgress& progress) {
                takeBounds(progress.analysis);
                m_options.search.onProgress(progressOf(m_analysis));
            };
        }
        Analysis searched = m_scheduler.analyse(m_sporadic, options);
        takeBounds(searched);
        return searched;
    }

    /// Frames whose verdict is open come first.
    void tryScenariosOf(const Analysis& sporadic) {
        std::vector<FrameRef> frames = m_set.frames();
        std::ranges::stable_partition(
            frames, [&](FrameRef frame) { return m_analysis.frame(frame).verdict == Verdict::NotProven; });
        for (const FrameRef frame : frames) {
            if (m_analysis.frame(frame).closed() || !mayGoOn()) {
                continue;
            }
            const std::vector<Scenario> scenarios = scenariosFor(frame, sporadic.frame(frame).witness.get());
            // Each witness keeps a copy of them.
            m_jobs.spend(scenarios.size() * m_set.tasks[frame.task].frames.size());
            const SimulationOptions options{
                .until = usualEnd(m_set, scenarios), .mostJobs = jobsOfAGuess, .yields = frame.task};
            takeWorstJobs(simulateWithin(m_set, scenarios, options, m_jobs), frame.task, {.scenarios = scenarios});
        }
        passVerdicts(m_analysis, m_set);
    }

    // The frames of a sporadic witness are a good guess here too. A task that stops early only requests less, which is
    // harmless among independent tasks.
    [[nodiscard]] std::vector<Scenario> scenariosFor(FrameRef frame, const Witness* sporadic) const {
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
        return scenarios;
    }

    void noteWhyUndecided(const Analysis& sporadic) {
        const std::size_t closed = closableWithin(jobsWithin(m_options.search.budget)).size();
        const std::size_t closable = std::max(closed, closableWithin(jobsWithin(Budget::max())).size());
        const auto withMoreTime = std::span(m_analysis.tasks).subspan(closed, closable - closed);
        const bool timeMayDecide = m_analysis.outOfTime ||
                                   std::ranges::count(withMoreTime, Verdict::NotProven, &TaskResult::verdict) > 0 ||
                                   (sporadic.outOfTime && sporadic.verdict == Verdict::NotProven);
        m_analysis.outOfTime = timeMayDecide || closable > closed || sporadic.outOfTime;
        if (m_analysis.verdict == Verdict::NotProven) {
            m_analysis.undecided = timeMayDecide ? Undecided::OutOfTime : whyNoScheduleProves();
        }
    }

    Undecided whyNoScheduleProves() {
        const std::size_t tasks =
            m_scheduler.onlyTasksAboveMatter(m_set) ? m_analysis.frameAtFault()->task + 1 : m_set.tasks.size();
        for (TaskIndex task = 0; task < tasks; ++task) {
            if (!hasFixedJobs(task)) {
                return arrivesAsWritten(m_set, task) ? Undecided::SporadicBound : Undecided::Rounding;
            }
        }
        if (m_scheduler.isPredictable(m_set) || jobsToRepeat(m_set, m_scenarios) >= mostJobsAtOnce) {
            return m_scheduler.isPredictable(m_set) ? Undecided::LongHyperperiod : Undecided::SporadicBound;
        }
        const std::optional<Schedule> schedule = repeatingSchedule(m_set, m_scenarios, {}, m_jobs);
        return schedule && schedule->misses() == 0 ? Undecided::EarlyEnd : Undecided::SporadicBound;
    }

    const TimedSet& m_set;
    TimedSet m_sporadic;
    const AnalysisOptions& m_options;
    const Policy& m_scheduler;
    bool m_isExact;
    Clock::time_point m_end;
    std::vector<Scenario> m_scenarios;
    /// Those that may still be simulated.
    Effort m_jobs;
    Analysis m_analysis;
};

} // namespace

bool arrivesAsWritten(const TimedSet& set, TaskIndex task) {
    const TimedTask& safe = set.tasks[task];
    const TimedTask& lenient = set.lenient ? set.lenient->tasks[task] : safe;
    return safe.offset == lenient.offset && safe.edges == lenient.edges &&
           std::ranges::equal(safe.frames, lenient.frames, {}, &TimedFrame::separation, &TimedFrame::separation);
}

Analysis analysePeriodic(const TimedSet& set, const AnalysisOptions& options, const Policy& scheduler) {
    return PeriodicAnalysis(set, options, scheduler).run();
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
