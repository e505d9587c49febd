#include "core/io/set/sheet_reader.h"

#include "core/io/common/user_text.h"
#include "core/io/set/table_reader.h"

#include <QCoreApplication>
#include <QHash>

#include <algorithm>

namespace stepbound::io {
namespace {

struct SheetReader {
    Q_DECLARE_TR_FUNCTIONS(SheetReader)
};

/// Those that share a name are told apart by their place.
QStringList namesOf(const std::vector<Table>& tables) {
    QStringList names;
    QHash<QString, int> uses;
    for (const Table& table : tables) {
        names << table.name();
        ++uses[names.back()];
    }
    for (qsizetype place = 0; const Table& table : tables) {
        if (QString& name = names[place++]; uses[name] > 1 && !table.body.empty()) {
            name += QStringLiteral(", ") + table.row(table.body.front()).place();
        }
    }
    return names;
}

QString listOfSets(const std::vector<Table>& tables) {
    constexpr auto mostListed = 10U;
    QStringList names;
    for (const QString& name : namesOf(tables).mid(0, mostListed)) {
        names << QString::number(names.size() + 1) + u' ' + inQuotes(name);
    }
    return names.join(u", ") + (tables.size() > mostListed ? QStringLiteral(", …") : QString());
}

/// A table of results is no set, and adds nothing to one.
bool mayHoldInput(const Table& table) {
    const auto isInput = [](ColumnRole role) {
        return (isTime(role) && role != ColumnRole::Deadline && role != ColumnRole::Sections) ||
               role == ColumnRole::Priority;
    };
    const bool hasResults = std::ranges::count(table.header.headings, ColumnRole::Skip, &Heading::role) > 0;
    return std::ranges::any_of(table.header.roles, isInput) ||
           (!hasResults && columnOf(table.header.roles, ColumnRole::Deadline) != SIZE_MAX);
}

/// One, unless they are to be joined.
std::vector<std::size_t> chooseTables(const std::vector<Table>& tables, const ReadOptions& options) {
    if (tables.empty()) {
        throw ReadError(SheetReader::tr("there is no table, and no list of tasks with WCETs and periods"));
    }
    if (options.set) {
        if (*options.set >= tables.size()) {
            throw ReadError(SheetReader::tr("there is no set %1, only: %2")
                                .arg(QString::number(*options.set + 1), listOfSets(tables)),
                            Question::Set);
        }
        return {*options.set};
    }
    const bool hasHeader = tables.front().header.isComplete();
    const auto isSet = [&](const Table& table) { return !hasHeader || mayHoldInput(table); };
    if (!options.joinsSets && std::ranges::count_if(tables, isSet) > 1) {
        throw ReadError(
            SheetReader::tr("there are several sets or tables, and one is read at a time: %1").arg(listOfSets(tables)),
            Question::Set);
    }
    std::vector<std::size_t> chosen;
    for (std::size_t place = 0; place < tables.size(); ++place) {
        if (isSet(tables[place])) {
            chosen.push_back(place);
        }
    }
    return chosen;
}

/// The sheets that may hold the set, as the user has cropped them.
Grids sheetsToSearch(const Grids& sheets, const ReadOptions& options) {
    const std::optional<std::size_t> only = options.edits.placeTheTable() ? options.edits.sheet : options.sheet;
    if (only >= sheets.size() && !sheets.empty()) {
        throw ReadError(SheetReader::tr("there is no sheet %1, only %2").arg(*only + 1).arg(sheets.size()));
    }
    Grids searched;
    for (std::size_t place = 0; place < sheets.size(); ++place) {
        if (only.value_or(place) == place) {
            searched.push_back(place == options.edits.sheet ? cropped(sheets[place], options.edits) : sheets[place]);
        }
    }
    return searched;
}

/// Of the chosen table, or else the first.
TablePreview previewOf(const Grids& sheets, const std::vector<Table>& tables, const ReadOptions& options,
                       const Ledger& ledger, const ReadError* refusal) {
    if (sheets.empty()) {
        return {};
    }
    const std::size_t set = options.set < tables.size() ? options.set.value_or(0) : 0;
    const Table* table = tables.empty() ? nullptr : &tables[set];
    const std::size_t sheet =
        table != nullptr
            ? std::ranges::find_if(sheets, [&](const auto& each) { return each.get() == &table->grid->source(); }) -
                  sheets.begin()
            : std::min(options.sheet.value_or(options.edits.sheet), sheets.size() - 1);
    TablePreview preview(sheets[sheet], sheet, table, options, ledger, refusal);
    preview.set = set;
    preview.sets = namesOf(tables);
    std::ranges::transform(sheets, std::back_inserter(preview.sheets), &Grid::title);
    return preview;
}

} // namespace

TaskSet readSheets(Grids sheets, const ReadOptions& options, std::vector<Remark>& remarks, UnusedList& unused,
                   TablePreview* preview) {
    if (options.edits.sheet < sheets.size()) {
        sheets[options.edits.sheet] = retyped(sheets[options.edits.sheet], options.edits);
    }
    const std::vector<Table> tables = tablesIn(sheetsToSearch(sheets, options), options);
    Ledger ledger(sheets);
    const auto show = [&](const ReadError* refusal) {
        if (preview != nullptr) {
            *preview = previewOf(sheets, tables, options, ledger, refusal);
        }
    };
    try {
        std::vector<Table> chosen;
        const std::vector<std::size_t> places = chooseTables(tables, options);
        std::ranges::transform(places, std::back_inserter(chosen), [&](std::size_t place) { return tables[place]; });
        TaskSet set = readTables(chosen, options, remarks, ledger);
        for (std::size_t place = 0; place < tables.size(); ++place) {
            if (!std::ranges::binary_search(places, place)) {
                ledger.listOther(tables[place]);
            }
        }
        for (const std::uint32_t column : options.edits.omittedColumns) {
            ledger.listColumn(*sheets.at(options.edits.sheet), column);
        }
        unused = ledger.close(chosen);
        show(nullptr);
        return set;
    } catch (const ReadError& refusal) {
        show(&refusal);
        throw;
    }
}

} // namespace stepbound::io
