#pragma once

#include "app/editor/advice_job.h"

#include <QFrame>

class QGridLayout;
class QLabel;

namespace stepbound {
struct Slack;
}

namespace stepbound::app {

class FieldEdit;

/// The numbers of the selected frame and of its task, with the frame's response and slack.
class SelectionForm : public QFrame {
    Q_OBJECT

public:
    SelectionForm(Document& document, QAction* showWorstCase, QWidget* parent);

signals:
    void graphChosen();

private:
    struct Entry {
        Field field;
        FieldEdit* edit;
        QLabel* label;
    };
    /// The fields of the frame, or those of the task.
    struct Section {
        std::vector<Entry> entries;
        QLabel* error = nullptr;
        /// What gives its place to the error.
        QWidget* displaced = nullptr;
    };

    void addSection(Section& section, const QString& title, const QString& prefix, QWidget* besideName,
                    std::initializer_list<std::pair<Field, const char*>> numbers);
    void addError(Section& section, const char* name);
    QLabel* addHint(int row, int column, const char* name);
    static void showErrors(const Section& section);
    void refresh();
    void refreshResponse();
    void showSlack(const Slack& slack);

    Document& m_document;
    QGridLayout* m_grid;
    Section m_frame;
    Section m_task;
    QLabel* m_wcetSlack = nullptr;
    QLabel* m_deadlineHint = nullptr;
    QLabel* m_separationSlack = nullptr;
    QLabel* m_response;
    AdviceJob m_slackJob;
};

} // namespace stepbound::app
