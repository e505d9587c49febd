#include "app/files/import/role_header.h"

#include "app/editor/fields.h"
#include "app/files/import/sheet_model.h"
#include "app/theme/text.h"

#include <QAbstractItemView>
#include <QComboBox>

namespace stepbound::app {
namespace {

/// In the order of io::ColumnRole.
QStringList roleNames() {
    const auto label = [](Field field) { return fieldLabel(field, {}); };
    return {RoleHeader::tr("Skip"),
            RoleHeader::tr("Task"),
            RoleHeader::tr("Frame"),
            label(Field::Wcet),
            label(Field::Deadline),
            label(Field::Separation),
            label(Field::Offset),
            RoleHeader::tr("Priority"),
            label(Field::Jitter),
            label(Field::Blocking),
            RoleHeader::tr("Processor"),
            RoleHeader::tr("Frame order"),
            RoleHeader::tr("Next frames"),
            RoleHeader::tr("Resource"),
            RoleHeader::tr("Sections"),
            RoleHeader::tr("Preemptive"),
            RoleHeader::tr("Non-preemptive"),
            RoleHeader::tr("Scheduler"),
            RoleHeader::tr("Arrivals"),
            RoleHeader::tr("Protocol"),
            RoleHeader::tr("Unit"),
            RoleHeader::tr("Set")};
}

int widestText(const QComboBox& box) {
    int widest = 0;
    for (int item = 0; item < box.count(); ++item) {
        widest = std::max(widest, box.fontMetrics().horizontalAdvance(box.itemText(item)));
    }
    return widest;
}

} // namespace

RoleHeader::RoleHeader(const SheetModel& model, io::ReadOptions& options, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent), m_model(model), m_options(options) {
    setSectionsClickable(true);
    connect(this, &QHeaderView::sectionResized, this, &RoleHeader::placeBoxes);
}

void RoleHeader::addBoxes(std::size_t column) {
    auto* role = new QComboBox(viewport());
    role->setObjectName(QStringLiteral("role%1").arg(column + 1));
    role->setAccessibleName(tr("Role of column %1").arg(column + 1));
    role->addItems(roleNames());
    role->setMaxVisibleItems(role->count());
    role->view()->setMinimumWidth(role->sizeHint().width());
    connect(role, &QComboBox::activated, this, [this, column](int index) {
        m_model.preview().chooseRole(m_options, column, static_cast<io::ColumnRole>(index));
        emit chosen();
    });

    auto* unit = new QComboBox(viewport());
    unit->setObjectName(QStringLiteral("unit%1").arg(column + 1));
    unit->setAccessibleName(tr("Unit of column %1").arg(column + 1));
    connect(unit, &QComboBox::activated, this, [this, column, unit](int index) {
        const io::ColumnRole own = m_model.preview().roleOf(column).value_or(io::ColumnRole::Skip);
        std::erase_if(m_options.units, [&](const auto& given) { return given.second.empty() || given.first == own; });
        if (index > 0) {
            m_options.units[own] = unit->itemText(index).toStdString();
        }
        emit chosen();
    });
    m_boxes.push_back({role, unit});
}

void RoleHeader::refreshUnit(QComboBox& unit, io::ColumnRole role) const {
    unit.clear();
    unit.addItems({tr("Unit as given"), "ns", "µs", "ms", "s"});
    if (role == io::ColumnRole::Period) {
        unit.addItems({"Hz", "kHz"});
    }
    const auto given = m_options.units.find(role);
    unit.setCurrentIndex(given == m_options.units.end() ? 0 : std::max(unit.findText(plain(given->second)), 0));
}

void RoleHeader::refresh(bool showsUnits) {
    constexpr std::size_t mostBoxes = 100;
    const io::TablePreview& preview = m_model.preview();
    for (std::size_t column = 0; column < std::max(m_boxes.size(), std::min(preview.columnCount(), mostBoxes));
         ++column) {
        if (column == m_boxes.size()) {
            addBoxes(column);
        }
        const std::optional<io::ColumnRole> role =
            column < preview.columnCount() ? preview.roleOf(column) : std::nullopt;
        const io::ColumnRole shown = role.value_or(io::ColumnRole::Skip);
        m_boxes[column].role->setCurrentIndex(static_cast<int>(shown));
        m_boxes[column].role->setVisible(role.has_value());
        refreshUnit(*m_boxes[column].unit, shown);
        m_boxes[column].unit->setVisible(showsUnits && io::isTime(shown));
    }
    const int rows = showsUnits ? 2 : 1;
    setFixedHeight(fontMetrics().height() + 8 +
                   (m_boxes.empty() ? 0 : rows * (m_boxes.front().role->sizeHint().height() + 2)));
    emit geometriesChanged();
    placeBoxes();
}

void RoleHeader::placeBoxes() {
    for (int section = SheetModel::firstCellColumn; const Boxes& boxes : m_boxes) {
        const int height = boxes.role->sizeHint().height();
        const QRect place(sectionViewportPosition(section) + 1, fontMetrics().height() + 6, sectionSize(section) - 3,
                          height);
        boxes.role->setGeometry(place);
        boxes.unit->setGeometry(place.translated(0, height + 2));
        ++section;
    }
}

std::vector<QWidget*> RoleHeader::boxes() const {
    std::vector<QWidget*> all;
    for (const Boxes& each : m_boxes) {
        all.insert(all.end(), {each.role, each.unit});
    }
    return all;
}

QSize RoleHeader::sectionSizeFromContents(int section) const {
    QSize size = QHeaderView::sectionSizeFromContents(section);
    const auto column = static_cast<std::size_t>(section - SheetModel::firstCellColumn);
    if (column < m_boxes.size() && !m_boxes[column].role->isHidden()) {
        const Boxes& boxes = m_boxes[column];
        const int text =
            std::max(fontMetrics().horizontalAdvance(boxes.role->currentText()),
                     boxes.unit->isHidden() ? 0 : fontMetrics().horizontalAdvance(boxes.unit->itemText(0)));
        // What the style puts around the widest text, it puts around any.
        const int frame = boxes.role->sizeHint().width() - widestText(*boxes.role);
        size.setWidth(text + frame + fontMetrics().height());
    }
    return size;
}

void RoleHeader::resizeEvent(QResizeEvent* event) {
    QHeaderView::resizeEvent(event);
    placeBoxes();
}

} // namespace stepbound::app
