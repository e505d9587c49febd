#include "core/io/set/table_choice.h"

#include "core/io/common/user_text.h"
#include "core/io/set/task_rows.h"

#include <algorithm>

namespace stepbound::io {
namespace {

struct TableChoice {
    Q_DECLARE_TR_FUNCTIONS(TableChoice)
};

QString listOfSets(const std::vector<Table>& tables) {
    constexpr std::size_t mostListed = 10;
    QStringList names;
    for (std::size_t place = 0; place < std::min(tables.size(), mostListed); ++place) {
        names << QString::number(place + 1) + u' ' + inQuotes(tables[place].name());
    }
    return names.join(u", ") + (tables.size() > mostListed ? QStringLiteral(", …") : QString());
}

/// A table of results is no set, and adds nothing to one.
bool mayHoldInput(const Table& table) {
    const auto isInput = [](ColumnRole role) {
        return (isTime(role) && role != ColumnRole::Deadline) || role == ColumnRole::Priority;
    };
    const bool hasResults = std::ranges::count(table.header.headings, ColumnRole::Skip, &Heading::role) > 0;
    return std::ranges::any_of(table.header.roles, isInput) ||
           (!hasResults && columnOf(table.header.roles, ColumnRole::Deadline) != SIZE_MAX);
}

QStringList previewCells(const std::vector<std::string>& cells) {
    QStringList texts;
    std::ranges::transform(cells, std::back_inserter(texts), QString::fromStdString);
    return texts;
}

} // namespace

std::vector<Table> chooseTables(std::vector<Table> tables, const ReadOptions& options, std::vector<Remark>& remarks) {
    if (options.set) {
        if (*options.set >= tables.size()) {
            throw ReadError(TableChoice::tr("there is no set %1, only: %2")
                                .arg(QString::number(*options.set + 1), listOfSets(tables)),
                            Question::Set);
        }
        return {std::move(tables[*options.set])};
    }
    if (tables.empty()) {
        throw ReadError(TableChoice::tr("there is no table, and no list of tasks with WCETs and periods"));
    }
    const bool hasHeader = tables.front().header.isComplete();
    const auto isSet = [&](const Table& table) { return !hasHeader || mayHoldInput(table); };
    if (!options.joinsSets && std::ranges::count_if(tables, isSet) > 1) {
        throw ReadError(
            TableChoice::tr("there are several sets or tables, and one is read at a time: %1").arg(listOfSets(tables)),
            Question::Set);
    }
    std::vector<Table> chosen;
    for (Table& table : tables) {
        if (isSet(table)) {
            chosen.push_back(std::move(table));
        } else {
            addRemark(
                remarks,
                {TableChoice::tr("The table %1 has no WCET and period, and was left out.").arg(inQuotes(table.name())),
                 Remark::Weight::Warning, Question::Set});
        }
    }
    return chosen;
}

TablePreview previewOf(const std::vector<Table>& tables, const ReadOptions& options) {
    constexpr std::size_t mostRows = 500;
    TablePreview preview;
    if (tables.empty()) {
        return preview;
    }
    std::ranges::transform(tables, std::back_inserter(preview.sets), &Table::name);
    preview.set = options.set < tables.size() ? options.set.value_or(0) : 0;
    const Table& table = tables[preview.set];
    preview.header = previewCells(table.headerCells);
    preview.columns = rolesOf(table, options);
    preview.processors = processorsIn(table, preview.columns);
    for (const Row& row : table.firstRows()) {
        if (preview.rows.size() < mostRows) {
            preview.rows.push_back({row.index, previewCells(row.cells())});
            preview.columns.resize(std::max(preview.columns.size(), row.size()), ColumnRole::Skip);
        }
    }
    return preview;
}

} // namespace stepbound::io
