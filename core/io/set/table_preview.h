#pragma once

#include "core/io/common/read_options.h"

#include <QStringList>

namespace stepbound::io {

/// A table as it was split into cells, for the user to confirm.
struct TablePreview {
    struct Line {
        /// As in ConvertedCells.
        std::size_t id = 0;
        QStringList cells;
    };

    /// Empty if the table has none.
    QStringList header;
    std::vector<Line> rows;
    /// One for each column: what the header says, or the options.
    std::vector<ColumnRole> columns;
    QStringList processors;
    /// The names of all sets in the file, and which of them this is.
    QStringList sets;
    std::size_t set = 0;
    /// The code page, if the text is not Unicode.
    QString encoding;
};

/// What the first cells became whose unit was converted, by the id of their row and their column.
struct ConvertedCells {
    std::map<std::pair<std::size_t, std::size_t>, QString> values;
    /// Of several tables that are joined, only the first is shown.
    bool isOfOneTable = true;

    void add(std::size_t row, std::size_t column, const QString& value) {
        constexpr std::size_t most = 1000;
        if (isOfOneTable && values.size() < most) {
            QString& text = values[{row, column}];
            text += text.isEmpty() ? value : QStringLiteral(", ") + value;
        }
    }
};

} // namespace stepbound::io
