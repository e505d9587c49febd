#include "app/document/revision.h"

#include <algorithm>
#include <bitset>
#include <unordered_map>

namespace stepbound::app {
namespace {

TaskSet excerpt(const TaskSet& set, std::size_t skippedAtStart, std::size_t skippedAtEnd) {
    // It names every field, so that a new one does not compile until it is here.
    const auto& [name, unit, notes, tasks, unknown, scheduler, arrivals, protocol] = set;
    std::vector<Task> kept(tasks.begin() + static_cast<std::ptrdiff_t>(skippedAtStart),
                           tasks.end() - static_cast<std::ptrdiff_t>(skippedAtEnd));
    return {name, unit, notes, std::move(kept), unknown, scheduler, arrivals, protocol};
}

/// For each task of `after`, its place in `before`.
std::vector<std::optional<TaskIndex>> origins(const TaskSet& before, const TaskSet& after) {
    std::unordered_map<std::string_view, TaskIndex> byName;
    for (TaskIndex task = 0; task < before.tasks.size(); ++task) {
        byName.emplace(before.tasks[task].name, task);
    }
    std::vector<std::optional<TaskIndex>> result(after.tasks.size());
    std::vector<bool> taken(before.tasks.size());
    for (TaskIndex task = 0; task < after.tasks.size(); ++task) {
        if (const auto found = byName.find(after.tasks[task].name); found != byName.end() && !taken[found->second]) {
            result[task] = found->second;
            taken[found->second] = true;
        }
    }
    auto spare = taken.begin();
    for (auto& origin : result) {
        spare = std::find(spare, taken.end(), false);
        if (!origin && spare != taken.end()) {
            origin = static_cast<TaskIndex>(spare++ - taken.begin());
        }
    }
    return result;
}

TaskMark carried(TaskMark mark, const Task& before, const Task& after) {
    // A loaded scenario that the user has changed is theirs.
    const auto at = mark.loadedScenario;
    if (at && (*at >= after.scenarios.size() || after.scenarios[*at] != before.scenarios[*at])) {
        mark.loadedScenario.reset();
    }
    return mark;
}

/// A new task gets the colour of its name, unless an older one has that and another is free.
void colourNewTasks(std::vector<TaskMark>& marks, const std::vector<std::optional<TaskIndex>>& from,
                    const TaskSet& set) {
    if (std::ranges::count(from, std::optional<TaskIndex>()) == 0) {
        return;
    }
    const std::vector<Hue> byName = huesOf(set);
    std::bitset<hueCount> taken;
    for (TaskIndex task = 0; task < marks.size(); ++task) {
        if (from[task]) {
            taken.set(static_cast<std::size_t>(marks[task].hue));
        }
    }
    const bool areAllNew = taken.none();
    for (TaskIndex task = 0; task < marks.size(); ++task) {
        if (!from[task]) {
            auto hue = static_cast<std::size_t>(byName[task]);
            while (!areAllNew && taken[hue] && !taken.all()) {
                hue = (hue + 1) % hueCount;
            }
            taken.set(hue);
            marks[task].hue = Hue{hue};
        }
    }
}

} // namespace

// Names may hold slashes themselves, so the text is matched and not split.
std::optional<Selection> selectionNamed(const TaskSet& set, std::string_view name) {
    if (const auto task = std::ranges::find(set.tasks, name, &Task::name); task != set.tasks.end()) {
        return Selection{static_cast<TaskIndex>(task - set.tasks.begin())};
    }
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            if (set.tasks[task].name + '/' + set.tasks[task].frames[frame].name == name) {
                return Selection{task, frame};
            }
        }
    }
    return std::nullopt;
}

std::vector<TaskMark> carryMarks(const TaskSet& before, const std::vector<TaskMark>& marks, const TaskSet& after) {
    const auto from = origins(before, after);
    std::vector<TaskMark> result(after.tasks.size());
    std::vector<bool> used(after.tasks.size());
    for (TaskIndex task = 0; task < result.size(); ++task) {
        if (from[task]) {
            result[task] = carried(marks[*from[task]], before.tasks[*from[task]], after.tasks[task]);
            if (const auto key = static_cast<std::size_t>(result[task].key); key < used.size()) {
                used[key] = true;
            }
        }
    }
    auto free = used.begin();
    for (TaskIndex task = 0; task < result.size(); ++task) {
        if (!from[task]) {
            free = std::find(free, used.end(), false);
            result[task].key = static_cast<TaskKey>(free++ - used.begin());
        }
    }
    colourNewTasks(result, from, after);
    return result;
}

Patch::Patch(const TaskSet& before, const TaskSet& after) {
    const std::size_t common = std::min(before.tasks.size(), after.tasks.size());
    while (m_first < common && before.tasks[m_first] == after.tasks[m_first]) {
        ++m_first;
    }
    std::size_t sameAtEnd = 0;
    while (m_first + sameAtEnd < common &&
           before.tasks[before.tasks.size() - 1 - sameAtEnd] == after.tasks[after.tasks.size() - 1 - sameAtEnd]) {
        ++sameAtEnd;
    }
    m_before = excerpt(before, m_first, sameAtEnd);
    m_after = excerpt(after, m_first, sameAtEnd);
}

void Patch::replace(TaskSet& set, const TaskSet& from, const TaskSet& to) const {
    std::vector<Task> tasks = std::move(set.tasks);
    set = to;
    set.tasks = std::move(tasks);
    const auto first = set.tasks.begin() + static_cast<std::ptrdiff_t>(m_first);
    const auto gap = set.tasks.erase(first, first + std::ssize(from.tasks));
    set.tasks.insert(gap, to.tasks.begin(), to.tasks.end());
}

} // namespace stepbound::app
