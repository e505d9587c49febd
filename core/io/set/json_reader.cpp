#include "core/io/set/json_reader.h"

#include "core/io/common/keywords.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/io/json/json_members.h"
#include "core/model/names.h"

#include <QCoreApplication>

#include <algorithm>
#include <span>
#include <unordered_map>

namespace stepbound::io {
namespace {

using Value = JsonTree::Value;
using Kind = JsonTree::Kind;

struct JsonReader {
    Q_DECLARE_TR_FUNCTIONS(JsonReader)
};

class SetReader {
public:
    SetReader(std::vector<Remark>& remarks, UnusedList& unused) : m_remarks(remarks), m_unused(unused) {}

    TaskSet read(const Value& root) && {
        Members members(root, [] { return QString(); });
        readFormat(members);
        refuse(members, reservedSetKeys);
        if (knows(members, {"scheduler", "arrivals", "protocol"})) {
            m_set.scheduler = choice<Scheduler>(members, "scheduler");
            m_set.arrivals = choice<Arrivals>(members, "arrivals");
            m_set.protocol = choice<Protocol>(members, "protocol");
        }
        m_set.name = members.text("name");
        m_set.unit = members.text("unit");
        m_set.notes = members.text("notes");
        std::vector<Members> tasks;
        for (const Value& task : members.required("tasks", members.list("tasks"))) {
            m_set.tasks.emplace_back();
            readTask(tasks.emplace_back(task, where({tasks.size()})), m_set.tasks.size() - 1);
        }
        m_set.unknown = members.unknown(m_remarks, &m_unused);
        // Edges and scenarios may name frames by the names that are filled in.
        fillInNames(m_set);
        for (TaskIndex task = 0; task < tasks.size(); ++task) {
            readReferences(tasks[task], task);
            m_set.tasks[task].unknown = tasks[task].unknown(m_remarks, &m_unused);
        }
        return std::move(m_set);
    }

private:
    [[nodiscard]] Where where(const Place& place) const {
        return [this, place] { return describe(place, m_set); };
    }

    void readFormat(Members& members) {
        const std::string format = members.text("format");
        if (!format.empty() && !named<FileFormat>(format)) {
            members.fail("format",
                         JsonReader::tr("%1 is newer than this Stepbound, or not a Stepbound format; it reads %2")
                             .arg(inQuotes(format), inQuotes(std::string_view(keyword(FileFormat::Third)))));
        }
        m_format = named<FileFormat>(format).value_or(FileFormat::First);
    }

    /// Whether these keys have a meaning. Where they do not, the warning names the format that gives them one.
    bool knows(Members& members, std::vector<std::string_view> keys) const {
        if (m_format == FileFormat::First) {
            members.reserveFor(keyword(FileFormat::Second), std::move(keys));
        }
        return m_format != FileFormat::First;
    }

    void refuse(Members& members, std::span<const std::string_view> reserved) const {
        for (const std::string_view key : reserved) {
            if (m_format == FileFormat::Third && members.take(key)) {
                members.fail(key, JsonReader::tr("this Stepbound cannot analyse that"));
            }
        }
    }

    template <typename Enumeration>
    static Enumeration choice(Members& members, std::string_view key) {
        const std::string word = members.text(key);
        if (!word.empty() && !named<Enumeration>(word)) {
            members.fail(key, expectedOneOf(keywordList<Enumeration>(), word));
        }
        return named<Enumeration>(word).value_or(Enumeration{});
    }

    void readSections(Members& members, FrameRef at) {
        std::vector<Section>& sections = m_set.frame(at).sections;
        for (const Value& value : members.list("sections").value_or(std::vector<Value>())) {
            Members fields(value, where({at.task, at.frame, Field::Section, sections.size()}));
            // A stray blank would make it another resource, and the blocking would vanish.
            const std::string resource(trimmed(fields.text("resource")));
            sections.push_back({fields.required("resource", resource.empty() ? std::nullopt : std::optional(resource)),
                                fields.required("length", fields.number("length")), fields.number("start"),
                                fields.unknown(m_remarks, &m_unused)});
        }
    }

    void readTask(Members& members, TaskIndex index) {
        Task& task = m_set.tasks[index];
        task.name = members.text("name");
        refuse(members, reservedTaskKeys);
        task.order = choice<FrameOrder>(members, "order");
        if (knows(members, {"preemptive"})) {
            task.preemptive = members.truth("preemptive").value_or(true);
        }
        task.offset = members.number("offset").value_or(0);
        task.jitter = members.number("jitter").value_or(0);
        task.blocking = members.number("blocking").value_or(0);
        const std::vector<Value> frames = members.required("frames", members.list("frames"));
        task.frames.resize(frames.size());
        for (FrameIndex place = 0; place < frames.size(); ++place) {
            Frame& frame = task.frames[place];
            Members fields(frames[place], where({index, place}));
            frame.name = fields.text("name");
            frame.deadline = fields.number("deadline");
            const auto separation = fields.number("separation");
            frame.wcet = fields.required("wcet", fields.number("wcet"));
            frame.separation = fields.required("separation", separation);
            if (knows(fields, {"sections"})) {
                readSections(fields, {index, place});
            }
            frame.alternatives = m_format == FileFormat::Third && fields.truth("alternatives").value_or(false);
            frame.unknown = fields.unknown(m_remarks, &m_unused);
        }
    }

    FrameIndex frameNamed(const Members& members, std::string_view key, const Value& name) const {
        const auto found = isPlain(name) ? m_frames.find(name.text()) : m_frames.end();
        if (found == m_frames.end()) {
            members.fail(key, JsonReader::tr("the task has no frame %1").arg(inQuotes(name.text())));
        }
        return found->second;
    }

    void readReferences(Members& members, TaskIndex index) {
        Task& task = m_set.tasks[index];
        m_frames.clear();
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            m_frames.emplace(task.frames[frame].name, frame);
        }
        for (const Value& value : members.list("edges").value_or(std::vector<Value>())) {
            Members fields(value, where({index, {}, Field::Edge, task.edges.size()}));
            const auto separation = fields.number("separation");
            const auto to = fields.take("to");
            task.edges.push_back({frameNamed(fields, "from", fields.required("from", fields.take("from"))),
                                  frameNamed(fields, "to", fields.required("to", to)), separation,
                                  fields.unknown(m_remarks, &m_unused)});
        }
        if (!task.edges.empty() && task.order != FrameOrder::Graph) {
            m_remarks.push_back({placed(where({index}), "edges",
                                        JsonReader::tr("kept, but without effect while the order is not graph")),
                                 Remark::Weight::Note});
        }
        for (const Value& value : members.list("scenarios").value_or(std::vector<Value>())) {
            Members fields(value, where({index, {}, Field::Scenario, task.scenarios.size()}));
            Scenario& scenario = task.scenarios.emplace_back();
            for (const Value& name : fields.required("frames", fields.list("frames"))) {
                scenario.frames.push_back(frameNamed(fields, "frames", name));
            }
            scenario.repeatFrom = fields.place("repeatFrom", scenario.frames.size());
            scenario.unknown = fields.unknown(m_remarks, &m_unused);
        }
        task.activeScenario =
            members.place("activeScenario", std::max<std::size_t>(task.scenarios.size(), 1)).value_or(0);
        if (const auto delays = members.take("delays")) {
            if (delays->kind() != Kind::Object) {
                members.fail("delays", JsonReader::tr("expected an object, in { }"));
            }
            for (const Value& delay : delays->children()) {
                task.delays[members.placeIn(delay.key(), "delays", limits::value.ticks())] =
                    members.numberIn(delay, "delays");
            }
        }
    }

    std::vector<Remark>& m_remarks;
    UnusedList& m_unused;
    TaskSet m_set;
    FileFormat m_format = FileFormat::First;
    /// The frames of the task at hand.
    std::unordered_map<std::string_view, FrameIndex> m_frames;
};

std::optional<Value> memberOf(const Value& object, std::string_view key) {
    const auto found = object.kind() == Kind::Object ? std::ranges::find(object, key, &Value::key) : object.end();
    return found == object.end() ? std::nullopt : std::optional(*found);
}

bool hasFormat(const Value& root, std::string_view start) {
    const std::optional<Value> format = memberOf(root, "format");
    return format && format->text().starts_with(start);
}

} // namespace

bool isLesson(const JsonTree::Value& root) {
    return hasFormat(root, "stepbound-lesson/");
}

bool isTaskSetFile(const JsonTree::Value& root) {
    const std::optional<Value> tasks = memberOf(root, "tasks");
    const auto hasFrames = [](const Value& task) { return memberOf(task, "frames").has_value(); };
    return hasFormat(root, "stepbound") ||
           (tasks && (tasks->begin() == tasks->end() || std::ranges::any_of(*tasks, hasFrames)));
}

TaskSet readJson(const JsonTree::Value& root, std::vector<Remark>& remarks, UnusedList& unused) {
    return SetReader(remarks, unused).read(root);
}

} // namespace stepbound::io
