#include "app/files/import_dialog.h"

#include "app/editor/fields.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace stepbound::app {
namespace {

/// In the order of io::ColumnRole.
QStringList roleNames() {
    return {ImportDialog::tr("Skip"),       ImportDialog::tr("Task"),      ImportDialog::tr("Frame"),
            fieldLabel(Field::Wcet),        fieldLabel(Field::Deadline),   fieldLabel(Field::Separation),
            fieldLabel(Field::Offset),      ImportDialog::tr("Priority"),  fieldLabel(Field::Jitter),
            fieldLabel(Field::Blocking),    ImportDialog::tr("Processor"), ImportDialog::tr("Frame order"),
            ImportDialog::tr("Next frames")};
}

constexpr std::size_t mostRowsShown = 100;
constexpr qsizetype mostColumnsShown = 64;

/// The first entry of each box leaves the question open.
template <typename Answer>
std::optional<Answer> answerAt(int index) {
    return index <= 0 ? std::nullopt : std::optional(static_cast<Answer>(index - 1));
}

} // namespace

ImportDialog::ImportDialog(QByteArray bytes, const QString& title, Purpose purpose, QWidget* parent)
    : QDialog(parent), m_bytes(std::move(bytes)), m_kind(io::kindOf(m_bytes)) {
    const bool isTable = m_kind == io::InputKind::Table;
    const io::TablePreview preview = isTable ? io::previewTable(m_bytes) : io::TablePreview();
    setWindowTitle(title);
    m_symbol = new IconLabel;
    m_outcome = plainLabel("importOutcome", Role::Heading);
    m_remarks = new QPlainTextEdit;
    m_remarks->setObjectName(QStringLiteral("importRemarks"));
    m_remarks->setAccessibleName(tr("Remarks"));
    m_remarks->setReadOnly(true);
    m_remarks->setTabChangesFocus(true);
    m_remarks->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    if (isTable) {
        column->addWidget(
            new QLabel(tr("Check what each column holds. Rows that share a task's name are its frames.")));
        column->addWidget(makeTable(preview), 3);
    }
    m_questions = makeQuestions();
    column->addLayout(m_questions);
    auto* outcome = new QHBoxLayout;
    outcome->addWidget(m_symbol);
    outcome->addWidget(m_outcome, 1);
    column->addLayout(outcome);
    column->addWidget(m_remarks, 1);
    makeButtons(purpose);
    column->addWidget(m_buttons);
    resize(fontMetrics().height() * (isTable ? QSize(64, 40) : QSize(44, 20)));
    listProcessors();
    read();
}

QWidget* ImportDialog::makeTable(const io::TablePreview& preview) {
    const auto rows = static_cast<int>(std::min(preview.rows.size(), mostRowsShown));
    const auto columns = static_cast<int>(std::min<qsizetype>(std::ssize(preview.columns), mostColumnsShown));
    auto* table = new QTableWidget(rows + 1, columns);
    table->setAccessibleName(tr("The table as it was read"));
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setFocusPolicy(Qt::NoFocus);
    table->setTabKeyNavigation(false);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 8 / 5);
    table->setRowHeight(0, fontMetrics().height() * 2);
    for (int column = 0; column < columns; ++column) {
        const QString heading =
            preview.header.isEmpty() ? tr("Column %1").arg(column + 1) : preview.header.value(column);
        table->setHorizontalHeaderItem(column, new QTableWidgetItem(shortened(heading)));
        auto* role = new QComboBox;
        role->setObjectName(QStringLiteral("role%1").arg(column + 1));
        role->setAccessibleName(tr("Role of column %1").arg(column + 1));
        role->addItems(roleNames());
        role->setMaxVisibleItems(role->count());
        role->setCurrentIndex(static_cast<int>(preview.columns[column]));
        connect(role, &QComboBox::activated, this, &ImportDialog::takeRoles);
        table->setCellWidget(0, column, role);
        table->setColumnWidth(column, role->sizeHint().width());
        m_roles.push_back(role);
        for (int row = 0; row < rows; ++row) {
            table->setItem(row + 1, column, new QTableWidgetItem(shortened(preview.rows[row].value(column), 40)));
        }
    }
    return table;
}

QFormLayout* ImportDialog::makeQuestions() {
    m_priority = new QComboBox;
    m_decimalMark = new QComboBox;
    m_processor = new QComboBox;
    m_priority->setObjectName(QStringLiteral("priority"));
    m_decimalMark->setObjectName(QStringLiteral("decimalMark"));
    m_processor->setObjectName(QStringLiteral("processor"));
    m_priority->addItems({tr("Not stated"), tr("The smaller number"), tr("The larger number")});
    m_decimalMark->addItems({tr("As the numbers show"), tr("Point: 1.5"), tr("Comma: 1,5")});
    m_processor->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_priority, &QComboBox::activated, this, [this](int index) {
        m_options.priority = answerAt<io::UrgentPriority>(index);
        read();
    });
    connect(m_decimalMark, &QComboBox::activated, this, [this](int index) {
        m_options.decimalMark = answerAt<io::DecimalMark>(index);
        read();
    });
    connect(m_processor, &QComboBox::activated, this, [this](int index) {
        m_options.processor = index > 0 ? std::optional(m_processor->itemText(index)) : std::nullopt;
        read();
    });
    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    form->addRow(tr("More &urgent priority"), m_priority);
    form->addRow(tr("&Decimal mark"), m_decimalMark);
    form->addRow(tr("&Processor"), m_processor);
    return form;
}

void ImportDialog::makeButtons(Purpose purpose) {
    m_buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* main = m_buttons->addButton(purpose == Purpose::Open ? tr("&Import") : tr("&Replace the tasks"),
                                             QDialogButtonBox::AcceptRole);
    main->setObjectName(QStringLiteral("import"));
    main->setDefault(true);
    if (purpose == Purpose::Paste) {
        QPushButton* append = m_buttons->addButton(tr("&Add to the tasks"), QDialogButtonBox::AcceptRole);
        append->setObjectName(QStringLiteral("append"));
        connect(m_buttons, &QDialogButtonBox::clicked, this,
                [this, append](const QAbstractButton* button) { m_appends = button == append; });
    }
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void ImportDialog::takeRoles() {
    m_options.columns = io::previewTable(m_bytes).columns;
    for (std::size_t column = 0; column < m_roles.size(); ++column) {
        m_options.columns[column] = static_cast<io::ColumnRole>(m_roles[column]->currentIndex());
    }
    listProcessors();
    read();
}

void ImportDialog::listProcessors() {
    QStringList processors;
    try {
        processors = m_kind == io::InputKind::Table ? io::previewTable(m_bytes, m_options).processors : QStringList();
    } catch (const io::ReadError&) {
        // read() says why.
        processors.clear();
    }
    if (m_options.processor && !processors.contains(*m_options.processor)) {
        m_options.processor.reset();
    }
    m_processor->clear();
    m_processor->addItem(tr("Choose one"));
    m_processor->addItems(processors);
    m_processor->setCurrentIndex(m_options.processor ? static_cast<int>(processors.indexOf(*m_options.processor)) + 1
                                                     : 0);
}

void ImportDialog::read() {
    std::vector<io::Question> open;
    QStringList remarks;
    m_reading.reset();
    try {
        m_reading = io::readTaskSet(m_bytes, m_options);
        QStringList names;
        for (const Task& task : m_reading->set.tasks) {
            names << plain(task.name);
        }
        m_outcome->setText(tr("Tasks: %1. From the highest priority down: %2")
                               .arg(QString::number(names.size()), shortened(names.join(u", "), 90)));
        for (const io::Remark& remark : m_reading->remarks) {
            remarks
                << (remark.weight == io::Remark::Weight::Warning ? tr("Warning: %1") : tr("Note: %1")).arg(remark.text);
            open.push_back(remark.weight == io::Remark::Weight::Warning ? remark.question : io::Question::None);
        }
    } catch (const io::ReadError& error) {
        m_outcome->setText(tr("Not readable yet: %1").arg(shortened(error.text(), 400)));
        open.push_back(error.question);
    }
    setRole(m_outcome, m_reading ? Role::Heading : Role::Invalid);
    m_symbol->setIcon(icon(m_reading ? QStringLiteral("info") : QStringLiteral("warning")));
    m_remarks->setPlainText(remarks.join(u'\n'));
    m_remarks->setHidden(remarks.isEmpty());
    for (QAbstractButton* button : m_buttons->buttons()) {
        button->setEnabled(m_reading || m_buttons->buttonRole(button) != QDialogButtonBox::AcceptRole);
    }
    highlight(open);
}

void ImportDialog::highlight(const std::vector<io::Question>& open) {
    const auto asked = [&](io::Question question) { return std::ranges::find(open, question) != open.end(); };
    const auto offer = [&](QComboBox* box, io::Question question, bool matters) {
        m_questions->setRowVisible(box, matters || asked(question) || box->currentIndex() > 0);
        setRole(box, asked(question) ? Role::Invalid : Role::Plain);
    };
    const bool hasPriorities = std::ranges::any_of(m_roles, [](const QComboBox* role) {
        return role->currentIndex() == static_cast<int>(io::ColumnRole::Priority);
    });
    offer(m_priority, io::Question::Priority, hasPriorities);
    offer(m_decimalMark, io::Question::DecimalMark, false);
    offer(m_processor, io::Question::Processor, m_processor->count() > 2);
}

} // namespace stepbound::app
