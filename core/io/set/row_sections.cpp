#include "core/io/set/row_sections.h"

#include "core/io/cell/section_text.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/model/sections.h"

#include <algorithm>

namespace stepbound::io {

RowSections::RowSections(const Columns& columns, TableTimes& times, const Row& row)
    : m_columns(columns), m_times(times), m_row(row) {
    for (std::size_t column = 0; column < std::min(columns.roles.size(), row.size()); ++column) {
        if (columns.roles[column] == ColumnRole::Resource) {
            readResource(column);
        } else if (columns.roles[column] == ColumnRole::Sections && !isBlank(row.cell(column))) {
            readSections(column);
        }
        if (m_sections.size() > limits::sectionsPerFrame) {
            columns.fail(row, column, causeOf(Fault::TooManySections));
        }
    }
    if (std::ranges::any_of(m_outers, [](const auto& outer) { return outer.has_value(); })) {
        placeInnerSections();
    }
}

// What stands in brackets is its unit, unless only that tells it from another, as in "CS (X)" and "CS (Y)".
QString RowSections::resourceOf(std::size_t column) const {
    const auto startOf = [this](std::size_t each) {
        return m_columns.heading(each).text.section(u'(', 0, 0).section(u'[', 0, 0).trimmed();
    };
    QString name = startOf(column);
    for (std::size_t other = 0; name != m_columns.heading(column).text && other < m_columns.roles.size(); ++other) {
        if (other != column && m_columns.roles[other] == ColumnRole::Resource && startOf(other) == name) {
            return m_columns.heading(column).text;
        }
    }
    return name;
}

void RowSections::readResource(std::size_t column) {
    const std::vector<Decimal> lengths = m_times.read(m_row, column);
    if (lengths.size() > 1) {
        m_columns.fail(m_row, column, tr("%1 is not a number").arg(inQuotes(m_row.cell(column))));
    }
    if (lengths.empty() || lengths.front() == 0) {
        return;
    }
    if (const auto fault = faultOf(lengths.front(), Field::SectionLength)) {
        m_columns.fail(m_row, column, causeOf(*fault));
    }
    const QString name = resourceOf(column);
    m_sections.push_back({name.isEmpty() ? 'R' + std::to_string(column + 1) : name.toStdString(), lengths.front()});
    m_outers.emplace_back();
}

void RowSections::readSections(std::size_t column) {
    const std::optional<SectionsText> written = sectionsIn(m_row.cell(column));
    if (!written && saysNoSections(m_row.cell(column))) {
        return;
    }
    // "A, B: 7" may be two resources.
    const auto hasComma = [](const SectionText& section) { return section.resource.find(',') != std::string::npos; };
    if (!written ||
        (!isHeadingOfSections(m_columns.heading(column).text) && std::ranges::any_of(written->sections, hasComma))) {
        m_columns.fail(m_row, column, tr("expected sections such as: bus: 4; disk: 2 @ 1"), Question::Columns);
    }
    const std::size_t first = m_sections.size();
    for (const SectionText& section : written->sections) {
        m_sections.push_back(
            {section.resource, m_times.valueOf(section.length, m_row, column),
             section.start ? std::optional(m_times.valueOf(*section.start, m_row, column)) : std::nullopt});
        m_outers.push_back(section.outer ? std::optional(first + *section.outer) : std::nullopt);
    }
    m_areAlternatives = written->alternatives;
}

// Brackets do not say where an inner section lies. At the end of the outer one, that is held alone for a while, which
// is what a deadlock needs.
void RowSections::placeInnerSections() {
    std::vector<Decimal> next(m_sections.size());
    for (std::size_t item = 0; item < m_sections.size(); ++item) {
        next[item] = next[item] + m_sections[item].length;
        if (const auto outer = m_outers[item]) {
            next[*outer] = next[*outer] - m_sections[item].length;
        }
    }
    Decimal end;
    for (std::size_t item = 0; item < m_sections.size(); ++item) {
        if (next[item] < 0) {
            m_columns.fail(m_row, m_columns.of(ColumnRole::Sections), causeOf(Fault::SectionsOverlap));
        }
        Decimal& start = m_outers[item] ? next[*m_outers[item]] : end;
        m_sections[item].start = start;
        next[item] = next[item] + start;
        start = start + m_sections[item].length;
    }
}

bool RowSections::giveTo(Frame& frame) const {
    frame.sections = m_sections;
    const bool areTooLong = !m_areAlternatives && std::ranges::none_of(m_sections, [](const Section& section) {
        return section.start.has_value();
    }) && mustBeAlternatives(frame);
    frame.alternatives = m_areAlternatives || areTooLong;
    return areTooLong;
}

} // namespace stepbound::io
