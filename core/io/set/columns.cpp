#include "core/io/set/columns.h"

#include "core/io/cell/cell_text.h"
#include "core/io/cell/quantity.h"
#include "core/io/cell/section_text.h"
#include "core/io/cell/units.h"
#include "core/io/cell/words.h"
#include "core/io/common/keywords.h"
#include "core/io/common/user_text.h"

#include <algorithm>
#include <unordered_set>

namespace stepbound::io {
namespace {

/// "Unit" may hold parts of a car, "Protocol" a bus, and "CPU" a load.
bool bearsOut(ColumnRole role, std::string_view cell) {
    switch (role) {
    case ColumnRole::Processor:
        return !cell.ends_with('%');
    case ColumnRole::Sections:
        return sectionsIn(cell).has_value();
    case ColumnRole::Scheduler:
        return schedulerIn(cell).has_value();
    case ColumnRole::Arrivals:
        return wordIn<Arrivals>(cell).has_value();
    case ColumnRole::Protocol:
        return wordIn<Protocol>(cell).has_value();
    case ColumnRole::Preemptive:
    case ColumnRole::NonPreemptive:
        return preemptiveIn(cell, role).has_value();
    case ColumnRole::Unit:
        return unitNamed(cell).has_value();
    default:
        return true;
    }
}

/// Words that differ from row to row, before the times and under no heading.
bool holdsNames(const Table& table, const std::vector<Row>& rows, std::size_t column) {
    std::unordered_set<std::string_view> names;
    const auto isName = [&](const Row& row) {
        const std::string_view cell = row.cell(column);
        return row.numbers() < 2 || (!isBlank(cell) && !isNumeric(cell) && names.insert(cell).second);
    };
    return table.headerCells[column].empty() && std::ranges::all_of(rows, isName) && !names.empty();
}

/// Under "Resources", every cell must have holds that can lie within its task. "RAM: 512" is none.
bool holdsResources(const Table& table, const std::vector<Row>& rows, std::size_t column) {
    const Heading& heading = table.header.headings[column];
    const auto hasHolds = [&](const Row& row) {
        const auto wcet = parseQuantity(row.cell(columnOf(table.header.roles, ColumnRole::Wcet)));
        const auto isHold = [&](const SectionText& section) {
            const bool compares = wcet && heading.unit.isEmpty() && section.length.unit == wcet->unit;
            return section.length.byPoint > 0 && (!compares || section.length.byPoint <= wcet->byPoint);
        };
        const std::optional<SectionsText> written = sectionsIn(row.cell(column));
        return written ? std::ranges::all_of(written->sections, isHold)
                       : isBlank(row.cell(column)) || saysNoSections(row.cell(column)) || row.numbers() < 2;
    };
    return isHeadingOfSections(heading.text) || std::ranges::all_of(rows, hasHolds);
}

std::vector<ColumnRole> rolesByHeader(const Table& table) {
    std::vector<ColumnRole> roles = table.header.roles;
    const std::vector<Row> rows = table.firstRows();
    for (std::size_t column = 0; column < roles.size(); ++column) {
        const auto isFilled = [&](const Row& row) { return !isBlank(row.cell(column)); };
        const auto fits = [&](const Row& row) {
            const bool isSure = table.header.headings[column].unclearOutside.isEmpty() || !isTime(roles[column]);
            return isFilled(row) && bearsOut(roles[column], row.cell(column)) &&
                   (isSure || isNumeric(row.cell(column)));
        };
        if ((roles[column] != ColumnRole::Skip && std::ranges::any_of(rows, isFilled) &&
             std::ranges::none_of(rows, fits)) ||
            (roles[column] == ColumnRole::Sections && !holdsResources(table, rows, column))) {
            roles[column] = ColumnRole::Skip;
        }
    }
    const std::size_t firstTime = table.header.isComplete() ? std::ranges::find_if(roles, isTime) - roles.begin() : 0;
    for (std::size_t column = 0; column < firstTime && columnOf(roles, ColumnRole::Name) == SIZE_MAX; ++column) {
        roles[column] = holdsNames(table, rows, column) ? ColumnRole::Name : roles[column];
    }
    return roles;
}

/// The name before a tuple, and the macro before a list of arguments, may go without saying.
std::optional<ColumnRole> unsaidFirstRole(const Table& table, const std::vector<ColumnRole>& roles, bool areChosen) {
    const auto startsWith = [&](ColumnRole role) { return !roles.empty() && roles.front() == role; };
    if (table.grid->form == GridForm::Tuples && !startsWith(ColumnRole::Name)) {
        const auto isAsWide = [&](std::uint32_t index) { return table.row(index).size() == roles.size(); };
        const bool skipsName = startsWith(ColumnRole::Skip) && std::ranges::any_of(table.body, isAsWide);
        return skipsName ? std::nullopt : std::optional(ColumnRole::Name);
    }
    if (table.grid->form == GridForm::Code && areChosen && startsWith(ColumnRole::Name)) {
        const std::vector<Row> rows = table.firstRows();
        const bool hasMacro = !rows.empty() && roles.size() < rows.front().size() && !isNumeric(rows.front().cell(1));
        return hasMacro && columnOf(roles, ColumnRole::Skip) != 1 ? std::optional(ColumnRole::Skip) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace

std::vector<ColumnRole> rolesOf(const Table& table, const ReadOptions& options) {
    std::vector<ColumnRole> roles = options.columns.empty() ? rolesByHeader(table) : options.columns;
    if (const auto first = unsaidFirstRole(table, roles, !options.columns.empty())) {
        roles.insert(roles.begin(), *first);
    }
    return roles;
}

Columns::Columns(const Table& of, const ReadOptions& options) : table(of), roles(rolesOf(of, options)) {
    const bool chosen = !options.columns.empty();
    checkRoles(chosen);
    if (!chosen) {
        checkThatTIsThePeriod();
        checkThatARowIsOneTask();
    }
}

const Heading& Columns::heading(std::size_t column) const {
    static const Heading none;
    return column < table.header.headings.size() ? table.header.headings[column] : none;
}

QString Columns::at(const Row& row, const QString& cause) {
    return tr("%1: %2").arg(row.place(), cause);
}

QString Columns::at(const Row& row, std::size_t column, const QString& cause) const {
    const QString name = column < roles.size() ? QLatin1String(keyword(roles[column])) : QLatin1String();
    return name.isEmpty() ? at(row, cause) : tr("%1: %2").arg(row.place() + QStringLiteral(", ") + name, cause);
}

void Columns::fail(const Row& row, std::size_t column, const QString& cause, Question question) const {
    throw ReadError(at(row, column, cause), question, row.sources(column));
}

void Columns::failInHeader(const QString& cause, Question question) const {
    const bool hasPlace = table.headerRow && table.grid->form != GridForm::Records;
    throw ReadError(hasPlace ? at(table.row(*table.headerRow), cause) : cause, question);
}

void Columns::checkRoles(bool chosen) const {
    if (!chosen && table.header.knownColumns() == 0) {
        throw ReadError(
            table.grid->form == GridForm::Tuples
                ? tr("books order the numbers of a tuple in different ways, so the order is never guessed")
                : tr("there is no header that says which column is which, and the order of columns is never guessed"),
            Question::Columns);
    }
    if (!chosen && table.header.rival) {
        failInHeader(tr("another column has the same meaning as %1").arg(inQuotes(*table.header.rival)),
                     Question::Columns);
    }
    for (const ColumnRole role : {ColumnRole::Wcet, ColumnRole::Period}) {
        if (const QString cause = tr("no column holds the %1").arg(QLatin1String(keyword(role))); !has(role)) {
            chosen ? throw ReadError(cause, Question::Columns) : failInHeader(cause, Question::Columns);
        }
    }
    for (const ColumnRole role : roles) {
        if (!mayRepeat(role) && std::ranges::count(roles, role) > 1) {
            throw ReadError(tr("two columns hold the %1").arg(QLatin1String(keyword(role))), Question::Columns);
        }
    }
}

// Some courses write t for the first arrival and p for the period.
void Columns::checkThatTIsThePeriod() const {
    const Heading& t = heading(of(ColumnRole::Period));
    const Heading& p = heading(of(ColumnRole::Priority));
    if (!t.isSymbol || !p.isSymbol) {
        return;
    }
    const std::vector<Row> rows = table.firstRows();
    const auto valueOf = [&](const Row& row, ColumnRole role) {
        return parseQuantity(text(row, role)).value_or(Quantity()).byPoint;
    };
    const auto always = [&](auto holds) { return std::ranges::all_of(rows, holds); };
    const bool areRanks =
        always([&](const Row& row) { return valueOf(row, ColumnRole::Priority) <= std::ssize(rows); });
    const bool fitsWork =
        always([&](const Row& row) { return valueOf(row, ColumnRole::Priority) >= valueOf(row, ColumnRole::Wcet); });
    const bool isPositive = always([&](const Row& row) { return valueOf(row, ColumnRole::Period) > 0; });
    const bool deadlinesSayT = has(ColumnRole::Deadline) &&
                               (always([&](const Row& row) {
                                    return valueOf(row, ColumnRole::Deadline) == valueOf(row, ColumnRole::Period);
                                }) ||
                                always([&](const Row& row) {
                                    return valueOf(row, ColumnRole::Deadline) > valueOf(row, ColumnRole::Priority) &&
                                           valueOf(row, ColumnRole::Deadline) <= valueOf(row, ColumnRole::Period);
                                }));
    if (!isPositive || (!areRanks && fitsWork && !deadlinesSayT)) {
        failInHeader(tr("the period may be %1 or %2").arg(inQuotes(t.text), inQuotes(p.text)), Question::Columns);
    }
}

void Columns::checkThatARowIsOneTask() const {
    static const QStringList multiplying = foldedList("count instance instances copies quantity qty replicas");
    for (std::size_t column = 0; column < roles.size(); ++column) {
        const auto isSeveral = [&](const Row& row) {
            return parseQuantity(row.cell(column)).value_or(Quantity()).byPoint > 1;
        };
        if (multiplying.contains(folded(heading(column).text)) && std::ranges::any_of(table.firstRows(), isSeveral)) {
            failInHeader(tr("the column %1 may say that a row is several tasks; give each a row, or skip the column")
                             .arg(inQuotes(heading(column).text)),
                         Question::Columns);
        }
    }
}

} // namespace stepbound::io
