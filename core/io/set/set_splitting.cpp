// Rows that share a name are one task's frames, so two sets under one header must never be taken for one.

#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/io/set/table.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace stepbound::io {
namespace {

/// What stands between two runs of rows, from the weakest sign of a new set to the surest.
enum class Divide { None, Gap, Text, SetTitle };

class SetSplitter {
public:
    SetSplitter(const Table& table, const ReadOptions& options)
        : m_table(table), m_roles(options.columns.empty() ? table.header.roles : options.columns),
          m_isHomework(table.grid->form == GridForm::Tuples || table.grid->form == GridForm::NamedValues),
          m_nameColumn(table.grid->form == GridForm::Tuples ? 0 : columnOf(m_roles, ColumnRole::Name)) {}

    std::vector<Table> run() && {
        start(m_table.title);
        columnOf(m_roles, ColumnRole::Set) == SIZE_MAX ? splitAtDivides() : splitByColumn();
        return std::move(m_sets);
    }

private:
    void start(const QString& title) {
        constexpr std::size_t mostSets = 10'000;
        constexpr std::size_t mostShared = 50;
        if (m_sets.size() == mostSets) {
            throw ReadError(causeOf(Fault::TooManyTasks));
        }
        const std::size_t above = m_sets.empty() ? m_table.above.size() : std::min(m_table.above.size(), mostShared);
        m_sets.push_back({m_table.grid,
                          title,
                          m_table.headerRow,
                          m_table.lastHeaderRow,
                          m_table.headerCells,
                          m_table.header,
                          {m_table.above.end() - static_cast<std::ptrdiff_t>(above), m_table.above.end()}});
    }

    void splitByColumn() {
        std::unordered_map<std::string_view, std::size_t> byName;
        std::size_t set = 0;
        for (const std::uint32_t index : m_table.body) {
            const Row row = m_table.row(index);
            const std::string_view name = row.cell(columnOf(m_roles, ColumnRole::Set));
            if (!name.empty() && !m_table.isText(row) && !m_table.repeatsHeader(row)) {
                set = byName.try_emplace(name, byName.size()).first->second;
                if (set == m_sets.size()) {
                    start({});
                }
                m_sets[set].title = m_sets[set].body.empty() || set == 0 ? shortLine(name) : m_sets[set].title;
            }
            m_sets[set].body.push_back(index);
        }
    }

    [[nodiscard]] std::string keyOf(const Row& row) const {
        const std::string_view name = row.cell(m_nameColumn);
        return name.empty() ? std::string()
                            : std::string(name) + '\n' + std::string(row.cell(columnOf(m_roles, ColumnRole::Frame)));
    }

    /// Ends the run of rows since the last divide.
    void endRun() {
        const bool comesAgain = std::ranges::any_of(m_runKeys, [&](const std::string& key) {
            // After a mere gap, the same task goes on.
            return m_keys.contains(key) && (key != m_lastKey || m_divide > Divide::Gap || m_isHomework);
        });
        if (m_hasRows && !m_runKeys.empty() && (comesAgain || m_divide == Divide::SetTitle)) {
            start({});
            m_keys.clear();
        }
        if (m_keys.empty() && !m_title.isEmpty() && !m_runKeys.empty()) {
            m_sets.back().title = m_title;
        }
        m_sets.back().body.insert(m_sets.back().body.end(), m_run.begin(), m_run.end());
        m_hasRows = m_hasRows || !m_runKeys.empty();
        m_lastKey = m_runKeys.empty() ? m_lastKey : m_runKeys.back();
        m_keys.insert(m_runKeys.begin(), m_runKeys.end());
        m_keys.erase(std::string());
        m_run.clear();
        m_runKeys.clear();
        m_title.clear();
        m_divide = Divide::None;
    }

    [[nodiscard]] Divide divideAt(const Row& row) const {
        if (m_table.isText(row) || row.kind == RowKind::Doubtful) {
            return isSetTitle(row.text()) ? Divide::SetTitle
                                          : (row.kind == RowKind::Comment ? Divide::Gap : Divide::Text);
        }
        return m_table.repeatsHeader(row) ? Divide::Text : Divide::None;
    }

    void splitAtDivides() {
        for (const std::uint32_t index : m_table.body) {
            const Row row = m_table.row(index);
            const Divide divide = divideAt(row);
            const bool isTypedAgain =
                m_isHomework && !keyOf(row).empty() && std::ranges::count(m_runKeys, keyOf(row)) > 0;
            if (!m_runKeys.empty() && (divide != Divide::None || row.followsGap || isTypedAgain)) {
                endRun();
            }
            if (divide != Divide::None && divide >= m_divide && !m_table.repeatsHeader(row)) {
                m_title = shortLine(row.text());
            }
            m_divide = std::max(m_divide, divide);
            m_run.push_back(index);
            // More rows than any set has need not be compared.
            if (divide == Divide::None && m_runKeys.size() <= limits::tasks) {
                m_runKeys.push_back(keyOf(row));
            }
        }
        endRun();
    }

    const Table& m_table;
    const std::vector<ColumnRole>& m_roles;
    bool m_isHomework;
    std::size_t m_nameColumn;
    std::vector<Table> m_sets;
    bool m_hasRows = false;
    /// The names in the last set, and that of its last row.
    std::unordered_set<std::string> m_keys;
    std::string m_lastKey;
    std::vector<std::uint32_t> m_run;
    std::vector<std::string> m_runKeys;
    Divide m_divide = Divide::None;
    QString m_title;
};

} // namespace

std::vector<Table> splitIntoSets(const Table& table, const ReadOptions& options) {
    return SetSplitter(table, options).run();
}

} // namespace stepbound::io
