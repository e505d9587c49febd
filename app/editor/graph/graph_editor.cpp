#include "app/editor/graph/graph_editor.h"

#include "app/document/document.h"
#include "app/editor/field_delegate.h"
#include "app/editor/graph/graph_view.h"
#include "app/editor/order_box.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QAction>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QTreeView>

namespace stepbound::app {

GraphEditor::GraphEditor(Document& document, const Theme& theme, QWidget* parent)
    : QWidget(parent), m_document(document), m_title(plainLabel("graphTitle", Role::Heading)),
      m_caption(plainLabel("graphCaption", Role::Muted)), m_view(new GraphView(document, theme)),
      m_table(new QTreeView), m_from(new QComboBox), m_to(new QComboBox),
      m_remove(new QAction(icon(QStringLiteral("delete")), tr("Delete the edge"), this)), m_tablePart(makeTable()) {
    auto* tidy = new QAction(icon(QStringLiteral("fit")), tr("Lay the graph out afresh"), this);
    auto* order = new OrderBox(document);
    auto* top = new QHBoxLayout;
    top->addWidget(m_title, 1);
    top->addWidget(order);
    top->addWidget(actionButton(tidy));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 12, 10);
    column->addLayout(top);
    column->addWidget(m_view, 1);
    column->addWidget(m_caption);
    column->addWidget(m_tablePart);
    setFocusProxy(order);

    connect(tidy, &QAction::triggered, m_view, &GraphView::tidy);
    connect(m_view, &GraphView::edgeDrawn, this, &GraphEditor::addEdge);
    connect(m_view, &GraphView::removalRequested, this, &GraphEditor::removeEdge);
    connect(m_view, &GraphView::edgeSelected, this, &GraphEditor::selectRow);
    connect(&document, &Document::setChanged, this, &GraphEditor::refresh);
    connect(&document, &Document::selectionChanged, this, &GraphEditor::refresh);
}

QWidget* GraphEditor::makeTable() {
    m_table->setObjectName(QStringLiteral("edgeTable"));
    m_table->setAccessibleName(tr("Edges"));
    m_table->setModel(&m_edges);
    m_table->setItemDelegate(
        new FieldDelegate(m_document, [this](const QModelIndex& index) { return m_edges.placeAt(index); }, this));
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->header()->setSectionResizeMode(EdgeModel::Separation, QHeaderView::ResizeToContents);
    m_table->header()->setStretchLastSection(false);
    m_table->header()->setMinimumSectionSize(1);
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_table->addAction(m_remove);
    m_remove->setShortcut(Qt::Key_Delete);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    connect(m_remove, &QAction::triggered, this, [this] { removeEdge(m_table->currentIndex().row()); });
    connect(m_table, &QTreeView::activated, this, [this](const QModelIndex& index) {
        m_table->setCurrentIndex(index.siblingAtColumn(EdgeModel::Separation));
        m_table->edit(m_table->currentIndex());
    });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& row) {
        m_remove->setEnabled(row.isValid());
        m_view->selectEdge(row.isValid() ? std::optional<std::size_t>(row.row()) : std::nullopt);
    });

    auto* add = new QPushButton(icon(QStringLiteral("add")), tr("Add edge"));
    add->setObjectName(QStringLiteral("addEdge"));
    connect(add, &QPushButton::clicked, this, [this] { addEdge(m_from->currentIndex(), m_to->currentIndex()); });
    m_from->setObjectName(QStringLiteral("edgeFrom"));
    m_to->setObjectName(QStringLiteral("edgeTo"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(actionButton(m_remove));
    auto* form = new QFormLayout;
    for (QComboBox* box : {m_from, m_to}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        form->addRow(box == m_from ? tr("From") : tr("To"), box);
    }
    form->addRow(buttons);

    auto* part = new QWidget;
    auto* row = new QHBoxLayout(part);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addWidget(m_table, 1);
    row->addLayout(form);
    row->setAlignment(form, Qt::AlignBottom);
    part->setMinimumHeight(fontMetrics().height() * 9);
    return part;
}

void GraphEditor::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void GraphEditor::refresh() {
    if (!isVisible()) {
        return;
    }
    const auto selection = m_document.selection();
    const Task* task = selection ? &m_document.set()->tasks[selection->task] : nullptr;
    const bool isGraph = task != nullptr && task->order == FrameOrder::Graph;
    m_view->refresh();
    m_edges.show(m_document.set(), isGraph ? std::optional(selection->task) : std::nullopt);
    m_remove->setEnabled(m_table->currentIndex().isValid());
    m_tablePart->setVisible(isGraph);
    m_caption->setVisible(task != nullptr);
    m_title->setText(task != nullptr ? tr("Frame order of %1").arg(shortened(plain(task->name))) : tr("Frame order"));
    if (isGraph) {
        listFrames(*task);
        m_caption->setText(tr("The chosen scenario is lit. Drag from frame to frame to draw an edge. Double-click a "
                              "number to change it, or a frame to give it a loop. Shift+drag moves a frame."));
    } else if (task != nullptr) {
        m_caption->setText(orderHelp(task->order) + u' ' +
                           tr("The numbers are separations, and the chosen scenario is lit. Choose “Graph” above to "
                              "draw edges of your own."));
    }
}

void GraphEditor::listFrames(const Task& task) {
    QStringList names;
    for (const Frame& frame : task.frames) {
        names << shortened(plain(frame.name));
    }
    if (std::exchange(m_frameNames, names) != names) {
        for (QComboBox* box : {m_from, m_to}) {
            box->clear();
            box->addItems(names);
        }
    }
}

void GraphEditor::addEdge(FrameIndex from, FrameIndex to) {
    const TaskIndex task = m_document.selection()->task;
    const auto edges = m_document.set()->tasks[task].edges;
    const auto there =
        std::ranges::find_if(edges, [&](const Edge& edge) { return edge.from == from && edge.to == to; });
    if (there == edges.end()) {
        m_document.edit(tr("Add edge"), [&](TaskSet& set) { set.tasks[task].edges.push_back({from, to}); });
    } else {
        m_document.announce(tr("That edge is there already."));
    }
    selectRow(there - edges.begin());
}

void GraphEditor::removeEdge(std::size_t edge) {
    const TaskIndex task = m_document.selection()->task;
    const bool byKeyboard = m_table->hasFocus();
    m_document.edit(tr("Delete edge"), [&](TaskSet& set) {
        auto& edges = set.tasks[task].edges;
        edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(edge));
    });
    if (byKeyboard && m_edges.rowCount() > 0) {
        selectRow(std::min<std::size_t>(edge, m_edges.rowCount() - 1));
    }
}

void GraphEditor::selectRow(std::optional<std::size_t> edge) {
    m_table->setCurrentIndex(edge ? m_edges.index(static_cast<int>(*edge), EdgeModel::Separation) : QModelIndex());
}

} // namespace stepbound::app
