#include "core/io/grid/records.h"

#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"
#include "core/io/grid/record_table.h"

#include <QCoreApplication>

#include <algorithm>

namespace stepbound::io {
namespace {

class RecordFinder {
    Q_DECLARE_TR_FUNCTIONS(RecordFinder)
    using Value = JsonTree::Value;
    using Kind = JsonTree::Kind;

public:
    Grids find(const Value& root) && {
        visit(root, {}, shapeOf(root).form);
        return m_builder.grids();
    }

private:
    enum class Form {
        Other,
        /// It has a WCET and a period, perhaps in parts such as "wcet": {"value": 2}.
        Task,
        /// One of its members is that: {"name": "a", "timing": {…}}.
        Wrapped,
        /// {"C": [1, 2], "T": [4, 9]}
        Columns,
    };

    struct Shape {
        Form form = Form::Other;
        bool hasWcet = false;
        bool hasPeriod = false;
        std::string_view wrapper;
    };

    static bool isContainer(const Value& value) { return value.kind() == Kind::Array || value.kind() == Kind::Object; }

    static std::string cellOf(const Value& value) {
        if (value.kind() == Kind::Array) {
            std::string list;
            for (const Value& item : value.children()) {
                list += (list.empty() ? "" : ", ") + (isContainer(item) ? "…" : cellOf(item));
            }
            return list.empty() ? list : '[' + list + ']';
        }
        if (value.kind() == Kind::Number) {
            return unambiguous(std::string(value.text()));
        }
        return value.kind() == Kind::Null ? std::string() : std::string(trimmed(value.text()));
    }

    Shape shapeOf(const Value& value) {
        Shape shape;
        std::size_t tasks = 0;
        std::size_t lists = 0;
        bool isNamed = false;
        for (const Value& member : value.kind() == Kind::Object ? value.children() : std::vector<Value>()) {
            const Shape inner = shapeOf(member);
            if (inner.form != Form::Other || (inner.hasWcet && inner.hasPeriod)) {
                tasks += inner.form == Form::Task ? 1 : 2;
                shape.wrapper = member.key();
                continue;
            }
            const Heading& heading = m_headings(member.key());
            const bool isWcet = heading.role == ColumnRole::Wcet;
            const bool isPeriod =
                heading.role == ColumnRole::Period || (heading.role == ColumnRole::Priority && heading.isSymbol);
            shape.hasWcet = shape.hasWcet || isWcet || inner.hasWcet;
            shape.hasPeriod = shape.hasPeriod || isPeriod || inner.hasPeriod;
            lists += (isWcet || isPeriod) && member.kind() == Kind::Array ? 1 : 0;
            isNamed = isNamed || (heading.role == ColumnRole::Name && !isContainer(member));
        }
        if (shape.hasWcet && shape.hasPeriod) {
            shape.form = lists >= 2 && !isNamed ? Form::Columns : Form::Task;
        } else if (tasks == 1) {
            shape.form = Form::Wrapped;
        } else if (tasks > 1) {
            shape.hasWcet = shape.hasPeriod = true;
        }
        return shape;
    }

    void flatten(const Value& object, const std::string& prefix, bool unwraps, Record& record) {
        for (const Value& member : object.children()) {
            const std::string key = prefix + std::string(member.key());
            if (member.kind() != Kind::Object) {
                record.fields.emplace_back(key, cellOf(member));
                continue;
            }
            const Shape shape = shapeOf(member);
            const bool holdsTasks = shape.form != Form::Other || (shape.hasWcet && shape.hasPeriod);
            // "wcet": {"max": 2} is "wcet max", but "timing": {"wcet": 2} is just "wcet".
            const Heading& heading = m_headings(key);
            const bool qualifies =
                !heading.unit.isEmpty() || (!holdsTasks && heading.role && heading.role != ColumnRole::Name);
            if (unwraps || !holdsTasks) {
                flatten(member, qualifies ? key + ' ' : prefix, false, record);
            }
        }
    }

    /// Starts a grid, with the plain values that stand around its list: they may name a unit, or hold for every task.
    std::vector<Record> start(const QString& path) {
        Grid& grid = m_builder.start(GridForm::Records, path);
        std::vector<Record> notes;
        QStringList ignored;
        for (const Value& value : m_around) {
            const Heading& heading = m_headings(value.key());
            const ColumnRole role = heading.role.value_or(ColumnRole::Skip);
            const bool matters =
                isTime(role) && role != ColumnRole::Wcet && role != ColumnRole::Period && cellOf(value) != "0";
            notes.push_back(
                {{0, matters ? RowKind::Doubtful : RowKind::Prose}, std::string(value.key()) + ": " + cellOf(value)});
            if (role != ColumnRole::Name) {
                ignored << inQuotes(value.key());
            }
        }
        if (!ignored.isEmpty()) {
            grid.remarks.push_back({tr("These keys were ignored: %1.").arg(ignored.join(u", "))});
        }
        return notes;
    }

    void addColumns(const Value& object, const QString& path) {
        std::vector<Record> records = start(path);
        const std::size_t first = records.size();
        for (const Value& member : object.children()) {
            for (std::uint32_t entry = 0; const Value& item : member.children()) {
                records.resize(std::max(records.size(), first + ++entry));
                records[first + entry - 1].info.line = entry;
                records[first + entry - 1].fields.emplace_back(member.key(), cellOf(item));
            }
        }
        addRecords(m_builder, records, m_headings);
    }

    void addRows(const std::vector<Value>& rows, const QString& path) {
        addRecords(m_builder, start(path), m_headings);
        for (std::uint32_t entry = 0; const Value& row : rows) {
            std::vector<std::string> cells;
            std::ranges::transform(row.children(), std::back_inserter(cells), cellOf);
            cells.resize(std::min(cells.size(), Grid::mostColumns));
            m_builder.add({++entry}, cells);
        }
    }

    void addList(const Value& list, const std::vector<Shape>& shapes, const QString& path) {
        std::vector<Record> records = start(path);
        const bool isMap = list.kind() == Kind::Object;
        for (std::uint32_t entry = 0; const Value& item : list.children()) {
            const Shape& shape = shapes[entry++];
            const bool isTableOfItsOwn =
                shape.form == Form::Columns || (shape.form == Form::Other && shape.hasWcet && shape.hasPeriod);
            if (item.kind() == Kind::Object && !isTableOfItsOwn) {
                Record& record = records.emplace_back(Record{{entry}, std::string(item.key())});
                record.label = !isMap && item.children().size() == 1 ? shape.wrapper : item.key();
                flatten(item, {}, shape.form == Form::Wrapped, record);
            } else if (!isMap && !isTableOfItsOwn) {
                records.push_back({{entry, RowKind::Doubtful}, item.toJson()});
            }
        }
        addRecords(m_builder, records, m_headings);
    }

    /// In a map, members that are wrapped alike are tasks, while one alone is rather the list of tasks.
    static bool holdsTasks(const Value& value, const std::vector<Shape>& shapes) {
        const auto wrapped = std::ranges::find(shapes, Form::Wrapped, &Shape::form);
        const auto isAlike = [&](const Shape& shape) {
            return shape.form == Form::Wrapped && shape.wrapper == wrapped->wrapper;
        };
        return std::ranges::count(shapes, Form::Task, &Shape::form) > 0 ||
               (wrapped != shapes.end() && (value.kind() == Kind::Array || std::ranges::count_if(shapes, isAlike) > 1));
    }

    static bool isRowOfValues(const Value& value) {
        return value.kind() == Kind::Array && value.children().size() >= 2 &&
               std::ranges::none_of(value.children(), isContainer);
    }

    void visit(const Value& value, const QString& path, Form form, bool isRecord = false) {
        constexpr std::size_t mostAround = 50;
        const std::vector<Value> children = value.children();
        const std::size_t outer = m_around.size();
        std::vector<Shape> shapes;
        for (const Value& child : children) {
            shapes.push_back(shapeOf(child));
            if (!isContainer(child) && value.kind() == Kind::Object && m_around.size() < mostAround) {
                m_around.push_back(child);
            }
        }
        const bool isList = holdsTasks(value, shapes) && !(isRecord && form == Form::Wrapped);
        const bool isOfRows =
            !children.empty() && value.kind() == Kind::Array && std::ranges::all_of(children, isRowOfValues);
        // A list whose records lack one of the two may hold tasks all the same, so it must not vanish.
        const bool isPartial = value.kind() == Kind::Array && std::ranges::any_of(shapes, [](const Shape& shape) {
                                   return shape.hasWcet != shape.hasPeriod;
                               });
        if (form == Form::Columns) {
            addColumns(value, path);
        } else if (isList || isPartial) {
            addList(value, shapes, path);
        } else if (isOfRows) {
            addRows(children, path);
        }
        for (std::size_t place = 0; place < children.size() && form != Form::Columns && !isOfRows; ++place) {
            if (const Value& child = children[place]; isContainer(child)) {
                const QString step = value.kind() == Kind::Array ? QString::number(place + 1) : shortLine(child.key());
                visit(child, path.isEmpty() ? step : path + u'/' + step, shapes[place].form, isList);
            }
        }
        m_around.resize(outer, value);
    }

    GridBuilder m_builder;
    KeyHeadings m_headings;
    std::vector<Value> m_around;
};

} // namespace

Grids readRecords(const JsonTree& tree) {
    return RecordFinder().find(tree.root());
}

} // namespace stepbound::io
