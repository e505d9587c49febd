#include "core/search/overrun_search.h"

#include <algorithm>

namespace stepbound::exact {
namespace {

/// Both lists rise; so does the result, in which no floor is implied by another.
std::vector<Floor> together(const std::vector<Floor>& left, const std::vector<Floor>& right) {
    std::vector<Floor> all(left.size() + right.size());
    std::ranges::merge(left, right, all.begin());
    std::size_t kept = 0;
    for (const Floor floor : all) {
        if (kept == 0 || floor.work > all[kept - 1].work) {
            kept -= kept > 0 && all[kept - 1].instant == floor.instant ? 1 : 0;
            all[kept++] = floor;
        }
    }
    all.resize(kept);
    return all;
}

/// What a task must request where the slack is below `matters`, if the others request all that they may.
template <typename Slacks>
std::vector<Floor> floorsFrom(const Slacks& slacks, const Staircase& envelope, Time matters) {
    std::vector<Floor> floors;
    std::size_t step = 0;
    for (const auto& [instant, amount] : slacks) {
        if (amount >= matters) {
            continue;
        }
        while (step + 1 < envelope.size() && envelope[step + 1].after < instant) {
            ++step;
        }
        if (const Time work = envelope[step].value - amount; floors.empty() || work > floors.back().work) {
            floors.push_back({instant, work});
        }
    }
    return floors;
}

/// The highest value below `limit` that some RBF of the task has at the instant, or a bound on it.
Time levelBelow(const InterferingTask& task, Time instant, Time limit) {
    const Time own = instant + task.shape->jitter;
    if (own > task.shape->levels.completeUntil) {
        return limit - oneTick;
    }
    Time level;
    for (const ReachableJob& job : task.shape->levels.jobs) {
        if (job.release < own && own <= job.next && job.after < limit) {
            level = std::max(level, job.after);
        }
    }
    return level;
}

} // namespace

OverrunSearch::OverrunSearch(std::shared_ptr<const InterferingTasks> interfering, Time work, Time target)
    : m_interfering(std::move(interfering)), m_work(work), m_target(target) {
    Node& root = m_open.emplace_back(Node{.sum = m_interfering->sum});
    for (const InterferingTask& task : m_interfering->tasks) {
        root.domains.push_back(std::make_shared<const Domain>(
            Domain{task.envelope, {}, std::make_shared<const Survival>(task, std::vector<Floor>())}));
    }
}

// The slack is least just before each jump, and at the target.
std::vector<OverrunSearch::Slack> OverrunSearch::slacksOf(const Staircase& sum) const {
    std::vector<Slack> slacks;
    slacks.reserve(sum.size());
    const Time spare = m_work - oneTick;
    for (std::size_t step = 0; step < sum.size() && sum[step].after < m_target; ++step) {
        const Time end = step + 1 < sum.size() ? std::min(sum[step + 1].after, m_target) : m_target;
        slacks.push_back({end, spare + sum[step].value - end});
    }
    return slacks;
}

OverrunSearch::Narrowing OverrunSearch::narrow(Node& node, TaskIndex task, const std::vector<Floor>& moreFloors) const {
    const InterferingTask& interfering = m_interfering->tasks[task];
    const Domain& domain = *node.domains[task];
    std::vector<Floor> floors = together(domain.floors, moreFloors);
    if (floors == domain.floors) {
        return Narrowing::Same;
    }
    auto survival = std::make_shared<const Survival>(interfering, floors);
    const std::optional<Staircase> surviving = survival->envelope(m_interfering->horizon);
    if (!surviving) {
        return Narrowing::Empty;
    }
    Staircase envelope = lowerOf(domain.envelope, *surviving);
    const bool narrowed = envelope != domain.envelope;
    if (narrowed) {
        node.sum = replaced(node.sum, domain.envelope, envelope);
    }
    node.domains[task] =
        std::make_shared<const Domain>(Domain{std::move(envelope), std::move(floors), std::move(survival)});
    return narrowed ? Narrowing::Narrowed : Narrowing::Same;
}

std::optional<OverrunSearch::Outcome> OverrunSearch::propagate(Node& node, const Slice& slice) const {
    // Later rounds gain little, and splitting goes on from where they stop.
    constexpr int mostRounds = 3;
    std::vector<Slack> slacks = slacksOf(node.sum);
    const auto isRefuted = [&] { return std::ranges::min(slacks, {}, &Slack::amount).amount < zeroTime; };
    if (isRefuted()) {
        return Outcome::Impossible;
    }
    bool narrowed = true;
    for (int round = 0; narrowed && round < mostRounds; ++round) {
        narrowed = false;
        for (const TaskIndex task : m_interfering->bySize) {
            if (slice.isOver()) {
                return Outcome::Paused;
            }
            const Narrowing narrowing = narrow(
                node, task, floorsFrom(slacks, node.domains[task]->envelope, m_interfering->tasks[task].shape->swing));
            if (narrowing == Narrowing::Narrowed) {
                narrowed = true;
                slacks = slacksOf(node.sum);
            }
            if (narrowing == Narrowing::Empty || (narrowing == Narrowing::Narrowed && isRefuted())) {
                return Outcome::Impossible;
            }
        }
    }
    return std::nullopt;
}

// Fixes the tasks' scenarios one by one, largest jobs first, until all fit or the sum falls short somewhere.
std::optional<OverrunSearch::Outcome> OverrunSearch::dive(const Slice& slice) {
    const Node& node = m_open.back();
    Staircase sum = node.sum;
    std::vector<Slack> slacks = slacksOf(sum);
    Slack least = std::ranges::min(slacks, {}, &Slack::amount);
    std::vector<Staircase> curves(node.domains.size());
    m_found.resize(node.domains.size());
    for (const TaskIndex task : m_interfering->bySize) {
        if (slice.isOver()) {
            return Outcome::Paused;
        }
        const InterferingTask& interfering = m_interfering->tasks[task];
        const Domain& domain = *node.domains[task];
        const std::vector<Floor> floors = together(
            domain.floors, floorsFrom(slacks, domain.envelope, least.amount + interfering.shape->swing + oneTick));
        Path path = Survival(interfering, floors).safestPath(*domain.survival, m_interfering->horizon);
        m_found[task].frames = std::move(path.frames);
        curves[task] = lowerOf(path.curve, domain.envelope);
        sum = replaced(sum, domain.envelope, curves[task]);
        slacks = slacksOf(sum);
        least = std::ranges::min(slacks, {}, &Slack::amount);
        if (least.amount < zeroTime) {
            break;
        }
    }
    if (least.amount >= zeroTime) {
        return Outcome::Found;
    }
    const auto shortfall = [&](TaskIndex task) {
        return curves[task].empty()
                   ? zeroTime
                   : valueAt(node.domains[task]->envelope, least.instant) - valueAt(curves[task], least.instant);
    };
    const TaskIndex culprit = std::ranges::max(m_interfering->bySize, {}, shortfall);
    split(culprit, least.instant, valueAt(curves[culprit], least.instant));
    return std::nullopt;
}

// Either the task has requested at least halfway from `reached` to its envelope by the instant, or it has not.
void OverrunSearch::split(TaskIndex task, Time instant, Time reached) {
    const InterferingTask& interfering = m_interfering->tasks[task];
    Node high = m_open.back();
    Node& low = m_open.back();
    const std::shared_ptr<const Domain> domain = low.domains[task];
    const Time halfway = reached + Time(((valueAt(domain->envelope, instant) - reached).ticks() + 1) / 2);

    Staircase lowEnvelope = capped(domain->envelope, instant, levelBelow(interfering, instant, halfway));
    low.sum = replaced(low.sum, domain->envelope, lowEnvelope);
    low.domains[task] =
        std::make_shared<const Domain>(Domain{std::move(lowEnvelope), domain->floors, domain->survival});

    if (narrow(high, task, {{instant, halfway}}) != Narrowing::Empty) {
        m_open.push_back(std::move(high));
    }
}

OverrunSearch::Outcome OverrunSearch::advance(const Slice& slice) {
    while (!m_open.empty() && m_target < m_interfering->horizon) {
        std::optional<Outcome> outcome = propagate(m_open.back(), slice);
        if (outcome == Outcome::Impossible) {
            m_open.pop_back();
            continue;
        }
        outcome = outcome ? outcome : dive(slice);
        if (outcome) {
            return *outcome;
        }
    }
    m_open.clear();
    return Outcome::Impossible;
}

Time OverrunSearch::upperBound() const {
    Time bound = m_target;
    for (const Node& node : m_open) {
        bound = std::max(bound, firstIdleInstant(node.sum, m_work));
    }
    return bound;
}

std::size_t OverrunSearch::size() const {
    return 2 * (m_open.size() + 1) * m_interfering->sum.size();
}

} // namespace stepbound::exact
