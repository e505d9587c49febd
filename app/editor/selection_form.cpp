#include "app/editor/selection_form.h"

#include "app/document/view_state.h"
#include "app/editor/edit_actions.h"
#include "app/editor/field_edit.h"
#include "app/editor/limit_slider.h"
#include "app/editor/order_box.h"
#include "app/editor/result_text.h"
#include "app/editor/track_key.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QToolButton>

namespace stepbound::app {

SelectionForm::SelectionForm(ViewState& state, const Theme& theme, const EditActions& actions, QWidget* parent)
    : QFrame(parent), m_state(state), m_document(state.document()), m_grid(new QGridLayout(this)),
      m_heading(plainLabel("formHeading", Role::Heading)),
      m_more(quietButton("more", tr("More"), tr("Names, offset, jitter, blocking, preemption and critical sections."))),
      m_error(plainLabel("formError", Role::Invalid)), m_blocking(plainLabel("wholeBlocking", Role::Muted)),
      m_response(plainLabel("responseSummary", Role::Muted)), m_preemptive(new QCheckBox(tr("Preemptive"))) {
    setRole(this, Role::Card);
    m_grid->setContentsMargins(10, 4, 8, 6);
    m_grid->setHorizontalSpacing(8);
    m_grid->setVerticalSpacing(2);
    m_grid->setColumnStretch(2, 1);
    const auto addRow = [this](QWidget* widget) { m_grid->addWidget(widget, m_grid->rowCount(), 0, 1, 3); };

    m_heading->setWordWrap(false);
    m_more->setCheckable(true);
    auto* top = new QHBoxLayout;
    top->addWidget(m_heading, 1);
    top->addWidget(m_more);
    m_grid->addLayout(top, 0, 0, 1, 3);
    for (const auto& [field, name] : {std::pair(Field::Wcet, "wcet"), std::pair(Field::Deadline, "deadline"),
                                      std::pair(Field::Separation, "separation")}) {
        LimitSlider* slider = m_sliders.emplace_back(new LimitSlider(state, theme, field));
        slider->setObjectName(QLatin1String(name) + QStringLiteral("Slider"));
        addEntry(field, true, name, slider);
    }
    m_key = new TrackKey(theme, m_sliders);
    addRow(m_key);
    addRow(m_error);

    auto* order = new OrderBox(state.document());
    order->setObjectName(QStringLiteral("order"));
    m_order = order;
    addEntry(Field::Name, false, "taskName");
    addEntry(Field::Name, true, "frameName");
    addEntry(Field::Offset, false, "offset");
    addEntry(Field::Jitter, false, "jitter");
    addEntry(Field::Blocking, false, "blocking", m_blocking);
    m_preemptive->setObjectName("preemptive");
    m_preemptive->setToolTip(plainToolTip(tr("A job of a non-preemptive task runs to its end once it has started.")));
    auto* choices = new QHBoxLayout;
    choices->addWidget(order);
    choices->addWidget(m_preemptive);
    choices->addStretch();
    m_grid->addLayout(choices, m_grid->rowCount(), 0, 1, 3);
    m_grid->addLayout(makeButtons(actions), m_grid->rowCount(), 0, 1, 3);
    addRow(m_response);

    connect(order, &OrderBox::graphChosen, this, &SelectionForm::graphChosen);
    connect(m_more, &QToolButton::toggled, this, &SelectionForm::refresh);
    connect(m_preemptive, &QCheckBox::clicked, this, [this](bool preemptive) {
        m_document.edit(tr("Change preemption"),
                        [&](TaskSet& set) { set.tasks[m_document.focusFrame()->task].preemptive = preemptive; });
    });
    connect(&m_document, &Document::setChanged, this, &SelectionForm::refresh);
    connect(&m_document, &Document::selectionChanged, this, &SelectionForm::refresh);
    connect(&m_document, &Document::resultsChanged, this, &SelectionForm::refreshRemarks);
    connect(&state, &ViewState::answersHiddenChanged, this, &SelectionForm::refresh);
    refresh();
}

void SelectionForm::addEntry(Field field, bool isOfFrame, const char* name, QWidget* beside) {
    const int row = m_grid->rowCount();
    const bool isName = field == Field::Name;
    auto* edit = new FieldEdit(m_document);
    QLabel* label = isName ? new QLabel : new ScrubLabel({}, edit);
    label->setBuddy(edit);
    edit->setObjectName(QLatin1String(name));
    label->setObjectName(edit->objectName() + QStringLiteral("Label"));
    m_grid->addWidget(label, row, 0);
    m_grid->addWidget(edit, row, 1, 1, isName ? 2 : 1);
    if (beside != nullptr) {
        m_grid->addWidget(beside, row, 2);
    }
    m_entries.push_back({field, isOfFrame, edit, label, beside});
    connect(edit, &FieldEdit::errorChanged, this, &SelectionForm::refreshRemarks);
}

QLayout* SelectionForm::makeButtons(const EditActions& actions) {
    auto* row = new QHBoxLayout;
    for (QAction* action : {actions.editSections, actions.showWorstCase}) {
        QToolButton* button = actionButton(action);
        button->setToolButtonStyle(Qt::ToolButtonTextOnly);
        setRole(button, Role::Outlined);
        row->addWidget(m_buttons.emplace_back(button));
    }
    row->addStretch();
    return row;
}

bool SelectionForm::isInUse(const Entry& entry) const {
    const Traits& traits = m_document.traits();
    switch (entry.field) {
    case Field::Name:
        return false;
    case Field::Offset:
        return traits.offsets;
    case Field::Jitter:
        return traits.jitter;
    case Field::Blocking:
        return traits.typedBlocking;
    default:
        return true;
    }
}

void SelectionForm::label(const Entry& entry) {
    const Traits& traits = m_document.traits();
    if (entry.field == Field::Name) {
        entry.label->setText(entry.isOfFrame ? tr("Frame name") : tr("Task name"));
    } else {
        entry.label->setText(fieldLabel(entry.field, traits));
        entry.edit->setToolTip(plainToolTip(fieldHelp(entry.field, traits) + QStringLiteral("\n\n") +
                                            tr("Step it with the Up and Down keys, or drag its label sideways. "
                                               "Shift takes larger steps, and Ctrl finer ones.")));
        entry.label->setToolTip(entry.edit->toolTip());
        entry.edit->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 9);
    }
    entry.edit->setAccessibleName(entry.label->text());
}

void SelectionForm::refresh() {
    const auto frame = m_document.focusFrame();
    setVisible(frame.has_value());
    const Task* task = frame ? &m_document.set()->tasks[frame->task] : nullptr;
    const bool hasFrames = task != nullptr && task->frames.size() > 1;
    const bool all = m_more->isChecked();
    for (const Entry& entry : m_entries) {
        label(entry);
        entry.edit->setPlace(
            frame ? Place{frame->task, entry.isOfFrame ? std::optional(frame->frame) : std::nullopt, entry.field}
                  : Place{});
        const bool applies = entry.field != Field::Name || !entry.isOfFrame || m_document.traits().frames;
        // What is being edited does not fold away when it comes to 0.
        const bool shown = applies && (all || isInUse(entry) || (entry.field != Field::Name && entry.edit->hasFocus()));
        for (QWidget* widget : {static_cast<QWidget*>(entry.edit), static_cast<QWidget*>(entry.label), entry.beside}) {
            if (widget != nullptr) {
                widget->setVisible(shown);
            }
        }
    }
    m_heading->setText(frame ? frameName(*m_document.set(), *frame) : QString());
    m_order->setVisible(hasFrames || (all && m_document.traits().frames));
    m_preemptive->setChecked(task != nullptr && task->preemptive);
    m_preemptive->setVisible(all || m_document.traits().nonPreemptive || m_preemptive->hasFocus());
    for (QWidget* widget : m_buttons + QWidgetList{m_response}) {
        widget->setVisible(all);
    }
    refreshRemarks();
}

void SelectionForm::refreshRemarks() {
    QStringList errors;
    for (const Entry& entry : m_entries) {
        if (!entry.edit->error().isEmpty()) {
            errors << entry.edit->error();
        }
    }
    m_error->setText(errors.join(u'\n'));
    m_error->setVisible(!errors.isEmpty());
    m_key->setVisible(errors.isEmpty());
    const auto frame = m_document.focusFrame();
    const bool tells = frame && !m_state.answersHidden();
    m_response->setText(tells ? responseSummary(m_document, *frame) : tr("The response is hidden."));
    m_blocking->setText(tells ? wholeBlockingText(m_document, frame->task) : QString());
}

} // namespace stepbound::app
