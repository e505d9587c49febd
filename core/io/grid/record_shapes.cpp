#include "core/io/grid/record_shapes.h"

#include <algorithm>

namespace stepbound::io {

bool RecordShapes::isMapOfUnits(const JsonTree::Value& value) {
    return value.kind() == JsonTree::Kind::Object && m_headings(value.key()).role == ColumnRole::Unit &&
           std::ranges::none_of(value,
                                [](const JsonTree::Value& unit) { return unit.kind() != JsonTree::Kind::String; });
}

// The parts of one value, such as "max" and "unit", are words that we know. The names of tasks are not.
bool RecordShapes::isColumn(const JsonTree::Value& member) {
    const auto isPart = [this](const JsonTree::Value& item) {
        const Heading& heading = m_headings(item.key());
        return item.isContainer() ||
               (!heading.isSymbol &&
                (heading.role == ColumnRole::Unit || (!heading.role && heading.unclearOutside.isEmpty()))) ||
               item.key() == "min" || item.key() == "max";
    };
    return member.kind() == JsonTree::Kind::Array ||
           (member.kind() == JsonTree::Kind::Object && member.begin() != member.end() &&
            std::ranges::none_of(member, isPart));
}

const RecordShape& RecordShapes::of(const JsonTree::Value& value) {
    using Form = RecordShape::Form;
    RecordShape& shape = m_shapes[value.index()];
    if (std::exchange(shape.isKnown, true) || value.kind() != JsonTree::Kind::Object || isMapOfUnits(value)) {
        return shape;
    }
    std::size_t tasks = 0;
    std::size_t columns = 0;
    bool isNamed = false;
    for (const JsonTree::Value member : value) {
        const RecordShape& inner = of(member);
        if (inner.holdsTasks()) {
            tasks += inner.form == Form::Task ? 1 : 2;
            shape.wrapper = member.index();
            continue;
        }
        const Heading& heading = m_headings(member.key());
        const bool isWcet = heading.role == ColumnRole::Wcet;
        const bool isPeriod =
            heading.role == ColumnRole::Period || (heading.role == ColumnRole::Priority && heading.isSymbol);
        shape.hasWcet = shape.hasWcet || isWcet || inner.hasWcet;
        shape.hasPeriod = shape.hasPeriod || isPeriod || inner.hasPeriod;
        columns += (isWcet || isPeriod) && isColumn(member) ? 1 : 0;
        isNamed = isNamed || (heading.role == ColumnRole::Name && !member.isContainer());
    }
    if (shape.hasWcet && shape.hasPeriod) {
        shape.form = columns >= 2 && !isNamed ? Form::Columns : Form::Task;
    } else if (tasks == 1) {
        shape.form = Form::Wrapped;
    } else if (tasks > 1) {
        shape.hasWcet = shape.hasPeriod = true;
    }
    return shape;
}

std::string_view RecordShapes::wrapperOf(const RecordShape& shape) const {
    return shape.wrapper == 0 ? std::string_view() : JsonTree::Value(m_tree, shape.wrapper).key();
}

// In a map, members that are wrapped alike are tasks, while one alone is rather the list of tasks. A list whose records
// lack one of the two times may hold tasks all the same.
bool RecordShapes::isListOfTasks(const JsonTree::Value& value) {
    using Form = RecordShape::Form;
    const bool isArray = value.kind() == JsonTree::Kind::Array;
    std::optional<std::string_view> wrapper;
    for (const JsonTree::Value child : value) {
        const RecordShape& shape = of(child);
        // What an alias takes its defaults from is no task, if it stands alone.
        if ((shape.form == Form::Task && (isArray || !child.isAliased())) ||
            (isArray && (shape.form == Form::Wrapped || shape.hasWcet != shape.hasPeriod)) ||
            (shape.form == Form::Wrapped && wrapper == wrapperOf(shape))) {
            return true;
        }
        wrapper = !wrapper && shape.form == Form::Wrapped ? wrapperOf(shape) : wrapper;
    }
    return false;
}

} // namespace stepbound::io
