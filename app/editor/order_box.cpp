#include "app/editor/order_box.h"

#include "app/document/document.h"
#include "app/editor/fields.h"
#include "app/editor/set_edits.h"
#include "app/theme/text.h"

namespace stepbound::app {

OrderBox::OrderBox(Document& document) : m_document(document) {
    setAccessibleName(tr("Order of the frames"));
    setToolTip(plainToolTip(tr("The order in which the task's frames may follow one another.")));
    for (const FrameOrder order : {FrameOrder::Any, FrameOrder::Cyclic, FrameOrder::Graph}) {
        addItem(orderName(order));
        setItemData(count() - 1, plainToolTip(orderHelp(order)), Qt::ToolTipRole);
    }
    connect(this, &QComboBox::activated, this, &OrderBox::choose);
    connect(&document, &Document::setChanged, this, &OrderBox::refresh);
    connect(&document, &Document::selectionChanged, this, &OrderBox::refresh);
    refresh();
}

void OrderBox::refresh() {
    const auto selection = m_document.selection();
    setEnabled(selection.has_value());
    setCurrentIndex(selection ? static_cast<int>(m_document.set()->tasks[selection->task].order) : 0);
}

void OrderBox::choose(int index) {
    const auto order = static_cast<FrameOrder>(index);
    const TaskIndex task = m_document.selection()->task;
    m_document.edit(tr("Change frame order"), [&](TaskSet& set) { setOrder(set.tasks[task], order); });
    if (order == FrameOrder::Graph) {
        emit graphChosen();
    }
}

} // namespace stepbound::app
