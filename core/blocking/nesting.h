#pragma once

// The order in which resources are taken inside each other.

#include "core/model/timed_set.h"

namespace stepbound {

/// A cycle in that order, as Analysis::nestingCycle gives it. Empty if there is none, or the protocol prevents
/// deadlock.
std::vector<SectionRef> nestingCycleOf(const TimedSet& set);

/// The ceilings, after each resource has also got those of all that it is taken inside, through any chain.
std::vector<TaskIndex> passedInwards(std::vector<TaskIndex> ceilings, const TimedSet& set);

/// Calls `visit` with the place of every section and the section, from the highest task down.
template <typename Visit>
void forEachSection(const TimedSet& set, Visit visit) {
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            for (std::size_t item = 0; const TimedSection& section : set.tasks[task].frames[frame].sections) {
                visit(SectionRef{{task, frame}, item++}, section);
            }
        }
    }
}

} // namespace stepbound
