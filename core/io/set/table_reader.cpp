#include "core/io/set/table_reader.h"

#include "core/io/cell/cell_text.h"
#include "core/io/common/keywords.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/io/set/ranking.h"
#include "core/io/set/table_cells.h"
#include "core/model/names.h"

#include <algorithm>
#include <unordered_map>

namespace stepbound::io {
namespace {

constexpr qsizetype mostProcessors = 100;

QStringList processorsIn(const TableLayout& layout, const std::vector<ColumnRole>& roles) {
    QStringList processors;
    const auto column = static_cast<std::size_t>(std::ranges::find(roles, ColumnRole::Processor) - roles.begin());
    TableRows rows = layout.body;
    std::string last;
    for (const TableRow* row = nullptr;
         column < roles.size() && processors.size() < mostProcessors && (row = rows.next()) != nullptr;) {
        const std::string_view cell = row->cell(column);
        if (!row->isComment && !cell.empty() && cell != last && cell != layout.headerRow.cell(column)) {
            last = cell;
            if (const QString name = QString::fromStdString(last); !processors.contains(name)) {
                processors << name;
            }
        }
    }
    return processors;
}

class TableReader {
    Q_DECLARE_TR_FUNCTIONS(TableReader)
    using enum ColumnRole;

public:
    TableReader(std::string_view text, const ReadOptions& options, std::vector<Remark>& remarks)
        : m_options(options), m_remarks(remarks), m_layout(layoutOf(text)), m_cells(m_layout, options, remarks) {}

    TaskSet read() && {
        chooseProcessor();
        TableRows rows = m_layout.body;
        for (const TableRow* row = rows.next(); row != nullptr; row = rows.next()) {
            if (isTask(*row) && isOnProcessor(*row)) {
                readRow(*row);
            }
        }
        if (m_set.tasks.empty()) {
            throw ReadError(tr("the table has no row with a task"));
        }
        m_set.unit = m_cells.finishUnit();
        fillInNames(m_set);
        for (const auto& [at, row] : m_edgeRows) {
            if (!addEdges(m_set.tasks[at.task], at.frame, m_cells.text(row, Next))) {
                m_cells.fail(row, Next, tr("expected frames of the task, such as: a; b @ 15"));
            }
        }
        rank();
        return std::move(m_set);
    }

private:
    /// What one of a task's rows has said for all of them.
    struct Shared {
        std::size_t line = 0;
        std::map<ColumnRole, Decimal> values;
    };

    void warn(const TableRow& row, const QString& text) {
        if (m_remarks.size() <= mostRemarks) {
            m_remarks.push_back({text.arg(row.line)});
        }
    }

    void chooseProcessor() {
        const QStringList processors =
            processorsIn(m_layout, m_options.columns.empty() ? m_layout.header.roles : m_options.columns);
        QStringList shown;
        std::ranges::transform(processors, std::back_inserter(shown),
                               [](const QString& name) { return inQuotes(name); });
        if (m_options.processor && !processors.contains(*m_options.processor) && processors.size() < mostProcessors) {
            throw ReadError(processors.isEmpty() ? tr("the table names no processors")
                                                 : tr("no row is on processor %1; there are: %2")
                                                       .arg(inQuotes(*m_options.processor), shown.join(u", ")),
                            Question::Processor);
        }
        if (!m_options.processor && processors.size() > 1) {
            throw ReadError(
                tr("the tasks are on several processors, and one is analysed at a time: %1").arg(shown.join(u", ")),
                Question::Processor);
        }
        m_mustChoose = processors.size() > 1;
    }

    bool isOnProcessor(const TableRow& row) {
        const std::string_view cell = m_cells.text(row, Processor);
        const bool continues = m_cells.has(Frame) && m_cells.text(row, Name).empty();
        if (m_mustChoose && cell.empty() && !continues) {
            m_cells.fail(row, Processor, tr("is empty, while other rows name several processors"));
        }
        if (m_mustChoose && !cell.empty()) {
            m_onProcessor = cell == m_options.processor->toStdString();
        }
        return m_onProcessor;
    }

    [[nodiscard]] bool isTotal(const TableRow& row) const {
        constexpr std::array<std::string_view, 8> words{
            "total", "Total", "TOTAL", "Total:", "sum", "Sum", "SUM", "Summe"};
        if (std::ranges::count(words, row.cell(0)) + std::ranges::count(words, m_cells.text(row, Name)) == 0) {
            return false;
        }
        const auto wcet = parseQuantity(m_cells.text(row, Wcet));
        return !wcet || !isNumeric(m_cells.text(row, Period)) || wcet->byPoint == m_totalWcet ||
               wcet->byComma == m_totalWcet;
    }

    /// No row that may be a task is passed over in silence.
    bool isTask(const TableRow& row) {
        if (row.isComment) {
            if (isNumeric(m_cells.text(row, Wcet)) && isNumeric(m_cells.text(row, Period))) {
                warn(row, tr("Line %1 looks like a task, but is a comment, so it was left out."));
            }
            return false;
        }
        if (row.hasOpenQuote) {
            throw ReadError(tr("line %1: a quote is not closed").arg(row.line));
        }
        if (row.cells == m_layout.headerRow.cells || (m_set.tasks.empty() && m_cells.takeUnits(row))) {
            return false;
        }
        const bool isProse = row.cells.size() == 1 && !isNumeric(row.cells.front());
        if (isProse || isTotal(row) || (m_cells.text(row, Wcet).empty() && m_cells.text(row, Period).empty())) {
            warn(row, tr("Line %1 is not a task, so it was left out."));
            return false;
        }
        checkWidth(row);
        return true;
    }

    // A decimal comma or a blank in a name would move every cell after it.
    void checkWidth(const TableRow& row) {
        if (m_width == 0) {
            m_width = std::max(m_cells.width(),
                               m_layout.headerRow.cells.empty() ? row.cells.size() : m_layout.headerRow.cells.size());
            if (m_width > m_cells.width()) {
                m_remarks.push_back({tr("The columns after the first %1 were ignored.").arg(m_cells.width()),
                                     Remark::Weight::Warning, Question::Columns});
            }
        }
        const bool byBlanks = m_layout.separator == blanks || m_layout.separator == wideBlanks;
        if (row.cells.size() > m_width || (byBlanks && row.cells.size() < m_width)) {
            throw ReadError(
                tr("line %1 has %2 cells where %3 are expected; put quotes around a cell that holds the separator")
                    .arg(row.line)
                    .arg(row.cells.size())
                    .arg(m_width),
                Question::Columns);
        }
    }

    TaskIndex taskOf(const TableRow& row) {
        std::string name = unguarded(m_cells.text(row, Name));
        // Beside a column of frames, a name that is left out is the one above, as in merged cells.
        if (name.empty() && m_cells.has(Name) && m_cells.has(Frame) && !m_set.tasks.empty()) {
            return m_lastTask;
        }
        m_lastTask = name.empty() ? m_set.tasks.size() : m_byName.try_emplace(name, m_set.tasks.size()).first->second;
        if (m_lastTask == m_set.tasks.size()) {
            if (m_set.tasks.size() == limits::tasks) {
                throw ReadError(causeOf(Fault::TooManyTasks));
            }
            m_set.tasks.push_back({.name = std::move(name)});
            m_shared.push_back({row.line});
        }
        return m_lastTask;
    }

    std::optional<Decimal> checked(const TableRow& row, ColumnRole role) {
        const std::optional<Decimal> value = m_cells.number(row, role);
        if (!value && (role == Wcet || role == Period)) {
            m_cells.fail(row, role, tr("is empty"));
        }
        if (value && role != Priority) {
            if (const auto fault =
                    faultOf(*value, role == Period || role == Deadline ? Field::Separation : Field::Wcet)) {
                m_cells.fail(row, role, causeOf(*fault));
            }
        }
        return value;
    }

    void readRow(const TableRow& row) {
        const TaskIndex index = taskOf(row);
        Task& task = m_set.tasks[index];
        if (task.frames.size() == limits::framesPerTask) {
            m_cells.fail(row, Name, causeOf(Fault::TooManyFrames));
        }
        // Read first, so that its unit becomes the set's.
        const Decimal period = *checked(row, Period);
        stepbound::Frame frame{unguarded(m_cells.text(row, Frame)), *checked(row, Wcet), period,
                               checked(row, Deadline)};
        if (frame.deadline == frame.separation) {
            frame.deadline.reset();
        }
        m_totalWcet = m_totalWcet + frame.wcet;
        task.frames.push_back(std::move(frame));

        for (const auto& [role, member] : {std::pair(Offset, &task.offset),
                                           {Jitter, &task.jitter},
                                           {Blocking, &task.blocking},
                                           {Priority, nullptr}}) {
            const std::optional<Decimal> value = checked(row, role);
            if (value && m_shared[index].values.try_emplace(role, *value).first->second != *value) {
                m_cells.fail(row, role,
                             tr("differs from an earlier row of task %1; rows that share a name are one task's frames")
                                 .arg(inQuotes(task.name)));
            }
            if (value && member != nullptr) {
                *member = *value;
            }
        }
        if (const std::string_view order = m_cells.text(row, Order); !order.empty()) {
            if (!named<FrameOrder>(order)) {
                m_cells.fail(row, Order, expectedOneOf(keywordList<FrameOrder>(), order));
            }
            task.order = *named<FrameOrder>(order);
        }
        if (!m_cells.text(row, Next).empty()) {
            m_edgeRows.emplace_back(FrameRef{index, task.frames.size() - 1}, row);
        }
    }

    void rank() {
        const auto isRanked = [](const Shared& task) { return task.values.contains(Priority); };
        if (std::ranges::none_of(m_shared, isRanked)) {
            m_remarks.push_back(
                {tr("There are no priorities, so the order of the rows stands: the first is the most urgent."),
                 Remark::Weight::Note});
            return;
        }
        std::vector<Decimal> priorities;
        for (const Shared& task : m_shared) {
            if (!isRanked(task)) {
                m_cells.fail({task.line}, Priority, tr("is empty, while other tasks have a priority"),
                             Question::Columns);
            }
            priorities.push_back(task.values.at(Priority));
        }
        sortByPriority(m_set, priorities, m_options.priority.value_or(UrgentPriority::Smaller), m_remarks);
        if (m_options.priority) {
            return;
        }
        if (looksReversed(m_set)) {
            m_remarks.push_back(
                {tr("The priority order looks reversed: smaller numbers were taken as more urgent, which puts long "
                    "deadlines above short ones."),
                 Remark::Weight::Warning, Question::Priority});
        } else {
            m_remarks.push_back(
                {tr("Smaller priority numbers were taken as more urgent."), Remark::Weight::Note, Question::Priority});
        }
    }

    const ReadOptions& m_options;
    std::vector<Remark>& m_remarks;
    TableLayout m_layout;
    TableCells m_cells;
    TaskSet m_set;
    std::vector<Shared> m_shared;
    std::unordered_map<std::string, TaskIndex> m_byName;
    std::vector<std::pair<FrameRef, TableRow>> m_edgeRows;
    TaskIndex m_lastTask = 0;
    std::size_t m_width = 0;
    Decimal m_totalWcet;
    bool m_mustChoose = false;
    bool m_onProcessor = true;
};

QStringList cellsOf(const TableRow& row) {
    QStringList cells;
    std::ranges::transform(row.cells, std::back_inserter(cells), QString::fromStdString);
    return cells;
}

} // namespace

TaskSet readTable(std::string_view text, const ReadOptions& options, std::vector<Remark>& remarks) {
    return TableReader(text, options, remarks).read();
}

TablePreview previewOf(std::string_view text, const ReadOptions& options) {
    constexpr std::size_t mostRows = 500;
    const TableLayout layout = layoutOf(text);
    TablePreview preview{.header = cellsOf(layout.headerRow),
                         .columns = layout.header.roles,
                         .processors =
                             processorsIn(layout, options.columns.empty() ? layout.header.roles : options.columns)};
    TableRows rows = layout.body;
    for (const TableRow* row = rows.next(); row != nullptr && preview.rows.size() < mostRows; row = rows.next()) {
        if (!row->isComment) {
            preview.rows.push_back(cellsOf(*row));
            preview.columns.resize(std::max(preview.columns.size(), row->cells.size()), ColumnRole::Skip);
        }
    }
    return preview;
}

} // namespace stepbound::io
