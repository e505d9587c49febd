#pragma once

#include "core/model/validation.h"

#include <QAbstractTableModel>

#include <memory>

namespace stepbound::app {

/// The edges of one graph task, as a table.
class EdgeModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { From, To, Separation, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void show(std::shared_ptr<const TaskSet> set, std::optional<TaskIndex> task);
    [[nodiscard]] Place placeAt(const QModelIndex& index) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    std::shared_ptr<const TaskSet> m_set;
    std::optional<TaskIndex> m_task;
};

} // namespace stepbound::app
