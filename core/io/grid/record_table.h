#pragma once

#include "core/io/cell/heading.h"
#include "core/io/grid/grid.h"

#include <unordered_map>

namespace stepbound::io {

/// Values under keys, as JSON, YAML and homework have them.
struct Record {
    RowInfo info;
    /// What it is called from outside, or the text of a row that is no record.
    std::string label;
    std::vector<std::pair<std::string, std::string>> fields;
};

/// Reads each key once.
class KeyHeadings {
public:
    const Heading& operator()(std::string_view key);

private:
    std::unordered_map<std::string, Heading> m_known;
};

/// Adds a header with a column for each key, and a row for each record. Keys of one meaning share a column if no
/// record has two of them.
void addRecords(GridBuilder& builder, const std::vector<Record>& records, KeyHeadings& headings);

} // namespace stepbound::io
