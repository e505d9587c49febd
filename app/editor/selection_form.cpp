#include "app/editor/selection_form.h"

#include "app/editor/field_edit.h"
#include "app/editor/order_box.h"
#include "app/editor/result_text.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"
#include "core/response/slack.h"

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

SelectionForm::SelectionForm(Document& document, QAction* showWorstCase, QWidget* parent)
    : QFrame(parent), m_document(document), m_grid(new QGridLayout(this)), m_response(plainLabel("responseSummary")) {
    setRole(this, Role::Card);

    m_grid->setContentsMargins(12, 10, 12, 12);
    m_grid->setHorizontalSpacing(8);
    m_grid->setVerticalSpacing(3);

    auto* worstCase = new QToolButton;
    worstCase->setDefaultAction(showWorstCase);
    worstCase->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setRole(worstCase, Role::Outlined);
    addSection(m_frame, tr("Frame"), QStringLiteral("frame"), worstCase,
               {{Field::Wcet, "wcet"}, {Field::Deadline, "deadline"}, {Field::Separation, "separation"}});
    const int hints = m_grid->rowCount();
    m_wcetSlack = addHint(hints, 0, "wcetSlack");
    m_deadlineHint = addHint(hints, 1, "deadlineHint");
    m_separationSlack = addHint(hints, 2, "separationSlack");
    m_wcetSlack->setToolTip(plainToolTip(tr("Slack: the largest WCET with which the MRBF test proves the whole set.")));
    m_separationSlack->setToolTip(
        plainToolTip(tr("Slack: the shortest separation with which the MRBF test proves the whole set.")));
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

    auto* order = new OrderBox(document);
    order->setObjectName(QStringLiteral("order"));
    connect(order, &OrderBox::graphChosen, this, &SelectionForm::graphChosen);
    addSection(m_task, tr("Task"), QStringLiteral("task"), order,
               {{Field::Offset, "offset"}, {Field::Jitter, "jitter"}, {Field::Blocking, "blocking"}});
    addError(m_task, "taskError");

    connect(&document, &Document::setChanged, this, &SelectionForm::refresh);
    connect(&document, &Document::selectionChanged, this, &SelectionForm::refresh);
    connect(&document, &Document::resultsChanged, this, &SelectionForm::refreshResponse);
    connect(&document, &Document::answersHiddenChanged, this, &SelectionForm::refresh);
    refresh();
}

void SelectionForm::addSection(Section& section, const QString& title, const QString& prefix, QWidget* besideName,
                               std::initializer_list<std::pair<Field, const char*>> numbers) {
    const int row = m_grid->rowCount();
    auto* heading = new QLabel(title);
    auto* name = new FieldEdit(m_document);
    setRole(heading, Role::Heading);
    heading->setMinimumWidth(heading->fontMetrics().height() * 3);
    heading->setBuddy(name);
    name->setObjectName(prefix + QStringLiteral("Name"));
    name->setAccessibleName(&section == &m_frame ? tr("Frame name") : tr("Task name"));
    section.entries.push_back({Field::Name, name, heading});
    auto* line = new QHBoxLayout;
    line->setContentsMargins(0, 0, 0, 4);
    line->setSpacing(8);
    line->addWidget(heading);
    line->addWidget(name, 1);
    line->addWidget(besideName);
    m_grid->addLayout(line, row, 0, 1, columns);

    int column = 0;
    for (const auto& [field, objectName] : numbers) {
        auto* edit = new FieldEdit(m_document);
        auto* label = new ScrubLabel(fieldLabel(field), edit);
        edit->setObjectName(QLatin1String(objectName));
        edit->setAccessibleName(fieldLabel(field));
        edit->addStepButtons();
        edit->setToolTip(plainToolTip(fieldHelp(field) + QStringLiteral("\n\n") +
                                      tr("Step it with the Up and Down keys, or drag its label sideways. "
                                         "Shift takes larger steps, and Ctrl finer ones.")));
        label->setObjectName(edit->objectName() + QStringLiteral("Label"));
        label->setToolTip(edit->toolTip());
        m_grid->addWidget(label, row + 1, column);
        m_grid->addWidget(edit, row + 2, column);
        m_grid->setColumnStretch(column++, 1);
        section.entries.push_back({field, edit, label});
    }
}

void SelectionForm::addError(Section& section, const char* name) {
    section.error = plainLabel(name, Role::Invalid);
    m_grid->addWidget(section.error, m_grid->rowCount(), 0, 1, columns);
    section.error->hide();
    for (const Entry& entry : section.entries) {
        connect(entry.edit, &FieldEdit::errorChanged, this, [&section] { showErrors(section); });
    }
}

QLabel* SelectionForm::addHint(int row, int column, const char* name) {
    QLabel* hint = plainLabel(name, Role::Muted);
    hint->setWordWrap(false);
    m_grid->addWidget(hint, row, column);
    return hint;
}

void SelectionForm::showErrors(const Section& section) {
    QStringList errors;
    for (const Entry& entry : section.entries) {
        if (!entry.edit->error().isEmpty()) {
            errors << entry.edit->error();
        }
    }
    section.error->setText(errors.join(u'\n'));
    section.error->setVisible(!errors.isEmpty());
    if (section.displaced != nullptr) {
        section.displaced->setVisible(errors.isEmpty());
    }
}

void SelectionForm::refresh() {
    const auto frame = m_document.focusFrame();
    const auto set = m_document.set();
    setVisible(frame.has_value());
    for (const Entry& entry : m_frame.entries) {
        entry.edit->setPlace(frame ? Place{frame->task, frame->frame, entry.field} : Place{});
    }
    for (const Entry& entry : m_task.entries) {
        entry.edit->setPlace(frame ? Place{frame->task, {}, entry.field} : Place{});
    }
    m_deadlineHint->setText(frame && !set->frame(*frame).deadline ? tr("follows T") : QString());
    const bool showsSlack = frame && !m_document.answersHidden();
    m_wcetSlack->setText(showsSlack ? QStringLiteral("…") : QString());
    m_separationSlack->setText(m_wcetSlack->text());
    refreshResponse();
    m_slackJob.cancel();
    if (showsSlack) {
        m_slackJob.start(
            m_document, [set, frame](const std::stop_token& stop) { return slackOf(*set, *frame, stop); },
            [this](const Slack& slack) { showSlack(slack); });
    }
}

void SelectionForm::refreshResponse() {
    const auto frame = m_document.focusFrame();
    m_response->setText(frame ? responseSummary(m_document, *frame) : QString());
}

void SelectionForm::showSlack(const Slack& slack) {
    const auto worded = [](const QString& condition) {
        constexpr qsizetype longestInSentence = 6;
        return condition.size() <= longestInSentence ? tr("proven if %1").arg(condition) : condition;
    };
    m_wcetSlack->setText(slack.largestWcet ? worded(QStringLiteral("≤ ") + number(*slack.largestWcet))
                                           : tr("C cannot fix it"));
    m_separationSlack->setText(slack.shortestSeparation
                                   ? worded(QStringLiteral("≥ ") + number(*slack.shortestSeparation))
                                   : tr("T cannot fix it"));
    if (const FrameRef frame = *m_document.focusFrame();
        !separationMatters(m_document.set()->tasks[frame.task], frame.frame)) {
        m_separationSlack->setText(tr("set by the edges"));
    }
}

} // namespace stepbound::app
