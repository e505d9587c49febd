#include "core/io/set/simso_reader.h"

#include "core/io/cell/harmless.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/io/set/ranking.h"
#include "core/model/names.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <set>
#include <unordered_set>

namespace stepbound::io {
namespace {

class SimSoReader {
    Q_DECLARE_TR_FUNCTIONS(SimSoReader)

public:
    // As a QString, so that a declared encoding is not applied a second time.
    SimSoReader(const QByteArray& text, std::vector<Remark>& remarks, UnusedList& unused)
        : m_xml(QString::fromUtf8(text.trimmed())), m_remarks(remarks), m_unused(unused) {}

    TaskSet read(const ReadOptions& options) && {
        for (int depth = 0; !m_xml.atEnd();) {
            m_xml.readNext();
            if (m_xml.isDTD() && !m_xml.entityDeclarations().isEmpty()) {
                fail(tr("a SimSo file declares no entities"));
            }
            depth -= m_xml.isEndElement() ? 1 : 0;
            if (m_xml.isStartElement()) {
                readElement(++depth);
                listUnreadAttributes();
            } else if (m_xml.isComment()) {
                m_unused.add([&] { return unusedText(place(), m_xml.text().toString().simplified()); });
            } else if (m_xml.isCharacters() && !m_xml.isWhitespace()) {
                leaveOut(m_xml.text().toString().simplified());
            }
        }
        if (m_xml.hasError()) {
            fail(tr("not valid XML: %1").arg(m_xml.errorString()));
        }
        if (m_set.tasks.empty()) {
            throw ReadError(tr("the simulation has no tasks"));
        }
        if (m_processors > 1) {
            warn(tr("The simulation has %1 processors. All tasks are analysed on one.").arg(m_processors));
        }
        if (!m_overheads.isEmpty()) {
            warn(tr("Overheads are ignored, so real responses may be longer: %1.").arg(m_overheads.join(u", ")));
        }
        m_set.arrivals = m_allArePeriodic ? Arrivals::Periodic : Arrivals::Sporadic;
        if (m_aborts) {
            m_remarks.push_back(
                {tr("SimSo aborts a job that misses its deadline; here it runs to its end."), Remark::Weight::Note});
        }
        scaleBySpeed();
        fillInNames(m_set);
        rank(options);
        return std::move(m_set);
    }

private:
    [[noreturn]] void fail(const QString& cause) const {
        throw ReadError(tr("line %1: %2").arg(QString::number(m_xml.lineNumber()), cause));
    }

    void warn(const QString& text) {
        if (m_remarks.size() <= mostRemarks) {
            m_remarks.push_back({text});
        }
    }

    [[nodiscard]] QString place() const { return tr("line %1").arg(m_xml.lineNumber()); }

    void leaveOut(const QString& label, const QString& content = {}, bool isHarmless = false) {
        m_unused.add([&] {
            return Unused{place(), content.isEmpty() ? label : label + QStringLiteral(": ") + content, label,
                          isHarmless};
        });
    }

    void listUnreadAttributes() {
        // They steer the simulation or its statistics, but no worst case.
        static const QStringList harmless =
            QStringLiteral("duration cycles_per_ms id name type abort_on_miss base_cpi instructions mix ACET et_stddev "
                           "memory_access_time list_activation_dates etm use_wcet period")
                .split(u' ');
        for (const QXmlStreamAttribute& attribute : m_xml.attributes()) {
            const QString name = attribute.name().toString();
            const QString value = attribute.value().trimmed().toString();
            const bool isHarmless = harmless.contains(name) || value.isEmpty();
            // Every task has the same harmless ones.
            if (!m_read.contains(name) && !(isHarmless && !m_listed.insert(name).second)) {
                leaveOut(name, value, isHarmless);
            }
        }
        m_read.clear();
    }

    /// Without counting it as read.
    [[nodiscard]] QString peek(const char* attribute) const {
        return m_xml.attributes().value(QLatin1String(attribute)).trimmed().toString();
    }

    QString text(const char* attribute) {
        m_read << QLatin1String(attribute);
        return peek(attribute);
    }

    [[nodiscard]] Decimal numberIn(const QString& written, const char* attribute) const {
        const auto value = Decimal::parseExactly(written.trimmed().toStdString());
        if (!value) {
            fail(tr("%1: %2 is not a number").arg(QLatin1String(attribute), inQuotes(written)));
        }
        return *value;
    }

    std::optional<Decimal> number(const char* attribute) {
        const QString written = text(attribute);
        return written.isEmpty() ? std::nullopt : std::optional(numberIn(written, attribute));
    }

    void noteOverheads(std::initializer_list<const char*> attributes) {
        for (const char* attribute : attributes) {
            const QString written = peek(attribute);
            if (written.isEmpty() || numberIn(written, attribute) == 0) {
                m_read << QLatin1String(attribute);
            } else if (!m_overheads.contains(QLatin1String(attribute))) {
                m_overheads << QLatin1String(attribute);
            }
        }
    }

    void readElement(int depth) {
        const QStringView element = m_xml.name();
        if (depth > deepestNesting) {
            fail(tr("nested deeper than the limit of 64 levels"));
        }
        if (depth == 1 && element != u"simulation") {
            fail(notSimSo());
        }
        if (element == u"simulation") {
            if (const QString model = peek("etm");
                (!model.isEmpty() && model != u"wcet") || peek("use_wcet") == u"false") {
                warn(tr("The simulation's model of execution times is ignored: every job takes its WCET."));
            }
        } else if (element == u"sched") {
            m_scheduler = text("class").isEmpty() ? text("className") : text("class");
            m_schedulerPlace = place();
            noteOverheads({"overhead", "overhead_activate", "overhead_terminate"});
        } else if (element == u"processor") {
            if (++m_processors > 1) {
                leaveOut(element.toString(), peek("name"));
            }
            noteOverheads({"cs_overhead", "cl_overhead"});
            const Decimal speed = number("speed").value_or(1);
            if (speed <= 0) {
                fail(QStringLiteral("speed: ") + causeOf(Fault::NotPositive));
            }
            m_speed = std::min(speed, m_speed.value_or(speed));
        } else if (element == u"task") {
            readTask();
        } else if (m_xml.attributes().isEmpty() && element != u"tasks" && element != u"processors" &&
                   element != u"caches") {
            leaveOut(element.toString());
        }
    }

    void scaleBySpeed() {
        if (m_speed.value_or(1) == 1) {
            return;
        }
        for (Task& task : m_set.tasks) {
            task.frames.front().wcet = task.frames.front().wcet / *m_speed;
        }
        m_remarks.push_back(
            {tr("WCETs were divided by the processor's speed, %1.").arg(QString::fromStdString(m_speed->toString())),
             Remark::Weight::Note});
    }

    std::optional<Decimal> shortestGap() {
        std::vector<Decimal> dates;
        for (const QString& date : text("list_activation_dates").split(u',', Qt::SkipEmptyParts)) {
            dates.push_back(numberIn(date, "list_activation_dates"));
        }
        std::ranges::sort(dates);
        std::optional<Decimal> shortest;
        for (std::size_t next = 1; next < dates.size(); ++next) {
            const Decimal gap = dates[next] - dates[next - 1];
            shortest = std::min(gap, shortest.value_or(gap));
        }
        return shortest;
    }

    Decimal separationOf(const std::string& name) {
        const std::optional<Decimal> period = number("period");
        const bool isPeriodic =
            text("task_type").isEmpty() ? text("periodic") != u"no" : text("task_type") == u"Periodic";
        m_allArePeriodic = m_allArePeriodic && isPeriodic;
        const std::optional<Decimal> gap = isPeriodic ? std::nullopt : shortestGap();
        if (!gap && !period) {
            fail(tr("the task has no %1").arg(QStringLiteral("period")));
        }
        const Decimal separation = gap ? *gap : *period;
        if (!isPeriodic) {
            const QString taken = gap ? tr("SimSo ignores the period of task %1 and uses its list of dates. The "
                                           "shortest gap between them, %2, was taken as its separation.")
                                      : tr("SimSo ignores the period of task %1, which is not periodic. It lists fewer "
                                           "than two dates, so that period, %2, was taken as its separation.");
            warn(taken.arg(inQuotes(name), QString::fromStdString(separation.toString())));
        }
        return separation;
    }

    void readTask() {
        if (m_set.tasks.size() == limits::tasks) {
            throw ReadError(causeOf(Fault::TooManyTasks));
        }
        Task task{.name = text("name").toStdString(), .offset = number("activationDate").value_or(0)};
        // SimSo tells tasks apart by their ids.
        if (!task.name.empty() && !m_names.insert(task.name).second) {
            task.name += " (" + std::to_string(m_set.tasks.size() + 1) + ')';
        }
        if (!text("followed_by").isEmpty() || text("task_type").compare(u"APeriodic", Qt::CaseInsensitive) == 0) {
            fail(tr("task %1 has followed_by or is APeriodic, and jobs that follow other jobs are not analysed; make "
                    "each task Periodic or Sporadic")
                     .arg(inQuotes(task.name)));
        }
        const std::optional<Decimal> wcet = number("WCET");
        if (!wcet) {
            fail(tr("the task has no %1").arg(QStringLiteral("WCET")));
        }
        Frame& frame = task.frames.emplace_back(Frame{{}, *wcet, separationOf(task.name), number("deadline")});
        m_periods.push_back(number("period").value_or(frame.separation));
        m_deadlines.push_back(frame.effectiveDeadline());
        if (frame.deadline == frame.separation) {
            frame.deadline.reset();
        }
        if (const auto priority = number("priority")) {
            m_priorities.push_back(*priority);
        }
        noteOverheads({"preemption_cost"});
        m_aborts = m_aborts || peek("abort_on_miss") == u"yes";
        m_set.tasks.push_back(std::move(task));
    }

    void leaveSchedulerOut() {
        m_unused.add([&] { return Unused{m_schedulerPlace, m_scheduler, m_scheduler}; });
    }

    // EDF_US puts a task above all others if it takes more than half a processor, and some lower the speed.
    void checkVariantOfEdf(const QString& name) {
        const auto isHeavy = [](const Task& task) {
            return task.frames.front().wcet * 2 > task.frames.front().separation;
        };
        if (!name.endsWith(u"EDF_US") || std::ranges::any_of(m_set.tasks, isHeavy)) {
            warn(tr("The scheduler %1 was taken as plain EDF at full speed.").arg(inQuotes(m_scheduler)));
            leaveSchedulerOut();
        }
    }

    void rank(const ReadOptions& options) {
        static const QRegularExpression known(
            QStringLiteral(R"((?:^|[./\\])(?:P_|G_)?(RM|DM|FP|EDF)(?:2|_mono|_WF)?(?:\.py)?$)"));
        static const QRegularExpression folders(QStringLiteral(R"([/\\])"));
        const QString policy = known.match(m_scheduler).captured(1);
        const QString name = m_scheduler.section(folders, -1).remove(QStringLiteral(".py"));
        if (policy != u"FP" && !m_priorities.empty() && (!policy.isEmpty() || name.contains(u"EDF"))) {
            m_unused.add(
                [&] { return Unused{m_schedulerPlace, QStringLiteral("priority"), QStringLiteral("priority"), true}; });
        }
        if (name.contains(u"EDF") || name.endsWith(u"SCHED_DEADLINE")) {
            m_set.scheduler = Scheduler::Edf;
            if (policy != u"EDF") {
                checkVariantOfEdf(name);
            }
            return;
        }
        if (policy == u"RM" || policy == u"DM") {
            sortByPriority(m_set, policy == u"RM" ? m_periods : m_deadlines, UrgentPriority::Smaller, m_remarks);
            m_remarks.push_back(
                {tr("Priorities follow from the scheduler %1.").arg(inQuotes(m_scheduler)), Remark::Weight::Note});
            return;
        }
        if (policy.isEmpty()) {
            warn(tr("The scheduler %1 is not known to use fixed priorities. The results are for fixed priorities, and "
                    "may not hold for it.")
                     .arg(inQuotes(m_scheduler)));
            leaveSchedulerOut();
        }
        if (m_priorities.size() == m_set.tasks.size()) {
            sortByPriority(m_set, m_priorities, options.priority.value_or(UrgentPriority::Larger), m_remarks);
        } else {
            warn(tr("Not every task has a priority, so the order in the file stands: the first is the most urgent."));
        }
    }

    QXmlStreamReader m_xml;
    std::vector<Remark>& m_remarks;
    UnusedList& m_unused;
    /// The attributes of the element at hand that were read, and the harmless ones that were listed.
    QStringList m_read;
    std::set<QString> m_listed;
    TaskSet m_set{.unit = "ms"};
    std::unordered_set<std::string> m_names;
    std::vector<Decimal> m_periods;
    std::vector<Decimal> m_deadlines;
    std::vector<Decimal> m_priorities;
    /// Of the slowest processor.
    std::optional<Decimal> m_speed;
    QString m_scheduler;
    QString m_schedulerPlace;
    QStringList m_overheads;
    int m_processors = 0;
    bool m_aborts = false;
    bool m_allArePeriodic = true;
};

} // namespace

QString notSimSo() {
    return SimSoReader::tr(
        "the only XML that is read is a SimSo file, which starts with <simulation>; write the tasks as a table");
}

TaskSet readSimSo(const QByteArray& text, const ReadOptions& options, std::vector<Remark>& remarks,
                  UnusedList& unused) {
    return SimSoReader(text, remarks, unused).read(options);
}

} // namespace stepbound::io
