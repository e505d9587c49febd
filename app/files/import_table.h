#pragma once

#include "core/io/reading.h"

#include <QTableWidget>

class QComboBox;

namespace stepbound::app {

/// The cells of an input as they were split, under a role and a unit for each column.
class ImportTable : public QTableWidget {
    Q_OBJECT

public:
    /// Choices go into `options`.
    explicit ImportTable(io::ReadOptions& options);

    void refresh(const io::TablePreview& preview, const io::ConvertedCells& converted, bool showsUnits);

signals:
    void chosen();

private:
    [[nodiscard]] QComboBox* box(int row, int column) const;
    void addColumn(int column);
    void refreshUnit(int column, bool showsUnits);

    io::ReadOptions& m_options;
    std::vector<io::ColumnRole> m_roles;
};

} // namespace stepbound::app
