#include "app/files/import/import_dialog.h"

#include "app/files/import/import_questions.h"
#include "app/files/import/import_sheet.h"
#include "app/files/import/set_summary.h"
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
namespace {

/// Warnings, notes, and then all that is not used.
QString remarksOn(const io::Reading& reading) {
    QStringList warnings;
    QStringList notes;
    for (const io::Remark& remark : reading.remarks) {
        remark.weight == io::Remark::Weight::Warning ? warnings << ImportDialog::tr("Warning: %1").arg(remark.text)
                                                     : notes << ImportDialog::tr("Note: %1").arg(remark.text);
    }
    QStringList harmless;
    for (const io::Unused& unused : reading.unused) {
        (unused.isHarmless ? harmless : warnings) << ImportDialog::tr("Not used: %1").arg(io::describe(unused));
    }
    return (warnings + notes + harmless).join(u'\n');
}

} // namespace

ImportDialog::ImportDialog(io::Source& source, const QString& title, Purpose purpose, QWidget* parent)
    : QDialog(parent), m_source(source) {
    io::TriedReading first = source.tryOut(m_options);
    const bool isTable = first.preview.rowCount() > 0;
    if (!isTable && first.refusal) {
        // With no cells there is nothing to mend.
        throw io::ReadError(*first.refusal);
    }
    setWindowTitle(title);
    m_sheet = new ImportSheet(m_options);
    m_set = new SetSummary;
    m_questions = new ImportQuestions(m_options, [this](const io::ReadOptions& options) { return tryOut(options); });
    m_symbol = new IconLabel;
    m_outcome = plainLabel("importOutcome", Role::Heading);
    m_unused = plainLabel("importUnused", Role::Heading);
    m_remarks = new QPlainTextEdit;
    m_remarks->setObjectName(QStringLiteral("importRemarks"));
    m_remarks->setAccessibleName(tr("Remarks"));
    m_remarks->setReadOnly(true);
    m_remarks->setTabChangesFocus(true);
    connect(m_sheet, &ImportSheet::mended, this, &ImportDialog::read);
    connect(m_sheet, &ImportSheet::startedAgain, this, [this] {
        m_questions->forget();
        read();
    });
    connect(m_questions, &ImportQuestions::answered, this, &ImportDialog::read);
    makeButtons(purpose);
    layOut(isTable);
    present(std::move(first));
    m_sheet->focusCells();
}

void ImportDialog::layOut(bool isTable) {
    auto* column = new QVBoxLayout(this);
    column->setSpacing(8);
    QLabel* advice = plainLabel("importAdvice");
    advice->setText(tr("Say above each column what it holds; for a rate, choose Period and Hz. Tinted cells are used, "
                       "and hatched ones are not. Double-click a cell to retype it."));
    column->addWidget(advice);
    column->addWidget(m_sheet, 5);
    advice->setVisible(isTable);
    m_sheet->setVisible(isTable);
    auto* outcome = new QGridLayout;
    outcome->setVerticalSpacing(2);
    outcome->addWidget(m_symbol, 0, 0);
    outcome->addWidget(m_outcome, 0, 1);
    outcome->addWidget(m_unused, 1, 1);
    outcome->setColumnStretch(1, 1);
    column->addLayout(outcome);
    column->addWidget(m_questions);
    auto* results = new QHBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{m_set, m_remarks}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        part->setMinimumHeight(fontMetrics().height() * 6);
        results->addWidget(part, 1);
    }
    column->addLayout(results, 2);
    column->addWidget(m_buttons);
    resize((fontMetrics().height() * (isTable ? QSize(72, 48) : QSize(56, 22)))
               .boundedTo(screen()->availableSize() * 0.9));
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
        return m_source.size() > largest ? std::nullopt : std::optional(m_source.read(options).set);
    } catch (const io::ReadError&) {
        return std::nullopt;
    }
}

void ImportDialog::present(io::TriedReading tried) {
    constexpr qsizetype roomForNames = 90;
    m_reading = std::move(tried.reading);
    m_header = tried.preview.header;
    m_roles = tried.preview.roles;
    m_outcome->setText(m_reading ? summaryOf(m_reading->set, roomForNames)
                                 : tr("Not readable yet: %1").arg(shortened(tried.refusal->text(), 400)));
    setRole(m_outcome, m_reading ? Role::Heading : Role::Invalid);
    m_symbol->setIcon(icon(m_reading ? QStringLiteral("info") : QStringLiteral("warning")));
    const QString unused = m_reading ? io::labelsOf(m_reading->unused) : QString();
    m_unused->setText(tr("Not used: %1").arg(unused));
    m_unused->setHidden(unused.isEmpty());
    m_questions->refresh(tried.preview, m_reading, tried.refusal ? tried.refusal->question : io::Question::None);
    // Without a header, only the user can say that a column holds microseconds or rates.
    const bool showsUnits = m_questions->hasRaised(io::Question::Units) ||
                            m_questions->hasRaised(io::Question::MissingUnit) || !m_options.columns.empty() ||
                            !m_options.units.empty();
    m_sheet->refresh(std::move(tried.preview), showsUnits);
    m_set->showSet(m_reading ? &m_reading->set : nullptr);
    m_remarks->setPlainText(m_reading ? remarksOn(*m_reading) : QString());
    for (QAbstractButton* button : m_buttons->buttons()) {
        button->setEnabled(m_reading || m_buttons->buttonRole(button) != QDialogButtonBox::AcceptRole);
    }
}

void ImportDialog::applyPolicy(TaskSet& set) const {
    const auto states = [this](io::ColumnRole role) {
        return m_reading->kind != io::InputKind::Table || std::ranges::count(m_roles, role) > 0;
    };
    const TaskSet& read = m_reading->set;
    set.scheduler = states(io::ColumnRole::Scheduler) ? read.scheduler : set.scheduler;
    set.protocol = states(io::ColumnRole::Protocol) ? read.protocol : set.protocol;
    set.arrivals = states(io::ColumnRole::Arrivals) || m_questions->hasRaised(io::Question::Arrivals) ? read.arrivals
                                                                                                      : set.arrivals;
}

} // namespace stepbound::app
