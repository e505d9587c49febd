#include "core/io/grid/record_table.h"

#include <QCoreApplication>

#include <algorithm>
#include <set>

namespace stepbound::io {
namespace {

struct RecordTable {
    Q_DECLARE_TR_FUNCTIONS(RecordTable)
};

const char* const labelKey = "Task name";

std::vector<std::pair<std::string, std::string>> fieldsWithLabel(const Record& record, KeyHeadings& headings) {
    const bool namesItself = std::ranges::any_of(record.fields, [&](const auto& field) {
        return headings(field.first).role == ColumnRole::Name && headings(field.first).rank <= headings("name").rank;
    });
    auto fields = record.fields;
    if (!record.label.empty() && !namesItself) {
        fields.emplace(fields.begin(), labelKey, record.label);
    }
    return fields;
}

/// The roles whose keys differ in more than their wording, or stand together in a record.
std::set<ColumnRole> rolesToKeepApart(const std::vector<Record>& records, KeyHeadings& headings) {
    std::set<ColumnRole> apart{ColumnRole::Skip, ColumnRole::Unit};
    std::map<ColumnRole, const Heading*> first;
    for (const Record& record : records) {
        std::set<ColumnRole> present;
        for (const auto& [key, value] : fieldsWithLabel(record, headings)) {
            const Heading& heading = headings(key);
            const ColumnRole role = heading.role.value_or(ColumnRole::Skip);
            const Heading& other = *first.try_emplace(role, &heading).first->second;
            if (!present.insert(role).second || heading.unit != other.unit || heading.isRate != other.isRate ||
                heading.unclearInside != other.unclearInside || heading.unclearOutside != other.unclearOutside) {
                apart.insert(role);
            }
        }
    }
    return apart;
}

} // namespace

const Heading& KeyHeadings::operator()(std::string_view key) {
    // A file with this many keys names its tasks by them.
    constexpr std::size_t mostKeys = 50'000;
    static const Heading unknown;
    if (const auto found = m_known.find(std::string(key)); found != m_known.end()) {
        return found->second;
    }
    return m_known.size() < mostKeys ? m_known.emplace(key, headingOf(key)).first->second : unknown;
}

void addRecords(GridBuilder& builder, const std::vector<Record>& records, KeyHeadings& headings) {
    const std::set<ColumnRole> apart = rolesToKeepApart(records, headings);
    std::vector<std::string> header;
    std::map<ColumnRole, std::size_t> byRole;
    // A key that stands twice in a record makes two columns.
    std::map<std::pair<std::string, int>, std::size_t> byKey;
    const auto cellsOf = [&](const Record& record) {
        std::vector<std::string> cells;
        std::map<std::string, int> uses;
        for (const auto& [key, value] : fieldsWithLabel(record, headings)) {
            const ColumnRole role = headings(key).role.value_or(ColumnRole::Skip);
            const std::size_t column = apart.contains(role)
                                           ? byKey.try_emplace({key, uses[key]++}, header.size()).first->second
                                           : byRole.try_emplace(role, header.size()).first->second;
            if (column == Grid::mostColumns) {
                throw ReadError(RecordTable::tr("more than the limit of 1,000 keys in a list of tasks"));
            }
            if (column == header.size()) {
                header.push_back(key);
            }
            cells.resize(std::max(cells.size(), column + 1));
            cells[column] = value;
        }
        return cells;
    };
    const auto isRecord = [](const Record& record) { return record.info.kind == RowKind::Cells; };
    for (const Record& record : records) {
        if (isRecord(record)) {
            cellsOf(record);
        }
    }
    bool hasHeader = false;
    for (const Record& record : records) {
        if (isRecord(record) && !std::exchange(hasHeader, true)) {
            builder.add({.line = record.info.line, .startsTable = true}, header);
        }
        builder.add(record.info, isRecord(record) ? cellsOf(record) : std::vector{record.label});
    }
}

} // namespace stepbound::io
