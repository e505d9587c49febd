#pragma once

#include "app/report/worksheet_text.h"

#include <QWidget>

class QBoxLayout;

namespace stepbound::app {

/// One exercise to work on screen. Each answer is checked on request, and its first wrong step explained.
class WorksheetPage : public QWidget {
    Q_OBJECT

public:
    WorksheetPage(const TaskSet& set, const Look& look, QWidget* parent = nullptr);

private:
    /// NotProven stands for an answer that is not complete.
    struct Feedback {
        Verdict verdict;
        QString text;
    };

    /// A number to type.
    struct Blank {
        QString label;
        Time answer;
        std::function<QString()> reason;
    };

    /// Returns what clears the feedback. The objects are called NAMECheck and NAMEFeedback.
    std::function<void()> addQuestion(const QString& name, const QString& question, QWidget* work,
                                      const std::function<Feedback()>& check);
    void addSchedule();
    void addIteration();
    void addBlanks(const QString& name, const QString& question, const std::vector<Blank>& blanks);
    void addVerdict();
    [[nodiscard]] Feedback judgeIteration(const QString& typed) const;

    WorksheetText m_text;
    Look m_look;
    QBoxLayout* m_column;
    int m_questions = 0;
};

} // namespace stepbound::app
