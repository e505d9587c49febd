#include "app/editor/graph/edge_model.h"

#include "app/editor/fields.h"
#include "app/theme/text.h"

#include <array>

namespace stepbound::app {

void EdgeModel::show(std::shared_ptr<const TaskSet> set, std::optional<TaskIndex> task) {
    const bool sameRows = task == m_task && (!task || std::ssize(set->tasks[*task].edges) == rowCount());
    if (!sameRows) {
        beginResetModel();
    }
    m_set = std::move(set);
    m_task = task;
    if (!sameRows) {
        endResetModel();
    } else if (rowCount() > 0) {
        emit dataChanged(index(0, From), index(rowCount() - 1, Separation));
    }
}

Place EdgeModel::placeAt(const QModelIndex& index) const {
    return {m_task, {}, Field::Edge, static_cast<std::size_t>(index.row())};
}

int EdgeModel::rowCount(const QModelIndex& parent) const {
    return m_task && !parent.isValid() ? static_cast<int>(m_set->tasks[*m_task].edges.size()) : 0;
}

int EdgeModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant EdgeModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || role != Qt::DisplayRole) {
        return {};
    }
    const Task& task = m_set->tasks[*m_task];
    const Edge& edge = task.edges[index.row()];
    if (index.column() != Separation) {
        return plain(task.frames[index.column() == From ? edge.from : edge.to].name);
    }
    const QString value = number(valueAt(*m_set, placeAt(index)));
    return edge.separation ? value : tr("%1 (the frame's)").arg(value);
}

QVariant EdgeModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return std::array{tr("From"), tr("To"), fieldLabel(Field::Edge)}.at(section);
    }
    return role == Qt::ToolTipRole && section == Separation ? plainToolTip(fieldHelp(Field::Edge)) : QVariant();
}

Qt::ItemFlags EdgeModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == Separation);
}

} // namespace stepbound::app
