#include "app/editor/editor_pane.h"

#include "app/editor/edit_actions.h"
#include "app/editor/fix_list.h"
#include "app/editor/policy_bar.h"
#include "app/editor/selection_form.h"
#include "app/editor/set_dialog.h"
#include "app/editor/task_tree.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QAction>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QToolButton>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

void put(QWidget* part, QWidget* box) {
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    layout->addWidget(part);
}

QWidget* addButton(QAction* action) {
    QToolButton* button = actionButton(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setRole(button, Role::Outlined);
    return button;
}

/// As tall as its content, and scrolls only where its maximum height is less.
class FittingArea : public QScrollArea {
public:
    FittingArea() {
        setWidgetResizable(true);
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

    [[nodiscard]] QSize sizeHint() const override {
        const QSize hint = widget()->sizeHint();
        return {hint.width(), widget()->hasHeightForWidth() ? widget()->heightForWidth(width()) : hint.height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return {widget()->minimumSizeHint().width(), 0}; }

protected:
    bool viewportEvent(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) {
            updateGeometry();
        }
        return QScrollArea::viewportEvent(event);
    }
};

} // namespace

EditorPane::EditorPane(ViewState& state, const Theme& theme, QWidget* parent)
    : QWidget(parent), m_state(state), m_document(state.document()), m_actions(new EditActions(state, this)),
      m_details(new QAction(icon(QStringLiteral("edit")), tr("Name, unit and n&otes…"), this)),
      m_name(plainLabel("setTitle", Role::Heading)), m_unit(plainLabel("unitNote", Role::Muted)),
      m_notes(plainLabel("notes", Role::Muted)), m_tree(new TaskTree(state, theme)), m_titleBox(new QWidget),
      m_addButton(addButton(m_actions->addTask)), m_policyBox(new PolicyBar(m_document, m_addButton, this)),
      m_fixBox(new QWidget), m_formBox(new FittingArea) {
    auto* card = new QFrame;
    setRole(card, Role::Card);
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(4, 4, 4, 4);
    inside->setSpacing(2);
    m_titleBox->setLayout(makeTitle());
    m_fixes = new FixList(state.document(), m_fixBox);
    put(m_fixes, m_fixBox);
    inside->addWidget(m_titleBox);
    inside->addWidget(m_policyBox);
    inside->addWidget(m_tree, 1);
    inside->addWidget(m_fixBox);

    auto* form = new SelectionForm(state, theme, *m_actions, m_formBox);
    m_formBox->setWidget(new QWidget);
    put(form, m_formBox->widget());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    column->addWidget(card, 1);
    column->addWidget(m_formBox);

    m_details->setObjectName(QStringLiteral("details"));
    m_tree->setMinimumHeight(3 * fontMetrics().height());
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->addActions({m_actions->showWorstCase, m_actions->addTask, m_actions->addFrame, m_actions->duplicate,
                        m_actions->rename, m_actions->moveUp, m_actions->moveDown, m_actions->remove});
    setFocusProxy(m_tree);
    connect(m_details, &QAction::triggered, this, [this] { (new SetDialog(m_document, this))->open(); });
    connect(m_actions->rename, &QAction::triggered, m_tree, &TaskTree::rename);
    connect(m_actions->addTask, &QAction::triggered, this, [this] { m_tree->focusColumn(TaskModel::Name); });
    connect(m_actions->addFrame, &QAction::triggered, this, [this] { m_tree->focusColumn(TaskModel::Wcet); });
    connect(m_fixes, &FixList::applying, m_tree, qOverload<>(&QWidget::setFocus));
    connect(m_tree, &TaskTree::moveRequested, m_actions, &EditActions::move);
    connect(form, &SelectionForm::graphChosen, this, &EditorPane::graphChosen);
    connect(&m_document, &Document::setChanged, this, &EditorPane::refreshTitle);
    connect(&state, &ViewState::answersHiddenChanged, this, &EditorPane::refreshParts);
    refreshTitle();
    refreshParts();
}

void EditorPane::setDetail(Detail detail, bool withPolicy) {
    m_withPolicy = withPolicy;
    m_detail = detail;
    m_tree->setNarrow(detail == Detail::Bare);
    refreshParts();
}

int EditorPane::heightFor(const TaskSet& set, bool withPolicy) const {
    int rows = 0;
    for (const Task& task : set.tasks) {
        rows += 1 + (task.frames.size() > 1 ? static_cast<int>(task.frames.size()) : 0);
    }
    // From the parts, and not from the layout, which changes with what is shown.
    const int tree = m_tree->header()->sizeHint().height() + rows * m_tree->sizeHintForRow(0);
    // At its tallest the policy has a row for the protocol.
    constexpr int margins = 16;
    return margins + (withPolicy ? 6 * fontMetrics().height() : 0) + tree;
}

void EditorPane::resizeEvent(QResizeEvent* /*event*/) {
    m_fixes->setBrief(isShort());
    m_formBox->setMaximumHeight(height() * 3 / 5);
    refreshTitle();
}

bool EditorPane::isShort() const {
    return height() < 36 * fontMetrics().height();
}

void EditorPane::refreshParts() {
    const bool full = m_detail == Detail::Full;
    m_titleBox->setVisible(full);
    m_policyBox->setVisible(full || m_withPolicy);
    m_addButton->setVisible(m_detail != Detail::Bare);
    m_fixBox->setVisible(full && !m_state.answersHidden());
    m_formBox->setVisible(full);
    refreshTitle();
}

QLayout* EditorPane::makeTitle() {
    m_unit->setWordWrap(false);
    m_unit->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    QToolButton* edit =
        menuButton("editMenu", tr("Edit"), tr("Add a frame, move, copy or delete the selected row, or name the set."));
    edit->menu()->addActions({m_actions->addFrame, m_actions->duplicate, m_actions->rename, m_actions->moveUp,
                              m_actions->moveDown, m_actions->remove});
    edit->menu()->addSeparator();
    edit->menu()->addAction(m_details);
    auto* grid = new QGridLayout;
    grid->setContentsMargins(6, 0, 0, 2);
    grid->setVerticalSpacing(0);
    grid->addWidget(m_name, 0, 0);
    grid->addWidget(m_unit, 0, 1);
    grid->addWidget(edit, 0, 2);
    grid->addWidget(m_notes, 1, 0, 1, 3);
    grid->setColumnStretch(0, 1);
    return grid;
}

void EditorPane::refreshTitle() {
    const auto set = m_document.set();
    m_name->setText(set->name.empty() ? tr("Task set") : shortened(plain(set->name), 70));
    m_unit->setText(set->unit.empty() ? QString() : tr("in %1").arg(shortened(plain(set->unit), 12)));
    m_notes->setText(shortened(plain(set->notes), 220));
    m_notes->setToolTip(plainToolTip(plain(set->notes).left(2000)));
    // Notes often tell the result.
    m_notes->setHidden(set->notes.empty() || m_state.answersHidden() || isShort());
    m_name->setToolTip(set->notes.empty() || m_state.answersHidden() ? QString() : m_notes->toolTip());
}

} // namespace stepbound::app
