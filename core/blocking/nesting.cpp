#include "core/blocking/nesting.h"

#include <algorithm>

namespace stepbound {
namespace {

/// For each resource, the sections that lie directly inside one on it.
std::vector<std::vector<SectionRef>> innerSectionsOf(const TimedSet& set) {
    std::vector<std::vector<SectionRef>> inner(set.resources.size());
    forEachSection(set, [&](SectionRef at, const TimedSection& section) {
        if (section.outer) {
            inner[set.section({at.frame, *section.outer}).resource].push_back(at);
        }
    });
    return inner;
}

} // namespace

std::vector<SectionRef> nestingCycleOf(const TimedSet& set) {
    if (!rulesOf(set.protocol).mayDeadlock()) {
        return {};
    }
    const std::vector<std::vector<SectionRef>> inner = innerSectionsOf(set);
    // A search in depth: how many of each resource's inner sections it has followed, and whether it is on the path.
    std::vector<std::size_t> followed(inner.size());
    std::vector<bool> onPath(inner.size());
    for (ResourceIndex root = 0; root < inner.size(); ++root) {
        for (std::vector<ResourceIndex> path{root}; !path.empty();) {
            const ResourceIndex outer = path.back();
            onPath[outer] = followed[outer] < inner[outer].size();
            if (!onPath[outer]) {
                path.pop_back();
                continue;
            }
            const ResourceIndex next = set.section(inner[outer][followed[outer]++]).resource;
            if (onPath[next]) {
                std::vector<SectionRef> cycle;
                std::transform(std::ranges::find(path, next), path.end(), std::back_inserter(cycle),
                               [&](ResourceIndex each) { return inner[each][followed[each] - 1]; });
                return cycle;
            }
            path.push_back(next);
        }
    }
    return {};
}

std::vector<TaskIndex> passedInwards(std::vector<TaskIndex> ceilings, const TimedSet& set) {
    const std::vector<std::vector<SectionRef>> inner = innerSectionsOf(set);
    // Resources are numbered by first use, so the highest ceilings are passed on first, and none is raised twice.
    for (ResourceIndex root = 0; root < inner.size(); ++root) {
        for (std::vector<ResourceIndex> raised{root}; !raised.empty();) {
            const ResourceIndex outer = raised.back();
            raised.pop_back();
            for (const SectionRef at : inner[outer]) {
                if (const ResourceIndex resource = set.section(at).resource; ceilings[outer] < ceilings[resource]) {
                    ceilings[resource] = ceilings[outer];
                    raised.push_back(resource);
                }
            }
        }
    }
    return ceilings;
}

} // namespace stepbound
