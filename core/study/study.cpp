#include "core/study/study.h"

#include "core/analysis/analyse.h"
#include "core/response/workers.h"

#include <algorithm>
#include <atomic>
#include <mutex>

namespace stepbound {
namespace {

TimedSet collapsed(TimedSet set) {
    for (TimedTask& task : set.tasks) {
        const TimedFrame worst{task.largestWcet(),
                               std::ranges::min(task.frames, {}, &TimedFrame::separation).separation,
                               task.shortestDeadline()};
        task = {.frames = {worst}};
    }
    return set;
}

std::optional<double> pessimismOf(const TimedSet& set, const Analysis& test, const StudyOptions& options,
                                  const std::stop_token& stop) {
    const FrameRef lowest{set.tasks.size() - 1, 0};
    const std::optional<Time> bound = test.frame(lowest).upper;
    if (!bound) {
        return std::nullopt;
    }
    const SearchOptions search{
        .budget = options.budget, .threads = 1, .focus = lowest, .onlyTask = lowest.task, .stop = stop};
    const FrameResult exact = analyse(set, {Method::Exact, 1, search}).frame(lowest);
    return exact.closed() ? std::optional(Ratio::of(*bound, *exact.upper).toDouble()) : std::nullopt;
}

SetOutcome judge(const StudyOptions& options, const Decimal& utilisation, std::uint64_t index,
                 const std::stop_token& stop) {
    const TimedSet set = timed(studySet(options, utilisation, index));
    const auto accepts = [&](const TimedSet& tested, std::optional<int> periods) {
        const Verdict verdict =
            analyse(tested, {periods ? Method::Approximation : Method::Mrbf, periods.value_or(1), {.stop = stop}, true})
                .verdict;
        return std::min(verdict, Verdict::NotProven);
    };
    const auto test = std::make_shared<const Analysis>(analyse(set, {.search = {.stop = stop}}));
    const SearchOptions search{
        .budget = options.budget, .goal = SearchOptions::Goal::Verdict, .threads = 1, .resume = test, .stop = stop};
    return {index,
            {accepts(collapsed(set), {}), accepts(set, 1), accepts(set, options.periods), test->verdict,
             analyse(set, {Method::Exact, 1, search, true}).verdict},
            pessimismOf(set, *test, options, stop)};
}

} // namespace

std::optional<std::size_t> SetOutcome::pessimismBin(int binPercent) const {
    constexpr double noise = 1e-9;
    return pessimism ? std::optional(static_cast<std::size_t>((*pessimism - 1) * 100 / binPercent + noise))
                     : std::nullopt;
}

std::size_t StudyPoint::accepted(StudyTest test) const {
    return std::ranges::count(sets, Verdict::Schedulable, [&](const SetOutcome& set) { return set.verdict(test); });
}

std::size_t StudyPoint::undecided() const {
    return std::ranges::count(sets, Verdict::NotProven,
                              [](const SetOutcome& set) { return set.verdict(StudyTest::Exact); });
}

std::optional<StudyPoint::Disagreement> StudyPoint::disagreement(StudyTest test) const {
    auto others = studyTests;
    std::ranges::stable_sort(
        others, {}, [&](StudyTest other) { return std::abs(static_cast<int>(other) - static_cast<int>(test)); });
    for (const StudyTest other : others) {
        for (const SetOutcome& set : sets) {
            const bool accepts = set.verdict(test) == Verdict::Schedulable;
            if (accepts != (set.verdict(other) == Verdict::Schedulable)) {
                return Disagreement{set.index, accepts ? test : other, accepts ? other : test};
            }
        }
    }
    return std::nullopt;
}

std::size_t Study::setsJudged() const {
    std::size_t count = 0;
    for (const StudyPoint& point : points) {
        count += point.sets.size();
    }
    return count;
}

std::vector<std::size_t> Study::pessimismHistogram(int binPercent) const {
    std::vector<std::size_t> bins;
    for (const StudyPoint& point : points) {
        for (const SetOutcome& set : point.sets) {
            if (const auto bin = set.pessimismBin(binPercent)) {
                bins.resize(std::max(bins.size(), *bin + 1));
                ++bins[*bin];
            }
        }
    }
    return bins;
}

TaskSet studySet(const StudyOptions& options, const Decimal& utilisation, std::uint64_t index) {
    GeneratorOptions generator = options.generator;
    generator.utilisation = utilisation;
    return generate(generator, index);
}

Study runStudy(const StudyOptions& options, const std::stop_token& stop,
               const std::function<void(const Study&)>& onProgress) {
    Study study;
    for (const Decimal& utilisation : options.utilisations) {
        studySet(options, utilisation, options.firstIndex); // Bad options throw here, before any work.
        study.points.push_back({utilisation});
    }
    const std::size_t jobs = study.points.size() * options.sets;
    std::atomic<std::size_t> nextJob = 0;
    std::mutex mutex;
    const auto work = [&] {
        for (std::size_t job = nextJob++; job < jobs; job = nextJob++) {
            StudyPoint& point = study.points[job % study.points.size()];
            const SetOutcome outcome =
                judge(options, point.utilisation, options.firstIndex + job / study.points.size(), stop);
            if (stop.stop_requested()) {
                return;
            }
            const std::scoped_lock lock(mutex);
            point.sets.insert(std::ranges::upper_bound(point.sets, outcome.index, {}, &SetOutcome::index), outcome);
        }
    };
    const auto snapshot = [&] {
        const std::scoped_lock lock(mutex);
        return study;
    };
    const auto report = [&] { onProgress(snapshot()); };
    runWorkers(options.threads, jobs, work, onProgress ? std::function(report) : nullptr);
    return study;
}

} // namespace stepbound
