#include "core/io/grid/sheets.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"
#include "core/io/text/decoding.h"

#include <algorithm>

namespace stepbound::io {

bool SheetXml::advance() {
    const bool more = !atEnd() && readNext() != Invalid;
    if (hasError() || isDTD()) {
        throw ReadError(
            SheetBuilder::tr("the workbook is damaged: %1").arg(isDTD() ? QStringLiteral("DOCTYPE") : errorString()));
    }
    return more;
}

QString SheetXml::attribute(QStringView local) const {
    for (const QXmlStreamAttribute& each : attributes()) {
        if (each.name() == local) {
            return each.value().toString();
        }
    }
    return {};
}

std::uint32_t SheetXml::count(QStringView local) const {
    constexpr std::uint32_t mostRows = 1U << 24;
    return std::clamp(attribute(local).toUInt(), 1U, mostRows);
}

void SheetBuilder::startSheet(const QString& name) {
    m_sheet = &m_builder.start(GridForm::Sheet, name);
    m_merged.clear();
    m_lastRow = 0;
}

void SheetBuilder::setCell(std::size_t column, const std::string& text, std::size_t lastColumn, std::uint32_t lastRow) {
    if (text.empty()) {
        return;
    }
    column = std::min(column, Grid::mostColumns);
    checkInputSize(static_cast<qint64>(m_rowSize += text.size()));
    m_cells.resize(std::max(m_cells.size(), column + 1));
    m_cells[column] = trimmed(text);
    if (lastRow > 0) {
        m_merged[column] = {m_cells[column], lastColumn, lastRow};
    }
}

std::string SheetBuilder::cellOf(std::uint32_t row, const ShownText& shown) {
    return m_sheet != nullptr ? m_builder.cellOf(row, shown) : std::string();
}

void SheetBuilder::endRow(std::uint32_t row, std::uint32_t count, bool isHidden) {
    const bool hasCells =
        m_sheet != nullptr && std::ranges::any_of(m_cells, [](const std::string& cell) { return !cell.empty(); });
    for (std::uint32_t line = row; hasCells && line < row + count; ++line) {
        std::erase_if(m_merged, [&](const auto& entry) { return entry.second.lastRow < line; });
        std::vector<std::string> cells = m_cells;
        for (const auto& [column, merged] : m_merged) {
            cells.resize(std::max(cells.size(), column + 1));
            cells[column] = merged.text;
        }
        m_builder.add({.line = line, .followsGap = line > m_lastRow + 1}, cells);
        for (const auto& [column, merged] : m_merged) {
            m_builder.merge(column, merged.lastColumn);
        }
        m_lastRow = line;
    }
    if (hasCells && isHidden && m_sheet->remarks.empty()) {
        m_sheet->remarks.push_back({tr("Hidden rows, such as row %1, were read too.").arg(row)});
    }
    m_cells.clear();
    m_rowSize = 0;
}

std::string SheetBuilder::numberCell(const QString& value, const NumberLook& look) {
    // A spreadsheet stores 17 digits of a double, and shows its author 15.
    const std::optional<Decimal> number = Decimal::parse(value.toStdString());
    if (!number) {
        return value.toStdString();
    }
    const std::string unit = look.after.trimmed().toStdString();
    const std::string shown = look.before.toStdString() + unambiguous(number->timesPowerOfTen(look.power).toString()) +
                              (unit.empty() ? "" : ' ' + unit);
    // Without a unit, nothing says whether the heading speaks of the number that is stored or of the one that is shown.
    return look.power != 0 && !unitNamed(unit) ? number->toString() + " → " + shown : shown;
}

std::string SheetBuilder::dateCell(const QString& value) {
    return tr("date %1").arg(value).toStdString();
}

} // namespace stepbound::io
