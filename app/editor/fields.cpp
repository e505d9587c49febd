#include "app/editor/fields.h"

#include "app/document/document.h"
#include "app/theme/text.h"
#include "core/io/common/problem_text.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct Fields {
    Q_DECLARE_TR_FUNCTIONS(Fields)
};

constexpr int pixelsPerStep = 8;

bool mayFollowSeparation(Field field) {
    return field == Field::Deadline || field == Field::Edge;
}

void store(TaskSet& set, const Place& place, const std::optional<Decimal>& value) {
    Task& task = set.tasks[*place.task];
    switch (place.field) {
    case Field::Wcet:
        task.frames[*place.frame].wcet = *value;
        break;
    case Field::Separation:
        task.frames[*place.frame].separation = *value;
        break;
    case Field::Deadline:
        task.frames[*place.frame].deadline = value;
        break;
    case Field::Offset:
        task.offset = *value;
        break;
    case Field::Jitter:
        task.jitter = *value;
        break;
    case Field::Blocking:
        task.blocking = *value;
        break;
    default:
        task.edges[place.item].separation = value;
    }
}

std::optional<QString> reason(const std::optional<Problem>& problem, const Place& edited, const TaskSet& set) {
    if (!problem) {
        return std::nullopt;
    }
    if (problem->place.field == edited.field && (edited.field == Field::Name || problem->place == edited)) {
        return Fields::tr("%1: %2.").arg(fieldLabel(edited.field), io::causeOf(problem->fault));
    }
    return io::describe(*problem, set);
}

std::optional<QString> rename(Document& document, const Place& place, const QString& text) {
    const std::string name = text.trimmed().toStdString();
    if (name.empty()) {
        return Fields::tr("A name cannot be empty.");
    }
    const auto problem =
        document.edit(place.frame ? Fields::tr("Rename frame") : Fields::tr("Rename task"), [&](TaskSet& set) {
            Task& task = set.tasks[*place.task];
            (place.frame ? task.frames[*place.frame].name : task.name) = name;
        });
    return reason(problem, place, *document.set());
}

} // namespace

QString fieldLabel(Field field) {
    switch (field) {
    case Field::Wcet:
        return Fields::tr("WCET (C)");
    case Field::Deadline:
        return Fields::tr("Deadline (D)");
    case Field::Separation:
    case Field::Edge:
        return Fields::tr("Separation (T)");
    case Field::Offset:
        return Fields::tr("Offset (O)");
    case Field::Jitter:
        return Fields::tr("Jitter (J)");
    case Field::Blocking:
        return Fields::tr("Blocking (B)");
    default:
        return Fields::tr("Name");
    }
}

QString fieldHelp(Field field) {
    switch (field) {
    case Field::Wcet:
        return Fields::tr("Worst-case execution time: the most processor time that a job of this frame needs.");
    case Field::Deadline:
        return Fields::tr("How long after its arrival a job must be finished. Left empty, it follows the separation.");
    case Field::Separation:
        return Fields::tr("The least time from a job of this frame to the task's next job. For a periodic task, "
                          "this is the period.");
    case Field::Edge:
        return Fields::tr("The least time between the two jobs. Left empty, it is the first frame's separation.");
    case Field::Offset:
        return Fields::tr("The earliest instant of the task's first job. It moves the schedule, but never a bound.");
    case Field::Jitter:
        return Fields::tr("Release jitter: how long after its arrival a job may become ready to run.");
    case Field::Blocking:
        return Fields::tr("The longest that tasks of lower priority can hold this one up, for example with a lock.");
    default:
        return Fields::tr("Tasks stand in priority order, highest first. A frame is one kind of job of a task.");
    }
}

QString orderName(FrameOrder order) {
    switch (order) {
    case FrameOrder::Any:
        return Fields::tr("Any order");
    case FrameOrder::Cyclic:
        return Fields::tr("Cycle");
    case FrameOrder::Graph:
        return Fields::tr("Graph");
    }
    return {};
}

QString orderHelp(FrameOrder order) {
    switch (order) {
    case FrameOrder::Any:
        return Fields::tr("Any frame may follow any other.");
    case FrameOrder::Cyclic:
        return Fields::tr("The frames follow one another as listed, round and round.");
    case FrameOrder::Graph:
        return Fields::tr("A frame may follow another only along an edge.");
    }
    return {};
}

bool exists(const TaskSet& set, const Place& place) {
    if (!place.task || *place.task >= set.tasks.size()) {
        return false;
    }
    const Task& task = set.tasks[*place.task];
    return place.field == Field::Edge ? place.item < task.edges.size() : place.frame.value_or(0) < task.frames.size();
}

Decimal valueAt(const TaskSet& set, const Place& place) {
    const Task& task = set.tasks[*place.task];
    switch (place.field) {
    case Field::Wcet:
        return task.frames[*place.frame].wcet;
    case Field::Separation:
        return task.frames[*place.frame].separation;
    case Field::Deadline:
        return task.frames[*place.frame].effectiveDeadline();
    case Field::Offset:
        return task.offset;
    case Field::Jitter:
        return task.jitter;
    case Field::Blocking:
        return task.blocking;
    default:
        return task.edges[place.item].separation.value_or(task.frames[task.edges[place.item].from].separation);
    }
}

bool followsSeparation(const TaskSet& set, const Place& place) {
    const Task& task = set.tasks[*place.task];
    return (place.field == Field::Deadline && !task.frames[*place.frame].deadline) ||
           (place.field == Field::Edge && !task.edges[place.item].separation);
}

QString textAt(const TaskSet& set, const Place& place) {
    if (place.field == Field::Name) {
        const Task& task = set.tasks[*place.task];
        return plain(place.frame ? task.frames[*place.frame].name : task.name);
    }
    return followsSeparation(set, place) ? QString() : number(valueAt(set, place));
}

std::optional<QString> enterText(Document& document, const Place& place, const QString& text, EditKind kind) {
    if (place.field == Field::Name) {
        return rename(document, place, text);
    }
    const std::optional<Decimal> value = parseNumber(text);
    if (!value && !(text.trimmed().isEmpty() && mayFollowSeparation(place.field))) {
        return Fields::tr("%1: type a number, such as 2 or 0.5.").arg(fieldLabel(place.field));
    }
    EditOptions options;
    if (kind == EditKind::Step) {
        options.gesture = QStringLiteral("step ") + io::describe(place, *document.set());
    }
    const bool wasRounded = document.timed()->lenient != nullptr;
    const auto problem = document.edit(
        Fields::tr("Change %1").arg(fieldLabel(place.field)), [&](TaskSet& set) { store(set, place, value); }, options);
    if (!wasRounded && document.timed()->lenient) {
        document.announce(io::describe(validate(*document.set()).front(), *document.set()));
    }
    return reason(problem, place, *document.set());
}

void Stepper::step(Document& document, const Place& place, int steps, Qt::KeyboardModifiers modifiers) {
    const Decimal value = valueAt(*document.set(), place);
    if (!m_power) {
        // The third digit, but no finer than the set's own numbers. Zero goes by the task's time scale.
        const Decimal scale = value == 0 ? document.set()->tasks[*place.task].frames.front().separation : value;
        m_power = std::max(scale.magnitude() - 3, -document.timed()->tick.decimals);
    }
    const int power =
        *m_power + (modifiers.testFlag(Qt::ShiftModifier) ? 1 : 0) - (modifiers.testFlag(Qt::ControlModifier) ? 1 : 0);
    for (; steps != 0; steps /= 2) {
        const Decimal next = std::max(value + Decimal(steps, power), Decimal());
        if (!enterText(document, place, number(next), EditKind::Step)) {
            return;
        }
    }
}

void Stepper::scrub(Document& document, const Place& place, int distance, Qt::KeyboardModifiers modifiers) {
    const int steps = distance / pixelsPerStep;
    step(document, place, steps - std::exchange(m_scrubbed, steps), modifiers);
}

void Stepper::finish(Document& document) {
    if (m_power) {
        document.endGesture();
    }
    *this = {};
}

} // namespace stepbound::app
