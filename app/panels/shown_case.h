#pragma once

// The releases that the panels show for the selected frame, and how they stand to its worst case.

#include "app/panels/scene.h"
#include "core/schedule/arrangement.h"

namespace stepbound::app {

/// Ready for the simulator. For the user's own releases, `job` means nothing. Throws TimeOverflow.
WorstCase shownCaseOf(const Scene& scene);
/// Null for the user's own releases, and while none is known.
std::shared_ptr<const Witness> shownWitness(const Scene& scene);

/// The set with these as the chosen scenarios of its first tasks.
std::shared_ptr<const TimedSet> following(TimedSet set, const std::vector<Scenario>& scenarios);

/// Names a frame that can miss its deadline, if the focus frame cannot. Otherwise empty.
QString missElsewhere(const Scene& scene);

/// What to say of one job of the focus frame, so that a mild case is never taken for the worst.
struct JobStanding {
    /// `response` is in the scene's ticks.
    JobStanding(const Scene& scene, Time response);

    /// Unschedulable if this job misses, and Schedulable only if the frame never does. Nothing for a job that is in
    /// time although others may not be.
    std::optional<Verdict> verdict;
    /// "worst 326.86"; empty if this job is the worst.
    QString beside;
    /// One or two sentences on the deadline and the worst case.
    QString judgement;
};

} // namespace stepbound::app
