#include "app/learn/slot_grid.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace stepbound::app {

SlotGrid::SlotGrid(const WorksheetText& text, const Look& look, QWidget* parent)
    : QTableWidget(static_cast<int>(text.scene().keys.size()), static_cast<int>(text.sheet().slotCount), parent),
      m_painting(text.sheet().slotCount), m_alarm(look.wash(look.verdict(Verdict::Unschedulable), 0.3)) {
    setObjectName("slots");
    setAccessibleName(tr("Who runs in each slot"));
    setToolTip(tr("Click or drag to paint who runs, and again to erase. Space does the same."));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    for (int row = 0; row < rowCount(); ++row) {
        setVerticalHeaderItem(row, new QTableWidgetItem(text.scene().taskName(row)));
        m_colours.push_back(text.scene().colour(row, look));
        for (int column = 0; column < columnCount(); ++column) {
            setItem(row, column, new QTableWidgetItem);
        }
    }
    // Each number stands at the instant at which its slot begins.
    for (int column = 0; column < columnCount(); ++column) {
        setHorizontalHeaderItem(column, new QTableWidgetItem(text.scene().number(text.sheet().slot * column)));
    }
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignBottom);
    horizontalHeader()->setMinimumSectionSize(
        fontMetrics().horizontalAdvance(horizontalHeaderItem(columnCount() - 1)->text()) + 4);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 7 / 4);
    setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 12);
}

void SlotGrid::markSlot(std::size_t slot) {
    recolour(slot);
}

bool SlotGrid::isPainted(const QModelIndex& cell) const {
    return cell.isValid() && m_painting.at(cell.column()) == static_cast<TaskIndex>(cell.row());
}

void SlotGrid::paint(const QModelIndex& cell, bool runs) {
    if (cell.isValid() && isPainted(cell) != runs) {
        m_painting[cell.column()] = runs ? std::optional<TaskIndex>(cell.row()) : std::nullopt;
        recolour({});
        emit changed();
    }
}

void SlotGrid::recolour(std::optional<std::size_t> marked) {
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            const bool runs = isPainted(model()->index(row, column));
            item(row, column)
                ->setBackground(runs ? QBrush(m_colours[row])
                                     : (marked == static_cast<std::size_t>(column) ? QBrush(m_alarm) : QBrush()));
            item(row, column)->setData(Qt::AccessibleTextRole, runs ? tr("runs") : QString());
        }
    }
}

void SlotGrid::mousePressEvent(QMouseEvent* event) {
    QTableWidget::mousePressEvent(event);
    m_paints = !isPainted(indexAt(event->pos()));
    paint(indexAt(event->pos()), m_paints);
}

void SlotGrid::mouseMoveEvent(QMouseEvent* event) {
    const QModelIndex cell = indexAt(event->pos());
    if (!event->buttons().testFlag(Qt::LeftButton) || !cell.isValid() || !currentIndex().isValid()) {
        return;
    }
    // A drag keeps to its row, and skips no slot however fast it is.
    for (int column = std::min(cell.column(), currentColumn()); column <= std::max(cell.column(), currentColumn());
         ++column) {
        paint(currentIndex().siblingAtColumn(column), m_paints);
    }
}

void SlotGrid::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Space || !currentIndex().isValid()) {
        QTableWidget::keyPressEvent(event);
        return;
    }
    paint(currentIndex(), !isPainted(currentIndex()));
    setCurrentCell(currentRow(), std::min(currentColumn() + 1, columnCount() - 1));
}

} // namespace stepbound::app
