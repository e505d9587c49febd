#pragma once

#include "core/io/set/table.h"

#include <QCoreApplication>

namespace stepbound::io {

/// The roles that the header gives, less those that the cells belie; or the user's.
std::vector<ColumnRole> rolesOf(const Table& table, const ReadOptions& options);

/// Gives a table's cells by their roles, and words what is wrong with them.
class Columns {
    Q_DECLARE_TR_FUNCTIONS(Columns)

public:
    /// Throws ReadError unless the roles are sure and complete.
    Columns(const Table& of, const ReadOptions& options);

    [[nodiscard]] std::size_t of(ColumnRole role) const { return columnOf(roles, role); }
    [[nodiscard]] bool has(ColumnRole role) const { return of(role) < roles.size(); }
    /// Empty without such a column.
    [[nodiscard]] std::string_view text(const Row& row, ColumnRole role) const { return row.cell(of(role)); }
    /// Says nothing for a column without one.
    [[nodiscard]] const Heading& heading(std::size_t column) const;

    /// "line 3, wcet: " and the cause.
    [[nodiscard]] QString at(const Row& row, std::size_t column, const QString& cause) const;
    [[noreturn]] void fail(const Row& row, std::size_t column, const QString& cause,
                           Question question = Question::None) const;
    [[noreturn]] void failInHeader(const QString& cause, Question question) const;
    /// "line 3: " and the cause.
    static QString at(const Row& row, const QString& cause);

    const Table& table;
    const std::vector<ColumnRole> roles;

private:
    void checkRoles(bool chosen) const;
    void checkThatTIsThePeriod() const;
    void checkThatARowIsOneTask() const;
};

} // namespace stepbound::io
