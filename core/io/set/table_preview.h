#pragma once

#include "core/io/common/read_options.h"

#include <QStringList>

namespace stepbound::io {

/// A table as it was split into cells, for the user to confirm.
struct TablePreview {
    /// Empty if the table has none.
    QStringList header;
    std::vector<QStringList> rows;
    /// What the header says; all Skip without one.
    std::vector<ColumnRole> columns;
    QStringList processors;
};

} // namespace stepbound::io
