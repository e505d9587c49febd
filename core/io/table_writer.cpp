#include "core/io/cell/cell_text.h"
#include "core/io/cell/heading.h"
#include "core/io/cell/quantity.h"
#include "core/io/cell/section_text.h"
#include "core/io/cell/units.h"
#include "core/io/common/keywords.h"
#include "core/io/writing.h"
#include "core/model/sections.h"

#include <algorithm>
#include <functional>

namespace stepbound::io {
namespace {

/// The headings are the reader's own words, so they are the same in every language.
struct Column {
    QString heading;
    std::function<QString(FrameRef)> cell;
};

/// A unit may be any text. One that the reader would not get back from a heading is left out.
QString unitSuffix(const std::string& unit) {
    const std::string suffix = " [" + unit + ']';
    const auto readsBack = [&](const std::string& word) {
        const Heading heading = headingOf(word + suffix);
        return heading.role == headingOf(word).role && heading.unitLabel().toStdString() == unit;
    };
    const bool isKept = !unit.empty() && !isUnit(unit, Unit::Kind::Rate) && !isUnit(unit, Unit::Kind::Share) &&
                        std::ranges::all_of(std::array{"WCET", "Deadline", "Separation", "Offset", "Jitter", "Blocking",
                                                       "Sections", "Bound"},
                                            readsBack);
    return isKept ? QString::fromStdString(suffix) : QString();
}

class TableWriter {
public:
    TableWriter(const TaskSet& set, QChar separator, QChar decimalMark)
        : m_set(set), m_separator(separator), m_mark(decimalMark), m_unitSuffix(unitSuffix(set.unit)) {}

    void addTaskColumns(Fractions fractions) {
        addText("Task", [this](FrameRef at) { return QString::fromStdString(m_set.tasks[at.task].name); });
        addText("Frame", [this](FrameRef at) { return QString::fromStdString(m_set.frame(at).name); });
        addTime("WCET", [this](FrameRef at) { return m_set.frame(at).wcet; }, fractions);
        addTime("Deadline", [this](FrameRef at) { return m_set.frame(at).effectiveDeadline(); }, fractions);
        addTime("Separation", [this](FrameRef at) { return m_set.frame(at).separation; }, fractions);
        for (const auto& column :
             {std::pair("Offset", &Task::offset), {"Jitter", &Task::jitter}, {"Blocking", &Task::blocking}}) {
            const auto member = column.second;
            if (std::ranges::any_of(m_set.tasks, [&](const Task& task) { return task.*member != 0; })) {
                addTime(column.first, [this, member](FrameRef at) { return m_set.tasks[at.task].*member; }, fractions);
            }
        }
        if (std::ranges::any_of(m_set.tasks, [](const Task& task) { return task.order != FrameOrder::Any; })) {
            addText("Frame order",
                    [this](FrameRef at) { return QString::fromLatin1(keyword(m_set.tasks[at.task].order)); });
        }
        if (std::ranges::any_of(m_set.tasks, [](const Task& task) { return !task.edges.empty(); })) {
            addText("Next frames", [this](FrameRef at) { return edgesCell(m_set.tasks[at.task], at.frame); });
        }
    }

    /// What holds for the whole set stands in every row, so that it survives sorting and copying rows.
    void addPolicyColumns() {
        if (!resourcesOf(m_set.tasks).empty()) {
            addText("Sections", [this](FrameRef at) { return sectionsCell(m_set.frame(at)); });
            m_columns.back().heading += m_unitSuffix;
        }
        if (!std::ranges::all_of(m_set.tasks, &Task::preemptive)) {
            addText("Preemptive", [this](FrameRef at) {
                return QString::fromLatin1(m_set.tasks[at.task].preemptive ? "yes" : "no");
            });
        }
        const auto addUnlessDefault = [this](const char* heading, auto choice) {
            if (choice != decltype(choice){}) {
                addText(heading, [choice](FrameRef) { return QString::fromLatin1(keyword(choice)); });
            }
        };
        addUnlessDefault("Scheduler", m_set.scheduler);
        addUnlessDefault("Arrivals", m_set.arrivals);
        addUnlessDefault("Protocol", m_set.protocol);
    }

    void addResultColumns(const Analysis& results) {
        const auto decimal = [tick = tickOf(m_set)](std::optional<Time> time) {
            return time ? std::optional(tick.toDecimal(*time)) : std::nullopt;
        };
        if (results.method == Method::Exact) {
            addTime("Lower", [&results, decimal](FrameRef at) { return decimal(results.frame(at).lower()); });
        }
        addTime("Bound", [this, &results, tick = tickOf(m_set)](FrameRef at) {
            return results.frame(at).bound(tick, m_set.frame(at).effectiveDeadline());
        });
        addText("Verdict", [&results](FrameRef at) { return QString::fromLatin1(keyword(results.frame(at).verdict)); });
    }

    void addSlackColumns(const SlackTable& slack) {
        addTime("Largest WCET", [&slack](FrameRef at) { return slack[at.task][at.frame].largestWcet; });
        addTime("Shortest separation", [&slack](FrameRef at) { return slack[at.task][at.frame].shortestSeparation; });
    }

    [[nodiscard]] QString text() const {
        QString table = line([this](const Column& column) { return textCell(column.heading, m_separator); });
        for (TaskIndex task = 0; task < m_set.tasks.size(); ++task) {
            for (FrameIndex frame = 0; frame < m_set.tasks[task].frames.size(); ++frame) {
                table += line([&](const Column& column) { return column.cell({task, frame}); });
            }
        }
        return table;
    }

private:
    [[nodiscard]] QString line(const std::function<QString(const Column&)>& cellOf) const {
        QStringList cells;
        std::ranges::transform(m_columns, std::back_inserter(cells), cellOf);
        return cells.join(m_separator) + u'\n';
    }

    void addText(const char* heading, const std::function<QString(FrameRef)>& text) {
        m_columns.push_back(
            {QLatin1String(heading), [this, text](FrameRef at) { return textCell(text(at), m_separator); }});
    }

    void addTime(const char* heading, const std::function<std::optional<Decimal>(FrameRef)>& time,
                 Fractions fractions = Fractions::AsDigits) {
        m_columns.push_back({QLatin1String(heading) + m_unitSuffix,
                             [this, time, fractions](FrameRef at) { return numberCell(time(at), fractions); }});
    }

    [[nodiscard]] QString numberCell(const std::optional<Decimal>& value, Fractions fractions) const {
        if (!value) {
            return {};
        }
        const std::string text = fractions == Fractions::AsFormulas ? cellOf(*value) : unambiguous(value->toString());
        const QString cell = QString::fromStdString(text).replace(u'.', m_mark);
        return cell.contains(m_separator) ? u'"' + cell + u'"' : cell;
    }

    const TaskSet& m_set;
    QChar m_separator;
    QChar m_mark;
    QString m_unitSuffix;
    std::vector<Column> m_columns;
};

} // namespace

QString toTable(const TaskSet& set, const Analysis* results, QChar separator, QChar decimalMark,
                const SlackTable* slack, Fractions fractions) {
    TableWriter writer(set, separator, decimalMark);
    writer.addTaskColumns(fractions);
    writer.addPolicyColumns();
    if (results != nullptr) {
        writer.addResultColumns(*results);
    }
    if (slack != nullptr) {
        writer.addSlackColumns(*slack);
    }
    return writer.text();
}

} // namespace stepbound::io
