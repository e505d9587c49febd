#include "app/panels/iteration_stepper.h"

#include "app/document/view_state.h"
#include "app/export/tex_text.h"
#include "app/panels/controls.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QEvent>
#include <QGuiApplication>
#include <QListWidget>
#include <QMenu>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace stepbound::app {
namespace {

/// Shortens a chain of equalities by whole links, so that its result stays and no number is cut in two.
class EquationDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        constexpr int margins = 10;
        const QString equals = QStringLiteral(" = ");
        QStringList links = option->text.split(equals);
        while (links.size() > 2 &&
               option->fontMetrics.horizontalAdvance(option->text) > option->rect.width() - margins) {
            links.removeAt(1);
            option->text = links.join(equals);
        }
    }
};

} // namespace

void concealLaterSteps(QStringList& lines, std::size_t stepsDone) {
    for (auto line = static_cast<qsizetype>(stepsDone) + 1; line < lines.size(); ++line) {
        lines[line] = QStringLiteral("•••");
    }
}

IterationStepper::IterationStepper(ViewState& state, QWidget* parent)
    : QWidget(parent), m_state(state), m_first(iconButton("first", tr("Back to the start"), this)),
      m_back(iconButton("previous", tr("One step back"), this)), m_play(iconButton("play", tr("Play or pause"), this)),
      m_forward(iconButton("next", tr("One step forward"), this)),
      m_last(iconButton("last", tr("On to the end"), this)), m_copy(iconButton("copy", tr("Copy these lines"), this)),
      m_equation(new ElidedLabel(this)), m_list(new QListWidget(this)) {
    m_first->setObjectName("firstStep");
    m_back->setObjectName("previousStep");
    m_play->setObjectName("playSteps");
    m_forward->setObjectName("nextStep");
    m_last->setObjectName("lastStep");
    m_list->setObjectName("iterations");
    m_list->setAccessibleName(tr("Iterations"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setUniformItemSizes(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setItemDelegate(new EquationDelegate(m_list));

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    for (QToolButton* button : {m_first, m_back, m_play, m_forward, m_last}) {
        buttons->addWidget(button);
    }
    buttons->addSpacing(8);
    buttons->addWidget(m_equation, 1);

    m_copy->setObjectName("copySteps");
    m_copy->setMenu(new QMenu(m_copy));
    m_copy->setPopupMode(QToolButton::InstantPopup);
    m_copy->menu()->addAction(tr("Copy as &text"), this,
                              [this] { QGuiApplication::clipboard()->setText(ungrouped(m_lines.join(u'\n'))); });
    m_copy->menu()->addAction(tr("Copy as &LaTeX"), this,
                              [this] { QGuiApplication::clipboard()->setText(texEquations(m_lines)); });
    buttons->addWidget(m_copy);
    QBoxLayout* layout = columnIn(this);
    layout->setSpacing(2);
    layout->addLayout(buttons);
    layout->addWidget(m_list);

    connect(m_first, &QToolButton::clicked, this, [this] { setSteps(0); });
    connect(m_back, &QToolButton::clicked, this, &IterationStepper::stepBack);
    connect(m_play, &QToolButton::clicked, this, &IterationStepper::togglePlay);
    connect(m_forward, &QToolButton::clicked, this, &IterationStepper::stepForward);
    connect(m_last, &QToolButton::clicked, this, [this] { stepTo(count()); });
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) { stepTo(row + 1); });
    connect(&m_player, &QTimer::timeout, this, [this] { moveTo(done() + 1); });
    connect(&state, &ViewState::answersHiddenChanged, this, [this] { setSteps({}); });
    connect(&state.document(), &Document::setChanged, this, [this] {
        if (m_state.answersHidden()) {
            setSteps(0);
        }
    });
    setSteps({});
}

void IterationStepper::setLines(const QStringList& lines) {
    if (lines != m_lines) {
        m_lines = lines;
        const QSignalBlocker quiet(m_list);
        m_equation->setText(lines.value(0));
        m_list->clear();
        m_list->addItems(lines.mid(1));
        refresh();
    }
}

void IterationStepper::setVisibleLines(int count) {
    m_visibleLines = count;
    m_list->setVisible(count > 0);
    m_copy->setVisible(count > 0);
    refresh();
}

void IterationStepper::setExplanation(const QString& text) {
    m_equation->setToolTip(plainToolTip(text));
}

void IterationStepper::setSteps(std::optional<std::size_t> steps) {
    m_player.stop();
    m_steps = m_state.answersHidden() ? steps.value_or(0) : steps;
    refresh();
    emit moved();
}

void IterationStepper::stepTo(std::size_t steps) {
    const bool atEnd = count() > 0 && steps >= count();
    setSteps(atEnd && !m_state.answersHidden() ? std::nullopt : std::optional(steps));
}

bool IterationStepper::stepForward() {
    const bool moves = done() < count();
    stepTo(done() + 1);
    return moves;
}

bool IterationStepper::stepBack() {
    const bool moves = done() > 0;
    setSteps(moves ? done() - 1 : 0);
    return moves;
}

void IterationStepper::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void IterationStepper::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void IterationStepper::hideEvent(QHideEvent* /*event*/) {
    m_player.stop();
    refresh();
}

std::size_t IterationStepper::count() const {
    return static_cast<std::size_t>(m_list->count());
}

void IterationStepper::moveTo(std::size_t steps) {
    stepTo(steps);
    if (done() < count()) {
        // A long iteration should not take a minute, but without a list each step has a sentence to read.
        m_player.start(m_visibleLines == 0 ? 1200 : std::clamp(8000 / std::max(m_list->count(), 1), 80, 1000));
        refresh();
    }
}

void IterationStepper::togglePlay() {
    if (m_player.isActive()) {
        setSteps(m_steps);
    } else {
        moveTo(done() < count() ? done() + 1 : 0);
    }
}

void IterationStepper::refresh() {
    const QSignalBlocker quiet(m_list);
    const int current = static_cast<int>(done()) - 1;
    const int lineHeight = fontMetrics().height() + 2;
    for (int row = 0; m_list->isVisibleTo(parentWidget()) && row < m_list->count(); ++row) {
        m_list->item(row)->setToolTip(plainToolTip(m_lines[row + 1]));
        m_list->item(row)->setForeground(
            palette().color(row <= current ? QPalette::Active : QPalette::Disabled, QPalette::Text));
        m_list->item(row)->setSizeHint({1, lineHeight});
    }
    m_list->setFixedHeight(m_visibleLines * lineHeight);
    m_list->setCurrentRow(current);
    m_list->scrollToItem(m_list->item(std::max(current, 0)));
    if (!m_steps) {
        m_list->clearSelection();
    }
    m_play->setIcon(icon(m_player.isActive() ? "pause" : "play"));
    m_play->setEnabled(count() > 0);
}

} // namespace stepbound::app
