#include "app/files/import_table.h"

#include "app/editor/fields.h"
#include "app/theme/text.h"

#include <QComboBox>
#include <QHeaderView>

namespace stepbound::app {
namespace {

enum ImportRow { RoleRow, UnitRow, FirstCellRow };

/// In the order of io::ColumnRole.
QStringList roleNames() {
    const auto label = [](Field field) { return fieldLabel(field, {}); };
    return {ImportTable::tr("Skip"),
            ImportTable::tr("Task"),
            ImportTable::tr("Frame"),
            label(Field::Wcet),
            label(Field::Deadline),
            label(Field::Separation),
            label(Field::Offset),
            ImportTable::tr("Priority"),
            label(Field::Jitter),
            label(Field::Blocking),
            ImportTable::tr("Processor"),
            ImportTable::tr("Frame order"),
            ImportTable::tr("Next frames"),
            ImportTable::tr("Resource"),
            ImportTable::tr("Sections"),
            ImportTable::tr("Preemptive"),
            ImportTable::tr("Non-preemptive"),
            ImportTable::tr("Scheduler"),
            ImportTable::tr("Arrivals"),
            ImportTable::tr("Protocol"),
            ImportTable::tr("Unit"),
            ImportTable::tr("Set")};
}

} // namespace

ImportTable::ImportTable(io::ReadOptions& options) : QTableWidget(FirstCellRow, 0), m_options(options) {
    setAccessibleName(tr("The table as it was read"));
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    setSelectionMode(QAbstractItemView::NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 8 / 5);
    setRowHeight(RoleRow, fontMetrics().height() * 2);
    setRowHeight(UnitRow, fontMetrics().height() * 2);
}

QComboBox* ImportTable::box(int row, int column) const {
    return qobject_cast<QComboBox*>(cellWidget(row, column));
}

void ImportTable::addColumn(int column) {
    auto* role = new QComboBox;
    role->setObjectName(QStringLiteral("role%1").arg(column + 1));
    role->setAccessibleName(tr("Role of column %1").arg(column + 1));
    role->addItems(roleNames());
    role->setMaxVisibleItems(role->count());
    connect(role, &QComboBox::activated, this, [this, column](int index) {
        m_options.columns = m_roles;
        m_options.columns[column] = static_cast<io::ColumnRole>(index);
        m_options.processor =
            std::ranges::count(m_options.columns, io::ColumnRole::Processor) > 0 ? m_options.processor : std::nullopt;
        emit chosen();
    });
    setCellWidget(RoleRow, column, role);

    auto* unit = new QComboBox;
    unit->setObjectName(QStringLiteral("unit%1").arg(column + 1));
    unit->setAccessibleName(tr("Unit of column %1").arg(column + 1));
    connect(unit, &QComboBox::activated, this, [this, column, unit](int index) {
        std::erase_if(m_options.units,
                      [&](const auto& given) { return given.second.empty() || given.first == m_roles[column]; });
        if (index > 0) {
            m_options.units[m_roles[column]] = unit->itemText(index).toStdString();
        }
        emit chosen();
    });
    setCellWidget(UnitRow, column, unit);
}

void ImportTable::refreshUnit(int column, bool showsUnits) {
    const io::ColumnRole role = m_roles[column];
    QComboBox* unit = box(UnitRow, column);
    unit->clear();
    unit->setEnabled(showsUnits && io::isTime(role));
    if (!io::isTime(role)) {
        return;
    }
    unit->addItems({tr("As headed"), "ns", "µs", "ms", "s"});
    if (role == io::ColumnRole::Period) {
        unit->addItems({"Hz", "kHz"});
    }
    const auto given = m_options.units.find(role);
    unit->setCurrentIndex(given == m_options.units.end() ? 0 : std::max(unit->findText(plain(given->second)), 0));
}

void ImportTable::refresh(const io::TablePreview& preview, const io::ConvertedCells& converted, bool showsUnits) {
    constexpr std::size_t mostRows = 100;
    constexpr std::size_t mostColumns = 64;
    m_roles = preview.columns;
    const auto rows = static_cast<int>(std::min(preview.rows.size(), mostRows));
    setRowCount(FirstCellRow + rows);
    setColumnCount(static_cast<int>(std::min(m_roles.size(), mostColumns)));
    setRowHidden(UnitRow, !showsUnits);
    for (int column = 0; column < columnCount(); ++column) {
        if (box(RoleRow, column) == nullptr) {
            addColumn(column);
        }
        const QString heading =
            preview.header.isEmpty() ? tr("Column %1").arg(column + 1) : preview.header.value(column);
        setHorizontalHeaderItem(column, new QTableWidgetItem(shortened(heading, 40)));
        box(RoleRow, column)->setCurrentIndex(static_cast<int>(m_roles[column]));
        refreshUnit(column, showsUnits);
        for (int row = 0; row < rows; ++row) {
            const auto became = converted.values.find({preview.rows[row].id, column});
            const QString cell = shortened(preview.rows[row].cells.value(column), 40);
            auto* item = new QTableWidgetItem(
                became == converted.values.end() ? cell : cell + QStringLiteral(" → ") + shortened(became->second));
            item->setFlags(m_roles[column] == io::ColumnRole::Skip ? Qt::NoItemFlags : Qt::ItemIsEnabled);
            setItem(FirstCellRow + row, column, item);
        }
        resizeColumnToContents(column);
        const auto isEmpty = [column](const io::TablePreview::Line& line) {
            return line.cells.value(column).isEmpty();
        };
        setColumnHidden(column, preview.header.value(column).isEmpty() && std::ranges::all_of(preview.rows, isEmpty));
    }
}

} // namespace stepbound::app
