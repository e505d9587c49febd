#pragma once

#include "core/blocking/nesting.h"

namespace stepbound {

/// Under the stack resource policy: for each resource, the shortest relative deadline among the frames that use it.
inline std::vector<Time> deadlineCeilingsOf(const TimedSet& set) {
    std::vector<Time> ceilings(set.resources.size(), never);
    forEachSection(set, [&](SectionRef at, const TimedSection& section) {
        ceilings[section.resource] = std::min(ceilings[section.resource], set.frame(at.frame).deadline);
    });
    return ceilings;
}

} // namespace stepbound
