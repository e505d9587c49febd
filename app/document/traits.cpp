#include "app/document/traits.h"

#include "core/analysis/policies.h"

namespace stepbound::app {

Traits Traits::of(const TaskSet& set) {
    const Policy& policy = policyOf(set);
    Traits traits{.test = policy.test(), .ranksTasks = policy.ranksTasks(), .exactArrivals = areExact(set.arrivals)};
    for (const Task& task : set.tasks) {
        traits.frames |= task.frames.size() > 1;
        traits.frameOrder |=
            task.order == FrameOrder::Graph || (task.order == FrameOrder::Cyclic && task.frames.size() > 1);
        traits.nonPreemptive |= !task.preemptive;
        traits.offsets |= task.offset != 0;
        traits.jitter |= task.jitter != 0;
        traits.typedBlocking |= task.blocking != 0;
        traits.ownCase |= task.offset != 0 || !task.delays.empty() || !task.scenarios.empty();
        for (const Frame& frame : task.frames) {
            traits.sections |= !frame.sections.empty();
        }
    }
    return traits;
}

} // namespace stepbound::app
