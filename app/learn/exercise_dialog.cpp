#include "app/learn/exercise_dialog.h"

#include "app/files/prompts.h"
#include "app/learn/worksheet_page.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"
#include "core/io/writing.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QRandomGenerator>
#include <QScreen>
#include <QScrollArea>
#include <QSpinBox>

namespace stepbound::app {
namespace {

// The sources after the topics.
constexpr int openSetSource = static_cast<int>(Topic::NonPreemptive) + 1;
constexpr int fileSource = openSetSource + 1;

QPushButton* plainButton(const char* name, const QIcon& symbol, const QString& text) {
    auto* made = new QPushButton(symbol, text);
    made->setObjectName(QLatin1String(name));
    made->setAutoDefault(false);
    return made;
}

} // namespace

ExerciseDialog::ExerciseDialog(TaskSet openSet, const Look& look, QWidget* parent)
    : QDialog(parent), m_openSet(std::move(openSet)), m_look(look), m_source(new QComboBox), m_seed(new QSpinBox),
      m_count(new QSpinBox), m_scroll(new QScrollArea), m_outcome(plainLabel("outcome")) {
    setWindowTitle(tr("Exercises"));
    m_scroll->setWidgetResizable(true);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setBackgroundRole(QPalette::Base);
    setRole(m_scroll, Role::Card);
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeChoices());
    column->addWidget(m_scroll, 1);
    column->addLayout(makeButtons());
    resize((fontMetrics().height() * QSize(66, 46)).boundedTo(screen()->availableSize() - QSize(40, 70)));
    choose();
}

QLayout* ExerciseDialog::makeChoices() {
    constexpr int largestSeed = 999'999;
    m_source->setObjectName("source");
    m_source->setAccessibleName(tr("Where the set comes from"));
    for (int index = 0; index < openSetSource; ++index) {
        m_source->addItem(topicName(static_cast<Topic>(index)));
    }
    m_source->addItems({tr("The open set"), tr("A file…")});
    m_seed->setObjectName("seed");
    m_seed->setRange(1, largestSeed);
    m_seed->setToolTip(tr("The same seed always gives the same exercise."));
    auto* seedLabel = new QLabel(tr("&Seed"));
    seedLabel->setBuddy(m_seed);
    QPushButton* another = plainButton("another", icon("random"), tr("&Another"));

    auto* row = new QHBoxLayout;
    row->addWidget(m_source);
    row->addWidget(seedLabel);
    row->addWidget(m_seed);
    row->addWidget(another);
    row->addWidget(m_outcome, 1);
    connect(m_source, &QComboBox::activated, this, &ExerciseDialog::choose);
    connect(m_seed, &QSpinBox::valueChanged, this, &ExerciseDialog::choose);
    connect(another, &QPushButton::clicked, this, [this] {
        if (topic()) {
            m_seed->setValue(QRandomGenerator::global()->bounded(1, 10'000));
        }
    });
    return row;
}

QLayout* ExerciseDialog::makeButtons() {
    constexpr int mostAtOnce = 200;
    m_count->setObjectName("count");
    m_count->setRange(1, mostAtOnce);
    m_count->setToolTip(
        tr("One sheet for each seed, counting up from the one above. Their solutions follow one table of answers."));
    auto* countLabel = new QLabel(tr("&Number of sheets"));
    countLabel->setBuddy(m_count);
    QPushButton* sheet = plainButton("saveSheet", icon("export"), tr("Save the s&heet…"));
    QPushButton* solution = plainButton("saveSolution", icon("export"), tr("Save the so&lution…"));
    QPushButton* open = plainButton("openExercise", {}, tr("&Open the set, with answers hidden"));
    QPushButton* close = plainButton("closeExercise", {}, tr("Close"));

    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{countLabel, m_count, sheet, solution}) {
        row->addWidget(widget);
    }
    row->addStretch();
    row->addWidget(open);
    row->addWidget(close);
    connect(sheet, &QPushButton::clicked, this, [this] { save(SheetKind::Questions); });
    connect(solution, &QPushButton::clicked, this, [this] { save(SheetKind::Solution); });
    connect(open, &QPushButton::clicked, this, &QDialog::accept);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    return row;
}

void ExerciseDialog::keyPressEvent(QKeyEvent* event) {
    // Enter checks an answer, and must not close the exercise.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QDialog::keyPressEvent(event);
    }
}

TaskSet ExerciseDialog::set() const {
    TaskSet named = m_exercise.set;
    named.name = m_exercise.title.toStdString();
    return named;
}

std::optional<Topic> ExerciseDialog::topic() const {
    return m_source->currentIndex() < openSetSource ? std::optional(static_cast<Topic>(m_source->currentIndex()))
                                                    : std::nullopt;
}

void ExerciseDialog::choose() {
    say({}, false);
    std::optional<Assigned> exercise;
    if (topic()) {
        exercise = Assigned::fromSeed(*topic(), m_seed->value());
    } else if (m_source->currentIndex() == fileSource) {
        exercise = fromFile();
    } else {
        exercise = {m_openSet.name.empty() ? tr("Exercise") : shortened(plain(m_openSet.name), 60), m_openSet};
    }
    if (exercise && (exercise->set.tasks.empty() || exercise->set.tasks.size() > Worksheet::mostTasks)) {
        say(tr("An exercise needs from 1 to %1 tasks.").arg(Worksheet::mostTasks), true);
    } else if (exercise) {
        present(std::move(*exercise));
    }
    m_source->setCurrentIndex(m_shownSource);
    m_seed->setEnabled(topic().has_value());
    m_count->setEnabled(topic().has_value());
}

std::optional<Assigned> ExerciseDialog::fromFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a set as an exercise"));
    try {
        if (!path.isEmpty()) {
            io::Reading reading = io::readTaskSet(io::readBytes(path));
            say(reading.remarks.empty() ? QString() : reading.remarks.front().text, false);
            return Assigned{QFileInfo(path).completeBaseName(), std::move(reading.set)};
        }
    } catch (const io::ReadError& error) {
        say(tr("%1 was not opened: %2").arg(QFileInfo(path).fileName(), error.text()), true);
    }
    return std::nullopt;
}

void ExerciseDialog::present(Assigned exercise) {
    try {
        auto page = std::make_unique<WorksheetPage>(exercise.set, m_look);
        if (m_source->currentIndex() == openSetSource) {
            emit openSetChosen();
        }
        m_scroll->setWidget(page.release());
        m_exercise = std::move(exercise);
        m_shownSource = m_source->currentIndex();
    } catch (const TimeOverflow&) {
        say(tr("The times of this set are too large."), true);
    }
}

void ExerciseDialog::save(SheetKind kind) {
    const bool solved = kind == SheetKind::Solution;
    const QString name = solved ? tr("exercise-%1-solution.pdf") : tr("exercise-%1.pdf");
    const QString path = askForFileToWrite(this, solved ? tr("Save the solution") : tr("Save the sheet"),
                                           name.arg(m_seed->value()), tr("PDF documents (*.pdf)"));
    if (path.isEmpty()) {
        return;
    }
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    std::vector exercises{m_exercise};
    for (int more = 1; topic() && more < m_count->value(); ++more) {
        exercises.push_back(Assigned::fromSeed(*topic(), m_seed->value() + more));
    }
    const std::optional<QString> failure = io::writeFile(path, renderSheets(exercises, kind));
    QGuiApplication::restoreOverrideCursor();
    say(failure ? tr("%1 was not written: %2").arg(path, *failure)
                : tr("%1 is saved.").arg(QDir::toNativeSeparators(path)),
        failure.has_value());
}

void ExerciseDialog::say(const QString& text, bool failed) {
    setRole(m_outcome, failed ? Role::Invalid : Role::Muted);
    m_outcome->setText(text);
}

} // namespace stepbound::app
