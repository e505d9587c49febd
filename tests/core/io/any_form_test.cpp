// A random set is written in a random mix of the forms that people use, some of them unfair. The reader may refuse it,
// but must never return another set.

#include "core/io/cell/units.h"
#include "tests/core/support/files.h"
#include "tests/core/support/sets.h"
#include "tests/core/support/workbooks.h"
#include "tests/suite.h"

#include <QStringEncoder>

using namespace stepbound;
using namespace stepbound::test;

namespace {

/// Times are in microseconds.
struct PlainTask {
    QString name;
    std::array<Decimal, 4> times;
};

enum class Layout { Commas, Semicolons, Tabs, Blanks, Markdown, Json, Yaml, Homework, Xlsx, Ods, Count };

class Scribe {
public:
    explicit Scribe(std::uint64_t seed)
        : m_random(seed), m_layout(static_cast<Layout>(m_random.below(static_cast<std::size_t>(Layout::Count)))) {
        for (std::int64_t count = m_random.between(1, 5); count > 0; --count) {
            const Decimal period =
                pickFrom<Decimal>({1000, 1250, 2000, 4000, 5000, 12'500, 20'000, 100'000, 2'000'000});
            // Between blanks, "pump 1" under "CPU Load" would be another table just as well.
            const QString name =
                pick({"t", "T", "τ", "#", "total_", m_layout == Layout::Blanks ? "fan " + pick({"x", "y"}) : "pump "});
            tasks.push_back({(m_areJobs ? "Job " : name) + QString::number(tasks.size() + 1),
                             {m_random.between(1, 9999), period, period - m_random.between(0, 1) * 125,
                              m_random.between(0, 2) * 50}});
        }
    }

    QByteArray write() {
        std::vector<QStringList> rows(tasks.size() + 1);
        std::vector<std::size_t> columns{0, 1, 2, 3, 4, 5};
        for (std::size_t place = m_layout == Layout::Blanks ? 2 : 1; place < columns.size(); ++place) {
            std::swap(columns[place],
                      columns[m_random.between(m_layout == Layout::Blanks ? 1 : 0, static_cast<std::int64_t>(place))]);
        }
        for (const std::size_t column : columns) {
            const QStringList cells = column == 0 ? names() : (column == 5 ? priorities() : timeColumn(column - 1));
            for (std::size_t row = 0; row < rows.size(); ++row) {
                rows[row] << cells[static_cast<qsizetype>(row)];
            }
        }
        std::reverse(rows.begin() + 1, rows.end());
        if (m_layout == Layout::Json || m_layout == Layout::Yaml || m_layout == Layout::Homework) {
            return asRecords(rows).toUtf8();
        }
        chance(5) ? turn(rows) : addClutter(rows);
        if (m_layout == Layout::Xlsx || m_layout == Layout::Ods) {
            return m_layout == Layout::Xlsx ? xlsxOf(rows) : odsOf(rows);
        }
        const QString text = pick({"", "Lab 3\n\n", "# measured in 2024\n"}) + asLines(rows);
        return chance(8) ? QByteArray(QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text))
                         : text.toUtf8();
    }

    std::vector<PlainTask> tasks;

private:
    bool chance(std::size_t oneIn) { return m_random.below(oneIn) == 0; }

    template <typename Item>
    Item pickFrom(const std::vector<Item>& items) {
        return items[m_random.below(items.size())];
    }

    QString pick(const std::vector<QString>& items) { return pickFrom(items); }

    QStringList names() {
        QStringList cells{pick({"Task", "Name", "Tarea", "Task name", "任务"})};
        for (const PlainTask& task : tasks) {
            cells << (m_layout == Layout::Markdown && chance(2) ? "**" + task.name + "**" : task.name);
        }
        return cells;
    }

    QStringList priorities() {
        const std::size_t style = m_random.below(4);
        QStringList cells{
            style == 1 ? pick({"Priority (higher = more urgent)", "Priority (1 = lowest)", "Prio (9 is highest)"})
                       : "Priority"};
        for (std::size_t rank = 0; rank < tasks.size(); ++rank) {
            const QString word = std::array{"Highest", "High", "Medium", "Low", "Lowest"}.at(rank);
            const QString down = QString::number(tasks.size() - rank);
            cells << std::array<QString, 4>{QString::number(rank + 1), down, word,
                                            rank == 0 ? down + " (highest)" : down}
                         .at(style);
        }
        return cells;
    }

    QStringList timeColumn(std::size_t time) {
        const std::array<std::vector<QString>, 4> words{
            {{"WCET", "C", "Execution time", "Tiempo de ejecución", "执行时间", "CPU time"},
             {"Period", "T", "Período", "周期", "Min inter-arrival time"},
             {"Deadline", "D", "Scadenza", "Relative deadline"},
             {"Jitter", "J", "Release jitter"}}};
        const bool isRate = time == 1 && chance(5);
        const auto [unit, power] = isRate ? std::pair<QString, int>("Hz", 0)
                                          : pickFrom<std::pair<QString, int>>({{"us", 0},
                                                                               {"µs", 0},
                                                                               {"usecs", 0},
                                                                               {"Mikrosekunden", 0},
                                                                               {"ms", 3},
                                                                               {"毫秒", 3},
                                                                               {"millisecondi", 3},
                                                                               {"s", 6},
                                                                               {"ns", -3}});
        // Nothing can know these.
        const auto [unfair, unfairPower] =
            pickFrom<std::pair<QString, int>>({{"jiffies", 1}, {"x10 us", 1}, {"100 ns", -1}, {"thousand us", 3}});
        const bool isUnfair = !isRate && !m_hasUnfairUnit && chance(25);
        m_hasUnfairUnit = m_hasUnfairUnit || isUnfair;
        const bool isInCells = !isUnfair && chance(3);
        const QString word = isRate ? pick({"Rate", "Frequency", "Period"}) : pick(words.at(time));
        QStringList cells{
            isInCells
                ? word
                : pick({"%1 (%2)", "%1 [%2]", "%1 in %2", "%1, %2", "%1_%2"}).arg(word, isUnfair ? unfair : unit)};
        for (const PlainTask& task : tasks) {
            const Decimal value = isRate ? 1'000'000 / task.times.at(time)
                                         : task.times.at(time).timesPowerOfTen(-(isUnfair ? unfairPower : power));
            QString cell = QString::fromStdString(value.toString());
            cell.replace('.', m_layout == Layout::Semicolons ? ',' : '.');
            cells << (isInCells ? pick({"", "", "~"}) + cell + pick({" ", ""}) + unit : cell);
        }
        return cells;
    }

    static void turn(std::vector<QStringList>& rows) {
        std::vector<QStringList> turned(rows.front().size());
        for (const QStringList& row : rows) {
            for (qsizetype column = 0; column < row.size(); ++column) {
                turned[column] << row[column];
            }
        }
        rows = turned;
    }

    void addClutter(std::vector<QStringList>& rows) {
        if (chance(3)) {
            const qsizetype place = m_random.between(1, rows.front().size());
            for (QStringList& row : rows) {
                row.insert(place, &row == &rows.front() ? pick({"Notes", "CPU Load"})
                                                        : pick({"ok", "25%", "\"", "\"rough", "7\""}));
            }
        }
        if (chance(6)) {
            rows.insert(rows.begin() + m_random.between(1, std::ssize(rows)),
                        chance(2) ? QStringList(rows.front()) : QStringList());
        }
        if (chance(6)) {
            rows.push_back({"Total", "-"});
        }
    }

    QString asLines(const std::vector<QStringList>& rows) {
        const QString separator =
            std::array<QString, 5>{",", ";", "\t", pick({" ", "   "}), " | "}.at(static_cast<std::size_t>(m_layout));
        const QString end = pick({"\n", "\r\n"});
        QString text;
        for (const QStringList& row : rows) {
            QStringList cells = row;
            for (QString& cell : cells) {
                cell = m_layout == Layout::Commas && cell.contains(',') ? '"' + cell + '"' : cell;
            }
            text += (m_layout == Layout::Markdown && !row.isEmpty() ? "| " + cells.join(separator) + " |"
                                                                    : cells.join(separator)) +
                    end;
            text += m_layout == Layout::Markdown && &row == &rows.front() ? "|---|---|" + end : QString();
        }
        return text;
    }

    QString asRecords(const std::vector<QStringList>& rows) {
        const QString equals = m_layout == Layout::Homework ? " = " : ": ";
        const QString quote = m_layout == Layout::Homework ? "" : "\"";
        QStringList records;
        for (std::size_t row = 1; row < rows.size(); ++row) {
            QStringList fields;
            for (qsizetype column = 0; column < rows[row].size(); ++column) {
                const QString& cell = rows[row][column];
                fields << quote + rows.front()[column] + quote + equals +
                              (Decimal::parse(cell.toStdString()) ? cell : quote + cell + quote);
            }
            records << fields.join(m_layout == Layout::Yaml ? "\n    " : (m_layout == Layout::Json ? ", " : "; "));
        }
        if (m_layout == Layout::Json) {
            return pick({"[{%1}]", R"({"system": {"tasks": [{%1}]}})"}).arg(records.join("}, {"));
        }
        return m_layout == Layout::Yaml ? "tasks:\n  - " + records.join("\n  - ") : records.join('\n');
    }

    Random m_random;
    Layout m_layout;
    bool m_areJobs = chance(6);
    bool m_hasUnfairUnit = false;
};

QString inMicroseconds(const TaskSet& set) {
    QString text;
    for (const Task& task : set.tasks) {
        text += QString::fromStdString(task.name);
        for (const Frame& frame : task.frames) {
            for (const Decimal& time : {frame.wcet, frame.separation, frame.effectiveDeadline(), task.jitter}) {
                text += ' ' + QString::fromStdString(io::converted(time, set.unit, "us").value_or(-1).toString());
            }
        }
        text += "; ";
    }
    return text;
}

} // namespace

class AnyFormTest : public QObject {
    Q_OBJECT

private slots:
    void theReaderReturnsTheSetOrRefuses() {
        const int count = rounds(300);
        int read = 0;
        for (int seed = 0; seed < count; ++seed) {
            Scribe scribe(seed);
            TaskSet expected{.unit = "us"};
            for (const PlainTask& task : scribe.tasks) {
                expected.tasks.push_back({.name = task.name.toStdString(),
                                          .frames = {{{}, task.times[0], task.times[1], task.times[2]}},
                                          .jitter = task.times[3]});
            }
            const QByteArray bytes = scribe.write();
            try {
                const QString got = inMicroseconds(io::readTaskSet(bytes).set);
                QVERIFY2(
                    got == inMicroseconds(expected),
                    qPrintable(
                        QString("seed %1: %2\nis not %3\n").arg(QString::number(seed), got, inMicroseconds(expected)) +
                        bytes));
                ++read;
            } catch (const io::ReadError& error) {
                QVERIFY(!error.text().isEmpty());
            }
        }
        qInfo("%d of %d were read", read, count);
        // Refusing everything would pass too.
        QVERIFY(read * 3 > count * 2);
    }
};

STEPBOUND_TEST(AnyFormTest)
#include "any_form_test.moc"
