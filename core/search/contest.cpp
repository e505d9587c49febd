#include "core/search/contest.h"

#include <algorithm>

namespace stepbound::exact {
namespace {

constexpr std::size_t mostLevels = 500;
constexpr std::size_t mostSteps = 400'000;

/// Nothing if it has more than `room` steps.
std::optional<Staircase> envelopeOf(const Workload::Share& mrbf, Time horizon, std::size_t room) {
    Staircase envelope;
    for (Time after; after < horizon;) {
        if (envelope.size() == room) {
            return std::nullopt;
        }
        const Plateau plateau = mrbf.curve->plateauAt(after + oneTick + mrbf.jitter);
        envelope.push_back({after, plateau.value});
        after = plateau.until - mrbf.jitter;
    }
    return envelope;
}

Staircase sumOf(const std::vector<Contender>& tasks) {
    std::vector<Step> rises;
    for (const Contender& task : tasks) {
        Time before;
        for (const Step& step : task.envelope) {
            rises.push_back({step.after, step.value - before});
            before = step.value;
        }
    }
    std::ranges::sort(rises, {}, &Step::after);
    Staircase sum{Step{}};
    for (const Step& rise : rises) {
        raise(sum, rise.after, sum.back().value + rise.value);
    }
    return sum;
}

} // namespace

TaskShape::TaskShape(const TimedTask& task)
    : graph(task), jitter(task.jitter), levels(allScenarios(task, Time(INT64_MAX / 4), mostLevels)) {
    const Line upper = boundsOf(task).upper;
    for (const MoveGraph::Move& move : graph.moves()) {
        swing = std::max(swing, upper.slope.floorOf(move.separation) - move.wcet);
    }
    swing = task.hasOneScenario() ? zeroTime : swing + upper.intercept;
}

const Workload::Share& Curves::mrbfOf(TaskIndex task) {
    while (m_mrbfs.size() <= task) {
        m_mrbfs.push_back(Workload::mrbfShare(m_set.tasks[m_mrbfs.size()], {}, m_limit));
    }
    return m_mrbfs[task];
}

Workload Curves::mrbfsAbove(TaskIndex task) {
    Workload workload;
    workload.reserve(task);
    for (TaskIndex higher = 0; higher < task; ++higher) {
        workload.add(mrbfOf(higher));
    }
    return workload;
}

std::shared_ptr<const Contest> Curves::contestAbove(TaskIndex task, Time horizon) {
    Contest contest{.horizon = horizon};
    std::size_t room = mostSteps;
    for (TaskIndex higher = 0; higher < task; ++higher) {
        std::optional<Staircase> envelope = envelopeOf(mrbfOf(higher), horizon, room);
        if (!envelope) {
            return nullptr;
        }
        room -= envelope->size();
        if (m_shapes.size() == higher) {
            m_shapes.push_back(std::make_shared<const TaskShape>(m_set.tasks[higher]));
        }
        contest.tasks.push_back({m_shapes[higher], std::move(*envelope)});
        contest.bySize.push_back(higher);
    }
    contest.sum = sumOf(contest.tasks);
    std::ranges::stable_sort(contest.bySize, std::greater(), [&](TaskIndex index) { return m_shapes[index]->swing; });
    return std::make_shared<const Contest>(std::move(contest));
}

} // namespace stepbound::exact
