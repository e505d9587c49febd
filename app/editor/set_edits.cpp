#include "app/editor/set_edits.h"

#include <algorithm>
#include <set>

namespace stepbound::app {
namespace {

constexpr std::size_t mostFramesFullyJoined = 12;

using Names = std::set<std::string>;

template <typename Item>
Names namesOf(const std::vector<Item>& items) {
    Names names;
    for (const Item& item : items) {
        names.insert(item.name);
    }
    return names;
}

/// "t2" gives "t3" and "decode" gives "decode2", or the next that is free.
std::string freeName(const std::string& wanted, const Names& taken) {
    const std::string stem = wanted.substr(0, wanted.find_last_not_of("0123456789") + 1);
    std::string name = wanted;
    for (std::size_t count = stem == wanted ? 2 : 1; taken.contains(name); ++count) {
        name = stem + std::to_string(count);
    }
    return name;
}

std::string freeFrameName(const Task& task) {
    const Names taken = namesOf(task.frames);
    for (char letter = 'a'; letter <= 'z'; ++letter) {
        if (!taken.contains({letter})) {
            return {letter};
        }
    }
    return freeName("a", taken);
}

template <typename Item>
auto place(std::vector<Item>& items, std::size_t index) {
    return items.begin() + static_cast<std::ptrdiff_t>(index);
}

template <typename Item>
void moveItem(std::vector<Item>& items, std::size_t from, std::size_t to) {
    if (from < to) {
        std::rotate(place(items, from), place(items, from + 1), place(items, to + 1));
    } else {
        std::rotate(place(items, to), place(items, from), place(items, from + 1));
    }
}

template <typename Renumber>
void renumberFrames(Task& task, Renumber renumber) {
    for (Edge& edge : task.edges) {
        edge.from = renumber(edge.from);
        edge.to = renumber(edge.to);
    }
    for (Scenario& scenario : task.scenarios) {
        std::ranges::transform(scenario.frames, scenario.frames.begin(), renumber);
    }
}

void keepWhatTablesLack(Task& task, const Task& old) {
    task.scenarios = old.scenarios;
    task.activeScenario = old.activeScenario;
    task.delays = old.delays;
    task.unknown = old.unknown;
    if (task.order != FrameOrder::Graph || std::ranges::is_permutation(task.edges, old.edges)) {
        task.edges = old.edges;
    }
    for (FrameIndex at = 0; at < task.frames.size(); ++at) {
        Frame& frame = task.frames[at];
        frame.unknown = old.frames[at].unknown;
        for (std::size_t item = 0; item < std::min(frame.sections.size(), old.frames[at].sections.size()); ++item) {
            if (const Section& known = old.frames[at].sections[item]; known.resource == frame.sections[item].resource) {
                frame.sections[item].unknown = known.unknown;
            }
        }
        if (frame.effectiveDeadline() == old.frames[at].effectiveDeadline() &&
            frame.separation == old.frames[at].separation) {
            frame.deadline = old.frames[at].deadline;
        }
    }
}

void dropFromScenarios(Task& task, FrameIndex frame) {
    for (std::size_t at = task.scenarios.size(); at-- > 0;) {
        Scenario& scenario = task.scenarios[at];
        if (scenario.repeatFrom) {
            const auto start = place(scenario.frames, std::min(*scenario.repeatFrom, scenario.frames.size()));
            *scenario.repeatFrom -= static_cast<std::size_t>(std::count(scenario.frames.begin(), start, frame));
        }
        const bool emptied = std::erase(scenario.frames, frame) > 0 && scenario.frames.empty();
        if (scenario.repeatFrom >= scenario.frames.size()) {
            scenario.repeatFrom.reset();
        }
        if (emptied) {
            task.scenarios.erase(place(task.scenarios, at));
            if (task.activeScenario >= at && task.activeScenario > 0) {
                --task.activeScenario;
            }
        }
    }
}

} // namespace

void insertNewTask(TaskSet& set, TaskIndex at) {
    constexpr int largestPower = 15;
    const int power = at == 0 ? 1 : std::min(set.tasks[at - 1].frames.front().separation.magnitude(), largestPower);
    const Frame frame{"a", Decimal(1, power - (power > 1 ? 2 : 1)), Decimal(1, power)};
    insertTasks(set, at, {{.name = 't' + std::to_string(set.tasks.size() + 1), .frames = {frame}}});
}

void insertTasks(TaskSet& set, TaskIndex at, std::vector<Task> tasks) {
    Names taken = namesOf(set.tasks);
    for (Task& task : tasks) {
        task.name = freeName(task.name, taken);
        taken.insert(task.name);
    }
    set.tasks.insert(place(set.tasks, at), std::move_iterator(tasks.begin()), std::move_iterator(tasks.end()));
}

void replaceTasks(TaskSet& set, std::vector<Task> tasks) {
    std::map<std::string_view, const Task*> before;
    for (const Task& task : set.tasks) {
        before.emplace(task.name, &task);
    }
    for (Task& task : tasks) {
        const auto old = before.find(task.name);
        if (old != before.end() && task.scenarios.empty() &&
            std::ranges::equal(task.frames, old->second->frames, {}, &Frame::name, &Frame::name)) {
            keepWhatTablesLack(task, *old->second);
        }
    }
    set.tasks = std::move(tasks);
}

void removeTask(TaskSet& set, TaskIndex task) {
    set.tasks.erase(place(set.tasks, task));
}

void moveTask(TaskSet& set, TaskIndex from, TaskIndex to) {
    moveItem(set.tasks, from, to);
}

void insertFrame(Task& task, FrameIndex after, Frame frame) {
    frame.name = freeName(frame.name, namesOf(task.frames));
    task.frames.insert(place(task.frames, after + 1), std::move(frame));
    renumberFrames(task, [&](FrameIndex index) { return index > after ? index + 1 : index; });
}

void insertNewFrame(Task& task, FrameIndex original) {
    const Frame& model = task.frames[original];
    insertFrame(task, original, {freeFrameName(task), model.wcet, model.separation, model.deadline});
}

void duplicateFrame(Task& task, FrameIndex original) {
    insertFrame(task, original, task.frames[original]);
    const auto copied = [&](FrameIndex index) { return index == original ? original + 1 : index; };
    for (Edge edge : std::vector(task.edges)) {
        if (edge.from == original || edge.to == original) {
            edge.from = copied(edge.from);
            edge.to = copied(edge.to);
            task.edges.push_back(std::move(edge));
        }
    }
}

void removeFrame(Task& task, FrameIndex frame) {
    task.frames.erase(place(task.frames, frame));
    std::erase_if(task.edges, [&](const Edge& edge) { return edge.from == frame || edge.to == frame; });
    dropFromScenarios(task, frame);
    renumberFrames(task, [&](FrameIndex index) { return index > frame ? index - 1 : index; });
}

void moveFrame(Task& task, FrameIndex from, FrameIndex to) {
    moveItem(task.frames, from, to);
    renumberFrames(task, [&](FrameIndex index) {
        if (index == from) {
            return to;
        }
        const FrameIndex withoutIt = index > from ? index - 1 : index;
        return withoutIt >= to ? withoutIt + 1 : withoutIt;
    });
}

std::vector<Edge> edgesInForce(const Task& task) {
    if (task.order == FrameOrder::Graph) {
        return task.edges;
    }
    std::vector<Edge> edges;
    const std::size_t count = task.frames.size();
    for (FrameIndex from = 0; from < count; ++from) {
        if (task.order == FrameOrder::Cyclic) {
            edges.push_back({from, (from + 1) % count});
        } else if (count <= mostFramesFullyJoined) {
            for (FrameIndex to = 0; to < count; ++to) {
                edges.push_back({from, to});
            }
        }
    }
    return edges;
}

void setOrder(Task& task, FrameOrder order) {
    if (order == FrameOrder::Graph && task.edges.empty()) {
        task.edges = edgesInForce(task);
    }
    task.order = order;
}

} // namespace stepbound::app
