#pragma once

#include "core/io/grid/record_table.h"
#include "core/io/json/json_tree.h"

namespace stepbound::io {

/// What an object holds, as far as finding the tasks needs to know.
struct RecordShape {
    enum class Form : std::uint8_t {
        Other,
        /// It has a WCET and a period, perhaps in parts such as "wcet": {"value": 2}.
        Task,
        /// One of its members is that: {"name": "a", "timing": {…}}.
        Wrapped,
        /// {"C": [1, 2], "T": [4, 9]}, or as pandas writes it: {"C": {"0": 1, "1": 2}, …}
        Columns,
    };

    Form form = Form::Other;
    bool hasWcet = false;
    bool hasPeriod = false;
    bool isKnown = false;
    /// The member that wraps a task, by its index.
    std::uint32_t wrapper = 0;

    [[nodiscard]] bool holdsTasks() const { return form != Form::Other || (hasWcet && hasPeriod); }
};

/// Works each out once.
class RecordShapes {
public:
    RecordShapes(const JsonTree& tree, KeyHeadings& headings)
        : m_tree(tree), m_headings(headings), m_shapes(tree.root().endOfDescendants()) {}

    const RecordShape& of(const JsonTree::Value& value);
    [[nodiscard]] std::string_view wrapperOf(const RecordShape& shape) const;
    /// Whether its children are the records of tasks.
    bool isListOfTasks(const JsonTree::Value& value);
    /// {"units": {"wcet": "us", "period": "ms"}}
    bool isMapOfUnits(const JsonTree::Value& value);

private:
    bool isColumn(const JsonTree::Value& member);

    const JsonTree& m_tree;
    KeyHeadings& m_headings;
    std::vector<RecordShape> m_shapes;
};

} // namespace stepbound::io
