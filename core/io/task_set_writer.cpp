#include "core/io/common/keywords.h"
#include "core/io/json/json_tree.h"
#include "core/io/json/json_writer.h"
#include "core/io/set/json_reader.h"
#include "core/io/writing.h"
#include "core/model/sections.h"

#include <QSaveFile>

#include <span>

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

/// Keys that had no effect in an earlier format must not come to life when a set is saved in a later one, so they get
/// another name there.
std::string keptKeys(const UnknownKeys& unknown, FileFormat format, std::initializer_list<std::string_view> ofSecond,
                     std::span<const std::string_view> ofThird = {}) {
    if (format == FileFormat::First || unknown.json.empty()) {
        return unknown.json;
    }
    const JsonTree tree(QByteArray::fromStdString('{' + unknown.json + '}'));
    std::string json;
    for (const JsonTree::Value& member : tree.root().children()) {
        const std::string key(member.key());
        const bool hasMeaning = std::ranges::count(ofSecond, key) > 0 ||
                                (format == FileFormat::Third && std::ranges::count(ofThird, key) > 0);
        json += (json.empty() ? "" : ", ") + jsonString(hasMeaning ? "unused-" + key : key) + ": " + member.toJson();
    }
    return json;
}

FileFormat oldestFormatFor(const TaskSet& set) {
    if (hasFractions(set) || hasAlternatives(set)) {
        return FileFormat::Third;
    }
    const bool isPlain = set.scheduler == Scheduler{} && set.arrivals == Arrivals{} && set.protocol == Protocol{} &&
                         std::ranges::all_of(set.tasks, &Task::preemptive) && resourcesOf(set.tasks).empty();
    return isPlain ? FileFormat::First : FileFormat::Second;
}

/// JSON has no number for a fraction.
Json exactly(const Decimal& value) {
    return value.isFraction() ? Json(value.toExactString()) : Json(value);
}

Json sectionJson(const Section& section) {
    JsonObject object;
    object.add("resource", section.resource);
    if (section.start) {
        object.add("start", exactly(*section.start));
    }
    return object.add("length", exactly(section.length)).addMembers(section.unknown.json).close();
}

Json frameJson(const Frame& frame, FileFormat format) {
    JsonObject object;
    object.add("name", frame.name).add("wcet", exactly(frame.wcet));
    if (frame.deadline) {
        object.add("deadline", exactly(*frame.deadline));
    }
    object.add("separation", exactly(frame.separation));
    if (!frame.sections.empty()) {
        object.add("sections", listOf(frame.sections, sectionJson));
    }
    if (frame.alternatives) {
        object.add("alternatives", Json::boolean(true));
    }
    constexpr std::array<std::string_view, 1> ofThird{"alternatives"};
    return object.addMembers(keptKeys(frame.unknown, format, {"sections"}, ofThird)).close();
}

Json edgeJson(const Edge& edge, const Task& task) {
    JsonObject object;
    object.add("from", task.frames.at(edge.from).name).add("to", task.frames.at(edge.to).name);
    if (edge.separation) {
        object.add("separation", exactly(*edge.separation));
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

Json taskJson(const Task& task, FileFormat format) {
    JsonObject object;
    object.add("name", task.name);
    for (const auto& [key, value] :
         {std::pair("offset", task.offset), {"jitter", task.jitter}, {"blocking", task.blocking}}) {
        if (value != 0) {
            object.add(key, exactly(value));
        }
    }
    if (task.order != FrameOrder::Any) {
        object.add("order", keyword(task.order));
    }
    if (!task.preemptive) {
        object.add("preemptive", Json::boolean(false));
    }
    object.add("frames", listOf(task.frames, [&](const Frame& frame) { return frameJson(frame, format); }));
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
            delays.add(std::to_string(job), exactly(delay));
        }
        object.add("delays", delays.close());
    }
    return object.addMembers(keptKeys(task.unknown, format, {"preemptive"}, reservedTaskKeys)).close(spread);
}

} // namespace

QByteArray toJson(const TaskSet& set) {
    JsonObject object;
    const FileFormat format = oldestFormatFor(set);
    object.add("format", keyword(format));
    for (const auto& [key, text] : {std::pair("name", set.name), {"unit", set.unit}, {"notes", set.notes}}) {
        if (!text.empty()) {
            object.add(key, text);
        }
    }
    if (format != FileFormat::First) {
        object.add("scheduler", keyword(set.scheduler))
            .add("arrivals", keyword(set.arrivals))
            .add("protocol", keyword(set.protocol));
    }
    object.add("tasks", listOf(set.tasks, [&](const Task& task) { return taskJson(task, format); }));
    return object.addMembers(keptKeys(set.unknown, format, {"scheduler", "arrivals", "protocol"}, reservedSetKeys))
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
