#pragma once

#include "core/io/cell/priority_words.h"
#include "core/io/set/columns.h"
#include "core/io/set/ledger.h"
#include "core/model/task_set.h"

namespace stepbound::io {

/// Collects what a table says of its tasks' priorities, and puts the tasks in that order.
class TablePriorities {
    Q_DECLARE_TR_FUNCTIONS(TablePriorities)

public:
    TablePriorities(const ReadOptions& options, std::vector<Remark>& remarks, Ledger& ledger)
        : m_options(options), m_remarks(remarks), m_ledger(ledger) {}

    /// The columns must outlive the next calls.
    void start(const Columns& columns);
    /// False if the row disagrees with an earlier one of its task.
    bool read(const Row& row, TaskIndex task);
    void sort(TaskSet& set);

private:
    struct Entry {
        std::optional<PriorityCell> cell;
        /// What to say if it stays without one.
        QString lack;
    };

    [[nodiscard]] std::optional<UrgentPriority> statedDirection(const std::vector<Decimal>& numbers) const;
    void remarkOnRowOrder(const TaskSet& set);

    const ReadOptions& m_options;
    std::vector<Remark>& m_remarks;
    Ledger& m_ledger;
    const Columns* m_columns = nullptr;
    std::vector<Entry> m_tasks;
    std::vector<PriorityHint> m_hints;
    std::optional<QString> m_unclearHeading;
};

} // namespace stepbound::io
