#include "app/panels/pessimism/combination_list.h"

#include "app/document/view_state.h"
#include "app/panels/controls.h"
#include "app/theme/icons.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "core/analysis/pessimism.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTreeWidget>

namespace stepbound::app {
namespace {

constexpr std::size_t mostListed = 1000;
constexpr TaskIndex mostTasksAbove = 50;

} // namespace

CombinationList::CombinationList(ViewState& state, QWidget* parent)
    : QWidget(parent), m_state(state), m_document(state.document()), m_list(new QTreeWidget(this)),
      m_message(plainLabel(this)) {
    m_list->setObjectName("combinations");
    m_list->setAccessibleName(tr("Combinations of scenarios"));
    m_list->setHeaderLabels({tr("Response"), tr("Scenarios (click to see)")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setMinimumSize(1, 1);
    m_list->header()->setResizeContentsPrecision(1);
    m_message->setAlignment(Qt::AlignTop);
    setRole(m_message, Role::Muted);
    QBoxLayout* layout = columnIn(this);
    layout->addWidget(m_list);
    layout->addWidget(m_message);
    connect(m_list, &QTreeWidget::clicked, this, &CombinationList::load);
    connect(m_list, &QTreeWidget::activated, this, &CombinationList::load);
    connect(&m_job, &BackgroundJob::failed, this,
            [this] { say(tr("The times are too large to list the combinations.")); });
}

void CombinationList::showScene(const Scene& scene, const Look& look) {
    const Scene old = std::exchange(m_scene, scene);
    const bool sameLook = std::exchange(m_look, look).surface == look.surface;
    if (old.timed && old.focus == scene.focus && (old.timed == scene.timed || sameAnalysis(*old.timed, *scene.timed))) {
        if (!m_combinations.empty() && (old.set != scene.set || !sameLook)) {
            fill();
        }
        return;
    }
    m_combinations.clear();
    const QString tooMany = tr("No list of scenario combinations: too many matter, or the response has no bound.");
    if (!hasCriticalInstant(*scene.timed)) {
        m_job.cancel();
        say({});
        return;
    }
    if (scene.focus->task > mostTasksAbove) {
        m_job.cancel();
        say(tr("The combinations of scenarios are listed only for a small set."));
        return;
    }
    say(tr("Listing the combinations of scenarios…"));
    m_job.start([set = scene.timed, frame = *scene.focus](
                    const std::stop_token& stop) { return scenarioCombinations(*set, frame, mostListed, stop); },
                [this, tooMany](std::optional<std::vector<Witness>> found) {
                    m_combinations = std::move(found).value_or(std::vector<Witness>());
                    m_combinations.empty() ? say(tooMany) : fill();
                },
                BackgroundJob::Grace(2));
}

void CombinationList::fill() {
    const FrameRef frame = *m_scene.focus;
    const QIcon meets = verdictIcon(Verdict::Schedulable, m_look);
    const QIcon misses = verdictIcon(Verdict::Unschedulable, m_look);
    for (int row = 0; const Witness& witness : m_combinations) {
        QStringList parts;
        for (TaskIndex task = 0; const Scenario& scenario : scenariosOf(witness, *m_scene.timed, frame.task)) {
            // A task without a choice would be the same in every row.
            if (task < frame.task ? m_scene.set->tasks[task].frames.size() > 1
                                  : scenario.frames.size() > 1 || parts.isEmpty()) {
                parts << tr("%1: %2").arg(m_scene.taskName(task), m_scene.scenarioText(task, scenario, 8));
            }
            ++task;
        }
        QTreeWidgetItem* item =
            row < m_list->topLevelItemCount() ? m_list->topLevelItem(row) : new QTreeWidgetItem(m_list);

        item->setText(0, m_scene.number(witness.response));
        // The worst comes first. A milder case of a frame that misses earns no tick.
        const Time deadline = m_scene.timed->frame(frame).deadline;
        item->setIcon(0, witness.response > deadline ? misses
                                                     : (m_combinations.front().response > deadline ? QIcon() : meets));
        item->setText(1, parts.join(QStringLiteral(";  ")));
        item->setToolTip(1, plainToolTip(parts.join(u'\n')));
        ++row;
    }
    m_list->resizeColumnToContents(0);
    m_message->hide();
    m_list->show();
}

void CombinationList::say(const QString& text) {
    m_list->clear();
    m_list->hide();
    m_message->setText(text);
    m_message->show();
}

void CombinationList::load(const QModelIndex& index) {
    if (m_document.focusFrame() == m_scene.focus && sameAnalysis(*m_document.timed(), *m_scene.timed)) {
        m_state.showPicked(*m_scene.focus, Witness(m_combinations.at(index.row())));
    }
}

} // namespace stepbound::app
