#include "app/files/import/set_summary.h"

#include "app/theme/text.h"
#include "core/request/bounds.h"

#include <QHeaderView>

namespace stepbound::app {

QString summaryOf(const TaskSet& set, qsizetype roomForNames) {
    double load = 0;
    for (const TimedTask& task : timed(set).tasks) {
        load += boundsOf(task).upper.slope.toDouble();
    }
    QStringList names;
    std::ranges::transform(set.tasks, std::back_inserter(names), [](const Task& task) { return plain(task.name); });
    return SetSummary::tr("Tasks: %1, load %2 (%3)")
        .arg(QString::number(names.size()), percent(load), shortened(names.join(u", "), roomForNames));
}

SetSummary::SetSummary() : QTableWidget(0, 5) {
    setObjectName(QStringLiteral("importedSet"));
    setAccessibleName(tr("The resulting set"));
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    setSelectionMode(QAbstractItemView::NoSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 4 / 3);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
}

void SetSummary::showSet(const TaskSet* set) {
    constexpr int mostRows = 200;
    setRowCount(0);
    const std::string unit = set != nullptr ? set->unit : std::string();
    setHorizontalHeaderLabels({tr("Task"), tr("WCET"), tr("Deadline"), tr("Period"), tr("Load")});
    horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (TaskIndex task = 0; set != nullptr && task < set->tasks.size(); ++task) {
        for (FrameIndex index = 0; index < set->tasks[task].frames.size() && rowCount() < mostRows; ++index) {
            const Frame& frame = set->frame({task, index});
            insertRow(rowCount());
            int column = 0;
            for (const QString& text :
                 {shortened(plain(set->tasks[task].name), 200) +
                      (set->tasks[task].frames.size() > 1 ? u'/' + shortened(plain(frame.name)) : QString()),
                  quantity(frame.wcet, unit), quantity(frame.effectiveDeadline(), unit),
                  quantity(frame.separation, unit), percent(frame.wcet.toDouble() / frame.separation.toDouble())}) {
                auto* item = new QTableWidgetItem(text);
                item->setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
                setItem(rowCount() - 1, column++, item);
            }
        }
    }
    for (int column = 1; column < columnCount(); ++column) {
        horizontalHeaderItem(column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        resizeColumnToContents(column);
    }
}

} // namespace stepbound::app
