#include "app/editor/selection_form.h"

#include "app/editor/edit_actions.h"
#include "app/editor/field_edit.h"
#include "app/editor/order_box.h"
#include "app/editor/result_text.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"
#include "core/advice/slack.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QToolButton>

namespace stepbound::app {
namespace {

constexpr int columns = 3;

/// In a graph whose edges all have their own, the frame's separation may stand for nothing.
bool separationMatters(const Task& task, FrameIndex frame) {
    return task.order != FrameOrder::Graph || !task.frames[frame].deadline ||
           std::ranges::any_of(task.edges, [&](const Edge& edge) { return edge.from == frame && !edge.separation; });
}

} // namespace

SelectionForm::SelectionForm(ViewState& state, const EditActions& actions, QWidget* parent)
    : QFrame(parent), m_state(state), m_document(state.document()), m_grid(new QGridLayout(this)),
      m_slack(plainLabel("slack", Role::Muted)), m_preemptive(new QCheckBox(tr("Preemptive"))),
      m_response(plainLabel("responseSummary")) {
    setRole(this, Role::Card);

    m_grid->setContentsMargins(12, 8, 12, 8);
    m_grid->setHorizontalSpacing(8);
    m_grid->setVerticalSpacing(3);

    const auto button = [](QAction* action) {
        QToolButton* made = actionButton(action);
        made->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        setRole(made, Role::Outlined);
        return made;
    };
    addPart(m_frame, QStringLiteral("frame"), button(actions.showWorstCase),
            {{Field::Wcet, "wcet"}, {Field::Deadline, "deadline"}, {Field::Separation, "separation"}});
    m_slack->setWordWrap(false);
    m_grid->addWidget(m_slack, m_grid->rowCount(), 0, 1, columns);
    // The response and an error take turns in two lines of room, so that no field moves from under the pointer.
    const int remarks = m_grid->rowCount();
    addError(m_frame, "frameError");
    m_frame.displaced = m_response;
    m_grid->addWidget(m_response, remarks, 0, 1, columns);
    m_grid->setRowMinimumHeight(remarks, fontMetrics().height() * 2 + 2);

    auto* rule = new QFrame;
    rule->setObjectName(QStringLiteral("rule"));
    rule->setFixedHeight(6);
    m_grid->addWidget(rule, m_grid->rowCount(), 0, 1, columns);

    auto* order = new OrderBox(state.document());
    order->setObjectName(QStringLiteral("order"));
    connect(order, &OrderBox::graphChosen, this, &SelectionForm::graphChosen);
    addPart(m_task, QStringLiteral("task"), order,
            {{Field::Offset, "offset"}, {Field::Jitter, "jitter"}, {Field::Blocking, "blocking"}});
    addError(m_task, "taskError");
    m_preemptive->setObjectName("preemptive");
    m_preemptive->setToolTip(plainToolTip(tr("A job of a non-preemptive task runs to its end once it has started.")));
    auto* sharing = new QHBoxLayout;
    sharing->setContentsMargins(0, 4, 0, 0);
    sharing->addWidget(m_preemptive, 1);
    sharing->addWidget(button(actions.editSections));
    m_grid->addLayout(sharing, m_grid->rowCount(), 0, 1, columns);
    connect(m_preemptive, &QCheckBox::clicked, this, [this](bool preemptive) {
        m_document.edit(tr("Change preemption"),
                        [&](TaskSet& set) { set.tasks[m_document.focusFrame()->task].preemptive = preemptive; });
    });

    connect(&m_document, &Document::setChanged, this, &SelectionForm::refresh);
    connect(&m_document, &Document::selectionChanged, this, &SelectionForm::refresh);
    connect(&m_document, &Document::resultsChanged, this, &SelectionForm::refreshResponse);
    connect(&state, &ViewState::answersHiddenChanged, this, &SelectionForm::refresh);
    refresh();
}

void SelectionForm::addPart(Part& part, const QString& prefix, QWidget* besideName,
                            std::initializer_list<std::pair<Field, const char*>> numbers) {
    const int row = m_grid->rowCount();
    auto* heading = new QLabel;
    auto* name = new FieldEdit(m_document);
    setRole(heading, Role::Heading);
    heading->setMinimumWidth(heading->fontMetrics().height() * 3);
    heading->setBuddy(name);
    name->setObjectName(prefix + QStringLiteral("Name"));
    part.entries.push_back({Field::Name, name, heading});
    part.nameRow = new QWidget;
    auto* line = new QHBoxLayout(part.nameRow);
    line->setContentsMargins(0, 0, 0, 4);
    line->setSpacing(8);
    line->addWidget(heading);
    line->addWidget(name, 1);
    line->addWidget(besideName);
    m_grid->addWidget(part.nameRow, row, 0, 1, columns);

    int column = 0;
    for (const auto& [field, objectName] : numbers) {
        auto* edit = new FieldEdit(m_document);
        auto* label = new ScrubLabel({}, edit);
        edit->setObjectName(QLatin1String(objectName));
        edit->addStepButtons();
        label->setObjectName(edit->objectName() + QStringLiteral("Label"));
        m_grid->addWidget(label, row + 1, column);
        m_grid->addWidget(edit, row + 2, column);
        m_grid->setColumnStretch(column++, 1);
        part.entries.push_back({field, edit, label});
    }
}

void SelectionForm::addError(Part& part, const char* name) {
    part.error = plainLabel(name, Role::Invalid);
    m_grid->addWidget(part.error, m_grid->rowCount(), 0, 1, columns);
    part.error->hide();
    for (const Entry& entry : part.entries) {
        connect(entry.edit, &FieldEdit::errorChanged, this, [&part] { showErrors(part); });
    }
}

void SelectionForm::showErrors(const Part& part) {
    QStringList errors;
    for (const Entry& entry : part.entries) {
        if (!entry.edit->error().isEmpty()) {
            errors << entry.edit->error();
        }
    }
    part.error->setText(errors.join(u'\n'));
    part.error->setVisible(!errors.isEmpty());
    if (part.displaced != nullptr) {
        part.displaced->setVisible(errors.isEmpty());
    }
}

void SelectionForm::labelFields() {
    const Traits& traits = m_document.traits();
    for (const Part* part : {&m_frame, &m_task}) {
        for (const auto& [field, edit, label] : part->entries) {
            if (field == Field::Name) {
                const bool ofFrame = part == &m_frame && traits.frames;
                label->setText(ofFrame ? tr("Frame") : tr("Task"));
                edit->setAccessibleName(ofFrame ? tr("Frame name") : tr("Task name"));
                continue;
            }
            label->setText(fieldLabel(field, traits));
            edit->setAccessibleName(label->text());
            edit->setToolTip(plainToolTip(fieldHelp(field, traits) + QStringLiteral("\n\n") +
                                          tr("Step it with the Up and Down keys, or drag its label sideways. "
                                             "Shift takes larger steps, and Ctrl finer ones.")));
            label->setToolTip(edit->toolTip());
        }
    }
    m_task.nameRow->setVisible(traits.frames);
}

void SelectionForm::refresh() {
    const auto frame = m_document.focusFrame();
    setVisible(frame.has_value());
    labelFields();
    for (const Entry& entry : m_frame.entries) {
        // Without frames, the first name is the task's.
        const bool ofTask = entry.field == Field::Name && !m_document.traits().frames;
        entry.edit->setPlace(
            frame ? Place{frame->task, ofTask ? std::nullopt : std::optional(frame->frame), entry.field} : Place{});
    }
    for (const Entry& entry : m_task.entries) {
        entry.edit->setPlace(frame ? Place{frame->task, {}, entry.field} : Place{});
    }
    m_preemptive->setChecked(frame && m_document.set()->tasks[frame->task].preemptive);
    refreshResponse();
    findSlack();
}

void SelectionForm::findSlack() {
    const auto frame = m_document.focusFrame();
    const bool showsSlack = frame && !m_state.answersHidden();
    m_slack->setText(showsSlack ? QStringLiteral("…") : QString());
    m_slackJob.cancel();
    if (showsSlack) {
        m_slackJob.start(
            m_document,
            [set = m_document.set(), frame](const std::stop_token& stop) {
                return exactSlackOf(*set, *frame, {.budget = Budget(0.5), .leastDigits = 3, .stop = stop});
            },
            [this](const ExactSlack& found) { showSlack(found); });
    }
}

void SelectionForm::refreshResponse() {
    const auto frame = m_document.focusFrame();
    m_response->setText(!frame                    ? QString()
                        : m_state.answersHidden() ? tr("The response is hidden.")
                                                  : responseSummary(m_document, *frame));
}

void SelectionForm::showSlack(const ExactSlack& found) {
    const Slack& slack = found.slack;
    const FrameRef frame = *m_document.focusFrame();
    QStringList limits;
    if (slack.largestWcet > Decimal()) {
        limits << tr("Largest WCET %1")
                      .arg((found.wcetIsTight ? QString() : QStringLiteral("≥ ")) + grouped(*slack.largestWcet));
    } else if (found.wcetIsTight) {
        limits << tr("No WCET is small enough");
    }
    if (slack.shortestSeparation && separationMatters(m_document.set()->tasks[frame.task], frame.frame)) {
        limits << (m_document.traits().frames ? tr("Shortest separation %1") : tr("Shortest period %1"))
                      .arg((found.separationIsTight ? QString() : QStringLiteral("≤ ")) +
                           grouped(*slack.shortestSeparation));
    }
    m_slack->setText(limits.join(u" · "));
    m_slack->setToolTip(
        plainToolTip(limits.join(u'\n') + u'\n' +
                     tr("With all else unchanged, the whole set is proven schedulable up to these limits.")));
}

} // namespace stepbound::app
