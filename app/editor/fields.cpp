#include "app/editor/fields.h"

#include "app/document/document.h"
#include "app/editor/section_edits.h"
#include "app/theme/text.h"
#include "core/io/cell/units.h"
#include "core/io/common/problem_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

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
        return Fields::tr("%1: %2.").arg(fieldLabel(edited.field, Traits::of(set)), io::causeOf(problem->fault));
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

/// The lengths of a frame's sections on one resource, with semicolons between them.
std::optional<QString> enterSections(Document& document, const Place& place, const QString& text) {
    std::vector<Decimal> lengths;
    for (const QString& part : text.trimmed().split(u';', Qt::SkipEmptyParts)) {
        if (auto doubt = doubtAboutNumber(part)) {
            return doubt;
        }
        const std::optional<Decimal> length = parseNumber(part);
        if (!length || *length < 0) {
            return Fields::tr("Type how long the resource is held, such as 2, or 2; 1 if it is taken twice.");
        }
        if (*length > 0) {
            lengths.push_back(*length);
        }
    }
    const FrameRef at{*place.task, *place.frame};
    Frame frame = document.set()->frame(at);
    if (!setLengths(frame, resourceColumns(*document.set()).at(place.item), lengths)) {
        return Fields::tr("That does not fit into the WCET of %1, beside or around the other sections.")
            .arg(number(frame.wcet));
    }
    return reason(document.edit(Fields::tr("Change critical sections"), [&](TaskSet& set) { set.frame(at) = frame; }),
                  place, *document.set());
}

/// "0.5" or "500 µs", in the set's unit. A period may also be "60 Hz".
std::optional<Decimal> parseTime(const QString& text, Field field, const std::string& unitOfSet) {
    static const QRegularExpression withUnit(QStringLiteral("^(.*?)(\\p{L}+)$"));
    const QRegularExpressionMatch parts = withUnit.match(text.trimmed());
    if (!parts.hasMatch()) {
        return parseNumber(text);
    }
    const std::optional<Decimal> value = parseNumber(parts.captured(1));
    const std::string unit = parts.captured(2).toStdString();
    const bool isPeriod = field == Field::Separation || field == Field::Edge;
    return value && (isPeriod || !io::isUnit(unit, io::Unit::Kind::Rate)) ? io::converted(*value, unit, unitOfSet)
                                                                          : std::nullopt;
}

} // namespace

QString fieldLabel(Field field, const Traits& traits) {
    switch (field) {
    case Field::Wcet:
        return Fields::tr("WCET (C)");
    case Field::Deadline:
        return Fields::tr("Deadline (D)");
    case Field::Separation:
    case Field::Edge:
        return traits.frames ? Fields::tr("Separation (T)") : Fields::tr("Period (T)");
    case Field::Section:
        return Fields::tr("Critical section");
    case Field::Offset:
        return Fields::tr("Offset (O)");
    case Field::Jitter:
        return Fields::tr("Jitter (J)");
    case Field::Blocking:
        return Fields::tr("Extra blocking");
    default:
        return Fields::tr("Name");
    }
}

QString fieldHelp(Field field, const Traits& traits) {
    switch (field) {
    case Field::Wcet:
        return Fields::tr("Worst-case execution time: the most processor time that one job needs.");
    case Field::Deadline:
        return Fields::tr("How long after its arrival a job must be finished. Left empty, it equals T.");
    case Field::Separation:
        return traits.frames
                   ? Fields::tr("The least time from a job of this frame to the task's next job.")
                   : Fields::tr(
                         "The time from one job's arrival to the next. For a sporadic task, the least such time.");
    case Field::Edge:
        return Fields::tr("The least time between the two jobs. Left empty, it is the first frame's separation.");
    case Field::Offset:
        return Fields::tr("When the task's first job arrives. The analysis counts on it only under periodic arrivals.");
    case Field::Jitter:
        return Fields::tr("Release jitter: how long after its arrival a job may become ready to run.");
    case Field::Blocking:
        return Fields::tr("How long less urgent work can hold this task up, beyond what critical sections and "
                          "non-preemptive tasks cause.");
    default:
        return Fields::tr("Under fixed priorities the first row has the highest priority, 1.");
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
    if (place.field == Field::Section && place.item >= resourceColumns(set).size()) {
        return false;
    }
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
    if (place.field == Field::Section) {
        QStringList lengths;
        for (const Decimal& length :
             lengthsOn(set.frame({*place.task, *place.frame}), resourceColumns(set).at(place.item))) {
            lengths << number(length);
        }
        return lengths.join(u"; ");
    }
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
    if (place.field == Field::Section) {
        return enterSections(document, place, text);
    }
    if (auto doubt = doubtAboutNumber(text)) {
        return doubt;
    }
    const std::optional<Decimal> value = parseTime(text, place.field, document.set()->unit);
    if (!value && parseTime(text, place.field, "s")) {
        return Fields::tr("%1: give the set a unit such as ms first, under Edit.")
            .arg(fieldLabel(place.field, document.traits()));
    }
    if (!value && !(text.trimmed().isEmpty() && mayFollowSeparation(place.field))) {
        return Fields::tr("%1: type a number, such as 2, 0.5 or 50/3.").arg(fieldLabel(place.field, document.traits()));
    }
    EditOptions options;
    if (kind == EditKind::Step) {
        options.gesture = QStringLiteral("step ") + io::describe(place, *document.set());
    }
    const bool wasRounded = document.timed()->lenient != nullptr;
    const auto problem = document.edit(
        Fields::tr("Change %1").arg(fieldLabel(place.field, document.traits())),
        [&](TaskSet& set) { store(set, place, value); }, options);
    if (!wasRounded && document.timed()->lenient) {
        document.announce(io::describe(validate(*document.set()).front(), *document.set()));
    }
    return reason(problem, place, *document.set());
}

void Stepper::step(Document& document, const Place& place, int steps, Qt::KeyboardModifiers modifiers) {
    if (place.field == Field::Section) {
        return;
    }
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
