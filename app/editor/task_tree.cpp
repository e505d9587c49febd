#include "app/editor/task_tree.h"

#include "app/document/view_state.h"
#include "app/editor/field_edit.h"
#include "app/editor/task_delegate.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <array>

namespace stepbound::app {
namespace {

int wholeLengthOf(const Decimal& value) {
    // The gap between groups of digits is about half a digit wide.
    return std::max(value.magnitude() * 7 / 6, 1);
}

/// With the point. A fraction such as 1/3 is written without one.
int decimalsOf(const Decimal& value) {
    return value.exponent() < 0 && value == value.rounded() ? 1 - value.exponent() : 0;
}

int lengthOf(const Decimal& value) {
    return value == value.rounded() ? wholeLengthOf(value) + decimalsOf(value)
                                    : static_cast<int>(grouped(value).size());
}

bool isNumber(const QModelIndex& index) {
    return index.column() != TaskModel::Name && index.flags().testFlag(Qt::ItemIsEditable);
}

} // namespace

TaskTree::TaskTree(ViewState& state, const Theme& theme, QWidget* parent)
    : QTreeView(parent), m_document(state.document()), m_theme(theme), m_model(state) {
    setObjectName(QStringLiteral("taskTree"));
    setAccessibleName(tr("Tasks and frames, highest priority first"));
    setModel(&m_model);
    setItemDelegate(new TaskDelegate(state, theme, m_model, this));
    setUniformRowHeights(true);
    setIndentation(14);
    setExpandsOnDoubleClick(false);
    setEditTriggers(DoubleClicked);
    // drawRow() shows the state.document()'s selection.
    setSelectionMode(NoSelection);
    setSelectionBehavior(SelectItems);
    setHorizontalScrollMode(ScrollPerPixel);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(QHeaderView::Fixed);

    const auto keyAt = [this](const QModelIndex& task) { return m_document.keyOf(task.row()); };
    connect(this, &QTreeView::collapsed, this, [this, keyAt](const QModelIndex& at) { m_collapsed.insert(keyAt(at)); });
    connect(this, &QTreeView::expanded, this, [this, keyAt](const QModelIndex& at) { m_collapsed.erase(keyAt(at)); });
    connect(&m_model, &TaskModel::layoutAboutToBeChanged, this, &TaskTree::dropEditing);
    connect(&m_model, &TaskModel::layoutChanged, this, &TaskTree::followShape);
    connect(&m_document, &Document::wasReset, this, [this] { m_collapsed.clear(); });
    connect(&m_document, &Document::setChanged, this, &TaskTree::fitColumns);
    connect(&m_document, &Document::selectionChanged, this, &TaskTree::followSelection);
    connect(&m_document, &Document::resultsChanged, this, [this] {
        viewport()->update(viewport()->rect().adjusted(columnViewportPosition(TaskModel::Utilisation), 0, 0, 0));
    });
    connect(&state, &ViewState::answersHiddenChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&theme, &Theme::changed, this, &TaskTree::fitColumns, Qt::QueuedConnection);
    followShape();
}

void TaskTree::rename() {
    focusColumn(TaskModel::Name);
    edit(currentIndex());
}

void TaskTree::focusColumn(TaskModel::Column column) {
    dropEditing();
    setFocus();
    setCurrentIndex(currentIndex().siblingAtColumn(column));
}

void TaskTree::setNarrow(bool narrow) {
    m_model.setLettersOnly(narrow);
    fitColumns();
    updateGeometries();
}

void TaskTree::dropEditing() {
    m_drag = Drag::None;
    if (auto* field = qobject_cast<FieldEdit*>(indexWidget(currentIndex()))) {
        field->setPlace({});
        closeEditor(field, QAbstractItemDelegate::NoHint);
    }
}

void TaskTree::followShape() {
    // With a layout pending, expanding a row costs next to nothing.
    scheduleDelayedItemsLayout();
    for (int row = 0; row < m_model.rowCount(); ++row) {
        if (!m_collapsed.contains(m_document.keyOf(row))) {
            expand(m_model.index(row, 0));
        }
    }
    followSelection();
}

void TaskTree::followSelection() {
    const QScopedValueRollback following(m_following, true);
    if (const auto selection = m_document.selection()) {
        const QModelIndex index = m_model.indexOf(*selection, std::max(0, currentIndex().column()));
        setCurrentIndex(index);
        if (isVisible()) {
            scrollTo(index);
        }
    }
    viewport()->update();
}

void TaskTree::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTreeView::currentChanged(current, previous);
    if (current.isValid() && !m_following) {
        m_document.select(m_model.selectionAt(current));
    }
}

void TaskTree::fitColumns() {
    std::array<int, TaskModel::ColumnCount> digits{};
    int whole = 0;
    int decimals = 0;
    for (const Task& task : m_document.set()->tasks) {
        for (const Frame& frame : task.frames) {
            digits[TaskModel::Wcet] = std::max(digits[TaskModel::Wcet], lengthOf(frame.wcet));
            digits[TaskModel::Deadline] = std::max(digits[TaskModel::Deadline], lengthOf(frame.effectiveDeadline()));
            digits[TaskModel::Separation] = std::max(digits[TaskModel::Separation], lengthOf(frame.separation));
            whole = std::max(whole, wholeLengthOf(frame.effectiveDeadline()));
            decimals = std::max(decimals, decimalsOf(frame.wcet));
        }
    }
    header()->ensurePolished();
    constexpr int mostDigits = 17;
    constexpr int roundNumber = 10;
    const QFontMetricsF metrics(m_theme.look().font());
    // A response is a sum of WCETs, so it has their decimals. The spare digits hold its icon, and any "≤".
    digits[TaskModel::Response] =
        std::max({digits[TaskModel::Deadline], digits[TaskModel::Wcet] + 1, whole + decimals - 1}) +
        (m_document.traits().sections ? 5 : 3);
    digits[TaskModel::Utilisation] = 5;
    int left = viewport()->width();
    for (int column = TaskModel::Wcet; column < TaskModel::ColumnCount; ++column) {
        const double title = QFontMetricsF(header()->font())
                                 .size(0, m_model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString())
                                 .width();
        const double numbers = std::min(digits.at(column), mostDigits) * metrics.horizontalAdvance(u'0');
        setColumnWidth(column, qCeil(std::max({title, numbers, 1.8 * metrics.height()})) + roundNumber);
        left -= columnWidth(column);
    }
    // The names have the first claim, since the working gives the utilisations too.
    const int load = columnWidth(TaskModel::Utilisation);
    if (left < wantedNameWidth()) {
        setColumnWidth(TaskModel::Utilisation, 0);
        left += load;
    }
    setColumnWidth(TaskModel::Name, std::max(left, leastNameWidth()));
}

int TaskTree::wantedWidth() {
    constexpr std::size_t framesInSight = 12;
    const bool mayScroll = m_document.timed()->frames().size() > framesInSight;
    fitColumns();
    return header()->length() - columnWidth(TaskModel::Name) - columnWidth(TaskModel::Utilisation) + wantedNameWidth() +
           (mayScroll ? verticalScrollBar()->sizeHint().width() : 0);
}

int TaskTree::wantedNameWidth() const {
    constexpr std::size_t longestName = 24;
    const std::vector<Task>& tasks = m_document.set()->tasks;
    const auto longest = std::ranges::max_element(tasks, {}, [](const Task& task) { return task.name.size(); });
    const QFontMetrics metrics(m_theme.look().font(1, true));
    const int name = longest == tasks.end() ? 0 : metrics.horizontalAdvance(plain(longest->name).left(longestName));
    return std::max(name + 3 * metrics.height(), leastNameWidth());
}

int TaskTree::leastNameWidth() const {
    return QFontMetrics(m_theme.look().font()).height() * 5;
}

void TaskTree::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    fitColumns();
    if (event->oldSize().height() != event->size().height() && m_drag == Drag::None) {
        scrollTo(currentIndex());
    }
}

QModelIndex TaskTree::nextEditable(int direction) const {
    QModelIndex row = currentIndex().siblingAtColumn(0);
    for (int column = currentIndex().column() + direction; row.isValid(); column += direction) {
        if (column < 0 || column >= TaskModel::ColumnCount) {
            row = direction > 0 ? indexBelow(row) : indexAbove(row);
            column = direction > 0 ? 0 : TaskModel::ColumnCount - 1;
        }
        if (row.siblingAtColumn(column).flags().testFlag(Qt::ItemIsEditable)) {
            return row.siblingAtColumn(column);
        }
    }
    return {};
}

QModelIndex TaskTree::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex current = currentIndex();
    if (action == MoveNext || action == MovePrevious) {
        return nextEditable(action == MoveNext ? 1 : -1);
    }
    if (action == MoveLeft && current.column() > 0) {
        return current.siblingAtColumn(current.column() - (columnWidth(current.column() - 1) == 0 ? 2 : 1));
    }
    if (action == MoveRight && (!m_model.hasChildren(current) || isExpanded(current))) {
        return current.siblingAtColumn(
            std::min<int>(current.column() + (columnWidth(current.column() + 1) == 0 ? 2 : 1), TaskModel::Response));
    }
    return QTreeView::moveCursor(action, modifiers);
}

void TaskTree::keyPressEvent(QKeyEvent* event) {
    const QModelIndex current = currentIndex();
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const QString text = event->text();
    const bool typed = text.size() == 1 && (event->modifiers() & (Qt::ControlModifier | Qt::AltModifier)) == 0;
    const bool startsText =
        typed && (isNumber(current) ? text[0].isDigit() || text == u"." || text == u"," : text[0].isLetter());
    if (state() == EditingState) {
        event->ignore();
    } else if ((enters || startsText) && current.flags().testFlag(Qt::ItemIsEditable)) {
        edit(current);
        if (auto* field = qobject_cast<FieldEdit*>(indexWidget(current)); field != nullptr && startsText) {
            field->setText(text);
        }
    } else {
        QTreeView::keyPressEvent(event);
    }
}

void TaskTree::mousePressEvent(QMouseEvent* event) {
    m_pressed = indexAt(event->pos());
    if (!m_pressed.isValid()) {
        return;
    }
    QTreeView::mousePressEvent(event);
    m_pressedAt = event->pos();
    m_drag = event->button() == Qt::LeftButton ? Drag::Undecided : Drag::None;
}

void TaskTree::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton) || !m_pressed.isValid()) {
        return;
    }
    const QPoint moved = event->pos() - m_pressedAt;
    if (m_drag == Drag::Undecided && moved.manhattanLength() >= QApplication::startDragDistance()) {
        m_drag = isNumber(m_pressed) && std::abs(moved.x()) > std::abs(moved.y()) ? Drag::Scrub : Drag::Reorder;
        viewport()->setCursor(m_drag == Drag::Scrub ? Qt::SizeHorCursor : Qt::ClosedHandCursor);
    }
    if (m_drag == Drag::Scrub) {
        m_stepper.scrub(m_document, m_model.placeAt(m_pressed), moved.x(), event->modifiers());
    } else if (m_drag == Drag::Reorder) {
        aimDrop(event->pos());
    }
}

void TaskTree::aimDrop(QPoint position) {
    if (position.y() < 0 || position.y() > viewport()->height()) {
        verticalScrollBar()->setValue(verticalScrollBar()->value() + (position.y() < 0 ? -1 : 1));
    }
    const QModelIndex parent = m_pressed.parent();
    const int count = m_model.rowCount(parent);
    const auto top = [&](int row) { return visualRect(m_model.index(row, 0, parent)).top(); };
    const auto bottom = [&](int row) {
        const QModelIndex index = m_model.index(row, 0, parent);
        const int children = isExpanded(index) ? m_model.rowCount(index) : 0;
        return top(row) + visualRect(index).height() * (1 + children);
    };
    m_dropBefore = m_pressed.row();
    while (m_dropBefore > 0 && position.y() < (top(m_dropBefore - 1) + bottom(m_dropBefore - 1)) / 2) {
        --m_dropBefore;
    }
    while (m_dropBefore < count && position.y() > (top(m_dropBefore) + bottom(m_dropBefore)) / 2) {
        ++m_dropBefore;
    }
    m_dropLine = m_dropBefore < count ? top(m_dropBefore) : bottom(count - 1);
    viewport()->update();
}

void TaskTree::mouseReleaseEvent(QMouseEvent* event) {
    const Drag drag = std::exchange(m_drag, Drag::None);
    viewport()->unsetCursor();
    viewport()->update();
    m_stepper.finish(m_document);
    if (drag == Drag::Reorder && m_pressed.isValid()) {
        emit moveRequested(m_model.selectionAt(m_pressed), m_dropBefore - (m_dropBefore > m_pressed.row() ? 1 : 0));
    } else if (drag != Drag::Scrub) {
        QTreeView::mouseReleaseEvent(event);
    }
}

void TaskTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    const Look& look = m_theme.look();
    QPainter painter(viewport());
    if (m_drag == Drag::Reorder) {
        painter.fillRect(0, std::max(0, m_dropLine - 1), viewport()->width(), 2, look.accent);
    } else if (m_model.rowCount() == 0) {
        painter.setPen(look.mutedText);
        painter.drawText(viewport()->rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No tasks yet.\n\nAdd a task, paste a table from a spreadsheet, or open an example."));
    }
}

void TaskTree::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Look& look = m_theme.look();
    const QRect row(0, option.rect.top(), viewport()->width(), option.rect.height());
    if (!index.parent().isValid() && index.row() > 0) {
        painter->fillRect(row.left(), row.top(), row.width(), 1, look.grid);
    }
    if (index.siblingAtColumn(0) == currentIndex().siblingAtColumn(0)) {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(look.wash(look.accent, look.isDark ? 0.22 : 0.12));
        painter->drawRoundedRect(row.adjusted(0, 1, 0, -1), 4, 4);
        painter->restore();
    }
    if (m_model.hasChildren(index.siblingAtColumn(0))) {
        const int left = columnViewportPosition(TaskModel::Wcet) + 8;
        const int width = columnViewportPosition(TaskModel::Utilisation) - left;
        painter->setPen(look.mutedText);
        painter->drawText(QRect(left, row.top(), width, row.height()), Qt::AlignVCenter,
                          fontMetrics().elidedText(m_model.taskSummary(index.row()), Qt::ElideRight, width));
    }
    QTreeView::drawRow(painter, option, index);
}

void TaskTree::drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const {
    if (m_model.hasChildren(index)) {
        constexpr int side = 11;
        icon(isExpanded(index) ? QStringLiteral("expanded") : QStringLiteral("next"), m_theme.look().mutedText)
            .paint(painter, {rect.right() - side + 1, rect.center().y() - side / 2 + 1, side, side});
    }
}

} // namespace stepbound::app
