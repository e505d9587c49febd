#include "core/model/sections.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace stepbound {

std::vector<SectionSpan> spansOf(const Frame& frame) {
    std::vector<SectionSpan> spans;
    Decimal latestEnd;
    for (const Section& section : frame.sections) {
        const Decimal start = section.start.value_or(latestEnd);
        spans.push_back({start, start + section.length});
        latestEnd = frame.alternatives ? latestEnd : std::max(latestEnd, spans.back().end);
    }
    if (frame.alternatives) {
        return spans;
    }
    std::vector<std::size_t> lockOrder(spans.size());
    std::iota(lockOrder.begin(), lockOrder.end(), 0);
    std::ranges::sort(lockOrder, [&](std::size_t a, std::size_t b) {
        return std::tie(spans[a].start, spans[b].end, a) < std::tie(spans[b].start, spans[a].end, b);
    });
    std::optional<std::size_t> open;
    for (const std::size_t index : lockOrder) {
        while (open && spans[*open].end <= spans[index].start) {
            open = spans[*open].outer;
        }
        spans[index].outer = open;
        open = index;
    }
    return spans;
}

bool mustBeAlternatives(const Frame& frame) {
    Decimal sum;
    for (const Section& section : frame.sections) {
        sum = sum + section.length;
    }
    return frame.sections.size() > 1 && sum.rounded() > frame.wcet.rounded();
}

bool hasAlternatives(const TaskSet& set) {
    return std::ranges::any_of(set.tasks,
                               [](const Task& task) { return std::ranges::any_of(task.frames, &Frame::alternatives); });
}

std::vector<std::string> resourcesOf(const std::vector<Task>& tasks) {
    std::vector<std::string> names;
    std::unordered_set<std::string_view> seen;
    for (const Task& task : tasks) {
        for (const Frame& frame : task.frames) {
            for (const Section& section : frame.sections) {
                if (seen.insert(section.resource).second) {
                    names.push_back(section.resource);
                }
            }
        }
    }
    return names;
}

} // namespace stepbound
