#include "app/learn/lesson_pane.h"

#include "app/learn/lesson_player.h"
#include "app/notices/tinted_card.h"
#include "app/panels/controls.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"
#include "app/theme/widgets.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace stepbound::app {
namespace {

QLabel* richLabel(const char* name) {
    QLabel* label = plainLabel(name);
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    return label;
}

QPushButton* button(const char* name, const QString& text) {
    auto* made = new QPushButton(text);
    made->setObjectName(QLatin1String(name));
    // Enter presses it too, as it would in a dialog.
    made->setAutoDefault(true);
    return made;
}

} // namespace

LessonPane::LessonPane(LessonPlayer& player, const Theme& theme, QWidget* parent)
    : QFrame(parent), m_player(player), m_theme(theme), m_lessonTitle(new ElidedLabel(this)), m_count(new QLabel),
      m_progress(new QProgressBar), m_scroll(new QScrollArea), m_title(plainLabel("stepTitle")),
      m_text(richLabel("stepText")), m_card(new TintedCard(theme)), m_cardIcon(new IconLabel),
      m_cardTitle(plainLabel("cardTitle", Role::Heading)), m_cardText(richLabel("cardText")), m_guess(new QLineEdit),
      m_solution(button("showSolution", tr("Show me"))), m_back(button("lessonBack", tr("Back"))),
      m_restore(button("lessonRestore", tr("Reset"))), m_next(button("lessonNext", {})) {
    setObjectName(QStringLiteral("lesson"));
    setAccessibleName(tr("Lesson"));
    setRole(this, Role::Card);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(4);
    m_progress->setAccessibleName(tr("Progress through the lesson"));
    m_scroll->setObjectName(QStringLiteral("lessonScroll"));
    m_scroll->setAccessibleName(tr("Text of the step"));
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setWidgetResizable(true);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setWidget(makePage());
    m_scroll->installEventFilter(this);
    // Queued, since a text's height is only known once the layout has run.
    connect(m_scroll->verticalScrollBar(), &QScrollBar::rangeChanged, this, &LessonPane::shrinkText,
            Qt::QueuedConnection);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 6, 10, 10);
    column->setSpacing(6);
    column->addLayout(makeHeader());
    column->addWidget(m_progress);
    column->addWidget(m_scroll, 1);
    column->addLayout(makeButtons());

    connect(&player, &LessonPlayer::moved, this, &LessonPane::showStep);
    connect(&player, &LessonPlayer::progressed, this, &LessonPane::refresh);
    connect(&theme, &Theme::changed, this, &LessonPane::refresh);
    hide();
}

QLayout* LessonPane::makeHeader() {
    QToolButton* close = iconButton("close", tr("Close the lesson, and go back to your own set"), this);
    close->setObjectName(QStringLiteral("closeLesson"));
    connect(close, &QToolButton::clicked, this, &LessonPane::closeRequested);
    m_lessonTitle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setRole(m_lessonTitle, Role::Muted);
    setRole(m_count, Role::Muted);
    auto* row = new QHBoxLayout;
    row->addWidget(m_lessonTitle, 1);
    row->addWidget(m_count);
    row->addWidget(close);
    return row;
}

QWidget* LessonPane::makePage() {
    fillCard();
    auto* page = new QWidget;
    page->setObjectName(QStringLiteral("lessonPage"));
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 4, 4, 0);
    column->setSpacing(10);
    column->addWidget(m_title);
    column->addWidget(m_text);
    column->addWidget(m_card);
    column->addStretch(1);
    return page;
}

void LessonPane::fillCard() {
    m_guess->setObjectName(QStringLiteral("guess"));
    m_guess->setAccessibleName(tr("Your prediction"));
    m_guess->setPlaceholderText(tr("Your prediction, as a number"));
    m_guess->setValidator(
        new QRegularExpressionValidator(QRegularExpression("-?[0-9]{0,15}([.,][0-9]{0,15})?"), m_guess));
    connect(m_guess, &QLineEdit::returnPressed, this, &LessonPane::goOn, Qt::QueuedConnection);
    connect(m_solution, &QPushButton::clicked, &m_player, &LessonPlayer::showSolution);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_cardIcon);
    heading->addWidget(m_cardTitle, 1);
    heading->addWidget(m_solution);
    auto* column = new QVBoxLayout(m_card);
    column->setContentsMargins(10, 8, 10, 10);
    column->setSpacing(6);
    column->addLayout(heading);
    column->addWidget(m_cardText);
    column->addWidget(m_guess);
}

QLayout* LessonPane::makeButtons() {
    setRole(m_next, Role::Primary);
    m_back->setToolTip(tr("The step before (Page Up)"));
    m_next->setToolTip(tr("Go on (Page Down)"));
    m_restore->setToolTip(tr("Go back to the lesson's own numbers"));
    connect(m_back, &QPushButton::clicked, this, &LessonPane::goBack);
    connect(m_restore, &QPushButton::clicked, this, [this] { m_player.restore(); });
    connect(m_next, &QPushButton::clicked, this, &LessonPane::goOn);
    auto* row = new QHBoxLayout;
    row->addWidget(m_back);
    row->addWidget(m_restore);
    row->addStretch();
    row->addWidget(m_next);
    return row;
}

void LessonPane::goOn() {
    if (m_player.awaitsPrediction()) {
        m_player.reveal();
    } else if (m_player.atLastStep()) {
        emit completed();
    } else {
        m_player.goTo(m_player.index() + 1);
    }
}

void LessonPane::goBack() {
    if (m_player.index() > 0) {
        m_player.goTo(m_player.index() - 1);
    }
}

void LessonPane::showStep() {
    setVisible(m_player.playing());
    if (!m_player.playing()) {
        return;
    }
    const auto steps = static_cast<int>(m_player.lesson().steps.size());
    const int number = static_cast<int>(m_player.index()) + 1;
    m_lessonTitle->setText(m_player.lesson().heading.title);
    m_lessonTitle->setToolTip(plainToolTip(m_lessonTitle->text()));
    m_count->setText(tr("%1 of %2").arg(number).arg(steps));
    m_progress->setRange(0, steps);
    m_progress->setValue(number);
    m_title->setText(m_player.step().title);
    m_back->setEnabled(number > 1);
    m_guess->clear();
    m_scroll->verticalScrollBar()->setValue(0);
    refresh();
    // Projected, the arrow keys must not end up in the field.
    (m_player.awaitsPrediction() && m_theme.look().scale == 1 ? static_cast<QWidget*>(m_guess) : m_next)->setFocus();
}

void LessonPane::refresh() {
    if (!m_player.playing()) {
        return;
    }
    const LessonStep& step = m_player.step();
    const bool asks = m_player.awaitsPrediction();
    if (m_guess->hasFocus() && !asks) {
        m_next->setFocus();
    }
    QString text = step.text;
    if (m_player.edited() && !step.challenge) {
        text += QStringLiteral("<p><i>%1</i></p>")
                    .arg(m_player.textIsCurrent()
                             ? tr("Your changes are kept, but the words were written for the lesson's own set.")
                             : tr("This text is about the set before your changes."));
    }
    m_text->setText(text);
    m_text->setHidden(text.isEmpty());
    m_card->setVisible(step.challenge || step.prediction);
    m_guess->setVisible(asks);
    m_solution->setVisible(step.challenge && step.challenge->solution && !m_player.goalReached());
    m_restore->setVisible(m_player.edited());
    const QString onwards = m_hasSequel ? tr("Next lesson") : tr("Finish");
    m_next->setText(asks ? tr("Reveal") : (m_player.atLastStep() ? onwards : tr("Next")));
    if (step.challenge) {
        showChallenge();
    } else if (step.prediction) {
        showPrediction();
    }
    restoreTextSize();
}

bool LessonPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        restoreTextSize();
    }
    return false;
}

void LessonPane::restoreTextSize() {
    if (std::exchange(m_shrunkBy, 0) > 0) {
        m_scroll->widget()->setStyleSheet({});
    }
}

void LessonPane::shrinkText() {
    constexpr double smallest = 0.7;
    const int usual = QFontInfo(m_theme.look().font()).pixelSize();
    if (m_theme.look().scale > 1 && m_scroll->verticalScrollBar()->maximum() > 0 &&
        usual - m_shrunkBy - 1 >= smallest * usual) {
        m_scroll->widget()->setStyleSheet(
            QStringLiteral("#stepText, #cardText { font-size: %1px; }").arg(usual - ++m_shrunkBy));
    }
}

void LessonPane::showChallenge() {
    const Challenge& challenge = *m_player.step().challenge;
    const bool reached = m_player.goalReached();
    m_card->setTint(reached ? std::optional(Verdict::Schedulable) : std::nullopt);
    m_cardIcon->setIcon(reached ? verdictIcon(Verdict::Schedulable, m_theme.look())
                                : icon("edit", m_theme.look().accent));
    m_cardTitle->setText(reached ? tr("That's it") : tr("Try it"));
    m_cardText->setText(reached ? challenge.text + challenge.done : challenge.text);
}

void LessonPane::showPrediction() {
    const Prediction& prediction = *m_player.step().prediction;
    if (m_player.awaitsPrediction()) {
        m_card->setTint({});
        m_cardIcon->setIcon(icon("hidden", m_theme.look().accent));
        m_cardTitle->setText(tr("Predict"));
        m_cardText->setText(prediction.question);
        return;
    }
    const std::optional<Decimal> guess = parseNumber(m_guess->text());
    const QString answer = number(prediction.answer);
    const bool right = guess == prediction.answer;
    m_card->setTint(guess ? std::optional(right ? Verdict::Schedulable : Verdict::NotProven) : std::nullopt);
    m_cardIcon->setIcon(right ? verdictIcon(Verdict::Schedulable, m_theme.look())
                              : icon("info", m_theme.look().accent));
    if (!guess) {
        m_cardTitle->setText(tr("The answer is %1").arg(answer));
    } else {
        m_cardTitle->setText(right ? tr("Right: it is %1").arg(answer)
                                   : tr("It is %1, not %2").arg(answer, number(*guess)));
    }
    m_cardText->setText(prediction.question + prediction.explanation);
}

} // namespace stepbound::app
