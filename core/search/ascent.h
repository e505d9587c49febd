#pragma once

#include "core/model/random.h"
#include "core/search/interference.h"

namespace stepbound::exact {

/// Looks for scenarios that keep the processor busy for longer, by choosing one task's anew at a time: the heaviest
/// under weights that lie where the others leave least slack. It proves nothing; a Combination judges what it finds.
class Ascent {
public:
    /// One for each task above. An empty one stands for the steepest.
    Ascent(std::vector<Scenario> scenarios, std::uint64_t seed) : m_scenarios(std::move(scenarios)), m_random(seed) {}

    /// True if, as far as the sampled instants show, the scenarios now keep the work from being served by the last.
    /// It gives up after `patience` rounds in a row that gain nothing.
    bool climb(Curves& curves, const SampledTasks& samples, Time work, int patience, const Slice& slice);

    [[nodiscard]] int fruitlessRounds() const { return m_fruitlessRounds; }
    /// Each goes on for a while past the last sampled instant.
    [[nodiscard]] const std::vector<Scenario>& scenarios() const { return m_scenarios; }

private:
    /// Between 0 and 1.
    double chance();
    /// Takes the task's heaviest scenario if that lessens the squares by which the slacks fall short of the level.
    void rechoose(Curves& curves, const SampledTasks& samples, std::size_t which, double level);

    std::vector<Scenario> m_scenarios;
    Random m_random;
    std::pair<Time, Time> m_question;
    double m_bestSlack = 0;
    int m_fruitlessRounds = 0;
    /// How often each instant has been too tight of late, which makes it count for more.
    std::vector<double> m_stress;

    // During a climb, at each instant: what each task with a choice requests, and by how much all exceed the time.
    std::vector<std::vector<double>> m_shares;
    std::vector<double> m_slacks;
    std::vector<std::int64_t> m_room;
};

} // namespace stepbound::exact
