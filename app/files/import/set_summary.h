#pragma once

#include "core/model/task_set.h"

#include <QTableWidget>

namespace stepbound::app {

/// "Tasks: 3, load 47 % (a, b, c)".
QString summaryOf(const TaskSet& set, qsizetype roomForNames);

/// The set that a preview leads to, in its order of priorities.
class SetSummary : public QTableWidget {
    Q_OBJECT

public:
    SetSummary();

    /// Null while there is none.
    void showSet(const TaskSet* set);
};

} // namespace stepbound::app
