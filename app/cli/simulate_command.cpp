#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/common/user_text.h"
#include "core/io/json/json_writer.h"
#include "core/io/writing.h"
#include "core/periodic/hyperperiod.h"
#include "core/request/scenarios.h"
#include "core/schedule/simulator.h"

#include <algorithm>

namespace stepbound::cli {
namespace {

struct Simulate {
    Q_DECLARE_TR_FUNCTIONS(Simulate)
};

class ScheduleOutput {
public:
    ScheduleOutput(const TaskSet& set, Tick tick, const Schedule& schedule)
        : m_set(set), m_tick(tick), m_schedule(schedule) {}

    [[nodiscard]] QByteArray json() const {
        constexpr auto onePerLine = io::Json::Layout::OnePerLine;
        std::vector<io::Json> tasks;
        for (TaskIndex task = 0; task < m_schedule.jobs.size(); ++task) {
            std::vector<io::Json> jobs;
            for (const ScheduledJob& job : m_schedule.jobs[task]) {
                jobs.push_back(jobJson(task, job));
            }
            tasks.push_back(io::JsonObject()
                                .add("name", m_set.tasks[task].name)
                                .add("jobs", io::Json::array(jobs, onePerLine))
                                .close(onePerLine));
        }
        io::JsonObject result;
        result.add("until", m_tick.toDecimal(m_schedule.end));
        if (m_schedule.deadlock) {
            result.add("deadlock", m_tick.toDecimal(m_schedule.deadlock->at));
        }
        return result.add("tasks", io::Json::array(tasks, onePerLine)).close(onePerLine).toBytes();
    }

    [[nodiscard]] QString csv() const {
        QString text = QStringLiteral("task,frame,arrival,deadline,finish,response,preemptions,missed\n");
        for (const QStringList& row : rows(
                 Format::Csv, [](const std::string& name) { return io::textCell(QString::fromStdString(name), u','); },
                 QStringLiteral("yes"), QStringLiteral("no"))) {
            text += row.join(u',') + u'\n';
        }
        return text;
    }

    [[nodiscard]] QString table() const {
        std::vector<QStringList> all =
            rows(Format::Table, [](const std::string& name) { return io::printable(QString::fromStdString(name)); },
                 Simulate::tr("missed"), {});
        all.insert(all.begin(),
                   {Simulate::tr("Task"), Simulate::tr("Frame"), Simulate::tr("Arrival"), Simulate::tr("Deadline"),
                    Simulate::tr("Finish"), Simulate::tr("Response"), Simulate::tr("Preemptions"), QString()});
        QString text = aligned(all, 2, all.front().size() - 1) + u'\n';
        if (m_schedule.deadlock) {
            text += Simulate::tr("A deadlock begins at %1.").arg(timeText(m_schedule.deadlock->at)) + u'\n';
        }
        return text +
               Simulate::tr("Deadlines missed up to %1: %2. This is one schedule; analyze covers them all.")
                   .arg(timeText(m_schedule.end))
                   .arg(m_schedule.misses()) +
               u'\n';
    }

private:
    [[nodiscard]] QString timeText(Time time) const { return textOf(m_tick.toDecimal(time)); }

    [[nodiscard]] std::vector<QStringList> rows(Format format, QString (*cellOf)(const std::string&),
                                                const QString& missed, const QString& met) const {
        const auto cell = [&](std::optional<Time> time) {
            if (!time) {
                return QString();
            }
            return format == Format::Csv ? QString::fromStdString(m_tick.toDecimal(*time).toString()) : timeText(*time);
        };
        std::vector<QStringList> all;
        for (TaskIndex task = 0; task < m_schedule.jobs.size(); ++task) {
            for (const ScheduledJob& job : m_schedule.jobs[task]) {
                all.push_back({cellOf(m_set.tasks[task].name), cellOf(m_set.frame({task, job.frame}).name),
                               cell(job.arrival), cell(job.deadline), cell(job.finish), cell(job.response()),
                               QString::number(job.preemptions), job.missed ? missed : met});
            }
        }
        return all;
    }

    [[nodiscard]] io::Json jobJson(TaskIndex task, const ScheduledJob& job) const {
        std::vector<io::Json> runs;
        for (const Interval& run : job.runs) {
            runs.push_back(io::Json::array({m_tick.toDecimal(run.from), m_tick.toDecimal(run.until)}));
        }
        return io::JsonObject()
            .add("frame", m_set.frame({task, job.frame}).name)
            .add("arrival", m_tick.toDecimal(job.arrival))
            .add("deadline", m_tick.toDecimal(job.deadline))
            .add("finish", job.finish ? io::Json(m_tick.toDecimal(*job.finish)) : io::Json::null())
            .add("missed", io::Json::boolean(job.missed))
            .add("runs", io::Json::array(runs))
            .close();
    }

    const TaskSet& m_set;
    Tick m_tick;
    const Schedule& m_schedule;
};

} // namespace

ExitStatus simulate(Arguments& arguments) {
    arguments.option("until",
                     Simulate::tr("Where the schedule ends; by default, after one hyperperiod if that is short."), "T");
    arguments.formatOptions();
    arguments.fileOptions();
    arguments.parse();

    const Format format = arguments.format();
    const std::optional<Decimal> given =
        arguments.has("until") ? std::optional(arguments.number("until")) : std::nullopt;
    const TaskSet set = arguments.readFile().set;
    const TimedSet timedSet = timed(set);
    if (given > timedSet.tick.toDecimal(limits::value * 100)) {
        arguments.refuse("until", Simulate::tr("at most 10^17 ticks"));
    }
    const Time until = given ? timedSet.tick.ceil(*given) : usualEndOf(timedSet);
    const Schedule schedule = stepbound::simulate(timedSet, ownScenariosOf(timedSet), {until});
    if (schedule.end < until) {
        printAside(Simulate::tr("note: the schedule ends at %1, at the limit of 100,000 jobs.")
                       .arg(textOf(timedSet.tick.toDecimal(schedule.end))));
    }
    const ScheduleOutput output(set, timedSet.tick, schedule);
    print(format == Format::Json ? output.json() : (format == Format::Csv ? output.csv() : output.table()).toUtf8());
    return ExitStatus::Done;
}

} // namespace stepbound::cli
