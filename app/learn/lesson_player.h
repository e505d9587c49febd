#pragma once

#include "app/learn/lesson.h"
#include "app/learn/live_changes.h"

namespace stepbound::app {

class DocumentFile;
class PanelArea;

/// Takes the window through a lesson. The user's own work waits aside until the lesson ends.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    LessonPlayer(ViewState& state, DocumentFile& file, PanelArea& panels, QObject* parent);

    void start(Lesson lesson, std::size_t step = 0);
    void end();
    /// Numbers that were changed live are carried along, except into and out of a challenge.
    void goTo(std::size_t index);
    /// Sets the step up as it is written, and forgets what was changed.
    void restore();
    void reveal();
    void showSolution();

    [[nodiscard]] bool playing() const { return m_lesson.has_value(); }
    // These are for while it is playing.
    [[nodiscard]] const Lesson& lesson() const { return *m_lesson; }
    [[nodiscard]] std::size_t index() const { return m_index; }
    /// With the numbers that were carried into it.
    [[nodiscard]] const LessonStep& step() const { return m_step; }
    [[nodiscard]] bool atLastStep() const { return m_index + 1 == m_lesson->steps.size(); }
    [[nodiscard]] bool awaitsPrediction() const { return step().prediction && !m_revealed; }
    [[nodiscard]] bool goalReached() const { return m_goalReached; }
    /// Whether the set is not the one that the lesson has for this step.
    [[nodiscard]] bool edited() const { return *m_document.set() != written().set; }
    /// Whether the step's text speaks of the set as it is now.
    [[nodiscard]] bool textIsCurrent() const { return *m_document.set() == m_step.set; }

signals:
    /// Another step is shown, or the lesson has ended.
    void moved();
    /// Something happened within the step.
    void progressed();

private:
    [[nodiscard]] const LessonStep& written() const { return m_lesson->steps[m_index]; }
    void noteChanges();
    void enter(std::size_t index);
    /// Opens the set, and works the step's numbers out for it as far as they can be.
    void takeSet(const TaskSet& set);
    void show(LessonView view);
    void followSet();
    void followAnswers();
    void finish();

    ViewState& m_state;
    Document& m_document;
    DocumentFile& m_file;
    PanelArea& m_panels;
    std::optional<Lesson> m_lesson;
    std::size_t m_index = 0;
    LessonStep m_step;
    std::optional<LiveChanges> m_changes;
    bool m_revealed = false;
    bool m_goalReached = false;
    /// Puts the views back as the user had them.
    std::function<void()> m_restoreViews;
    BackgroundJob m_goalJob;
};

} // namespace stepbound::app
