#pragma once

#include "app/theme/look.h"
#include "core/io/set/table_preview.h"

#include <QAbstractTableModel>

namespace stepbound::app {

/// The cells of a preview, after a column of ticks. Ticking and typing go into the options.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int firstCellColumn = 1;

    SheetModel(io::ReadOptions& options, Look look, QObject* parent);

    void show(io::TablePreview preview);
    [[nodiscard]] const io::TablePreview& preview() const { return m_preview; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void mended();

private:
    [[nodiscard]] bool hasTick(int row) const;
    /// Nothing if the cell is not used.
    [[nodiscard]] std::optional<io::ColumnRole> roleAt(std::size_t row, std::size_t column) const;
    [[nodiscard]] QVariant cellData(std::size_t row, std::size_t column, int role) const;
    [[nodiscard]] QVariant backgroundAt(std::size_t row, std::size_t column) const;

    io::ReadOptions& m_options;
    Look m_look;
    io::TablePreview m_preview;
};

} // namespace stepbound::app
