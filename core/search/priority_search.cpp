// Starts from the test's bounds and the steepest scenarios' responses, then shares the cores among the open frames.

#include "core/search/priority_search.h"

#include "core/response/priority_test.h"
#include "core/response/verdict.h"
#include "core/response/workers.h"
#include "core/search/frame_search.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace stepbound {
namespace {

using namespace std::chrono_literals;
using exact::Clock;

// About 130 MB of steps.
constexpr std::size_t mostStepsKept = 8'000'000;

void offerSteepestScenarios(const TimedSet& set, exact::Ledger& ledger, const std::stop_token& stop) {
    Workload above;
    EffortReserve effort(stop);
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        const TimedTask& task = set.tasks[index];
        const WorstRuns runs = effort.worstRunsOf(task, above);
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            if (runs.frames[frame].reached && !ledger.result({index, frame}).overloaded) {
                ledger.offerWitness({index, frame}, witnessOf(runs.frames[frame], frame));
            }
        }
        Workload::Share share = Workload::scenarioShare(task, steepestScenario(task));
        share.keepsUp = true;
        above.add(std::move(share));
    }
}

/// A frame's bound is also a bound on its first job.
void offerFirstJobBounds(const TimedSet& set, exact::Ledger& ledger) {
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        const TimedTask& task = set.tasks[index];
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            if (const auto upper = ledger.result({index, frame}).upper; upper && task.frames[frame].wcet > zeroTime) {
                const Time safePart = safePartOf(task, frame);
                ledger.offerFinishBound(index, task.blocking + task.frames[frame].wcet - safePart,
                                        *upper - task.jitter - safePart);
            }
        }
    }
}

/// How much of the time a frame deserves: an open one the more the likelier it is to miss, since one miss decides the
/// set, and any other the more the wider its gap is.
double promiseOf(const FrameResult& result, Time deadline) {
    const Time lower = std::max(result.lower().value_or(zeroTime), oneTick);
    const Time upper = result.upper.value_or(never);
    if (result.verdict == Verdict::NotProven) {
        return 64 * std::pow(std::clamp(Ratio::of(lower, deadline).toDouble() * Ratio::of(upper, deadline).toDouble(),
                                        0.7, 3.0),
                             4);
    }
    const double gap = std::min(Ratio::of(upper, lower).toDouble() - 1, 1.0);
    return 1 + 400.0 * gap * gap;
}

/// Hands out slices of time, to the frame that has had least for what it promises.
class WorkQueue {
public:
    WorkQueue(const TimedSet& set, const SearchOptions& options, exact::Ledger& ledger, Clock::time_point start)
        : m_set(set), m_options(options), m_ledger(ledger), m_halfTime(later(start, options.budget / 2)),
          m_end(later(start, options.budget)) {
        for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
            for (FrameIndex frame = 0; options.onlyTask.value_or(task) == task && frame < set.tasks[task].frames.size();
                 ++frame) {
                enqueue(m_entries.emplace_back(Entry{{set, {task, frame}, ledger}}));
            }
        }
    }

    [[nodiscard]] std::size_t waiting() const { return m_undecided.size() + m_decided.size(); }

    /// Once the work has returned.
    [[nodiscard]] bool wasCutShort() const { return !m_settled && waiting() > 0; }

    void work() {
        exact::Curves curves(m_set);
        while (Entry* entry = take()) {
            const Clock::time_point start = Clock::now();
            const Clock::duration length = std::clamp<Clock::duration>(entry->spent / 2, 4ms, 50ms);
            bool goesOn = false;
            try {
                goesOn = entry->search.advance(curves, {std::min(start + length, m_end), m_options.stop});
            } catch (const TimeOverflow&) {
                goesOn = false; // Its interval stays as it is.
            }
            entry->spent += Clock::now() - start;
            giveBack(*entry, goesOn);
        }
    }

private:
    struct Entry {
        exact::FrameSearch search;
        Clock::duration spent{};
        std::size_t size = 0;
    };
    using Queue = std::multimap<Clock::duration, Entry*>;

    void enqueue(Entry& entry, bool goesOn = true) {
        const FrameResult result = m_ledger.result(entry.search.frame());
        const bool wantsValues = m_options.goal == SearchOptions::Goal::Values;
        const bool undecided = result.verdict == Verdict::NotProven;
        m_settled = m_settled || (!wantsValues && result.verdict == Verdict::Unschedulable);
        if (goesOn && !result.closed() && (undecided || wantsValues)) {
            const bool focused = entry.search.frame() == m_options.focus;
            const double favour = (focused ? 8 : 1) * promiseOf(result, m_set.frame(entry.search.frame()).deadline);
            const auto turn = std::chrono::duration_cast<Clock::duration>((entry.spent + 1ms) / favour);
            (undecided ? m_undecided : m_decided).emplace(turn, &entry);
        }
    }

    // Verdicts come first, but one that will not yield must not take the whole budget from the values.
    Entry* take() {
        const std::scoped_lock lock(m_mutex);
        const Clock::time_point now = Clock::now();
        if (m_settled || waiting() == 0 || now >= m_end || m_options.stop.stop_requested()) {
            return nullptr;
        }
        const bool verdictFirst = !m_undecided.empty() && (m_decided.empty() || now < m_halfTime ||
                                                           m_undecided.begin()->first <= m_decided.begin()->first);
        Queue& queue = verdictFirst ? m_undecided : m_decided;
        return queue.extract(queue.begin()).mapped();
    }

    void giveBack(Entry& entry, bool goesOn) {
        const std::scoped_lock lock(m_mutex);
        m_stepsKept -= entry.size;
        if (!goesOn || m_stepsKept + entry.search.size() > mostStepsKept) {
            entry.search.forget();
        }
        entry.size = entry.search.size();
        m_stepsKept += entry.size;
        enqueue(entry, goesOn);
    }

    const TimedSet& m_set;
    const SearchOptions& m_options;
    exact::Ledger& m_ledger;
    Clock::time_point m_halfTime;
    Clock::time_point m_end;
    std::mutex m_mutex;
    std::deque<Entry> m_entries;
    Queue m_undecided;
    Queue m_decided;
    std::size_t m_stepsKept = 0;
    bool m_settled = false;
};

} // namespace

Analysis prioritySearch(const TimedSet& set, const SearchOptions& options) {
    const Clock::time_point start = Clock::now();
    exact::Ledger ledger(set, options.resume ? *options.resume : priorityTest(set, {.stop = options.stop}));
    offerSteepestScenarios(set, ledger, options.stop);
    offerFirstJobBounds(set, ledger);

    WorkQueue queue(set, options, ledger, start);
    const auto report = [&] { options.onProgress(progressOf(ledger.snapshot())); };
    runWorkers(
        options.threads, queue.waiting(), [&] { queue.work(); }, options.onProgress ? std::function(report) : nullptr);
    Analysis analysis = ledger.snapshot();
    analysis.outOfTime = queue.wasCutShort();
    return analysis;
}

} // namespace stepbound
