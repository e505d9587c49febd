#pragma once

// A lesson as plain data, translated and with its numbers filled in. docs/teaching.md describes its file.

#include "app/document/view_state.h"
#include "app/learn/lesson_value.h"
#include "app/panels/requests/requests_panel.h"
#include "core/analysis/response_equation.h"

namespace stepbound::app {

/// What the right side of the window shows.
struct LessonView {
    /// Nothing for the picture of the frame order.
    std::optional<PanelId> panel = PanelId::Response;
    /// Without one, the lowest task's first frame.
    std::optional<Selection> select;
    RequestsPanel::Curves curves = RequestsPanel::Curves::Overview;
    Interference interference;
    /// Of the iteration or of Algorithm 1; all of them without a number.
    std::optional<std::size_t> steps;
    /// The end of the time axis, or Algorithm 1's Δ.
    std::optional<Decimal> until;
    bool pruning = false;
    bool hidesAnswers = false;
    bool showsForm = false;
    bool showsPolicy = false;
    Case shown = Case::Own;
    Emphasis emphasis;
};

/// Something for the student to do. Its texts, like all but titles, are rich text.
struct Challenge {
    QString text;
    /// It is done once all of these hold. Without any, nothing is checked.
    std::vector<Condition> goal;
    QString done;
    std::optional<TaskSet> solution;
};

struct Prediction {
    QString question;
    Decimal answer;
    QString explanation;
    /// Once the answer is revealed.
    LessonView view;
};

struct LessonStep {
    QString title;
    QString text;
    TaskSet set;
    LessonView view;
    std::optional<Challenge> challenge;
    std::optional<Prediction> prediction;
};

struct LessonHeading {
    QString path;
    QString title;
    QString summary;
    /// Of a built-in lesson.
    QString chapter;
};

struct Lesson {
    LessonHeading heading;
    /// At least one.
    std::vector<LessonStep> steps;
};

} // namespace stepbound::app
