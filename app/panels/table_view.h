#pragma once

#include "app/plot/plate.h"
#include "app/theme/look.h"

#include <QTableWidget>

namespace stepbound::app {

/// Shows a Table, read-only, with its marked cells tinted.
class TableView : public QTableWidget {
    Q_OBJECT

public:
    TableView(const QString& accessibleName, QWidget* parent);

    void showTable(const Table& table, const Look& look);
    /// Wide enough for all columns, as far as that is reasonable.
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {1, 1}; }
};

} // namespace stepbound::app
