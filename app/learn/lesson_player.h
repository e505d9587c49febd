#pragma once

#include "app/learn/lesson.h"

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
    /// Sets the step up as it is written, whatever was changed since.
    void goTo(std::size_t index);
    void reveal();
    void showSolution();

    [[nodiscard]] bool playing() const { return m_lesson.has_value(); }
    // These are for while it is playing.
    [[nodiscard]] const Lesson& lesson() const { return *m_lesson; }
    [[nodiscard]] std::size_t index() const { return m_index; }
    [[nodiscard]] const LessonStep& step() const { return m_lesson->steps[m_index]; }
    [[nodiscard]] bool atLastStep() const { return m_index + 1 == m_lesson->steps.size(); }
    [[nodiscard]] bool awaitsPrediction() const { return step().prediction && !m_revealed; }
    [[nodiscard]] bool goalReached() const { return m_goalReached; }
    /// Whether the set is no longer the one that the step's text speaks of.
    [[nodiscard]] bool edited() const { return *m_document.set() != step().set; }

signals:
    /// Another step is shown, or the lesson has ended.
    void moved();
    /// Something happened within the step.
    void progressed();

private:
    void show(const LessonView& view);
    void followSet();
    void followAnswers();
    void finish();

    ViewState& m_state;
    Document& m_document;
    DocumentFile& m_file;
    PanelArea& m_panels;
    std::optional<Lesson> m_lesson;
    std::size_t m_index = 0;
    bool m_revealed = false;
    bool m_goalReached = false;
    /// Puts the views back as the user had them.
    std::function<void()> m_restoreViews;
    BackgroundJob m_goalJob;
};

} // namespace stepbound::app
