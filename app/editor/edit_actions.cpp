#include "app/editor/edit_actions.h"

#include "app/editor/field_edit.h"
#include "app/editor/set_edits.h"
#include "app/theme/icons.h"
#include "core/io/common/problem_text.h"

#include <QAction>
#include <QRegularExpression>

namespace stepbound::app {

EditActions::EditActions(ViewState& state, QObject* parent)
    : QObject(parent), addTask(make("addTask", tr("&Add task"), "add", Qt::CTRL | Qt::Key_T)),
      addFrame(make("addFrame", tr("Add &frame"), "add", Qt::CTRL | Qt::SHIFT | Qt::Key_T)),
      duplicate(make("duplicate", tr("&Duplicate"), "copy", Qt::CTRL | Qt::Key_D)),
      remove(make("remove", tr("De&lete"), "delete", QKeySequence(Qt::Key_Delete))),
      rename(make("rename", tr("Re&name"), "edit", QKeySequence(Qt::Key_F2))),
      moveUp(make("moveUp", tr("&Move up"), "up", Qt::CTRL | Qt::SHIFT | Qt::Key_Up)),
      moveDown(make("moveDown", tr("Move do&wn"), "down", Qt::CTRL | Qt::SHIFT | Qt::Key_Down)),
      showWorstCase(make("showWorstCase", tr("Show the w&orst case"), "schedule", Qt::CTRL | Qt::Key_E)),
      editSections(make("editSections", tr("Critical &sections…"), "lock", Qt::CTRL | Qt::Key_L)),
      forbidPreemption(new QAction(tr("All tasks non-preempt&ive"), this)), m_state(state),
      m_document(state.document()) {
    // Elsewhere the key deletes an edge, or a job of a scenario.
    remove->setShortcutContext(Qt::WidgetShortcut);
    forbidPreemption->setObjectName("forbidPreemption");
    forbidPreemption->setCheckable(true);
    connect(forbidPreemption, &QAction::triggered, this, [this](bool forbidden) {
        m_document.edit(tr("Change preemption"), [&](TaskSet& set) {
            std::ranges::for_each(set.tasks, [&](Task& task) { task.preemptive = !forbidden; });
        });
    });
    connect(editSections, &QAction::triggered, this, [this] { m_state.requestPanel(PanelId::Blocking); });
    connect(addTask, &QAction::triggered, this, &EditActions::insertTask);
    connect(addFrame, &QAction::triggered, this, &EditActions::insertFrame);
    connect(duplicate, &QAction::triggered, this, &EditActions::duplicateSubject);
    connect(remove, &QAction::triggered, this, &EditActions::removeSubject);
    connect(moveUp, &QAction::triggered, this, [this] { moveSubject(-1); });
    connect(moveDown, &QAction::triggered, this, [this] { moveSubject(1); });
    connect(showWorstCase, &QAction::triggered, this, [this] { m_state.showWorstCase(*m_document.focusFrame()); });
    connect(&m_document, &Document::setChanged, this, &EditActions::refresh);
    connect(&m_document, &Document::selectionChanged, this, &EditActions::refresh);
    refresh();
}

QAction* EditActions::make(const char* name, const QString& text, const QString& iconName, const QKeySequence& keys) {
    auto* action = new QAction(icon(iconName), text, this);
    action->setObjectName(QLatin1String(name));
    action->setShortcut(keys);
    // Chinese puts a menu's mnemonic in brackets after the text, which a button has no use for.
    action->setIconText(action->iconText().remove(QRegularExpression(QStringLiteral("\\(\\w\\)$"))));
    action->setToolTip(tr("%1 (%2)").arg(action->iconText(), keys.toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, &FieldEdit::commitFocused);
    return action;
}

Selection EditActions::subject(Selection selection) const {
    return m_document.set()->tasks[selection.task].frames.size() == 1 ? Selection{selection.task} : selection;
}

void EditActions::refresh() {
    const bool any = m_document.selection().has_value();
    for (QAction* action :
         {addFrame, duplicate, remove, rename, moveUp, moveDown, showWorstCase, editSections, forbidPreemption}) {
        action->setEnabled(any);
    }
    forbidPreemption->setChecked(any && std::ranges::none_of(m_document.set()->tasks, &Task::preemptive));
    if (any) {
        const Selection at = subject();
        const auto& tasks = m_document.set()->tasks;
        const std::size_t place = at.frame.value_or(at.task);
        moveUp->setEnabled(place > 0);
        moveDown->setEnabled(place + 1 < (at.frame ? tasks[at.task].frames.size() : tasks.size()));
    }
}

void EditActions::apply(const QString& text, const Document::Change& change, Selection select) {
    if (const auto problem = m_document.edit(text, change, {.select = select})) {
        m_document.announce(tr("That cannot be done: %1.").arg(io::causeOf(problem->fault)));
    }
}

void EditActions::insertTask() {
    const TaskIndex at = m_document.selection() ? m_document.selection()->task + 1 : 0;
    apply(tr("Add task"), [&](TaskSet& set) { insertNewTask(set, at); }, {at, 0});
}

void EditActions::insertFrame() {
    const Selection at = subject();
    const FrameIndex after = at.frame.value_or(m_document.set()->tasks[at.task].frames.size() - 1);
    apply(tr("Add frame"), [&](TaskSet& set) { insertNewFrame(set.tasks[at.task], after); }, {at.task, after + 1});
}

void EditActions::duplicateSubject() {
    const Selection at = subject();
    if (at.frame) {
        apply(tr("Duplicate frame"), [&](TaskSet& set) { duplicateFrame(set.tasks[at.task], *at.frame); },
              {at.task, *at.frame + 1});
    } else {
        apply(tr("Duplicate task"), [&](TaskSet& set) { insertTasks(set, at.task + 1, {set.tasks[at.task]}); },
              {at.task + 1});
    }
}

void EditActions::removeSubject() {
    const Selection at = subject();
    if (at.frame) {
        apply(tr("Delete frame"), [&](TaskSet& set) { removeFrame(set.tasks[at.task], *at.frame); }, at);
    } else {
        apply(tr("Delete task"), [&](TaskSet& set) { removeTask(set, at.task); }, at);
    }
}

void EditActions::moveSubject(int places) {
    const Selection at = subject();
    move(at, at.frame.value_or(at.task) + places);
}

void EditActions::move(Selection moved, std::size_t to) {
    const Selection at = subject(moved);
    if (at.frame) {
        apply(tr("Move frame"), [&](TaskSet& set) { moveFrame(set.tasks[at.task], *at.frame, to); }, {at.task, to});
    } else {
        apply(tr("Change priority"), [&](TaskSet& set) { moveTask(set, at.task, to); }, {to, moved.frame});
    }
}

} // namespace stepbound::app
