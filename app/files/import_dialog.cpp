#include "app/files/import_dialog.h"

#include "app/files/import_questions.h"
#include "app/files/import_table.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QVBoxLayout>

namespace stepbound::app {

ImportDialog::ImportDialog(QByteArray bytes, const QString& title, Purpose purpose, QWidget* parent)
    : QDialog(parent), m_bytes(std::move(bytes)), m_preview(io::previewTable(m_bytes)) {
    const bool isTable = !m_preview.rows.empty();
    if (!isTable) {
        // With no cells there is nothing to ask, so a refusal is final.
        io::readTaskSet(m_bytes);
    }
    setWindowTitle(title);
    m_table = new ImportTable(m_options);
    m_questions = new ImportQuestions(m_options, [this](const io::ReadOptions& options) { return tryOut(options); });
    m_symbol = new IconLabel;
    m_outcome = plainLabel("importOutcome", Role::Heading);
    m_remarks = new QPlainTextEdit;
    m_remarks->setObjectName(QStringLiteral("importRemarks"));
    m_remarks->setAccessibleName(tr("Remarks"));
    m_remarks->setReadOnly(true);
    m_remarks->setTabChangesFocus(true);
    m_remarks->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_remarks->setMinimumHeight(fontMetrics().height() * 5);
    connect(m_table, &ImportTable::chosen, this, &ImportDialog::read);
    connect(m_questions, &ImportQuestions::answered, this, &ImportDialog::read);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    auto* advice = new QLabel(tr("Check what each column holds."));
    column->addWidget(advice);
    column->addWidget(m_table, 3);
    advice->setVisible(isTable);
    m_table->setVisible(isTable);
    auto* outcome = new QHBoxLayout;
    outcome->addWidget(m_symbol);
    outcome->addWidget(m_outcome, 1);
    column->addLayout(outcome);
    column->addWidget(m_questions);
    column->addWidget(m_remarks, 1);
    makeButtons(purpose);
    column->addWidget(m_buttons);
    resize((fontMetrics().height() * (isTable ? QSize(64, 44) : QSize(44, 20)))
               .boundedTo(screen()->availableSize() * 0.9));
    read();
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

std::optional<TaskSet> ImportDialog::tryOut(const io::ReadOptions& options) const {
    // Each answer is a reading of its own, which a large input cannot afford.
    constexpr qsizetype largest = 50'000;
    try {
        return m_bytes.size() > largest ? std::nullopt : std::optional(io::readTaskSet(m_bytes, options).set);
    } catch (const io::ReadError&) {
        return std::nullopt;
    }
}

void ImportDialog::read() {
    constexpr qsizetype roomForNames = 90;
    io::Question blocking = io::Question::None;
    QStringList warnings;
    QStringList notes;
    m_reading.reset();
    try {
        m_preview = io::previewTable(m_bytes, m_options);
        m_reading = io::readTaskSet(m_bytes, m_options);
        m_outcome->setText(summaryOf(m_reading->set, roomForNames));
        for (const io::Remark& remark : m_reading->remarks) {
            remark.weight == io::Remark::Weight::Warning ? warnings << tr("Warning: %1").arg(remark.text)
                                                         : notes << tr("Note: %1").arg(remark.text);
        }
    } catch (const io::ReadError& error) {
        m_outcome->setText(tr("Not readable yet: %1").arg(shortened(error.text(), 400)));
        blocking = error.question;
    }
    m_questions->refresh(m_preview, m_reading, blocking);
    m_table->refresh(m_preview, m_reading ? m_reading->converted : io::ConvertedCells(),
                     m_questions->hasRaised(io::Question::Units));
    setRole(m_outcome, m_reading ? Role::Heading : Role::Invalid);
    m_symbol->setIcon(icon(m_reading ? QStringLiteral("info") : QStringLiteral("warning")));
    m_remarks->setPlainText((warnings + notes).join(u'\n'));
    m_remarks->setHidden(m_remarks->document()->isEmpty());
    for (QAbstractButton* button : m_buttons->buttons()) {
        button->setEnabled(m_reading || m_buttons->buttonRole(button) != QDialogButtonBox::AcceptRole);
    }
}

void ImportDialog::applyPolicy(TaskSet& set) const {
    const auto states = [this](io::ColumnRole role) {
        return m_reading->kind != io::InputKind::Table || std::ranges::count(m_preview.columns, role) > 0;
    };
    const TaskSet& read = m_reading->set;
    set.scheduler = states(io::ColumnRole::Scheduler) ? read.scheduler : set.scheduler;
    set.protocol = states(io::ColumnRole::Protocol) ? read.protocol : set.protocol;
    set.arrivals = states(io::ColumnRole::Arrivals) || m_questions->hasRaised(io::Question::Arrivals) ? read.arrivals
                                                                                                      : set.arrivals;
}

} // namespace stepbound::app
