#pragma once

#include "core/model/task_set.h"

#include <QMenu>

namespace stepbound::app {

class ViewState;
class Document;
class LessonPane;
class LessonPlayer;
class DocumentFile;
class EditorPane;
class NoticeBar;
class PanelArea;
class Projector;
class Theme;
struct LessonHeading;

/// The lessons, the projector mode, hidden answers and exercises: their entries and keys, and how they share the
/// window.
class LearnMenu : public QMenu {
    Q_OBJECT

public:
    struct Bookmark {
        /// Empty without a lesson.
        QString lesson;
        std::size_t step = 0;
        /// The lesson's set, if the user has changed it.
        std::shared_ptr<const TaskSet> tried;
        bool projecting = false;
    };

    /// The parts of the window that a lesson takes over.
    struct Stage {
        QWidget& window;
        DocumentFile& file;
        EditorPane& editor;
        PanelArea& panels;
        NoticeBar& notices;
    };

    LearnMenu(const Stage& stage, ViewState& state, Theme& theme);
    ~LearnMenu() override;

    /// For the window to place.
    [[nodiscard]] LessonPane& pane() const { return *m_pane; }
    [[nodiscard]] LessonPlayer& player() const { return *m_player; }
    [[nodiscard]] Projector& projector() const { return *m_projector; }

    /// If the file cannot be read, a notice says why and nothing else changes.
    void openLesson(const QString& path, std::size_t step = 0);

    /// Points to the first lesson, unless that has been done before on this account.
    void inviteOnce();

    /// Ends the lesson and the projector mode, for another window to go on with them.
    [[nodiscard]] Bookmark leave();
    void resume(const Bookmark& bookmark);

signals:
    /// The left side of the window needs other room.
    void roomChanged();

private:
    void addLessons();
    void addClassroomTools();
    void chooseLesson();
    void closeLesson();
    [[nodiscard]] std::shared_ptr<const TaskSet> triedSet() const;
    void completeLesson();
    [[nodiscard]] const LessonHeading* sequelTo(const QString& path) const;
    void makeExercise();
    void step(int direction);
    void stepIteration(int direction);
    void arrange();

    Stage m_stage;
    ViewState& m_state;
    Document& m_document;
    const Theme& m_theme;
    std::vector<LessonHeading> m_lessons;
    LessonPlayer* m_player;
    LessonPane* m_pane;
    Projector* m_projector;
    QAction* m_close = nullptr;
    QAction* m_forward = nullptr;
    QAction* m_back = nullptr;
};

} // namespace stepbound::app
