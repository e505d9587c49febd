#include "core/io/set/table_priorities.h"

#include "core/analysis/policies.h"
#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"
#include "core/io/set/ranking.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace stepbound::io {
namespace {

/// Nothing for a number in the middle of the others.
std::optional<UrgentPriority> directionOf(const PriorityAnchor& anchor, const Decimal& least, const Decimal& most) {
    const bool isLeast = anchor.number <= least || anchor.number <= 0;
    if (isLeast == (anchor.number >= most && anchor.number > 0)) {
        return std::nullopt;
    }
    return isLeast == anchor.isUrgent ? UrgentPriority::Smaller : UrgentPriority::Larger;
}

} // namespace

void TablePriorities::start(const Columns& columns) {
    m_columns = &columns;
    const Heading& heading = columns.heading(columns.of(ColumnRole::Priority));
    if (heading.role == ColumnRole::Priority) {
        const PriorityHint hint = priorityHintIn(heading.text);
        m_hints.push_back(hint);
        if (hint.isUnclear) {
            m_unclearHeading = heading.text;
        }
        // The user's word on the direction takes the place of the heading's.
        for (const QString& words : m_options.priority ? QStringList() : hint.rest) {
            m_ledger.listPart(columns.table.row(*columns.table.headerRow), words);
        }
    }
    // "Shorter period = higher priority" is no statement about the numbers.
    static const QRegularExpression aboutNumbers(QStringLiteral(R"(prio.*(number|value|\d)|(number|value|\d).*prio)"),
                                                 QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression clauseEnd(QStringLiteral(R"([()]|\.\s|^Note:)"));
    for (const QString& note : columns.table.notes()) {
        for (const QString& clause : note.contains(aboutNumbers) ? note.split(clauseEnd) : QStringList()) {
            if (const PriorityHint hint = priorityHintIn(clause); !hint.isUnclear && (hint.urgent || hint.anchor)) {
                m_hints.push_back(hint);
            }
        }
    }
}

bool TablePriorities::read(const Row& row, TaskIndex task) {
    const std::size_t column = m_columns->of(ColumnRole::Priority);
    if (task == m_tasks.size()) {
        m_tasks.push_back(
            {std::nullopt, m_columns->at(row, column, tr("the priority is empty, while other tasks have one"))});
    }
    if (isBlank(row.cell(column))) {
        return true;
    }
    const std::optional<PriorityCell> cell = parsePriority(row.cell(column));
    if (!cell) {
        m_columns->fail(row, column,
                        tr("%1 is neither a number nor a word such as High").arg(inQuotes(row.cell(column))),
                        Question::Columns);
    }
    if (!cell->remark.isEmpty()) {
        m_ledger.listPart(row, cell->remark);
    }
    std::optional<PriorityCell>& known = m_tasks[task].cell;
    known = known ? known : cell;
    return known->number == cell->number && (cell->number || known->level == cell->level);
}

std::optional<UrgentPriority> TablePriorities::statedDirection(const std::vector<Decimal>& numbers) const {
    const auto [least, most] = std::ranges::minmax(numbers);
    std::set<UrgentPriority> stated;
    bool isSpokenOf = false;
    const auto take = [&](std::optional<UrgentPriority> direction) {
        isSpokenOf = true;
        if (direction) {
            stated.insert(*direction);
        }
    };
    for (const PriorityHint& hint : m_hints) {
        if (hint.urgent || hint.anchor) {
            take(hint.urgent ? hint.urgent : directionOf(*hint.anchor, least, most));
        }
    }
    std::map<int, Decimal> byLevel;
    for (const Entry& task : m_tasks) {
        if (task.cell->level) {
            byLevel.emplace(*task.cell->level, *task.cell->number);
        }
    }
    if (byLevel.size() > 1) {
        take(byLevel.begin()->second < byLevel.rbegin()->second ? UrgentPriority::Larger : UrgentPriority::Smaller);
    } else if (!byLevel.empty() && byLevel.begin()->first != 0) {
        take(directionOf({byLevel.begin()->second, byLevel.begin()->first > 0}, least, most));
    }
    if (least != most && (m_unclearHeading || (isSpokenOf && stated.size() != 1))) {
        throw ReadError(
            m_unclearHeading
                ? tr("it is not clear from %1 which priority number is more urgent").arg(inQuotes(*m_unclearHeading))
                : tr("the table is not clear on which priority number is more urgent"),
            Question::Priority);
    }
    return stated.empty() ? std::nullopt : std::optional(*stated.begin());
}

void TablePriorities::remarkOnRowOrder(const TaskSet& set) {
    const auto period = [](const Task& task) {
        return std::ranges::min_element(task.frames, {}, &Frame::separation)->separation;
    };
    const auto slower = std::ranges::adjacent_find(set.tasks, std::greater(), period);
    const QString text = tr("There are no priorities, so the order of the rows stands: the first is the most urgent.");
    if (slower == set.tasks.end()) {
        addRemark(m_remarks, {text, Remark::Weight::Note});
    } else {
        addRemark(m_remarks, {text + u' ' +
                                  tr("That is not rate-monotonic: %1 has a longer period than %2.")
                                      .arg(inQuotes(slower[0].name), inQuotes(slower[1].name)),
                              Remark::Weight::Warning, Question::Order});
    }
}

void TablePriorities::sort(TaskSet& set) {
    const bool matters =
        !m_options.sort && policyOf(m_options.scheduler.value_or(set.scheduler), set.arrivals).ranksTasks();
    const auto unranked = std::ranges::find_if(m_tasks, [](const Entry& task) { return !task.cell; });
    const bool hasNone = std::ranges::none_of(m_tasks, [](const Entry& task) { return task.cell.has_value(); });
    if (hasNone && matters) {
        remarkOnRowOrder(set);
    }
    if (hasNone || (unranked != m_tasks.end() && !matters)) {
        return;
    }
    if (unranked != m_tasks.end()) {
        throw ReadError(unranked->lack, Question::Order);
    }
    const bool areNumbers =
        std::ranges::all_of(m_tasks, [](const Entry& task) { return task.cell->number.has_value(); });
    if (!areNumbers && !std::ranges::all_of(m_tasks, [](const Entry& task) { return task.cell->level.has_value(); })) {
        throw ReadError(tr("some priorities are numbers and others are words, which cannot be compared"),
                        Question::Columns);
    }
    std::vector<Decimal> numbers;
    std::ranges::transform(m_tasks, std::back_inserter(numbers), [&](const Entry& task) {
        return areNumbers ? *task.cell->number : Decimal(*task.cell->level);
    });
    std::optional<UrgentPriority> urgent = areNumbers ? m_options.priority : UrgentPriority::Larger;
    const bool isOpen = !urgent && matters;
    urgent = isOpen ? statedDirection(numbers) : urgent;
    std::vector<Remark> unsaid;
    sortByPriority(set, numbers, urgent.value_or(UrgentPriority::Smaller), matters ? m_remarks : unsaid);
    if (isOpen && !urgent && looksReversed(set)) {
        addRemark(m_remarks, {tr("The priority order looks reversed: smaller numbers were taken as more urgent, which "
                                 "puts long deadlines above short ones."),
                              Remark::Weight::Warning, Question::Priority});
    } else if (isOpen) {
        addRemark(m_remarks, {urgent == UrgentPriority::Larger
                                  ? tr("Larger priority numbers were taken as more urgent, as the table says.")
                                  : tr("Smaller priority numbers were taken as more urgent."),
                              Remark::Weight::Note, Question::Priority});
    }
}

} // namespace stepbound::io
