#include "app/files/import/import_questions.h"

#include "app/files/import/set_summary.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "core/io/text/code_pages.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QRadioButton>

namespace stepbound::app {
namespace {

using io::Question;

template <typename Member, typename Value>
std::function<void(io::ReadOptions&)> setting(Member member, Value value) {
    return [=](io::ReadOptions& options) { options.*member = value; };
}

void fillList(QComboBox* list, const QStringList& items, qsizetype current) {
    list->clear();
    for (const QString& item : items) {
        list->addItem(shortened(item, 60));
    }
    list->setCurrentIndex(static_cast<int>(current));
}

} // namespace

ImportQuestions::ImportQuestions(io::ReadOptions& options, TryOut tryOut)
    : m_options(options), m_tryOut(std::move(tryOut)), m_form(new QFormLayout(this)) {
    m_form->setContentsMargins({});
    m_form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    m_set = addList("set", tr("&Set or sheet"), [this](int index) {
        // What was said of one table need not hold for the next.
        m_options = {.encoding = m_options.encoding,
                     .split = m_options.split,
                     .sheet = m_options.sheet,
                     .edits = m_options.edits};
        m_raised.clear();
        m_options.joinsSets = index == m_set->count() - 1;
        m_options.set = m_options.joinsSets ? std::nullopt : std::optional<std::size_t>(index);
    });
    m_encoding =
        addList("encoding", tr("&Encoding"), [this](int index) { m_options.encoding = io::codePages().at(index); });
    m_processor =
        addList("processor", tr("&Processor"), [this](int index) { m_options.processor = m_processors.at(index); });
    addChoices();
}

void ImportQuestions::addChoices() {
    using Options = io::ReadOptions;
    addChoice(Question::Rows, tr("Rows in doubt"),
              {{"keepRows", tr("Are tasks"), setting(&Options::rows, io::DoubtfulRows::Keep)},
               {"skipRows", tr("Are left out"), setting(&Options::rows, io::DoubtfulRows::Skip)}});
    addChoice(Question::BadRow, tr("Rows that cannot be read"),
              {{"mendRows", tr("Are mended or unticked above"), setting(&Options::rows, std::nullopt)},
               {"skipBadRows", tr("Are all left out"), setting(&Options::rows, io::DoubtfulRows::Skip)}});
    addChoice(
        Question::Units, tr("Units"),
        {{"ownUnits", tr("As chosen above each column"),
          [](Options& given) { std::erase_if(given.units, [](const auto& unit) { return unit.second.empty(); }); }},
         {"sameUnits", tr("All the same"), &Options::takeNumbersAsWritten}});
    addChoice(Question::DecimalMark, tr("Decimal mark"),
              {{"point", tr("Point: 1.5"), setting(&Options::decimalMark, io::DecimalMark::Point)},
               {"comma", tr("Comma: 1,5"), setting(&Options::decimalMark, io::DecimalMark::Comma)}});
    addChoice(Question::Pairs, tr("Two numbers in a cell"),
              {{"frames", tr("Are two frames"), setting(&Options::pairs, io::PairReading::Frames)},
               {"range", tr("Are a range"), setting(&Options::pairs, io::PairReading::Range)}});
    addChoice(Question::Priority, tr("More urgent priority"),
              {{"smaller", tr("The smaller number"), setting(&Options::priority, io::UrgentPriority::Smaller)},
               {"larger", tr("The larger number"), setting(&Options::priority, io::UrgentPriority::Larger)}});
    addChoice(
        Question::Order, tr("Priority order"),
        {{"listed", tr("As listed"), setting(&Options::sort, std::nullopt)},
         {"rateMonotonic", tr("Rate-monotonic"), setting(&Options::sort, io::SortOrder::RateMonotonic)},
         {"deadlineMonotonic", tr("Deadline-monotonic"), setting(&Options::sort, io::SortOrder::DeadlineMonotonic)}});
    addChoice(Question::Arrivals, tr("Tasks with offsets"),
              {{"sporadic", tr("Sporadic: they may come later, so offsets do not count"),
                setting(&Options::arrivals, Arrivals::Sporadic)},
               {"periodic", tr("Periodic: they come exactly on time, so offsets count"),
                setting(&Options::arrivals, Arrivals::Periodic)}});
}

QComboBox* ImportQuestions::addList(const char* name, const QString& title, const std::function<void(int)>& give) {
    auto* list = new QComboBox;
    list->setObjectName(QLatin1String(name));
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    list->setPlaceholderText(tr("Choose one"));
    m_form->addRow(title, list);
    connect(list, &QComboBox::activated, this, [this, give](int index) {
        give(index);
        emit answered();
    });
    return list;
}

void ImportQuestions::addChoice(Question question, const QString& title, std::vector<Answer> answers) {
    auto* field = new QWidget;
    auto* column = new QVBoxLayout(field);
    column->setContentsMargins({});
    column->setSpacing(2);
    auto* group = new QButtonGroup(field);
    for (Answer& answer : answers) {
        answer.button = new QRadioButton(answer.text);
        answer.button->setObjectName(QLatin1String(answer.name));
        answer.button->setAccessibleDescription(title);
        column->addWidget(answer.button);
        group->addButton(answer.button);
        connect(answer.button, &QRadioButton::clicked, this, [this, give = answer.give] {
            give(m_options);
            emit answered();
        });
    }
    m_form->addRow(title, field);
    m_choices.push_back({question, field, std::move(answers)});
}

void ImportQuestions::showRow(QWidget* field, bool visible, bool isBlocking) {
    m_form->setRowVisible(field, visible);
    setRole(m_form->labelForField(field), isBlocking ? Role::Invalid : Role::Plain);
}

void ImportQuestions::refreshLists(const io::TablePreview& preview, Question blocking) {
    const qsizetype set = m_options.joinsSets ? preview.sets.size() : static_cast<qsizetype>(preview.set);
    fillList(m_set, preview.sets + QStringList{tr("All as one set")}, blocking == Question::Set ? -1 : set);
    showRow(m_set, preview.sets.size() > 1, blocking == Question::Set);
    fillList(m_encoding, io::codePages(), io::codePages().indexOf(preview.encoding));
    showRow(m_encoding, !preview.encoding.isEmpty(), false);
    m_processors = preview.processors;
    fillList(m_processor, m_processors, m_options.processor ? m_processors.indexOf(*m_options.processor) : -1);
    showRow(m_processor, m_processors.size() > 1, blocking == Question::Processor);
}

void ImportQuestions::refreshChoice(const Choice& choice, const std::optional<io::Reading>& reading) {
    constexpr qsizetype roomForNames = 36;
    QButtonGroup* group = choice.answers.front().button->group();
    QRadioButton* chosen = nullptr;
    QRadioButton* inEffect = nullptr;
    for (const Answer& answer : choice.answers) {
        io::ReadOptions options = m_options;
        answer.give(options);
        const std::optional<TaskSet> set = m_tryOut(options);
        const bool showsSet = set && choice.question != Question::Arrivals;
        answer.button->setText(showsSet ? answer.text + QStringLiteral("  →  ") +
                                              withoutMnemonic(summaryOf(*set, roomForNames))
                                        : answer.text);
        chosen = options == m_options ? answer.button : chosen;
        inEffect = inEffect == nullptr && reading && set == reading->set ? answer.button : inEffect;
    }
    group->setExclusive(false);
    for (const Answer& answer : choice.answers) {
        answer.button->setChecked(answer.button == (chosen != nullptr ? chosen : inEffect));
    }
    group->setExclusive(true);
}

void ImportQuestions::refresh(const io::TablePreview& preview, const std::optional<io::Reading>& reading,
                              Question blocking) {
    // Once every row is mended, nothing is left to choose.
    if (!m_options.rows) {
        m_raised.erase(Question::BadRow);
    }
    m_raised.insert(blocking);
    for (const io::Remark& remark : reading ? reading->remarks : std::vector<io::Remark>()) {
        m_raised.insert(remark.question);
    }
    refreshLists(preview, blocking);
    for (const Choice& choice : m_choices) {
        showRow(choice.field, hasRaised(choice.question), choice.question == blocking);
        if (hasRaised(choice.question)) {
            refreshChoice(choice, reading);
        }
    }
}

} // namespace stepbound::app
