#include "core/io/grid/records.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/units.h"
#include "core/io/common/user_text.h"
#include "core/io/grid/record_shapes.h"
#include "core/io/json/unused_key.h"

#include <QCoreApplication>

#include <algorithm>

namespace stepbound::io {
namespace {

class RecordFinder {
    Q_DECLARE_TR_FUNCTIONS(RecordFinder)
    using Value = JsonTree::Value;
    using Kind = JsonTree::Kind;
    using Form = RecordShape::Form;

public:
    explicit RecordFinder(const JsonTree& tree)
        : m_root(tree.root()), m_isJson(!tree.isYaml()), m_shapes(tree, m_headings),
          m_isTaken(m_root.endOfDescendants()) {}

    Grids find(const UnusedList& comments) && {
        visit(m_root, false);
        if (m_first == nullptr && m_shapes.of(m_root).form == Form::Task &&
            std::ranges::none_of(m_root, &Value::isContainer) && m_isJson) {
            std::vector<Record> records = start();
            flatten(m_root, {}, {}, false, records.emplace_back(Record{{1}}));
            finish(std::move(records));
        }
        if (m_first != nullptr) {
            setAsideTheRest(m_root);
            m_first->asides.append(comments);
        }
        return m_builder.grids();
    }

private:
    static constexpr auto mostValues = 500'000U;

    void count() {
        if (++m_values > mostValues) {
            throw ReadError(tr("more than the limit of 500,000 values in lists of tasks"));
        }
    }

    static std::string textOf(const Value& value) {
        if (value.kind() == Kind::Number) {
            return unambiguous(std::string(value.text()));
        }
        if (value.kind() != Kind::Array || std::ranges::any_of(value, &Value::isContainer)) {
            return value.isContainer() ? startOf(value)
                                       : std::string(value.kind() == Kind::Null ? "" : trimmed(value.text()));
        }
        constexpr auto longestList = 1U << 16;
        std::string list;
        for (const Value item : value) {
            list += (list.empty() ? "" : ", ") + textOf(item);
            if (list.size() > longestList) {
                return '[' + list + ", …]";
            }
        }
        return list.empty() ? list : '[' + list + ']';
    }

    /// The only way for a value into a cell.
    std::string take(const Value& value) {
        count();
        m_isTaken[value.index()] = 1;
        return textOf(value);
    }

    [[nodiscard]] QString path() const {
        QStringList steps;
        for (const auto& [value, place] : m_path) {
            steps << (place > 0 ? QString::number(place) : shortLine(value.key()));
        }
        return steps.join(u'/');
    }

    void flatten(const Value& object, const std::string& prefix, const std::string& trail, bool unwraps,
                 Record& record) {
        for (const Value member : object) {
            const std::string key = prefix + std::string(member.key());
            const Heading& heading = m_headings(key);
            if (member.kind() != Kind::Object) {
                // A key that means nothing to us goes by its whole path.
                const std::string whole = trail + key;
                record.fields.emplace_back(heading.role || m_headings(whole).role ? key : whole, take(member));
                continue;
            }
            const bool holdsTasks = m_shapes.of(member).holdsTasks();
            // "wcet": {"max": 2} is "wcet max", but "timing": {"wcet": 2} is just "wcet".
            const bool qualifies =
                !heading.unit.isEmpty() || (!holdsTasks && heading.role && heading.role != ColumnRole::Name);
            if (unwraps || !holdsTasks) {
                flatten(member, qualifies ? key + ' ' : prefix,
                        qualifies || holdsTasks ? trail : trail + std::string(member.key()) + '/', false, record);
            }
        }
    }

    /// Starts a grid, with the plain values that stand around its list: they may name a unit, or hold for every task.
    std::vector<Record> start() {
        Grid& grid = m_builder.start(GridForm::Records, path());
        m_first = m_first != nullptr ? m_first : &grid;
        std::vector<Record> notes;
        for (const Value& value : m_around) {
            const ColumnRole role = m_headings(value.key()).role.value_or(ColumnRole::Skip);
            const bool matters = isTime(role) && role != ColumnRole::Wcet && role != ColumnRole::Period &&
                                 role != ColumnRole::Sections && textOf(value) != "0";
            if (!value.isContainer()) {
                notes.push_back({{.kind = matters ? RowKind::Doubtful : RowKind::Prose, .isCopy = true},
                                 std::string(value.key()) + ": " + textOf(value)});
            }
        }
        return notes;
    }

    void finish(std::vector<Record> records) {
        for (const Value& units : m_around) {
            for (const Value unit : units) {
                const std::string key = std::string(unit.key()) + " unit";
                if (m_headings(key).role != ColumnRole::Unit || !unitNamed(unit.text())) {
                    continue;
                }
                for (Record& record : records) {
                    if (!record.fields.empty()) {
                        record.fields.emplace_back(key, take(unit));
                    }
                }
            }
        }
        addRecords(m_builder, records, m_headings);
    }

    void addColumns(const Value& object) {
        std::vector<Record> records = start();
        std::unordered_map<std::string, std::size_t> byIndex;
        for (const Value member : object) {
            if (m_shapes.isMapOfUnits(member)) {
                continue;
            }
            for (std::size_t place = 0; const Value item : member) {
                const std::string index =
                    member.kind() == Kind::Array ? std::to_string(place++) : std::string(item.key());
                const auto [found, isNew] = byIndex.try_emplace(index, records.size());
                if (isNew) {
                    records.push_back({{static_cast<std::uint32_t>(byIndex.size())}, isNumeric(index) ? "" : index});
                }
                records[found->second].fields.emplace_back(member.key(), take(item));
            }
        }
        finish(std::move(records));
    }

    std::vector<std::string> takeRow(const Value& row) {
        std::vector<std::string> cells;
        for (const Value item : row) {
            addCell(cells, take(item));
        }
        return cells;
    }

    /// Where pandas has split a table, its headings and its names stand beside its rows.
    void addRows(const Value& rows, const Value& parent) {
        addRecords(m_builder, start(), m_headings);
        const auto beside = [&](std::string_view key) {
            constexpr auto membersOfASplit = 3;
            auto member = parent.begin();
            for (int count = 0; count < membersOfASplit && member != parent.end(); ++count, ++member) {
                if ((*member).key() == key && isRowOfValues(*member, 1)) {
                    return (*member).children();
                }
            }
            return std::vector<Value>();
        };
        const std::vector<Value> headings = beside("columns");
        const std::vector<Value> names = headings.empty() ? headings : beside("index");
        std::vector<std::string> header(names.empty() ? 0 : 1);
        for (const Value& heading : headings) {
            addCell(header, take(heading));
        }
        m_builder.add({.startsTable = true}, header);
        for (std::uint32_t entry = 0; const Value row : rows) {
            std::vector<std::string> cells = takeRow(row);
            if (!names.empty()) {
                cells.insert(cells.begin(), entry < names.size() ? take(names[entry]) : std::string());
            }
            m_builder.add({++entry}, cells);
        }
    }

    void addList(const Value& list) {
        std::vector<Record> records = start();
        const bool isMap = list.kind() == Kind::Object;
        for (std::uint32_t entry = 0; const Value item : list) {
            ++entry;
            const RecordShape& shape = m_shapes.of(item);
            if (shape.form == Form::Columns || (shape.form == Form::Other && shape.holdsTasks()) ||
                m_shapes.isMapOfUnits(item)) {
                continue;
            }
            if (item.kind() == Kind::Object) {
                count();
                const bool isWrapper = !isMap && std::ranges::distance(item) == 1;
                Record& record = records.emplace_back(
                    Record{{entry}, std::string(isWrapper ? m_shapes.wrapperOf(shape) : item.key())});
                flatten(item, {}, {}, shape.form == Form::Wrapped, record);
            } else if (!isMap) {
                records.push_back({{entry, RowKind::Doubtful}, take(item)});
            }
        }
        finish(std::move(records));
    }

    static bool isRowOfValues(const Value& value, std::uint32_t least) {
        return value.kind() == Kind::Array && value.endOfDescendants() - value.index() > least &&
               std::ranges::none_of(value, &Value::isContainer);
    }

    /// A list that is far too long for a set is rather a trace.
    static bool isListOfRows(const Value& value) {
        return value.kind() == Kind::Array && value.begin() != value.end() &&
               value.endOfDescendants() - value.index() < mostValues / 2 &&
               std::ranges::all_of(value, [](const Value& row) { return isRowOfValues(row, 2); });
    }

    /// Calls `visit` on each child, with the path leading to it.
    template <typename Visit>
    void forEachChild(const Value& value, Visit visit) {
        for (std::size_t place = 0; const Value child : value) {
            m_path.emplace_back(child, value.kind() == Kind::Array ? ++place : 0);
            visit(child);
            m_path.pop_back();
        }
    }

    void visit(const Value& value, bool isRecord) {
        constexpr std::size_t mostAround = 50;
        const std::size_t outer = m_around.size();
        for (auto child = value.begin();
             value.kind() == Kind::Object && child != value.end() && m_around.size() < mostAround; ++child) {
            if (!(*child).isContainer() || m_shapes.isMapOfUnits(*child)) {
                m_around.push_back(*child);
            }
        }
        const Form form = m_shapes.of(value).form;
        if (form == Form::Columns) {
            addColumns(value);
        } else if (isListOfRows(value)) {
            addRows(value, m_path.size() > 1 ? m_path[m_path.size() - 2].first : m_root);
        } else {
            const bool isList = m_shapes.isListOfTasks(value) && !(isRecord && form == Form::Wrapped);
            if (isList) {
                addList(value);
            }
            forEachChild(value, [&](const Value& child) {
                if (child.begin() != child.end()) {
                    visit(child, isList);
                }
            });
        }
        m_around.resize(outer, value);
    }

    void setAsideTheRest(const Value& value) {
        const auto first = m_isTaken.begin() + value.index();
        const auto end = m_isTaken.begin() + value.endOfDescendants();
        if (std::find(first, end, 1) == end) {
            m_first->asides.add([&] { return unusedKey(path(), value); });
        } else if (*first == 0) {
            forEachChild(value, [this](const Value& child) { setAsideTheRest(child); });
        }
    }

    Value m_root;
    /// One line of JSON Lines is one task. As YAML, such text is rather homework.
    bool m_isJson;
    GridBuilder m_builder;
    Grid* m_first = nullptr;
    KeyHeadings m_headings;
    RecordShapes m_shapes;
    /// By the index of a value. All that lies within one that is taken is taken with it.
    std::vector<char> m_isTaken;
    std::size_t m_values = 0;
    /// The way to the value at hand, each step with its place if it is in a list.
    std::vector<std::pair<Value, std::size_t>> m_path;
    std::vector<Value> m_around;
};

} // namespace

Grids readRecords(const JsonTree& tree) {
    return RecordFinder(tree).find(tree.comments());
}

} // namespace stepbound::io
