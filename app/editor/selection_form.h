#pragma once

#include "app/document/view_state.h"
#include "app/editor/advice_job.h"

#include <QFrame>

class QCheckBox;
class QGridLayout;
class QLabel;

namespace stepbound {
struct ExactSlack;
}

namespace stepbound::app {

class EditActions;
class FieldEdit;

/// The numbers of the selected frame and of its task, with the frame's response and slack.
class SelectionForm : public QFrame {
    Q_OBJECT

public:
    SelectionForm(ViewState& state, const EditActions& actions, QWidget* parent);

signals:
    void graphChosen();

private:
    struct Entry {
        Field field;
        FieldEdit* edit;
        QLabel* label;
    };
    /// The fields of the frame, or those of the task.
    struct Part {
        std::vector<Entry> entries;
        /// The heading and the name, and what stands beside them.
        QWidget* nameRow = nullptr;
        QLabel* error = nullptr;
        /// What gives its place to the error.
        QWidget* displaced = nullptr;
    };

    void addPart(Part& part, const QString& prefix, QWidget* besideName,
                 std::initializer_list<std::pair<Field, const char*>> numbers);
    void addError(Part& part, const char* name);
    static void showErrors(const Part& part);
    void refresh();
    void labelFields();
    void findSlack();
    void refreshResponse();
    void showSlack(const ExactSlack& found);

    ViewState& m_state;
    Document& m_document;
    QGridLayout* m_grid;
    Part m_frame;
    Part m_task;
    QLabel* m_slack;
    QCheckBox* m_preemptive;
    QLabel* m_response;
    AdviceJob m_slackJob;
};

} // namespace stepbound::app
