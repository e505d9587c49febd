#include "app/learn/learn_menu.h"

#include "app/area/panel_area.h"
#include "app/editor/editor_pane.h"
#include "app/files/document_file.h"
#include "app/files/prompts.h"
#include "app/learn/exercise_dialog.h"
#include "app/learn/lesson_pane.h"
#include "app/learn/lesson_player.h"
#include "app/learn/lesson_reader.h"
#include "app/learn/projector.h"
#include "app/notices/notice_bar.h"
#include "app/panels/iteration_stepper.h"
#include "app/panels/panel.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"

#include <QFileDialog>
#include <QSettings>
#include <QUndoStack>

namespace stepbound::app {

LearnMenu::LearnMenu(const Stage& stage, ViewState& state, Theme& theme)
    : QMenu(tr("&Learn"), &stage.window), m_stage(stage), m_state(state), m_document(state.document()), m_theme(theme),
      m_lessons(builtInLessons()), m_player(new LessonPlayer(state, stage.file, stage.panels, this)),
      m_pane(new LessonPane(*m_player, theme, &stage.window)), m_projector(new Projector(stage.window, theme)) {
    setToolTipsVisible(true);
    addLessons();
    addSeparator();
    addClassroomTools();
    connect(&stage.file, &DocumentFile::foundLesson, this, [this](const QString& path) {
        openLesson(path);
        // From the command line, the window does not have its size yet.
        QMetaObject::invokeMethod(this, &LearnMenu::roomChanged, Qt::QueuedConnection);
    });
    connect(m_pane, &LessonPane::closeRequested, this, &LearnMenu::closeLesson);
    connect(m_pane, &LessonPane::completed, this, &LearnMenu::completeLesson);
    connect(m_player, &LessonPlayer::moved, this, &LearnMenu::arrange);
    connect(m_projector, &Projector::switched, this, &LearnMenu::arrange);
    connect(m_projector, &Projector::nudged, this, &LearnMenu::stepIteration);
    connect(&theme, &Theme::changed, this, &LearnMenu::roomChanged, Qt::QueuedConnection);
    arrange();
}

LearnMenu::~LearnMenu() = default;

void LearnMenu::addLessons() {
    QMenu* chapter = nullptr;
    for (int number = 1; const LessonHeading& lesson : m_lessons) {
        if (chapter == nullptr || chapter->title() != lesson.chapter) {
            chapter = addMenu(lesson.chapter);
            chapter->setToolTipsVisible(true);
        }
        QAction* action = chapter->addAction(QStringLiteral("%1&%2  %3")
                                                 .arg(number < 10 ? QString() : QString::number(number / 10),
                                                      QString::number(number % 10), withoutMnemonic(lesson.title)),
                                             this, [this, path = lesson.path] { openLesson(path); });
        action->setObjectName(QStringLiteral("lesson%1").arg(number++));
        action->setToolTip(plainToolTip(lesson.summary));
    }
    addSeparator();
    addAction(app::icon("lesson"), tr("&Open a lesson file…"), this, &LearnMenu::chooseLesson)
        ->setObjectName("openLesson");
    m_close = addAction(tr("&Close the lesson"), this, &LearnMenu::closeLesson);
    m_forward = addAction(tr("&Next step"), this, [this] { step(1); });
    m_back = addAction(tr("Step &back"), this, [this] { step(-1); });
}

void LearnMenu::addClassroomTools() {
    QAction* project = addAction(tr("&Projector mode"), Qt::Key_F11, m_projector, &Projector::setOn);
    project->setCheckable(true);
    connect(m_projector, &Projector::switched, project, &QAction::setChecked);
    // On macOS, the same without Shift hides the whole program.
    QAction* hide =
        addAction(tr("&Hide answers"), Qt::CTRL | Qt::SHIFT | Qt::Key_H, &m_state, &ViewState::setAnswersHidden);
#ifndef Q_OS_DARWIN
    hide->setShortcuts({Qt::CTRL | Qt::Key_H, hide->shortcut()});
#endif
    hide->setCheckable(true);
    hide->setChecked(m_state.answersHidden());
    connect(&m_state, &ViewState::answersHiddenChanged, hide,
            [this, hide] { hide->setChecked(m_state.answersHidden()); });
    addAction(tr("&Algorithm 1 on this set"), this, [this] {
        m_stage.panels.showOnly(PanelId::Algorithm);
    })->setObjectName("showAlgorithm");
    addAction(tr("&Exercises…"), this, &LearnMenu::makeExercise)->setObjectName("exercise");
}

void LearnMenu::inviteOnce() {
    const QLatin1String invitedKey("invitedToLessons");
    if (QSettings settings; !settings.contains(invitedKey)) {
        settings.setValue(invitedKey, true);
        m_stage.notices.post(
            {.topic = Notice::Topic::Lesson,
             .text = tr("New to real-time scheduling? The Learn menu has a whole course."),
             .choices = {{tr("Start the first lesson"), [this] { openLesson(m_lessons.front().path); }}}});
    }
}

void LearnMenu::chooseLesson() {
    const QString path =
        QFileDialog::getOpenFileName(&m_stage.window, tr("Open a lesson"), {}, tr("Lessons (*.json);;All files (*)"));
    if (!path.isEmpty()) {
        openLesson(path);
    }
}

void LearnMenu::openLesson(const QString& path, std::size_t step) {
    const QString name = QFileInfo(path).fileName();
    try {
        std::vector<io::Remark> remarks;
        Lesson lesson = readLesson(path, remarks);
        m_pane->setHasSequel(sequelTo(path) != nullptr);
        m_player->start(std::move(lesson), step);
        m_stage.notices.dismiss(Notice::Topic::Lesson);
        postRemarks(m_stage.notices, name, remarks);
    } catch (const io::ReadError& error) {
        m_stage.notices.post(
            {Notice::Topic::Reading, Notice::Weight::Error, tr("%1 was not opened: %2").arg(name, error.text())});
    }
}

LearnMenu::Bookmark LearnMenu::leave() {
    Bookmark bookmark{.projecting = m_projector->isOn()};
    if (m_player->playing()) {
        bookmark = {m_player->lesson().heading.path, m_player->index(), triedSet(), bookmark.projecting};
        m_player->end();
    }
    m_projector->setOn(false);
    return bookmark;
}

void LearnMenu::resume(const Bookmark& bookmark) {
    m_projector->setOn(bookmark.projecting);
    if (!bookmark.lesson.isEmpty()) {
        openLesson(bookmark.lesson, bookmark.step);
    }
    if (bookmark.tried && m_player->playing()) {
        m_document.edit(tr("Your changes"), [&](TaskSet& set) { set.tasks = bookmark.tried->tasks; });
    }
}

std::shared_ptr<const TaskSet> LearnMenu::triedSet() const {
    return m_document.undoStack().isClean() ? nullptr : m_document.set();
}

void LearnMenu::closeLesson() {
    const std::shared_ptr<const TaskSet> tried = triedSet();
    m_player->end();
    if (tried) {
        const auto reopen = [this, tried] {
            if (m_stage.file.start(*tried)) {
                m_document.undoStack().resetClean();
            }
        };
        m_stage.notices.post({.topic = Notice::Topic::Lesson,
                              .text = tr("Your own set is back. You had changed the lesson's set."),
                              .choices = {{tr("Open it as I left it"), reopen}}});
    }
}

void LearnMenu::completeLesson() {
    if (const LessonHeading* sequel = sequelTo(m_player->lesson().heading.path)) {
        openLesson(sequel->path);
    } else {
        closeLesson();
    }
}

const LessonHeading* LearnMenu::sequelTo(const QString& path) const {
    const auto lesson = std::ranges::find(m_lessons, path, &LessonHeading::path);
    return m_lessons.end() - lesson > 1 ? &lesson[1] : nullptr;
}

void LearnMenu::makeExercise() {
    ExerciseDialog dialog(*m_document.set(), m_theme.look(), &m_stage.window);
    connect(&dialog, &ExerciseDialog::openSetChosen, this, [this] { m_state.setAnswersHidden(true); });
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    // They are hidden first, so that not even the selection gives them away.
    const bool wereHidden = m_state.answersHidden();
    m_state.setAnswersHidden(true);
    if (dialog.set().tasks == m_document.set()->tasks || m_stage.file.start(dialog.set())) {
        m_stage.panels.setView(View::Analysis);
        m_stage.panels.showFirstPicture();
    } else {
        m_state.setAnswersHidden(wereHidden);
    }
}

void LearnMenu::step(int direction) {
    if (!m_player->playing()) {
        stepIteration(direction);
    } else if (direction > 0) {
        m_pane->goOn();
    } else {
        m_pane->goBack();
    }
}

void LearnMenu::stepIteration(int direction) {
    for (Panel* panel : m_stage.panels.findChildren<Panel*>()) {
        IterationStepper* stepper = panel->stepper();
        const bool isMasked = m_state.answersHidden() && panel->id() == PanelId::Schedule;
        if (!panel->isVisible() || stepper == nullptr || isMasked) {
            continue;
        }
        panel->setUnfolded(true);
        if (direction < 0) {
            stepper->stepBack();
        } else if (!stepper->stepForward()) {
            // A panel opens with its iteration done, so going on from the end starts it, unless there is more to show.
            m_state.answersHidden() ? m_state.setAnswersHidden(false) : stepper->setSteps(0);
        }
        return;
    }
    if (direction > 0) {
        m_state.setAnswersHidden(false);
    }
}

void LearnMenu::arrange() {
    using Detail = EditorPane::Detail;
    const bool playing = m_player->playing();
    const bool projecting = m_projector->isOn();
    m_close->setEnabled(playing);
    // Disabled, they leave their keys to the tree and the plots.
    m_forward->setEnabled(playing || projecting);
    m_back->setEnabled(playing || projecting);
    using Keys = QList<QKeySequence>;
    m_forward->setShortcuts(projecting ? Keys{Qt::Key_PageDown, Qt::Key_Right} : Keys{Qt::Key_PageDown});
    m_back->setShortcuts(projecting ? Keys{Qt::Key_PageUp, Qt::Key_Left} : Keys{Qt::Key_PageUp});
    const bool brief = playing && !m_player->step().view.showsForm;
    m_stage.editor.setDetail(projecting ? Detail::Bare : (brief ? Detail::Brief : Detail::Full),
                             !playing || m_player->step().view.showsPolicy);
    if (projecting) {
        m_stage.window.setFocus();
    }
    emit roomChanged();
}

} // namespace stepbound::app
