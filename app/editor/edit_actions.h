#pragma once

#include "app/document/view_state.h"

class QAction;

namespace stepbound::app {

/// The commands that change the shape of the set, for the menus, the tool bar and the keyboard.
class EditActions : public QObject {
    Q_OBJECT

public:
    EditActions(ViewState& state, QObject* parent);

    /// `to` is the place afterwards: of the frame within its task, or else of the task.
    void move(Selection moved, std::size_t to);

    QAction* const addTask;
    QAction* const addFrame;
    QAction* const duplicate;
    QAction* const remove;
    QAction* const rename;
    QAction* const moveUp;
    QAction* const moveDown;
    QAction* const showWorstCase;
    QAction* const editSections;
    /// Checked while no task can be preempted.
    QAction* const forbidPreemption;

private:
    QAction* make(const char* name, const QString& text, const QString& iconName, const QKeySequence& keys);
    /// The selection, where a task's only frame stands for the task.
    [[nodiscard]] Selection subject(Selection selection) const;
    [[nodiscard]] Selection subject() const { return subject(*m_document.selection()); }
    void apply(const QString& text, const Document::Change& change, Selection select);
    void insertTask();
    void insertFrame();
    void duplicateSubject();
    void removeSubject();
    void moveSubject(int places);
    void refresh();

    ViewState& m_state;
    Document& m_document;
};

} // namespace stepbound::app
