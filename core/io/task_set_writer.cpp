#include "core/io/common/keywords.h"
#include "core/io/json/json_writer.h"
#include "core/io/set/json_reader.h"
#include "core/io/writing.h"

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

Json frameJson(const Frame& frame) {
    JsonObject object;
    object.add("name", frame.name).add("wcet", frame.wcet);
    if (frame.deadline) {
        object.add("deadline", frame.deadline);
    }
    return object.add("separation", frame.separation).addMembers(frame.unknown.json).close();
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

Json taskJson(const Task& task) {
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
    object.add("frames", listOf(task.frames, frameJson));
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
    return object.addMembers(task.unknown.json).close(spread);
}

} // namespace

QByteArray toJson(const TaskSet& set) {
    JsonObject object;
    object.add("format", std::string(currentFormat));
    for (const auto& [key, text] : {std::pair("name", set.name), {"unit", set.unit}, {"notes", set.notes}}) {
        if (!text.empty()) {
            object.add(key, text);
        }
    }
    return object.add("tasks", listOf(set.tasks, taskJson)).addMembers(set.unknown.json).close(spread).toBytes();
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
