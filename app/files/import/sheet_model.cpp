#include "app/files/import/sheet_model.h"

#include "app/theme/text.h"

#include <QBrush>
#include <QSize>

namespace stepbound::app {

using RowUse = io::TablePreview::RowUse;

namespace {

/// The background of the cells that a role takes.
QColor tintOf(io::ColumnRole role, const Look& look) {
    using enum io::ColumnRole;
    // The roles that most tables have get the first colours, which differ most.
    constexpr std::array first{Name, Wcet, Period, Deadline, Priority, Offset, Jitter};
    return look.wash(look.task(static_cast<Hue>(std::ranges::find(first, role) - first.begin())), 0.22);
}

} // namespace

SheetModel::SheetModel(io::ReadOptions& options, Look look, QObject* parent)
    : QAbstractTableModel(parent), m_options(options), m_look(std::move(look)) {}

void SheetModel::show(io::TablePreview preview) {
    // Without a reset, the cursor and the selection stay.
    if (preview.rowCount() == m_preview.rowCount() && preview.columnCount() == m_preview.columnCount() &&
        preview.isTurned() == m_preview.isTurned() && preview.sheet == m_preview.sheet && rowCount() > 0) {
        m_preview = std::move(preview);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
        return;
    }
    beginResetModel();
    m_preview = std::move(preview);
    endResetModel();
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_preview.rowCount());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : firstCellColumn + static_cast<int>(m_preview.columnCount());
}

bool SheetModel::hasTick(int row) const {
    return m_preview.useOf(row) == RowUse::Task || (m_preview.useOf(row) == RowUse::LeftOut && !m_preview.isText(row));
}

std::optional<io::ColumnRole> SheetModel::roleAt(std::size_t row, std::size_t column) const {
    const std::optional<io::ColumnRole> role = m_preview.roleOf(column);
    const bool isInTable = m_preview.useOf(row) == RowUse::Task || m_preview.useOf(row) == RowUse::Header;
    return isInTable && role != io::ColumnRole::Skip ? role : std::nullopt;
}

QVariant SheetModel::backgroundAt(std::size_t row, std::size_t column) const {
    if (m_preview.isAtFault(row, column)) {
        return QBrush(m_look.verdict(Verdict::Unschedulable));
    }
    if (const std::optional<io::ColumnRole> role = roleAt(row, column)) {
        return QBrush(tintOf(*role, m_look));
    }
    return m_preview.text(row, column).isEmpty() ? QVariant() : QBrush(m_look.border, Qt::BDiagPattern);
}

QVariant SheetModel::cellData(std::size_t row, std::size_t column, int role) const {
    const QString text = m_preview.text(row, column);
    switch (role) {
    case Qt::DisplayRole: {
        const QString conversion = m_preview.conversion(row, column);
        return shortened(text, m_preview.isText(row) ? 300 : 40) +
               (conversion.isEmpty() ? QString() : " → " + shortened(conversion));
    }
    case Qt::EditRole:
        return text;
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole: {
        const QString said = roleAt(row, column) || text.isEmpty() ? text : tr("Not used: %1").arg(text);
        return role == Qt::ToolTipRole && !said.isEmpty() ? plainToolTip(said) : said;
    }
    case Qt::BackgroundRole:
        return backgroundAt(row, column);
    case Qt::ForegroundRole:
        return QBrush(m_preview.isAtFault(row, column) ? textOn(m_look.verdict(Verdict::Unschedulable)) : m_look.text);
    case Qt::FontRole: {
        QFont font;
        font.setBold(m_preview.useOf(row) == RowUse::Header);
        font.setUnderline(m_preview.isRetyped(row, column));
        return font;
    }
    case Qt::SizeHintRole:
        // A line of text runs across all columns, and widens none.
        return m_preview.isText(row) ? QSize(1, 1) : QVariant();
    default:
        return {};
    }
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (index.column() >= firstCellColumn) {
        return cellData(index.row(), index.column() - firstCellColumn, role);
    }
    if (!index.isValid() || !hasTick(index.row())) {
        return {};
    }
    if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole) {
        return tr("This row is a task");
    }
    return role == Qt::CheckStateRole
               ? QVariant(m_preview.useOf(index.row()) == RowUse::Task ? Qt::Checked : Qt::Unchecked)
               : QVariant();
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole && orientation == Qt::Horizontal) {
        return QVariant::fromValue(Qt::Alignment(Qt::AlignHCenter | Qt::AlignTop));
    }
    if (role != Qt::DisplayRole || section < 0 ||
        section >= (orientation == Qt::Vertical ? rowCount() : columnCount())) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        return m_preview.rowLabel(section);
    }
    return section < firstCellColumn ? QString() : m_preview.columnLabel(section - firstCellColumn);
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    if (index.column() >= firstCellColumn) {
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable;
    }
    return Qt::ItemIsEnabled | (hasTick(index.row()) ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole && index.column() == 0) {
        m_preview.tick(m_options, index.row(), value.toInt() == Qt::Checked);
    } else if (role == Qt::EditRole && index.column() >= firstCellColumn && value != data(index, role)) {
        m_preview.retype(m_options, index.row(), index.column() - firstCellColumn, value.toString());
    } else {
        return false;
    }
    emit mended();
    return true;
}

} // namespace stepbound::app
