#include "app/learn/exercise_dialog.h"

#include "app/files/prompts.h"
#include "app/report/exercise_sheet.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"
#include "core/io/writing.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

namespace stepbound::app {
namespace {

QString tableRow(const QStringList& cells, const char* tag) {
    QString row;
    for (const QString& cell : cells) {
        row += QStringLiteral("<%1 align='center'>%2</%1>").arg(QLatin1String(tag), cell.toHtmlEscaped());
    }
    return QStringLiteral("<tr>%1</tr>").arg(row);
}

} // namespace

ExerciseDialog::ExerciseDialog(QWidget* parent)
    : QDialog(parent), m_seed(new QSpinBox), m_table(new QLabel), m_outcome(plainLabel("outcome")) {
    constexpr int largestSeed = 999'999;
    setWindowTitle(tr("Exercise sheet"));
    QLabel* purpose = plainLabel("purpose");
    purpose->setText(tr("Five questions on a set that is small enough to work by hand: two MRBFs, the iteration, a "
                        "schedule and the verdict. The same seed always gives the same exercise."));
    m_seed->setObjectName(QStringLiteral("seed"));
    m_seed->setRange(1, largestSeed);
    m_table->setTextFormat(Qt::RichText);
    m_table->setMargin(6);
    setRole(m_table, Role::Card);
    auto* seedLabel = new QLabel(tr("&Seed"));
    seedLabel->setBuddy(m_seed);
    auto* another = new QPushButton(icon("random"), tr("&Another"));
    auto* sheet = new QPushButton(icon("export"), tr("Save the s&heet…"));
    auto* solution = new QPushButton(icon("export"), tr("Save the so&lution…"));
    sheet->setObjectName(QStringLiteral("saveSheet"));
    solution->setObjectName(QStringLiteral("saveSolution"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* open = buttons->addButton(tr("&Open the set, with answers hidden"), QDialogButtonBox::AcceptRole);
    open->setObjectName(QStringLiteral("openExercise"));

    auto* seedRow = new QHBoxLayout;
    seedRow->addWidget(seedLabel);
    seedRow->addWidget(m_seed, 1);
    seedRow->addWidget(another);
    auto* saveRow = new QHBoxLayout;
    saveRow->addWidget(sheet);
    saveRow->addWidget(solution);
    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addWidget(purpose);
    column->addLayout(seedRow);
    column->addWidget(m_table);
    column->addLayout(saveRow);
    column->addWidget(m_outcome);
    column->addWidget(buttons);
    sheet->setDefault(true);

    connect(m_seed, &QSpinBox::valueChanged, this, &ExerciseDialog::preview);
    connect(another, &QPushButton::clicked, this,
            [this] { m_seed->setValue(QRandomGenerator::global()->bounded(1, 10'000)); });
    connect(sheet, &QPushButton::clicked, this, [this] { save(SheetKind::Questions); });
    connect(solution, &QPushButton::clicked, this, [this] { save(SheetKind::Solution); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    preview();
}

TaskSet ExerciseDialog::set() const {
    TaskSet named = m_exercise.set;
    named.name = exerciseTitle(m_exercise).toStdString();
    return named;
}

void ExerciseDialog::preview() {
    m_exercise = exerciseFrom(m_seed->value());
    QString rows = tableRow({tr("Task"), tr("Frame"), tr("WCET (C)"), tr("Deadline (D)"), tr("Separation (T)")}, "th");
    for (const Task& task : m_exercise.set.tasks) {
        for (const Frame& frame : task.frames) {
            rows += tableRow({plain(task.name), plain(frame.name), number(frame.wcet),
                              number(frame.effectiveDeadline()), number(frame.separation)},
                             "td");
        }
    }
    m_table->setText(QStringLiteral("<table width='100%' cellspacing='0' cellpadding='4'>%1</table>").arg(rows));
    m_outcome->clear();
}

void ExerciseDialog::save(SheetKind kind) {
    const bool solved = kind == SheetKind::Solution;
    const QString name = solved ? tr("exercise-%1-solution.pdf") : tr("exercise-%1.pdf");
    const QString path = askForFileToWrite(this, solved ? tr("Save the solution") : tr("Save the sheet"),
                                           name.arg(m_exercise.seed), tr("PDF documents (*.pdf)"));
    if (path.isEmpty()) {
        return;
    }
    const std::optional<QString> failure = io::writeFile(path, renderSheet(m_exercise, kind));
    const QString file = QFileInfo(path).fileName();
    setRole(m_outcome, failure ? Role::Invalid : Role::Muted);
    m_outcome->setText(failure ? tr("%1 was not written: %2").arg(file, *failure) : tr("%1 is saved.").arg(file));
}

} // namespace stepbound::app
