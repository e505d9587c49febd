#include "core/io/common/keywords.h"
#include "core/io/json/json_tree.h"
#include "core/io/json/json_writer.h"
#include "core/io/set/json_reader.h"
#include "core/io/writing.h"
#include "core/model/sections.h"

#include <QSaveFile>

namespace stepbound::io {
namespace {

constexpr auto spread = Json::Layout::OnePerLine;

template <typename Item, typename Write>
Json listOf(const std::vector<Item>& items, Write write, Json::Layout layout = spread) {
    std::vector<Json> written;
    written.reserve(items.size());
    for (const Item& item : items) {
        written.push_back(write(item));
    }
    return Json::array(written, layout);
}

/// Keys that had no effect in the first format must not come to life when a set is saved in the second, so they get
/// another name there.
std::string keptKeys(const UnknownKeys& unknown, bool isSecondFormat,
                     std::initializer_list<std::string_view> reserved) {
    if (!isSecondFormat || unknown.json.empty()) {
        return unknown.json;
    }
    const JsonTree tree(QByteArray::fromStdString('{' + unknown.json + '}'));
    std::string json;
    for (const JsonTree::Value& member : tree.root().children()) {
        const std::string key(member.key());
        json += (json.empty() ? "" : ", ") + jsonString(std::ranges::count(reserved, key) > 0 ? "unused-" + key : key) +
                ": " + member.toJson();
    }
    return json;
}

bool needsSecondFormat(const TaskSet& set) {
    return set.scheduler != Scheduler{} || set.arrivals != Arrivals{} || set.protocol != Protocol{} ||
           !std::ranges::all_of(set.tasks, &Task::preemptive) || !resourcesOf(set.tasks).empty();
}

Json sectionJson(const Section& section) {
    JsonObject object;
    object.add("resource", section.resource);
    if (section.start) {
        object.add("start", section.start);
    }
    return object.add("length", section.length).addMembers(section.unknown.json).close();
}

Json frameJson(const Frame& frame, bool isSecondFormat) {
    JsonObject object;
    object.add("name", frame.name).add("wcet", frame.wcet);
    if (frame.deadline) {
        object.add("deadline", frame.deadline);
    }
    object.add("separation", frame.separation);
    if (!frame.sections.empty()) {
        object.add("sections", listOf(frame.sections, sectionJson));
    }
    return object.addMembers(keptKeys(frame.unknown, isSecondFormat, {"sections"})).close();
}

Json edgeJson(const Edge& edge, const Task& task) {
    JsonObject object;
    object.add("from", task.frames.at(edge.from).name).add("to", task.frames.at(edge.to).name);
    if (edge.separation) {
        object.add("separation", edge.separation);
    }
    return object.addMembers(edge.unknown.json).close();
}

Json scenarioJson(const Scenario& scenario, const Task& task) {
    JsonObject object;
    object.add("frames", listOf(
                             scenario.frames, [&](FrameIndex frame) { return Json(task.frames.at(frame).name); },
                             Json::Layout::OneLine));
    if (scenario.frameOfJob(scenario.frames.size())) {
        object.add("repeatFrom", *scenario.repeatFrom);
    }
    return object.addMembers(scenario.unknown.json).close();
}

Json taskJson(const Task& task, bool isSecondFormat) {
    JsonObject object;
    object.add("name", task.name);
    for (const auto& [key, value] :
         {std::pair("offset", task.offset), {"jitter", task.jitter}, {"blocking", task.blocking}}) {
        if (value != 0) {
            object.add(key, value);
        }
    }
    if (task.order != FrameOrder::Any) {
        object.add("order", keyword(task.order));
    }
    if (!task.preemptive) {
        object.add("preemptive", Json::boolean(false));
    }
    object.add("frames", listOf(task.frames, [&](const Frame& frame) { return frameJson(frame, isSecondFormat); }));
    if (!task.edges.empty()) {
        object.add("edges", listOf(task.edges, [&](const Edge& edge) { return edgeJson(edge, task); }));
    }
    if (!task.scenarios.empty()) {
        object.add("scenarios",
                   listOf(task.scenarios, [&](const Scenario& scenario) { return scenarioJson(scenario, task); }));
    }
    if (task.activeScenario > 0 && task.activeScenario < task.scenarios.size()) {
        object.add("activeScenario", task.activeScenario);
    }
    if (!task.delays.empty()) {
        JsonObject delays;
        for (const auto& [job, delay] : task.delays) {
            delays.add(std::to_string(job), delay);
        }
        object.add("delays", delays.close());
    }
    return object.addMembers(keptKeys(task.unknown, isSecondFormat, {"preemptive"})).close(spread);
}

} // namespace

QByteArray toJson(const TaskSet& set) {
    JsonObject object;
    const bool isSecondFormat = needsSecondFormat(set);
    object.add("format", std::string(isSecondFormat ? secondFormat : firstFormat));
    for (const auto& [key, text] : {std::pair("name", set.name), {"unit", set.unit}, {"notes", set.notes}}) {
        if (!text.empty()) {
            object.add(key, text);
        }
    }
    if (isSecondFormat) {
        object.add("scheduler", keyword(set.scheduler))
            .add("arrivals", keyword(set.arrivals))
            .add("protocol", keyword(set.protocol));
    }
    object.add("tasks", listOf(set.tasks, [&](const Task& task) { return taskJson(task, isSecondFormat); }));
    return object.addMembers(keptKeys(set.unknown, isSecondFormat, {"scheduler", "arrivals", "protocol"}))
        .close(spread)
        .toBytes();
}

std::optional<QString> writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // A full disk may show only when the last buffered bytes go out, so that happens before the commit.
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() && file.commit()) {
        return std::nullopt;
    }
    return file.errorString();
}

} // namespace stepbound::io
