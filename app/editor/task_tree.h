#pragma once

#include "app/editor/fields.h"
#include "app/editor/task_model.h"

#include <QTreeView>

#include <set>

namespace stepbound::app {

class Theme;

/// The tree of tasks and frames. Dragging a row up or down reorders; dragging a number sideways scrubs it.
class TaskTree : public QTreeView {
    Q_OBJECT

public:
    TaskTree(ViewState& state, const Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] const TaskModel& tasks() const { return m_model; }
    void rename();
    /// Takes the keyboard, in this column of the selected row.
    void focusColumn(TaskModel::Column column);
    /// Shortens the headings, so that the tree needs less width.
    void setNarrow(bool narrow);
    /// With room for every column but the utilisation, and for names of a reasonable length.
    [[nodiscard]] int wantedWidth();

signals:
    /// `to` is the place that the task, or the frame within its task, should have afterwards.
    void moveRequested(stepbound::app::Selection moved, std::size_t to);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const override;

private:
    enum class Drag { None, Undecided, Scrub, Reorder };

    void dropEditing();
    void followShape();
    void followSelection();
    void fitColumns();
    [[nodiscard]] int wantedNameWidth() const;
    [[nodiscard]] int leastNameWidth() const;
    void aimDrop(QPoint position);
    [[nodiscard]] QModelIndex nextEditable(int direction) const;

    Document& m_document;
    const Theme& m_theme;
    TaskModel m_model;
    std::set<TaskKey> m_collapsed;
    bool m_following = false;

    Drag m_drag = Drag::None;
    QPoint m_pressedAt;
    QPersistentModelIndex m_pressed;
    Stepper m_stepper;
    /// The sibling before which the dragged row would land, and the height of the line that shows it.
    int m_dropBefore = 0;
    int m_dropLine = 0;
};

} // namespace stepbound::app
