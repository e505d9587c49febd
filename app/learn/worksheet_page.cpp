#include "app/learn/worksheet_page.h"

#include "app/learn/slot_grid.h"
#include "app/panels/table_view.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QRegularExpression>

namespace stepbound::app {

WorksheetPage::WorksheetPage(const TaskSet& set, const Look& look, QWidget* parent)
    : QWidget(parent), m_text(set), m_look(look), m_column(new QVBoxLayout(this)) {
    const Worksheet& sheet = m_text.sheet();
    QLabel* setting = plainLabel("setting");
    setting->setText(m_text.setting());
    setting->setMinimumWidth(12 * fontMetrics().height());
    auto* tasks = new TableView(tr("The task set"), this);
    tasks->showTable(m_text.taskTable(), look);
    tasks->setMinimumHeight(tasks->sizeHint().height());
    tasks->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    auto* top = new QHBoxLayout;
    top->addWidget(tasks, 3);
    top->addWidget(setting, 2);
    m_column->setSpacing(4);
    m_column->addLayout(top);

    if (sheet.slotCount > 0) {
        addSchedule();
    }
    std::vector<Blank> blockings;
    for (TaskIndex task = 0; task < sheet.blockings.size(); ++task) {
        blockings.push_back({m_text.scene().taskName(task), sheet.blockings[task],
                             [this, task] { return m_text.blockingReason(task); }});
    }
    addBlanks("blocking", m_text.blockingQuestion(), blockings);
    if (!sheet.iteration.empty()) {
        addIteration();
    }
    std::vector<Blank> demands;
    for (const CheckPoint& point : sheet.demands) {
        demands.push_back({QStringLiteral("t = ") + m_text.scene().number(point.at), point.total,
                           [this, &point] { return m_text.demandReason(point); }});
    }
    addBlanks("demand", m_text.demandQuestion(), demands);
    if (sheet.analysis.verdict != Verdict::NotProven) {
        addVerdict();
    }
    if (m_questions == 0) {
        setting->setText(tr("Nothing about this set can be worked out by hand. Try fewer tasks, or rounder numbers."));
    }
    m_column->addStretch();
}

std::function<void()> WorksheetPage::addQuestion(const QString& name, const QString& question, QWidget* work,
                                                 const std::function<Feedback()>& check) {
    QLabel* title = plainLabel("question", Role::Heading);
    title->setText(QStringLiteral("%1.  %2").arg(QString::number(++m_questions), question));
    auto* button = new QPushButton(tr("Check"));
    button->setObjectName(name + QStringLiteral("Check"));
    button->setAutoDefault(false);
    auto* symbol = new IconLabel;
    QLabel* feedback = plainLabel(qPrintable(name + QStringLiteral("Feedback")));
    // It keeps its room, so that nothing moves when an answer is checked.
    feedback->setMinimumHeight(2 * fontMetrics().height());

    auto* grid = new QGridLayout;
    grid->setContentsMargins(0, 4, 0, 0);
    grid->setVerticalSpacing(3);
    grid->addWidget(title, 0, 0, 1, 3);
    grid->addWidget(work, 1, 0, 1, 3);
    grid->addWidget(button, 2, 0);
    grid->addWidget(symbol, 2, 1);
    grid->addWidget(feedback, 2, 2);
    grid->setColumnStretch(2, 1);
    m_column->addLayout(grid);

    connect(button, &QPushButton::clicked, this, [this, check, symbol, feedback] {
        const Feedback result = check();
        symbol->setIcon(verdictIcon(result.verdict, m_look));
        feedback->setText(result.text);
    });
    for (const QLineEdit* field : work->findChildren<QLineEdit*>()) {
        connect(field, &QLineEdit::returnPressed, button, &QPushButton::click);
    }
    return [symbol, feedback] {
        symbol->setIcon({});
        feedback->clear();
    };
}

void WorksheetPage::addSchedule() {
    auto* grid = new SlotGrid(m_text, m_look, this);
    const auto check = [this, grid]() -> Feedback {
        const Painting& painting = grid->painting();
        const std::optional<SlotMistake> mistake = firstMistake(m_text.sheet(), painting);
        if (!mistake) {
            return {Verdict::Schedulable, tr("Right.")};
        }
        if (std::ranges::none_of(std::span(painting).subspan(mistake->slot), &std::optional<TaskIndex>::has_value)) {
            const Time reached = m_text.sheet().slot * static_cast<std::int64_t>(mistake->slot);
            return {Verdict::NotProven,
                    mistake->slot == 0 ? grid->toolTip()
                                       : tr("Right up to %1. Go on from there.").arg(m_text.scene().number(reached))};
        }
        grid->markSlot(mistake->slot);
        return {Verdict::Unschedulable, m_text.reason(*mistake, painting[mistake->slot])};
    };
    connect(grid, &SlotGrid::changed, this, addQuestion("schedule", m_text.scheduleQuestion(), grid, check));
}

WorksheetPage::Feedback WorksheetPage::judgeIteration(const QString& typed) const {
    // A comma between digits could be a decimal mark, so it parts values only if no value can have decimals.
    const Tick tick = m_text.scene().timed->tick;
    const QRegularExpression gaps(tick.decimals <= 0 ? QStringLiteral("[\\s,;→]+") : QStringLiteral(",?[\\s;→]+"));
    std::vector<Decimal> values;
    for (const QString& word : typed.split(gaps, Qt::SkipEmptyParts)) {
        const std::optional<Decimal> value = parseNumber(word);
        if (!value) {
            return {Verdict::NotProven, tr("“%1” is not a number.").arg(shortened(word))};
        }
        values.push_back(*value);
    }
    const IterationCheck result = checkIteration(m_text.sheet(), values);
    switch (result.outcome) {
    case IterationCheck::Outcome::Right:
        return {Verdict::Schedulable, tr("Right.")};
    case IterationCheck::Outcome::Unfinished:
        return {Verdict::NotProven, values.empty() ? tr("Type the values with spaces between them.")
                                                   : tr("Right so far, but that is not the fixed point yet.")};
    case IterationCheck::Outcome::WrongStart:
        return {Verdict::Unschedulable, m_text.iterationReason(Time(-1))};
    case IterationCheck::Outcome::WrongStep:
        break;
    }
    return {Verdict::Unschedulable, m_text.iterationReason(tick.floor(values[result.step - 1]))};
}

void WorksheetPage::addIteration() {
    auto* box = new QWidget;
    auto* field = new QLineEdit;
    field->setObjectName("iterationValues");
    field->setAccessibleName(m_text.iterationQuestion());
    field->setPlaceholderText(tr("Type the values with spaces between them."));
    (new QHBoxLayout(box))->addWidget(field);
    box->layout()->setContentsMargins({});
    connect(field, &QLineEdit::textEdited, this,
            addQuestion("iteration", m_text.iterationQuestion(), box,
                        [this, field] { return judgeIteration(field->text()); }));
}

void WorksheetPage::addBlanks(const QString& name, const QString& question, const std::vector<Blank>& blanks) {
    if (blanks.empty()) {
        return;
    }
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    std::vector<QLineEdit*> fields;
    for (int column = 0; const Blank& blank : blanks) {
        QLabel* label = plainLabel("blank", Role::Muted);
        label->setText(blank.label);
        fields.push_back(new QLineEdit);
        fields.back()->setObjectName(name + QString::number(column + 1));
        fields.back()->setAccessibleName(blank.label);
        fields.back()->setMaximumWidth(7 * fontMetrics().height());
        grid->addWidget(label, 0, column);
        grid->addWidget(fields.back(), 1, column++);
    }
    grid->setColumnStretch(grid->columnCount(), 1);
    const auto clear = addQuestion(name, question, box, [this, blanks, fields]() -> Feedback {
        for (std::size_t index = 0; index < blanks.size(); ++index) {
            const std::optional<Decimal> value = parseNumber(fields[index]->text());
            if (value != m_text.scene().timed->tick.toDecimal(blanks[index].answer)) {
                fields[index]->setFocus();
                return value ? Feedback{Verdict::Unschedulable, blanks[index].reason()}
                             : Feedback{Verdict::NotProven, tr("Type a number for %1.").arg(blanks[index].label)};
            }
        }
        return {Verdict::Schedulable, tr("Right.")};
    });
    for (const QLineEdit* field : fields) {
        connect(field, &QLineEdit::textEdited, this, clear);
    }
}

void WorksheetPage::addVerdict() {
    auto* box = new QWidget;
    auto* yes = new QRadioButton(verdictWord(Verdict::Schedulable));
    auto* no = new QRadioButton(verdictWord(Verdict::Unschedulable));
    yes->setObjectName("schedulable");
    no->setObjectName("unschedulable");
    auto* row = new QHBoxLayout(box);
    row->setContentsMargins({});
    row->addWidget(yes);
    row->addWidget(no, 1);
    const auto clear = addQuestion("verdict", WorksheetText::verdictQuestion(), box, [this, yes, no]() -> Feedback {
        if (!yes->isChecked() && !no->isChecked()) {
            return {Verdict::NotProven, tr("Choose one of the two.")};
        }
        const bool right = yes->isChecked() == (m_text.sheet().analysis.verdict == Verdict::Schedulable);
        return {right ? Verdict::Schedulable : Verdict::Unschedulable,
                (right ? tr("Right.") : tr("Not so.")) + u' ' + m_text.verdictReason()};
    });
    connect(yes, &QRadioButton::toggled, this, clear);
    connect(no, &QRadioButton::toggled, this, clear);
}

} // namespace stepbound::app
