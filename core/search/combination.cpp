#include "core/search/combination.h"

#include "core/request/rbf.h"
#include "core/request/scenarios.h"
#include "core/response/verdict.h"

namespace stepbound::exact {

Combination::Combination(const TimedSet& set, TaskIndex task, std::vector<Scenario> scenarios)
    : m_set(set), m_task(set.tasks[task]), m_scenarios(std::move(scenarios)) {
    for (TaskIndex higher = 0; higher < task; ++higher) {
        m_isSteepest.push_back(set.tasks[higher].hasOneScenario() || m_scenarios[higher].frames.empty());
        if (m_isSteepest.back()) {
            m_scenarios[higher] = steepestScenario(set.tasks[higher]);
        }
    }
    loadScenarios();
}

void Combination::loadScenarios() {
    m_above = {};
    m_above.reserve(m_scenarios.size());
    for (TaskIndex higher = 0; higher < m_scenarios.size(); ++higher) {
        m_above.add(Workload::scenarioShare(m_set.tasks[higher], m_scenarios[higher]));
    }
}

std::size_t Combination::jobsBefore(TaskIndex higher, Time t) const {
    const Workload::Share& share = m_above.shares()[higher];
    return static_cast<const Rbf&>(*share.curve).jobsBefore(t + share.jitter);
}

void Combination::startAtLastIdleInstant(const std::vector<FrameIndex>& run, FrameIndex next) {
    Effort effort(effortForOneTask);
    Time work;
    Time length;
    for (std::size_t job = 0; job < run.size(); ++job) {
        work += m_task.frames[run[job]].wcet;
        length += *m_task.separation(run[job], job + 1 < run.size() ? run[job + 1] : next);
        const std::optional<Time> finish = m_above.finish(m_task.blocking + work, effort);
        if (!finish || *finish + m_task.jitter > length) {
            continue;
        }
        for (TaskIndex higher = 0; higher < m_scenarios.size(); ++higher) {
            if (auto& frames = m_scenarios[higher].frames; !m_isSteepest[higher]) {
                frames.erase(frames.begin(), frames.begin() + static_cast<std::ptrdiff_t>(jobsBefore(higher, *finish)));
            }
        }
        loadScenarios();
        work = length = zeroTime;
    }
}

WorstRuns Combination::worstRuns(const std::stop_token& stop) {
    Effort effort(effortForOneTask, stop);
    return stepbound::worstRuns(m_task, m_above, effort);
}

std::shared_ptr<const Witness> Combination::witness(const WorstRun& run, FrameIndex frame) const {
    const Time finish = *run.reached - m_task.jitter + run.length;
    std::map<TaskIndex, Scenario> above;
    for (TaskIndex higher = 0; higher < m_scenarios.size(); ++higher) {
        if (!m_isSteepest[higher]) {
            const auto first = m_scenarios[higher].frames.begin();
            above[higher].frames.assign(first, first + static_cast<std::ptrdiff_t>(jobsBefore(higher, finish)));
        }
    }
    return witnessOf(run, frame, std::move(above));
}

} // namespace stepbound::exact
