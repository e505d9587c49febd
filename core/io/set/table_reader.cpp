#include "core/io/set/table_reader.h"

#include "core/io/cell/cell_text.h"
#include "core/io/cell/section_text.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/io/set/row_sections.h"
#include "core/io/set/table_priorities.h"
#include "core/io/set/table_times.h"
#include "core/io/set/task_rows.h"
#include "core/model/names.h"
#include "core/model/sections.h"

#include <algorithm>
#include <deque>
#include <unordered_map>

namespace stepbound::io {
namespace {

class TableReader {
    Q_DECLARE_TR_FUNCTIONS(TableReader)
    using Role = ColumnRole;

public:
    TableReader(const ReadOptions& options, std::vector<Remark>& remarks, Ledger& ledger)
        : m_options(options), m_remarks(remarks), m_ledger(ledger), m_times(options, remarks, ledger),
          m_priorities(options, remarks, ledger) {}

    void add(const Table& table) {
        const std::optional<ReadError>& doubt = table.grid->doubt;
        if (doubt && (doubt->question != Question::Columns || m_options.columns.empty())) {
            throw ReadError(*doubt);
        }
        std::ranges::copy(table.grid->remarks, std::back_inserter(m_remarks));
        m_columns = &m_allColumns.emplace_back(table, m_options);
        m_times.start(*m_columns);
        m_priorities.start(*m_columns);
        m_tasksBefore = m_set.tasks.size();
        TaskRows rows(*m_columns, m_options, m_remarks, m_ledger);
        std::vector<std::uint32_t> tasks;
        for (const std::uint32_t index : table.body) {
            if (const Row row = table.row(index); rows.isTask(row)) {
                readRow(row);
                tasks.push_back(index);
            }
        }
        m_ledger.take(table, tasks, usedColumns());
    }

    TaskSet finish() && {
        if (m_set.tasks.empty()) {
            throw ReadError(tr("the table has no row with a task"));
        }
        m_set.unit = m_times.finish();
        fillInNames(m_set);
        for (const auto& [at, row, columns] : m_edgeRows) {
            if (!addEdges(m_set.tasks[at.task], at.frame, columns->text(row, Role::Next))) {
                columns->fail(row, columns->of(Role::Next), tr("expected frames of the task, such as: a; b @ 15"));
            }
        }
        m_set.scheduler = m_scheduler.value_or(m_set.scheduler);
        m_set.protocol = m_protocol.value_or(m_set.protocol);
        m_set.arrivals = m_arrivals.value_or(m_set.arrivals);
        m_priorities.sort(m_set);
        remarkOnResources();
        if (!m_arrivals && !m_options.arrivals &&
            std::ranges::any_of(m_set.tasks, [](const Task& task) { return task.offset != 0; })) {
            addRemark(m_remarks, {tr("The tasks were taken as sporadic, so their offsets do not count in the verdict."),
                                  Remark::Weight::Note, Question::Arrivals});
        }
        return std::move(m_set);
    }

private:
    /// What one of a task's rows has said for all of them.
    struct Shared {
        std::optional<Decimal> offset;
        std::optional<Decimal> jitter;
        std::optional<Decimal> blocking;
        std::optional<FrameOrder> order;
        std::optional<bool> preemptive;
        bool hasList = false;
    };

    struct EdgeRow {
        FrameRef at;
        Row row;
        const Columns* columns;
    };

    void remarkOnResources() {
        const std::vector<std::string> resources = resourcesOf(m_set.tasks);
        // A column of its own says that a resource is one.
        if (const auto alike = m_columns->has(Role::Sections) ? namesThatMayBeOne(resources) : std::nullopt) {
            addRemark(m_remarks, {tr("%1 and %2 were read as two resources, which do not block each other.")
                                      .arg(inQuotes(alike->first), inQuotes(alike->second))});
        }
        if (!m_protocol && !m_options.protocol && !resources.empty()) {
            addRemark(m_remarks,
                      {tr("The table names no locking protocol. Unless another is chosen, it is immediate ceilings."),
                       Remark::Weight::Note});
        }
    }

    /// Also lists what is not understood in the headings of those that hold no times.
    std::vector<bool> usedColumns() {
        std::vector<bool> isUsed;
        for (const Role role : m_columns->roles) {
            const Heading& heading = m_columns->heading(isUsed.size());
            isUsed.push_back(role == Role::Unit ? m_times.takesUnitsFrom(isUsed.size()) : role != Role::Skip);
            const QString unclear = (heading.unclearOutside + u' ' + heading.unclearInside).trimmed();
            if (isUsed.back() && heading.role == role && !isTime(role) && role != Role::Priority &&
                !unclear.isEmpty()) {
                m_ledger.listPart(m_columns->table.row(*m_columns->table.headerRow), unclear);
            }
        }
        return isUsed;
    }

    [[noreturn]] void fail(const Row& row, Role role, const QString& cause, Question question = Question::None) const {
        m_columns->fail(row, m_columns->of(role), cause, question);
    }

    [[noreturn]] void failAsDiffering(const Row& row, Role role) const {
        fail(row, role,
             tr("differs from an earlier row of task %1; rows that share a name are one task's frames")
                 .arg(inQuotes(m_set.tasks[m_task].name)));
    }

    void checkName(const Row& row, Role role, std::string_view cell) const {
        if (isSpreadsheetError(cell) || isDitto(cell)) {
            fail(row, role, tr("%1 is not a name").arg(inQuotes(cell)));
        }
    }

    [[nodiscard]] std::string nameIn(const Row& row, Role role) const {
        const std::string_view cell = m_columns->text(row, role);
        checkName(row, role, cell);
        return cell == "-" || cell == "\u2013" || cell == "\u2014" ? std::string() : unguarded(cell);
    }

    void findTask(const Row& row) {
        std::string name = nameIn(row, Role::Name);
        // Beside a column of frames, a name that is left out is the one above, as in merged cells.
        if (name.empty() && m_columns->has(Role::Name) && !m_columns->text(row, Role::Frame).empty() &&
            m_set.tasks.size() > m_tasksBefore) {
            return;
        }
        m_task = name.empty() ? m_set.tasks.size() : m_byName.try_emplace(name, m_set.tasks.size()).first->second;
        if (m_task < m_set.tasks.size()) {
            if (!m_columns->has(Role::Frame) && !std::exchange(m_hasWarnedOfFrames, true)) {
                addRemark(m_remarks, {tr("Rows that share a name, such as %1, were read as the frames of one task.")
                                          .arg(inQuotes(name))});
            }
            return;
        }
        if (m_set.tasks.size() == limits::tasks) {
            throw ReadError(causeOf(Fault::TooManyTasks));
        }
        m_set.tasks.push_back({.name = std::move(name)});
        m_shared.emplace_back();
    }

    std::vector<Decimal> times(const Row& row, std::size_t column) {
        std::vector<Decimal> values = m_times.read(row, column);
        for (const Decimal& value : values) {
            const Role role = m_columns->roles[column];
            if (const auto fault =
                    faultOf(value, role == Role::Period || role == Role::Deadline ? Field::Separation : Field::Wcet)) {
                m_columns->fail(row, column, causeOf(*fault));
            }
        }
        return values;
    }

    std::optional<Decimal> time(const Row& row, std::size_t column) {
        const std::vector<Decimal> values = times(row, column);
        if (values.size() > 1) {
            m_columns->fail(row, column, tr("%1 is not a number").arg(inQuotes(row.cell(column))));
        }
        return values.empty() ? std::nullopt : std::optional(values.front());
    }

    /// One value, or one for each frame.
    std::vector<Decimal> frameTimes(const Row& row, Role role) {
        std::vector<Decimal> values = times(row, m_columns->of(role));
        const std::string_view cell = m_columns->text(row, role);
        if (values.size() != 2 || !cell.starts_with('[') || values[0] > values[1] ||
            m_options.pairs == PairReading::Frames) {
            return values;
        }
        if (!m_options.pairs) {
            fail(row, role, tr("%1 may be two frames or a range").arg(inQuotes(cell)), Question::Pairs);
        }
        return {role == Role::Wcet ? values[1] : values[0]};
    }

    void readFrames(const Row& row, Task& task) {
        // Read first, so that its unit becomes the set's.
        const std::vector<Decimal> periods = frameTimes(row, Role::Period);
        const std::vector<Decimal> wcets = frameTimes(row, Role::Wcet);
        const std::vector<Decimal> deadlines = frameTimes(row, Role::Deadline);
        const std::size_t count = std::max({periods.size(), wcets.size(), deadlines.size()});
        for (const auto& [role, size] : {std::pair(Role::Period, periods.size()),
                                         {Role::Wcet, wcets.size()},
                                         {Role::Deadline, deadlines.size()}}) {
            if (size > 1 && size != count) {
                fail(row, role, tr("the lists in this row differ in length"));
            }
        }
        if (task.frames.size() + count > limits::framesPerTask) {
            fail(row, Role::Name, causeOf(Fault::TooManyFrames));
        }
        if ((count > 1 || m_shared[m_task].hasList) && !task.frames.empty()) {
            failAsDiffering(row, Role::Wcet);
        }
        const RowSections sections(*m_columns, m_times, row);
        for (std::size_t place = 0; place < count; ++place) {
            const auto item = [place](const std::vector<Decimal>& values) {
                return values[std::min(place, values.size() - 1)];
            };
            const bool hasDeadline = !deadlines.empty() && item(deadlines) != item(periods);
            task.frames.push_back({count > 1 ? std::string() : nameIn(row, Role::Frame), item(wcets), item(periods),
                                   hasDeadline ? std::optional(item(deadlines)) : std::nullopt});
            if (sections.giveTo(task.frames.back()) && !std::exchange(m_hasNotedAlternatives, true)) {
                addRemark(m_remarks,
                          {Columns::at(row, tr("the sections add up to more than the WCET. Such sections were taken as "
                                               "alternatives: a job takes one, and they do not nest.")),
                           Remark::Weight::Note});
            }
        }
        if (count > 1) {
            m_shared[m_task].hasList = true;
            task.order = FrameOrder::Cyclic;
            addRemark(m_remarks, {Columns::at(row, tr("the list was read as a cycle of %1 frames.").arg(count))});
        }
    }

    /// Takes what a row says of its task, which no earlier row may contradict.
    template <typename Value>
    void share(const Row& row, Role role, const std::optional<Value>& value, std::optional<Value>& known,
               Value& member) const {
        if (value && known.value_or(*value) != *value) {
            failAsDiffering(row, role);
        }
        known = value ? value : known;
        member = known.value_or(member);
    }

    template <typename Parse>
    auto choice(const Row& row, Role role, Parse parse, const QStringList& words) const {
        const std::string_view cell = m_columns->text(row, role);
        const auto value = isBlank(cell) && cell != "None" ? std::nullopt : parse(cell);
        if (!value && !isBlank(cell)) {
            fail(row, role, expectedOneOf(words, cell), Question::Columns);
        }
        return value;
    }

    template <typename Value, typename Parse>
    void readPolicy(const Row& row, Role role, Parse parse, std::optional<Value>& known) const {
        const std::optional<Value> value =
            m_columns->has(role) ? choice(row, role, parse, keywordList<Value>()) : std::nullopt;
        // Sporadic covers periodic.
        if (value && known.value_or(*value) != *value && role != Role::Arrivals) {
            fail(row, role, tr("differs from an earlier row, but a set has only one"), Question::Columns);
        }
        known = value && known ? std::min(value, known) : (value ? value : known);
    }

    void readRow(const Row& row) {
        findTask(row);
        Task& task = m_set.tasks[m_task];
        Shared& shared = m_shared[m_task];
        readFrames(row, task);
        share(row, Role::Offset, time(row, m_columns->of(Role::Offset)), shared.offset, task.offset);
        share(row, Role::Jitter, time(row, m_columns->of(Role::Jitter)), shared.jitter, task.jitter);
        share(row, Role::Blocking, time(row, m_columns->of(Role::Blocking)), shared.blocking, task.blocking);
        if (!m_priorities.read(row, m_task)) {
            failAsDiffering(row, Role::Priority);
        }
        if (m_columns->has(Role::Order)) {
            share(row, Role::Order, choice(row, Role::Order, wordIn<FrameOrder>, keywordList<FrameOrder>()),
                  shared.order, task.order);
        }
        for (const Role role : {Role::Preemptive, Role::NonPreemptive}) {
            if (m_columns->has(role)) {
                const auto parse = [role](std::string_view cell) { return preemptiveIn(cell, role); };
                share(row, role, choice(row, role, parse, {"yes", "no"}), shared.preemptive, task.preemptive);
            }
        }
        readPolicy(row, Role::Scheduler, schedulerIn, m_scheduler);
        readPolicy(row, Role::Arrivals, wordIn<Arrivals>, m_arrivals);
        readPolicy(row, Role::Protocol, wordIn<Protocol>, m_protocol);
        if (!m_columns->text(row, Role::Next).empty()) {
            m_edgeRows.push_back({{m_task, task.frames.size() - 1}, row, m_columns});
        }
    }

    const ReadOptions& m_options;
    std::vector<Remark>& m_remarks;
    Ledger& m_ledger;
    TableTimes m_times;
    TablePriorities m_priorities;
    std::deque<Columns> m_allColumns;
    const Columns* m_columns = nullptr;
    TaskSet m_set;
    std::vector<Shared> m_shared;
    std::unordered_map<std::string, TaskIndex> m_byName;
    std::vector<EdgeRow> m_edgeRows;
    std::optional<Scheduler> m_scheduler;
    std::optional<Arrivals> m_arrivals;
    std::optional<Protocol> m_protocol;
    TaskIndex m_task = 0;
    std::size_t m_tasksBefore = 0;
    bool m_hasWarnedOfFrames = false;
    bool m_hasNotedAlternatives = false;
};

} // namespace

TaskSet readTables(const std::vector<Table>& tables, const ReadOptions& options, std::vector<Remark>& remarks,
                   Ledger& ledger) {
    TableReader reader(options, remarks, ledger);
    for (const Table& table : tables) {
        reader.add(table);
    }
    return std::move(reader).finish();
}

} // namespace stepbound::io
