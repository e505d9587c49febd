#include "core/io/set/table_times.h"

#include "core/io/cell/units.h"
#include "core/io/common/keywords.h"
#include "core/io/common/user_text.h"

#include <algorithm>
#include <utility>

namespace stepbound::io {
namespace {

QString shown(const Decimal& value) {
    return QString::fromStdString(value.toExactString());
}

} // namespace

void TableTimes::sayOnce(const QString& topic, Remark remark) {
    if (m_said.insert(topic).second) {
        addRemark(m_remarks, std::move(remark));
    }
}

TableTimes::ColumnUnit TableTimes::unitByHeading(std::size_t column) const {
    const ColumnRole role = m_columns->roles[column];
    if (const auto given = m_options.units.find(role); given != m_options.units.end()) {
        return {given->second};
    }
    const Heading& heading = m_columns->heading(column);
    // The user has said what a column holds, and a resource may be called anything, even S.
    const bool isAsHeaded =
        m_columns->table.header.roles.size() > column && m_columns->table.header.roles[column] == role;
    const QString unit = !isAsHeaded && heading.unit == heading.text ? QString() : heading.unit;
    if (heading.isRate && unit.isEmpty()) {
        return {{}, heading.text};
    }
    return {unit.toStdString(),
            (isAsHeaded ? heading.unclearOutside + u' ' + heading.unclearInside : heading.unclearInside).trimmed(),
            heading.isAlarming && (isAsHeaded || !heading.unclearInside.isEmpty())};
}

void TableTimes::findUnitColumns() {
    const std::vector<ColumnRole>& roles = m_columns->roles;
    const bool isOnly = std::ranges::count(roles, ColumnRole::Unit) == 1;
    for (std::size_t source = 0; source < roles.size(); ++source) {
        const std::optional<ColumnRole> owner = m_columns->heading(source).owner;
        for (std::size_t column = 0; column < roles.size() && roles[source] == ColumnRole::Unit; ++column) {
            const bool applies = owner ? roles[column] == owner : isOnly || column + 1 == source;
            if (applies && m_units[column].unit.empty() && !m_options.units.contains(roles[column])) {
                m_units[column].source = source;
            }
        }
    }
}

void TableTimes::start(const Columns& columns) {
    m_columns = &columns;
    m_units.assign(columns.roles.size(), {});
    const std::size_t wcet = columns.of(ColumnRole::Wcet);
    const std::size_t period = columns.of(ColumnRole::Period);
    // What both say alike is their unit, whatever it means.
    const QString label = columns.heading(period).unitLabel();
    const bool isShared =
        !label.isEmpty() && label == columns.heading(wcet).unitLabel() && !columns.heading(period).isRate;
    for (std::size_t column = 0; column < m_units.size(); ++column) {
        ColumnUnit& unit = m_units[column] = isTime(columns.roles[column]) ? unitByHeading(column) : ColumnUnit();
        const bool hasUnit = !unit.unit.empty() && !unit.isAlarming;
        if (!unit.unclear.isEmpty() && isShared && columns.heading(column).unitLabel() == label && !hasUnit) {
            unit = {label.toStdString()};
        } else if (!unit.unclear.isEmpty() &&
                   !(columns.heading(column).isRate && unit.unclear == columns.heading(column).text)) {
            m_ledger.listPart(columns.table.row(*columns.table.headerRow), unit.unclear);
            unit.unclear = hasUnit ? QString() : unit.unclear;
        }
    }
    findUnitColumns();
    if (const std::string& unit = m_units[period].unit; m_unit.empty() && !isUnit(unit, Unit::Kind::Rate)) {
        m_unit = unit == m_units[wcet].unit ? unit : decimalUnit(unit);
    }
    for (const QString& note : columns.table.notes()) {
        std::ranges::copy(unitsStatedIn(note), std::inserter(m_lengths, m_lengths.end()));
    }
}

std::optional<DecimalMark> TableTimes::markShownElsewhere() const {
    const GridForm form = m_columns->table.grid->form;
    // There, a number is stored as one, and says nothing of how text was typed.
    if (form == GridForm::Sheet || form == GridForm::Records) {
        return std::nullopt;
    }
    std::optional<DecimalMark> mark;
    for (const Row& row : m_columns->table.firstRows()) {
        for (std::size_t column = 0; column < m_units.size(); ++column) {
            const auto quantity = isTime(m_columns->roles[column]) ? parseQuantity(row.cell(column)) : std::nullopt;
            if (quantity && quantity->shows &&
                std::exchange(mark, quantity->shows).value_or(*quantity->shows) != quantity->shows) {
                return std::nullopt;
            }
        }
    }
    return mark;
}

// Under 300, "1.200" is hardly a small number padded with zeros.
bool TableTimes::looksGrouped(const Quantity& quantity, const Row& row, std::size_t column) const {
    const std::vector<Row> rows = m_columns->table.firstRows();
    const auto isFarLarger = [&](const Row& other) {
        const auto value = parseQuantity(other.cell(column));
        return value && !value->isAmbiguous() && value->unit == quantity.unit &&
               value->byPoint > quantity.byPoint.timesPowerOfTen(1);
    };
    const auto wcet = parseQuantity(m_columns->text(row, ColumnRole::Wcet));
    const bool isBelowWcet = column == m_columns->of(ColumnRole::Period) && wcet && wcet->unit == quantity.unit &&
                             m_units[column].unit == m_units[m_columns->of(ColumnRole::Wcet)].unit &&
                             wcet->byPoint > quantity.byPoint;
    return isBelowWcet || (quantity.byComma.exponent() > 0 && std::ranges::any_of(rows, isFarLarger));
}

Decimal TableTimes::resolve(const Quantity& quantity, const Row& row, std::size_t column) {
    if (!quantity.isAmbiguous() || m_options.decimalMark) {
        return m_mark == DecimalMark::Comma ? quantity.byComma : quantity.byPoint;
    }
    if (m_said.insert(QStringLiteral("mark")).second) {
        m_mark = markShownElsewhere();
    }
    const bool hasComma = quantity.byComma < quantity.byPoint;
    const Decimal value = m_mark == DecimalMark::Comma ? quantity.byComma : quantity.byPoint;
    const QString doubt = m_columns->at(
        row, column,
        tr("%1 may mean %2 or %3").arg(inQuotes(row.cell(column)), shown(quantity.byPoint), shown(quantity.byComma)));
    // Comparing with the other rows is slow, and the first few tell as much as all.
    constexpr int mostCompared = 20;
    if (!m_mark && (hasComma || m_columns->table.grid->form == GridForm::Semicolons ||
                    (m_compared++ < mostCompared && looksGrouped(quantity, row, column)))) {
        throw ReadError(doubt, Question::DecimalMark, row.sources(column));
    }
    if (hasComma || m_mark != DecimalMark::Point) {
        sayOnce(QStringLiteral("ambiguous"),
                {tr("%1. It was read as %2, and others like it in the same way.").arg(doubt, shown(value)),
                 Remark::Weight::Warning, Question::DecimalMark});
    }
    return value;
}

void TableTimes::checkPrecision(const Quantity& quantity, const Row& row, std::size_t column) {
    if (quantity.precision == Precision::Exact) {
        return;
    }
    const ColumnRole role = m_columns->roles[column];
    const bool isLowerLimit = role == ColumnRole::Period && !isUnit(unitOf(quantity, row, column), Unit::Kind::Rate);
    if (role != ColumnRole::Deadline && quantity.precision == (isLowerLimit ? Precision::AtMost : Precision::AtLeast)) {
        m_columns->fail(row, column, tr("%1 sets no limit to the worst case").arg(inQuotes(row.cell(column))));
    }
    sayOnce(QStringLiteral("about"),
            {m_columns->at(row, column,
                           tr("%1 was taken as exact, and so were others like it.").arg(inQuotes(row.cell(column))))});
}

std::string TableTimes::unitOf(const Quantity& quantity, const Row& row, std::size_t column) const {
    const ColumnUnit& unit = m_units[column];
    if (!quantity.unit.empty()) {
        return quantity.unit;
    }
    return isBlank(row.cell(unit.source)) ? unit.unit : std::string(row.cell(unit.source));
}

void TableTimes::chooseUnit(const std::string& unit, const Row& row) {
    if (!isUnit(unit, Unit::Kind::Rate)) {
        m_unit = decimalUnit(unit);
        return;
    }
    const std::size_t wcet = m_columns->of(ColumnRole::Wcet);
    const std::vector<Quantity> list = parseList(row.cell(wcet));
    m_unit = decimalUnit(
        unitOf(parseQuantity(row.cell(wcet)).value_or(list.empty() ? Quantity() : list.front()), row, wcet));
    if (m_unit.empty()) {
        m_columns->fail(row, wcet,
                        tr("a rate in %1 gives a period only if the WCET has a unit of time").arg(inQuotes(unit)),
                        Question::MissingUnit);
    }
}

Decimal TableTimes::inCommonUnit(const Decimal& value, const std::string& unit, const Row& row, std::size_t column) {
    const ColumnRole role = m_columns->roles[column];
    // An option takes the place of a heading's unit, but not of a cell's own.
    const Question question = row.cell(column).find(unit) == std::string_view::npos ? Question::Units : Question::None;
    const std::optional<Unit> known = unitNamed(unit);
    if (known &&
        (known->kind == Unit::Kind::Share || (known->kind == Unit::Kind::Rate && role != ColumnRole::Period))) {
        m_columns->fail(row, column, tr("%1 is not a unit of time").arg(inQuotes(unit)), question);
    }
    if (m_unit.empty()) {
        chooseUnit(unit, row);
    }
    const std::optional<Decimal> common = converted(value, unit, m_unit);
    if (!common) {
        m_columns->fail(row, column, tr("the unit %1 cannot be converted to %2").arg(inQuotes(unit), inQuotes(m_unit)),
                        question);
    }
    if (known && known->kind == Unit::Kind::Time) {
        m_lengths.insert({known->size, unitNamed(m_unit).value_or(*known).size});
    }
    if (known != unitNamed(m_unit)) {
        const QString from = QString::fromStdString(unit);
        const QString to = QString::fromStdString(m_unit);
        // In a heading, "min" may also mean a minimum.
        const bool isSure = unit != "min" || !m_units[column].unit.starts_with("min");
        sayOnce(QString::number(column) + from,
                {tr("%1 was converted from %2 to %3.").arg(QLatin1String(keyword(role)), from, to),
                 isSure ? Remark::Weight::Note : Remark::Weight::Warning, isSure ? Question::None : Question::Units});
        m_ledger.noteConversion(row, column, shown(*common) + u' ' + to);
    }
    return *common;
}

void TableTimes::failAsUnclear(std::size_t column) const {
    if (const Heading& heading = m_columns->heading(column); heading.isRate && heading.unit.isEmpty()) {
        m_columns->failInHeader(tr("%1 has no unit, so it may hold rates in Hz or periods").arg(inQuotes(heading.text)),
                                Question::Units);
    }
    QStringList unclear;
    for (const ColumnUnit& unit : m_units) {
        if (!unit.unclear.isEmpty()) {
            unclear << inQuotes(unit.unclear);
        }
    }
    m_columns->failInHeader(
        tr("part of the header is not understood, and may change what the numbers mean: %1").arg(unclear.join(u", ")),
        Question::Units);
}

Decimal TableTimes::valueOf(const Quantity& quantity, const Row& row, std::size_t column) {
    checkPrecision(quantity, row, column);
    if (!quantity.remark.empty()) {
        m_ledger.listPart(row, QString::fromStdString(quantity.remark));
    }
    const Decimal value = resolve(quantity, row, column);
    const std::string unit = unitOf(quantity, row, column);
    const ColumnUnit& headed = m_units[column];
    if (value == 0) {
        return value;
    }
    if (!headed.unclear.isEmpty() && (unit.empty() || headed.isAlarming)) {
        failAsUnclear(column);
    }
    if (!unit.empty()) {
        return inCommonUnit(value, unit, row, column);
    }
    if (!m_withoutUnit && !m_options.units.contains(m_columns->roles[column])) {
        m_withoutUnit = {
            row.place(),
            m_columns->at(row, column,
                          tr("%1 has no unit, while the file names several").arg(inQuotes(row.cell(column))))};
    }
    return value;
}

std::vector<Decimal> TableTimes::read(const Row& row, std::size_t column) {
    const std::string_view cell = row.cell(column);
    if (isBlank(cell)) {
        return {};
    }
    if (const std::optional<Quantity> quantity = parseQuantity(cell)) {
        return {valueOf(*quantity, row, column)};
    }
    std::vector<Decimal> values;
    for (const Quantity& quantity : parseList(cell)) {
        values.push_back(valueOf(quantity, row, column));
    }
    if (values.empty()) {
        m_columns->fail(row, column, tr("%1 is not a number").arg(inQuotes(cell)));
    }
    return values;
}

bool TableTimes::takesUnitsFrom(std::size_t column) const {
    for (std::size_t time = 0; time < m_units.size(); ++time) {
        if (m_units[time].source == column && isTime(m_columns->roles[time])) {
            return true;
        }
    }
    return false;
}

std::string TableTimes::finish() {
    if (m_withoutUnit && m_lengths.size() > 1) {
        throw ReadError(m_withoutUnit->second, Question::Units);
    }
    if (m_withoutUnit && !m_unit.empty()) {
        addRemark(m_remarks, {tr("Times without a unit, as in %1, were taken to be in %2 like the others.")
                                  .arg(m_withoutUnit->first, inQuotes(m_unit)),
                              Remark::Weight::Warning, Question::Units});
    }
    return m_unit;
}

} // namespace stepbound::io
