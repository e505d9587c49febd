#include "core/response/analysis.h"

#include "core/request/scenarios.h"
#include "core/response/options.h"

#include <algorithm>

namespace stepbound {

std::optional<Decimal> FrameResult::bound(Tick tick, const Decimal& deadline) const {
    if (!upper) {
        return std::nullopt;
    }
    return meetsDeadline ? std::min(tick.toDecimal(*upper), deadline) : tick.toDecimal(*upper);
}

std::optional<FrameRef> Analysis::frameAtFault() const {
    for (TaskIndex task = 0; verdict != Verdict::Schedulable && task < tasks.size(); ++task) {
        const auto& frames = tasks[task].frames;
        if (const auto found = std::ranges::find(frames, verdict, &FrameResult::verdict); found != frames.end()) {
            return FrameRef{task, static_cast<FrameIndex>(found - frames.begin())};
        }
    }
    return std::nullopt;
}

double Analysis::utilisation() const {
    double sum = 0;
    for (const TaskResult& task : tasks) {
        sum += task.slope.toDouble();
    }
    return sum;
}

void Analysis::dropWitnesses() {
    for (TaskResult& task : tasks) {
        for (FrameResult& frame : task.frames) {
            frame.witness.reset();
        }
    }
}

void Analysis::sumUpVerdicts() {
    verdict = Verdict::Schedulable;
    for (TaskResult& task : tasks) {
        task.verdict = std::ranges::max_element(task.frames, {}, &FrameResult::verdict)->verdict;
        verdict = std::max(verdict, task.verdict);
    }
}

SearchProgress progressOf(Analysis analysis) {
    SearchProgress progress{std::move(analysis)};
    for (const TaskResult& task : progress.analysis.tasks) {
        for (const FrameResult& frame : task.frames) {
            ++progress.frames;
            progress.decided += frame.verdict != Verdict::NotProven ? 1 : 0;
            progress.closed += frame.closed() ? 1 : 0;
        }
    }
    return progress;
}

Time finishOf(const Witness& witness, const TimedTask& analysed) {
    Time finish = witness.response - analysed.jitter + (witness.arrangement ? witness.arrangement->delay : zeroTime);
    for (std::size_t job = 1; job < witness.ownJobs.size(); ++job) {
        finish += *analysed.separation(witness.ownJobs[job - 1], witness.ownJobs[job]);
    }
    return finish;
}

std::vector<Scenario> scenariosOf(const Witness& witness, const TimedSet& set, TaskIndex analysed) {
    if (witness.arrangement) {
        const std::vector<Scenario> all =
            witness.arrangement->scenarios.empty() ? periodicScenarios(set) : witness.arrangement->scenarios;
        return {all.begin(), all.begin() + static_cast<std::ptrdiff_t>(analysed) + 1};
    }
    std::vector<Scenario> scenarios;
    for (TaskIndex task = 0; task < analysed; ++task) {
        const auto listed = witness.above.find(task);
        scenarios.push_back(listed != witness.above.end() ? listed->second : steepestScenario(set.tasks[task]));
    }
    scenarios.push_back({witness.ownJobs});
    return scenarios;
}

} // namespace stepbound
