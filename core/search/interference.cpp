#include "core/search/interference.h"

#include "core/request/rbf.h"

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

Staircase sumOf(const std::vector<InterferingTask>& tasks) {
    std::vector<Step> rises;
    for (const InterferingTask& task : tasks) {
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

template <typename CurveOf>
std::vector<Time> sumAt(const SampledTasks& samples, const TimedSet& set, CurveOf curveOf) {
    std::vector<Time> sums(samples.instants.size());
    for (const TaskIndex task : samples.others) {
        const auto curve = curveOf(task);
        Plateau plateau;
        for (std::size_t place = 0; place < sums.size(); ++place) {
            const Time own = samples.instants[place] + set.tasks[task].jitter;
            plateau = own > plateau.until ? curve->plateauAt(own) : plateau;
            sums[place] += plateau.value;
        }
    }
    return sums;
}

} // namespace

TaskShape::TaskShape(const TimedTask& task)
    : graph(task), jitter(task.jitter), levels(allScenarios(task, Time(INT64_MAX / 4), mostLevels)),
      steepest(steepestScenario(task)), steepestNext(task.frames.size()) {
    const Line upper = boundsOf(task).upper;
    for (const MoveGraph::Move& move : graph.moves()) {
        swing = std::max(swing, upper.slope.floorOf(move.separation) - move.wcet);
    }
    swing = task.hasOneScenario() ? zeroTime : swing + upper.intercept;
    slope = upper.slope;
    for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
        const auto onCycle = std::ranges::find(steepest.frames, frame);
        const std::vector<FrameIndex> next = task.anyOrder ? steepest.frames : task.successors(frame);
        if (onCycle != steepest.frames.end()) {
            steepestNext[frame] = steepest.frameOfJob(onCycle - steepest.frames.begin() + 1);
        } else if (!next.empty()) {
            const auto back = std::ranges::find_first_of(next, steepest.frames);
            steepestNext[frame] = back != next.end() ? *back : next.front();
        }
    }
}

const TaskShape& Curves::shapeOf(TaskIndex task) {
    while (m_shapes.size() <= task) {
        m_shapes.push_back(std::make_shared<const TaskShape>(m_set.tasks[m_shapes.size()]));
    }
    return *m_shapes[task];
}

const SampledTasks& Curves::samplesAbove(TaskIndex task, Time end) {
    if (m_samples.task == task && !m_samples.instants.empty() && m_samples.instants.back() == end) {
        return m_samples;
    }
    m_mrbfsOfOthers.clear();
    m_steepestOfOthers.clear();
    SampledTasks samples{task, instantsUpTo(end)};
    for (TaskIndex higher = 0; higher < task; ++higher) {
        const TaskShape& shape = shapeOf(higher);
        if (auto path = WeightedPath::of(shape.graph, shape.slope, shape.jitter, samples.instants)) {
            samples.paths.emplace_back(higher, std::move(*path));
        } else {
            samples.others.push_back(higher);
        }
    }
    return m_samples = std::move(samples);
}

const std::vector<Time>& Curves::mrbfsOfOthers(const SampledTasks& samples) {
    if (m_mrbfsOfOthers.empty()) {
        m_mrbfsOfOthers = sumAt(samples, m_set, [&](TaskIndex task) { return mrbfOf(task).curve; });
    }
    return m_mrbfsOfOthers;
}

const std::vector<Time>& Curves::steepestOfOthers(const SampledTasks& samples) {
    if (m_steepestOfOthers.empty()) {
        m_steepestOfOthers = sumAt(samples, m_set, [&](TaskIndex task) {
            return std::make_unique<Rbf>(m_set.tasks[task], shapeOf(task).steepest);
        });
    }
    return m_steepestOfOthers;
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

std::shared_ptr<const InterferingTasks> Curves::tasksAbove(TaskIndex task, Time horizon) {
    InterferingTasks interfering{.horizon = horizon};
    std::size_t room = mostSteps;
    for (TaskIndex higher = 0; higher < task; ++higher) {
        std::optional<Staircase> envelope = envelopeOf(mrbfOf(higher), horizon, room);
        if (!envelope) {
            return nullptr;
        }
        room -= envelope->size();
        shapeOf(higher);
        interfering.tasks.push_back({m_shapes[higher], std::move(*envelope)});
        interfering.bySize.push_back(higher);
    }
    interfering.sum = sumOf(interfering.tasks);
    std::ranges::stable_sort(interfering.bySize, std::greater(),
                             [&](TaskIndex index) { return m_shapes[index]->swing; });
    return std::make_shared<const InterferingTasks>(std::move(interfering));
}

} // namespace stepbound::exact
