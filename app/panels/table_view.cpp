#include "app/panels/table_view.h"

#include "app/theme/text.h"

#include <QHeaderView>
#include <QScrollBar>

namespace stepbound::app {

TableView::TableView(const QString& accessibleName, QWidget* parent) : QTableWidget(parent) {
    setAccessibleName(accessibleName);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    horizontalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setResizeContentsPrecision(40);
}

void TableView::showTable(const Table& table, const Look& look) {
    setColumnCount(static_cast<int>(table.header.size()));
    setRowCount(static_cast<int>(table.rows.size()));
    setHorizontalHeaderLabels(table.header);
    verticalHeader()->setMinimumSectionSize(1);
    bool twoLines = false;
    // One signal for the whole table takes far less time than one for each cell.
    QSignalBlocker quiet(model());
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            auto* made = new QTableWidgetItem(cellText(table.rows[row].at(column)));
            const Qt::Alignment side = Qt::AlignVCenter | (column < table.textColumns ? Qt::AlignLeft : Qt::AlignRight);
            made->setTextAlignment(side);
            horizontalHeaderItem(column)->setTextAlignment(side);
            if (column < table.textColumns) {
                made->setToolTip(plainToolTip(made->text()));
            }
            twoLines |= made->text().contains(u'\n');
            setItem(row, column, made);
        }
    }
    for (const Table::Mark& mark : table.marks) {
        for (int column = 0; column < columnCount(); ++column) {
            if (!mark.column || std::cmp_equal(*mark.column, column)) {
                item(static_cast<int>(mark.row), column)
                    ->setBackground(look.wash(mark.colour, look.isDark ? 0.28 : 0.14));
            }
        }
    }
    quiet.unblock();
    // A projector has too little room for such a table in its large type.
    setFont(look.font(twoLines && look.scale > 1 ? 0.86 : 1));
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * (twoLines ? 5 : 3) / 2);
    resizeColumnsToContents();
    for (int column = 0; column < columnCount(); ++column) {
        const int gap = column + 1 < table.textColumns ? 2 : (twoLines ? 1 : 0);
        setColumnWidth(column, columnWidth(column) + gap * fontMetrics().height() / 2);
    }
    if (!table.marks.empty()) {
        scrollToItem(item(static_cast<int>(table.marks.front().row), 0));
    }
    updateGeometry();
    viewport()->update();
}

QSize TableView::sizeHint() const {
    const int line = fontMetrics().height();
    return {std::min(horizontalHeader()->length() + verticalScrollBar()->sizeHint().width() + 2, 30 * line),
            horizontalHeader()->sizeHint().height() + std::min(verticalHeader()->length(), 12 * line) + 2};
}

} // namespace stepbound::app
